#include "pack/disk/faults.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    DiskDirectory *directory;
    const Disk *disk;
    size_t track_count;
    DiskFile *owners[DISK_BLOCKS]; // the first file that lists each block
    // The first file that has records in each sector.
    DiskFile *users[DISK_TRACKS][DISK_SECTORS];
} Survey;

// It takes `text`.
static void note(DiskDirectory *directory, char *text, bool is_in_directory) {
    DiskFault fault = {.is_in_directory = is_in_directory};
    fault.text = text;
    LIST_APPEND(&directory->faults, fault);
}

// By the fault that was noted last.
static void spoil(DiskDirectory *directory, DiskFile *file) {
    DiskFault *fault = &directory->faults.items[directory->faults.count - 1];
    fault->spoils_file = true;
    file->fault = file->fault ? file->fault : fault->text;
}

void disk_note_stray_entry(DiskDirectory *directory, const uint8_t *entry, size_t index) {
    const uint8_t user = entry[DIRECTORY_USER];
    note(directory,
         user ? format_string("directory entry %zu is neither free nor a file's: it begins with "
                              "%02X, which is no user number",
                              index, user)
              : format_string("directory entry %zu is neither free nor a file's: it is all zeros",
                              index),
         true);
}

PRINTF_LIKE(4, 5)
static void blame(Survey *survey, DiskFile *file, size_t entry, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *what = format_string_list(format, arguments);
    va_end(arguments);
    note(survey->directory,
         format_string("directory entry %zu, of %s, %s", entry, disk_name_shown(&file->name).text,
                       what),
         false);
    spoil(survey->directory, file);
    free(what);
}

// False after a fault, as one for an entry's blocks is enough.
static bool claim_block(Survey *survey, DiskFile *file, size_t entry, size_t block, bool is_quiet) {
    const size_t block_count =
        (survey->track_count - DISK_SYSTEM_TRACKS) * DISK_SECTORS / BLOCK_SECTORS;
    const bool is_in_range = block >= DIRECTORY_BLOCKS && block < block_count;
    DiskFile *owner = is_in_range ? survey->owners[block] : NULL;
    if (is_in_range && !owner) {
        survey->owners[block] = file;
        return true;
    }
    // Another file that is crossed with this one must be told, whatever has been said.
    if (is_quiet && (!owner || owner->fault)) {
        return false;
    }
    if (block < DIRECTORY_BLOCKS) {
        blame(survey, file, entry, "lists block %zu, which is the directory itself", block);
    } else if (!is_in_range) {
        blame(survey, file, entry, "lists block %zu, but the last on the disk is %zu", block,
              block_count - 1);
    } else if (owner == file) {
        blame(survey, file, entry, "loops: the file has block %zu twice", block);
    } else {
        blame(survey, file, entry, "is crossed with %s: both have block %zu",
              disk_name_shown(&owner->name).text, block);
        spoil(survey->directory, owner);
    }
    return false;
}

static void check_blocks(Survey *survey, DiskFile *file, size_t index, bool is_quiet) {
    const uint8_t *entry = disk_entry(survey->disk, index);
    const size_t records = disk_entry_records(entry);
    for (size_t i = 0; i < EXTENT_BLOCKS; i++) {
        const size_t block = entry[DIRECTORY_BLOCK_LIST + i];
        if (!block) {
            continue;
        }
        if (!claim_block(survey, file, index, block, is_quiet)) {
            is_quiet = true;
            continue;
        }
        for (size_t j = 0; j < BLOCK_SECTORS && (i * BLOCK_SECTORS + j) * 2 < records; j++) {
            const SectorPlace place = disk_block_sector(block, j);
            survey->users[place.track][place.number] = file;
        }
    }
}

// Even a file with gaps was written at the record where it ends.
static bool lacks_last_block(const DiskFile *file, const uint8_t *entry) {
    const size_t records = disk_entry_records(entry);
    return records &&
           disk_entry_extent(entry) * EXTENT_SIZE + records * DISK_RECORD_SIZE == file->size &&
           !entry[DIRECTORY_BLOCK_LIST + (records - 1) / BLOCK_RECORDS];
}

// False after a fault.
static bool check_fields(Survey *survey, DiskFile *file, size_t position) {
    static const uint8_t no_blocks[EXTENT_BLOCKS];
    const size_t index = file->entries[position];
    const uint8_t *entry = disk_entry(survey->disk, index);
    const size_t extent = disk_entry_extent(entry);
    size_t twin = 0;
    while (disk_entry_extent(disk_entry(survey->disk, file->entries[twin])) != extent) {
        twin++;
    }
    if (entry[DIRECTORY_EXTENT] >= MODULE_EXTENTS || extent / MODULE_EXTENTS >= FILE_MODULES) {
        blame(survey, file, index, "is for extent %u of module %u, which no file can have",
              entry[DIRECTORY_EXTENT], entry[DIRECTORY_MODULE]);
    } else if (twin < position) {
        blame(survey, file, index, "is a duplicate: entry %u is for extent %zu too",
              file->entries[twin], extent);
    } else if (entry[DIRECTORY_RECORDS] > EXTENT_RECORDS) {
        blame(survey, file, index, "counts %u records, but an extent holds %d",
              entry[DIRECTORY_RECORDS], EXTENT_RECORDS);
    } else if (memcmp(entry + DIRECTORY_BLOCK_LIST + EXTENT_BLOCKS, no_blocks, EXTENT_BLOCKS) !=
               0) {
        blame(survey, file, index, "lists more than the %d blocks that Exidy's CP/M reads",
              EXTENT_BLOCKS);
    } else if (lacks_last_block(file, entry)) {
        blame(survey, file, index, "counts %u records, but has no block for the last",
              entry[DIRECTORY_RECORDS]);
    } else {
        return true;
    }
    return false;
}

