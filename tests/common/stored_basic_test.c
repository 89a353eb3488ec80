#include "common/stored_basic.h"
#include "tests/support/unit.h"

// 10 PRINT and 20 END, then two bytes of data.
static const uint8_t program[] = {0xDB, 0x01, 10,   0, 0x97, 0, 0xE1, 0x01,
                                  20,   0,    0x80, 0, 0,    0, 0xAA, 0xBB};
enum { PROGRAM_END = BASIC_PROGRAM_START + 14 };

static Image *image_of_program(void) {
    Image *image = image_new(IMAGE_BASIC, "test");
    image_put(image, BASIC_PROGRAM_START, program, sizeof program);
    return image;
}

TEST(walks_each_line_and_stops_at_the_final_link) {
    Image *image = image_of_program();
    const uint32_t limit = stored_basic_limit(image);
    assert_int_equal(limit, BASIC_PROGRAM_START + sizeof program);
    StoredLine line = {0};
    for (int number = 10; number <= 20; number += 10) {
        assert_true(stored_basic_next_line(image->memory, limit, &line));
        assert_int_equal(line.number, number);
        assert_int_equal(line.length, 1);
    }
    assert_false(stored_basic_next_line(image->memory, limit, &line));
    assert_int_equal(stored_basic_end(image->memory, limit), PROGRAM_END);
    assert_true(stored_basic_is_linked(image->memory, limit));
    image_free(image);
}

TEST(a_program_cut_anywhere_has_no_end) {
    Image *image = image_of_program();
    for (uint32_t limit = BASIC_PROGRAM_START; limit < PROGRAM_END; limit++) {
        assert_int_equal(stored_basic_end(image->memory, limit), 0);
        assert_false(stored_basic_is_linked(image->memory, limit));
    }
    image_free(image);
}

TEST(a_stale_link_is_not_followed) {
    Image *image = image_of_program();
    set_word_at(image->memory + BASIC_PROGRAM_START, BASIC_PROGRAM_START);
    assert_int_equal(stored_basic_end(image->memory, ADDRESS_SPACE), PROGRAM_END);
    assert_false(stored_basic_is_linked(image->memory, ADDRESS_SPACE));
    image_free(image);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(walks_each_line_and_stops_at_the_final_link),
        cmocka_unit_test(a_program_cut_anywhere_has_no_end),
        cmocka_unit_test(a_stale_link_is_not_followed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
