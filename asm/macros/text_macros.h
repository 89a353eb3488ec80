// DEFINE: words that stand for other text, replaced before a line is read.
#ifndef ASM_MACROS_TEXT_MACROS_H
#define ASM_MACROS_TEXT_MACROS_H

#include "asm/state.h"

// At the start of a line, swaps it for its expansion. False after a message.
bool expand_text_macros(Assembler *as);

Handler do_define, do_continue_definition, do_undefine;

#endif
