// Random sources in the dialects, against small models of what those must give.
#include "tests/asm/assemble.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

enum { ROUNDS = 200, TERMS = 6, OPERATOR_COUNT = 6, ROOM = 24, ORIGIN = 0x100 };

typedef struct {
    AsmDialect dialect;
    const char *spellings[OPERATOR_COUNT]; // of * + - & ^ |
    uint8_t levels[OPERATOR_COUNT];        // 0 binds first
} Order;

static const Order orders[] = {
    {ASM_DIALECT_M80, {"*", "+", "-", "and", "xor", "or"}, {0, 1, 1, 2, 3, 3}},
    {ASM_DIALECT_MAC, {"*", "+", "-", "and", "xor", "or"}, {0, 1, 1, 2, 3, 3}},
    {ASM_DIALECT_ZMAC, {"*", "+", "-", "&", "^", "|"}, {0, 1, 1, 2, 3, 4}},
    {ASM_DIALECT_SJASMPLUS, {"*", "+", "-", "&", "^", "|"}, {0, 1, 1, 2, 3, 4}},
    {ASM_DIALECT_TASM, {"*", "+", "-", "&", "^", "|"}, {0}},
};

// Of the terms from `first` to `last`. Operator i stands before term i.
static uint32_t value_of(const Order *order, const uint32_t *terms, const uint32_t *operators,
                         size_t first, size_t last) {
    if (first == last) {
        return terms[first];
    }
    size_t weakest = first + 1;
    for (size_t i = weakest; i <= last; i++) {
        weakest = order->levels[operators[i]] >= order->levels[operators[weakest]] ? i : weakest;
    }
    const uint32_t left = value_of(order, terms, operators, first, weakest - 1);
    const uint32_t right = value_of(order, terms, operators, weakest, last);
    const uint32_t results[] = {left * right, left + right, left - right,
                                left & right, left ^ right, left | right};
    return results[operators[weakest]];
}

static Image *assemble_in(const Order *order, Buffer *source) {
    Buffer messages = {0};
    Image *image =
        try_source(buffer_text(source), &(AsmOptions){.dialect = order->dialect}, &messages);
    assert_non_null(image);
    buffer_free(&messages);
    buffer_free(source);
    return image;
}

TEST(each_dialect_keeps_its_order_of_operators) {
    Random random = {1};
    for (uint32_t round = 0; round < ROUNDS; round++) {
        const Order *order = &orders[round % COUNT_OF(orders)];
        uint32_t terms[TERMS];
        uint32_t operators[TERMS];
        Buffer source = {0};
        buffer_append_text(&source, " db (");
        for (size_t i = 0; i < TERMS; i++) {
            terms[i] = random_below(&random, 30);
            operators[i] = random_below(&random, OPERATOR_COUNT);
            buffer_printf(&source, " %s %u", i ? order->spellings[operators[i]] : "", terms[i]);
        }
        buffer_append_text(&source, ") and 255\n");
        Image *image = assemble_in(order, &source);
        assert_int_equal(image->memory[0], value_of(order, terms, operators, 0, TERMS - 1) & 0xFF);
        image_free(image);
    }
}

// A value that waits for a later symbol is filled in last, and must not undo a patch.
TEST(the_last_line_to_write_an_address_decides_it) {
    Random random = {2};
    for (uint32_t round = 0; round < ROUNDS; round++) {
        uint8_t expected[ROOM + 2] = {0};
        Buffer source = {0};
        for (size_t i = 0; i < ROOM; i++) {
            const uint32_t offset = random_below(&random, ROOM);
            const uint32_t value = random_below(&random, ADDRESS_SPACE);
            buffer_printf(&source, " org %u\n dw %u%s\n", ORIGIN + offset, value,
                          random_below(&random, 2) ? "+later" : "");
            expected[offset] = (uint8_t)value;
            expected[offset + 1] = (uint8_t)(value >> 8);
        }
        buffer_append_text(&source, "later equ 0\n");
        Image *image = assemble_in(&orders[round % COUNT_OF(orders)], &source);
        for (size_t i = 0; i < sizeof expected; i++) {
            assert_int_equal(image->memory[ORIGIN + i], expected[i]);
        }
        image_free(image);
    }
}

// A vararg is passed on as it stands, so IRP must divide it as the macro would have.
TEST(gas_divides_arguments_at_commas_and_at_blanks_between_words) {
    static const char *const dividers[] = {",", " ", "\t ", " , ", ", "};
    static const char *const forms[][2] = {
        {"", ""}, {"1 + ", " - 1"}, {"\"", " \""}, {"0+( ", " )*1"}};
    Random random = {3};
    for (uint32_t round = 0; round < ROUNDS; round++) {
        uint8_t expected[TERMS];
        Buffer source = {0};
        buffer_append_text(&source, " .macro m x,y:vararg\n db \\x\n .irp z,\\y\n db \\z\n .endr\n"
                                    " .endm\n m ");
        for (size_t i = 0; i < TERMS; i++) {
            const char *const *form = forms[random_below(&random, COUNT_OF(forms))];
            const char *divider = dividers[random_below(&random, COUNT_OF(dividers))];
            expected[i] = (uint8_t)random_below(&random, UINT8_MAX);
            buffer_printf(&source, "%s%s%u%s", i ? divider : "", form[0], expected[i], form[1]);
        }
        Image *image = assemble_in(&(Order){ASM_DIALECT_GAS}, &source);
        assert_int_equal(image_extent(image).end, TERMS);
        assert_memory_equal(image->memory, expected, TERMS);
        image_free(image);
    }
}

// The text is searched many characters at a time, and `spec` begins and ends as `sorc` does.
TEST(a_stray_naming_is_found_at_any_offset) {
    for (int offset = 0; offset < 100; offset++) {
        Buffer source = {0}, messages = {0};
        buffer_printf(&source, " nop ; spec %*ssorc dialect", offset, "");
        image_free(try_source(buffer_text(&source), &(AsmOptions){0}, &messages));
        assert_contains(buffer_text(&messages), "this names no dialect");
        buffer_free(&source);
        buffer_free(&messages);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_dialect_keeps_its_order_of_operators),
        cmocka_unit_test(the_last_line_to_write_an_address_decides_it),
        cmocka_unit_test(gas_divides_arguments_at_commas_and_at_blanks_between_words),
        cmocka_unit_test(a_stray_naming_is_found_at_any_offset),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
