// Dialects: the other ways of writing source that the assembler reads.
//
// A dialect is a row of AsmDialectRules (asm/state.h) in dialects.c. The other rooms ask the rules
// in force, `as->pass.dialect`, and never which dialect that is. To add one, name it in
// asm/assembler.h and give it a row.
#ifndef ASM_DIALECTS_DIALECTS_H
#define ASM_DIALECTS_DIALECTS_H

#include "asm/state.h"

// dialects.c: choosing the rules.

void asm_set_dialect(Assembler *as, AsmDialect dialect);
AsmHandler asm_do_dialect, asm_do_processor;

// intel.c: the 8080's mnemonics, each as another way to write a Z80 instruction.

void asm_add_intel_keywords(AsmNames *names);
bool asm_intel_takes_no_operand(const AsmName *mnemonic);
// In 8080 source a register is a number, so that a symbol can stand for one. False if it is none.
bool asm_intel_register_number(const AsmNode *tree, int64_t *number);
// There too, a mnemonic that is no symbol stands for its opcode, as in MVI A,JMP.
bool asm_intel_opcode_value(Assembler *as, const AsmName *name, int64_t *value);

AsmHandler asm_do_intel_instruction;

#endif
