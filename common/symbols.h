// The names that a source gave to addresses and values.
#ifndef COMMON_SYMBOLS_H
#define COMMON_SYMBOLS_H

#include "common/list.h"

#include <stdbool.h>
#include <stdint.h>

typedef enum {
    SYMBOL_LABEL,
    SYMBOL_LOCAL_LABEL, // named in full, as `routine.loop`
    SYMBOL_CONSTANT,
} SymbolKind;

typedef struct {
    char *name;
    int32_t value;
    SymbolKind kind;
} Symbol;

typedef LIST(Symbol) SymbolList;

// Copies the name.
void symbols_add(SymbolList *symbols, const char *name, int32_t value, SymbolKind kind);
// The symbol spelled exactly so, else the only one that differs just in letter case, else NULL.
const Symbol *symbols_find(const SymbolList *symbols, const char *name);
void symbols_free(SymbolList *symbols);

#endif
