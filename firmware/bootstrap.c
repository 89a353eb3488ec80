// bootstrap SOURCE ROM SYMBOLS: the bare assembler that builds the firmware, since sorc itself
// embeds it. The file of symbols is for tests and for debugging.
#include "common/diagnostics/diagnostic_text.h"
#include "common/files/output.h"
#include "firmware/placing.h"
#include "firmware/relocation.h"

#include <stdio.h>

// The ROM is written last, since it is what make goes by.
static bool save(Context *context, const Image *image, const char *rom, const char *symbol_file) {
    const Segment extent = image_extent(image);
    Buffer symbols = {0};
    asm_append_symbol_file(&symbols, &image->symbols);
    const bool ok =
        output_save(context, symbol_file, symbols.bytes, symbols.length) &&
        output_save(context, rom, image->memory + extent.start, extent.end - extent.start);
    buffer_free(&symbols);
    return ok;
}

int main(int argc, char **argv) {
    if (argc != 4) {
        fputs("usage: bootstrap SOURCE ROM SYMBOLS\n", stderr);
        return 2;
    }
    Context context = {.sink = sink_into_stream(stderr)};
    const AsmOptions options = {.include_folders = (const char *const[]){"sdk"},
                                .include_folder_count = 1};
    Image *image = assemble_and_place(&context, argv[1], options);
    const bool ok = image && add_relocation_map(&context, argv[1], options, image) &&
                    save(&context, image, argv[2], argv[3]);
    image_free(image);
    context_free(&context);
    return ok ? 0 : 1;
}
