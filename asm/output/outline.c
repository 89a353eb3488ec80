#include "asm/output/output.h"

#include <stdlib.h>

void asm_fill_outline(const Assembler *as, AsmOutline *outline) {
    asm_export_symbols(as, &outline->symbols);
    // A fatal error leaves guesses unchecked, and any value may rest on one.
    const bool is_settled = !as->is_refused || as->pass.guesses.count == 0;
    for (size_t i = 0; i < as->pass.definitions.count; i++) {
        const AsmDefinition *definition = as->pass.definitions.items[i];
        if (asm_is_exported(as, definition)) {
            const bool has_value = is_settled && asm_has_value(definition);
            LIST_APPEND(&outline->sources,
                        (AsmSymbolSource){definition->file, definition->line, has_value});
        }
    }
    outline->map = source_map_copy(&as->pass.image->map);
}

void asm_outline_free(AsmOutline *outline) {
    symbols_free(&outline->symbols);
    free(outline->sources.items);
    source_map_free(&outline->map);
    *outline = (AsmOutline){0};
}
