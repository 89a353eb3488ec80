// The second pass over a source: each line's text to the bytes that the machine stores.
#ifndef BASIC_SOURCE_TOKENIZE_H
#define BASIC_SOURCE_TOKENIZE_H

#include "basic/program.h"

// Fills in the program's text, of which there may be `size_limit` bytes as stored. Faults are
// reported.
void tokenize_lines(Context *context, Program *program, uint32_t size_limit);

// Finds where bytes of the text were written, by reading their lines again. It goes on from its
// last answer, so offsets are best asked for in order. All but `program` is zero at first.
typedef struct {
    const Program *program;
    const BasicLine *line;
    const char *at;
    uint32_t offset; // of what `at` gave
    TextMode mode;
} Locator;

Location locate_in_source(Locator *locator, uint32_t offset);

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
