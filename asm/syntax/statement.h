// Telling a statement's label from its operation, and running it.
#ifndef ASM_SYNTAX_STATEMENT_H
#define ASM_SYNTAX_STATEMENT_H

#include "asm/state.h"

// From the start of a statement to its end, or after an error to the end of its line.
void assemble_statement(Assembler *as);
// For text that is only looked through: finds the statement's label and, if it is a directive, its
// operation, and leaves the cursor after them. It gives no messages.
Statement glance_at_statement(Assembler *as);

#endif
