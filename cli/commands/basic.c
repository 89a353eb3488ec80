#include "basic/list.h"
#include "cli/program_options.h"
#include "cli/save.h"

#include <stdio.h>

enum { USUAL_LINE_STEP = 10 };

static const Option options[] = {
    {OPTION_CHECK, .help = "fail on bad syntax, a jump to no line, or a wrong type"},
    {OPTION_RENUMBER, .help = "number the lines 10, 20, 30, and follow every jump"},
    {OPTION_FIRST, 0, "N", .help = "renumber from this line", .highest = BASIC_LAST_LINE},
    {OPTION_STEP, 0, "N", .help = "renumber in these steps", .lowest = 1,
     .highest = BASIC_LAST_LINE},
    {OPTION_LIST, .help = "print the result as numbered text"},
    {OPTION_UNICODE, .help = "with --list, show the standard graphics as their Unicode shapes",
     .goes_with = OPTION_LIST},
    {OPTION_XREF, .help = "print where each variable and each line is used"},
    {OPTION_RAM, 0, "8|16|32|48", .help = "the KB that it must fit; 32 by default", .one_of = true},
    {0},
};

static LoadRequest request_from(const Arguments *arguments, Buffer *cross_reference) {
    const bool renumbers = option_given(arguments, OPTION_RENUMBER) ||
                           option_given(arguments, OPTION_FIRST) ||
                           option_given(arguments, OPTION_STEP);
    const int64_t step = option_number(arguments, OPTION_STEP, USUAL_LINE_STEP);
    LoadRequest request = options_to_request(arguments);
    request.check = option_given(arguments, OPTION_CHECK);
    request.renumber_first = (uint16_t)option_number(arguments, OPTION_FIRST, step);
    request.renumber_step = (uint16_t)(renumbers ? step : 0);
    request.cross_reference = option_given(arguments, OPTION_XREF) ? cross_reference : NULL;
    return request;
}

static void print_listings(const ImageList *files, bool unicode) {
    Buffer text = {0};
    for (size_t i = 0; i < files->count; i++) {
        if (files->items[i]->kind == IMAGE_BASIC) {
            basic_list(&text, files->items[i], &(BasicListOptions){.unicode = unicode});
        }
    }
    fputs(buffer_text(&text), stdout);
    buffer_free(&text);
}

static ExitStatus run(Context *context, const Arguments *arguments) {
    const bool writes = option_given(arguments, OPTION_OUTPUT);
    if (!writes && !option_given(arguments, OPTION_CHECK) &&
        !option_given(arguments, OPTION_LIST) && !option_given(arguments, OPTION_XREF)) {
        return command_usage_error(context, arguments, "give -o OUT, or --check, --list or --xref");
    }
    Buffer cross_reference = {0};
    ImageList files = {0};
    LoadRequest request = request_from(arguments, &cross_reference);
    bool ok = load_basic(context, &request, &files);
    if (ok && option_given(arguments, OPTION_LIST)) {
        needs_meet(request.met, NEEDS_OF_ENTRY);
        print_listings(&files, option_given(arguments, OPTION_UNICODE));
    }
    fputs(buffer_text(&cross_reference), stdout);
    // A listing that was lost fails the command, which must then leave its old output alone.
    ok = ok && fflush(stdout) == 0 && !ferror(stdout) &&
         (!writes || save_output(context, arguments, &files));
    load_request_free(&request);
    buffer_free(&cross_reference);
    image_list_free(&files);
    return ok ? EXIT_DONE : EXIT_FAILED;
}

const Command basic_command = {
    .name = "basic",
    .usage = "SRC -o OUT",
    .summary = "tokenize, check, renumber or crunch BASIC",
    .description = "Turns BASIC source, with or without line numbers, into the program that the\n"
                   "Sorcerer stores. SRC may also be a tape, or any other file that holds BASIC.\n"
                   "\n"
                   "The checker always runs. With --check its errors fail the command; otherwise\n"
                   "they are warnings, and the output is still written.",
    .examples = "sorc basic game.bas -o game.tape\n"
                "sorc basic game.bas --check\n"
                "sorc basic game.bas --with sprites.asm -o game.wav\n"
                "sorc basic old.tape --renumber --crunch --autorun -o new.tape\n",
    .options = {options, basic_options, output_options, file_type_options, input_options,
                assembly_options},
    .fewest_operands = 1,
    .most_operands = 1,
    .run = run,
};
