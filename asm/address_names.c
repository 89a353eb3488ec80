#include "asm/disassemble.h"

#include <stdlib.h>

struct AddressNames {
    const char *names[ADDRESS_SPACE];
};

// An address keeps the first name that it is given.
static void add(AddressNames *names, const SymbolList *symbols, SymbolKind kind, int32_t lowest,
                int32_t end) {
    for (size_t i = 0; symbols && i < symbols->count; i++) {
        const Symbol *symbol = &symbols->items[i];
        if (symbol->kind == kind && symbol->value >= lowest && symbol->value < end &&
            !names->names[symbol->value]) {
            names->names[symbol->value] = symbol->name;
        }
    }
}

AddressNames *address_names_new(const SymbolList *program, const SymbolList *firmware) {
    AddressNames *names = allocate(1, sizeof *names);
    add(names, program, SYMBOL_LABEL, 0, ADDRESS_SPACE);
    add(names, program, SYMBOL_LOCAL_LABEL, 0, ADDRESS_SPACE);
    add(names, firmware, SYMBOL_LABEL, PAC_START, ADDRESS_SPACE);
    add(names, firmware, SYMBOL_CONSTANT, PAC_START, ADDRESS_SPACE);
    return names;
}

const char *address_name(const AddressNames *names, uint16_t address) {
    return names ? names->names[address] : NULL;
}

void address_names_free(AddressNames *names) {
    free(names);
}
