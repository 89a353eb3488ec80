// Text files that tell other tools about an assembly.
#ifndef ASM_OUTPUT_EXPORTS_H
#define ASM_OUTPUT_EXPORTS_H

#include "common/image.h"

// A line a symbol, as source that can be included.
void append_symbol_file(Buffer *out, const SymbolList *symbols);
// A make rule for `target` on every file that the context has read, and an empty rule for each
// but the first, so that make goes on when one is deleted.
void append_dependencies(Buffer *out, const Context *context, const char *target);

#endif
