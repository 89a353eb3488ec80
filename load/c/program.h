// load/c/ builds a program that has C in it. SDCC only compiles: each C file becomes assembly
// (user_modules.h), our start-up code and what is used of the libraries are added (link.h), and our
// assembler makes one image of them all. That image is then told of in the terms of C
// (source_lines.h, symbols.h), and must fit (layout.h).
#ifndef LOAD_C_PROGRAM_H
#define LOAD_C_PROGRAM_H

#include "load/request.h"

bool load_is_c(const char *path);
// Reports that BASIC cannot carry C, and returns false.
bool load_refuse_c_in_basic(Context *context, const char *path);
// Builds sources of C and assembly, of which at least one is C. `options` are for the assembly.
// NULL after messages.
Image *load_c_program(Context *context, const LoadRequest *request, const AsmSource *inputs,
                      size_t count, const AsmOptions *options);

#endif
