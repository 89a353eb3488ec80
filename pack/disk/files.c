#include "pack/disk/files.h"

#include <string.h>

static bool holds_data(size_t block) {
    return block >= DIRECTORY_BLOCKS && block < DISK_BLOCKS;
}

static size_t smaller(size_t left, size_t right) {
    return left < right ? left : right;
}

static void read_block(const Disk *disk, size_t block, uint8_t *bytes, size_t count) {
    for (size_t at = 0; at < count; at += SECTOR_DATA_SIZE) {
        memcpy(bytes + at, disk_data_at(disk, disk_block_sector(block, at / SECTOR_DATA_SIZE)),
               smaller(SECTOR_DATA_SIZE, count - at));
    }
}

void disk_file_read(const Disk *disk, const DiskFile *file, Buffer *bytes) {
    uint8_t *start = memset(buffer_extend(bytes, file->size), 0, file->size);
    // Of two entries for one extent CP/M finds the first, so that is read last.
    for (size_t i = file->entry_count; i-- > 0;) {
        const uint8_t *entry = disk_entry(disk, file->entries[i]);
        const size_t size = disk_entry_records(entry) * DISK_RECORD_SIZE;
        for (size_t at = 0; at < size; at += BLOCK_SIZE_ON_DISK) {
            const size_t block = entry[DIRECTORY_BLOCK_LIST + at / BLOCK_SIZE_ON_DISK];
            if (holds_data(block)) {
                read_block(disk, block, start + disk_entry_extent(entry) * EXTENT_SIZE + at,
                           smaller(BLOCK_SIZE_ON_DISK, size - at));
            }
        }
    }
}

void disk_file_erase(Disk *disk, const DiskName *name) {
    for (size_t i = 0; i < DIRECTORY_ENTRIES; i++) {
        uint8_t entry[DIRECTORY_ENTRY_SIZE];
        memcpy(entry, disk_entry(disk, i), sizeof entry);
        const DiskName found = disk_name_of_bytes(entry[DIRECTORY_USER], entry + DIRECTORY_NAME);
        if (disk_names_equal(&found, name)) {
            entry[DIRECTORY_USER] = DIRECTORY_FREE;
            disk_put_entry(disk, i, entry);
        }
    }
}

DiskSpace disk_space_for(uint64_t size) {
    // Any size past a disk's is as good as another, and this keeps it within a size_t.
    const size_t bytes = size > UINT32_MAX / 2 ? UINT32_MAX / 2 : (size_t)size;
    return (DiskSpace){(bytes + BLOCK_SIZE_ON_DISK - 1) / BLOCK_SIZE_ON_DISK,
                       bytes / EXTENT_SIZE + 1};
}

bool disk_space_take(DiskSpace *room, DiskSpace wanted) {
    if (wanted.blocks > room->blocks || wanted.entries > room->entries) {
        return false;
    }
    room->blocks -= wanted.blocks;
    room->entries -= wanted.entries;
    return true;
}

// To rewrite a bad sector would make its other entries look good.
static bool is_entry_free(const Disk *disk, size_t entry) {
    return disk_entry(disk, entry)[DIRECTORY_USER] == DIRECTORY_FREE &&
           !disk_sector_is_spoiled(disk, disk_entry_sector(entry));
}

DiskWriter disk_writer(Disk *disk, size_t track_count) {
    DiskWriter writer = {disk};
    writer.room.blocks = disk_find_free_blocks(disk, track_count, writer.is_free);
    for (size_t i = 0; i < DIRECTORY_ENTRIES; i++) {
        writer.room.entries += is_entry_free(disk, i);
    }
    return writer;
}

// Returns the number of the block that it took.
static uint8_t add_block(DiskWriter *writer, const uint8_t *bytes) {
    uint8_t block = 0;
    while (!writer->is_free[block]) {
        block++;
    }
    writer->is_free[block] = false;
    for (size_t i = 0; i < BLOCK_SECTORS; i++) {
        const SectorPlace place = disk_block_sector(block, i);
        disk_put_sector(writer->disk, place.track, place.number, bytes + i * SECTOR_DATA_SIZE);
    }
    return block;
}

// The attribute bits that `entry` has are kept.
static void add_entry(DiskWriter *writer, const DiskName *name, uint8_t *entry) {
    entry[DIRECTORY_USER] = name->user;
    for (size_t i = 0; i < DISK_NAME_LENGTH; i++) {
        entry[DIRECTORY_NAME + i] = (entry[DIRECTORY_NAME + i] & 0x80) | name->letters[i];
    }
    size_t index = 0;
    while (!is_entry_free(writer->disk, index)) {
        index++;
    }
    disk_put_entry(writer->disk, index, entry);
}

bool disk_file_add(DiskWriter *writer, const DiskName *name, const uint8_t *bytes, size_t count) {
    const DiskSpace space = disk_space_for(count);
    if (!disk_space_take(&writer->room, space)) {
        return false;
    }
    for (size_t extent = 0; extent < space.entries; extent++) {
        const size_t size = smaller(EXTENT_SIZE, count - extent * EXTENT_SIZE);
        uint8_t entry[DIRECTORY_ENTRY_SIZE] = {0};
        entry[DIRECTORY_EXTENT] = (uint8_t)extent;
        entry[DIRECTORY_RECORDS] = (uint8_t)((size + DISK_RECORD_SIZE - 1) / DISK_RECORD_SIZE);
        for (size_t at = 0; at < size; at += BLOCK_SIZE_ON_DISK) {
            uint8_t block[BLOCK_SIZE_ON_DISK];
            memset(block, disk_name_has_type(name, "COM") ? 0 : END_OF_TEXT, sizeof block);
            memcpy(block, bytes + extent * EXTENT_SIZE + at, smaller(sizeof block, size - at));
            entry[DIRECTORY_BLOCK_LIST + at / BLOCK_SIZE_ON_DISK] = add_block(writer, block);
        }
        add_entry(writer, name, entry);
    }
    return true;
}

DiskSpace disk_space_of_file(const Disk *disk, const DiskFile *file) {
    DiskSpace space = {0, file->entry_count};
    for (size_t i = 0; i < file->entry_count; i++) {
        for (size_t j = 0; j < EXTENT_BLOCKS; j++) {
            space.blocks +=
                holds_data(disk_entry(disk, file->entries[i])[DIRECTORY_BLOCK_LIST + j]);
        }
    }
    return space;
}

bool disk_file_copy(DiskWriter *writer, const DiskName *name, const Disk *from,
                    const DiskFile *file) {
    if (!disk_space_take(&writer->room, disk_space_of_file(from, file))) {
        return false;
    }
    for (size_t i = 0; i < file->entry_count; i++) {
        const uint8_t *old = disk_entry(from, file->entries[i]);
        uint8_t entry[DIRECTORY_ENTRY_SIZE] = {0};
        memcpy(entry, old, DIRECTORY_BLOCK_LIST);
        for (size_t j = DIRECTORY_BLOCK_LIST; j < DIRECTORY_BLOCK_LIST + EXTENT_BLOCKS; j++) {
            uint8_t block[BLOCK_SIZE_ON_DISK];
            if (holds_data(old[j])) {
                read_block(from, old[j], block, sizeof block);
                entry[j] = add_block(writer, block);
            }
        }
        add_entry(writer, name, entry);
    }
    return true;
}
