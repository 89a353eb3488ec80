// From a mnemonic and its operands to bytes.
#ifndef ASM_ENCODING_ENCODE_H
#define ASM_ENCODING_ENCODE_H

#include "asm/encoding/operands.h"

typedef struct {
    const Form *form;
    uint8_t prefix;
    Operand operands[OPERAND_LIMIT];
} Instruction;

void add_instruction_keywords(Names *names);
// Sets the form and the prefix for the operands. False if the mnemonic has no such form.
bool choose_form(const Name *mnemonic, Instruction *instruction);
// With its registers and condition, but not its bit number or the like.
uint8_t opcode_of(const Instruction *instruction);
bool emit_instruction(Assembler *as, const Instruction *instruction);
// Whether the mnemonic has a form without operands.
bool can_stand_alone(const Name *mnemonic);

// Assembles the statement, whose operands have been read.
Handler do_zilog_instruction;

#endif
