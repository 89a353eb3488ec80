// The Z80's instructions, as a table of forms such as "ld r,n". The assembler, the disassembler and
// inspect/analysis/opcodes.c all read it. The CPU has a table of its own, since it may not use
// asm/; tests/inspect/analysis/opcodes_test.c and tests/asm/timing_test.c hold the two together.
#ifndef ASM_ENCODING_INSTRUCTIONS_H
#define ASM_ENCODING_INSTRUCTIONS_H

#include "asm/disassembler/disassembler.h"

enum { OPERAND_LIMIT = 3, PREFIX_CB = 0xCB, PREFIX_ED = 0xED, PREFIX_IX = 0xDD, PREFIX_IY = 0xFD };

// What an operand is. With an index prefix, H, L, HL and (HL) stand for IXH, IXL, IX and (IX+d).
typedef enum {
    OP_NONE,
    OP_B,
    OP_C,
    OP_D,
    OP_E,
    OP_H,
    OP_L,
    OP_A,
    OP_I,
    OP_R,
    OP_BC,
    OP_DE,
    OP_HL,
    OP_SP,
    OP_AF,
    OP_AF_ALT,
    OP_AT_BC,
    OP_AT_DE,
    OP_AT_HL,
    OP_AT_SP,
    OP_AT_C,
    OP_F,
    OP_NZ,
    OP_Z,
    OP_NC,
    OP_PO,
    OP_PE,
    OP_P,
    OP_M,
    OP_VALUE,
    OP_AT_VALUE,

    // In a form, any of the above stands for itself, and these for a choice of them.
    SLOT_REGISTER,     // in bits 3 to 5 of the opcode
    SLOT_LOW_REGISTER, // in bits 0 to 2
    SLOT_PAIR,
    SLOT_STACK_PAIR,
    SLOT_CONDITION,
    SLOT_JR_CONDITION,
    SLOT_BIT,
    SLOT_RESTART,
    SLOT_MODE,
    SLOT_ZERO,
    SLOT_BYTE,
    SLOT_PORT,
    SLOT_RELATIVE,
    SLOT_WORD,
    SLOT_AT_WORD,
    SLOT_COUNT,
} OperandKind;

typedef struct {
    uint32_t accepts;   // a bit for each OperandKind
    uint8_t field;      // the bits of the opcode that it sets
    uint8_t size;       // the bytes that it adds
    uint8_t choices[8]; // by the field's value, when that names a register or a condition
} Slot;

typedef enum {
    FORM_A_OPTIONAL = 1, // ADD B is ADD A,B
    FORM_A_ALLOWED = 2,  // SUB A,B is SUB B
    FORM_INDEX_ONLY = 4,
    FORM_ALIAS = 8, // another spelling of an earlier form
    FORM_COPY = 16, // other opcodes for an earlier form, whatever bits 3 to 5 hold
} FormFlag;

typedef struct {
    char mnemonic[5];
    uint8_t slots[OPERAND_LIMIT];
    uint8_t prefix; // CB, ED or 0
    uint8_t opcode;
    uint8_t t_states;
    uint8_t t_indexed; // 0 if it takes no index prefix
    uint8_t t_taken;   // 0 if it has one figure
    uint8_t flow;
    uint8_t flags;
} Form;

// The forms of one mnemonic lie together. A zeroed form ends the table.
extern const Form z80_forms[];
extern const Slot z80_slots[SLOT_COUNT];
// As they are written; NULL for a value.
extern const char *const z80_operand_names[OP_AT_VALUE + 1];

// Whether an index prefix changes the operand.
static inline bool z80_operand_is_indexable(uint8_t kind) {
    return kind == OP_H || kind == OP_L || kind == OP_HL || kind == OP_AT_HL;
}

static inline uint8_t z80_slot_field_shift(const Slot *slot) {
    return (uint8_t)__builtin_ctz(slot->field);
}

#endif
