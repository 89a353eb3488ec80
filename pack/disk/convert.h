// Changing an image's layout, and saying what that loses.
#ifndef PACK_DISK_CONVERT_H
#define PACK_DISK_CONVERT_H

#include "pack/disk/image.h"

// Gives the image another layout, or its own again after a machine has written to it. Tracks and a
// side that it gains are formatted. False, with a message about `path`, if a file would be cut, or
// if a bad sector would pass for a good one and `keep_bad` is not set. Other losses are warnings.
bool disk_image_convert(Context *context, const char *path, DiskImage *image,
                        const DiskLayout *layout, bool keep_bad);

#endif
