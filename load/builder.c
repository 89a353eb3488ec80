#include "load/builder.h"

#include "basic/compile.h"
#include "common/files/file.h"
#include "firmware/firmware.h"
#include "load/c/program.h"
#include "load/carried_code.h"
#include "load/disk/make.h"
#include "load/load.h"
#include "load/misplaced.h"
#include "load/unlinked.h"
#include "pack/program.h"

#include <strings.h>

bool load_is_basic_text(const char *path, const Buffer *text) {
    static const char *const other_extensions[] = {"asm", "z80", "s", "mac", "inc", "c"};
    for (size_t i = 0; i < COUNT_OF(other_extensions); i++) {
        if (path_has_extension(path, other_extensions[i])) {
            return false;
        }
    }
    return path_has_extension(path, "bas") || basic_is_source(text);
}

void load_note_input(const LoadRequest *request, const PackContents *contents) {
    const PackFormat *format = contents->format;
    const bool is_of_disk = contents->disk || contents->path_on_disk;
    needs_meet(request->met, is_of_disk ? NEED_TAPE | NEED_DAMAGEABLE : 0);
    const bool is_damageable = format == &z80bin_format || format == &intel_hex_format;
    needs_meet(request->met, format && format->play  ? NEED_TAPE | NEED_DAMAGEABLE
                             : is_damageable         ? NEED_DAMAGEABLE
                             : format == &raw_format ? NEED_MOVABLE
                                                     : 0);
}

static bool has_bytes(Context *context, const Image *code) {
    return image_extent(code).end > 0 ||
           report_error(context, in_file(code->origin), "the source has no instructions or data");
}

bool load_place_code(Context *context, const LoadRequest *request, Image *code) {
    return has_bytes(context, code) &&
           (!request->load.is_given || pack_move_image(context, code, request->load.address));
}

// Where a source with no ORG begins.
static uint16_t default_origin(const LoadRequest *request) {
    if (request->load.is_given) {
        return request->load.address;
    }
    const bool is_for_cpm = request->format
                                ? strcasecmp(request->format, "com") == 0
                                : request->output && path_has_extension(request->output, "com");
    return is_for_cpm || load_output_is_disk(request) ? CPM_START : 0;
}

AsmOptions load_asm_options(const LoadRequest *request) {
    needs_meet(request->met, NEED_SOURCE | NEED_ASSEMBLY | NEED_MOVABLE);
    return (AsmOptions){
        .include_folders = request->include_folders.items,
        .include_folder_count = request->include_folders.count,
        .definitions = request->definitions.items,
        .definition_count = request->definitions.count,
        .dialect = request->dialect,
        .origin = default_origin(request),
        .omits_symbols = request->omits_symbols,
        .font = firmware_chargen.bytes,
        .standard_include = (const char *)firmware_include.bytes,
        .library = {(const char *)routines_include.bytes, (const char *)routines_source.bytes}};
}

static Image *assemble_source(const LoadBuilder *builder, const char *path, const Buffer *text) {
    const AsmOptions options = load_asm_options(builder->request);
    return load_is_c(path) ? load_c_program(builder->context, builder->request,
                                            &(AsmSource){path, text}, 1, &options)
                           : asm_assemble_text(builder->context, path, text, &options);
}

// With no text, the path is that of the bare library.
static Image *assemble_carried(const LoadBuilder *builder, const char *path, const Buffer *text) {
    const LoadRequest *request = builder->request;
    const AsmOptions options = load_asm_options(request);
    return load_assemble_carried(builder->context, request, &request->paths,
                                 &(AsmSource){path, text}, 1, &options);
}

