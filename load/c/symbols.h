// The names that tests and the debugger know in a C program.
#ifndef LOAD_C_SYMBOLS_H
#define LOAD_C_SYMBOLS_H

#include "load/c/module.h"

// Fills in the image's symbols, and its variables with their types, from the outline of its
// assembly. What C calls `score` is known both so and as `_score`.
void c_name_symbols(const CModules *modules, const AsmOutline *outline, Image *image);

#endif
