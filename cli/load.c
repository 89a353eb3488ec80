#include "cli/load.h"

#include "common/file.h"
#include "pack/program.h"

bool is_basic_text(const char *path, const Buffer *text) {
    static const char *const assembly_extensions[] = {"asm", "z80", "s", "mac", "inc"};
    for (size_t i = 0; i < COUNT_OF(assembly_extensions); i++) {
        if (path_has_extension(path, assembly_extensions[i])) {
            return false;
        }
    }
    return path_has_extension(path, "bas") || basic_is_source(text);
}

static bool has_bytes(Context *context, const Image *code) {
    return image_extent(code).end > 0 ||
           report_error(context, in_file(code->origin), "the source has no instructions or data");
}

bool place_assembled(Context *context, const Arguments *arguments, Image *code) {
    return has_bytes(context, code) &&
           (!option_given(arguments, OPTION_LOAD) ||
            program_move(context, code, (uint16_t)option_number(arguments, OPTION_LOAD, 0)));
}

static Image *assemble_source(Context *context, const Arguments *arguments, const char *path,
                              const Buffer *text) {
    AsmOptions options = asm_options_from(arguments);
    Image *image = assemble_text(context, path, text, &options);
    free_asm_options(&options);
    return image;
}

Image *load_code(Context *context, const Arguments *arguments, const char *path) {
    const PackOptions options = {.has_load = option_given(arguments, OPTION_LOAD),
                                 .load = (uint16_t)option_number(arguments, OPTION_LOAD, 0)};
    ImageList images = {0};
    Buffer text = {0};
    Image *code = NULL;
    const PackResult result = pack_read(context, path, &options, &images, &text);
    if (result == PACK_TEXT && !path_has_extension(path, "bas")) {
        code = assemble_source(context, arguments, path, &text);
    } else if (result == PACK_READ && images.count == 1 && images.items[0]->kind == IMAGE_CODE) {
        code = images.items[--images.count];
    } else if (result != PACK_FAILED) {
        emit_error(context, in_file(path), "one file of machine code is needed here");
    }
    if (code && result == PACK_TEXT && !has_bytes(context, code)) {
        image_free(code);
        code = NULL;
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
    BasicOptions options = basic_options_from(arguments, code);
    Image *image = text ? basic_compile(context, path, text, &options)
                        : basic_recompile(context, stored, &options);
    free_basic_options(&options);
    image_free(code);
    return image;
}

static bool build_source(Context *context, const Arguments *arguments, const char *path,
                         const Buffer *text, const char **code_path, ImageList *images) {
    Image *image = is_basic_text(path, text)
                       ? build_basic(context, arguments, path, text, NULL, code_path)
                       : assemble_source(context, arguments, path, text);
    if (!image || (image->kind != IMAGE_BASIC && !place_assembled(context, arguments, image))) {
        image_free(image);
        return false;
    }
    LIST_APPEND(images, image);
    return true;
}

static bool rebuild_stored(Context *context, const Arguments *arguments, const char **code_path,
                           ImageList *files, size_t first) {
    for (size_t i = first; i < files->count; i++) {
        Image *stored = files->items[i];
        if (stored->kind == IMAGE_BASIC && (*code_path || option_given(arguments, OPTION_AUTORUN) ||
                                            option_given(arguments, OPTION_CRUNCH))) {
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
    for (size_t i = first; i < files->count && option_given(arguments, OPTION_GO); i++) {
        files->items[i]->has_entry = true;
        files->items[i]->entry = (uint16_t)option_number(arguments, OPTION_GO, 0);
    }
}

bool load_source(Context *context, const Arguments *arguments, const char *path, const Buffer *text,
                 ImageList *images) {
    const char *code_path = option_text(arguments, OPTION_WITH);
    const size_t first = images->count;
    const bool ok = build_source(context, arguments, path, text, &code_path, images);
    apply_go_option(arguments, images, first);
    return ok;
}

bool adapt_stored(Context *context, const Arguments *arguments, ImageList *images, size_t first) {
    const char *code_path = option_text(arguments, OPTION_WITH);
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

bool load_program(Context *context, const Arguments *arguments, ImageList *images) {
    const char *code_path = option_text(arguments, OPTION_WITH);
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
