// The work of `pack`, `asm` and `list` on whole disks.
#ifndef CLI_DISK_FILES_H
#define CLI_DISK_FILES_H

#include "cli/command.h"
#include "load/request.h"

// Writes the disk that -o names, from `programs` or, if that is NULL, from the operands.
bool save_disk(Context *context, const Arguments *arguments, const LoadRequest *request,
               const ImageList *programs);
// If the request is for a disk's files as they are, writes them or reports why not, and is true.
bool extract_if_disk(Context *context, const Arguments *arguments, const LoadRequest *request);
// If the request is for a whole disk or for a text on one, appends that or reports why not, and is
// true.
bool list_if_disk(Context *context, const LoadRequest *request, Buffer *text);

#endif
