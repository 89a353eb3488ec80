// An input is a few changes to a good disk, since a whole image is too large to mutate and would
// soon have no good checksum. The result is described, extracted, converted and added to.
#include "pack/disk/convert.h"
#include "pack/disk/describe.h"
#include "pack/disk/files.h"
#include "pack/disk/other_disks.h"

#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

// An input is a layout, a count of changes, the changes, and then the directory. A change is three
// bytes of an offset in the image, and the byte to put there.
enum { HEADER_SIZE = 2, CHANGE_SIZE = 4, CHANGE_LIMIT = 8 };
// A count from this up asks for a whole image.
enum { WHOLE_IMAGE = 0xF8 };

static void require(bool holds) {
    if (!holds) {
        abort();
    }
}

static const DiskLayout *layout_of(uint8_t choice) {
    static const char *const names[] = {"dsk", "dsk-35", "vgi",   "vgi-2",
                                        "img", "img-35", "img-2", "img-2-alternating"};
    return disk_layout_named(names[choice % COUNT_OF(names)]);
}

static void put_directory(Disk *disk, const uint8_t *data, size_t size) {
    size_t at = HEADER_SIZE + (size_t)data[1] % CHANGE_LIMIT * CHANGE_SIZE;
    for (size_t i = 0; i < DIRECTORY_ENTRIES && at + DIRECTORY_ENTRY_SIZE <= size; i++) {
        disk_put_entry(disk, i, data + at);
        at += DIRECTORY_ENTRY_SIZE;
    }
}

static void make_changes(uint8_t *bytes, size_t count, const uint8_t *data, size_t size) {
    for (size_t i = 0; i < data[1] % CHANGE_LIMIT && HEADER_SIZE + (i + 1) * CHANGE_SIZE <= size;
         i++) {
        const uint8_t *change = data + HEADER_SIZE + i * CHANGE_SIZE;
        bytes[(word_at(change) | (size_t)change[2] << 16) % count] = change[3];
    }
}

static Buffer make_image(const uint8_t *data, size_t size) {
    DiskImage *image = disk_image_new(layout_of(data[0]));
    put_directory(&image->sides[0], data, size);
    Buffer bytes = {0};
    disk_image_encode(image, &bytes);
    free(image);
    make_changes(bytes.bytes, bytes.length, data, size);
    return bytes;
}

static void describe(const DiskImage *image) {
    Buffer text = {0};
    free(disk_describe(&text, image, "no system"));
    for (size_t i = 0; i < text.length; i++) {
        require(text.bytes[i] == '\n' || (text.bytes[i] >= ' ' && text.bytes[i] <= '~'));
    }
    buffer_free(&text);
}

// Filling the disk must leave its sound files as they were.
static void read_and_fill(const DiskImage *image) {
    static const uint8_t zeros[DISK_CAPACITY];
    const Disk *disk = &image->sides[0];
    static Disk copy;
    Disk *filled = memcpy(&copy, disk, image->layout->track_count * sizeof disk->sectors[0]);
    DiskDirectory directory = disk_directory_read(disk, image->layout->track_count);
    DiskWriter writer = disk_writer(filled, image->layout->track_count);
    disk_file_add(&writer, &(DiskName){0}, zeros, writer.room.blocks * BLOCK_SIZE_ON_DISK);
    size_t total = 0;
    for (size_t i = 0; i < directory.files.count && total < 1 << 20; i++) {
        const DiskFile *file = &directory.files.items[i];
        const ShownName host = disk_name_for_host(&file->name, 1);
        require(*host.text && *host.text != '.' && !strchr(host.text, '/'));
        Buffer before = {0};
        Buffer after = {0};
        disk_file_read(disk, file, &before);
        if (!file->fault) {
            disk_file_read(filled, file, &after);
            require(buffer_equals(&before, &after));
        }
        total += before.length;
        buffer_free(&before);
        buffer_free(&after);
    }
    disk_directory_free(&directory);
}

// Checksums and large allocations take nearly all the time, so most inputs get one static disk of
// few tracks and no layout.
static void try_short_disk(const uint8_t *data, size_t size) {
    static const DiskLayout layout = {"short", SECTOR_SIZE, 10, 1};
    static DiskImage image;
    image.layout = &layout;
    disk_format_tracks(&image.sides[0], 0, layout.track_count);
    put_directory(&image.sides[0], data, size);
    make_changes((uint8_t *)&image.sides[0], disk_layout_size(&layout), data, size);
    describe(&image);
    read_and_fill(&image);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    if (size < HEADER_SIZE) {
        return 0;
    }
    if (data[1] < WHOLE_IMAGE) {
        try_short_disk(data, size);
        return 0;
    }
    Context context = {0};
    Buffer bytes = make_image(data, size);
    DiskImage *image = disk_image_decode("in.dsk", &bytes);
    if (image) {
        Buffer again = {0};
        disk_image_encode(image, &again);
        require(buffer_equals(&again, &bytes));
        buffer_free(&again);
        describe(image);
        read_and_fill(image);
        disk_image_convert(&context, "out", image, layout_of(data[0] >> 3), data[0] & 0x40);
    } else if (disk_is_other("in.dsk", &bytes)) {
        disk_refuse_other(&context, "in.dsk", &bytes);
    }
    free(image);
    buffer_free(&bytes);
    context_free(&context);
    return 0;
}