bool load_read_code(LoadBuilder *builder) {
    Context *context = builder->context;
    const char *path = builder->code_path;
    if (!path || builder->code) {
        return true;
    }
    if (load_is_c(path)) {
        return load_refuse_c_in_basic(context, path);
    }
    if (load_is_bare_library(context, path)) {
        builder->code = assemble_carried(builder, path, NULL);
        return builder->code != NULL;
    }
    const LoadAddress load = builder->request->load;
    const PackOptions options = {.has_load = load.is_given, .load = load.address};
    ImageList images = {0};
    Buffer text = {0};
    Image *code = NULL;
    const PackResult result = pack_read(context, path, &options, &images, &text);
    if (result == PACK_TEXT && !path_has_extension(path, "bas")) {
        code = load_check_is_source(context, path, &text) ? assemble_carried(builder, path, &text)
                                                          : NULL;
    } else if (result == PACK_READ && images.count == 1 && images.items[0]->kind == IMAGE_CODE) {
        code = images.items[--images.count];
        needs_meet(builder->request->met, NEED_MOVABLE);
    } else if (result != PACK_FAILED) {
        emit_error(context, in_file(path), "one file of machine code is needed here");
    }
    if (code && result == PACK_TEXT && !has_bytes(context, code)) {
        image_free(code);
        code = NULL;
    }
    image_list_free(&images);
    buffer_free(&text);
    builder->code = code;
    return code != NULL;
}

// Builds BASIC from `text`, or if that is NULL from `stored`. It takes the builder's code.
static Image *build_basic(LoadBuilder *builder, const char *path, const Buffer *text,
                          const Image *stored) {
    if (!load_read_code(builder)) {
        return NULL;
    }
    const LoadRequest *request = builder->request;
    needs_meet(request->met, NEED_BASIC | NEED_RAM | (text ? NEED_SOURCE : 0));
    const BasicOptions options = {.autorun = request->autorun,
                                  .crunch = request->crunch,
                                  .code = builder->code,
                                  .ram_size = request->ram_size,
                                  .check = request->check,
                                  .font = firmware_chargen.bytes,
                                  .include_folders = request->include_folders.items,
                                  .include_folder_count = request->include_folders.count,
                                  .renumber_first = request->renumber_first,
                                  .renumber_step = request->renumber_step,
                                  .cross_reference = request->cross_reference};
    Image *image = text ? basic_compile(builder->context, path, text, &options)
                        : basic_recompile(builder->context, stored, &options);
    image_free(builder->code);
    builder->code = NULL;
    builder->code_path = NULL;
    return image;
}

bool load_build_source(LoadBuilder *builder, const char *path, const Buffer *text,
                       ImageList *images) {
    if (!load_check_is_source(builder->context, path, text)) {
        return false;
    }
    Image *image = load_is_basic_text(path, text) ? build_basic(builder, path, text, NULL)
                                                  : assemble_source(builder, path, text);
    if (!image) {
        load_remark_if_no_source(builder->context, path, text);
        load_remark_if_unlinked(builder->context, builder->request, path, text);
    }
    if (!image || (image->kind != IMAGE_BASIC &&
                   !load_place_code(builder->context, builder->request, image))) {
        image_free(image);
        return false;
    }
    LIST_APPEND(images, image);
    return true;
}

static bool changes_basic(const LoadBuilder *builder) {
    const LoadRequest *request = builder->request;
    return builder->code_path || request->autorun || request->crunch || request->renumber_step;
}

bool load_rebuild_basic(LoadBuilder *builder, LoadRebuild which, ImageList *images, size_t first) {
    bool ok = true;
    for (size_t i = first; i < images->count; i++) {
        Image *stored = images->items[i];
        if (stored->kind != IMAGE_BASIC ||
            !(which == LOAD_REBUILD_ALL || (ok && changes_basic(builder)))) {
            continue;
        }
        Image *image = build_basic(builder, stored->origin, NULL, stored);
        if (image) {
            images->items[i] = image;
            image_free(stored);
        }
        ok &= image != NULL;
    }
    return ok;
}

void load_set_entries(const LoadRequest *request, ImageList *images, size_t first) {
    for (size_t i = first; i < images->count && request->go.is_given; i++) {
        Image *image = images->items[i];
        // A CP/M program starts at 0100, and a snapshot where it stopped.
        if (image->kind == IMAGE_CODE || image->kind == IMAGE_BASIC) {
            needs_meet(request->met, NEED_STARTABLE);
        }
        image->has_entry = true;
        image->entry = request->go.address;
    }
}
