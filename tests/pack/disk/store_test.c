// A folder or an image as a drive's disk, and writing it back.
#include "pack/disk/store.h"
#include "tests/support/random.h"
#include "tests/support/scratch.h"
#include "tests/support/unit.h"

#include <dirent.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

// A store, and the disk that a machine would be changing.
typedef struct {
    DiagnosticList messages;
    Context context;
    DiskStore store;
    Disk disk;
} Drive;

static Drive *open_drive(const char *path, const char *program, const char *tail) {
    Drive *drive = allocate(1, sizeof *drive);
    drive->context.sink = sink_into_list(&drive->messages);
    assert_true(
        disk_store_open(&drive->context, &drive->store, path, &(DiskWishes){program, tail}));
    drive->disk = *disk_store_disk(&drive->store);
    return drive;
}

static bool save_drive(Drive *drive) {
    return disk_store_save(&drive->context, &drive->store, &drive->disk);
}

static void close_drive(Drive *drive) {
    disk_store_close(&drive->store);
    diagnostics_free(&drive->messages);
    context_free(&drive->context);
    free(drive);
}

static DiskName named(const char *text) {
    DiskName name;
    disk_name_of_text(text, &name);
    return name;
}

static void put_on_disk(Drive *drive, DiskName name, uint8_t byte, size_t count) {
    Buffer bytes = {0};
    buffer_append_repeated(&bytes, byte, count);
    disk_file_erase(&drive->disk, &name);
    DiskWriter writer = disk_writer(&drive->disk, DISK_TRACKS);
    assert_true(disk_file_add(&writer, &name, bytes.bytes, count));
    buffer_free(&bytes);
}

static void erase_on_disk(Drive *drive, const char *text) {
    const DiskName name = named(text);
    disk_file_erase(&drive->disk, &name);
}

static void rename_on_disk(Drive *drive, const char *from, const char *to) {
    for (size_t i = 0; i < DIRECTORY_ENTRIES; i++) {
        uint8_t entry[DIRECTORY_ENTRY_SIZE];
        memcpy(entry, disk_entry(&drive->disk, i), sizeof entry);
        if (memcmp(entry + DIRECTORY_NAME, named(from).letters, DISK_NAME_LENGTH) == 0) {
            memcpy(entry + DIRECTORY_NAME, named(to).letters, DISK_NAME_LENGTH);
            disk_put_entry(&drive->disk, i, entry);
        }
    }
}

static bool is_on_disk(const Drive *drive, const char *text) {
    DiskDirectory directory = disk_directory_read(&drive->disk, DISK_TRACKS);
    const DiskName name = named(text);
    const bool is_there = disk_directory_find(&directory, &name) != NULL;
    disk_directory_free(&directory);
    return is_there;
}

static const char *why_left_out(const Drive *drive, const char *text) {
    const DiskName name = named(text);
    const FolderFile *file = disk_store_left_out(&drive->store, &name, &(size_t){0});
    return file ? disk_folder_why_left_out(file) : "";
}

static void put_on_host(const char *path, uint8_t byte, size_t count) {
    Buffer bytes = {0};
    buffer_append_repeated(&bytes, byte, count);
    save_bytes(path, &bytes);
    buffer_free(&bytes);
}

static void assert_on_host(const char *path, uint8_t byte, size_t count) {
    Buffer wanted = {0};
    buffer_append_repeated(&wanted, byte, count);
    Buffer found = saved_bytes(path);
    assert_int_equal(found.length, count);
    assert_true(buffer_equals(&found, &wanted));
    buffer_free(&found);
    buffer_free(&wanted);
}

static size_t count_names(const char *path) {
    DIR *stream = opendir(path);
    size_t count = 0;
    while (stream && readdir(stream)) {
        count++;
    }
    assert_true(stream && closedir(stream) == 0);
    return count - 2;
}

