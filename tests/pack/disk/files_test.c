// The sectors, the file system and the layouts of an image.
#include "pack/disk/convert.h"
#include "pack/disk/files.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static DiskImage *blank_image(void) {
    return disk_image_new(disk_layout_named("dsk"));
}

// As the Z80 does it, with ADC.
static uint8_t slow_checksum(const uint8_t *sector) {
    uint32_t sum = 0;
    for (size_t i = SECTOR_TRACK; i < SECTOR_CHECKSUM; i++) {
        sum = (sum & 0xFF) + (sum >> 8) + sector[i];
    }
    return (uint8_t)sum;
}

TEST(the_checksum_adds_with_carry) {
    DiskImage *image = blank_image();
    assert_int_equal(image->sides[0].sectors[0][0][SECTOR_CHECKSUM], 0xE4);
    assert_int_equal(image->sides[0].sectors[2][0][SECTOR_CHECKSUM], 0xE7);
    free(image);
    Random random = {1};
    for (int trial = 0; trial < 20000; trial++) {
        uint8_t sector[SECTOR_SIZE];
        // Runs of 00 and of FF are where a sum modulo 255 could go wrong.
        memset(sector, trial % 2 ? 0 : 0xFF, sizeof sector);
        const size_t count = trial % 3 ? random_below(&random, 4) : SECTOR_SIZE;
        random_fill(&random, sector + SECTOR_SIZE - count, count);
        assert_int_equal(sector_checksum(sector), slow_checksum(sector));
    }
}

TEST(a_file_lies_where_exidys_system_looks) {
    DiskImage *image = blank_image();
    uint8_t bytes[EXTENT_SIZE + 1] = {[0] = 'a', [256] = 'b', [EXTENT_SIZE] = 'c'};
    DiskName name;
    assert_true(disk_name_of_text("Big.txt", &name));
    DiskWriter writer = disk_writer(&image->sides[0], DISK_TRACKS);
    assert_true(disk_file_add(&writer, &name, bytes, sizeof bytes));
    const Disk *disk = &image->sides[0];
    assert_memory_equal(disk->sectors[2][0] + SECTOR_DATA,
                        "\0BIG     TXT\0\0\0\x80\2\3\4\5\6\7\10\11\0\0\0\0\0\0\0\0"
                        "\0BIG     TXT\1\0\0\1\12\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\xE5",
                        65);
    assert_int_equal(disk->sectors[3][0][SECTOR_DATA], 'a');
    assert_int_equal(disk->sectors[3][5][SECTOR_DATA], 'b');
    assert_memory_equal(disk->sectors[7][0] + SECTOR_DATA, "c\x1A\x1A", 3);
    assert_true(disk_name_of_text("full", &name));
    assert_true(disk_file_add(&writer, &name, bytes, EXTENT_SIZE));
    assert_memory_equal(disk_entry(disk, 3), "\0FULL       \1\0\0\0\0", 17);
    free(image);
}

enum { MODEL_FILES = 150 };

static DiskName model_name(size_t number) {
    char text[16];
    snprintf(text, sizeof text, "f%zu.dat", number / 3);
    DiskName name;
    disk_name_of_text(text, &name);
    name.user = (uint8_t)(number % 3 * 7);
    return name;
}

static void assert_disk_is_model(const Disk *disk, const Buffer *model, DiskSpace room) {
    DiskDirectory directory = disk_directory_read(disk, DISK_TRACKS);
    assert_int_equal(directory.faults.count, 0);
    assert_int_equal(directory.free_blocks, room.blocks);
    assert_int_equal(directory.free_entries, room.entries);
    for (size_t i = 0; i < MODEL_FILES; i++) {
        const DiskName name = model_name(i);
        const DiskFile *file = disk_directory_find(&directory, &name);
        assert_int_equal(file != NULL, model[i].bytes != NULL);
        if (file) {
            Buffer bytes = {0};
            disk_file_read(disk, file, &bytes);
            assert_int_equal(bytes.length, (model[i].length + 127) / 128 * 128);
            assert_memory_equal(bytes.bytes, model[i].bytes, model[i].length);
            assert_false(file->has_gaps);
            buffer_free(&bytes);
        }
    }
    disk_directory_free(&directory);
}

