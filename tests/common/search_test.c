#include "common/text/search.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <string.h>

TEST(a_search_for_a_character_stops_at_the_end) {
    const char *text = "one\ntwo";
    assert_ptr_equal(text_find_or_end(text, 'o'), text);
    assert_ptr_equal(text_find_or_end(text, 'x'), text + 7);
    assert_ptr_equal(text_line_end(text), text + 3);
    assert_ptr_equal(text_line_end(text + 4), text + 7);
}

static void fill_from(Random *random, char *text, size_t length, const char *letters) {
    for (size_t i = 0; i < length; i++) {
        text[i] = letters[random_below(random, (uint32_t)strlen(letters))];
    }
}

TEST(searches_for_a_part_agree_with_strstr) {
    Random random = {12};
    for (int trial = 0; trial < 5000; trial++) {
        char text[12] = {0};
        char part[5] = {0};
        fill_from(&random, text, random_below(&random, sizeof text), "ab");
        fill_from(&random, part, random_below(&random, sizeof part), "ab");
        const char *expected = strstr(text, part);
        assert_ptr_equal(bytes_find(text, strlen(text), part, strlen(part)), expected);
        for (char *at = text; *at; at++) {
            *at = (char)(random_below(&random, 2) ? *at - 'a' + 'A' : *at);
        }
        assert_ptr_equal(text_find_any_case(text, part), expected);
    }
}

TEST(a_search_in_bytes_passes_a_nul_but_not_the_count) {
    const char bytes[] = "a\0bc";
    assert_ptr_equal(bytes_find(bytes, 4, "\0b", 2), bytes + 1);
    assert_null(bytes_find(bytes, 3, "bc", 2));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_search_for_a_character_stops_at_the_end),
        cmocka_unit_test(searches_for_a_part_agree_with_strstr),
        cmocka_unit_test(a_search_in_bytes_passes_a_nul_but_not_the_count),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
