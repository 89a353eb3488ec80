// What `sorc info` says of a disk.
#ifndef PACK_DISK_DESCRIBE_H
#define PACK_DISK_DESCRIBE_H

#include "pack/disk/directory.h"
#include "pack/disk/image.h"

// Its layout, `system` (as "no system"), its files, its free space and every fault. Returns a new
// string of the first fault, or NULL.
char *disk_describe(Buffer *out, const DiskImage *image, const char *system);
// Appends "read-only, system" and the like.
void disk_append_attributes(Buffer *out, uint16_t attributes);

#endif
