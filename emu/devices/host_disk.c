#include "emu/devices/host_disk.h"

#include "common/cpm_layout.h"
#include "common/files/file.h"
#include "common/files/output.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

// A pattern could mean thousands.
enum { NAMED_FILE_LIMIT = 5 };

HostDisk *host_disk_open(Context *context, const char *path, const DiskWishes *wishes) {
    HostDisk *disk = allocate(1, sizeof *disk);
    disk->path = copy_string(path);
    disk->is_read = true;
    const bool ok = *path ? disk_store_open(context, &disk->store, path, wishes)
                          : report_error(context, in_file(NULL), "a disk's name is empty");
    if (!ok) {
        host_disk_free(disk);
        return NULL;
    }
    struct stat status;
    disk->is_protected = stat(path, &status) == 0 && S_ISREG(status.st_mode) &&
                         !(status.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH));
    return disk;
}

HostDisk *host_disk_beside_program(const DiskWishes *wishes) {
    HostDisk *disk = allocate(1, sizeof *disk);
    const size_t length = (size_t)(path_name(wishes->program) - wishes->program);
    disk->path = length ? copy_substring(wishes->program, length) : copy_string("./");
    disk->wishes = *wishes;
    return disk;
}

void host_disk_read(HostDisk *disk) {
    if (!disk->is_read) {
        Context quiet = {0};
        disk->is_unlisted = !disk_store_open(&quiet, &disk->store, disk->path, &disk->wishes);
        disk->is_read = true;
        context_free(&quiet);
    }
    // A folder that has gone is not taken for one, and leaves no disk.
    if (!disk->store.image) {
        disk->store.image = disk_image_new(disk_layout_named("dsk"));
    }
}

void host_disk_free(HostDisk *disk) {
    if (disk) {
        disk_store_close(&disk->store);
        free(disk->with_system);
        free(disk->path);
        free(disk);
    }
}

static const Disk *fetch_disk(void *owner) {
    HostDisk *disk = owner;
    host_disk_read(disk);
    return disk->with_system ? disk->with_system : disk_store_disk(&disk->store);
}

DiskSource host_disk_source(HostDisk *disk) {
    return (DiskSource){fetch_disk, disk, disk->is_protected};
}

// NULL if a boot ROM would take the sector, and find something in it.
static const char *fault_of_boot_sector(const uint8_t *sector) {
    const uint8_t *data = sector + SECTOR_DATA;
    if (sector[SECTOR_SYNC] != SECTOR_SYNC_BYTE) {
        return "it is blank, with nothing recorded in its first sector";
    }
    if (sector[SECTOR_TRACK] || sector[SECTOR_NUMBER] ||
        sector[SECTOR_CHECKSUM] != sector_checksum(sector)) {
        return "its first sector is damaged";
    }
    return memcmp(data, data + 1, SECTOR_DATA_SIZE - 1) == 0 ? "it has no system on it" : NULL;
}

bool host_disk_make_bootable(Context *context, HostDisk *disk, const uint8_t *system) {
    const Disk *held = disk_store_disk(&disk->store);
    if (disk->store.is_folder) {
        disk->with_system = memcpy(reallocate(NULL, 1, sizeof *held), held, sizeof *held);
        disk_put_system(disk->with_system, system, CPM_SYSTEM_SIZE);
        return true;
    }
    const char *fault = fault_of_boot_sector(held->sectors[0][0]);
    if (fault) {
        emit_error(context, in_file(disk->path), "this disk cannot boot: %s", fault);
        report_note(context, in_file(disk->path),
                    "give another --disk before it, or run one of its programs with --file NAME");
    }
    return !fault;
}

bool host_disk_check_writable(Context *context, const HostDisk *disk) {
    if (identity_of_path(disk->path).kind == FILE_FOLDER) {
        return access(disk->path, W_OK) == 0 ||
               report_error(context, in_file(disk->path), "cannot write in the folder: %s",
                            strerror(errno));
    }
    // It is among the context's inputs, and here may be replaced all the same.
    Context apart = context_apart(context, context->sink);
    const bool ok =
        output_is_stream(disk->path)
            ? report_error(&apart, in_file(disk->path), "cannot write: it is not a plain file")
            : output_check(&apart, disk->path);
    context->error_count += apart.error_count;
    context_free(&apart);
    return ok;
}

void host_disk_report_missing(Context *context, const HostDisk *disk, const uint8_t *name) {
    const DiskName pattern = disk_name_of_bytes(0, name);
    if (disk->is_unlisted) {
        report_warning(context, in_file(disk->path), WARNING_LEFT_OFF_DISK,
                       "the program asked for %s, but this folder cannot be read",
                       disk_name_shown(&pattern).text);
    }
    size_t cursor = 0, count = 0;
    for (const FolderFile *file; (file = disk_store_left_out(&disk->store, &pattern, &cursor));) {
        // No one who lists a disk misses the folders within its folder.
        if (file->state == FOLDER_FILE_NO_FILE && !disk_names_equal(&file->name, &pattern)) {
            continue;
        }
        if (++count <= NAMED_FILE_LIMIT) {
            char *path = disk_folder_file_path(&disk->store.folder, file);
            report_warning(context, in_file(path), WARNING_LEFT_OFF_DISK,
                           "the program asked for %s, but this was left out: %s",
                           disk_name_shown(&pattern).text, disk_folder_why_left_out(file));
            free(path);
        }
    }
    if (count > NAMED_FILE_LIMIT) {
        report_note(context, in_file(disk->path), "%zu more were left out",
                    count - NAMED_FILE_LIMIT);
    }
}

void host_disk_remark_on_left_out(Context *context, const HostDisk *disk) {
    const FolderFile *first = NULL;
    size_t count = 0;
    for (size_t i = 0; i < disk->store.folder.files.count; i++) {
        const FolderFile *file = &disk->store.folder.files.items[i];
        if (disk_folder_why_left_out(file) && file->state != FOLDER_FILE_NO_FILE) {
            first = first && strcmp(first->host_name, file->host_name) < 0 ? first : file;
            count++;
        }
    }
    if (first) {
        report_remark(context, in_file(disk->path), "%zu file%s left out, %s %s: %s", count,
                      count == 1 ? " is" : "s are", count == 1 ? "namely" : "such as",
                      first->host_name, disk_folder_why_left_out(first));
    }
}
