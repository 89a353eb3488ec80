// Reading a disk's directory: its files, its free space, and all that is wrong with it.
#ifndef PACK_DISK_DIRECTORY_H
#define PACK_DISK_DIRECTORY_H

#include "pack/disk/blocks.h"
#include "pack/disk/name.h"

// The top bit of each letter of a name, from the first letter's in bit 0.
enum { ATTRIBUTE_READ_ONLY = 1 << 8, ATTRIBUTE_SYSTEM = 1 << 9, ATTRIBUTE_ARCHIVED = 1 << 10 };

typedef struct {
    DiskName name;
    uint16_t attributes;
    uint8_t entries[DIRECTORY_ENTRIES]; // its directory entries, in the directory's order
    size_t entry_count;
    uint32_t size;     // in bytes, up to the end of its last record
    bool has_gaps;     // random writes have passed over some of its records
    const char *fault; // the first of the directory's faults that spoils it, or NULL
} DiskFile;

typedef struct {
    char *text;
    bool is_in_directory; // files may then be missing, and new ones are not safe
    bool spoils_file;
} DiskFault;

typedef struct {
    LIST(DiskFile) files; // in the order of their first entries
    LIST(DiskFault) faults;
    bool is_foreign; // the directory's track holds something else; only sectors are then checked
    size_t free_blocks, free_entries;
} DiskDirectory;

// `track_count` is how many tracks the disk's image has room for.
DiskDirectory disk_directory_read(const Disk *disk, size_t track_count);
void disk_directory_free(DiskDirectory *directory);
// NULL if there is none of just that name.
const DiskFile *disk_directory_find(const DiskDirectory *directory, const DiskName *name);

// The entries that look like a file's, less those that are neither that nor free.
int disk_directory_score(const Disk *disk);
// True if the directory's track holds some other system's data, or nothing at all.
bool disk_directory_is_foreign(const Disk *disk);
// Sets one of DISK_BLOCKS flags for each block that no entry has and whose sectors are all good.
// Returns how many those are.
size_t disk_find_free_blocks(const Disk *disk, size_t track_count, bool *is_free);
// Counted from the start of the file, whatever module it is in.
size_t disk_entry_extent(const uint8_t *entry);
// How many records of that extent are in the file; 0 if there can be no such extent.
size_t disk_entry_records(const uint8_t *entry);

#endif
