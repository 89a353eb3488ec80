// The variables of a C program as they stand in memory, for tests and the debuggers.
#ifndef INSPECT_C_VALUES_H
#define INSPECT_C_VALUES_H

#include "common/compiled.h"
#include "common/diagnostics/report.h"

// A variable, or a part of one.
typedef struct {
    const CompiledProgram *program;
    const CType *type; // NULL for no value
    uint16_t address;
} CValue;

enum { C_NUMBER_SIZE_LIMIT = 8 };

CValue c_value_of(const CompiledProgram *program, const CVariable *variable);
// What a name such as score, ship.x or board[2][3] stands for. `program` may be NULL.
CValue c_value_named(const CompiledProgram *program, const char *name);

static inline bool c_value_has_parts(CValue value) {
    return value.type && (value.type->kind == C_ARRAY || value.type->kind == C_STRUCT);
}

static inline bool c_value_is_number(CValue value) {
    return value.type && !c_value_has_parts(value);
}

// An element or a member, of the type's `count`. Unless `name` is NULL, it gets "[2]" or "x".
CValue c_value_part(CValue value, uint32_t index, Buffer *name);

// Of a float, the whole part. Of a value with parts, its address.
int64_t c_value_integer(CValue value, const uint8_t *memory);
// Appends -3, 1.5, $F080, "text" or {x = 1, y = 2}. A long value is cut short.
void c_value_append(Buffer *out, CValue value, const uint8_t *memory, bool in_hex);
// Gives the bytes that the value would have if it were `number`. False, with a message, if it has
// parts or cannot hold that.
bool c_value_encode(Context *context, Location where, CValue value, const uint8_t *memory,
                    int64_t number, uint8_t bytes[C_NUMBER_SIZE_LIMIT]);

// For one who sets the register `name`, which may have been meant for a variable of that name.
void c_warn_if_register_hides(Context *context, Location where, const CompiledProgram *program,
                              const char *name);

#endif
