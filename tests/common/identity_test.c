#include "common/files/identity.h"
#include "tests/support/scratch.h"
#include "tests/support/unit.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

TEST(links_and_spellings_lead_to_one_file) {
    const int descriptor = open("file", O_CREAT | O_WRONLY, 0600);
    assert_true(identities_match(identity_of_descriptor(descriptor), identity_of_path("file")));
    close(descriptor);
    save_bytes("other", &(Buffer){(uint8_t[]){"x"}, 1});
    assert_int_equal(link("file", "hard"), 0);
    assert_int_equal(symlink("file", "soft"), 0);
    assert_true(paths_name_one_file("hard", "./soft"));
    assert_false(paths_name_one_file("file", "other"));
    assert_int_equal(identity_of_path("soft").kind, FILE_REGULAR);
}

TEST(a_file_that_is_not_there_yet_is_known_by_its_folder_and_name) {
    assert_int_equal(mkdir("folder", 0700), 0);
    assert_false(identities_match(identity_of_path("new"), identity_of_path("new")));
    assert_true(paths_name_one_file("new", "folder/../new"));
    assert_true(paths_name_one_file("no/folder", "no/folder"));
    assert_false(paths_name_one_file("new", "folder/new"));
    assert_false(paths_name_one_file("new", "newer"));
}

TEST(kinds_are_told_apart) {
    assert_int_equal(mkfifo("pipe", 0600), 0);
    assert_int_equal(identity_of_path("pipe").kind, FILE_STREAM);
    assert_int_equal(identity_of_path(".").kind, FILE_FOLDER);
    assert_int_equal(identity_of_path("absent").kind, FILE_ABSENT);
    assert_int_equal(identity_of_descriptor(-1).kind, FILE_ABSENT);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(links_and_spellings_lead_to_one_file),
        cmocka_unit_test(a_file_that_is_not_there_yet_is_known_by_its_folder_and_name),
        cmocka_unit_test(kinds_are_told_apart),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
