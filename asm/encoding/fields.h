// The places that a value can go, each with its range.
#ifndef ASM_ENCODING_FIELDS_H
#define ASM_ENCODING_FIELDS_H

#include "asm/state.h"

typedef enum {
    FIELD_BYTE,
    FIELD_WORD,
    FIELD_THREE_BYTES,
    FIELD_LONG,
    FIELD_ADDRESS,
    FIELD_DISPLACEMENT,
    FIELD_JUMP_TARGET,   // of a two-byte instruction
    FIELD_JUMP_DISTANCE, // from its start
    FIELD_BIT,
    FIELD_RESTART,
    FIELD_RESTART_NUMBER,
    FIELD_MODE,
    FIELD_ZERO,
    FIELD_TRUTH, // of an assertion; nothing is stored
} Field;

size_t field_size(Field field);
// Adds the value's bits to those at `target`. `here` is the statement's address. False after a
// message that points at `tree`.
bool store_field(Assembler *as, Field field, int64_t value, int64_t here, const Node *tree,
                 uint8_t *target);
bool check_range(Assembler *as, const Node *tree, const char *what, int64_t value, int64_t lowest,
                 int64_t highest);

#endif
