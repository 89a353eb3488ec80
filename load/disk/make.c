#include "load/disk/make.h"

#include "common/files/path.h"
#include "load/disk/inputs.h"
#include "load/disk/system.h"
#include "pack/disk/convert.h"
#include "pack/disk/pick.h"
#include "pack/format.h"

#include <stdlib.h>
#include <string.h>

bool load_output_is_disk(const LoadRequest *request) {
    const PackOptions options = load_pack_options(request);
    return request->output && *path_name(request->output) &&
           pack_format_for_output(request->output, &options, IMAGE_CODE) == &disk_format;
}

// A name without a type leaves the file its own.
static void rename_file(NewDiskFile *file, const char *text) {
    const DiskName old = file->name;
    free(file->spelled);
    file->spelled = disk_name_of_text(text, &file->name) ? NULL : copy_string(text);
    file->name.user = old.user;
    if (!strchr(text, '.')) {
        memcpy(file->name.letters + DISK_STEM_LENGTH, old.letters + DISK_STEM_LENGTH,
               DISK_TYPE_LENGTH);
    }
}

static bool check_names(const DiskInputs *inputs) {
    for (size_t i = 0; i < inputs->files.count; i++) {
        const NewDiskFile *file = &inputs->files.items[i];
        const ShownName name = disk_name_shown(&file->name);
        if (file->spelled) {
            report_warning(inputs->context, in_file(file->origin), WARNING_LONG_NAME,
                           "a CP/M name has up to 8 and 3 plain characters, so '%s' becomes %s",
                           file->spelled, name.text);
        }
        for (size_t j = 0; j < i; j++) {
            if (disk_names_equal(&inputs->files.items[j].name, &file->name)) {
                return report_error(inputs->context, in_file(file->origin),
                                    "this would be %s on the disk, and so would %s", name.text,
                                    inputs->files.items[j].origin);
            }
        }
    }
    return true;
}

// Its faults are copied with it, but files cannot safely join a directory that is unsound.
static bool prepare_base(const DiskInputs *inputs) {
    Context *context = inputs->context;
    Disk *disk = &inputs->base->sides[0];
    DiskDirectory directory = disk_directory_read(disk, inputs->base->layout->track_count);
    const bool ok = !inputs->files.count ||
                    (disk_check_not_foreign(context, inputs->base_path, &directory) &&
                     disk_check_directory(context, inputs->base_path, &directory, false));
    if (ok && directory.faults.count) {
        report_warning(context, in_file(inputs->base_path), WARNING_DAMAGED,
                       "the disk has %zu fault%s, which 'sorc info' lists; the first: %s",
                       directory.faults.count, directory.faults.count == 1 ? "" : "s",
                       directory.faults.items[0].text);
    }
    for (size_t i = 0; ok && i < inputs->files.count; i++) {
        const NewDiskFile *file = &inputs->files.items[i];
        if (disk_directory_find(&directory, &file->name)) {
            report_remark(context, in_file(file->origin), "this replaces %s of %s",
                          disk_name_shown(&file->name).text, inputs->base_path);
            disk_file_erase(disk, &file->name);
        }
    }
    disk_directory_free(&directory);
    return ok;
}

static bool add_files(const DiskInputs *inputs, DiskImage *image) {
    DiskWriter writer = disk_writer(&image->sides[0], image->layout->track_count);
    DiskSpace room = writer.room;
    if (!disk_space_take(&room, inputs->space)) {
        return report_error(inputs->context, in_file(inputs->request->output),
                            "the new files take %zu KB and %zu directory entr%s, but the disk "
                            "has %zu KB and %zu free",
                            inputs->space.blocks * BLOCK_SIZE_ON_DISK / 1024, inputs->space.entries,
                            inputs->space.entries == 1 ? "y" : "ies",
                            room.blocks * BLOCK_SIZE_ON_DISK / 1024, room.entries);
    }
    for (size_t i = 0; i < inputs->files.count; i++) {
        const NewDiskFile *file = &inputs->files.items[i];
        if (file->from) {
            disk_file_copy(&writer, &file->name, file->from, &file->file);
        } else {
            disk_file_add(&writer, &file->name, file->bytes.bytes, file->bytes.length);
        }
    }
    return true;
}

static bool is_program(const DiskName *name) {
    return !name->user && disk_name_has_type(name, "COM");
}

// Of the new files, or else of those that the disk had.
static bool find_first_program(const DiskInputs *inputs, const DiskImage *image, DiskName *name) {
    for (size_t i = 0; i < inputs->files.count; i++) {
        if (is_program(&inputs->files.items[i].name)) {
            *name = inputs->files.items[i].name;
            return true;
        }
    }
    DiskDirectory directory = disk_directory_read(&image->sides[0], image->layout->track_count);
    bool is_found = false;
    for (size_t i = 0; !is_found && i < directory.files.count; i++) {
        *name = directory.files.items[i].name;
        is_found = is_program(name);
    }
    disk_directory_free(&directory);
    return is_found;
}

