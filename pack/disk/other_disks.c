#include "pack/disk/other_disks.h"

#include "common/files/path.h"
#include "common/sorcerer.h"
#include "common/text/choices.h"
#include "common/text/foreign.h"
#include "pack/disk/image.h"

#include <string.h>

static const char *kind_by_signature(const char *path, const Buffer *bytes) {
    static const struct {
        const char *sign, *kind;
        const char *extension; // if the signature is too short to be sure by itself
    } signatures[] = {
        {"MV - CPC", "a CPC-style disk image, as for a Dreamdisk or an Amstrad"},
        {"EXTENDED CPC DSK", "a CPC-style disk image, as for a Dreamdisk or an Amstrad"},
        {"HXCPICFE", "an HFE image of a disk's bit cells"},
        {"HXCHFEV3", "an HFE image of a disk's bit cells"},
        {"MAMEFLOPPYIMAGE", "MAME's image of a disk's flux"},
        {"MESSFLOPPYIMAGE", "MAME's image of a disk's flux"},
        {"IMD ", "an ImageDisk file of a soft-sectored disk", "imd"},
        {"TD", "a Teledisk file of a soft-sectored disk", "td0"},
        {"td", "a Teledisk file of a soft-sectored disk", "td0"},
        {"SCP", "a SuperCard Pro image of a disk's flux", "scp"},
    };
    for (size_t i = 0; i < COUNT_OF(signatures); i++) {
        const char *extension = signatures[i].extension;
        if (strncmp(buffer_text(bytes), signatures[i].sign, strlen(signatures[i].sign)) == 0 &&
            (!extension || path_has_extension(path, extension) || disk_has_extension(path))) {
            return signatures[i].kind;
        }
    }
    return NULL;
}

static const char *kind_by_size(size_t size) {
    static const struct {
        uint32_t size;
        const char *kind;
    } sizes[] = {
        {89600, "a North Star disk"},
        {143360, "an Apple II disk"},
        {174848, "a Commodore 1541 disk"},
        {179200, "a North Star disk"},
        {256256, "an 8-inch IBM 3740 disk"},
        {337568, "an 8-inch Altair disk"},
        {337664, "an 8-inch Altair disk"},
        {368640, "a PC disk"},
        {737280, "a PC or MSX disk"},
        {819200, "an 800 KB soft-sectored disk"},
        {860416, "a Dreamdisk"},
        {1474560, "a PC disk"},
    };
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        if (sizes[i].size == size) {
            return sizes[i].kind;
        }
    }
    return NULL;
}

// The size of the sectors, if the bytes begin with two of a Micropolis disk; or 0.
static size_t size_of_first_sectors(const Buffer *bytes) {
    static const uint8_t first[] = {SECTOR_SYNC_BYTE, 0, 0};
    static const uint8_t second[] = {SECTOR_SYNC_BYTE, 0, 1};
    for (size_t size = SECTOR_SIZE; size <= SECTOR_SIZE + SECTOR_CORRECTION_SIZE;
         size += SECTOR_CORRECTION_SIZE) {
        if (bytes->length >= 2 * size && memcmp(bytes->bytes, first, sizeof first) == 0 &&
            memcmp(bytes->bytes + size, second, sizeof second) == 0) {
            return size;
        }
    }
    return 0;
}

bool disk_has_extension(const char *path) {
    return choices_include("dsk|vgi|img|imd|td0|hfe|mfi|scp|nsi|d64|dmk", path_extension(path));
}

bool disk_is_other(const char *path, const Buffer *bytes) {
    // A smaller file may be a program's bytes, whatever it is called.
    return kind_by_signature(path, bytes) ||
           (disk_has_extension(path) &&
            (bytes->length > ADDRESS_SPACE || size_of_first_sectors(bytes)));
}

bool disk_refuse_other(Context *context, const char *path, const Buffer *bytes) {
    static const char what_is_read[] = "sorc reads only the Sorcerer's Micropolis disks";
    const Location where = in_file(path);
    const char *signed_kind = kind_by_signature(path, bytes);
    const char *sized_kind = kind_by_size(bytes->length);
    const size_t sector_size = size_of_first_sectors(bytes);
    const size_t whole_size = sector_size * DISK_TRACKS * DISK_SECTORS;
    const DiskLayout *layout = disk_layout_of_size(bytes->length);
    if (!bytes->length) {
        emit_error(context, where, "the file is empty");
    } else if (signed_kind) {
        emit_error(context, where, "this is %s; %s", signed_kind, what_is_read);
    } else if (foreign_file_kind(bytes)) {
        emit_error(context, where, "this is %s", foreign_file_kind(bytes));
    } else if (sector_size && !layout) {
        emit_error(context, where, "this Micropolis disk image is %s: it has %zu bytes, not %zu",
                   bytes->length < whole_size ? "cut short" : "too long", bytes->length,
                   whole_size);
    } else if (layout) {
        emit_error(context, where, "this has the size of a Sorcerer disk, but not its %s%s%s",
                   layout->sector_size == SECTOR_DATA_SIZE ? "CP/M directory" : "sector headers",
                   sized_kind ? "; it may be " : "", sized_kind ? sized_kind : "");
    } else if (sized_kind) {
        emit_error(context, where, "by its size this is the image of %s; %s", sized_kind,
                   what_is_read);
    } else {
        emit_error(context, where,
                   "this is no Sorcerer disk: it has %zu bytes, and a Micropolis image usually "
                   "has %zu",
                   bytes->length, sizeof(Disk));
    }
    return false;
}
