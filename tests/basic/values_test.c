#include "basic/stored/variables.h"
#include "common/sorcerer.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

TEST(numbers_are_stored_in_four_bytes) {
    uint8_t bytes[BASIC_NUMBER_SIZE];
    assert_true(basic_number_store(1815, bytes));
    assert_memory_equal(bytes, "\x00\xE0\x62\x8B", 4);
    assert_true(basic_number_store(-16777217, bytes));
    assert_memory_equal(bytes, "\x01\x00\x80\x99", 4);
    assert_true(basic_number_store(1e-40, bytes));
    assert_memory_equal(bytes, "\0\0\0\0", 4);
    assert_false(basic_number_store(1.8e38, bytes));
    assert_false(basic_number_store(NAN, bytes));
}

TEST(every_number_goes_to_a_double_and_back) {
    Random random = {1};
    for (int round = 0; round < 20000; round++) {
        uint8_t bytes[BASIC_NUMBER_SIZE];
        uint8_t again[BASIC_NUMBER_SIZE];
        random_fill(&random, bytes, sizeof bytes);
        bytes[3] = bytes[3] ? bytes[3] : 1;
        const double value = basic_number_value(bytes);
        assert_true(basic_number_store(value, again));
        assert_memory_equal(again, bytes, sizeof bytes);
        Buffer text = {0};
        basic_number_format(&text, bytes);
        assert_true(fabs(strtod(buffer_text(&text), NULL) / value - 1) < 6e-6);
        buffer_free(&text);
    }
}

TEST(numbers_look_as_print_shows_them) {
    static const struct {
        double value;
        const char *text;
    } cases[] = {{0, "0"},
                 {100, "100"},
                 {-0.5, "-.5"},
                 {2.0 / 3, ".666667"},
                 {999999, "999999"},
                 {999999.5, "1E+06"},
                 {1234567, "1.23457E+06"},
                 {0.01, ".01"},
                 {0.00125, "1.25E-03"},
                 {123.456, "123.456"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Buffer text = {0};
        basic_append_value(&text, &(BasicValue){.number = cases[i].value});
        assert_string_equal(buffer_text(&text), cases[i].text);
        buffer_free(&text);
    }
}

// AB=1815, N$="H" and CHR$(12), DEF FNA, and DIM B(2,3) with B(1,2)=7.
static uint8_t *sample_memory(void) {
    static const char table[] = "BA\x00\xE0\x62\x8B"
                                "\x80N\x02\x00\x00\x30"
                                "\x00\xC1\x00\x00\x00\x00"
                                "\x00"
                                "B\x35\x00\x02\x04\x00\x03\x00";
    uint8_t *memory = allocate(ADDRESS_SPACE, 1);
    memcpy(memory + 0x200, table, sizeof table);
    memcpy(memory + 0x3000, "H\x0C", 3);
    basic_number_store(7, memory + 0x21B + 7 * BASIC_NUMBER_SIZE);
    set_word_at(memory + BASIC_VARIABLES_POINTER, 0x200);
    set_word_at(memory + BASIC_ARRAYS_POINTER, 0x212);
    set_word_at(memory + BASIC_ARRAYS_END_POINTER, 0x24B);
    return memory;
}

TEST(variables_are_walked_in_order) {
    uint8_t *memory = sample_memory();
    Buffer text = {0};
    for (BasicVariable variable = {0}; basic_next_variable(memory, &variable);) {
        const uint32_t index = variable.dimension_count ? 7 : 0;
        const BasicValue value = basic_variable_value(memory, &variable, index);
        basic_append_element_name(&text, &variable, index);
        buffer_append_byte(&text, '=');
        basic_append_value(&text, &value);
        buffer_append_byte(&text, ' ');
    }
    assert_string_equal(buffer_text(&text), "AB=1815 N$=\"H{$0C}\" FNA=0 B(1,2)=7 ");
    buffer_free(&text);
    free(memory);
}

TEST(values_are_found_by_name) {
    static const struct {
        const char *name;
        BasicLookup result;
        int number;
    } cases[] = {
        {"abc", BASIC_FOUND, 1815},       {" b( 1, 2 ) ", BASIC_FOUND, 7},
        {"B(2,3)", BASIC_FOUND, 0},       {"name$", BASIC_NOT_SET, 0},
        {"n$", BASIC_FOUND, 0},           {"B", BASIC_NOT_SET, 0},
        {"A", BASIC_NOT_SET, 0},          {"B(3,0)", BASIC_BAD_SUBSCRIPT, 0},
        {"B(1)", BASIC_BAD_SUBSCRIPT, 0}, {"B(1,99999999999)", BASIC_BAD_SUBSCRIPT, 0},
        {"B(1,", BASIC_BAD_NAME, 0},      {"1", BASIC_BAD_NAME, 0},
    };
    uint8_t *memory = sample_memory();
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        BasicValue value;
        assert_int_equal(basic_find_value(memory, cases[i].name, &value), cases[i].result);
        assert_true(value.number == cases[i].number);
    }
    free(memory);
}

TEST(a_damaged_table_yields_nothing_outside_itself) {
    Random random = {2};
    for (int round = 0; round < 2000; round++) {
        uint8_t *memory = sample_memory();
        memory[0x200 + random_below(&random, 0x1B)] = (uint8_t)random_next(&random);
        memory[BASIC_VARIABLES_POINTER + random_below(&random, 12)] = (uint8_t)random_next(&random);
        for (BasicVariable variable = {0}; basic_next_variable(memory, &variable);) {
            const BasicValue last =
                basic_variable_value(memory, &variable, variable.element_count - 1);
            assert_in_range(last.address + BASIC_NUMBER_SIZE, BASIC_PROGRAM_START,
                            word_at(memory + BASIC_ARRAYS_END_POINTER));
        }
        free(memory);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_are_stored_in_four_bytes),
        cmocka_unit_test(every_number_goes_to_a_double_and_back),
        cmocka_unit_test(numbers_look_as_print_shows_them),
        cmocka_unit_test(variables_are_walked_in_order),
        cmocka_unit_test(values_are_found_by_name),
        cmocka_unit_test(a_damaged_table_yields_nothing_outside_itself),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
