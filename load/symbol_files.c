#include "load/symbol_files.h"

#include "common/text/text.h"
#include "load/firmware_symbols.h"

// Most files do not say which names are labels. Those of sorcerer.inc are not, nor those that lie
// outside the program.
static void add_symbols(Image *image, const SymbolList *symbols, const Image *firmware) {
    const Segment extent = image_extent(image);
    for (size_t i = 0; i < symbols->count; i++) {
        const Symbol *symbol = &symbols->items[i];
        const uint32_t address = (uint32_t)symbol->value;
        const bool is_inside = address >= extent.start && address <= extent.end;
        const Symbol *standard =
            is_inside && firmware ? symbols_find(&firmware->symbols, symbol->name) : NULL;
        const bool is_label = is_inside && !(standard && standard->value == symbol->value);
        symbols_add(&image->symbols, symbol->name, symbol->value,
                    is_label ? symbol->kind : SYMBOL_CONSTANT);
    }
}

bool load_symbol_files(Context *context, const LoadRequest *request, ImageList *images) {
    SymbolList symbols = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < request->symbol_files.count; i++) {
        const char *path = request->symbol_files.items[i];
        Buffer text = {0};
        ok = text_read(context, path, &text) &&
             asm_read_symbol_file(context, path, buffer_text(&text), &symbols);
        buffer_free(&text);
    }
    Image *firmware = ok && symbols.count > 0 ? load_firmware_symbols(context) : NULL;
    for (size_t i = 0; ok && i < images->count; i++) {
        add_symbols(images->items[i], &symbols, firmware);
    }
    image_free(firmware);
    symbols_free(&symbols);
    return ok;
}
