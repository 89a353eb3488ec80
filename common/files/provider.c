#include "common/files/provider.h"

#include "common/files/identity.h"
#include "common/files/path.h"

#include <stdlib.h>
#include <string.h>

// An editor may have hundreds of files open, so the disk is asked about as few as can be.
static UnsavedFile *find(const FileProvider *provider, const char *path) {
    const size_t count = provider ? provider->count : 0;
    for (size_t i = 0; i < count; i++) {
        if (strcmp(provider->items[i].path, path) == 0) {
            return &provider->items[i];
        }
    }
    const bool is_absent = count && identity_of_path(path).kind == FILE_ABSENT;
    for (size_t i = 0; i < count; i++) {
        UnsavedFile *file = &provider->items[i];
        if ((!is_absent || strcmp(path_name(file->path), path_name(path)) == 0) &&
            paths_name_one_file(file->path, path)) {
            return file;
        }
    }
    return NULL;
}

static void release(UnsavedFile *file) {
    free(file->path);
    buffer_free(&file->content);
}

void provider_put(FileProvider *provider, const char *path, const void *bytes, size_t count) {
    UnsavedFile file = {copy_string(path)};
    buffer_append(&file.content, bytes, count);
    provider_remove(provider, file.path);
    LIST_APPEND(provider, file);
}

void provider_remove(FileProvider *provider, const char *path) {
    UnsavedFile *file = find(provider, path);
    if (file) {
        release(file);
        *file = provider->items[--provider->count];
    }
}

const Buffer *provider_find(const FileProvider *provider, const char *path) {
    const UnsavedFile *file = find(provider, path);
    return file ? &file->content : NULL;
}

void provider_free(FileProvider *provider) {
    for (size_t i = 0; i < provider->count; i++) {
        release(&provider->items[i]);
    }
    free(provider->items);
    *provider = (FileProvider){0};
}
