// A recording, or what a machine wrote to a drive, reaches the host's disk before it takes the old
// file's place. This program stands in for fsync, to see when it is called.
#include "common/files/output.h"
#include "pack/disk/files.h"
#include "pack/disk/store.h"
#include "pack/pack.h"
#include "tests/support/scratch.h"
#include "tests/support/unit.h"

#include <errno.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum { OLD_SIZE = 3 };

static const char *watched;
static Buffer calls; // F or D for a file or a folder, and then o or n if `watched` was old or new
static int sync_errno;

static bool is_old(void) {
    struct stat status;
    return stat(watched, &status) == 0 && status.st_size == OLD_SIZE;
}

int fsync(int descriptor) { // NOLINT(readability-inconsistent-declaration-parameter-name)
    const bool is_folder = identity_of_descriptor(descriptor).kind == FILE_FOLDER;
    buffer_printf(&calls, "%c%c", is_folder ? 'D' : 'F', is_old() ? 'o' : 'n');
    errno = sync_errno;
    return sync_errno ? -1 : 0;
}

static void expect_recording(const char *path, bool succeeds, const char *wanted_calls) {
    Context context = {0};
    Buffer bytes = {0};
    buffer_append_repeated(&bytes, 'A', 10);
    watched = path;
    assert_true(output_save(&context, path, "old", OLD_SIZE));
    assert_string_equal(buffer_text(&calls), "");
    assert_int_equal(pack_write_cassette(&context, path, &bytes, 1200), succeeds);
    assert_string_equal(buffer_text(&calls), wanted_calls);
    assert_int_equal(is_old(), !succeeds);
    buffer_free(&calls);
    buffer_free(&bytes);
}

TEST(the_file_is_synced_and_then_its_name) {
    expect_recording("a.tape", true, "FoDn");
    expect_recording("a.wav", true, "FoDn");
    assert_int_equal(link("a.tape", "twin.tape"), 0);
    expect_recording("a.tape", true, "Fn");
}

TEST(a_failed_sync_leaves_the_old_file) {
    sync_errno = EIO;
    expect_recording("b.tape", false, "Fo");
    sync_errno = EINVAL;
    expect_recording("b.tape", true, "FoDn");
}

TEST(a_drives_image_and_folder_are_synced) {
    Context context = {0};
    DiskStore store;
    DiskName name;
    assert_int_equal(mkdir("drive", S_IRWXU), 0);
    watched = "drive/A";
    assert_true(output_save(&context, watched, "old", OLD_SIZE));
    assert_true(disk_store_open(&context, &store, "drive", NULL) && disk_name_of_text("A", &name));
    DiskImage *image = disk_image_new(store.image->layout);
    DiskWriter writer = disk_writer(&image->sides[0], DISK_TRACKS);
    assert_true(disk_file_add(&writer, &name, (const uint8_t *)"new", 3));
    assert_true(disk_store_save(&context, &store, &image->sides[0]));
    watched = "x.dsk";
    assert_true(output_save(&context, watched, "old", OLD_SIZE));
    assert_true(disk_image_save_over(&context, watched, image));
    assert_string_equal(buffer_text(&calls), "FoDnFoDn");
    buffer_free(&calls);
    free(image);
    disk_store_close(&store);
    context_free(&context);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_file_is_synced_and_then_its_name),
        cmocka_unit_test(a_drives_image_and_folder_are_synced),
        cmocka_unit_test(a_failed_sync_leaves_the_old_file),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
