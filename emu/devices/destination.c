#include "emu/devices/destination.h"

#include "common/file.h"
#include "common/output.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

bool destination_is_stream(const char *path) {
    struct stat status;
    return strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0 ||
           (stat(path, &status) == 0 && !S_ISREG(status.st_mode) && !S_ISDIR(status.st_mode));
}

bool destination_check(Context *context, const char *path) {
    // To open and close a pipe would end it for its reader.
    if (destination_is_stream(path)) {
        return true;
    }
    Output trial;
    if (!output_open(&trial, context, path)) {
        return false;
    }
    output_abandon(&trial);
    return true;
}

static bool is_same_place(const char *first, const char *second) {
    struct stat one;
    struct stat other;
    return stat(first, &one) == 0 && stat(second, &other) == 0 && one.st_dev == other.st_dev &&
           one.st_ino == other.st_ino;
}

bool destinations_clash(const char *first, const char *second) {
    char *folders[] = {path_beside(first, "."), path_beside(second, ".")};
    const bool same =
        is_same_place(first, second) ||
        (strcmp(path_name(first), path_name(second)) == 0 && is_same_place(folders[0], folders[1]));
    free(folders[0]);
    free(folders[1]);
    return same && !destination_is_stream(first);
}
