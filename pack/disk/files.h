// Reading, adding and erasing the files of a disk.
#ifndef PACK_DISK_FILES_H
#define PACK_DISK_FILES_H

#include "pack/disk/directory.h"

enum { END_OF_TEXT = 0x1A }; // Ctrl-Z

// Appends the file's `size` bytes, with zeros for its gaps and for blocks that are not on the disk.
void disk_file_read(const Disk *disk, const DiskFile *file, Buffer *bytes);
// Frees every entry of that name.
void disk_file_erase(Disk *disk, const DiskName *name);

// What files take, or what a disk has left.
typedef struct {
    size_t blocks, entries;
} DiskSpace;

// A full extent is followed by an empty one, without which Exidy's PIP reports a read error.
DiskSpace disk_space_for(uint64_t size);
// True if `wanted` is within `*room`, which then has that much less.
bool disk_space_take(DiskSpace *room, DiskSpace wanted);

// Adds files to a disk, which nothing else may change meanwhile.
typedef struct {
    Disk *disk;
    bool is_free[DISK_BLOCKS];
    DiskSpace room;
} DiskWriter;

// It never uses a bad sector, nor a track from `track_count` on.
DiskWriter disk_writer(Disk *disk, size_t track_count);
// The disk must have no file of that name. The last record is filled out with Ctrl-Z, or with 00 in
// a .COM file. False, with nothing changed, if there is no room.
bool disk_file_add(DiskWriter *writer, const DiskName *name, const uint8_t *bytes, size_t count);
// Likewise from another disk, with the file's attributes and its gaps.
bool disk_file_copy(DiskWriter *writer, const DiskName *name, const Disk *from,
                    const DiskFile *file);
DiskSpace disk_space_of_file(const Disk *disk, const DiskFile *file);

#endif
