// STRUCT: named offsets, and a pattern of bytes that can be placed by its name.
#ifndef ASM_DIRECTIVES_STRUCTURES_H
#define ASM_DIRECTIVES_STRUCTURES_H

#include "asm/macros/macros.h"

typedef struct Structure Structure;

// A statement between STRUCT and ENDS. `macro` is what its operation names, or NULL.
bool declare_member(Assembler *as, const Statement *statement, const Macro *macro);
bool place_structure(Assembler *as, const Statement *statement, const Structure *structure);
// At the end of the text.
void finish_structure(Assembler *as);

Handler do_structure, do_end_structure;

#endif
