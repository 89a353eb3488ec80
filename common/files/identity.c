#include "common/files/identity.h"

#include "common/files/path.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static FileIdentity identity_from(const struct stat *status) {
    const FileKind kind = S_ISREG(status->st_mode)   ? FILE_REGULAR
                          : S_ISDIR(status->st_mode) ? FILE_FOLDER
                                                     : FILE_STREAM;
    return (FileIdentity){kind, (uint64_t)status->st_dev, (uint64_t)status->st_ino};
}

FileIdentity identity_of_path(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 ? identity_from(&status) : (FileIdentity){FILE_ABSENT};
}

FileIdentity identity_of_descriptor(int descriptor) {
    struct stat status;
    return fstat(descriptor, &status) == 0 ? identity_from(&status) : (FileIdentity){FILE_ABSENT};
}

bool identities_match(FileIdentity left, FileIdentity right) {
    return left.kind != FILE_ABSENT && right.kind != FILE_ABSENT && left.device == right.device &&
           left.inode == right.inode;
}

static FileIdentity identity_of_folder(const char *path) {
    char *folder = path_beside(path, ".");
    const FileIdentity identity = identity_of_path(folder);
    free(folder);
    return identity;
}

bool paths_name_one_file(const char *left, const char *right) {
    return strcmp(left, right) == 0 ||
           identities_match(identity_of_path(left), identity_of_path(right)) ||
           (strcmp(path_name(left), path_name(right)) == 0 &&
            identities_match(identity_of_folder(left), identity_of_folder(right)));
}
