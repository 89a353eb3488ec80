#include "cli/program_options.h"

#include "cli/progress.h"
#include "common/file.h"
#include "firmware/firmware.h"
#include "pack/format.h"

#include <stdlib.h>
#include <strings.h>

const Option assembly_options[] = {
    {OPTION_INCLUDE, 'I', "DIR", .help = "look here too for included files"},
    {OPTION_DEFINE, 'D', "NAME[=VALUE]", .help = "define a symbol, as 1 if no value is given"},
    {OPTION_DIALECT, 0, "zilog|devpac|intel", .help = "how the assembly is written",
     .one_of = true},
    {0},
};

const Option basic_options[] = {
    {OPTION_WITH, 0, "CODE", .help = "carry this machine code with the BASIC program"},
    {OPTION_AUTORUN, .help = "make BASIC start itself under the Monitor's LOG"},
    {OPTION_CRUNCH, .help = "drop BASIC's remarks and spaces, and join lines"},
    {0},
};

const Option input_options[] = {
    {OPTION_LOAD, 0, "ADDRESS", .help = "where the bytes load", .highest = 0xFFFF},
    {OPTION_GO, 0, "ADDRESS", .help = "where the program starts", .highest = 0xFFFF},
    {OPTION_FILE, 0, "NAME", .help = "take only this file of a tape, by name or by number from 1"},
    {OPTION_KEEP_BAD, .help = "take all that could be read of a damaged file"},
    {0},
};

static char *refuse_format(const char *name) {
    return format_named(name) ? NULL : format_names();
}

const Option output_options[] = {
    {OPTION_OUTPUT, 'o', "OUT", .help = "the file to write; its extension gives the format"},
    {OPTION_FORMAT, 0, "NAME", .help = "the output's format, whatever its extension",
     .refuse = refuse_format},
    {OPTION_NAME, 0, "NAME", .help = "the name on tape, up to five characters; {$8A} is any code"},
    {OPTION_TYPE, 0, "BYTE", .help = "the file type on tape", .highest = 0xFF},
    {OPTION_BAUD, 0, "300|1200", .help = "the rate of audio; 1200 by default", .one_of = true},
    {0},
};

static const char **all_values(const Arguments *arguments, OptionId id, size_t *count) {
    const char **values = allocate(arguments->options.count + 1, sizeof *values);
    size_t cursor = 0;
    for (*count = 0; (values[*count] = option_next(arguments, id, &cursor));) {
        ++*count;
    }
    return values;
}

// Where a source with no ORG begins.
static uint16_t default_origin(const Arguments *arguments) {
    const char *format = option_text(arguments, OPTION_FORMAT);
    const char *output = option_text(arguments, OPTION_OUTPUT);
    const bool is_for_cpm =
        format ? strcasecmp(format, "com") == 0 : output && path_has_extension(output, "com");
    return (uint16_t)option_number(arguments, OPTION_LOAD, is_for_cpm ? CPM_START : 0);
}

AsmOptions asm_options_from(const Arguments *arguments) {
    AsmOptions options = {.standard_include = (const char *)firmware_include.bytes,
                          .origin = default_origin(arguments)};
    options.include_folders = all_values(arguments, OPTION_INCLUDE, &options.include_folder_count);
    options.definitions = all_values(arguments, OPTION_DEFINE, &options.definition_count);
    const char *dialect = option_text(arguments, OPTION_DIALECT);
    if (dialect) {
        options.dialect = strcasecmp(dialect, "devpac") == 0  ? DIALECT_DEVPAC
                          : strcasecmp(dialect, "intel") == 0 ? DIALECT_INTEL
                                                              : DIALECT_ZILOG;
    }
    return options;
}

void free_asm_options(AsmOptions *options) {
    free((void *)options->include_folders);
    free((void *)options->definitions);
    *options = (AsmOptions){0};
}

BasicOptions basic_options_from(const Arguments *arguments, const Image *code) {
    BasicOptions options = {.autorun = option_given(arguments, OPTION_AUTORUN),
                            .crunch = option_given(arguments, OPTION_CRUNCH),
                            .code = code,
                            .ram_size = ram_size_from(arguments)};
    options.include_folders = all_values(arguments, OPTION_INCLUDE, &options.include_folder_count);
    return options;
}

void free_basic_options(BasicOptions *options) {
    free((void *)options->include_folders);
    *options = (BasicOptions){0};
}

uint32_t ram_size_from(const Arguments *arguments) {
    return (uint32_t)option_number(arguments, OPTION_RAM, 0) * 1024;
}

PackOptions pack_options_from(const Arguments *arguments) {
    return (PackOptions){.format = option_text(arguments, OPTION_FORMAT),
                         .output = option_text(arguments, OPTION_OUTPUT),
                         .file = option_text(arguments, OPTION_FILE),
                         .has_load = option_given(arguments, OPTION_LOAD),
                         .load = (uint16_t)option_number(arguments, OPTION_LOAD, 0),
                         .baud = (uint16_t)option_number(arguments, OPTION_BAUD, 1200),
                         .keep_bad = option_given(arguments, OPTION_KEEP_BAD),
                         .progress = terminal_progress()};
}
