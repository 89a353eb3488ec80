#include "asm/assembler.h"
#include "cli/heap.h"
#include "cli/ignored_options.h"
#include "cli/program_options.h"
#include "cli/save.h"
#include "common/files/file.h"
#include "common/files/output.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { LISTING, SYMBOLS, DEPENDENCIES, REPORT_COUNT };
enum { LARGE_SOURCE_SIZE = 32 * 1024 };

// A text file that is written beside the program.
typedef struct {
    const char *path; // NULL if it is not wanted
    Buffer text;
    Output output;
    bool is_open;
} Report;

static const Option report_options[] = {
    {OPTION_LISTING, 'l', "FILE", .help = "write addresses, bytes, T-states and a cross-reference"},
    {OPTION_SYM, 0, "FILE", .help = "write every symbol, as EQU lines"},
    {OPTION_MAKE, 'M', "D|MD|P",
     .help = "as -MD: write make's dependencies beside OUT, as a .d file", .one_of = true,
     .repeats = true},
    {OPTION_DEPS, 0, "FILE", .help = "write make's dependencies to this file"},
    {0},
};

static const Option placing_options[] = {
    {OPTION_LOAD, 0, "ADDRESS",
     .help = "where the bytes load, and the origin of a source with no ORG", .highest = 0xFFFF},
    {OPTION_GO, 0, "ADDRESS", .help = "where the program starts", .highest = 0xFFFF,
     .needs = NEED_OUTPUT | NEEDS_OF_GO},
    {0},
};

static char *dependency_path(const Arguments *arguments, const char *output) {
    if (option_given(arguments, OPTION_DEPS)) {
        return copy_string(option_text(arguments, OPTION_DEPS));
    }
    const size_t extension_length = strlen(path_extension(output));
    const int stem_length = (int)(strlen(output) - extension_length - (extension_length > 0));
    return option_given(arguments, OPTION_MAKE) ? format_string("%.*s.d", stem_length, output)
                                                : NULL;
}

static bool are_distinct(Context *context, const char *output, const Report *reports) {
    for (size_t i = 0; i < REPORT_COUNT; i++) {
        for (size_t j = 0; reports[i].path && j <= i; j++) {
            const char *other = j == i ? output : reports[j].path;
            if (other && outputs_clash(reports[i].path, other)) {
                return report_error(context, in_file(other), "two outputs cannot share one file");
            }
        }
    }
    return true;
}

// No file is put in place until every one has been written.
static bool save_all(Context *context, const Arguments *arguments, ImageList *images,
                     Report *reports) {
    bool ok = true;
    for (Report *report = reports; ok && report < reports + REPORT_COUNT; report++) {
        if (report->path &&
            (ok = report->is_open = output_open(&report->output, context, report->path))) {
            output_write(&report->output, report->text.bytes, report->text.length);
            if (report->output.first_errno) {
                ok = report->is_open = output_commit(&report->output);
            }
        }
    }
    ok = ok && (option_given(arguments, OPTION_OUTPUT) ? save_output(context, arguments, images)
                                                       : options_check_ignored(context, arguments));
    for (Report *report = reports; report < reports + REPORT_COUNT; report++) {
        if (report->is_open && ok) {
            ok = output_commit(&report->output);
        } else if (report->is_open) {
            output_abandon(&report->output);
        }
    }
    return ok;
}

static bool is_large_file(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode) &&
           status.st_size > LARGE_SOURCE_SIZE;
}

static bool assemble_and_save(Context *context, const Arguments *arguments,
                              const LoadRequest *request, Report *reports) {
    const char *output = request->output;
    if (is_large_file(request->paths.items[0])) {
        heap_prefer_huge_pages();
    }
    Image *image =
        load_assembly(context, request, reports[LISTING].path ? &reports[LISTING].text : NULL);
    if (!image) {
        return false;
    }
    ImageList images = {0};
    LIST_APPEND(&images, image);
    if (reports[SYMBOLS].path) {
        asm_append_symbol_file(&reports[SYMBOLS].text, &image->symbols);
    }
    const bool ok = (!reports[DEPENDENCIES].path ||
                     asm_append_dependencies(&reports[DEPENDENCIES].text, context, output)) &&
                    (!output || load_place_code(context, request, image)) &&
                    save_all(context, arguments, &images, reports);
    image_list_free(&images);
    return ok;
}

static ExitStatus run(Context *context, const Arguments *arguments) {
    const char *output = option_text(arguments, OPTION_OUTPUT);
    Report reports[REPORT_COUNT] = {[LISTING] = {option_text(arguments, OPTION_LISTING)},
                                    [SYMBOLS] = {option_text(arguments, OPTION_SYM)}};
    if (!output && ((!reports[LISTING].path && !reports[SYMBOLS].path) ||
                    option_given(arguments, OPTION_MAKE) || option_given(arguments, OPTION_DEPS))) {
        return command_usage_error(context, arguments, "give the output with -o");
    }
    if (output && option_given(arguments, OPTION_MAKE) && !option_given(arguments, OPTION_DEPS) &&
        strcmp(output, "-") == 0) {
        return command_usage_error(context, arguments,
                                   "-MD needs an output file to be named after");
    }
    char *dependencies = output ? dependency_path(arguments, output) : NULL;
    reports[DEPENDENCIES].path = dependencies;
    LoadRequest request = options_to_request(arguments);
    request.omits_symbols = !reports[SYMBOLS].path && !reports[LISTING].path;
    const bool ok = are_distinct(context, output, reports) &&
                    assemble_and_save(context, arguments, &request, reports);
    load_request_free(&request);
    for (size_t i = 0; i < REPORT_COUNT; i++) {
        buffer_free(&reports[i].text);
    }
    free(dependencies);
    return ok ? EXIT_DONE : EXIT_FAILED;
}

const Command asm_command = {
    .name = "asm",
    .usage = "SRC... -o OUT",
    .summary = "assemble Z80 or 8080 source",
    .description =
        "Assembles SRC and writes the program in the format that OUT's extension names.\n"
        "Several sources are the modules of one program, and share what they make PUBLIC.\n"
        "It starts at END's operand, or else at its first instruction.\n"
        "INCLUDE \"sorcerer.inc\" names the Monitor's routines and the machine's ports.\n",
    .examples = "sorc asm game.asm -o game.tape\n"
                "sorc asm game.asm -o game.wav -D LIVES=5 -l game.lst -MD\n"
                "sorc asm old.asm --dialect intel -o old.com\n",
    .options = {output_options, file_type_options, compress_options, assembly_options,
                report_options, placing_options},
    .fewest_operands = 1,
    .most_operands = COMMAND_OPERAND_LIMIT,
    .run = run,
};
