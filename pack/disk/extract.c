#include "pack/disk/extract.h"

#include "common/files/path.h"
#include "pack/disk/describe.h"
#include "pack/disk/files.h"
#include "pack/disk/folder_writer.h"
#include "pack/disk/pick.h"
#include "pack/format.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef struct {
    const DiskFile *file;
    ShownName host_name; // empty until it is chosen
} Extracted;

typedef LIST(Extracted) ExtractedList;

// Some hosts take names in other letter case for the same.
static bool is_taken(const ExtractedList *files, uint8_t user, const char *text) {
    bool taken = false;
    for (size_t i = 0; !taken && i < files->count; i++) {
        const DiskName *other = &files->items[i].file->name;
        char *area = disk_user_folder("", other->user);
        area[strcspn(area, "/")] = 0;
        taken = (other->user == user && strcasecmp(files->items[i].host_name.text, text) == 0) ||
                (!user && strcasecmp(area, text) == 0);
        free(area);
    }
    return taken;
}

// Names that need no change choose first, so that none is taken by one that was changed.
static void choose_names(ExtractedList *files) {
    for (int is_changed = 0; is_changed <= 1; is_changed++) {
        for (size_t i = 0; i < files->count; i++) {
            const DiskName *name = &files->items[i].file->name;
            for (size_t copy = 1; !*files->items[i].host_name.text; copy++) {
                const ShownName tried = disk_name_for_host(name, copy);
                if (!is_changed && (copy > 1 || !disk_name_suits_host(name))) {
                    break;
                }
                if (!is_taken(files, name->user, tried.text)) {
                    files->items[i].host_name = tried;
                }
            }
        }
    }
}

static void warn_of_losses(Context *context, const char *path, const DiskFile *file) {
    const ShownName name = disk_name_shown(&file->name);
    if (file->attributes) {
        Buffer names = {0};
        disk_append_attributes(&names, file->attributes);
        report_warning(context, in_file(path), WARNING_DROPPED,
                       "a plain file has no room for the attributes of %s: %s", name.text,
                       buffer_text(&names));
        buffer_free(&names);
    }
    if (file->has_gaps) {
        report_warning(context, in_file(path), WARNING_DROPPED,
                       "the gaps in %s, where no record was written, are filled with 00",
                       name.text);
    }
}

static bool write_files(Context *context, const char *path, const Disk *disk, ExtractedList *files,
                        const char *folder) {
    choose_names(files);
    FolderWriter writer = {context, folder};
    for (size_t i = 0; i < files->count && !writer.has_failed; i++) {
        const DiskFile *file = files->items[i].file;
        const char *host_name = files->items[i].host_name.text;
        if (!disk_name_suits_host(&file->name) ||
            strcmp(host_name, disk_name_for_host(&file->name, 1).text) != 0) {
            report_remark(context, in_file(path), "%s is saved as %s",
                          disk_name_shown(&file->name).text, host_name);
        }
        Buffer bytes = {0};
        disk_file_read(disk, file, &bytes);
        folder_writer_put(&writer, file->name.user, host_name, bytes.bytes, bytes.length);
        buffer_free(&bytes);
    }
    return folder_writer_commit(&writer);
}

bool disk_extract(Context *context, const char *path, const DiskImage *image,
                  const PackOptions *options, const char *folder) {
    const uint32_t errors = context->error_count;
    DiskDirectory directory = disk_directory_read(&image->sides[0], image->layout->track_count);
    const DiskFile *picked =
        options->file ? disk_pick_file(context, path, &directory, options->file, options->keep_bad)
                      : NULL;
    const bool takes_all = !options->file && disk_check_not_foreign(context, path, &directory);
    if (takes_all && options->keep_bad) {
        disk_check_directory(context, path, &directory, true);
    }
    ExtractedList files = {0};
    for (size_t i = 0; i < directory.files.count; i++) {
        const DiskFile *file = &directory.files.items[i];
        if (takes_all
                ? (!file->fault || options->keep_bad) && disk_check_file(context, path, file, true)
                : picked && disk_names_equal(&file->name, &picked->name)) {
            warn_of_losses(context, path, file);
            LIST_APPEND(&files, (Extracted){file});
        }
    }
    // A warning may have been made an error, and then nothing is written.
    if (context->error_count == errors) {
        write_files(context, path, &image->sides[0], &files, folder);
    }
    if (takes_all && !options->keep_bad) {
        for (size_t i = 0; i < directory.files.count; i++) {
            disk_check_file(context, path, &directory.files.items[i], false);
        }
        disk_check_directory(context, path, &directory, false);
    }
    if (takes_all && !directory.files.count) {
        report_remark(context, in_file(path), "the disk holds no files");
    }
    free(files.items);
    disk_directory_free(&directory);
    return context->error_count == errors;
}

bool disk_file_suits_output(const DiskImage *image, const PackOptions *options) {
    Context quiet = {0};
    DiskDirectory directory = disk_directory_read(&image->sides[0], image->layout->track_count);
    const DiskFile *file = disk_pick_file(&quiet, "", &directory, options->file, true);
    const char *extension = path_extension(options->output);
    const bool suits =
        file && (!pack_format_named(extension) ||
                 path_has_extension(disk_name_for_host(&file->name, 1).text, extension));
    disk_directory_free(&directory);
    return suits;
}

bool disk_extract_file(Context *context, const char *path, const DiskImage *image,
                       const PackOptions *options) {
    const uint32_t errors = context->error_count;
    DiskDirectory directory = disk_directory_read(&image->sides[0], image->layout->track_count);
    const DiskFile *file =
        disk_pick_file(context, path, &directory, options->file, options->keep_bad);
    Buffer bytes = {0};
    if (file) {
        warn_of_losses(context, path, file);
        disk_file_read(&image->sides[0], file, &bytes);
    }
    const bool ok = file && context->error_count == errors &&
                    output_save(context, options->output, bytes.bytes, bytes.length);
    buffer_free(&bytes);
    disk_directory_free(&directory);
    return ok;
}
