// Putting a macro's arguments in place of its parameters.
#ifndef ASM_MACROS_SUBSTITUTE_H
#define ASM_MACROS_SUBSTITUTE_H

#include "asm/macros/macros.h"

// Whether the body writes any parameter as \name.
bool uses_backslashes(Assembler *as, const Macro *macro);
// Appends the body, with a new name for each local label. False after a message.
bool substitute_arguments(Assembler *as, const Macro *macro, const Text *arguments,
                          size_t argument_count, Buffer *out);

#endif
