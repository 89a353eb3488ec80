#include "asm/evaluate.h"
#include "common/diagnostics/diagnostic_text.h"
#include "tests/asm/assemble.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <string.h>

static bool look_up(void *hl, const char *name, int64_t *value) {
    *value = !strcmp(name, "hl")          ? *(const int64_t *)hl
             : !strcmp(name, "af'")       ? 7
             : !strcmp(name, "$")         ? 0x100
             : !strcmp(name, "main.Loop") ? 9
                                          : 0;
    return *value != 0;
}

static uint8_t read_memory(void *target, uint16_t address) {
    (void)target;
    return (uint8_t)(address + 1);
}

static int64_t value_of(const char *text) {
    Context context = {0};
    int64_t hl = 0x1234;
    int64_t value = 0;
    Expression *expression = expression_parse(&context, (Location){0}, text);
    assert_non_null(expression);
    assert_true(expression_evaluate(&context, expression,
                                    &(ExpressionScope){look_up, read_memory, &hl}, &value));
    expression_free(expression);
    return value;
}

TEST(knows_names_and_memory) {
    assert_int_equal(value_of("hl == 1234h && af' == 7"), -1);
    assert_int_equal(value_of("(hl) + $ + main.Loop ; a comment"), 0x133D);
    assert_int_equal(value_of("peek(hl) + PEEK(1)"), 0x37);
    assert_int_equal(value_of("dpeek(0FFFFh)"), 0x0100);
    assert_int_equal(value_of("hi(hl) * 100 + lo(hl) - 'A'"), 0x12 * 100 + 0x34 - 'A');
    assert_int_equal(value_of("0 && unknown"), 0);
}

TEST(is_parsed_once_and_evaluated_anew) {
    Context context = {0};
    Expression *expression = expression_parse(&context, (Location){0}, "hl*2");
    for (int64_t hl = 1; hl < 4; hl++) {
        int64_t value = 0;
        assert_true(expression_evaluate(&context, expression,
                                        &(ExpressionScope){look_up, NULL, &hl}, &value));
        assert_int_equal(value, hl * 2);
    }
    expression_free(expression);
}

TEST(errors_point_into_the_callers_line) {
    static const char *const cases[][2] = {
        {"1 +", "3:14: error: expected a value"},
        {"", "3:11: error: expected a value"},
        {"1, 2", "3:14: error: expected only one expression"},
        {"1 : 2", "3:13: error: expected only one expression"},
        {"2*poke(1)", "3:13: error: only peek, dpeek, lo and hi take"},
        {"1 + de", "3:15: error: 'de' is not defined"},
        {"4/0", "3:12: error: division by zero"},
        {"peek(-1)", "3:11: error: -1 is not an address"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Buffer messages = {0};
        Context context = {.sink = sink_into_text(&messages)};
        Expression *expression =
            expression_parse(&context, (Location){"a.test", 3, 11}, cases[i][0]);
        int64_t value = 0;
        assert_false(expression &&
                     expression_evaluate(&context, expression,
                                         &(ExpressionScope){look_up, read_memory, &value}, &value));
        assert_contains(buffer_text(&messages), cases[i][1]);
        expression_free(expression);
        buffer_free(&messages);
    }
}

// Appends a fully bracketed expression, and returns what C makes of it.
static int64_t random_expression(Random *random, int depth, Buffer *text) {
    if (depth == 0) {
        const uint32_t number = 1 + random_below(random, 9);
        buffer_printf(text, "n%u", number);
        return number;
    }
    static const char *const operators[] = {"+", "-", "*", "&", "|", "^", "<", " ge "};
    const uint32_t choice = random_below(random, COUNT_OF(operators));
    buffer_append_byte(text, '(');
    const int64_t a = random_expression(random, depth - 1, text);
    buffer_append_text(text, operators[choice]);
    const int64_t b = random_expression(random, (int)random_below(random, (uint32_t)depth), text);
    buffer_append_byte(text, ')');
    return (int64_t[]){a + b, a - b, a * b, a & b, a | b, a ^ b, -(a < b), -(a >= b)}[choice];
}

// A value must not depend on whether its symbols come before it or after.
TEST(random_expressions_agree_with_c_wherever_their_symbols_are) {
    Random random = {5};
    for (int round = 0; round < 200; round++) {
        Buffer text = {0};
        const int64_t expected = random_expression(&random, 3, &text);
        Buffer parts[2] = {0};
        for (int number = 1; number <= 9; number++) {
            buffer_printf(&parts[random_below(&random, 2)], "n%d equ m%d-1\n", number, number);
            buffer_printf(&parts[random_below(&random, 2)], "m%d equ %d\n", number, number + 1);
        }
        buffer_printf(&parts[0], "result equ %s\n ds result&3\n dd %s\n%s", buffer_text(&text),
                      buffer_text(&text), buffer_text(&parts[1]));
        Image *image = assemble_cleanly(buffer_text(&parts[0]), NULL);
        const uint8_t *bytes = &image->memory[expected & 3];
        assert_int_equal((uint32_t)word_at(bytes + 2) << 16 | word_at(bytes), (uint32_t)expected);
        assert_int_equal(symbols_find(&image->symbols, "result")->value, expected);
        image_free(image);
        buffer_free(&text);
        buffer_free(&parts[0]);
        buffer_free(&parts[1]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(knows_names_and_memory),
        cmocka_unit_test(is_parsed_once_and_evaluated_anew),
        cmocka_unit_test(errors_point_into_the_callers_line),
        cmocka_unit_test(random_expressions_agree_with_c_wherever_their_symbols_are),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
