#include "pack/disk/store.h"

#include "common/files/file.h"
#include "common/files/output.h"
#include "pack/disk/convert.h"
#include "pack/disk/folder_save.h"

#include <stdlib.h>
#include <string.h>

bool disk_store_open(Context *context, DiskStore *store, const char *path,
                     const DiskWishes *wishes) {
    *store = (DiskStore){copy_string(path)};
    store->is_folder = !*path || identity_of_path(path).kind == FILE_FOLDER;
    if (!store->is_folder) {
        store->image = disk_image_read(context, path);
        return store->image != NULL;
    }
    store->image = disk_image_new(disk_layout_named("dsk"));
    return disk_folder_read(context, &store->folder, path, wishes, &store->image->sides[0]);
}

const Disk *disk_store_disk(const DiskStore *store) {
    return &store->image->sides[0];
}

bool disk_store_is_changed(const DiskStore *store, const Disk *now) {
    const Disk *before = disk_store_disk(store);
    if (!store->is_folder) {
        return memcmp(before, now, sizeof *now) != 0;
    }
    const size_t size = sizeof now->sectors[0] * (DISK_TRACKS - DISK_SYSTEM_TRACKS);
    return memcmp(before->sectors + DISK_SYSTEM_TRACKS, now->sectors + DISK_SYSTEM_TRACKS, size) !=
               0 &&
           !disk_files_are_same(before, now);
}

// What was read from a disk is among the inputs, but here it is meant to be replaced.
static size_t forget_inputs(Context *context) {
    const size_t count = context->inputs.count;
    context->inputs.count = 0;
    return count;
}

bool disk_image_save_over(Context *context, const char *path, const DiskImage *image) {
    Buffer bytes = {0};
    disk_image_encode(image, &bytes);
    const size_t input_count = forget_inputs(context);
    const bool ok = output_save_whole(context, path, bytes.bytes, bytes.length);
    context->inputs.count = input_count;
    buffer_free(&bytes);
    return ok;
}

static bool has_changed_on_host(const DiskStore *store) {
    Context quiet = {0};
    Buffer given = {0};
    Buffer found = {0};
    disk_image_encode(store->image, &given);
    const bool has_changed = identity_of_path(store->path).kind == FILE_REGULAR &&
                             file_read(&quiet, store->path, &found) &&
                             !buffer_equals(&given, &found);
    buffer_free(&given);
    buffer_free(&found);
    context_free(&quiet);
    return has_changed;
}

// A new string: x~2.dsk for x.dsk, or the next that is free.
static char *free_path_beside(const char *path) {
    const size_t extension_length = strlen(path_extension(path));
    const int stem_length = (int)(strlen(path) - extension_length - (extension_length > 0));
    for (size_t copy = 2;; copy++) {
        char *other = format_string("%.*s~%zu%s", stem_length, path, copy, path + stem_length);
        if (identity_of_path(other).kind == FILE_ABSENT) {
            return other;
        }
        free(other);
    }
}

static bool save_image(Context *context, const DiskStore *store, const Disk *now) {
    if (output_is_stream(store->path)) {
        return report_error(context, in_file(store->path), "cannot write: it is not a plain file");
    }
    DiskImage *image = memcpy(allocate(1, sizeof *image), store->image, sizeof *image);
    disk_image_update(image, now);
    const bool fits = disk_image_convert(context, store->path, image, image->layout, true);
    const char *why = !fits                        ? "cannot hold what the machine wrote"
                      : has_changed_on_host(store) ? "has changed since the run began"
                                                   : NULL;
    if (!fits) {
        image->layout = disk_layout_named("dsk");
    }
    char *path = why ? free_path_beside(store->path) : copy_string(store->path);
    const bool ok =
        disk_image_save_over(context, path, image) &&
        (!why || report_error(context, in_file(store->path),
                              "the image %s, so it is kept, and the machine's disk is saved as %s",
                              why, path));
    free(path);
    free(image);
    return ok;
}

bool disk_store_save(Context *context, const DiskStore *store, const Disk *now) {
    if (!disk_store_is_changed(store, now)) {
        return true;
    }
    if (!store->is_folder) {
        return save_image(context, store, now);
    }
    const size_t input_count = forget_inputs(context);
    const bool ok = disk_folder_save(context, &store->folder, disk_store_disk(store), now);
    context->inputs.count = input_count;
    return ok;
}

const FolderFile *disk_store_left_out(const DiskStore *store, const DiskName *pattern,
                                      size_t *cursor) {
    while (*cursor < store->folder.files.count) {
        const FolderFile *file = &store->folder.files.items[(*cursor)++];
        if (disk_folder_why_left_out(file) && disk_name_matches(&file->name, pattern)) {
            return file;
        }
    }
    return NULL;
}

void disk_store_close(DiskStore *store) {
    disk_folder_free(&store->folder);
    free(store->image);
    free(store->path);
    *store = (DiskStore){0};
}
