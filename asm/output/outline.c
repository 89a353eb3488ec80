#include "asm/output/output.h"

#include <stdlib.h>

static void copy_map(const SourceMap *map, SourceMap *copy) {
    for (size_t i = 0; i < map->files.count; i++) {
        LIST_APPEND(&copy->files, copy_string(map->files.items[i]));
    }
    for (size_t i = 0; i < map->callers.count; i++) {
        LIST_APPEND(&copy->callers, map->callers.items[i]);
    }
    for (size_t i = 0; i < map->spans.count; i++) {
        LIST_APPEND(&copy->spans, map->spans.items[i]);
    }
}

void asm_fill_outline(const Assembler *as, AsmOutline *outline) {
    asm_export_symbols(as, &outline->symbols);
    for (size_t i = 0; i < as->pass.definitions.count; i++) {
        const AsmDefinition *definition = as->pass.definitions.items[i];
        if (asm_is_exported(as, definition)) {
            LIST_APPEND(&outline->sources, (AsmSymbolSource){definition->file, definition->line,
                                                             asm_has_value(definition)});
        }
    }
    copy_map(&as->pass.image->map, &outline->map);
}

void asm_outline_free(AsmOutline *outline) {
    symbols_free(&outline->symbols);
    free(outline->sources.items);
    source_map_free(&outline->map);
    *outline = (AsmOutline){0};
}
