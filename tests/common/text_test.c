#include "common/text/charset.h"
#include "common/text/number.h"
#include "common/text/text.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <string.h>

#define ASSERT_DECODES(bytes, expected) assert_decodes(bytes, sizeof(bytes) - 1, expected)

// With `expected` NULL, it must be refused.
static void assert_decodes(const char *bytes, size_t length, const char *expected) {
    Context context = {0};
    Buffer content = {0};
    buffer_append(&content, bytes, length);
    assert_int_equal(text_decode(&context, "sample", &content), expected != NULL);
    if (expected) {
        assert_string_equal(buffer_text(&content), expected);
    }
    buffer_free(&content);
}

TEST(every_way_of_saving_gives_the_same_text) {
    ASSERT_DECODES("a\r\nb\rc\n", "a\nb\nc\n");
    ASSERT_DECODES("\xEF\xBB\xBFnop\n", "nop\n");
    ASSERT_DECODES("\xFF\xFEn\0\xE9\0\r\0\n\0", "n\u00E9\n");
    ASSERT_DECODES("\xFE\xFF\0n\0\n\x1A", "n\n");
    ASSERT_DECODES("n\0o\0p\0", "nop");
    ASSERT_DECODES("\xFF\xFE\0\0n\0\0\0", "n");
    ASSERT_DECODES("caf\xE9 \x93", "caf\u00E9 \u201C");
    ASSERT_DECODES("nop\r\n\x1A\0\xE5junk", "nop\n");
    ASSERT_DECODES("", "");
    ASSERT_DECODES("\0\0\0\r\n10 PRINT\r\n\0\0\0"
                   "20 END\r\n",
                   "\n10 PRINT\n20 END\n");
    ASSERT_DECODES("10 PRINT\r\0\n20 END\0\0\r\0", "10 PRINT\n20 END\n");
    ASSERT_DECODES("\0\0\0\0\0\0\0\0:00000001FF\r\n\0\0", ":00000001FF\n");
}

TEST(other_files_are_refused) {
    ASSERT_DECODES("\xC3\x00\x01\x76\xC9", NULL);
    ASSERT_DECODES("\0\0\0\0\0\0\0\0", NULL);
    ASSERT_DECODES("10 PR\0INT\r\n", NULL);
    ASSERT_DECODES("\0\0\0>ABC\r\xC9", NULL);
    ASSERT_DECODES("\xFF\xFEn\0o", NULL);
}

TEST(utf8_round_trips) {
    Random random = {1};
    for (int i = 0; i < 10000; i++) {
        const uint32_t character = random_below(&random, 0x110000U >> i % 14);
        Buffer text = {0};
        utf8_append(&text, character);
        uint32_t back = 0;
        const size_t size = utf8_decode(buffer_text(&text), text.length, &back);
        const bool surrogate = character >= 0xD800 && character < 0xE000;
        assert_int_equal(size, surrogate ? 0 : text.length);
        assert_int_equal(back, surrogate ? 0 : character);
        buffer_free(&text);
    }
}

TEST(escapes_and_shapes_round_trip) {
    for (int code = 0; code < 256; code++) {
        Buffer text = {0};
        append_escape(&text, (uint8_t)code);
        uint8_t back = 0;
        assert_true(parse_escape(buffer_text(&text), &back));
        assert_int_equal(back, code);
        buffer_free(&text);
    }
    for (int code = FIRST_GRAPHIC; code < FIRST_USER_GRAPHIC; code++) {
        uint8_t back = 0;
        assert_true(code_for_character(graphic_shape((uint8_t)code), &back));
        assert_int_equal(back, code);
    }
}

TEST(numbers_have_many_spellings) {
    const char *const good[] = {"177",   "177.",       "177D",      "0xB1",     "0B1h", "$b1",
                                "#B1",   "&B1",        "&HB1",      "261o",     "261Q", "0o261",
                                "00177", "0b10110001", "10110001B", "%10110001"};
    const char *const bad[] = {"", "$", "0x", "12z", "102b", "1 2", "-1", "99999999999999999999"};
    int64_t value = 0;
    for (size_t i = 0; i < COUNT_OF(good); i++) {
        assert_true(parse_number(good[i], strlen(good[i]), &value));
        assert_int_equal(value, 177);
    }
    for (size_t i = 0; i < COUNT_OF(bad); i++) {
        assert_false(parse_number(bad[i], strlen(bad[i]), &value));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_way_of_saving_gives_the_same_text),
        cmocka_unit_test(other_files_are_refused),
        cmocka_unit_test(utf8_round_trips),
        cmocka_unit_test(escapes_and_shapes_round_trip),
        cmocka_unit_test(numbers_have_many_spellings),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
