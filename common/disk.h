// One side of a Micropolis disk, as its controller sees it: 77 tracks of 16 hard sectors.
#ifndef COMMON_DISK_H
#define COMMON_DISK_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { DISK_TRACKS = 77, DISK_SECTORS = 16, DISK_SYSTEM_TRACKS = 2 };

// Where things lie in a sector.
enum {
    SECTOR_SYNC = 0,
    SECTOR_TRACK = 1,
    SECTOR_NUMBER = 2,
    SECTOR_TAG = 3,
    SECTOR_DATA = 13,
    SECTOR_CHECKSUM = 269,
    SECTOR_SIZE = 270,
    SECTOR_TAG_SIZE = SECTOR_DATA - SECTOR_TAG,
    SECTOR_DATA_SIZE = SECTOR_CHECKSUM - SECTOR_DATA,
};

enum { SECTOR_SYNC_BYTE = 0xFF, SECTOR_BLANK_BYTE = 0xE5 };
enum { DISK_SYSTEM_SIZE = DISK_SYSTEM_TRACKS * DISK_SECTORS * SECTOR_DATA_SIZE };

// Just what was recorded, good or bad. A zeroed disk has never been formatted.
typedef struct {
    uint8_t sectors[DISK_TRACKS][DISK_SECTORS][SECTOR_SIZE];
} Disk;

// What the sector's last byte should be.
uint8_t sector_checksum(const uint8_t *sector);
// Records a good sector. `data` has SECTOR_DATA_SIZE bytes, and may be the sector's own.
void disk_put_sector(Disk *disk, size_t track, size_t number, const uint8_t *data);
// Formats the tracks from `first` up to, but not including, `end`.
void disk_format_tracks(Disk *disk, size_t first, size_t end);
// Fills the reserved tracks from the boot sector on. `count` is at most DISK_SYSTEM_SIZE.
void disk_put_system(Disk *disk, const uint8_t *bytes, size_t count);

#endif
