#include "inspect/c/values.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { SHOWN_LENGTH = 200 };

CValue c_value_of(const CompiledProgram *program, const CVariable *variable) {
    return (CValue){program, &program->types.items[variable->type], variable->address};
}

CValue c_value_part(CValue value, uint32_t index, Buffer *name) {
    const CompiledProgram *program = value.program;
    if (value.type->kind == C_ARRAY) {
        const CType *element = &program->types.items[value.type->first];
        if (name) {
            buffer_printf(name, "[%u]", index);
        }
        return (CValue){program, element, (uint16_t)(value.address + index * element->size)};
    }
    const CVariable *member = &program->members.items[value.type->first + index];
    if (name) {
        buffer_append_text(name, member->name);
    }
    return (CValue){program, &program->types.items[member->type],
                    (uint16_t)(value.address + member->address)};
}

// What follows `name` in `text`, if that begins with the whole of it; else NULL.
static const char *after_name(const char *text, const char *name) {
    const size_t length = strlen(name);
    return strncmp(text, name, length) == 0 && strchr(".[", text[length]) ? text + length : NULL;
}

static CValue follow(CValue value, const char *path) {
    if (!*path) {
        return value;
    }
    if (*path == '[' && value.type->kind == C_ARRAY && isdigit((uint8_t)path[1])) {
        char *end = NULL;
        const unsigned long index = strtoul(path + 1, &end, 10);
        if (*end == ']' && index < value.type->count) {
            return follow(c_value_part(value, (uint32_t)index, NULL), end + 1);
        }
    }
    for (uint32_t i = 0; *path == '.' && value.type->kind == C_STRUCT && i < value.type->count;
         i++) {
        const char *rest =
            after_name(path + 1, value.program->members.items[value.type->first + i].name);
        if (rest) {
            return follow(c_value_part(value, i, NULL), rest);
        }
    }
    return (CValue){0};
}

CValue c_value_named(const CompiledProgram *program, const char *name) {
    CValue found = {0};
    for (size_t i = 0; program && !found.type && i < program->globals.count; i++) {
        const char *rest = after_name(name, program->globals.items[i].name);
        found = rest ? follow(c_value_of(program, &program->globals.items[i]), rest) : found;
    }
    return found;
}

static uint64_t stored_bits(CValue value, const uint8_t *memory) {
    uint64_t bits = 0;
    for (uint32_t i = value.type->size; i > 0; i--) {
        bits = bits << 8 | memory[(uint16_t)(value.address + i - 1)];
    }
    return bits;
}

static uint32_t width_of(const CType *type) {
    return type->bits ? type->bits : 8 * type->size;
}

static uint64_t mask_of(const CType *type) {
    return UINT64_MAX >> (64 - width_of(type));
}

static uint64_t own_bits(CValue value, const uint8_t *memory) {
    return stored_bits(value, memory) >> value.type->first_bit & mask_of(value.type);
}

static float float_of(CValue value, const uint8_t *memory) {
    const uint32_t bits = (uint32_t)stored_bits(value, memory);
    float number = 0;
    memcpy(&number, &bits, sizeof number);
    return number;
}

int64_t c_value_integer(CValue value, const uint8_t *memory) {
    if (c_value_has_parts(value)) {
        return value.address;
    }
    if (value.type->kind == C_FLOAT) {
        const float number = float_of(value, memory);
        return number >= 9e18F ? INT64_MAX : number > -9e18F ? (int64_t)number : INT64_MIN;
    }
    const uint64_t bits = own_bits(value, memory), mask = mask_of(value.type);
    return (int64_t)(value.type->kind == C_SIGNED && bits > mask / 2 ? bits | ~mask : bits);
}

