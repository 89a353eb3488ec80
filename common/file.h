// Reading input files, and taking paths apart.
#ifndef COMMON_FILE_H
#define COMMON_FILE_H

#include "common/diagnostics.h"

// The most that is read whole. Audio is streamed, and has a limit of its own.
enum { FILE_SIZE_LIMIT = 16 * 1024 * 1024 };

// Opens `path` for reading and adds it to the context's inputs. Returns a descriptor, or reports
// why not and returns -1.
int file_open(Context *context, const char *path);
// Appends the whole file to `content`. An empty file is no error here.
bool file_read(Context *context, const char *path, Buffer *content);
// The path under which the context has read the file that `path` names, or NULL.
const char *file_read_as(const Context *context, const char *path);
// True if `path` names something other than a folder.
bool file_exists(const char *path);

// What follows the last slash.
const char *path_name(const char *path);
// What follows the name's last dot, or "".
const char *path_extension(const char *path);
// Compares in any letter case; `extension` has no dot.
bool path_has_extension(const char *path, const char *extension);
// A new string: `name` as seen from the folder that holds `neighbour`.
NEVER_NULL char *path_beside(const char *neighbour, const char *name);

#endif
