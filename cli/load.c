#include "cli/load.h"

#include "cli/progress.h"
#include "cli/snapshot.h"
#include "common/file.h"
#include "firmware/firmware.h"
#include "pack/format.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

const Option assembly_options[] = {
    {"include", 'I', "DIR", .help = "look here too for included files"},
    {"define", 'D', "NAME[=VALUE]", .help = "define a symbol, as 1 if no value is given"},
    {"dialect", 0, "zilog|devpac|intel", .help = "how the assembly is written", .one_of = true},
    {0},
};

const Option basic_options[] = {
    {"with", 0, "CODE", .help = "carry this machine code with the BASIC program"},
    {"autorun", .help = "make BASIC start itself under the Monitor's LOG"},
    {"crunch", .help = "drop BASIC's remarks and spaces, and join lines"},
    {0},
};

const Option input_options[] = {
    {"load", 0, "ADDRESS", .help = "where the bytes load", .highest = 0xFFFF},
    {"go", 0, "ADDRESS", .help = "where the program starts", .highest = 0xFFFF},
    {"file", 0, "NAME", .help = "take only this file of a tape, by name or by number from 1"},
    {"keep-bad", .help = "take all that could be read of a damaged file"},
    {0},
};

static char *refuse_format(const char *name) {
    return format_named(name) ? NULL : format_names();
}

const Option output_options[] = {
    {"output", 'o', "OUT", .help = "the file to write; its extension gives the format"},
    {"format", 0, "NAME", .help = "the output's format, whatever its extension",
     .refuse = refuse_format},
    {"name", 0, "NAME", .help = "the name on tape, up to five characters"},
    {"type", 0, "BYTE", .help = "the file type on tape", .highest = 0xFF},
    {"baud", 0, "300|1200", .help = "the rate of audio; 1200 by default", .one_of = true},
    {0},
};

static const char **all_values(const Arguments *arguments, const char *name, size_t *count) {
    const char **values = allocate(arguments->options.count + 1, sizeof *values);
    size_t cursor = 0;
    for (*count = 0; (values[*count] = option_next(arguments, name, &cursor));) {
        ++*count;
    }
    return values;
}

// Where a source with no ORG begins.
static uint16_t default_origin(const Arguments *arguments) {
    const char *format = option_text(arguments, "format");
    const char *output = option_text(arguments, "output");
    const bool is_for_cpm =
        format ? strcasecmp(format, "com") == 0 : output && path_has_extension(output, "com");
    return (uint16_t)option_number(arguments, "load", is_for_cpm ? CPM_START : 0);
}

