#include "pack/disk/describe.h"

#include "pack/disk/files.h"

void disk_append_attributes(Buffer *out, uint16_t attributes) {
    static const char *const names[DISK_NAME_LENGTH] = {
        "f1", "f2", "f3", "f4", "f5", "f6", "f7", "f8", "read-only", "system", "archived"};
    const char *separator = "";
    for (size_t i = 0; i < DISK_NAME_LENGTH; i++) {
        if (attributes >> i & 1) {
            buffer_printf(out, "%s%s", separator, names[i]);
            separator = ", ";
        }
    }
}

static void describe_file(Buffer *out, const DiskFile *file, size_t number) {
    buffer_printf(out, "%5zu  %-15s %7u bytes", number, disk_name_shown(&file->name).text,
                  file->size);
    buffer_append_text(out, file->attributes ? ", " : "");
    disk_append_attributes(out, file->attributes);
    buffer_printf(out, "%s%s\n", file->has_gaps ? ", with gaps" : "",
                  file->fault ? ", DAMAGED" : "");
}

static void describe_directory(Buffer *out, const DiskDirectory *directory) {
    if (directory->is_foreign) {
        buffer_append_text(out, "track 2 holds no CP/M directory\n");
        return;
    }
    const size_t count = directory->files.count;
    for (size_t i = 0; i < count; i++) {
        describe_file(out, &directory->files.items[i], i + 1);
    }
    buffer_printf(out, "%s%zu file%s; %zu KB free, and %zu of %d directory entries\n",
                  count ? "\n" : "", count, count == 1 ? "" : "s",
                  directory->free_blocks * BLOCK_SIZE_ON_DISK / 1024, directory->free_entries,
                  DIRECTORY_ENTRIES);
}

// It has no directory, so only its sectors are checked.
static void describe_second_side(Buffer *out, const DiskImage *image, char **first_fault) {
    for (size_t i = 0; i < (size_t)image->layout->track_count * DISK_SECTORS; i++) {
        const SectorPlace place = {(uint8_t)(i / DISK_SECTORS), i % DISK_SECTORS};
        if (disk_sector_state(&image->sides[1], place) > SECTOR_UNFORMATTED) {
            const size_t start = out->length;
            buffer_printf(out, "on the second side, track %u, sector %u is bad", place.track,
                          place.number);
            *first_fault = *first_fault ? *first_fault : copy_string(buffer_text(out) + start);
            buffer_append_byte(out, '\n');
        }
    }
}

char *disk_describe(Buffer *out, const DiskImage *image, const char *system) {
    const DiskLayout *layout = image->layout;
    buffer_printf(out, "a disk of %u tracks%s, in the layout %s, with %s\n\n", layout->track_count,
                  layout->side_count > 1 ? " on two sides" : "", layout->name, system);
    DiskDirectory directory = disk_directory_read(&image->sides[0], layout->track_count);
    describe_directory(out, &directory);
    for (size_t i = 0; i < directory.faults.count; i++) {
        buffer_printf(out, "%s\n", directory.faults.items[i].text);
    }
    char *first_fault = directory.faults.count ? copy_string(directory.faults.items[0].text) : NULL;
    if (layout->side_count > 1) {
        describe_second_side(out, image, &first_fault);
    }
    disk_directory_free(&directory);
    return first_fault;
}
