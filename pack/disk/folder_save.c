#include "pack/disk/folder_save.h"

#include "pack/disk/folder_writer.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct {
    const Disk *disk;
    DiskDirectory directory;
} Side;

// A name that some file has, or is about to have, in the host's folder.
typedef struct {
    uint8_t user;
    char *text;
} HostName;

typedef struct {
    Context *context;
    const DiskFolder *folder;
    Side before, now;
    LIST(HostName) names;
    FolderWriter writer;
    LIST(char *) complaints; // told once the rest is safe
} Saver;

static bool have_same_bytes(const Side *left, const DiskFile *left_file, const Side *right,
                            const DiskFile *right_file) {
    if (!left_file || !right_file || left_file->size != right_file->size) {
        return false;
    }
    Buffer left_bytes = {0};
    Buffer right_bytes = {0};
    disk_file_read(left->disk, left_file, &left_bytes);
    disk_file_read(right->disk, right_file, &right_bytes);
    const bool same = buffer_equals(&left_bytes, &right_bytes);
    buffer_free(&left_bytes);
    buffer_free(&right_bytes);
    return same;
}

static bool is_untouched(const Side *before, const Side *now, const DiskName *name) {
    return have_same_bytes(before, disk_directory_find(&before->directory, name), now,
                           disk_directory_find(&now->directory, name));
}

static Side side_of(const Disk *disk) {
    return (Side){disk, disk_directory_read(disk, DISK_TRACKS)};
}

bool disk_files_are_same(const Disk *before, const Disk *now) {
    Side first = side_of(before);
    Side second = side_of(now);
    bool same = first.directory.files.count == second.directory.files.count;
    for (size_t i = 0; same && i < first.directory.files.count; i++) {
        same = is_untouched(&first, &second, &first.directory.files.items[i].name);
    }
    disk_directory_free(&first.directory);
    disk_directory_free(&second.directory);
    return same;
}

static const FolderFile *host_file_of(const Saver *saver, const DiskName *name) {
    for (size_t i = 0; i < saver->folder->files.count; i++) {
        const FolderFile *file = &saver->folder->files.items[i];
        if (file->state == FOLDER_FILE_ON_DISK && disk_names_equal(&file->name, name)) {
            return file;
        }
    }
    return NULL;
}

// Words that follow the file's name, or NULL if it may be replaced or erased.
static const char *why_kept(const Saver *saver, const FolderFile *file) {
    char *path = disk_folder_file_path(saver->folder, file);
    Buffer given = {0};
    Buffer found = {0};
    disk_file_read(saver->before.disk, disk_directory_find(&saver->before.directory, &file->name),
                   &given);
    buffer_truncate(&given, file->size);
    struct stat status;
    const char *why = lstat(path, &status) != 0 ? NULL
                      : !disk_folder_read_file(path, &found) || !buffer_equals(&given, &found)
                          ? "has changed since the run began"
                      : access(path, W_OK) != 0 ? "is read-only"
                                                : NULL;
    buffer_free(&given);
    buffer_free(&found);
    free(path);
    return why;
}

// Some hosts take names in other letter case for the same, and the next run would anywhere.
static HostName *find_host_name(const Saver *saver, uint8_t user, const char *text) {
    for (size_t i = 0; i < saver->names.count; i++) {
        HostName *name = &saver->names.items[i];
        if (name->user == user && strcasecmp(name->text, text) == 0) {
            return name;
        }
    }
    return NULL;
}

static ShownName claim_host_name(Saver *saver, const DiskName *name) {
    size_t copy = 1;
    while (find_host_name(saver, name->user, disk_name_for_host(name, copy).text)) {
        copy++;
    }
    const ShownName free_name = disk_name_for_host(name, copy);
    LIST_APPEND(&saver->names, (HostName){name->user, copy_string(free_name.text)});
    return free_name;
}

static uint8_t first_block(const Side *side, const DiskFile *file) {
    return disk_entry(side->disk, file->entries[0])[DIRECTORY_BLOCK_LIST];
}

// A file that was only renamed is still in its blocks, and keeps its exact length.
static size_t length_to_save(const Saver *saver, const DiskFile *file) {
    for (size_t i = 0; i < saver->before.directory.files.count; i++) {
        const DiskFile *old = &saver->before.directory.files.items[i];
        const FolderFile *host = NULL;
        if (first_block(&saver->before, old) == first_block(&saver->now, file) &&
            have_same_bytes(&saver->before, old, &saver->now, file) &&
            (host = host_file_of(saver, &old->name))) {
            return host->size;
        }
    }
    return file->size;
}

