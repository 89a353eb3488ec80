#include "inspect/analysis/address_text.h"

#include <string.h>

bool symbol_is_generated_label(const Symbol *symbol) {
    return strstr(symbol->name, "@@") != NULL;
}

static const Symbol *label_before(const Image *program, uint16_t address) {
    const bool is_inside =
        source_map_span_at(&program->map, address) || image_has(program, address);
    const Symbol *best = NULL;
    for (size_t i = 0; i < program->symbols.count; i++) {
        const Symbol *symbol = &program->symbols.items[i];
        const bool reaches = is_inside ? symbol->value <= address : symbol->value == address;
        if (symbol->kind != SYMBOL_CONSTANT && !symbol_is_generated_label(symbol) && reaches &&
            (!best || symbol->value > best->value)) {
            best = symbol;
        }
    }
    return best;
}

void address_text_append(Buffer *out, const Image *program, uint16_t address) {
    const Symbol *label = program ? label_before(program, address) : NULL;
    buffer_printf(out, "%04X", address);
    if (label && label->value == address) {
        buffer_printf(out, " (%s)", label->name);
    } else if (label) {
        buffer_printf(out, " (%s+%d)", label->name, address - label->value);
    }
}

void address_text_note_callers(Context *context, const SourceMap *map, SourcePlace place) {
    while (place.caller != NO_CALLER) {
        place = map->callers.items[place.caller];
        report_note(context, source_map_location(map, place), "expanded or included from here");
    }
}
