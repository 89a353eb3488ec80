// Saying what a disk image is, when it is in none of the layouts that sorc reads.
#ifndef PACK_DISK_OTHER_DISKS_H
#define PACK_DISK_OTHER_DISKS_H

#include "common/diagnostics/report.h"

// True for an extension that disk images have, ours or not.
bool disk_has_extension(const char *path);
// True if the bytes are a disk image all the same, by their signature or their name and size.
bool disk_is_other(const char *path, const Buffer *bytes);
// Reports what they seem to be, and returns false.
bool disk_refuse_other(Context *context, const char *path, const Buffer *bytes);

#endif
