#include "load/load.h"

#include "common/cartridge.h"
#include "common/files/file.h"
#include "common/files/output.h"
#include "load/builder.h"
#include "load/c/program.h"
#include "load/misplaced.h"
#include "load/stored_program.h"
#include "load/symbol_files.h"
#include "pack/formats/chips.h"
#include "pack/read.h"

#include <stdlib.h>

// Appends the images of an input that is no source.
static bool unpack(Context *context, const LoadRequest *request, const TapeTakes *takes,
                   PackContents *contents, ImageList *images) {
    const PackOptions options = load_pack_options(request);
    const size_t first = images->count;
    const bool ok = pack_collect(context, &options, takes, contents, images);
    for (size_t i = first; i < images->count; i++) {
        needs_meet(request->met, images->items[i]->kind == IMAGE_CODE ? NEED_MOVABLE : 0);
    }
    return ok;
}

// Appends the images of an input that has been opened.
static bool collect(LoadBuilder *builder, const TapeTakes *takes, PackContents *contents,
                    const char *path, ImageList *images) {
    const size_t first = images->count;
    path = contents->path_on_disk ? contents->path_on_disk : path;
    load_note_input(builder->request, contents);
    const bool ok = contents->format
                        ? unpack(builder->context, builder->request, takes, contents, images) &&
                              load_rebuild_basic(builder, LOAD_REBUILD_CHANGED, images, first)
                        : load_build_source(builder, path, &contents->text, images);
    load_set_entries(builder->request, images, first);
    return ok;
}

// For an input that is not to be merged with others. Free `takes` and `contents` either way.
static bool open_alone(const LoadBuilder *builder, const char *path, TapeTakes *takes,
                       PackContents *contents) {
    const PackOptions options = load_pack_options(builder->request);
    return pack_open(builder->context, path, &options, takes, contents) &&
           tape_takes_settle(builder->context, takes, &options);
}

