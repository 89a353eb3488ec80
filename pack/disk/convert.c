#include "pack/disk/convert.h"

#include "pack/disk/directory.h"

#include <string.h>

static bool is_filled_with(const uint8_t *bytes, size_t count, uint8_t byte) {
    return bytes[0] == byte && memcmp(bytes, bytes + 1, count - 1) == 0;
}

// In the tracks from `first` on.
static size_t count_sectors_with_data(const Disk *disk, size_t first) {
    size_t count = 0;
    for (size_t i = first * DISK_SECTORS; i < (size_t)DISK_TRACKS * DISK_SECTORS; i++) {
        const uint8_t *sector = disk->sectors[i / DISK_SECTORS][i % DISK_SECTORS];
        count += !is_filled_with(sector, SECTOR_SIZE, 0) &&
                 !is_filled_with(sector + SECTOR_DATA, SECTOR_DATA_SIZE, SECTOR_BLANK_BYTE);
    }
    return count;
}

static bool check_files_fit(Context *context, const char *path, const Disk *disk,
                            size_t track_count) {
    DiskDirectory all = disk_directory_read(disk, DISK_TRACKS);
    DiskDirectory cut = disk_directory_read(disk, track_count);
    bool ok = true;
    for (size_t i = 0; ok && i < cut.files.count; i++) {
        ok = !cut.files.items[i].fault || all.files.items[i].fault ||
             report_error(context, in_file(path),
                          "the image has %zu tracks, and %s lies partly past them", track_count,
                          disk_name_shown(&cut.files.items[i].name).text);
    }
    disk_directory_free(&all);
    disk_directory_free(&cut);
    return ok;
}

// The data alone has no room for a header or a checksum.
static bool check_sectors_are_plain(Context *context, const char *path, const DiskImage *image,
                                    const DiskLayout *layout, bool keep_bad) {
    size_t bad_count = 0;
    size_t tagged_count = 0;
    SectorPlace first_bad = {0};
    for (size_t side = 0; side < layout->side_count; side++) {
        const Disk *disk = &image->sides[side];
        for (size_t i = 0; i < (size_t)layout->track_count * DISK_SECTORS; i++) {
            const SectorPlace place = {(uint8_t)(i / DISK_SECTORS), i % DISK_SECTORS};
            if (disk_sector_is_spoiled(disk, place)) {
                first_bad = bad_count++ ? first_bad : place;
            } else {
                tagged_count += !disk_sector_is_plain(disk, place);
            }
        }
    }
    if (bad_count && !keep_bad) {
        return report_error(context, in_file(path),
                            "an image of the data alone would make %zu bad sector%s look good, the "
                            "first at track %u, sector %u; --keep-bad allows that",
                            bad_count, bad_count == 1 ? "" : "s", first_bad.track,
                            first_bad.number);
    }
    if (bad_count) {
        report_warning(context, in_file(path), WARNING_DAMAGED,
                       "%zu bad sector%s will look good in an image of the data alone", bad_count,
                       bad_count == 1 ? "" : "s");
    }
    if (tagged_count) {
        report_warning(context, in_file(path), WARNING_DROPPED,
                       "an image of the data alone has no room for the tag%s of %zu sector%s",
                       tagged_count == 1 ? "" : "s", tagged_count, tagged_count == 1 ? "" : "s");
    }
    return true;
}

static void warn_of_losses(Context *context, const char *path, const DiskImage *image,
                           const DiskLayout *layout) {
    const size_t past_end = count_sectors_with_data(&image->sides[0], layout->track_count);
    if (past_end) {
        report_warning(context, in_file(path), WARNING_DROPPED,
                       "the image has %u tracks, and no room for the data in %zu later sector%s",
                       layout->track_count, past_end, past_end == 1 ? "" : "s");
    }
    const size_t behind = layout->side_count < image->layout->side_count
                              ? count_sectors_with_data(&image->sides[1], 0)
                              : 0;
    if (behind) {
        report_warning(context, in_file(path), WARNING_DROPPED,
                       "the image has one side, and no room for the data in %zu sector%s of the "
                       "second",
                       behind, behind == 1 ? "" : "s");
    }
    if (layout->sector_size <= SECTOR_SIZE && image->layout->sector_size > SECTOR_SIZE &&
        !is_filled_with((const uint8_t *)image->corrections, sizeof image->corrections, 0)) {
        report_warning(context, in_file(path), WARNING_DROPPED,
                       "the image has no room for the sectors' error-correction bytes");
    }
}

bool disk_image_convert(Context *context, const char *path, DiskImage *image,
                        const DiskLayout *layout, bool keep_bad) {
    if (layout->track_count < DISK_TRACKS &&
        !check_files_fit(context, path, &image->sides[0], layout->track_count)) {
        return false;
    }
    disk_format_tracks(&image->sides[0], image->layout->track_count, layout->track_count);
    if (layout->side_count > image->layout->side_count) {
        disk_format_tracks(&image->sides[1], 0, layout->track_count);
    }
    if (layout->sector_size == SECTOR_DATA_SIZE &&
        !check_sectors_are_plain(context, path, image, layout, keep_bad)) {
        return false;
    }
    warn_of_losses(context, path, image, layout);
    image->layout = layout;
    return true;
}
