#include "cli/program_options.h"
#include "load/describe.h"

#include <stdio.h>

static const Option info_options[] = {
    {OPTION_PLOT, 0, "PNG",
     .help = "draw a recording's level, speed and confidence, and its blocks", .writes = "png"},
    {0},
};

static ExitStatus run(Context *context, const Arguments *arguments) {
    LoadRequest request = options_to_request(arguments);
    LoadDescription description;
    bool ok = load_describe(context, &request, option_text(arguments, OPTION_PLOT), &description);
    fputs(buffer_text(&description.text), stdout);
    fflush(stdout);
    ok = ok && (request.keep_bad || load_check_undamaged(context, &description));
    load_description_free(&description);
    load_request_free(&request);
    return ok ? EXIT_DONE : EXIT_FAILED;
}

const Command info_command = {
    .name = "info",
    .usage = "FILE...",
    .summary = "show what a file holds, and every bad block",
    .description =
        "Lists each file of a tape or a recording with its header, and each bad or\n"
        "repaired block with its time. Several takes are shown as they would merge. For\n"
        "a snapshot it shows the registers, and BASIC's variables and arrays. For a disk\n"
        "it shows the files, the free space, and each bad sector or directory entry.\n"
        "The exit status is 1 if anything is bad.\n",
    .examples = "sorc info game.tape\n"
                "sorc info old.wav --plot old.png\n",
    .options = {info_options, input_options, assembly_options},
    .fewest_operands = 1,
    .most_operands = TAPE_FILE_LIMIT,
    .run = run,
};
