// What is known of a program that was compiled from C: its variables and their types, where its
// data lies, and the places in its start-up code that a run must know.
#ifndef COMMON_COMPILED_H
#define COMMON_COMPILED_H

#include "common/list.h"

#include <stdbool.h>
#include <stdint.h>

typedef enum { C_SIGNED, C_UNSIGNED, C_POINTER, C_FLOAT, C_ARRAY, C_STRUCT } CTypeKind;

typedef struct {
    CTypeKind kind;
    uint32_t size;           // in bytes
    uint8_t first_bit, bits; // of a bit-field; otherwise both are 0
    uint32_t count;          // of an array's elements, or a struct's or a union's members
    uint32_t first;          // the elements' type in `types`, or the first member in `members`
} CType;

typedef struct {
    char *name;
    uint16_t address; // a member's is its offset
    uint32_t type;    // index into `types`
} CVariable;

typedef LIST(CVariable) CVariableList;

// It is all zero for a program that has no C in it.
typedef struct {
    uint16_t start, main;
    uint16_t refusal;     // where the start-up code goes instead, if RAM is short
    uint16_t exit_status; // the address of main's result. Once it is there, its complement follows
    uint32_t data_start, data_end;
    uint32_t ram_needed; // for the data and the stack, up to the top of RAM
    CVariableList globals, members;
    LIST(CType) types;
} CompiledProgram;

static inline bool is_compiled(const CompiledProgram *program) {
    return program->ram_needed > 0;
}

// The copy shares nothing with the original.
CompiledProgram compiled_program_copy(const CompiledProgram *program);
void compiled_program_free(CompiledProgram *program);

#endif
