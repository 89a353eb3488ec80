#include "cli/load.h"
#include "cli/machine_setup.h"
#include "cli/save.h"
#include "common/output.h"
#include "pack/formats/chips.h"
#include "pack/read.h"

#include <stdlib.h>

static bool collect(Context *context, const Arguments *arguments, const PackOptions *options,
                    const Takes *takes, Contents *contents, const char *path, ImageList *images) {
    if (!contents->format) {
        return load_source(context, arguments, path, &contents->text, images);
    }
    const size_t first = images->count;
    return pack_collect(context, options, takes, contents, images) &&
           adapt_stored(context, arguments, images, first);
}

// Every tape is played before any is judged, since one may hold the blocks that another lacks.
static bool read_inputs(Context *context, const Arguments *arguments, const PackOptions *options,
                        ImageList *images) {
    char *const *paths = arguments->operands;
    const size_t count = arguments->operand_count;
    if (!options->has_load && chips_are_a_set(paths, count)) {
        LIST_APPEND(images, chips_read(context, paths));
        return images->items[0] != NULL;
    }
    Takes takes = {0};
    Contents *contents = allocate(count, sizeof *contents);
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++) {
        ok = pack_open(context, paths[i], options, &takes, &contents[i]);
    }
    ok =
        ok && output_is_allowed(context, options->output) && takes_settle(context, &takes, options);
    for (size_t i = 0; i < count; i++) {
        ok = ok && collect(context, arguments, options, &takes, &contents[i], paths[i], images);
        contents_free(&contents[i]);
    }
    free(contents);
    takes_free(&takes);
    return ok;
}

static ExitStatus run(Context *context, const Arguments *arguments) {
    const PackOptions options = pack_options_from(arguments);
    if (!options.output) {
        return usage_error(context, arguments, "name the output with -o");
    }
    ImageList images = {0};
    const bool ok = read_inputs(context, arguments, &options, &images) &&
                    save_output(context, arguments, &images);
    image_list_free(&images);
    return ok ? EXIT_DONE : EXIT_FAILED;
}

const Command pack_command = {
    .name = "pack",
    .usage = "IN... -o OUT",
    .summary = "convert between formats, and recover recordings of tapes",
    .description =
        "Converts any inputs, sources and recordings too, to any output, and says what\n"
        "that drops. Several inputs to a tape make several files; several takes of one\n"
        "tape merge into the best copy. A bad block gives no output unless --keep-bad\n"
        "is given. An output that ends in / is a folder, and gets each file by its name.\n"
        "\n"
        "The extension gives the format: tape, wav, flac, ogg, mp3, bin, rom, com, bas,\n"
        "snp, hex, or ent (a Monitor entry script). --format takes those, and z80bin,\n"
        "chips, pt (Processor Technology), batch, commands and array.\n",
    .examples = "sorc pack old.wav -o old.tape\n"
                "sorc pack take1.flac take2.flac -o best.tape\n"
                "sorc pack game.tape --baud 300 -o game.wav\n"
                "sorc pack game.bin --load 100h --format z80bin -o quick.bin\n"
                "sorc pack side-a.wav -o files/\n",
    .options = {output_options, input_options, assembly_options, basic_options, firmware_options},
    .fewest_operands = 1,
    .most_operands = TAPE_FILE_LIMIT,
    .run = run,
};
