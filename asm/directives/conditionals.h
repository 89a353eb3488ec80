// IF, ELSE and ENDIF. A branch that is not taken is skipped at once.
#ifndef ASM_DIRECTIVES_CONDITIONALS_H
#define ASM_DIRECTIVES_CONDITIONALS_H

#include "asm/state.h"

// Reports and drops those that are open, but for the first `kept_count`.
void close_conditionals(Assembler *as, size_t kept_count);
// Skips to the end of every conditional that this frame has opened.
void leave_conditionals(Assembler *as);

enum { TEST_VALUE, TEST_DEFINED, TEST_BLANK, TEST_SAME, TEST_ALWAYS, TEST_INVERTED = 8 };
Handler do_if, do_else, do_endif;

#endif