// Returns how many files were refused.
static size_t add_and_erase(Disk *disk, Random *random, uint32_t largest) {
    Buffer model[MODEL_FILES] = {0};
    DiskSpace room = {148, 128};
    size_t refused = 0;
    for (int step = 0; step < 500; step++) {
        const size_t number = random_below(random, MODEL_FILES);
        const DiskName name = model_name(number);
        Buffer *bytes = &model[number];
        if (bytes->bytes) {
            disk_file_erase(disk, &name);
            room.blocks += (bytes->length + 2047) / 2048;
            room.entries += bytes->length / 16384 + 1;
            buffer_free(bytes);
        }
        const size_t size = random_below(random, largest) >> step % 2 * 11 << step % 2 * 11;
        random_fill(random, buffer_extend(bytes, size), size);
        DiskWriter writer = disk_writer(disk, DISK_TRACKS);
        const bool fits = disk_space_take(&room, disk_space_for(size));
        assert_int_equal(disk_file_add(&writer, &name, bytes->bytes, size), fits);
        if (!fits) {
            buffer_free(bytes);
            refused++;
        }
        if (step % 50 == 49) {
            assert_disk_is_model(disk, model, room);
        }
    }
    for (size_t i = 0; i < MODEL_FILES; i++) {
        buffer_free(&model[i]);
    }
    return refused;
}

TEST(files_agree_with_a_model_through_a_full_disk_and_a_full_directory) {
    static const uint32_t largest[] = {600, 50000};
    for (size_t i = 0; i < COUNT_OF(largest); i++) {
        DiskImage *image = blank_image();
        assert_true(add_and_erase(&image->sides[0], &(Random){i + 1}, largest[i]) > 0);
        free(image);
    }
}

TEST(every_layout_converts_to_every_other_and_back) {
    static const struct {
        const char *name;
        size_t size;
    } layouts[] = {
        {"dsk", 332640}, {"dsk-35", 151200}, {"vgi", 338800},   {"vgi-2", 677600},
        {"img", 315392}, {"img-35", 143360}, {"img-2", 630784}, {"img-2-alternating", 630784}};
    uint8_t data[40000];
    random_fill(&(Random){3}, data, sizeof data);
    const DiskName name = model_name(0);
    for (size_t from = 0; from < COUNT_OF(layouts); from++) {
        DiskImage *first = disk_image_new(disk_layout_named(layouts[from].name));
        DiskWriter writer = disk_writer(&first->sides[0], first->layout->track_count);
        assert_true(disk_file_add(&writer, &name, data, sizeof data));
        disk_put_system(&first->sides[0], data, DISK_SYSTEM_SIZE);
        Buffer original = {0};
        disk_image_encode(first, &original);
        assert_int_equal(original.length, layouts[from].size);
        for (size_t to = 0; to < COUNT_OF(layouts); to++) {
            Context context = {0};
            Buffer bytes = {0};
            buffer_append(&bytes, original.bytes, original.length);
            const DiskLayout *route[] = {first->layout, disk_layout_named(layouts[to].name),
                                         first->layout};
            for (size_t leg = 0; leg < 2; leg++) {
                DiskImage *image = disk_image_decode("x", &bytes);
                assert_non_null(image);
                assert_ptr_equal(image->layout, route[leg]);
                assert_true(disk_image_convert(&context, "x", image, route[leg + 1], false));
                buffer_truncate(&bytes, 0);
                disk_image_encode(image, &bytes);
                free(image);
            }
            assert_true(buffer_equals(&bytes, &original));
            assert_int_equal(context.warning_count, 0);
            buffer_free(&bytes);
        }
        buffer_free(&original);
        free(first);
    }
}

TEST(no_name_from_a_disk_can_leave_a_folder) {
    Random random = {4};
    for (int trial = 0; trial < 5000; trial++) {
        uint8_t bytes[DISK_NAME_LENGTH];
        for (size_t i = 0; i < sizeof bytes; i++) {
            bytes[i] = (uint8_t) "  ../\\\0\n\x1B\257\256a"[random_below(&random, 12)];
        }
        const DiskName name = disk_name_of_bytes(0, bytes);
        const ShownName host = disk_name_for_host(&name, 1);
        assert_true(host.text[0] && host.text[0] != '.');
        assert_int_equal(strspn(host.text, "_a ."), strlen(host.text));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_checksum_adds_with_carry),
        cmocka_unit_test(a_file_lies_where_exidys_system_looks),
        cmocka_unit_test(files_agree_with_a_model_through_a_full_disk_and_a_full_directory),
        cmocka_unit_test(every_layout_converts_to_every_other_and_back),
        cmocka_unit_test(no_name_from_a_disk_can_leave_a_folder),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
