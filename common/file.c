#include "common/file.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

static const char *find_input(const Context *context, const struct stat *status) {
    for (size_t i = 0; i < context->inputs.count; i++) {
        const Input *input = &context->inputs.items[i];
        if (input->device == status->st_dev && input->inode == status->st_ino) {
            return input->path;
        }
    }
    return NULL;
}

int file_open(Context *context, const char *path) {
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    struct stat status;
    if (descriptor < 0 || fstat(descriptor, &status) != 0) {
        emit_error(context, in_file(path), "cannot read: %s", strerror(errno));
    } else if (S_ISDIR(status.st_mode)) {
        emit_error(context, in_file(path), "cannot read: it is a folder, not a file");
    } else {
        if (!find_input(context, &status)) {
            LIST_APPEND(&context->inputs, (Input){copy_string(path), status.st_dev, status.st_ino});
        }
        return descriptor;
    }
    if (descriptor >= 0) {
        close(descriptor);
    }
    return -1;
}

static bool read_all(Context *context, const char *path, int descriptor, Buffer *content) {
    const size_t start = content->length;
    struct stat status;
    const off_t size = fstat(descriptor, &status) == 0 ? status.st_size : 0;
    // One read takes a regular file; a pipe or a device has no size to go by.
    size_t chunk = size > 0 ? (size_t)size + 1 : 65536;
    while (size <= FILE_SIZE_LIMIT && content->length - start <= FILE_SIZE_LIMIT) {
        const size_t before = content->length;
        const ssize_t count = read(descriptor, buffer_extend(content, chunk), chunk);
        buffer_truncate(content, before + (count > 0 ? (size_t)count : 0));
        if (count == 0) {
            return true;
        }
        if (count < 0 && errno != EINTR) {
            return report_error(context, in_file(path), "cannot read: %s", strerror(errno));
        }
        chunk = content->length - start == (size_t)size ? 1 : 65536;
    }
    return report_error(context, in_file(path), "the file is larger than the limit of %d MB",
                        FILE_SIZE_LIMIT >> 20);
}

bool file_read(Context *context, const char *path, Buffer *content) {
    const int descriptor = file_open(context, path);
    if (descriptor < 0) {
        return false;
    }
    const bool ok = read_all(context, path, descriptor, content);
    close(descriptor);
    return ok;
}

const char *file_read_as(const Context *context, const char *path) {
    struct stat status;
    return stat(path, &status) == 0 ? find_input(context, &status) : NULL;
}

bool file_exists(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && !S_ISDIR(status.st_mode);
}

const char *path_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

const char *path_extension(const char *path) {
    const char *dot = strrchr(path_name(path), '.');
    return dot ? dot + 1 : "";
}

bool path_has_extension(const char *path, const char *extension) {
    return strcasecmp(path_extension(path), extension) == 0;
}

char *path_beside(const char *neighbour, const char *name) {
    const int folder_length = name[0] == '/' ? 0 : (int)(path_name(neighbour) - neighbour);
    return format_string("%.*s%s", folder_length, neighbour, name);
}
