#include "basic/stored/variables.h"

#include "basic/ascii.h"
#include "common/sorcerer.h"
#include "common/text/charset.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    NAME_SIZE = 2,
    NAME_FLAG = 0x80, // in the second character for a string, in the first for a function
    VARIABLE_SIZE = NAME_SIZE + BASIC_NUMBER_SIZE,
    ARRAY_HEAD_SIZE = NAME_SIZE + 3,
    STACK_ROOM = 128, // for the calls that BASIC makes before it next checks its stack
};

static bool read_name(const uint8_t *bytes, BasicVariable *variable) {
    const char first = (char)(bytes[1] & ~NAME_FLAG);
    const char second[] = {(char)(bytes[0] & ~NAME_FLAG), '\0'};
    variable->is_string = bytes[0] & NAME_FLAG;
    variable->is_function = bytes[1] & NAME_FLAG;
    snprintf(variable->name, sizeof variable->name, "%s%c%s%s", variable->is_function ? "FN" : "",
             first, second, variable->is_string ? "$" : "");
    return basic_is_capital(first) &&
           (!*second || basic_is_capital(*second) || basic_is_digit(*second));
}

static bool read_array(const uint8_t *memory, uint32_t start, uint32_t limit,
                       BasicVariable *variable) {
    if (start + ARRAY_HEAD_SIZE > limit || !read_name(memory + start, variable)) {
        return false;
    }
    const uint8_t dimensions = memory[start + ARRAY_HEAD_SIZE - 1];
    const uint32_t values = start + ARRAY_HEAD_SIZE + 2U * dimensions;
    const uint32_t end = start + NAME_SIZE + 2 + word_at(memory + start + NAME_SIZE);
    if (!dimensions || values >= end || end > limit) {
        return false;
    }
    uint32_t elements = 1;
    for (uint32_t i = 0; i < dimensions && elements < ADDRESS_SPACE; i++) {
        const uint16_t count = word_at(memory + values - 2 * (i + 1));
        variable->bounds[i] = (uint16_t)(count - 1);
        elements *= count;
    }
    variable->dimension_count = dimensions;
    variable->element_count = elements;
    variable->address = (uint16_t)values;
    variable->end = end;
    return (uint64_t)elements * BASIC_NUMBER_SIZE == end - values;
}

bool basic_next_variable(const uint8_t *memory, BasicVariable *variable) {
    const uint32_t first = word_at(memory + BASIC_VARIABLES_POINTER);
    const uint32_t arrays = word_at(memory + BASIC_ARRAYS_POINTER);
    const uint32_t limit = word_at(memory + BASIC_ARRAYS_END_POINTER);
    if (first < BASIC_PROGRAM_START || first > arrays || arrays > limit ||
        (arrays - first) % VARIABLE_SIZE != 0) {
        return false;
    }
    const uint32_t start = variable->end ? variable->end : first;
    if (start >= arrays) {
        return read_array(memory, start, limit, variable);
    }
    variable->dimension_count = 0;
    variable->element_count = 1;
    variable->address = (uint16_t)(start + NAME_SIZE);
    variable->end = start + VARIABLE_SIZE;
    return read_name(memory + start, variable);
}

BasicValue basic_variable_value(const uint8_t *memory, const BasicVariable *variable,
                                uint32_t index) {
    BasicValue value = {.address = (uint16_t)(variable->address + index * BASIC_NUMBER_SIZE),
                        .is_string = variable->is_string};
    const uint8_t *bytes = memory + value.address;
    if (!value.is_string) {
        value.number = basic_number_value(bytes);
        return value;
    }
    value.length = bytes[0];
    for (uint32_t i = 0; i < value.length; i++) {
        value.text[i] = memory[(uint16_t)(word_at(bytes + 2) + i)];
    }
    return value;
}

void basic_append_element_name(Buffer *out, const BasicVariable *variable, uint32_t index) {
    buffer_append_text(out, variable->name);
    for (uint32_t i = 0; i < variable->dimension_count; i++) {
        const uint32_t count = variable->bounds[i] + 1U;
        buffer_printf(out, "%c%u", i ? ',' : '(', index % count);
        index /= count;
    }
    if (variable->dimension_count) {
        buffer_append_byte(out, ')');
    }
}

void basic_append_value(Buffer *out, const BasicValue *value) {
    uint8_t bytes[BASIC_NUMBER_SIZE];
    if (value->is_string) {
        buffer_append_byte(out, '"');
        for (uint32_t i = 0; i < value->length; i++) {
            append_code(out, value->text[i]);
        }
        buffer_append_byte(out, '"');
    } else if (basic_number_store(value->number, bytes)) {
        basic_number_format(out, bytes);
    }
}

