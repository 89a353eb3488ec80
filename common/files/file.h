// Reading input files, through the context's provider. Each is counted among the context's inputs.
#ifndef COMMON_FILES_FILE_H
#define COMMON_FILES_FILE_H

#include "common/diagnostics/report.h"
#include "common/files/path.h"

// The most that is read whole. Audio is streamed, and has a limit of its own.
enum { FILE_SIZE_LIMIT = 16 * 1024 * 1024 };

// Appends the whole file, or the unsaved text that stands in for it, to `content`. An empty file is
// no error here.
bool file_read(Context *context, const char *path, Buffer *content);
// Opens the file on the disk, for a reader that streams; it should ask provider_find first. Returns
// a descriptor, or reports why not and returns -1.
int file_open(Context *context, const char *path);
// True if `path` names something on the disk other than a folder.
bool file_exists(const char *path);

#endif
