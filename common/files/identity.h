// The one answer to "is this the same file?", whatever links or spellings lead to it.
#ifndef COMMON_FILES_IDENTITY_H
#define COMMON_FILES_IDENTITY_H

#include <stdbool.h>
#include <stdint.h>

typedef enum { FILE_ABSENT, FILE_REGULAR, FILE_FOLDER, FILE_STREAM } FileKind;

typedef struct {
    FileKind kind; // a stream is a pipe or a device
    uint64_t device, inode;
} FileIdentity;

FileIdentity identity_of_path(const char *path);
FileIdentity identity_of_descriptor(int descriptor);
// False if either is absent.
bool identities_match(FileIdentity left, FileIdentity right);
// True if both paths name one file, which need not exist yet.
bool paths_name_one_file(const char *left, const char *right);

#endif
