// Finding the file of a disk that --file means.
#ifndef PACK_DISK_PICK_H
#define PACK_DISK_PICK_H

#include "common/diagnostics/report.h"
#include "pack/disk/directory.h"

// `wanted` is a name as `sorc info` shows it, in any letter case, or the file's number there. The
// type may be left off if that leaves one file, or one .COM file. NULL, with a message about the
// disk at `path`, if there is none, if `wanted` is NULL, or if it is spoiled without `keep_bad`.
const DiskFile *disk_pick_file(Context *context, const char *path, const DiskDirectory *directory,
                               const char *wanted, bool keep_bad);
// An error for a spoiled file, or with `keep_bad` a warning. False after the error.
bool disk_check_file(Context *context, const char *path, const DiskFile *file, bool keep_bad);
// False, with a message, if the disk has no CP/M directory.
bool disk_check_not_foreign(Context *context, const char *path, const DiskDirectory *directory);
// Tells of each fault that may hide a file, likewise.
bool disk_check_directory(Context *context, const char *path, const DiskDirectory *directory,
                          bool keep_bad);

#endif
