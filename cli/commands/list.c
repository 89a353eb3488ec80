#include "cli/ignored_options.h"
#include "cli/program_options.h"
#include "common/files/output.h"
#include "load/source_text.h"

static const Option list_options[] = {
    {OPTION_OUTPUT, 'o', "OUT", .help = "write to this file instead of standard output",
     .writes = "text bas entry commands"},
    {OPTION_UNICODE, .help = "show BASIC's standard graphics as their Unicode shapes",
     .needs = NEED_BASIC},
    {0},
};

static ExitStatus run(Context *context, const Arguments *arguments) {
    ImageList images = {0};
    Buffer text = {0};
    LoadRequest request = options_to_request(arguments);
    if (load_program(context, &request, &images)) {
        load_append_source_text(context, &text, images.items[0],
                                option_given(arguments, OPTION_UNICODE));
        const char *path = option_text(arguments, OPTION_OUTPUT);
        const bool is_basic = images.items[0]->kind == IMAGE_BASIC;
        needs_meet(request.met, NEEDS_OF_ENTRY | (is_basic ? NEED_BASIC : NEED_STARTABLE));
        if (options_check_ignored(context, arguments)) {
            output_save(context, path ? path : "-", text.bytes, text.length);
        }
    }
    load_request_free(&request);
    buffer_free(&text);
    image_list_free(&images);
    return EXIT_DONE;
}

const Command list_command = {
    .name = "list",
    .usage = "FILE",
    .summary = "turn a stored program back into source",
    .description =
        "Prints BASIC as text, and machine code as assembly. 'sorc basic' or 'sorc asm'\n"
        "turns what it prints back into the same bytes. It also prints the text of a\n"
        "Development Pac tape, a Word Processor file or a BASIC data tape.",
    .examples = "sorc list game.tape > game.bas\n"
                "sorc list --file CHESS side-a.wav -o chess.asm",
    .options = {list_options, input_options, assembly_options},
    .fewest_operands = 1,
    .most_operands = 1,
    .run = run,
};
