// How to write the instructions that people expect of the Z80, and that it lacks.
#ifndef ASM_ENCODING_ADVICE_H
#define ASM_ENCODING_ADVICE_H

#include "asm/encoding/encoding.h"

// Appends "; write ..." if there is a usual way to get the instruction's effect. Its operands are
// as they were written on the present line. The empty `steps` receives that way's instructions, one
// a line. Returns whether they can take the instruction's place as they are.
bool asm_append_advice(Buffer *out, Buffer *steps, Assembler *as, const AsmName *mnemonic,
                       const AsmOperand *operands);
// What to do for a mnemonic that only other processors have, such as MUL; or NULL.
const char *asm_advice_for_word(const char *word);

#endif
