#include "cli/save.h"

#include "cli/program_options.h"
#include "cli/snapshot.h"
#include "pack/format.h"

#include <string.h>

// A snapshot is of a whole machine, so a program must first be booted in one.
static bool boot_if_snapshot(Context *context, const Arguments *arguments,
                             const PackOptions *options, ImageList *images) {
    if (images->count != 1 || !(KIND(images->items[0]->kind) & PROGRAM_KINDS) ||
        format_for_output(options->output, options, IMAGE_CODE) != &snapshot_format) {
        return true;
    }
    Image *program = images->items[0];
    images->items[0] = boot_to_snapshot(context, arguments, program);
    image_free(program);
    return images->items[0] != NULL;
}

bool save_output(Context *context, const Arguments *arguments, ImageList *images) {
    const char *path = option_text(arguments, "output");
    const char *name = option_text(arguments, "name");
    if (name && strlen(name) > TAPE_NAME_LENGTH) {
        report_warning(context, in_file(path), "long-name",
                       "a tape name has five characters, so '%s' becomes '%.5s'", name, name);
    }
    for (size_t i = 0; i < images->count; i++) {
        Image *image = images->items[i];
        if (name) {
            image_set_name(image, name);
        }
        image->type = (uint8_t)option_number(arguments, "type", image->type);
    }
    const PackOptions options = pack_options_from(arguments);
    return context->error_count == 0 && boot_if_snapshot(context, arguments, &options, images) &&
           pack_write(context, path, &options, images);
}