AsmOptions asm_options_from(const Arguments *arguments) {
    AsmOptions options = {.standard_include = (const char *)firmware_include.bytes,
                          .origin = default_origin(arguments)};
    options.include_folders = all_values(arguments, "include", &options.include_folder_count);
    options.definitions = all_values(arguments, "define", &options.definition_count);
    const char *dialect = option_text(arguments, "dialect");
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

PackOptions pack_options_from(const Arguments *arguments) {
    return (PackOptions){.format = option_text(arguments, "format"),
                         .output = option_text(arguments, "output"),
                         .file = option_text(arguments, "file"),
                         .has_load = option_given(arguments, "load"),
                         .load = (uint16_t)option_number(arguments, "load", 0),
                         .baud = (uint16_t)option_number(arguments, "baud", 1200),
                         .keep_bad = option_given(arguments, "keep-bad"),
                         .progress = terminal_progress()};
}

bool is_basic_text(const char *path, const Buffer *text) {
    static const char *const assembly_extensions[] = {"asm", "z80", "s", "mac", "inc"};
    for (size_t i = 0; i < COUNT_OF(assembly_extensions); i++) {
        if (path_has_extension(path, assembly_extensions[i])) {
            return false;
        }
    }
    return path_has_extension(path, "bas") || basic_is_source(text);
}

static Image *assemble_source(Context *context, const Arguments *arguments, const char *path,
                              const Buffer *text) {
    AsmOptions options = asm_options_from(arguments);
    Image *image = assemble_text(context, path, text, &options);
    free_asm_options(&options);
    if (image && image_extent(image).end == 0) {
        emit_error(context, in_file(path), "the source has no instructions or data");
        image_free(image);
        return NULL;
    }
    return image;
}

Image *load_code(Context *context, const Arguments *arguments, const char *path) {
    const PackOptions options = {.has_load = option_given(arguments, "load"),
                                 .load = (uint16_t)option_number(arguments, "load", 0)};
    ImageList images = {0};
    Buffer text = {0};
    Image *code = NULL;
    const PackResult result = pack_read(context, path, &options, &images, &text);
    if (result == PACK_TEXT) {
        code = assemble_source(context, arguments, path, &text);
    } else if (result == PACK_READ && images.count == 1 && images.items[0]->kind == IMAGE_CODE) {
        code = images.items[--images.count];
    } else if (result == PACK_READ) {
        emit_error(context, in_file(path), "one file of machine code is needed here");
    }
    image_list_free(&images);
    buffer_free(&text);
    return code;
}

// Builds BASIC from `text`, or if that is NULL from `stored`. `*code_path` is machine code for it
// to carry, and becomes NULL.
static Image *build_basic(Context *context, const Arguments *arguments, const char *path,
                          const Buffer *text, const Image *stored, const char **code_path) {
    Image *code = *code_path ? load_code(context, arguments, *code_path) : NULL;
    if (*code_path && !code) {
        return NULL;
    }
    *code_path = NULL;
    AsmOptions assembly = asm_options_from(arguments);
    const BasicOptions options = {.include_folders = assembly.include_folders,
                                  .include_folder_count = assembly.include_folder_count,
                                  .autorun = option_given(arguments, "autorun"),
                                  .crunch = option_given(arguments, "crunch"),
                                  .code = code,
                                  .ram_size = (uint32_t)option_number(arguments, "ram", 0) * 1024};
    Image *image = text ? basic_compile(context, path, text, &options)
                        : basic_recompile(context, stored, &options);
    free_asm_options(&assembly);
    image_free(code);
    return image;
}

static bool build_source(Context *context, const Arguments *arguments, const char *path,
                         const Buffer *text, const char **code_path, ImageList *images) {
    Image *image = is_basic_text(path, text)
                       ? build_basic(context, arguments, path, text, NULL, code_path)
                       : assemble_source(context, arguments, path, text);
    if (image) {
        LIST_APPEND(images, image);
    }
    return image != NULL;
}

static bool rebuild_stored(Context *context, const Arguments *arguments, const char **code_path,
                           ImageList *files, size_t first) {
    for (size_t i = first; i < files->count; i++) {
        Image *stored = files->items[i];
        if (stored->kind == IMAGE_BASIC && (*code_path || option_given(arguments, "autorun") ||
                                            option_given(arguments, "crunch"))) {
            Image *image = build_basic(context, arguments, stored->origin, NULL, stored, code_path);
            if (!image) {
                return false;
            }
            files->items[i] = image;
            image_free(stored);
        }
    }
    return true;
}

void apply_go_option(const Arguments *arguments, ImageList *files, size_t first) {
    for (size_t i = first; i < files->count && option_given(arguments, "go"); i++) {
        files->items[i]->has_entry = true;
        files->items[i]->entry = (uint16_t)option_number(arguments, "go", 0);
    }
}

bool load_source(Context *context, const Arguments *arguments, const char *path, const Buffer *text,
                 ImageList *images) {
    const char *code_path = option_text(arguments, "with");
    const size_t first = images->count;
    const bool ok = build_source(context, arguments, path, text, &code_path, images);
    apply_go_option(arguments, images, first);
    return ok;
}

bool adapt_stored(Context *context, const Arguments *arguments, ImageList *images, size_t first) {
    const char *code_path = option_text(arguments, "with");
    const bool ok = rebuild_stored(context, arguments, &code_path, images, first);
    apply_go_option(arguments, images, first);
    return ok;
}

static bool load_files(Context *context, const Arguments *arguments, const char *path,
                       const char **code_path, ImageList *files) {
    const PackOptions options = pack_options_from(arguments);
    Buffer text = {0};
    const PackResult result = pack_read(context, path, &options, files, &text);
    const bool ok =
        result == PACK_TEXT
            ? build_source(context, arguments, path, &text, code_path, files)
            : result == PACK_READ && rebuild_stored(context, arguments, code_path, files, 0);
    buffer_free(&text);
    apply_go_option(arguments, files, 0);
    return ok;
}

// Moves the first `count` of `files` to the end of `images`, and frees the rest.
static void take_files(ImageList *images, ImageList *files, size_t count) {
    for (size_t i = 0; i < files->count && i < count; i++) {
        LIST_APPEND(images, files->items[i]);
        files->items[i] = NULL;
    }
    image_list_free(files);
}

bool load_input(Context *context, const Arguments *arguments, const char *path, ImageList *images) {
    const char *code_path = option_text(arguments, "with");
    ImageList files = {0};
    const bool ok = load_files(context, arguments, path, &code_path, &files);
    take_files(images, &files, ok ? files.count : 0);
    return ok;
}

bool load_operands(Context *context, const Arguments *arguments, ImageList *images) {
    for (size_t i = 0; i < arguments->operand_count; i++) {
        if (!load_input(context, arguments, arguments->operands[i], images)) {
            return false;
        }
    }
    return true;
}

bool load_program(Context *context, const Arguments *arguments, ImageList *images) {
    const char *code_path = option_text(arguments, "with");
    char *const *paths = arguments->operands;
    size_t count = arguments->operand_count;
    if (!code_path && count == 2 &&
        path_has_extension(paths[0], "bas") != path_has_extension(paths[1], "bas")) {
        const bool basic_first = path_has_extension(paths[0], "bas");
        code_path = paths[basic_first];
        paths += !basic_first;
        count = 1;
    }
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++) {
        ImageList files = {0};
        ok = load_files(context, arguments, paths[i], &code_path, &files);
        if (ok && files.count > 1) {
            report_remark(context, in_file(paths[i]),
                          "taking the first of its %zu files; --file picks another", files.count);
        }
        take_files(images, &files, ok);
    }
    // No BASIC source took the code, so it loads where it stands.
    Image *code = ok && code_path ? load_code(context, arguments, code_path) : NULL;
    if (code) {
        LIST_APPEND(images, code);
    }
    return ok && (code || !code_path);
}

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
