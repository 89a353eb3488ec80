#include "pack/disk/directory.h"

#include "pack/disk/faults.h"

#include <stdlib.h>
#include <string.h>

// CP/M 3 keeps a disk's label and its files' dates in entries of these kinds.
enum { LABEL_ENTRY = 0x20, DATES_ENTRY = 0x21 };
// A few entries of nonsense are damage, and more are some other system's data.
enum { NONSENSE_TOLERATED = 3 * SECTOR_ENTRIES };

size_t disk_entry_extent(const uint8_t *entry) {
    // The module's top bit is a flag of the BDOS's own, which some leave on the disk.
    return (size_t)(entry[DIRECTORY_MODULE] & 0x7F) * MODULE_EXTENTS + entry[DIRECTORY_EXTENT];
}

static bool is_zeroed(const uint8_t *entry) {
    static const uint8_t zeros[DIRECTORY_ENTRY_SIZE];
    return memcmp(entry, zeros, sizeof zeros) == 0;
}

static bool is_of_file(const uint8_t *entry) {
    return entry[DIRECTORY_USER] < DISK_USER_COUNT && !is_zeroed(entry);
}

static bool is_harmless(const uint8_t *entry) {
    const uint8_t kind = entry[DIRECTORY_USER];
    return kind == DIRECTORY_FREE || kind == LABEL_ENTRY || kind == DATES_ENTRY;
}

static bool looks_like_file(const uint8_t *entry) {
    return is_of_file(entry) && (entry[DIRECTORY_NAME] & 0x7F) > ' ' &&
           entry[DIRECTORY_EXTENT] < MODULE_EXTENTS && entry[DIRECTORY_RECORDS] <= EXTENT_RECORDS &&
           (entry[DIRECTORY_MODULE] & 0x7F) < FILE_MODULES;
}

int disk_directory_score(const Disk *disk) {
    int score = 0;
    for (size_t i = 0; i < DIRECTORY_ENTRIES; i++) {
        const uint8_t *entry = disk_entry(disk, i);
        score += looks_like_file(entry) ? 1 : entry[DIRECTORY_USER] == DIRECTORY_FREE ? 0 : -1;
    }
    return score;
}

bool disk_directory_is_foreign(const Disk *disk) {
    int score = 0;
    bool has_sound_sector = false;
    for (size_t i = 0; i < DIRECTORY_ENTRIES; i++) {
        const uint8_t *entry = disk_entry(disk, i);
        if (!disk_sector_is_spoiled(disk, disk_entry_sector(i))) {
            has_sound_sector = true;
            score += looks_like_file(entry) ? 1 : is_harmless(entry) ? 0 : -1;
        }
    }
    return (has_sound_sector ? score : disk_directory_score(disk)) < -NONSENSE_TOLERATED;
}

static bool is_block_good(const Disk *disk, size_t track_count, size_t block) {
    bool is_good = disk_block_sector(block, 0).track < track_count;
    for (size_t i = 0; is_good && i < BLOCK_SECTORS; i++) {
        is_good = disk_sector_state(disk, disk_block_sector(block, i)) == SECTOR_GOOD;
    }
    return is_good;
}

size_t disk_find_free_blocks(const Disk *disk, size_t track_count, bool *is_free) {
    bool is_taken[UINT8_MAX + 1] = {0};
    for (size_t i = 0; i < DIRECTORY_ENTRIES; i++) {
        const uint8_t *entry = disk_entry(disk, i);
        for (size_t j = DIRECTORY_BLOCK_LIST; !is_harmless(entry) && j < DIRECTORY_ENTRY_SIZE;
             j++) {
            is_taken[entry[j]] = true;
        }
    }
    size_t count = 0;
    for (size_t block = 0; block < DISK_BLOCKS; block++) {
        is_free[block] = block >= DIRECTORY_BLOCKS && !is_taken[block] &&
                         is_block_good(disk, track_count, block);
        count += is_free[block];
    }
    return count;
}

