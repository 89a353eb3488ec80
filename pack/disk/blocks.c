#include "pack/disk/blocks.h"

#include <string.h>

enum { SKEW = 5 };

SectorPlace disk_block_sector(size_t block, size_t index) {
    const size_t logical = block * BLOCK_SECTORS + index;
    return (SectorPlace){(uint8_t)(DISK_SYSTEM_TRACKS + logical / DISK_SECTORS),
                         (uint8_t)(logical * SKEW % DISK_SECTORS)};
}

SectorPlace disk_entry_sector(size_t entry) {
    return disk_block_sector(0, entry / SECTOR_ENTRIES);
}

const uint8_t *disk_data_at(const Disk *disk, SectorPlace place) {
    return disk->sectors[place.track][place.number] + SECTOR_DATA;
}

const uint8_t *disk_entry(const Disk *disk, size_t entry) {
    return disk_data_at(disk, disk_entry_sector(entry)) +
           entry % SECTOR_ENTRIES * DIRECTORY_ENTRY_SIZE;
}

void disk_put_entry(Disk *disk, size_t entry, const uint8_t *bytes) {
    const SectorPlace place = disk_entry_sector(entry);
    uint8_t data[SECTOR_DATA_SIZE];
    memcpy(data, disk_data_at(disk, place), sizeof data);
    memcpy(data + entry % SECTOR_ENTRIES * DIRECTORY_ENTRY_SIZE, bytes, DIRECTORY_ENTRY_SIZE);
    disk_put_sector(disk, place.track, place.number, data);
}

static bool is_zero(const uint8_t *bytes, size_t count) {
    static const uint8_t zeros[SECTOR_SIZE];
    return memcmp(bytes, zeros, count) == 0;
}

SectorState disk_sector_state(const Disk *disk, SectorPlace place) {
    const uint8_t *sector = disk->sectors[place.track][place.number];
    if (sector[SECTOR_SYNC] != SECTOR_SYNC_BYTE) {
        return is_zero(sector, SECTOR_SIZE) ? SECTOR_UNFORMATTED : SECTOR_NO_SYNC;
    }
    if (sector[SECTOR_TRACK] != place.track || sector[SECTOR_NUMBER] != place.number) {
        return SECTOR_WRONG_HEADER;
    }
    if (sector[SECTOR_CHECKSUM] != sector_checksum(sector)) {
        return SECTOR_WRONG_CHECKSUM;
    }
    // The boot ROM takes any tag, and a system may keep what it likes in its own tracks.
    const bool is_tagged =
        place.track >= DISK_SYSTEM_TRACKS && !is_zero(sector + SECTOR_TAG, SECTOR_TAG_SIZE);
    return is_tagged ? SECTOR_TAGGED : SECTOR_GOOD;
}

bool disk_sector_is_spoiled(const Disk *disk, SectorPlace place) {
    return disk_sector_state(disk, place) > SECTOR_TAGGED;
}

bool disk_sector_is_plain(const Disk *disk, SectorPlace place) {
    return disk_sector_state(disk, place) == SECTOR_GOOD &&
           is_zero(disk->sectors[place.track][place.number] + SECTOR_TAG, SECTOR_TAG_SIZE);
}