static void put_blank_image(const char *path, const char *layout) {
    DiskImage *image = disk_image_new(disk_layout_named(layout));
    Buffer bytes = {0};
    disk_image_encode(image, &bytes);
    save_bytes(path, &bytes);
    buffer_free(&bytes);
    free(image);
}

TEST(odd_files_are_left_out_with_a_reason) {
    put_on_host("Good.txt", 'g', 5);
    put_on_host("empty", 0, 0);
    put_on_host("much-too-long.txt", 'x', 5);
    put_on_host("huge.bin", 'x', DISK_CAPACITY + 1);
    assert_int_equal(mkfifo("pipe", 0600) | mkdir("inner", 0700) | symlink("gone", "link"), 0);
    Drive *drive = open_drive(".", NULL, NULL);
    assert_true(is_on_disk(drive, "GOOD.TXT") && is_on_disk(drive, "EMPTY"));
    assert_string_equal(why_left_out(drive, "GOOD.TXT"), "");
    assert_contains(why_left_out(drive, "MUCH-TOO.TXT"), "its name");
    assert_contains(why_left_out(drive, "HUGE.BIN"), "larger");
    assert_contains(why_left_out(drive, "PIPE"), "not a plain file");
    assert_contains(why_left_out(drive, "INNER"), "not a plain file");
    assert_contains(why_left_out(drive, "LINK"), "cannot be read");
    assert_int_equal(drive->messages.count + drive->context.inputs.count, 0);
    assert_false(disk_store_is_changed(&drive->store, &drive->disk));
    close_drive(drive);
}

TEST(a_crowded_folder_gives_what_the_run_names_and_leaves_room) {
    for (int i = 0; i < 700; i++) {
        char name[16];
        snprintf(name, sizeof name, "a%d.txt", i);
        put_on_host(name, 'a', 10);
    }
    Buffer program = {0};
    static const char code[] = "\xC3\0\1\0ZOVERLAYOVR\0\0zdata.txt$";
    buffer_append(&program, code, sizeof code);
    save_bytes("zcc.com", &program);
    buffer_truncate(&program, 0);
    buffer_append_text(&program, "#include <zstdio.h>\n");
    save_bytes("zmain.c", &program);
    buffer_free(&program);
    static const char *const wanted[] = {"zoverlay.ovr", "zstdio.h", "zlib.rel",
                                         "zw1.dat",      "zcc.hlp",  "zdata.txt"};
    for (size_t i = 0; i < COUNT_OF(wanted); i++) {
        put_on_host(wanted[i], 0, 20000);
    }
    put_on_host("zother.dat", 0, 20000);
    Drive *drive = open_drive(".", "zcc.com", " b:out=ZMAIN.C,zlib/s zw*.dat");
    for (size_t i = 0; i < COUNT_OF(wanted); i++) {
        assert_true(is_on_disk(drive, wanted[i]));
    }
    assert_true(is_on_disk(drive, "ZCC.COM") && is_on_disk(drive, "ZMAIN.C"));
    assert_true(is_on_disk(drive, "A0.TXT"));
    assert_contains(why_left_out(drive, "ZOTHER.DAT"), "more than fits");
    put_on_disk(drive, named("out"), 0, 140000);
    close_drive(drive);
}

TEST(only_what_changed_is_written_back) {
    put_on_host("same.txt", 's', 5);
    put_on_host("Edit.txt", 'e', 5);
    put_on_host("old.txt", 'o', 5);
    put_on_host("gone.txt", 'g', 5);
    struct stat before, after;
    assert_int_equal(stat("same.txt", &before), 0);
    Drive *drive = open_drive(".", NULL, NULL);
    rename_on_disk(drive, "old.txt", "new.txt");
    erase_on_disk(drive, "gone.txt");
    put_on_disk(drive, named("edit.txt"), 'E', 256);
    put_on_disk(drive, disk_name_of_bytes(3, (const uint8_t *)"../../X TXT"), 'u', 128);
    assert_true(disk_store_is_changed(&drive->store, &drive->disk) && save_drive(drive));
    close_drive(drive);
    assert_int_equal(stat("same.txt", &after), 0);
    assert_int_equal(before.st_ino, after.st_ino);
    assert_on_host("same.txt", 's', 5);
    assert_on_host("NEW.TXT", 'o', 5);
    assert_on_host("Edit.txt", 'E', 256);
    assert_on_host("user3/______X.TXT", 'u', 128);
    assert_int_equal(count_names("."), 4);

    drive = open_drive(".", NULL, NULL);
    const DiskName name = disk_name_of_bytes(3, (const uint8_t *)"______X TXT");
    disk_file_erase(&drive->disk, &name);
    assert_true(save_drive(drive));
    assert_int_equal(count_names("user3"), 0);
    close_drive(drive);
}