const DiskFile *disk_directory_find(const DiskDirectory *directory, const DiskName *name) {
    for (size_t i = 0; i < directory->files.count; i++) {
        if (disk_names_equal(&directory->files.items[i].name, name)) {
            return &directory->files.items[i];
        }
    }
    return NULL;
}

static void add_entry(DiskDirectory *directory, const uint8_t *entry, size_t index) {
    const DiskName name = disk_name_of_bytes(entry[DIRECTORY_USER], entry + DIRECTORY_NAME);
    const DiskFile *known = disk_directory_find(directory, &name);
    const size_t place = known ? (size_t)(known - directory->files.items) : directory->files.count;
    if (!known) {
        LIST_APPEND(&directory->files, (DiskFile){.name = name});
    }
    DiskFile *file = &directory->files.items[place];
    file->entries[file->entry_count++] = (uint8_t)index;
    for (size_t i = 0; i < DISK_NAME_LENGTH; i++) {
        file->attributes |= (uint16_t)(entry[DIRECTORY_NAME + i] >> 7 << i);
    }
}

// An entry with an impossible extent is a fault, and counts for nothing here.
static void measure(const Disk *disk, DiskFile *file) {
    size_t written = 0;
    for (size_t i = 0; i < file->entry_count; i++) {
        const uint8_t *entry = disk_entry(disk, file->entries[i]);
        const size_t records = disk_entry_records(entry);
        const size_t end = disk_entry_extent(entry) * EXTENT_SIZE + records * DISK_RECORD_SIZE;
        // CP/M opens the next extent as soon as one is full, and may leave it empty.
        if (records && end > file->size) {
            file->size = (uint32_t)end;
        }
        for (size_t record = 0; record < records; record++) {
            written += entry[DIRECTORY_BLOCK_LIST + record / BLOCK_RECORDS] != 0;
        }
    }
    file->has_gaps = written * DISK_RECORD_SIZE < file->size;
}

size_t disk_entry_records(const uint8_t *entry) {
    const bool is_possible = entry[DIRECTORY_EXTENT] < MODULE_EXTENTS &&
                             disk_entry_extent(entry) < (size_t)FILE_MODULES * MODULE_EXTENTS;
    const size_t records = entry[DIRECTORY_RECORDS];
    return !is_possible ? 0 : records < EXTENT_RECORDS ? records : EXTENT_RECORDS;
}

DiskDirectory disk_directory_read(const Disk *disk, size_t track_count) {
    DiskDirectory directory = {.is_foreign = disk_directory_is_foreign(disk)};
    for (size_t i = 0; !directory.is_foreign && i < DIRECTORY_ENTRIES; i++) {
        const uint8_t *entry = disk_entry(disk, i);
        // Its sector's fault speaks for whatever nonsense it holds.
        const bool is_trusted = !disk_sector_is_spoiled(disk, disk_entry_sector(i));
        if (is_trusted ? is_of_file(entry) : looks_like_file(entry)) {
            add_entry(&directory, entry, i);
        } else if (is_trusted && !is_harmless(entry)) {
            disk_note_stray_entry(&directory, entry, i);
        }
        directory.free_entries += is_trusted && entry[DIRECTORY_USER] == DIRECTORY_FREE;
    }
    for (size_t i = 0; i < directory.files.count; i++) {
        measure(disk, &directory.files.items[i]);
    }
    bool is_free[DISK_BLOCKS];
    directory.free_blocks = disk_find_free_blocks(disk, track_count, is_free);
    disk_find_faults(&directory, disk, track_count);
    return directory;
}

void disk_directory_free(DiskDirectory *directory) {
    for (size_t i = 0; i < directory->faults.count; i++) {
        free(directory->faults.items[i].text);
    }
    free(directory->faults.items);
    free(directory->files.items);
    *directory = (DiskDirectory){0};
}
