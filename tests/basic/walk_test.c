#include "basic/stored/stored.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <string.h>

static BasicWalk walk_over(const char *text) {
    return basic_walk_from((const uint8_t *)text, 0, (uint32_t)strlen(text));
}

// 83 is DATA, 8D is GOSUB and 8F is REM.
TEST(a_statement_ends_at_a_colon_that_is_not_in_a_string_or_a_remark) {
    static const struct {
        const char *text;
        uint32_t end, gosub;
    } cases[] = {{"A\x8D 1:\x8D", 4, 1},
                 {"\"\x8D:\":", 4, BASIC_NO_KEYWORD},
                 {"\x83\x8D\":\":X", 5, BASIC_NO_KEYWORD},
                 {"\x8F:\x8D", 3, BASIC_NO_KEYWORD}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        BasicWalk walk = walk_over(cases[i].text);
        assert_int_equal(basic_walk_statement(&walk, KEYWORD_GOSUB), cases[i].gosub);
        assert_int_equal(walk.at, cases[i].end);
    }
}

TEST(the_interpreter_finds_a_colon_after_a_remark_among_operands) {
    BasicWalk walk = walk_over("10\x8FX:Y");
    bool ends_literally = false;
    assert_int_equal(basic_walk_operands(&walk, &ends_literally), ':');
    assert_true(ends_literally);
}

TEST(a_line_number_may_hold_spaces) {
    BasicWalk walk = walk_over(" 1 20 ,");
    assert_int_equal(basic_walk_line_number(&walk), 120);
    assert_int_equal(walk.at, 5);
    walk = walk_over("99999999999");
    assert_int_equal(basic_walk_line_number(&walk), 65536);
}

TEST(a_walk_stops_at_its_limit_and_at_the_end_of_its_line) {
    static const uint8_t codes[] = {'1', '1', ' ', ' ', ':', '"', KEYWORD_DATA, KEYWORD_GOSUB, 0};
    Random random = {3};
    for (int round = 0; round < 2000; round++) {
        uint8_t text[13] = {0};
        for (size_t i = 0; i + 1 < sizeof text; i++) {
            text[i] = codes[random_below(&random, sizeof codes)];
        }
        const uint32_t limit = random_below(&random, sizeof text);
        const size_t end = strnlen((const char *)text, limit);
        BasicWalk walk = basic_walk_from(text, 0, limit);
        basic_walk_line_number(&walk);
        basic_walk_statement(&walk, 0);
        assert_true(walk.at == end || (walk.at < end && text[walk.at] == ':'));
        for (BasicByte byte; basic_walk_byte(&walk, &byte);) {
        }
        assert_int_equal(walk.at, end);
        assert_int_equal(basic_walk_peek(&walk), 0);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_statement_ends_at_a_colon_that_is_not_in_a_string_or_a_remark),
        cmocka_unit_test(the_interpreter_finds_a_colon_after_a_remark_among_operands),
        cmocka_unit_test(a_line_number_may_hold_spaces),
        cmocka_unit_test(a_walk_stops_at_its_limit_and_at_the_end_of_its_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