// Fills in the name, and the subscripts as `bounds`.
static bool parse_name(const char *text, BasicVariable *wanted) {
    size_t length = 0;
    text = basic_skip_blanks(text);
    if (!basic_is_letter(*text)) {
        return false;
    }
    for (; basic_is_letter(*text) || basic_is_digit(*text); text++) {
        if (length < NAME_SIZE) {
            wanted->name[length++] = (char)basic_to_capital(*text);
        }
    }
    if (*text == '$') {
        wanted->is_string = true;
        wanted->name[length] = *text++;
    }
    text = basic_skip_blanks(text);
    if (*text != '(') {
        return !*text;
    }
    do {
        text = basic_skip_blanks(text + 1);
        if (!basic_is_digit(*text) || wanted->dimension_count == BASIC_DIMENSION_LIMIT) {
            return false;
        }
        uint32_t subscript = 0;
        for (; basic_is_digit(*text); text++) {
            subscript = subscript * 10 + (uint32_t)(*text - '0');
            subscript = subscript < UINT16_MAX ? subscript : UINT16_MAX;
        }
        wanted->bounds[wanted->dimension_count++] = (uint16_t)subscript;
        text = basic_skip_blanks(text);
    } while (*text == ',');
    return *text == ')' && !*basic_skip_blanks(text + 1);
}

static bool element_index(const BasicVariable *variable, const BasicVariable *wanted,
                          uint32_t *index) {
    if (variable->dimension_count != wanted->dimension_count) {
        return false;
    }
    *index = 0;
    for (uint32_t i = variable->dimension_count; i-- > 0;) {
        if (wanted->bounds[i] > variable->bounds[i]) {
            return false;
        }
        *index = *index * (variable->bounds[i] + 1U) + wanted->bounds[i];
    }
    return true;
}

BasicLookup basic_find_value(const uint8_t *memory, const char *name, BasicValue *value) {
    BasicVariable wanted = {0};
    const bool well_formed = parse_name(name, &wanted);
    *value = (BasicValue){.is_string = wanted.is_string};
    if (!well_formed) {
        return BASIC_BAD_NAME;
    }
    for (BasicVariable variable = {0}; basic_next_variable(memory, &variable);) {
        if (!variable.is_function && strcmp(variable.name, wanted.name) == 0 &&
            !variable.dimension_count == !wanted.dimension_count) {
            uint32_t index = 0;
            if (!element_index(&variable, &wanted, &index)) {
                return BASIC_BAD_SUBSCRIPT;
            }
            *value = basic_variable_value(memory, &variable, index);
            return BASIC_FOUND;
        }
    }
    return BASIC_NOT_SET;
}

BasicChange basic_make_variable(uint8_t *memory, uint16_t sp, const char *name, uint16_t *address) {
    BasicVariable wanted = {0};
    if (!parse_name(name, &wanted) || wanted.dimension_count) {
        return BASIC_NOT_PLAIN;
    }
    const uint32_t arrays = word_at(memory + BASIC_ARRAYS_POINTER);
    const uint32_t end = word_at(memory + BASIC_ARRAYS_END_POINTER);
    if (arrays > end || end + VARIABLE_SIZE + STACK_ROOM > sp) {
        return BASIC_NO_ROOM;
    }
    uint8_t *entry = memory + arrays;
    memmove(entry + VARIABLE_SIZE, entry, end - arrays);
    memset(entry, 0, VARIABLE_SIZE);
    entry[0] = (uint8_t)((wanted.name[1] == '$' ? 0 : wanted.name[1]) |
                         (wanted.is_string ? NAME_FLAG : 0));
    entry[1] = (uint8_t)wanted.name[0];
    set_word_at(memory + BASIC_ARRAYS_POINTER, (uint16_t)(arrays + VARIABLE_SIZE));
    set_word_at(memory + BASIC_ARRAYS_END_POINTER, (uint16_t)(end + VARIABLE_SIZE));
    *address = (uint16_t)(arrays + NAME_SIZE);
    return BASIC_CHANGED;
}

// Puts the text at the top of free string space, and describes it at `address`.
static bool add_string(uint8_t *memory, uint16_t address, const BasicValue *value) {
    const int32_t top = word_at(memory + INC_BASIC_FREE_STRING_TOP) - value->length;
    if (top < word_at(memory + INC_BASIC_STACK_TOP) ||
        address > ADDRESS_SPACE - BASIC_NUMBER_SIZE) {
        return false;
    }
    memcpy(memory + top + 1, value->text, value->length);
    set_word_at(memory + INC_BASIC_FREE_STRING_TOP, (uint16_t)top);
    memory[address] = value->length;
    set_word_at(memory + address + 2, (uint16_t)(top + 1));
    return true;
}

// String space is often full of garbage, so it is filled afresh with the strings that are in use.
BasicChange basic_store_string(uint8_t *memory, uint16_t address, const BasicValue *string) {
    uint8_t *old = memcpy(allocate(ADDRESS_SPACE, 1), memory, ADDRESS_SPACE);
    const uint16_t bottom = word_at(old + INC_BASIC_STACK_TOP),
                   top = word_at(old + INC_BASIC_MEMORY_TOP);
    set_word_at(memory + INC_BASIC_FREE_STRING_TOP, top);
    bool fits = add_string(memory, address, string);
    for (BasicVariable variable = {0}; fits && basic_next_variable(old, &variable);) {
        for (uint32_t i = 0; fits && variable.is_string && i < variable.element_count; i++) {
            const BasicValue value = basic_variable_value(old, &variable, i);
            const uint16_t text = word_at(old + value.address + 2);
            if (value.address != address && value.length && text > bottom && text <= top) {
                fits = add_string(memory, value.address, &value);
            }
        }
    }
    free(old);
    return fits ? BASIC_CHANGED : BASIC_NO_ROOM;
}
