#include "common/disk.h"

#include <string.h>

// The machine adds each byte with the carry of the one before. That is a sum modulo 255 in which 0
// is never reached again, but for the last byte, whose carry is dropped.
uint8_t sector_checksum(const uint8_t *sector) {
    const uint8_t last = sector[SECTOR_CHECKSUM - 1];
    uint32_t sum = 0;
    for (size_t i = SECTOR_TRACK; i < SECTOR_DATA; i++) {
        sum += sector[i];
    }
    // The data has a loop of its own, since compilers vectorize one of a round length.
    for (size_t i = 0; i < SECTOR_DATA_SIZE; i++) {
        sum += sector[SECTOR_DATA + i];
    }
    sum -= last;
    return (uint8_t)((sum ? (sum - 1) % 255 + 1 : 0) + last);
}

void disk_put_sector(Disk *disk, size_t track, size_t number, const uint8_t *data) {
    uint8_t *sector = disk->sectors[track][number];
    memmove(sector + SECTOR_DATA, data, SECTOR_DATA_SIZE);
    sector[SECTOR_SYNC] = SECTOR_SYNC_BYTE;
    sector[SECTOR_TRACK] = (uint8_t)track;
    sector[SECTOR_NUMBER] = (uint8_t)number;
    memset(sector + SECTOR_TAG, 0, SECTOR_TAG_SIZE);
    sector[SECTOR_CHECKSUM] = sector_checksum(sector);
}

void disk_format_tracks(Disk *disk, size_t first, size_t end) {
    uint8_t blank[SECTOR_DATA_SIZE];
    memset(blank, SECTOR_BLANK_BYTE, sizeof blank);
    for (size_t i = first * DISK_SECTORS; i < end * DISK_SECTORS; i++) {
        disk_put_sector(disk, i / DISK_SECTORS, i % DISK_SECTORS, blank);
    }
}

void disk_put_system(Disk *disk, const uint8_t *bytes, size_t count) {
    uint8_t all[DISK_SYSTEM_SIZE];
    memset(all, SECTOR_BLANK_BYTE, sizeof all);
    memcpy(all, bytes, count);
    for (size_t i = 0; i < DISK_SYSTEM_SIZE / SECTOR_DATA_SIZE; i++) {
        disk_put_sector(disk, i / DISK_SECTORS, i % DISK_SECTORS, all + i * SECTOR_DATA_SIZE);
    }
}
