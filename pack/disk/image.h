// A disk as a file: the layouts that images have, and going between those and a Disk.
#ifndef PACK_DISK_IMAGE_H
#define PACK_DISK_IMAGE_H

#include "common/diagnostics/report.h"
#include "common/disk.h"

// Each layout's name for --format. The part before any dash is its extension.
#define DISK_LAYOUT_NAMES "dsk dsk-35 vgi vgi-2 img img-35 img-2 img-2-alternating"

enum { DISK_SIDE_LIMIT = 2, SECTOR_CORRECTION_SIZE = 5 };

typedef struct {
    const char *name;
    uint16_t sector_size; // the data alone, the whole sector, or that and its correction bytes
    uint8_t track_count, side_count;
    bool alternates; // each track is followed by the other side's, instead of side by side
} DiskLayout;

typedef struct {
    const DiskLayout *layout;
    Disk sides[DISK_SIDE_LIMIT]; // the file system is on the first; what the layout lacks is zeroed
    uint8_t corrections[DISK_SIDE_LIMIT][DISK_TRACKS][DISK_SECTORS][SECTOR_CORRECTION_SIZE];
} DiskImage;

// In any letter case; NULL if there is none.
const DiskLayout *disk_layout_named(const char *name);
// The layout with that extension that is most like `old`, which may be NULL; or NULL.
const DiskLayout *disk_layout_like(const char *extension, const DiskLayout *old);
size_t disk_layout_size(const DiskLayout *layout);
// The first that has that size, or NULL.
const DiskLayout *disk_layout_of_size(uint64_t size);

// Formatted, and empty. Like the next, it is released with free.
NEVER_NULL DiskImage *disk_image_new(const DiskLayout *layout);
// NULL if the bytes are in none of the layouts. `path` is asked only for its extension.
DiskImage *disk_image_decode(const char *path, const Buffer *bytes);
// Appends the image in its layout.
void disk_image_encode(const DiskImage *image, Buffer *bytes);
// Makes `disk` the first side. A changed sector loses its correction bytes, which no longer fit.
void disk_image_update(DiskImage *image, const Disk *disk);

// NULL, with a message, if the file is no Sorcerer disk.
DiskImage *disk_image_read(Context *context, const char *path);
// True if the file is a disk image, ours or another system's. It reports nothing.
bool disk_path_is_image(const Context *context, const char *path);

#endif
