// Taking files off a disk, byte for byte.
#ifndef PACK_DISK_EXTRACT_H
#define PACK_DISK_EXTRACT_H

#include "pack/disk/image.h"
#include "pack/pack.h"

// Writes every file, or the one that the options pick, into `folder`. A spoiled file is an error,
// unless the options keep it, but the others are written all the same. `path` is the disk's.
bool disk_extract(Context *context, const char *path, const DiskImage *image,
                  const PackOptions *options, const char *folder);
// True if the options pick a file that their output would take as it is: it has the file's own
// extension, or that of no format.
bool disk_file_suits_output(const DiskImage *image, const PackOptions *options);
// Writes that file to the options' output.
bool disk_extract_file(Context *context, const char *path, const DiskImage *image,
                       const PackOptions *options);

#endif
