// What the two files of z88dk's dialect share.
#ifndef ASM_DIALECTS_Z88DK_H
#define ASM_DIALECTS_Z88DK_H

#include "asm/state.h"

// A Z80 instruction, or one that z88dk makes up from several.
AsmHandler asm_do_z88dk_instruction;

#endif
