#include "pack/disk/folder_writer.h"

#include "pack/disk/blocks.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

// The folder that the user named may be a link, but a user area's may not.
static bool make_folder(FolderWriter *writer, uint8_t user) {
    char *path = disk_user_folder(writer->folder, user);
    if (user) {
        path[strlen(path) - 1] = 0;
    }
    if (mkdir(path, 0777) == 0) {
        LIST_APPEND(&writer->new_folders, path);
        return true;
    }
    const int cause = errno;
    struct stat status;
    const bool ok =
        ((user ? lstat : stat)(path, &status) == 0 && S_ISDIR(status.st_mode)) ||
        report_error(writer->context, in_file(path), "cannot make the folder: %s",
                     cause == EEXIST ? "a file or a link has its name" : strerror(cause));
    free(path);
    return ok;
}

// A small disk can hold many files of 8 MB that are nearly all gaps, which need take no room.
static void write_with_holes(Output *output, const uint8_t *bytes, size_t count) {
    static const uint8_t zeros[EXTENT_SIZE];
    size_t at = 0;
    for (; count > DISK_CAPACITY && count - at > EXTENT_SIZE; at += EXTENT_SIZE) {
        if (memcmp(bytes + at, zeros, EXTENT_SIZE) != 0 ||
            lseek(output->descriptor, EXTENT_SIZE, SEEK_CUR) < 0) {
            output_write(output, bytes + at, EXTENT_SIZE);
        }
    }
    output_write(output, bytes + at, count - at);
}

void folder_writer_put(FolderWriter *writer, uint8_t user, const char *host_name,
                       const uint8_t *bytes, size_t count) {
    char *area = disk_user_folder(writer->folder, user);
    char *path = format_string("%s%s", area, host_name);
    Output output;
    if (!writer->has_failed && make_folder(writer, 0) && (!user || make_folder(writer, user)) &&
        output_open_name(&output, writer->context, path)) {
        output.is_synced = writer->is_synced;
        write_with_holes(&output, bytes, count);
        LIST_APPEND(&writer->outputs, output);
    } else {
        writer->has_failed = true;
    }
    free(path);
    free(area);
}

void folder_writer_erase(FolderWriter *writer, const char *path) {
    LIST_APPEND(&writer->erasures, copy_string(path));
}

bool folder_writer_commit(FolderWriter *writer) {
    for (size_t i = 0; writer->has_failed && i < writer->outputs.count; i++) {
        output_abandon(&writer->outputs.items[i]);
    }
    const OutputBatch batch = {writer->outputs.items, writer->outputs.count, writer->erasures.items,
                               writer->erasures.count, writer->is_synced};
    const bool ok = !writer->has_failed && output_commit_batch(writer->context, &batch);
    for (size_t i = writer->new_folders.count; i-- > 0;) {
        if (!ok) {
            rmdir(writer->new_folders.items[i]);
        }
        free(writer->new_folders.items[i]);
    }
    for (size_t i = 0; i < writer->erasures.count; i++) {
        free(writer->erasures.items[i]);
    }
    free(writer->new_folders.items);
    free(writer->erasures.items);
    free(writer->outputs.items);
    *writer = (FolderWriter){0};
    return ok;
}
