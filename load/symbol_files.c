#include "load/symbol_files.h"

#include "common/files/path.h"
#include "common/text/text.h"
#include "load/builder.h"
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

// A list of EQUs may be named .asm too.
static bool is_program_source(const char *path, const Buffer *text) {
    SymbolList symbols = {0};
    const bool is_source = (path_has_extension(path, "asm") || path_has_extension(path, "z80")) &&
                           !asm_read_symbol_file(&(Context){0}, path, buffer_text(text), &symbols);
    symbols_free(&symbols);
    return is_source;
}

// Gives the program the names and the lines of its source, if that still makes the same bytes.
static bool take_source(Context *context, const LoadRequest *request, const char *path,
                        const Buffer *text, Image *program) {
    AsmOptions options = load_asm_options(request);
    Image *built = asm_assemble_text(context, path, text, &options);
    bool ok = built != NULL;
    needs_meet(request->met, NEED_ASSEMBLY);
    for (uint32_t at = 0; ok && at < ADDRESS_SPACE; at++) {
        ok = !image_has(built, (uint16_t)at) || built->memory[at] == program->memory[at] ||
             report_error(context, in_file(path),
                          "this is not the source of %s: they differ at %04X", program->origin, at);
    }
    if (ok) {
        for (size_t i = 0; i < built->symbols.count; i++) {
            const Symbol *symbol = &built->symbols.items[i];
            symbols_add(&program->symbols, symbol->name, symbol->value, symbol->kind);
        }
        program->map = source_map_copy(&built->map);
    }
    image_free(built);
    return ok;
}

bool load_symbol_files(Context *context, const LoadRequest *request, ImageList *images) {
    SymbolList symbols = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < request->symbol_files.count; i++) {
        const char *path = request->symbol_files.items[i];
        Buffer text = {0};
        Image *program = images->count ? images->items[0] : NULL;
        ok = text_read(context, path, &text) &&
             (program && !program->map.files.count && is_program_source(path, &text)
                  ? take_source(context, request, path, &text, program)
                  : asm_read_symbol_file(context, path, buffer_text(&text), &symbols));
        if (!ok && !program && is_program_source(path, &text)) {
            report_remark(context, in_file(path),
                          "a source gives its names only to a program's own file; for one on a "
                          "disk, give --file NAME");
        }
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
