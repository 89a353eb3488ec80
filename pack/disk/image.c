#include "pack/disk/image.h"

#include "common/files/file.h"
#include "pack/disk/directory.h"
#include "pack/disk/other_disks.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

enum { MOD_1_TRACKS = 35, VGI_SECTOR_SIZE = SECTOR_SIZE + SECTOR_CORRECTION_SIZE };

static const DiskLayout layouts[] = {
    {"dsk", SECTOR_SIZE, DISK_TRACKS, 1},
    {"dsk-35", SECTOR_SIZE, MOD_1_TRACKS, 1},
    {"vgi", VGI_SECTOR_SIZE, DISK_TRACKS, 1},
    {"vgi-2", VGI_SECTOR_SIZE, DISK_TRACKS, 2},
    {"img", SECTOR_DATA_SIZE, DISK_TRACKS, 1},
    {"img-35", SECTOR_DATA_SIZE, MOD_1_TRACKS, 1},
    {"img-2", SECTOR_DATA_SIZE, DISK_TRACKS, 2},
    {"img-2-alternating", SECTOR_DATA_SIZE, DISK_TRACKS, 2, true},
};

const DiskLayout *disk_layout_named(const char *name) {
    for (size_t i = 0; i < COUNT_OF(layouts); i++) {
        if (strcasecmp(layouts[i].name, name) == 0) {
            return &layouts[i];
        }
    }
    return NULL;
}

const DiskLayout *disk_layout_like(const char *extension, const DiskLayout *old) {
    const DiskLayout *usual = strchr(extension, '-') ? NULL : disk_layout_named(extension);
    if (!usual || !old) {
        return usual;
    }
    if (old->sector_size == usual->sector_size && old->track_count == usual->track_count) {
        return old;
    }
    // A short disk grows, since MAME takes no other length. A second side is kept if it can be.
    for (size_t i = 0; i < COUNT_OF(layouts); i++) {
        if (layouts[i].sector_size == usual->sector_size &&
            layouts[i].side_count == old->side_count) {
            return &layouts[i];
        }
    }
    return usual;
}

static size_t sector_count(const DiskLayout *layout) {
    return (size_t)layout->side_count * layout->track_count * DISK_SECTORS;
}

size_t disk_layout_size(const DiskLayout *layout) {
    return sector_count(layout) * layout->sector_size;
}

const DiskLayout *disk_layout_of_size(uint64_t size) {
    for (size_t i = 0; i < COUNT_OF(layouts); i++) {
        if (disk_layout_size(&layouts[i]) == size) {
            return &layouts[i];
        }
    }
    return NULL;
}

typedef struct {
    size_t side, track, number;
} Position;

// Of the sector that is `index` in the file.
static Position position_of(const DiskLayout *layout, size_t index) {
    const size_t row = index / DISK_SECTORS;
    return layout->alternates ? (Position){row % layout->side_count, row / layout->side_count,
                                           index % DISK_SECTORS}
                              : (Position){row / layout->track_count, row % layout->track_count,
                                           index % DISK_SECTORS};
}

DiskImage *disk_image_new(const DiskLayout *layout) {
    DiskImage *image = allocate(1, sizeof *image);
    image->layout = layout;
    for (size_t side = 0; side < layout->side_count; side++) {
        disk_format_tracks(&image->sides[side], 0, layout->track_count);
    }
    return image;
}

static DiskImage *decode_as(const DiskLayout *layout, const uint8_t *bytes) {
    DiskImage *image = allocate(1, sizeof *image);
    image->layout = layout;
    for (size_t i = 0; i < sector_count(layout); i++, bytes += layout->sector_size) {
        const Position at = position_of(layout, i);
        if (layout->sector_size == SECTOR_DATA_SIZE) {
            disk_put_sector(&image->sides[at.side], at.track, at.number, bytes);
        } else {
            memcpy(image->sides[at.side].sectors[at.track][at.number], bytes, SECTOR_SIZE);
            memcpy(image->corrections[at.side][at.track][at.number], bytes + SECTOR_SIZE,
                   layout->sector_size - SECTOR_SIZE);
        }
    }
    return image;
}

// Nothing in the bare data says how its sides are ordered, but only one order has a directory.
static DiskImage *choose_order(DiskImage *image, const uint8_t *bytes) {
    DiskImage *other = decode_as(disk_layout_named("img-2-alternating"), bytes);
    const bool is_other =
        disk_directory_score(&other->sides[0]) > disk_directory_score(&image->sides[0]);
    free(is_other ? image : other);
    return is_other ? other : image;
}

