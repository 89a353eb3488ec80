// Encoding: from a mnemonic and its operands to bytes, by the table in instructions.h.
//
// asm_classify_operand says what each operand is, asm_choose_form finds the row of the table that
// takes them, and asm_emit_instruction writes the bytes. asm_do_zilog_instruction does all three.
#ifndef ASM_ENCODING_ENCODING_H
#define ASM_ENCODING_ENCODING_H

#include "asm/encoding/instructions.h"
#include "asm/state.h"

// fields.c: the places that a value can go, each with its range.

typedef enum {
    ASM_FIELD_BYTE,
    ASM_FIELD_WORD,
    ASM_FIELD_THREE_BYTES,
    ASM_FIELD_LONG,
    ASM_FIELD_CHECKED_BYTE, // never cut to fit
    ASM_FIELD_CHECKED_WORD, // cut only with a warning
    ASM_FIELD_ADDRESS,
    ASM_FIELD_DISPLACEMENT,
    ASM_FIELD_JUMP_TARGET,   // of a two-byte instruction
    ASM_FIELD_JUMP_DISTANCE, // from its start
    ASM_FIELD_BIT,
    ASM_FIELD_RESTART,
    ASM_FIELD_RESTART_NUMBER,
    ASM_FIELD_MODE,
    ASM_FIELD_ZERO,
    ASM_FIELD_TRUTH, // of an assertion; nothing is stored
} AsmField;

size_t asm_field_size(AsmField field);
// Adds the value's bits to those at `target`. `here` is the statement's address. False after a
// message that points at `tree`.
bool asm_store_field(Assembler *as, AsmField field, int64_t value, int64_t here,
                     const AsmNode *tree, uint8_t *target);
bool asm_check_range(Assembler *as, const AsmNode *tree, const char *what, int64_t value,
                     int64_t lowest, int64_t highest);

// operands.c: what an instruction's operand is, in Zilog's syntax.

typedef struct {
    uint8_t kind;
    uint8_t prefix; // of IX or IY, or 0
    AsmNode *value; // the number, address or offset; NULL if there is none
} AsmOperand;

void asm_add_register_keywords(AsmNames *names);
// True for the names that only registers have; Z, P or XL are good names for symbols too.
bool asm_is_register(const AsmName *name);
AsmOperand asm_classify_operand(AsmNode *tree);
// If the operand was taken for a register or a condition but may be a symbol, makes it that.
bool asm_reread_as_symbol(AsmOperand *operand, AsmNode *tree);

// encode.c: choosing a form.

typedef struct {
    const Form *form;
    uint8_t prefix;
    AsmOperand operands[OPERAND_LIMIT];
} AsmInstruction;

void asm_add_instruction_keywords(AsmNames *names);
// Sets the form and the prefix for the operands. False if the mnemonic has no such form.
bool asm_choose_form(const AsmName *mnemonic, AsmInstruction *instruction);
// Whether the mnemonic has a form without operands.
bool asm_takes_no_operand(const AsmName *mnemonic);

// Before the first pass.
void asm_begin_forms(Assembler *as);
// Assembles the statement, whose operands have been read.
AsmHandler asm_do_zilog_instruction;

// layout.c: from a chosen form to bytes.

typedef struct {
    uint8_t field; // an AsmField
    uint8_t offset;
} AsmPlace;

// An instruction's bytes, with zeros where its values will go.
typedef struct {
    uint8_t code[ASM_LONGEST_CODE];
    uint8_t length, value_count;
    AsmPlace places[OPERAND_LIMIT];
} AsmLayout;

// With its registers and condition, but not its bit number or the like.
uint8_t asm_opcode_of(const AsmInstruction *instruction);
// Also lists in `values` those of the operands that have one.
AsmLayout asm_lay_out_instruction(const AsmInstruction *instruction, AsmNode **values);
// Clears `pass.is_constant` if a value may differ on another line.
bool asm_emit_layout(Assembler *as, const AsmLayout *layout, AsmNode *const *values);
// Those two together.
bool asm_emit_instruction(Assembler *as, const AsmInstruction *instruction);

#endif
