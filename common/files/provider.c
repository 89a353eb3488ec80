#include "common/files/provider.h"

#include "common/files/identity.h"

#include <stdlib.h>

static UnsavedFile *find(const FileProvider *provider, const char *path) {
    for (size_t i = 0; provider && i < provider->count; i++) {
        UnsavedFile *file = &provider->items[i];
        if (paths_name_one_file(file->path, path)) {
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