TEST(what_the_machine_never_saw_is_never_harmed) {
    put_on_host("huge.bin", 'h', DISK_CAPACITY + 1);
    put_on_host("edited.txt", 'e', 5);
    put_on_host("kept.txt", 'k', 5);
    Drive *drive = open_drive(".", NULL, NULL);
    put_on_host("edited.txt", 'f', 5);
    put_on_host("kept.txt", 'l', 5);
    put_on_host("late.txt", 'l', 5);
    put_on_disk(drive, named("huge.bin"), 1, 128);
    put_on_disk(drive, named("edited.txt"), 2, 128);
    put_on_disk(drive, named("late.txt"), 3, 128);
    erase_on_disk(drive, "kept.txt");
    assert_false(save_drive(drive));
    assert_int_equal(drive->messages.count, 4);
    assert_on_host("huge.bin", 'h', DISK_CAPACITY + 1);
    assert_on_host("edited.txt", 'f', 5);
    assert_on_host("kept.txt", 'l', 5);
    assert_on_host("late.txt", 'l', 5);
    assert_on_host("HUGE~2.BIN", 1, 128);
    assert_on_host("EDITED~2.TXT", 2, 128);
    assert_on_host("LATE~2.TXT", 3, 128);
    close_drive(drive);
}

TEST(links_do_not_lead_a_write_out_of_the_folder) {
    put_on_host("outside", 'o', 5);
    assert_int_equal(mkdir("in", 0700) | symlink("../outside", "in/soft") |
                         link("outside", "in/hard") | symlink("..", "in/user1"),
                     0);
    Drive *drive = open_drive("in", NULL, NULL);
    put_on_disk(drive, named("soft"), 1, 128);
    put_on_disk(drive, named("hard"), 2, 128);
    assert_true(save_drive(drive));
    close_drive(drive);
    assert_on_host("in/soft", 1, 128);
    assert_on_host("in/hard", 2, 128);
    drive = open_drive("in", NULL, NULL);
    put_on_disk(drive, disk_name_of_bytes(1, (const uint8_t *)"NEW        "), 3, 128);
    assert_false(save_drive(drive));
    close_drive(drive);
    assert_on_host("outside", 'o', 5);
    assert_int_equal(count_names("."), 2);
}

TEST(a_damaged_disk_leaves_its_folder_alone) {
    put_on_host("a.txt", 'a', 5);
    Drive *drive = open_drive(".", NULL, NULL);
    drive->disk.sectors[3][0][SECTOR_DATA] ^= 1;
    assert_false(save_drive(drive));
    assert_contains(drive->messages.items[0].text, "it spoils A.TXT");
    assert_on_host("a.txt", 'a', 5);
    close_drive(drive);
}

TEST(an_image_is_saved_in_its_own_layout_unless_it_has_changed) {
    put_blank_image("x.img", "img");
    Drive *first = open_drive("x.img", NULL, NULL);
    Drive *second = open_drive("x.img", NULL, NULL);
    put_on_disk(first, named("first"), 1, 128);
    put_on_disk(second, named("second"), 2, 128);
    assert_true(save_drive(first));
    assert_false(save_drive(second));
    close_drive(first);
    close_drive(second);
    first = open_drive("x.img", NULL, NULL);
    second = open_drive("x~2.img", NULL, NULL);
    assert_string_equal(first->store.image->layout->name, "img");
    assert_true(is_on_disk(first, "first") && is_on_disk(second, "second"));
    close_drive(first);
    close_drive(second);
}