static void save_file(Saver *saver, const DiskFile *file) {
    const FolderFile *host = host_file_of(saver, &file->name);
    const char *why = host ? why_kept(saver, host) : NULL;
    const char *obstacle = host ? host->host_name : NULL;
    if (!host) {
        const HostName *taken =
            find_host_name(saver, file->name.user, disk_name_for_host(&file->name, 1).text);
        obstacle = taken ? taken->text : NULL;
        why = taken ? "was not on the disk" : NULL;
    }
    const bool replaces = host && !why;
    const ShownName other = replaces ? (ShownName){0} : claim_host_name(saver, &file->name);
    if (why) {
        LIST_APPEND(&saver->complaints,
                    format_string("%s %s, so it is kept, and the machine's %s is saved as %s",
                                  obstacle, why, disk_name_shown(&file->name).text, other.text));
    } else if (!replaces && !disk_name_suits_host(&file->name)) {
        report_remark(saver->context, in_file(saver->folder->path), "%s is saved as %s",
                      disk_name_shown(&file->name).text, other.text);
    }
    Buffer bytes = {0};
    disk_file_read(saver->now.disk, file, &bytes);
    folder_writer_put(&saver->writer, file->name.user, replaces ? host->host_name : other.text,
                      bytes.bytes, length_to_save(saver, file));
    buffer_free(&bytes);
}

static void erase_file(Saver *saver, const FolderFile *file) {
    const char *why = why_kept(saver, file);
    if (why) {
        LIST_APPEND(&saver->complaints,
                    format_string("%s %s, so it is not erased", file->host_name, why));
        return;
    }
    char *path = disk_folder_file_path(saver->folder, file);
    folder_writer_erase(&saver->writer, path);
    free(path);
}

static bool check_sound(const Saver *saver) {
    const DiskDirectory *directory = &saver->now.directory;
    const char *fault = directory->is_foreign ? "its directory is gone" : NULL;
    for (size_t i = 0; !fault && i < directory->faults.count; i++) {
        const DiskFault *found = &directory->faults.items[i];
        fault = found->is_in_directory || found->spoils_file ? found->text : NULL;
    }
    return !fault || report_error(saver->context, in_file(saver->folder->path),
                                  "the folder is left as it was, since the machine damaged its "
                                  "disk: %s",
                                  fault);
}

// The folder is listed again, since files may have come while the machine ran.
static bool list_host_names(Saver *saver) {
    DiskFolder present;
    const bool ok = disk_folder_list(saver->context, &present, saver->folder->path);
    for (size_t i = 0; i < present.files.count; i++) {
        const FolderFile *file = &present.files.items[i];
        LIST_APPEND(&saver->names, (HostName){file->name.user, copy_string(file->host_name)});
    }
    const bool is_whole = present.files.count < FOLDER_NAME_LIMIT / 2;
    disk_folder_free(&present);
    return ok && (is_whole || report_error(saver->context, in_file(saver->folder->path),
                                           "cannot write: the folder has more than the limit of "
                                           "%d files",
                                           FOLDER_NAME_LIMIT / 2));
}

static bool save_changes(Saver *saver) {
    for (size_t i = 0; i < saver->now.directory.files.count; i++) {
        const DiskFile *file = &saver->now.directory.files.items[i];
        if (!is_untouched(&saver->before, &saver->now, &file->name)) {
            save_file(saver, file);
        }
    }
    for (size_t i = 0; i < saver->folder->files.count; i++) {
        const FolderFile *file = &saver->folder->files.items[i];
        if (file->state == FOLDER_FILE_ON_DISK &&
            !disk_directory_find(&saver->now.directory, &file->name)) {
            erase_file(saver, file);
        }
    }
    return folder_writer_commit(&saver->writer);
}

bool disk_folder_save(Context *context, const DiskFolder *folder, const Disk *before,
                      const Disk *now) {
    Saver saver = {context, folder, side_of(before), side_of(now),
                   .writer = {context, folder->path, .is_synced = true}};
    const bool is_saved = check_sound(&saver) && list_host_names(&saver) && save_changes(&saver);
    for (size_t i = 0; i < saver.complaints.count; i++) {
        if (is_saved) {
            emit_error(context, in_file(folder->path), "%s", saver.complaints.items[i]);
        }
        free(saver.complaints.items[i]);
    }
    for (size_t i = 0; i < saver.names.count; i++) {
        free(saver.names.items[i].text);
    }
    free(saver.names.items);
    free(saver.complaints.items);
    disk_directory_free(&saver.before.directory);
    disk_directory_free(&saver.now.directory);
    return is_saved && !saver.complaints.count;
}
