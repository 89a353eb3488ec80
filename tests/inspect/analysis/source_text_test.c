#include "inspect/analysis/source_text.h"
#include "tests/asm/assemble.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <string.h>

#include <cmocka.h>

static void unsaved_text_stands_in_for_the_file(void **state) {
    (void)state;
    Image *image = assemble_cleanly(" org 100h\n ret\n", NULL);
    const uint32_t file = image->map.spans.items[0].place.file;
    SourceText *text = source_text_new(&image->map, NULL);
    assert_int_equal(source_text_line_count(text, file), 0);
    source_text_free(text);

    const char unsaved[] = " org 100h\r\n\tret ; unsaved\r\n";
    FileProvider provider = {0};
    provider_put(&provider, "test.asm", unsaved, strlen(unsaved));
    text = source_text_new(&image->map, &provider);
    Buffer line = {0};
    source_text_append(&line, text, file, 2);
    assert_int_equal(source_text_line_count(text, file), 2);
    assert_string_equal(buffer_text(&line), "        ret ; unsaved");
    buffer_free(&line);
    source_text_free(text);
    provider_free(&provider);
    image_free(image);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(unsaved_text_stands_in_for_the_file)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