static bool load_files(LoadBuilder *builder, const char *path, ImageList *files) {
    TapeTakes takes = {0};
    PackContents contents;
    const bool ok = open_alone(builder, path, &takes, &contents) &&
                    collect(builder, &takes, &contents, path, files);
    if (ok && takes.files.count) {
        tape_file_keep_rest(&takes.files.items[0], files->items[0]);
    }
    pack_contents_free(&contents);
    tape_takes_free(&takes);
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

static bool has_c(const LoadRequest *request) {
    for (size_t i = 0; i < request->paths.count; i++) {
        if (load_is_c(request->paths.items[i])) {
            return true;
        }
    }
    return false;
}

// Every path is a module, but for one .bas, which then carries them.
static bool load_linked(Context *context, const LoadRequest *request, ImageList *images) {
    LoadRequest modules = load_request_copy(request);
    const char *basic = NULL;
    modules.paths.count = 0;
    for (size_t i = 0; i < request->paths.count; i++) {
        if (!basic && !request->with && path_has_extension(request->paths.items[i], "bas")) {
            basic = request->paths.items[i];
        } else {
            LIST_APPEND(&modules.paths, request->paths.items[i]);
        }
    }
    if (basic && has_c(request)) {
        load_request_free(&modules);
        return load_refuse_c_in_basic(context, basic);
    }
    LoadBuilder builder = {context, request, modules.paths.items[0],
                           load_assembly(context, &modules, NULL)};
    bool ok = builder.code && load_place_code(context, request, builder.code) &&
              (!basic || load_files(&builder, basic, images));
    if (ok && builder.code) {
        LIST_APPEND(images, builder.code);
    } else {
        image_free(builder.code);
    }
    load_request_free(&modules);
    return ok;
}

// Sources with C among them are one program without being told so.
static bool has_modules(const LoadRequest *request) {
    bool are_sources = true;
    for (size_t i = 0; i < request->paths.count; i++) {
        are_sources &= pack_has_source_extension(request->paths.items[i]);
    }
    return request->paths.count > 1 && (request->link || (are_sources && has_c(request)));
}

static bool load_each(Context *context, const LoadRequest *request, ImageList *images) {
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

bool load_program(Context *context, const LoadRequest *request, ImageList *images) {
    return (has_modules(request) ? load_linked : load_each)(context, request, images) &&
           load_symbol_files(context, request, images);
}

bool load_has_start_vector(const Image *image) {
    return image_has(image, PAC_COLD_START) && image->memory[PAC_COLD_START] != CARTRIDGE_BLANK;
}

Needs load_needs_met_by_boot(const ImageList *images, uint32_t ram_size) {
    Needs met = NEEDS_OF_PAC | NEED_RAM | NEEDS_OF_ENTRY;
    for (size_t i = 0; i < images->count; i++) {
        if (images->items[i]->kind == IMAGE_SNAPSHOT) {
            met &= ~(Needs)NEED_NO_SNAPSHOT;
        } else if (image_is_rom_pac(images->items[i]) && ram_size <= PAC_START) {
            met &= ~(Needs)(NEED_SLOT |
                            (load_has_start_vector(images->items[i]) ? NEED_NO_VECTOR : 0));
        }
    }
    return met;
}

static void warn_of_second_rom_pac(Context *context, const ImageList *images) {
    const Image *earlier = NULL;
    for (size_t i = 0; i < images->count; i++) {
        const Image *image = images->items[i];
        if (earlier && image_is_rom_pac(image)) {
            report_warning(context, in_file(earlier->origin), WARNING_IGNORED_INPUT,
                           "this is left out: the slot holds one ROM-PAC, and %s takes it",
                           image->origin);
        }
        earlier = image_is_rom_pac(image) ? image : earlier;
    }
}

bool load_program_to_run(Context *context, const LoadRequest *request, ImageList *images) {
    const size_t first = images->count;
    bool ok = load_program(context, request, images);
    for (size_t i = first; ok && i < images->count; i++) {
        ok = load_prepare_to_run(context, request, &images->items[i]);
    }
    if (!ok) {
        return false;
    }
    const Needs met = load_needs_met_by_boot(images, request->ram_size);
    needs_meet(request->met, met);
    if (!(met & NEED_SLOT)) {
        warn_of_second_rom_pac(context, images);
    }
    return true;
}

// Every tape is played before any is judged, since one may hold the blocks that another lacks.
bool load_every_file(Context *context, const LoadRequest *request, ImageList *images) {
    const PackOptions options = load_pack_options(request);
    const char *const *paths = request->paths.items;
    const size_t count = request->paths.count;
    if (has_modules(request)) {
        return load_linked(context, request, images) &&
               load_prepare_for_output(context, request, &images->items[0]);
    }
    if (!options.has_load && pack_chips_are_a_set((char *const *)paths, count)) {
        Image *joined = pack_chips_read(context, (char *const *)paths);
        if (joined) {
            LIST_APPEND(images, joined);
            load_set_entries(request, images, images->count - 1);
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
        LoadBuilder builder = {context, request, request->with};
        ok = ok && collect(&builder, &takes, &contents[i], paths[i], images);
        pack_contents_free(&contents[i]);
    }
    for (size_t i = 0; ok && i < images->count; i++) {
        ok = load_prepare_for_output(context, request, &images->items[i]);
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
    if (!load_check_is_source(context, path, text)) {
        return false;
    }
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
    ImageList files = {0};
    TapeTakes takes = {0};
    PackContents contents;
    const bool is_open = open_alone(&builder, path, &takes, &contents);
    path = contents.path_on_disk ? contents.path_on_disk : path;
    load_note_input(request, &contents);
    const bool ok =
        is_open &&
        (contents.format ? unpack(context, request, &takes, &contents, &files) &&
                               check_holds_basic(&builder, path, &files) &&
                               load_rebuild_basic(&builder, LOAD_REBUILD_ALL, &files, 0)
                         : check_is_basic(context, path, &contents.text) &&
                               load_build_source(&builder, path, &contents.text, &files));
    load_set_entries(request, &files, 0);
    take_files(images, &files, files.count);
    pack_contents_free(&contents);
    tape_takes_free(&takes);
    image_free(builder.code);
    return ok;
}

// A pipe cannot be read a second time.
static bool is_plain_file(const Context *context, const char *path) {
    return provider_find(context->provider, path) || identity_of_path(path).kind == FILE_REGULAR;
}

Image *load_assembly(Context *context, const LoadRequest *request, Buffer *listing) {
    const size_t count = request->paths.count;
    AsmSource *sources = allocate(count, sizeof *sources);
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++) {
        const char *path = sources[i].path = request->paths.items[i];
        ok = !is_plain_file(context, path) || load_check_is_assembly(context, path);
    }
    AsmOptions options = load_asm_options(request);
    options.listing = listing;
    Image *image = !ok              ? NULL
                   : has_c(request) ? load_c_program(context, request, sources, count, &options)
                                    : asm_assemble_modules(context, sources, count, &options);
    if (image) {
        load_set_entries(request, &(ImageList){&image, 1, 1}, 0);
    }
    for (size_t i = 0; ok && !image && i < count && i < ASM_MODULE_LIMIT; i++) {
        if (is_plain_file(context, sources[i].path)) {
            load_remark_if_no_assembly(context, sources[i].path);
        }
    }
    free(sources);
    return image;
}
