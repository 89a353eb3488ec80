#include "load/disk/inputs.h"

#include "common/files/file.h"
#include "common/picture.h"
#include "common/text/text.h"
#include "load/builder.h"
#include "load/load.h"
#include "pack/convert.h"
#include "pack/disk/basic_com.h"
#include "pack/disk/folder.h"
#include "pack/disk/other_disks.h"
#include "pack/disk/pick.h"

#include <stdlib.h>
#include <string.h>

// It takes what `file` owns. No more is read once a disk could not hold it.
static bool add(DiskInputs *inputs, NewDiskFile file) {
    const DiskSpace space =
        file.from ? disk_space_of_file(file.from, &file.file) : disk_space_for(file.bytes.length);
    inputs->space.blocks += space.blocks;
    inputs->space.entries += space.entries;
    LIST_APPEND(&inputs->files, file);
    if (inputs->space.blocks > DISK_BLOCKS - DIRECTORY_BLOCKS) {
        return report_error(inputs->context, in_file(file.origin),
                            "this does not fit: with it the files take %zu KB, and a disk holds %d",
                            inputs->space.blocks * BLOCK_SIZE_ON_DISK / 1024, DISK_CAPACITY / 1024);
    }
    return inputs->space.entries <= DIRECTORY_ENTRIES ||
           report_error(inputs->context, in_file(file.origin),
                        "this does not fit: with it the files take %zu directory entries, and a "
                        "disk has %d",
                        inputs->space.entries, DIRECTORY_ENTRIES);
}

// It takes the bytes.
static bool add_bytes(DiskInputs *inputs, const char *origin, const char *name, uint8_t user,
                      Buffer *bytes) {
    NewDiskFile file = {.origin = copy_string(origin), .bytes = *bytes};
    *bytes = (Buffer){0};
    file.spelled = disk_name_of_text(name, &file.name) ? NULL : copy_string(name);
    file.name.user = user;
    return add(inputs, file);
}

// A new string.
static char *program_name(const char *path) {
    const char *name = path_name(path);
    const size_t type_length = strlen(path_extension(name));
    return format_string("%.*s.com", (int)(strlen(name) - type_length - (type_length > 0)), name);
}

static bool encode_program(Context *context, const LoadRequest *request, const Image *program,
                           Buffer *bytes) {
    if (program->kind == IMAGE_BASIC && image_extent(program).start != CPM_START) {
        return basic_com_wrap(context, program, bytes);
    }
    const PackOptions options = load_pack_options(request);
    const PackOutput output = {context, program->origin, &options, &cpm_format};
    ImageList fitted = {0};
    const bool ok = pack_convert_for(&output, &(ImageList){(Image **)&program, 1, 1}, &fitted) &&
                    cpm_format.encode(&output, fitted.items[0], bytes);
    image_list_free(&fitted);
    return ok;
}

// It takes the bytes.
static bool add_program_bytes(DiskInputs *inputs, const char *origin, Buffer *bytes) {
    char *name = program_name(origin);
    const bool ok = add_bytes(inputs, origin, name, 0, bytes);
    free(name);
    return ok;
}

bool disk_inputs_add_program(DiskInputs *inputs, const Image *program) {
    Buffer bytes = {0};
    const bool ok = encode_program(inputs->context, inputs->request, program, &bytes) &&
                    add_program_bytes(inputs, program->origin, &bytes);
    buffer_free(&bytes);
    return ok;
}

static bool is_source(const char *path) {
    const char *extension = path_extension(path);
    return pack_word_is_among(extension, strlen(extension), "asm z80 s mac src c");
}

static bool add_source(DiskInputs *inputs, const char *path, Buffer *text) {
    LoadBuilder builder = {inputs->context, inputs->request};
    ImageList built = {0};
    const bool ok = text_decode(inputs->context, path, text) &&
                    load_build_source(&builder, path, text, &built) &&
                    disk_inputs_add_program(inputs, built.items[0]);
    image_list_free(&built);
    return ok;
}

static DiskName disk_name_of_program(const char *path) {
    char *text = program_name(path);
    DiskName name;
    disk_name_of_text(text, &name);
    free(text);
    return name;
}

// Whether another input makes the program of this file's name: as when a compiler has made it from
// a listing, or a picture is a game's title.
static bool is_program_given(const LoadRequest *request, const char *file) {
    const DiskName name = disk_name_of_program(file);
    const bool is_picture = path_has_extension(file, "png");
    bool is_given = false;
    for (size_t i = 0; !is_given && i < request->paths.count; i++) {
        const char *path = request->paths.items[i];
        const DiskName other = disk_name_of_program(path);
        is_given = (is_source(path) || path_has_extension(path, "com") ||
                    (is_picture && path_has_extension(path, "bas"))) &&
                   disk_names_equal(&name, &other);
    }
    return is_given;
}

