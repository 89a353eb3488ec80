#include "common/files/path.h"

#include <string.h>
#include <strings.h>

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
