#include "asm/disassembler/disassembler.h"

#include <stdlib.h>

struct AddressNames {
    const char *names[ADDRESS_SPACE];
};

static void set_name(AddressNames *names, const Symbol *symbol, int32_t lowest) {
    if (symbol->value >= lowest && symbol->value < ADDRESS_SPACE) {
        names->names[symbol->value] = symbol->name;
    }
}

static void add_labels(AddressNames *names, const SymbolList *program, SymbolKind kind) {
    for (size_t i = program ? program->count : 0; i-- > 0;) {
        if (program->items[i].kind == kind) {
            set_name(names, &program->items[i], 0);
        }
    }
}

// A later name replaces an earlier one, so the best is set last. That suits sorcerer.inc too, which
// names a region before the routine at its start.
AddressNames *address_names_new(const SymbolList *program, const SymbolList *firmware) {
    AddressNames *names = allocate(1, sizeof *names);
    for (size_t i = 0; firmware && i < firmware->count; i++) {
        set_name(names, &firmware->items[i], PAC_START);
    }
    add_labels(names, program, SYMBOL_LOCAL_LABEL);
    add_labels(names, program, SYMBOL_LABEL);
    return names;
}

const char *address_name(const AddressNames *names, uint16_t address) {
    return names ? names->names[address] : NULL;
}

void address_names_free(AddressNames *names) {
    free(names);
}