// A BASIC that saves its tokens begins them with FF, as UTF-16 begins with FF FE.
static bool is_basic_listing(const char *path, const Buffer *bytes) {
    return path_has_extension(path, "bas") && bytes->length > 1 &&
           (bytes->bytes[0] != 0xFF || bytes->bytes[1] == 0xFE);
}

static bool build_listing(Context *context, const LoadRequest *request, const char *path,
                          const Buffer *listing, Buffer *bytes) {
    // On a disk, --autorun means the boot's command, and adds no line to BASIC.
    LoadRequest plain = *request;
    plain.autorun = false;
    LoadBuilder builder = {context, &plain};
    Buffer text = {0};
    buffer_append(&text, listing->bytes, listing->length);
    ImageList built = {0};
    const bool ok = text_decode(context, path, &text) &&
                    load_build_source(&builder, path, &text, &built) &&
                    encode_program(context, request, built.items[0], bytes);
    image_list_free(&built);
    buffer_free(&text);
    return ok;
}

// A listing may be meant for a BASIC on the disk, so one that the ROM-PAC cannot run is no error.
static bool add_program_of_listing(DiskInputs *inputs, const char *path, const Buffer *listing) {
    Context trial = context_apart(inputs->context, (DiagnosticSink){0});
    Buffer bytes = {0};
    if (trial.warning_policies[WARNING_SYNTAX] == POLICY_SHOW) {
        trial.warning_policies[WARNING_SYNTAX] = POLICY_FAIL;
    }
    const bool builds =
        build_listing(&trial, inputs->request, path, listing, &bytes) && !trial.error_count;
    context_free(&trial);
    buffer_truncate(&bytes, 0);
    if (!builds) {
        report_warning(inputs->context, in_file(path), WARNING_DROPPED,
                       "only the listing is stored, since it does not build as %s; 'sorc basic' "
                       "with a disk as its output says why",
                       disk_name_shown((const DiskName[]){disk_name_of_program(path)}).text);
    }
    const bool ok =
        !builds || (build_listing(inputs->context, inputs->request, path, listing, &bytes) &&
                    add_program_bytes(inputs, path, &bytes));
    buffer_free(&bytes);
    return ok;
}

// The PNG goes on too, as any other file would, if there is room for it.
static bool add_picture(DiskInputs *inputs, const char *path, Buffer *png) {
    Context *context = inputs->context;
    Picture picture = {0};
    char *why_not = picture_decode(png, &picture);
    picture_free(&picture);
    if (why_not) {
        report_warning(context, in_file(path), WARNING_DROPPED,
                       "it is stored with no program to show it: %s", why_not);
        free(why_not);
        return add_bytes(inputs, path, path_name(path), 0, png);
    }
    const PackOptions options = load_pack_options(inputs->request);
    Image *program = picture_format.read(&(PackInput){context, path, &options, .content = *png});
    const bool ok = program && disk_inputs_add_program(inputs, program);
    image_free(program);
    if (ok && inputs->space.blocks + disk_space_for(png->length).blocks >
                  DISK_BLOCKS - DIRECTORY_BLOCKS) {
        report_warning(context, in_file(path), WARNING_DROPPED,
                       "only the program that shows it is stored, since the PNG does not fit");
        return true;
    }
    return ok && add_bytes(inputs, path, path_name(path), 0, png);
}

static bool add_plain_file(DiskInputs *inputs, const char *path, Buffer *bytes) {
    if (path_has_extension(path, "png") && !is_program_given(inputs->request, path)) {
        return add_picture(inputs, path, bytes);
    }
    const bool is_built = is_basic_listing(path, bytes) && !is_program_given(inputs->request, path);
    return (!is_built || add_program_of_listing(inputs, path, bytes)) &&
           add_bytes(inputs, path, path_name(path), 0, bytes);
}

static bool add_modules(DiskInputs *inputs) {
    LoadRequest modules = load_request_copy(inputs->request);
    modules.paths.count = 0;
    for (size_t i = 0; i < inputs->request->paths.count; i++) {
        if (is_source(inputs->request->paths.items[i])) {
            LIST_APPEND(&modules.paths, inputs->request->paths.items[i]);
        }
    }
    Image *program = load_assembly(inputs->context, &modules, NULL);
    const bool ok = program && load_place_code(inputs->context, &modules, program) &&
                    disk_inputs_add_program(inputs, program);
    image_free(program);
    load_request_free(&modules);
    return ok;
}

