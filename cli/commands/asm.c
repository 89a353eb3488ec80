#include "asm/exports.h"
#include "cli/heap.h"
#include "cli/load.h"
#include "cli/save.h"
#include "common/file.h"
#include "common/output.h"
#include "pack/program.h"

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
    {"listing", 'l', "FILE", .help = "write addresses, bytes, T-states and a cross-reference"},
    {"sym", 0, "FILE", .help = "write every symbol, as EQU lines"},
    {"make", 'M', "D|MD|P", .help = "as -MD: write make's dependencies beside OUT, as a .d file",
     .one_of = true},
    {"deps", 0, "FILE", .help = "write make's dependencies to this file"},
    {0},
};

static const Option placing_options[] = {
    {"load", 0, "ADDRESS", .help = "where the bytes load, and the origin of a source with no ORG",
     .highest = 0xFFFF},
    {"go", 0, "ADDRESS", .help = "where the program starts", .highest = 0xFFFF},
    {0},
};

static char *dependency_path(const Arguments *arguments, const char *output) {
    if (option_given(arguments, "deps")) {
        return copy_string(option_text(arguments, "deps"));
    }
    const size_t extension_length = strlen(path_extension(output));
    const int stem_length = (int)(strlen(output) - extension_length - (extension_length > 0));
    return option_given(arguments, "make") ? format_string("%.*s.d", stem_length, output) : NULL;
}

static bool is_same_entry(const char *left, const char *right) {
    struct stat left_status;
    struct stat right_status;
    return stat(left, &left_status) == 0 && stat(right, &right_status) == 0 &&
           left_status.st_dev == right_status.st_dev && left_status.st_ino == right_status.st_ino &&
           !S_ISCHR(left_status.st_mode) && !S_ISFIFO(left_status.st_mode);
}

static bool would_replace(const char *left, const char *right) {
    if (file_exists(left) || strcmp(left, "-") == 0) {
        return is_same_entry(left, right);
    }
    char *left_folder = path_beside(left, ".");
    char *right_folder = path_beside(right, ".");
    const bool is_same =
        strcmp(path_name(left), path_name(right)) == 0 && is_same_entry(left_folder, right_folder);
    free(left_folder);
    free(right_folder);
    return is_same;
}

static bool are_distinct(Context *context, const char *output, const Report *reports) {
    for (size_t i = 0; i < REPORT_COUNT; i++) {
        for (size_t j = 0; reports[i].path && j <= i; j++) {
            const char *other = j == i ? output : reports[j].path;
            if (other && would_replace(reports[i].path, other)) {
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
    ok = ok && (!option_given(arguments, "output") || save_output(context, arguments, images));
    for (Report *report = reports; report < reports + REPORT_COUNT; report++) {
        if (report->is_open && ok) {
            ok = output_commit(&report->output);
        } else if (report->is_open) {
            output_abandon(&report->output);
        }
    }
    return ok;
}

static bool place(Context *context, const Arguments *arguments, ImageList *images) {
    Image *image = images->items[0];
    if (image_extent(image).end == 0) {
        return !option_given(arguments, "output") ||
               report_error(context, in_file(image->origin),
                            "the source has no instructions or data");
    }
    const bool ok = !option_given(arguments, "load") ||
                    program_move(context, image, (uint16_t)option_number(arguments, "load", 0));
    apply_go_option(arguments, images, 0);
    return ok;
}

static bool assemble_and_save(Context *context, const Arguments *arguments, Report *reports) {
    const char *source = arguments->operands[0];
    const char *output = option_text(arguments, "output");
    struct stat status;
    if (stat(source, &status) == 0 && status.st_size > LARGE_SOURCE_SIZE) {
        prefer_huge_pages();
    }
    AsmOptions options = asm_options_from(arguments);
    options.listing = reports[LISTING].path ? &reports[LISTING].text : NULL;
    Image *image = assemble_file(context, source, &options);
    free_asm_options(&options);
    if (!image) {
        return false;
    }
    ImageList images = {0};
    LIST_APPEND(&images, image);
    if (reports[SYMBOLS].path) {
        append_symbol_file(&reports[SYMBOLS].text, &image->symbols);
    }
    if (reports[DEPENDENCIES].path) {
        append_dependencies(&reports[DEPENDENCIES].text, context, output);
    }
    const bool ok =
        place(context, arguments, &images) && save_all(context, arguments, &images, reports);
    image_list_free(&images);
    return ok;
}

static ExitStatus run(Context *context, const Arguments *arguments) {
    const char *output = option_text(arguments, "output");
    Report reports[REPORT_COUNT] = {[LISTING] = {option_text(arguments, "listing")},
                                    [SYMBOLS] = {option_text(arguments, "sym")}};
    if (!output && ((!reports[LISTING].path && !reports[SYMBOLS].path) ||
                    option_given(arguments, "make") || option_given(arguments, "deps"))) {
        return usage_error(context, arguments, "give the output with -o");
    }
    char *dependencies = output ? dependency_path(arguments, output) : NULL;
    reports[DEPENDENCIES].path = dependencies;
    const bool ok =
        are_distinct(context, output, reports) && assemble_and_save(context, arguments, reports);
    for (size_t i = 0; i < REPORT_COUNT; i++) {
        buffer_free(&reports[i].text);
    }
    free(dependencies);
    return ok ? EXIT_DONE : EXIT_FAILED;
}

const Command asm_command = {
    .name = "asm",
    .usage = "SRC -o OUT",
    .summary = "assemble Z80 or 8080 source",
    .description =
        "Assembles SRC and writes the program in the format that OUT's extension names.\n"
        "It starts at END's operand, or else at its first instruction.\n"
        "INCLUDE \"sorcerer.inc\" names the Monitor's routines and the machine's ports.\n",
    .examples = "sorc asm game.asm -o game.tape\n"
                "sorc asm game.asm -o game.wav -D LIVES=5 -l game.lst -MD\n"
                "sorc asm old.asm --dialect intel -o old.com\n",
    .options = {output_options, assembly_options, report_options, placing_options},
    .fewest_operands = 1,
    .most_operands = 1,
    .run = run,
};
