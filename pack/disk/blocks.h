// Where Exidy's CP/M keeps its blocks and its directory entries, and whether a sector is good.
#ifndef PACK_DISK_BLOCKS_H
#define PACK_DISK_BLOCKS_H

#include "common/disk.h"

enum {
    DISK_RECORD_SIZE = 128,
    BLOCK_SIZE_ON_DISK = 2048,
    BLOCK_SECTORS = BLOCK_SIZE_ON_DISK / SECTOR_DATA_SIZE,
    BLOCK_RECORDS = BLOCK_SIZE_ON_DISK / DISK_RECORD_SIZE,
    DISK_BLOCKS = (DISK_TRACKS - DISK_SYSTEM_TRACKS) * DISK_SECTORS / BLOCK_SECTORS,
    DIRECTORY_BLOCKS = 2,
    DISK_CAPACITY = (DISK_BLOCKS - DIRECTORY_BLOCKS) * BLOCK_SIZE_ON_DISK,
};

// Where things lie in a directory entry. It holds one extent of a file.
enum {
    DIRECTORY_USER = 0,
    DIRECTORY_NAME = 1,
    DIRECTORY_EXTENT = 12,
    DIRECTORY_MODULE = 14,
    DIRECTORY_RECORDS = 15,
    DIRECTORY_BLOCK_LIST = 16,
    DIRECTORY_ENTRY_SIZE = 32,
};

enum {
    DIRECTORY_ENTRIES = DIRECTORY_BLOCKS * BLOCK_SIZE_ON_DISK / DIRECTORY_ENTRY_SIZE,
    SECTOR_ENTRIES = SECTOR_DATA_SIZE / DIRECTORY_ENTRY_SIZE,
    DIRECTORY_FREE = 0xE5,
    EXTENT_BLOCKS = 8,
    EXTENT_RECORDS = EXTENT_BLOCKS * BLOCK_RECORDS,
    EXTENT_SIZE = EXTENT_BLOCKS * BLOCK_SIZE_ON_DISK,
    MODULE_EXTENTS = 32,
    FILE_MODULES = 16, // CP/M 2.2 numbers 65,536 records
};

typedef struct {
    uint8_t track, number;
} SectorPlace;

// Of the sector that is `index` within the block, with the skew.
SectorPlace disk_block_sector(size_t block, size_t index);
SectorPlace disk_entry_sector(size_t entry);
const uint8_t *disk_data_at(const Disk *disk, SectorPlace place);
const uint8_t *disk_entry(const Disk *disk, size_t entry);
void disk_put_entry(Disk *disk, size_t entry, const uint8_t *bytes);

typedef enum {
    SECTOR_GOOD,
    SECTOR_TAGGED, // its data is sound, but Exidy's BIOS refuses it
    // The data of the rest cannot be trusted.
    SECTOR_UNFORMATTED,
    SECTOR_NO_SYNC,
    SECTOR_WRONG_HEADER,
    SECTOR_WRONG_CHECKSUM,
} SectorState;

SectorState disk_sector_state(const Disk *disk, SectorPlace place);
bool disk_sector_is_spoiled(const Disk *disk, SectorPlace place);
// True if the sector has its right header, a tag of zeros and its right checksum.
bool disk_sector_is_plain(const Disk *disk, SectorPlace place);

#endif
