// The second pass over a source: each line's text to the bytes that the machine stores.
#ifndef BASIC_TOKENIZE_H
#define BASIC_TOKENIZE_H

#include "basic/labels.h"

// Fills in the program's text, of which there may be `size_limit` bytes as stored. `symbols` are
// those of the machine code, or NULL. Faults are reported.
void tokenize_lines(Context *context, Program *program, const LabelList *labels,
                    const SymbolList *symbols, uint32_t size_limit);

typedef enum { SYMBOL_WHOLE, SYMBOL_LOW, SYMBOL_HIGH, SYMBOL_SIGNED } SymbolPart;

// {name}, {low name}, {high name} or {signed name}; or {}, which stands for nothing.
typedef struct {
    SymbolPart part;
    const char *name;
    size_t length;
    const char *end; // past the closing brace
} SymbolUse;

// True if the C string `text` begins with one.
bool parse_symbol_use(const char *text, SymbolUse *use);

#endif
