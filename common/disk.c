#include "common/disk.h"

#include <string.h>

// Eight bytes at a time, in four sums of 16 bits, which 256 bytes cannot overflow even together.
static uint32_t sum_of_data(const uint8_t *data) {
    const uint64_t even_bytes = 0x00FF00FF00FF00FF;
    uint64_t sums = 0;
    for (size_t i = 0; i < SECTOR_DATA_SIZE; i += sizeof sums) {
        uint64_t bytes;
        memcpy(&bytes, data + i, sizeof bytes);
        sums += (bytes & even_bytes) + (bytes >> 8 & even_bytes);
    }
    sums += sums >> 32;
    return (uint16_t)(sums + (sums >> 16));
}

// The machine adds each byte with the carry of the one before. That is a sum modulo 255 in which 0
// is never reached again, but for the last byte, whose carry is dropped.
uint8_t sector_checksum(const uint8_t *sector) {
    const uint8_t last = sector[SECTOR_CHECKSUM - 1];
    uint32_t sum = sum_of_data(sector + SECTOR_DATA);
    for (size_t i = SECTOR_TRACK; i < SECTOR_DATA; i++) {
        sum += sector[i];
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
