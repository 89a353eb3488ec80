#include "common/files/file.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

int file_open(Context *context, const char *path) {
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) {
        emit_error(context, in_file(path), "cannot read: %s", strerror(errno));
        return -1;
    }
    const FileIdentity identity = identity_of_descriptor(descriptor);
    if (identity.kind == FILE_FOLDER) {
        emit_error(context, in_file(path), "cannot read: it is a folder, not a file");
        close(descriptor);
        return -1;
    }
    context_add_input(context, path, identity);
    return descriptor;
}

static bool refuse_size(Context *context, const char *path) {
    return report_error(context, in_file(path), "the file is larger than the limit of %d MB",
                        FILE_SIZE_LIMIT >> 20);
}

static bool read_all(Context *context, const char *path, int descriptor, Buffer *content) {
    const size_t start = content->length;
    struct stat status;
    const off_t size = fstat(descriptor, &status) == 0 ? status.st_size : 0;
    // One read takes a regular file; a pipe or a device has no size to go by. The spare room lets
    // a caller add an ending without moving it all.
    enum { SPARE_ROOM = 64 };
    size_t chunk = size > 0 ? (size_t)size + SPARE_ROOM : 65536;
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
    return refuse_size(context, path);
}

bool file_read(Context *context, const char *path, Buffer *content) {
    const Buffer *unsaved = provider_find(context->provider, path);
    if (unsaved) {
        if (unsaved->length > FILE_SIZE_LIMIT) {
            return refuse_size(context, path);
        }
        context_add_input(context, path, identity_of_path(path));
        buffer_append(content, unsaved->bytes, unsaved->length);
        return true;
    }
    const int descriptor = file_open(context, path);
    if (descriptor < 0) {
        return false;
    }
    const bool ok = read_all(context, path, descriptor, content);
    close(descriptor);
    return ok;
}

bool file_exists(const char *path) {
    const FileKind kind = identity_of_path(path).kind;
    return kind == FILE_REGULAR || kind == FILE_STREAM;
}
