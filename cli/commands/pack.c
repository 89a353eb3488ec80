#include "cli/disk_files.h"
#include "cli/machine_setup.h"
#include "cli/page.h"
#include "cli/program_options.h"
#include "cli/save.h"
#include "load/disk/make.h"
#include "pack/tape/takes.h"

#define PACK_USAGE "IN... -o OUT"

static const Option pack_options[] = {
    {OPTION_TYPE, 0, "BYTE|TEXT", .help = "the file type on tape; for a web page, keys to type",
     .needs = NEED_OUTPUT | NEED_ROOM_FOR_TYPE},
    {OPTION_WRITE_DISKS, .help = "let the output replace the disk that files are added to",
     .needs = NEED_DISK},
    {0},
};

static ExitStatus run(Context *context, const Arguments *arguments) {
    if (!arguments->operand_count && !(output_is_page(arguments) && page_subject(arguments))) {
        return command_usage_error(context, arguments, "usage: sorc pack " PACK_USAGE);
    }
    if (!option_given(arguments, OPTION_OUTPUT)) {
        return command_usage_error(context, arguments, "name the output with -o");
    }
    if (output_is_page(arguments)) {
        return pack_page(context, arguments);
    }
    if (!option_check_values(context, arguments, file_type_options)) {
        return EXIT_USAGE;
    }
    LoadRequest request = options_to_request(arguments);
    ImageList images = {0};
    const bool ok = load_output_is_disk(&request)
                        ? save_disk(context, arguments, &request, NULL)
                        : extract_if_disk(context, arguments, &request) ||
                              (load_every_file(context, &request, &images) &&
                               save_output(context, arguments, &images));
    image_list_free(&images);
    load_request_free(&request);
    return ok ? EXIT_DONE : EXIT_FAILED;
}

const Command pack_command = {
    .name = "pack",
    .usage = PACK_USAGE,
    .summary = "convert between formats, and recover recordings of tapes",
    .description =
        "Converts any inputs, sources and recordings too, to any output, and says what\n"
        "that drops. Several inputs to a tape make several files; several takes of one\n"
        "tape merge into the best copy. A bad block gives no output unless --keep-bad\n"
        "is given. An output that ends in / is a folder, and gets each file by its name.\n"
        "\n"
        "The extension gives the format: tape, wav, flac, ogg, mp3, bin, rom, com, bas,\n"
        "snp, hex, ent (a Monitor entry script), txt or wpf. --format takes those, and\n"
        "z80bin, chips, pt (Processor Technology), batch, commands, array, and for the\n"
        "cartridges' tapes devpac, devpac-object and wp.\n"
        "\n"
        "A dsk, vgi or img output is a disk that boots CP/M. A source becomes NAME.COM\n"
        "on it, and other files and folders' files are stored as they are. They are\n"
        "added to the first disk among the inputs, if there is one.\n"
        "\n"
        "An html output is one web page that plays whatever 'sorc run' would, and has a\n"
        "link that saves the tape. With --disk, --tape or --pac, it needs no IN.",
    .examples = "sorc pack old.wav -o old.tape\n"
                "sorc pack take1.flac take2.flac -o best.tape\n"
                "sorc pack game.tape --baud 300 -o game.wav\n"
                "sorc pack game.bin --load 100h --format z80bin -o quick.bin\n"
                "sorc pack side-a.wav -o files/\n"
                "sorc pack game.asm levels.dat --autorun -o game.dsk\n"
                "sorc pack game.asm --joystick -o game.html\n"
                "sorc pack old.dsk -o files/\n",
    .options = {output_options, compress_options, pack_options, input_options, assembly_options,
                link_options, basic_options, firmware_options, page_options},
    .most_operands = TAPE_FILE_LIMIT,
    .run = run,
};