static bool add_files_of_disk(DiskInputs *inputs, const char *path, const DiskImage *image) {
    Context *context = inputs->context;
    const LoadRequest *request = inputs->request;
    DiskDirectory directory = disk_directory_read(&image->sides[0], image->layout->track_count);
    const DiskFile *picked =
        request->file ? disk_pick_file(context, path, &directory, request->file, request->keep_bad)
                      : NULL;
    bool ok = request->file
                  ? picked != NULL
                  : disk_check_not_foreign(context, path, &directory) &&
                        disk_check_directory(context, path, &directory, request->keep_bad);
    for (size_t i = 0; ok && i < directory.files.count; i++) {
        const DiskFile *file = &directory.files.items[i];
        if (!picked || file == picked) {
            char *origin = format_string("%s/%s", path, disk_name_for_host(&file->name, 1).text);
            ok = add(inputs, (NewDiskFile){file->name, origin, .from = &image->sides[0], *file}) &&
                 (picked || disk_check_file(context, path, file, request->keep_bad));
        }
    }
    disk_directory_free(&directory);
    return ok;
}

// It takes the image.
static bool add_disk(DiskInputs *inputs, const char *path, DiskImage *image) {
    needs_meet(inputs->request->met, NEED_TAPE | NEED_DAMAGEABLE);
    if (!inputs->base && !inputs->request->file) {
        inputs->base = image;
        inputs->base_path = path;
        return true;
    }
    const size_t count = inputs->files.count;
    const bool ok = add_files_of_disk(inputs, path, image);
    if (inputs->files.count > count) {
        LIST_APPEND(&inputs->others, image);
    } else {
        free(image);
    }
    return ok;
}

static int compare_files(const void *left_pointer, const void *right_pointer) {
    const FolderFile *left = left_pointer;
    const FolderFile *right = right_pointer;
    const int order = memcmp(&left->name, &right->name, sizeof left->name);
    return order ? order : strcmp(left->host_name, right->host_name);
}

// Nothing in a folder is built, so this is how a source goes on a disk as text.
static bool add_folder(DiskInputs *inputs, const char *path) {
    Context *context = inputs->context;
    DiskFolder folder;
    bool ok = disk_folder_list(context, &folder, path);
    if (folder.files.count) {
        qsort(folder.files.items, folder.files.count, sizeof(FolderFile), compare_files);
    }
    for (size_t i = 0; ok && i < folder.files.count; i++) {
        const FolderFile *file = &folder.files.items[i];
        char *inner = disk_folder_file_path(&folder, file);
        const FileKind kind = identity_of_path(inner).kind;
        Buffer bytes = {0};
        if (kind == FILE_FOLDER || kind == FILE_STREAM) {
            report_warning(context, in_file(inner), WARNING_IGNORED_INPUT,
                           "this is left out: it is not a plain file");
        } else if (!paths_name_one_file(inner, inputs->request->output)) {
            ok = file_read(context, inner, &bytes) &&
                 add_bytes(inputs, inner, file->host_name, file->name.user, &bytes);
        }
        buffer_free(&bytes);
        free(inner);
    }
    disk_folder_free(&folder);
    return ok;
}

static bool add_file(DiskInputs *inputs, const char *path) {
    Buffer bytes = {0};
    bool ok = file_read(inputs->context, path, &bytes);
    DiskImage *image = ok ? disk_image_decode(path, &bytes) : NULL;
    ok = ok && (image                         ? add_disk(inputs, path, image)
                : disk_is_other(path, &bytes) ? disk_refuse_other(inputs->context, path, &bytes)
                : is_source(path)             ? add_source(inputs, path, &bytes)
                                              : add_plain_file(inputs, path, &bytes));
    buffer_free(&bytes);
    return ok;
}

bool disk_inputs_read(DiskInputs *inputs) {
    const LoadRequest *request = inputs->request;
    bool has_linked = false;
    bool ok = true;
    for (size_t i = 0; ok && i < request->paths.count; i++) {
        const char *path = request->paths.items[i];
        if (identity_of_path(path).kind == FILE_FOLDER) {
            ok = add_folder(inputs, path);
        } else if (request->link && is_source(path)) {
            ok = has_linked || add_modules(inputs);
            has_linked = true;
        } else {
            ok = add_file(inputs, path);
        }
    }
    return ok;
}

void disk_inputs_free(DiskInputs *inputs) {
    for (size_t i = 0; i < inputs->files.count; i++) {
        free(inputs->files.items[i].origin);
        free(inputs->files.items[i].spelled);
        buffer_free(&inputs->files.items[i].bytes);
    }
    for (size_t i = 0; i < inputs->others.count; i++) {
        free(inputs->others.items[i]);
    }
    free(inputs->files.items);
    free(inputs->others.items);
    free(inputs->base);
}
