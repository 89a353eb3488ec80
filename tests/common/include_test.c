#include "common/files/include.h"
#include "tests/support/scratch.h"
#include "tests/support/unit.h"

#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

static void touch(const char *path) {
    save_bytes(path, &(Buffer){(uint8_t[]){"x"}, 1});
}

// With `expected` "", nothing must be found.
static void assert_finds(IncludeSearch *search, const char *name, const char *expected) {
    char *path = include_find(search, name);
    assert_string_equal(path ? path : "", expected);
    free(path);
}

TEST(the_places_are_tried_in_order) {
    static const char *const folders[] = {"one", "two", "near", "main"};
    static const char *const paths[] = {"near/a", "one/a", "two/a", "main/a", "a"};
    for (size_t i = 0; i < COUNT_OF(folders); i++) {
        assert_int_equal(mkdir(folders[i], 0700), 0);
    }
    for (size_t i = 0; i < COUNT_OF(paths); i++) {
        touch(paths[i]);
    }
    IncludeSearch search = {
        .includer = "near/x", .main_source = "main/x", .folders = folders, .folder_count = 2};
    for (size_t i = 0; i < COUNT_OF(paths); i++) {
        assert_finds(&search, "a", paths[i]);
        assert_int_equal(unlink(paths[i]), 0);
    }
    assert_finds(&search, "a", "");
}

TEST(the_exact_name_wins_over_letter_case_and_that_over_an_extension) {
    assert_int_equal(mkdir("lib", 0700), 0);
    touch("lib/part.inc");
    IncludeSearch search = {.includer = "lib/x",
                            .main_source = "x",
                            .extensions = (const char *const[]){".asm", ".inc", NULL}};
    assert_finds(&search, "part", "lib/part.inc");
    assert_finds(&search, "lib\\part.inc", "lib/part.inc");
    assert_finds(&search, "part.txt", "");
    assert_true(search.system_calls > 0 && search.folder_entries > 0);
    if (access("LIB", F_OK) == 0) {
        return; // This file system ignores letter case by itself.
    }
    assert_finds(&search, "LIB\\Part.INC", "lib/part.inc");
    touch("lib/PART");
    assert_finds(&search, "part", "lib/PART");
    search.exact_only = true;
    assert_finds(&search, "part", "");
    search.exact_only = false;
    touch("part");
    assert_finds(&search, "part", "part");
}

TEST(unsaved_text_is_found_but_a_folder_or_a_pipe_is_not) {
    assert_int_equal(mkdir("folder", 0700), 0);
    assert_int_equal(mkfifo("pipe", 0600), 0);
    FileProvider provider = {0};
    provider_put(&provider, "folder/New.inc", "", 0);
    IncludeSearch search = {.provider = &provider,
                            .includer = "x",
                            .main_source = "x",
                            .extensions = (const char *const[]){".inc", NULL}};
    assert_finds(&search, "folder/New.inc", "folder/New.inc");
    assert_finds(&search, "folder/NEW", "folder/New.inc");
    assert_finds(&search, "New.inc", "");
    assert_finds(&search, "folder", "");
    assert_finds(&search, "pipe", "");
    provider_free(&provider);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_places_are_tried_in_order),
        cmocka_unit_test(the_exact_name_wins_over_letter_case_and_that_over_an_extension),
        cmocka_unit_test(unsaved_text_is_found_but_a_folder_or_a_pipe_is_not),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