// The save runs in a child that may write only `limit` bytes to a file. Past that it is killed, or
// its write fails as on a full disk. Returns its status.
static int save_with_limit(Drive *drive, rlim_t limit, bool is_killed) {
    const pid_t child = fork();
    if (child == 0) {
        signal(SIGXFSZ, is_killed ? SIG_DFL : SIG_IGN);
        setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
        setrlimit(RLIMIT_FSIZE, &(struct rlimit){limit, limit});
        _exit(save_drive(drive) ? 0 : 1);
    }
    int status = 0;
    assert_int_equal(waitpid(child, &status, 0), child);
    return status;
}

static void assert_save_is_cut_short(Drive *drive, rlim_t limit, bool is_killed) {
    const int status = save_with_limit(drive, limit, is_killed);
    assert_true(is_killed ? WIFSIGNALED(status) && WTERMSIG(status) == SIGXFSZ
                          : WIFEXITED(status) && WEXITSTATUS(status) == 1);
}

TEST(a_kill_or_a_full_disk_in_mid_write_leaves_the_old_image) {
    put_blank_image("x.dsk", "dsk");
    Buffer old = saved_bytes("x.dsk");
    Drive *drive = open_drive("x.dsk", NULL, NULL);
    put_on_disk(drive, named("all"), 1, DISK_CAPACITY);
    Random random = {5};
    for (int trial = 0; trial < 12; trial++) {
        assert_save_is_cut_short(drive, random_below(&random, sizeof(Disk)), trial >= 6);
        Buffer found = saved_bytes("x.dsk");
        assert_true(buffer_equals(&found, &old));
        assert_true(trial >= 6 || count_names(".") == 1);
        buffer_free(&found);
    }
    assert_int_equal(save_with_limit(drive, sizeof(Disk), true), 0);
    buffer_free(&old);
    close_drive(drive);
}

TEST(a_kill_or_a_full_disk_in_mid_write_leaves_the_old_folder) {
    put_on_host("a.txt", 'a', 5);
    put_on_host("b.txt", 'b', 5);
    put_on_host("c.txt", 'c', 5);
    Drive *drive = open_drive(".", NULL, NULL);
    put_on_disk(drive, named("a.txt"), 1, 128);
    put_on_disk(drive, named("b.txt"), 2, 8192);
    erase_on_disk(drive, "c.txt");
    for (int is_killed = 0; is_killed <= 1; is_killed++) {
        assert_save_is_cut_short(drive, 4096, is_killed);
        assert_on_host("a.txt", 'a', 5);
        assert_on_host("b.txt", 'b', 5);
        assert_on_host("c.txt", 'c', 5);
        assert_true(is_killed || count_names(".") == 3);
    }
    close_drive(drive);
}

#define IN_SCRATCH(test) cmocka_unit_test_setup_teardown(test, enter_scratch, leave_scratch)

int main(void) {
    const struct CMUnitTest tests[] = {
        IN_SCRATCH(odd_files_are_left_out_with_a_reason),
        IN_SCRATCH(a_crowded_folder_gives_what_the_run_names_and_leaves_room),
        IN_SCRATCH(only_what_changed_is_written_back),
        IN_SCRATCH(what_the_machine_never_saw_is_never_harmed),
        IN_SCRATCH(links_do_not_lead_a_write_out_of_the_folder),
        IN_SCRATCH(a_damaged_disk_leaves_its_folder_alone),
        IN_SCRATCH(an_image_is_saved_in_its_own_layout_unless_it_has_changed),
        IN_SCRATCH(a_kill_or_a_full_disk_in_mid_write_leaves_the_old_image),
        IN_SCRATCH(a_kill_or_a_full_disk_in_mid_write_leaves_the_old_folder),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