static size_t count_headers(const DiskImage *image) {
    size_t count = 0;
    for (size_t i = 0; i < (size_t)image->layout->track_count * DISK_SECTORS; i++) {
        const uint8_t *sector = image->sides[0].sectors[i / DISK_SECTORS][i % DISK_SECTORS];
        count += sector[SECTOR_SYNC] == SECTOR_SYNC_BYTE &&
                 sector[SECTOR_TRACK] == i / DISK_SECTORS &&
                 sector[SECTOR_NUMBER] == i % DISK_SECTORS;
    }
    return count;
}

static bool is_one_byte_repeated(const Buffer *bytes) {
    return memcmp(bytes->bytes, bytes->bytes + 1, bytes->length - 1) == 0;
}

// A source or a tape may chance to have a disk's size, and other systems' disks share some sizes.
DiskImage *disk_image_decode(const char *path, const Buffer *bytes) {
    const DiskLayout *layout = disk_layout_of_size(bytes->length);
    if (!layout) {
        return NULL;
    }
    DiskImage *image = decode_as(layout, bytes->bytes);
    const bool is_bare = layout->sector_size == SECTOR_DATA_SIZE;
    if (is_bare && layout->side_count > 1) {
        image = choose_order(image, bytes->bytes);
    }
    const bool is_blank =
        is_one_byte_repeated(bytes) && disk_layout_like(path_extension(path), NULL);
    if (is_blank || (is_bare ? disk_directory_score(&image->sides[0]) > -DIRECTORY_ENTRIES / 2 &&
                                   !disk_directory_is_foreign(&image->sides[0])
                             : count_headers(image) >= DISK_SECTORS / 2)) {
        return image;
    }
    free(image);
    return NULL;
}

void disk_image_encode(const DiskImage *image, Buffer *bytes) {
    const DiskLayout *layout = image->layout;
    uint8_t *out = buffer_extend(bytes, disk_layout_size(layout));
    for (size_t i = 0; i < sector_count(layout); i++, out += layout->sector_size) {
        const Position at = position_of(layout, i);
        const uint8_t *sector = image->sides[at.side].sectors[at.track][at.number];
        if (layout->sector_size == SECTOR_DATA_SIZE) {
            memcpy(out, sector + SECTOR_DATA, SECTOR_DATA_SIZE);
        } else {
            memcpy(out, sector, SECTOR_SIZE);
            memcpy(out + SECTOR_SIZE, image->corrections[at.side][at.track][at.number],
                   layout->sector_size - SECTOR_SIZE);
        }
    }
}

void disk_image_update(DiskImage *image, const Disk *disk) {
    for (size_t track = 0; track < DISK_TRACKS; track++) {
        for (size_t number = 0; number < DISK_SECTORS; number++) {
            uint8_t *sector = image->sides[0].sectors[track][number];
            if (memcmp(sector, disk->sectors[track][number], SECTOR_SIZE) != 0) {
                memcpy(sector, disk->sectors[track][number], SECTOR_SIZE);
                memset(image->corrections[0][track][number], 0, SECTOR_CORRECTION_SIZE);
            }
        }
    }
}

DiskImage *disk_image_read(Context *context, const char *path) {
    Buffer bytes = {0};
    const bool is_read = file_read(context, path, &bytes);
    DiskImage *image = is_read ? disk_image_decode(path, &bytes) : NULL;
    if (is_read && !image) {
        disk_refuse_other(context, path, &bytes);
    }
    buffer_free(&bytes);
    return image;
}

bool disk_path_is_image(const Context *context, const char *path) {
    // A pipe cannot be read twice, and most files need not be read at all.
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode) ||
        !(disk_layout_of_size((uint64_t)status.st_size) || disk_has_extension(path))) {
        return false;
    }
    // Whatever such a file holds, it is our disk or another system's.
    if (disk_layout_of_size((uint64_t)status.st_size) && disk_has_extension(path)) {
        return true;
    }
    Context quiet = context_apart(context, (DiagnosticSink){0});
    Buffer bytes = {0};
    const bool is_read = file_read(&quiet, path, &bytes);
    DiskImage *image = is_read ? disk_image_decode(path, &bytes) : NULL;
    const bool is_image = image || (is_read && disk_is_other(path, &bytes));
    free(image);
    buffer_free(&bytes);
    context_free(&quiet);
    return is_image;
}
