// The 8080's mnemonics, each as another way to write a Z80 instruction.
#ifndef ASM_DIALECTS_INTEL_H
#define ASM_DIALECTS_INTEL_H

#include "asm/state.h"

void add_intel_keywords(Names *names);
bool intel_can_stand_alone(const Name *mnemonic);
// In 8080 source a register is a number, so that a symbol can stand for one. False if it is none.
bool intel_register_number(const Node *tree, int64_t *number);
// There too, a mnemonic that is no symbol stands for its opcode, as in MVI A,JMP.
bool opcode_value(Assembler *as, const Name *name, int64_t *value);

Handler do_intel_instruction;

#endif
