// The second pass over a source: each line's text to the bytes that the machine stores.
#ifndef BASIC_SOURCE_TOKENIZE_H
#define BASIC_SOURCE_TOKENIZE_H

#include "basic/program.h"

// Fills in the program's text, of which there may be `size_limit` bytes as stored. Faults are
// reported.
void basic_tokenize_lines(Context *context, BasicProgram *program, uint32_t size_limit);

// Tokenizes only the character or keyword at `at`, in the source of the program's first line, and
// returns what follows it. The bytes are appended to the program's text, and `*mode` follows them.
const char *basic_tokenize_step(Context *context, BasicProgram *program, const char *at,
                                BasicTextMode *mode);

// Finds where bytes of the text were written, by reading their lines again. It goes on from its
// last answer, so offsets are best asked for in order. All but `program` is zero at first.
typedef struct {
    const BasicProgram *program;
    const BasicLine *line;
    const char *at;
    uint32_t offset; // of what `at` gave
    BasicTextMode mode;
} BasicLocator;

// A span that passes the end of its first line is cut there.
Location basic_locate(BasicLocator *locator, BasicSpan span);

typedef enum {
    BASIC_SYMBOL_WHOLE,
    BASIC_SYMBOL_LOW,
    BASIC_SYMBOL_HIGH,
    BASIC_SYMBOL_SIGNED
} BasicSymbolPart;

// {name}, {low name}, {high name} or {signed name}; or {}, which stands for nothing.
typedef struct {
    BasicSymbolPart part;
    const char *name;
    size_t length;
    const char *end; // past the closing brace
} BasicSymbolUse;

// True if the C string `text` begins with one.
bool basic_parse_symbol_use(const char *text, BasicSymbolUse *use);

#endif
