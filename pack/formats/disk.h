// A disk among the inputs.
#ifndef PACK_FORMATS_DISK_H
#define PACK_FORMATS_DISK_H

#include "pack/disk/image.h"
#include "pack/input.h"

// NULL, with a message, if the input is some other system's disk.
DiskImage *pack_disk_read(const PackInput *input);
// Turns the input, which is that disk, into the file on it that its options pick. `*path` gets a
// new string for it to go by: the disk's path, a slash and the file's name.
bool pack_disk_enter(PackInput *input, const DiskImage *disk, char **path);

#endif
