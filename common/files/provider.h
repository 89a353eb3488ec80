// Where files come from. With no provider they come from the disk. An editor gives the context a
// provider that holds its unsaved texts, and every reader then sees those in place of the files.
#ifndef COMMON_FILES_PROVIDER_H
#define COMMON_FILES_PROVIDER_H

#include "common/buffer.h"

typedef struct {
    char *path; // need not exist, though its folder must for other spellings to find it
    Buffer content;
} UnsavedFile;

// A zeroed provider holds nothing.
typedef LIST(UnsavedFile) FileProvider;

// From now on, a copy of `bytes` stands in for the file at `path`.
void provider_put(FileProvider *provider, const char *path, const void *bytes, size_t count);
// The file at `path` is read from the disk again.
void provider_remove(FileProvider *provider, const char *path);
// What stands in for the file that `path` names, or NULL. `provider` may be NULL.
const Buffer *provider_find(const FileProvider *provider, const char *path);
void provider_free(FileProvider *provider);

#endif
