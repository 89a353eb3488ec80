#include "load/load.h"

#include "common/files/file.h"
#include "common/files/output.h"
#include "common/text/text.h"
#include "load/builder.h"
#include "pack/formats/chips.h"
#include "pack/read.h"

#include <stdlib.h>

static bool load_files(LoadBuilder *builder, const char *path, ImageList *files) {
    const PackOptions options = load_pack_options(builder->request);
    Buffer text = {0};
    const PackResult result = pack_read(builder->context, path, &options, files, &text);
    const bool ok =
        result == PACK_TEXT
            ? load_build_source(builder, path, &text, files)
            : result == PACK_READ && load_rebuild_basic(builder, LOAD_REBUILD_CHANGED, files, 0);
    buffer_free(&text);
    load_set_entries(builder->request, files, 0);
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

bool load_program(Context *context, const LoadRequest *request, ImageList *images) {
    LoadBuilder builder = {context, request, request->with};
    const char *const *paths = request->paths.items;
    size_t count = request->paths.count;
    if (!builder.code_path && count == 2 &&
        path_has_extension(paths[0], "bas") != path_has_extension(paths[1], "bas")) {
        const bool basic_first = path_has_extension(paths[0], "bas");
        builder.code_path = paths[basic_first];
        paths += !basic_first;
        count = 1;
    }
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++) {
        ImageList files = {0};
        ok = load_files(&builder, paths[i], &files);
        if (ok && files.count > 1) {
            report_remark(context, in_file(paths[i]),
                          "taking the first of its %zu files; --file picks another", files.count);
        }
        take_files(images, &files, ok);
    }
    // If no BASIC program took the code, it loads where it stands.
    ok = ok && load_read_code(&builder);
    if (builder.code) {
        LIST_APPEND(images, builder.code);
    }
    return ok;
}

static bool collect(Context *context, const LoadRequest *request, const TapeTakes *takes,
                    PackContents *contents, const char *path, ImageList *images) {
    const PackOptions options = load_pack_options(request);
    LoadBuilder builder = {context, request, request->with};
    const size_t first = images->count;
    const bool ok = contents->format
                        ? pack_collect(context, &options, takes, contents, images) &&
                              load_rebuild_basic(&builder, LOAD_REBUILD_CHANGED, images, first)
                        : load_build_source(&builder, path, &contents->text, images);
    load_set_entries(request, images, first);
    return ok;
}

// Every tape is played before any is judged, since one may hold the blocks that another lacks.
bool load_every_file(Context *context, const LoadRequest *request, ImageList *images) {
    const PackOptions options = load_pack_options(request);
    const char *const *paths = request->paths.items;
    const size_t count = request->paths.count;
    if (!options.has_load && pack_chips_are_a_set((char *const *)paths, count)) {
        Image *joined = pack_chips_read(context, (char *const *)paths);
        if (joined) {
            LIST_APPEND(images, joined);
        }
        return joined != NULL;
    }
    TapeTakes takes = {0};
    PackContents *contents = allocate(count, sizeof *contents);
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++) {
        ok = pack_open(context, paths[i], &options, &takes, &contents[i]);
    }
    // An output that would replace an input is refused before any damage is reported.
    ok = ok && (!request->output || output_is_allowed(context, request->output)) &&
         tape_takes_settle(context, &takes, &options);
    for (size_t i = 0; i < count; i++) {
        ok = ok && collect(context, request, &takes, &contents[i], paths[i], images);
        pack_contents_free(&contents[i]);
    }
    free(contents);
    tape_takes_free(&takes);
    return ok;
}

static bool check_holds_basic(const LoadBuilder *builder, const char *path,
                              const ImageList *files) {
    Context *context = builder->context;
    size_t count = 0;
    for (size_t i = 0; i < files->count; i++) {
        count += files->items[i]->kind == IMAGE_BASIC;
    }
    if (!count) {
        return report_error(context, in_file(path),
                            "this holds no BASIC program; 'sorc info' says what it does hold");
    }
    if (count > 1 && builder->code) {
        return report_error(context, in_file(path),
                            "this holds %zu BASIC programs; --file picks the one for the code",
                            count);
    }
    return true;
}

static bool check_is_basic(Context *context, const char *path, const Buffer *text) {
    return load_is_basic_text(path, text) ||
           report_error(
               context, in_file(path),
               "this does not look like BASIC; if it is, give it a name that ends in .bas");
}

bool load_basic(Context *context, const LoadRequest *request, ImageList *images) {
    LoadBuilder builder = {context, request, request->with};
    if (!load_read_code(&builder)) {
        return false;
    }
    const char *path = request->paths.items[0];
    const PackOptions options = load_pack_options(request);
    ImageList files = {0};
    Buffer text = {0};
    const PackResult result = pack_read(context, path, &options, &files, &text);
    const bool ok = result == PACK_TEXT
                        ? check_is_basic(context, path, &text) &&
                              load_build_source(&builder, path, &text, &files)
                        : result == PACK_READ && check_holds_basic(&builder, path, &files) &&
                              load_rebuild_basic(&builder, LOAD_REBUILD_ALL, &files, 0);
    load_set_entries(request, &files, 0);
    take_files(images, &files, files.count);
    buffer_free(&text);
    image_free(builder.code);
    return ok;
}

// The assembler's messages about a BASIC program would not say what is really wrong.
static void remark_if_basic(Context *context, const char *path) {
    Context silent = context_apart(context, (DiagnosticSink){0});
    Buffer text = {0};
    if (text_read(&silent, path, &text) && load_is_basic_text(path, &text)) {
        report_remark(context, in_file(path), "this looks like BASIC, which 'sorc basic' takes");
    }
    buffer_free(&text);
    context_free(&silent);
}

Image *load_assembly(Context *context, const LoadRequest *request, Buffer *listing) {
    const char *path = request->paths.items[0];
    // A pipe cannot be read a second time.
    const bool is_plain_file =
        provider_find(context->provider, path) || identity_of_path(path).kind == FILE_REGULAR;
    if (is_plain_file && path_has_extension(path, "bas")) {
        emit_error(context, in_file(path), "a .bas file is BASIC, which 'sorc basic' takes");
        return NULL;
    }
    AsmOptions options = load_asm_options(request);
    options.listing = listing;
    Image *image = asm_assemble_file(context, path, &options);
    if (image) {
        load_set_entries(request, &(ImageList){&image, 1, 1}, 0);
    } else if (is_plain_file) {
        remark_if_basic(context, path);
    }
    return image;
}
