#include "common/files/file.h"
#include "tests/support/scratch.h"
#include "tests/support/unit.h"

#include <unistd.h>

static void assert_reads(const FileProvider *provider, const char *path, const char *expected) {
    Context context = {.provider = provider};
    Buffer content = {0};
    assert_true(file_read(&context, path, &content));
    assert_string_equal(buffer_text(&content), expected);
    assert_non_null(context_input_path(&context, path));
    buffer_free(&content);
    context_free(&context);
}

TEST(unsaved_text_stands_in_for_a_file_until_it_is_removed) {
    save_bytes("saved", &(Buffer){(uint8_t[]){"disk"}, 4});
    assert_int_equal(symlink("saved", "link"), 0);
    FileProvider provider = {0};
    assert_reads(&provider, "saved", "disk");
    provider_put(&provider, "saved", "first", 5);
    assert_reads(&provider, "link", "first");
    provider_put(&provider, "./saved", "", 0);
    assert_int_equal(provider.count, 1);
    assert_reads(&provider, "saved", "");
    provider_remove(&provider, "link");
    assert_reads(&provider, "saved", "disk");
    provider_free(&provider);
}

TEST(unsaved_text_needs_no_file) {
    FileProvider provider = {0};
    char text[] = "one";
    provider_put(&provider, "new", text, 3);
    text[0] = 'X';
    provider_put(&provider, "no/folder", "two", 3);
    assert_reads(&provider, "./new", "one");
    assert_null(provider_find(&provider, "NEW"));
    assert_null(provider_find(NULL, "new"));
    provider_remove(&provider, "never there");
    provider_remove(&provider, "new");
    assert_null(provider_find(&provider, "new"));
    assert_reads(&provider, "no/folder", "two");
    provider_free(&provider);
}

TEST(unsaved_text_has_the_size_limit_of_a_file) {
    Buffer big = {0};
    buffer_append_repeated(&big, ' ', FILE_SIZE_LIMIT + 1);
    FileProvider provider = {0};
    provider_put(&provider, "big", big.bytes, big.length);
    buffer_free(&big);
    Context context = {.provider = &provider};
    assert_false(file_read(&context, "big", &big));
    assert_int_equal(context.error_count, 1);
    context_free(&context);
    provider_free(&provider);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(unsaved_text_stands_in_for_a_file_until_it_is_removed),
        cmocka_unit_test(unsaved_text_needs_no_file),
        cmocka_unit_test(unsaved_text_has_the_size_limit_of_a_file),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