static void append_cause(Buffer *out, const Disk *disk, SectorPlace place, SectorState state) {
    const uint8_t *sector = disk->sectors[place.track][place.number];
    if (state == SECTOR_TAGGED) {
        buffer_append_text(out, "its tag is not zero, so Exidy's BIOS refuses it");
    } else if (state == SECTOR_UNFORMATTED) {
        buffer_append_text(out, "it is not formatted");
    } else if (state == SECTOR_NO_SYNC) {
        buffer_printf(out, "its sync byte is %02X, not FF", sector[SECTOR_SYNC]);
    } else if (state == SECTOR_WRONG_HEADER) {
        buffer_printf(out, "its header says track %u, sector %u", sector[SECTOR_TRACK],
                      sector[SECTOR_NUMBER]);
    } else {
        buffer_printf(out, "its checksum is %02X, but its bytes sum to %02X",
                      sector[SECTOR_CHECKSUM], sector_checksum(sector));
    }
}

// A file that ends just where an extent does, or lacks one, may have had an entry in the sector.
static bool depends_on_directory_sector(const Disk *disk, const DiskFile *file, SectorPlace place) {
    bool may_go_on = true;
    bool has_entry_there = false;
    for (size_t i = 0; i < file->entry_count; i++) {
        has_entry_there |= disk_entry_sector(file->entries[i]).number == place.number;
        may_go_on &= disk_entry(disk, file->entries[i])[DIRECTORY_RECORDS] == EXTENT_RECORDS;
    }
    // Entries that read as free were never a file's, unless the damage chanced to write E5.
    bool has_unknown_entry = false;
    for (size_t i = 0; i < SECTOR_ENTRIES; i++) {
        has_unknown_entry |= disk_data_at(disk, place)[i * DIRECTORY_ENTRY_SIZE] != DIRECTORY_FREE;
    }
    return has_entry_there || file->has_gaps || (may_go_on && has_unknown_entry);
}

static void check_sector(Survey *survey, SectorPlace place) {
    const SectorState state = disk_sector_state(survey->disk, place);
    if (state == SECTOR_GOOD) {
        return;
    }
    DiskDirectory *directory = survey->directory;
    const DiskFile *user = survey->users[place.track][place.number];
    const bool is_spoiled = state != SECTOR_TAGGED;
    const bool is_in_directory = place.track == DISK_SYSTEM_TRACKS && !directory->is_foreign;
    Buffer text = {0};
    buffer_printf(&text, "track %u, sector %u is bad: ", place.track, place.number);
    append_cause(&text, survey->disk, place, state);
    if (is_in_directory) {
        buffer_append_text(&text, "; it is in the directory");
    } else if (place.track < DISK_SYSTEM_TRACKS) {
        buffer_append_text(&text, "; it is in the system's tracks");
    } else if (!user && !directory->is_foreign) {
        buffer_append_text(&text, "; no file uses it");
    } else if (user && !is_spoiled) {
        buffer_printf(&text, "; it is in %s", disk_name_shown(&user->name).text);
    }
    LIST(DiskFile *) spoiled = {0};
    for (size_t i = 0; is_spoiled && i < directory->files.count; i++) {
        DiskFile *file = &directory->files.items[i];
        if (is_in_directory ? depends_on_directory_sector(survey->disk, file, place)
                            : file == user) {
            buffer_printf(&text, "%s%s", spoiled.count ? ", " : "; it spoils ",
                          disk_name_shown(&file->name).text);
            LIST_APPEND(&spoiled, file);
        }
    }
    note(directory, (char *)text.bytes, is_in_directory && is_spoiled);
    for (size_t i = 0; i < spoiled.count; i++) {
        spoil(directory, spoiled.items[i]);
    }
    free(spoiled.items);
}

static bool is_unformatted_and_unused(const Survey *survey, size_t track) {
    bool is = track < survey->track_count &&
              (track != DISK_SYSTEM_TRACKS || survey->directory->is_foreign);
    for (uint8_t i = 0; is && i < DISK_SECTORS; i++) {
        is =
            !survey->users[track][i] &&
            disk_sector_state(survey->disk, (SectorPlace){(uint8_t)track, i}) == SECTOR_UNFORMATTED;
    }
    return is;
}

static void check_sectors(Survey *survey) {
    for (size_t track = 0; track < survey->track_count;) {
        const size_t first = track;
        while (is_unformatted_and_unused(survey, track)) {
            track++;
        }
        if (track > first) {
            note(survey->directory,
                 track - first > 1
                     ? format_string("tracks %zu to %zu are not formatted", first, track - 1)
                     : format_string("track %zu is not formatted", first),
                 false);
            continue;
        }
        for (size_t i = 0; i < DISK_SECTORS; i++) {
            check_sector(survey, (SectorPlace){(uint8_t)track, (uint8_t)i});
        }
        track++;
    }
}

void disk_find_faults(DiskDirectory *directory, const Disk *disk, size_t track_count) {
    Survey survey = {directory, disk, track_count};
    for (size_t i = 0; i < directory->files.count; i++) {
        DiskFile *file = &directory->files.items[i];
        for (size_t j = 0; j < file->entry_count; j++) {
            check_blocks(&survey, file, file->entries[j], !check_fields(&survey, file, j));
        }
    }
    check_sectors(&survey);
}
