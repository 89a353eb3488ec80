#include "basic/stored/list.h"
#include "cli/load.h"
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
    {OPTION_UNICODE, .help = "with --list, show the standard graphics as their Unicode shapes"},
    {OPTION_XREF, .help = "print where each variable and each line is used"},
    {OPTION_RAM, 0, "8|16|32|48", .help = "the KB that it must fit; 32 by default", .one_of = true},
    {0},
};

static BasicOptions options_from(const Arguments *arguments, const Image *code, Buffer *printed) {
    const bool renumbers = option_given(arguments, OPTION_RENUMBER) ||
                           option_given(arguments, OPTION_FIRST) ||
                           option_given(arguments, OPTION_STEP);
    const int64_t step = option_number(arguments, OPTION_STEP, USUAL_LINE_STEP);
    BasicOptions basic = basic_options_from(arguments, code);
    basic.check = option_given(arguments, OPTION_CHECK);
    basic.renumber_first = (uint16_t)option_number(arguments, OPTION_FIRST, step);
    basic.renumber_step = (uint16_t)(renumbers ? step : 0);
    basic.cross_reference = option_given(arguments, OPTION_XREF) ? printed : NULL;
    return basic;
}

// The other files of a tape stay as they are.
static bool recompile_files(Context *context, const char *path, const BasicOptions *basic,
                            ImageList *files) {
    size_t count = 0;
    for (size_t i = 0; i < files->count; i++) {
        count += files->items[i]->kind == IMAGE_BASIC;
    }
    if (!count) {
        return report_error(context, in_file(path),
                            "this holds no BASIC program; 'sorc info' says what it does hold");
    }
    if (count > 1 && basic->code) {
        return report_error(context, in_file(path),
                            "this holds %zu BASIC programs; --file picks the one for the code",
                            count);
    }
    bool ok = true;
    for (size_t i = 0; i < files->count; i++) {
        Image *stored = files->items[i];
        if (stored->kind == IMAGE_BASIC) {
            files->items[i] = basic_recompile(context, stored, basic);
            ok &= files->items[i] != NULL;
            image_free(stored);
        }
    }
    return ok;
}

static bool compile_text(Context *context, const char *path, const Buffer *text,
                         const BasicOptions *basic, ImageList *files) {
    if (!is_basic_text(path, text)) {
        return report_error(context, in_file(path),
                            "this does not look like BASIC; if it is, give it a name that ends in "
                            ".bas");
    }
    Image *image = basic_compile(context, path, text, basic);
    if (image) {
        LIST_APPEND(files, image);
    }
    return image;
}

static bool compile_input(Context *context, const Arguments *arguments, const BasicOptions *basic,
                          ImageList *files) {
    const char *path = arguments->operands[0];
    const PackOptions pack = pack_options_from(arguments);
    Buffer text = {0};
    const PackResult result = pack_read(context, path, &pack, files, &text);
    const bool ok = result == PACK_TEXT
                        ? compile_text(context, path, &text, basic, files)
                        : result == PACK_READ && recompile_files(context, path, basic, files);
    buffer_free(&text);
    return ok;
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
        return usage_error(context, arguments, "give -o OUT, or --check, --list or --xref");
    }
    const char *code_path = option_text(arguments, OPTION_WITH);
    Image *code = code_path ? load_code(context, arguments, code_path) : NULL;
    if (code_path && !code) {
        return EXIT_FAILED;
    }
    Buffer cross_reference = {0};
    ImageList files = {0};
    BasicOptions basic = options_from(arguments, code, &cross_reference);
    bool ok = compile_input(context, arguments, &basic, &files);
    if (ok) {
        apply_go_option(arguments, &files, 0);
    }
    if (ok && option_given(arguments, OPTION_LIST)) {
        print_listings(&files, option_given(arguments, OPTION_UNICODE));
    }
    fputs(buffer_text(&cross_reference), stdout);
    // A listing that was lost fails the command, which must then leave its old output alone.
    ok = ok && fflush(stdout) == 0 && !ferror(stdout) &&
         (!writes || save_output(context, arguments, &files));
    free_basic_options(&basic);
    buffer_free(&cross_reference);
    image_list_free(&files);
    image_free(code);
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
    .options = {options, basic_options, output_options, input_options, assembly_options},
    .fewest_operands = 1,
    .most_operands = 1,
    .run = run,
};
