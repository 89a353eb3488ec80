#include "asm/output/output.h"

#include <stdlib.h>

void asm_fill_outline(const Assembler *as, AsmOutline *outline) {
    asm_export_symbols(as, &outline->symbols);
    // A fatal error leaves guesses unchecked, and any value may rest on one.
    const bool is_settled = !as->is_refused || as->pass.guesses.count == 0;
    for (size_t i = 0; i < as->pass.definitions.count; i++) {
        const AsmDefinition *definition = as->pass.definitions.items[i];
        if (asm_is_exported(as, definition)) {
            const uint32_t name = as->options->names ? as->pass.indexed_symbols.items[i] : NO_NAME;
            const bool has_value = is_settled && asm_has_value(definition);
            LIST_APPEND(&outline->sources,
                        (AsmSymbolSource){definition->file, definition->line, has_value, name});
        }
    }
    const Image *image = as->pass.image;
    outline->map = source_map_copy(&image->map);
    outline->is_cut_short = as->is_refused || as->pass.names_are_missing;
    Buffer *fingerprint = &outline->fingerprint;
    buffer_append(fingerprint, image->memory, sizeof image->memory);
    buffer_append(fingerprint, image->present, sizeof image->present);
    buffer_append(fingerprint, image->name, sizeof image->name);
    buffer_append_byte(fingerprint, image->type);
    buffer_append_word(fingerprint, image->entry);
}

void asm_outline_free(AsmOutline *outline) {
    symbols_free(&outline->symbols);
    free(outline->sources.items);
    source_map_free(&outline->map);
    buffer_free(&outline->fingerprint);
    *outline = (AsmOutline){0};
}
