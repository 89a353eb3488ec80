// SDCC: which one is installed, compiling a file, and what it says as our diagnostics.
#ifndef LOAD_C_COMPILER_H
#define LOAD_C_COMPILER_H

#include "load/c/sources.h"

// False, with a message, unless SDCC is there, new enough, and made for the Z80.
bool c_compiler_check(CWorkspace *workspace);
// Reads its library for the Z80. `*path` gets a new string.
bool c_compiler_read_library(CWorkspace *workspace, char **path, Buffer *archive);
// Compiles one of the sources, giving SDCC's assembly and its records for a debugger.
bool c_compile(CSources *sources, uint32_t file, Buffer *assembly, Buffer *records);

#endif