static bool set_autorun(const DiskInputs *inputs, DiskImage *image) {
    const Location where = in_file(inputs->request->output);
    DiskName name;
    if (!find_first_program(inputs, image, &name)) {
        return report_error(inputs->context, where,
                            "--autorun needs a program on the disk: a .com file or a source");
    }
    memset(name.letters + DISK_STEM_LENGTH, ' ', DISK_TYPE_LENGTH);
    const ShownName command = disk_name_shown(&name);
    DiskName typed;
    if (!disk_name_of_text(command.text, &typed) || !disk_names_equal(&typed, &name) ||
        pack_word_is_among(command.text, strlen(command.text), "DIR ERA REN SAVE TYPE USER")) {
        return report_error(inputs->context, where,
                            "CP/M cannot start a program named %s; give it another with --name",
                            command.text);
    }
    if (load_disk_system(&image->sides[0]) == DISK_HAS_OTHER_SYSTEM) {
        report_warning(inputs->context, where, WARNING_DROPPED,
                       "--autorun needs sorc's CP/M, which takes the place of the system of %s",
                       inputs->base_path);
    }
    load_put_disk_system(&image->sides[0], command.text);
    return true;
}

// To name an old disk as the output is an easy slip for adding to it.
static void warn_of_old_files(const DiskInputs *inputs, const DiskImage *image) {
    const char *path = inputs->request->output;
    Context quiet = {0};
    DiskImage *old = disk_path_is_image(&quiet, path) ? disk_image_read(&quiet, path) : NULL;
    context_free(&quiet);
    if (!old) {
        return;
    }
    DiskDirectory before = disk_directory_read(&old->sides[0], old->layout->track_count);
    DiskDirectory after = disk_directory_read(&image->sides[0], image->layout->track_count);
    const DiskName *first = NULL;
    size_t count = 0;
    for (size_t i = before.files.count; i-- > 0;) {
        if (!disk_directory_find(&after, &before.files.items[i].name)) {
            first = &before.files.items[i].name;
            count++;
        }
    }
    if (first) {
        report_warning(inputs->context, in_file(path), WARNING_DROPPED,
                       "the disk that was here had %zu file%s that the new one lacks, such as %s; "
                       "to add to a disk, give it as an input",
                       count, count == 1 ? "" : "s", disk_name_shown(first).text);
    }
    disk_directory_free(&before);
    disk_directory_free(&after);
    free(old);
}

static const DiskLayout *choose_layout(const DiskInputs *inputs) {
    const LoadRequest *request = inputs->request;
    const DiskLayout *old = inputs->base ? inputs->base->layout : NULL;
    if (request->format) {
        return disk_layout_named(request->format);
    }
    return old && paths_name_one_file(inputs->base_path, request->output)
               ? old
               : disk_layout_like(path_extension(request->output), old);
}

static DiskImage *assemble_disk(DiskInputs *inputs) {
    const LoadRequest *request = inputs->request;
    const DiskLayout *layout = choose_layout(inputs);
    if (!inputs->base) {
        inputs->base = disk_image_new(layout);
        load_put_disk_system(&inputs->base->sides[0], "");
    } else if (!prepare_base(inputs) ||
               !disk_image_convert(inputs->context, request->output, inputs->base, layout,
                                   request->keep_bad)) {
        return NULL;
    }
    DiskImage *image = inputs->base;
    DiskImage *changed = memcpy(allocate(1, sizeof *image), image, sizeof *image);
    const bool ok =
        add_files(inputs, changed) && (!request->autorun || set_autorun(inputs, changed));
    disk_image_update(image, &changed->sides[0]);
    free(changed);
    if (!ok) {
        return NULL;
    }
    warn_of_old_files(inputs, image);
    inputs->base = NULL;
    return image;
}

DiskImage *load_make_disk(Context *context, const LoadRequest *request, const ImageList *programs,
                          const char *name) {
    DiskInputs inputs = {context, request};
    bool ok = programs || disk_inputs_read(&inputs);
    for (size_t i = 0; ok && programs && i < programs->count; i++) {
        ok = disk_inputs_add_program(&inputs, programs->items[i]);
    }
    if (ok && name && inputs.files.count) {
        rename_file(&inputs.files.items[0], name);
        needs_meet(request->met, NEED_ROOM_FOR_NAME);
    }
    DiskImage *image = ok && check_names(&inputs) ? assemble_disk(&inputs) : NULL;
    disk_inputs_free(&inputs);
    return image;
}
