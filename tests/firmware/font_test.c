#include "common/alloc.h"
#include "common/sorcerer.h"
#include "firmware/firmware.h"
#include "tests/support/unit.h"

#include <string.h>

enum { GRAPHICS_TABLE = 0xEDFE, FIRST_GRAPHIC = 0x80, DRAWN_CODES = 0xC0 };

// The top row is the highest byte.
static uint64_t glyph(size_t code) {
    const uint8_t *rows = code < FIRST_GRAPHIC
                              ? firmware_chargen.bytes + code * GLYPH_ROWS
                              : firmware_monitor.bytes + (GRAPHICS_TABLE - MONITOR_START) +
                                    (code - FIRST_GRAPHIC) * GLYPH_ROWS;
    uint64_t dots = 0;
    for (size_t row = 0; row < GLYPH_ROWS; row++) {
        dots = dots << 8 | rows[row];
    }
    return dots;
}

TEST(no_two_codes_look_alike) {
    assert_int_equal(firmware_chargen.size, CHARGEN_SIZE);
    assert_int_equal(glyph(' '), 0);
    for (size_t code = 0; code < DRAWN_CODES; code++) {
        for (size_t other = 0; other < code; other++) {
            if (glyph(code) == glyph(other)) {
                fail_msg("%02zX and %02zX have one shape", other, code);
            }
        }
    }
}

TEST(characters_do_not_touch_the_next_and_only_descenders_reach_the_last_row) {
    for (size_t code = '!'; code < FIRST_GRAPHIC; code++) {
        assert_int_equal(glyph(code) & 0x0101010101010101, 0);
        assert_int_equal((glyph(code) & 0xFF) != 0, strchr(",;Q_gjpqy|", (int)code) != NULL);
    }
}

TEST(there_is_a_line_for_each_column_and_row) {
    const uint8_t vertical[] = {0x80, 0x81, 0x82, 0x83, 0xA2, 0x85, 0x86, 0x87};
    const uint8_t horizontal[] = {0x89, 0x8A, 0x8B, 0x8C, 0x97, 0xAE, 0xAF, 0xB0};
    for (size_t i = 0; i < GLYPH_ROWS; i++) {
        assert_int_equal(glyph(vertical[i]), 0x8080808080808080 >> i);
        assert_int_equal(glyph(horizontal[i]), 0xFF00000000000000 >> 8 * i);
    }
}

TEST(box_pieces_join_along_row_and_column_4) {
    const uint64_t up = 0x0808080808000000;
    const uint64_t down = 0x0000000008080808;
    const uint64_t left = 0x00000000F8000000;
    const uint64_t right = 0x000000000F000000;
    const uint64_t edges = 0xFF818181818181FF;
    const struct {
        uint8_t code, rounded;
        uint64_t dots;
    } pieces[] = {
        {0xBC, 0x8F, down | right},
        {0xBD, 0x90, down | left},
        {0xBE, 0x9A, up | right},
        {0xBF, 0x9B, up | left},
        {0xB2, 0, up | left | right},
        {0xB4, 0, up | down | right},
        {0xB9, 0, up | down | left},
        {0xBB, 0, down | left | right},
        {0xAD, 0, up | down | left | right},
    };
    for (size_t i = 0; i < COUNT_OF(pieces); i++) {
        assert_int_equal(glyph(pieces[i].code), pieces[i].dots);
        assert_true(!pieces[i].rounded ||
                    (glyph(pieces[i].rounded) & edges) == (pieces[i].dots & edges));
    }
}

TEST(quadrants_make_up_the_halves) {
    assert_int_equal(glyph(0xA1), 0xF0F0F0F000000000);
    assert_int_equal(glyph(0xA1) | glyph(0x96), glyph(0xA7));
    assert_int_equal(glyph(0xA0) | glyph(0x95), glyph(0xA8));
    assert_int_equal(glyph(0xA1) | glyph(0xA0), glyph(0xA9));
    assert_int_equal(glyph(0xA1) | glyph(0x95), glyph(0xA5));
    assert_int_equal(~glyph(0xA5), glyph(0xA6));
    assert_int_equal(~glyph(0xA7), glyph(0xA8));
    assert_int_equal(~glyph(0xA9), glyph(0xAA));
    assert_int_equal(glyph(0xB1) & glyph(0xA7), glyph(0xB5));
    assert_int_equal(glyph(0xB1) & glyph(0xAA), glyph(0xB8));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_two_codes_look_alike),
        cmocka_unit_test(characters_do_not_touch_the_next_and_only_descenders_reach_the_last_row),
        cmocka_unit_test(there_is_a_line_for_each_column_and_row),
        cmocka_unit_test(box_pieces_join_along_row_and_column_4),
        cmocka_unit_test(quadrants_make_up_the_halves),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
