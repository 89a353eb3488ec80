// Assembling the machine code that a BASIC program carries. If it includes the library, it gets the
// routines that the BASIC names in braces too.
#ifndef LOAD_CARRIED_CODE_H
#define LOAD_CARRIED_CODE_H

#include "load/request.h"

// Whether the path stands for the library alone: it is library.inc, and there is no such file.
bool load_is_bare_library(const Context *context, const char *path);

// Like asm_assemble_modules, but a source may be the bare library. Of `basic_paths`, only plain
// files named .bas or .txt are looked at.
Image *load_assemble_carried(Context *context, const LoadRequest *request,
                             const LoadStrings *basic_paths, const AsmSource *sources, size_t count,
                             const AsmOptions *options);

#endif