// True, having appended it, if the value is an array of letters that only zeros follow.
static bool append_string(Buffer *out, CValue value, const uint8_t *memory) {
    if (value.type->kind != C_ARRAY || c_value_has_parts(c_value_part(value, 0, NULL)) ||
        value.type->size != value.type->count) {
        return false;
    }
    Buffer text = {0};
    uint32_t at = 0;
    for (uint8_t code; at < value.type->count && (code = memory[(uint16_t)(value.address + at)]) &&
                       code >= ' ' && code <= '~' && code != '"' && code != '\\';
         at++) {
        buffer_append_byte(&text, code);
    }
    const bool has_end = at < value.type->count;
    while (at < value.type->count && !memory[(uint16_t)(value.address + at)]) {
        at++;
    }
    const bool is_string = text.length > 1 && has_end && at == value.type->count;
    if (is_string) {
        buffer_printf(out, "\"%.*s\"%s", SHOWN_LENGTH, buffer_text(&text),
                      text.length > SHOWN_LENGTH ? "..." : "");
    }
    buffer_free(&text);
    return is_string;
}

static void append(Buffer *out, size_t limit, CValue value, const uint8_t *memory, bool in_hex) {
    const CType *type = value.type;
    if (type->kind == C_FLOAT) {
        buffer_printf(out, "%.7g", (double)float_of(value, memory));
    } else if (!c_value_has_parts(value) && (in_hex || type->kind == C_POINTER)) {
        buffer_printf(out, "$%0*" PRIX64, 2 * (int)type->size, own_bits(value, memory));
    } else if (type->kind == C_UNSIGNED) {
        buffer_printf(out, "%" PRIu64, own_bits(value, memory));
    } else if (type->kind == C_SIGNED) {
        buffer_printf(out, "%" PRId64, c_value_integer(value, memory));
    } else if (in_hex || !append_string(out, value, memory)) {
        buffer_append_byte(out, '{');
        for (uint32_t i = 0; i < type->count; i++) {
            buffer_append_text(out, i ? ", " : "");
            if (out->length > limit) {
                buffer_append_text(out, "...");
                break;
            }
            const CValue part = c_value_part(value, i, type->kind == C_STRUCT ? out : NULL);
            buffer_append_text(out, type->kind == C_STRUCT ? " = " : "");
            append(out, limit, part, memory, in_hex);
        }
        buffer_append_byte(out, '}');
    }
}

void c_value_append(Buffer *out, CValue value, const uint8_t *memory, bool in_hex) {
    append(out, out->length + SHOWN_LENGTH, value, memory, in_hex);
}

bool c_value_encode(Context *context, Location where, CValue value, const uint8_t *memory,
                    int64_t number, uint8_t bytes[C_NUMBER_SIZE_LIMIT]) {
    const CType *type = value.type;
    if (c_value_has_parts(value)) {
        return report_error(context, where, "set an array's or a struct's parts one at a time");
    }
    const uint64_t mask = mask_of(type);
    uint64_t bits = (uint64_t)number;
    if (type->kind == C_FLOAT) {
        const float fraction = (float)number;
        uint32_t word = 0;
        memcpy(&word, &fraction, sizeof word);
        bits = word;
    } else if (width_of(type) < 64) {
        const int64_t highest = (int64_t)(type->kind == C_SIGNED ? mask / 2 : mask);
        const int64_t lowest = type->kind == C_SIGNED ? -highest - 1 : 0;
        if (number < lowest || number > highest) {
            return report_error(context, where,
                                "this variable holds %" PRId64 " to %" PRId64 ", not %" PRId64,
                                lowest, highest, number);
        }
    }
    bits = (stored_bits(value, memory) & ~(mask << type->first_bit)) | (bits & mask)
                                                                           << type->first_bit;
    for (uint32_t i = 0; i < type->size; i++) {
        bytes[i] = (uint8_t)(bits >> 8 * i);
    }
    return true;
}

void c_warn_if_register_hides(Context *context, Location where, const CompiledProgram *program,
                              const char *name) {
    if (c_value_named(program, name).type) {
        report_warning(context, where, WARNING_AMBIGUOUS_NAME,
                       "this sets the register '%s'; write symbol.%s for the variable", name, name);
    }
}
