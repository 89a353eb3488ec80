// bootstrap SOURCE ROM: the bare assembler that builds the firmware, since sorc itself embeds it.
#include "asm/assembler.h"
#include "common/diagnostics/diagnostic_text.h"
#include "common/files/output.h"

#include <stdio.h>

int main(int argc, char **argv) {
    if (argc != 3) {
        fputs("usage: bootstrap SOURCE ROM\n", stderr);
        return 2;
    }
    Context context = {.sink = sink_into_stream(stderr)};
    const AsmOptions options = {.include_folders = (const char *const[]){"sdk"},
                                .include_folder_count = 1};
    Image *image = asm_assemble_file(&context, argv[1], &options);
    const Segment extent = image ? image_extent(image) : (Segment){0};
    const bool ok = image && output_save(&context, argv[2], image->memory + extent.start,
                                         extent.end - extent.start);
    image_free(image);
    context_free(&context);
    return ok ? 0 : 1;
}
