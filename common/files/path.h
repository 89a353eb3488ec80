// Taking paths apart, and putting them together. Nothing here looks at the disk.
#ifndef COMMON_FILES_PATH_H
#define COMMON_FILES_PATH_H

#include "common/alloc.h"

#include <stdbool.h>

// What follows the last slash.
const char *path_name(const char *path);
// What follows the name's last dot, or "".
const char *path_extension(const char *path);
// Compares in any letter case; `extension` has no dot.
bool path_has_extension(const char *path, const char *extension);
// A new string: `name` as seen from the folder that holds `neighbour`.
NEVER_NULL char *path_beside(const char *neighbour, const char *name);

#endif
