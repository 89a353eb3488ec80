#include "pack/disk/folder.h"

#include "pack/disk/folder_choice.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

char *disk_folder_file_path(const DiskFolder *folder, const FolderFile *file) {
    char *area = disk_user_folder(folder->path, file->name.user);
    char *path = format_string("%s%s", area, file->host_name);
    free(area);
    return path;
}

// The user whose folder that is, or 0. A link would lead out of the folder, so it is none.
static uint8_t user_of_folder(DIR *parent, const char *name) {
    static const char prefix[] = "user";
    if (strncmp(name, prefix, strlen(prefix)) != 0) {
        return 0;
    }
    const char *digits = name + strlen(prefix);
    char *end = NULL;
    const unsigned long user = *digits >= '1' && *digits <= '9' ? strtoul(digits, &end, 10) : 0;
    struct stat status;
    const bool is_area = user && user < DISK_USER_COUNT && !*end &&
                         fstatat(dirfd(parent), name, &status, AT_SYMLINK_NOFOLLOW) == 0 &&
                         S_ISDIR(status.st_mode);
    return is_area ? (uint8_t)user : 0;
}

// Sets a bit of `*users` for each user's folder within. False if it cannot be opened.
static bool list_area(DiskFolder *folder, uint8_t user, uint32_t *users) {
    char *path = disk_user_folder(folder->path, user);
    DIR *stream = opendir(path);
    free(path);
    if (!stream) {
        return false;
    }
    const struct dirent *entry = NULL;
    for (size_t count = 0; count < FOLDER_NAME_LIMIT && (entry = readdir(stream)); count++) {
        const uint8_t inner = user ? 0 : user_of_folder(stream, entry->d_name);
        if (inner) {
            *users |= UINT32_C(1) << inner;
        } else if (entry->d_name[0] != '.') {
            FolderFile file = {copy_string(entry->d_name)};
            file.state = !disk_name_of_text(entry->d_name, &file.name) ? FOLDER_FILE_ODD_NAME
                         : entry->d_type == DT_DIR                     ? FOLDER_FILE_NO_FILE
                                                                       : FOLDER_FILE_UNSEEN;
            file.name.user = user;
            LIST_APPEND(&folder->files, file);
        }
    }
    closedir(stream);
    return true;
}

bool disk_folder_list(Context *context, DiskFolder *folder, const char *path) {
    *folder = (DiskFolder){copy_string(*path ? path : ".")};
    uint32_t users = 0;
    if (!list_area(folder, 0, &users)) {
        return report_error(context, in_file(path), "cannot read the folder: %s", strerror(errno));
    }
    for (size_t user = 1; user < DISK_USER_COUNT; user++) {
        if (users >> user & 1) {
            list_area(folder, (uint8_t)user, &users);
        }
    }
    return true;
}

void disk_folder_see(const DiskFolder *folder, FolderFile *file) {
    if (file->state != FOLDER_FILE_UNSEEN) {
        return;
    }
    char *path = disk_folder_file_path(folder, file);
    struct stat status;
    file->state = stat(path, &status) != 0         ? FOLDER_FILE_UNREADABLE
                  : !S_ISREG(status.st_mode)       ? FOLDER_FILE_NO_FILE
                  : status.st_size > DISK_CAPACITY ? FOLDER_FILE_TOO_LARGE
                                                   : FOLDER_FILE_SEEN;
    file->size = file->state == FOLDER_FILE_SEEN ? (uint32_t)status.st_size : 0;
    free(path);
}

// This is not file_read, which would wait on a pipe and count the file among the inputs.
bool disk_folder_read_file(const char *path, Buffer *bytes) {
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK | O_NOCTTY);
    struct stat status;
    bool ok = descriptor >= 0 && fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode) &&
              status.st_size <= DISK_CAPACITY;
    const size_t size = ok ? (size_t)status.st_size : 0;
    uint8_t *room = buffer_extend(bytes, size);
    for (size_t done = 0; ok && done < size;) {
        const ssize_t count = read(descriptor, room + done, size - done);
        ok = count > 0 || (count < 0 && errno == EINTR);
        done += count > 0 ? (size_t)count : 0;
    }
    if (descriptor >= 0) {
        close(descriptor);
    }
    return ok;
}

bool disk_folder_read(Context *context, DiskFolder *folder, const char *path,
                      const DiskWishes *wishes, Disk *disk) {
    if (!disk_folder_list(context, folder, path)) {
        return false;
    }
    disk_folder_choose(folder, wishes ? wishes : &(DiskWishes){0}, disk);
    return true;
}

const char *disk_folder_why_left_out(const FolderFile *file) {
    static const char *const reasons[] = {
        [FOLDER_FILE_ODD_NAME] = "its name is not one that CP/M can have",
        [FOLDER_FILE_NAME_TAKEN] = "another file has its name, in other letter case",
        [FOLDER_FILE_NO_FILE] = "it is not a plain file",
        [FOLDER_FILE_UNREADABLE] = "it cannot be read",
        [FOLDER_FILE_TOO_LARGE] = "it is larger than a disk's 296 KB",
        [FOLDER_FILE_NO_ROOM] = "the folder holds more than fits on a disk",
    };
    return reasons[file->state];
}

void disk_folder_free(DiskFolder *folder) {
    for (size_t i = 0; i < folder->files.count; i++) {
        free(folder->files.items[i].host_name);
    }
    free(folder->files.items);
    free(folder->path);
    *folder = (DiskFolder){0};
}
