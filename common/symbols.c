#include "common/symbols.h"

#include "common/alloc.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

void symbols_add(SymbolList *symbols, const char *name, int32_t value, SymbolKind kind) {
    LIST_APPEND(symbols, (Symbol){copy_string(name), value, kind});
}

const Symbol *symbols_find(const SymbolList *symbols, const char *name) {
    const Symbol *similar = NULL;
    size_t similar_count = 0;
    for (size_t i = 0; i < symbols->count; i++) {
        const Symbol *symbol = &symbols->items[i];
        if (strcasecmp(symbol->name, name) == 0) {
            if (strcmp(symbol->name, name) == 0) {
                return symbol;
            }
            similar = symbol;
            similar_count++;
        }
    }
    return similar_count == 1 ? similar : NULL;
}

void symbols_free(SymbolList *symbols) {
    for (size_t i = 0; i < symbols->count; i++) {
        free(symbols->items[i].name);
    }
    free(symbols->items);
    *symbols = (SymbolList){0};
}
