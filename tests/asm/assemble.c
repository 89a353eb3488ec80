#include "tests/asm/assemble.h"

#include "common/diagnostics/diagnostic_text.h"
#include "tests/support/unit.h"

Image *try_source(const char *source, const AsmOptions *options, Buffer *messages) {
    Context context = {.sink = sink_into_text(messages)};
    Buffer text = {0};
    buffer_append_text(&text, source);
    Image *image =
        asm_assemble_text(&context, "test.asm", &text, options ? options : &(AsmOptions){0});
    buffer_free(&text);
    context_free(&context);
    return image;
}

Image *assemble_cleanly(const char *source, const AsmOptions *options) {
    Buffer messages = {0};
    Image *image = try_source(source, options, &messages);
    assert_string_equal(buffer_text(&messages), "");
    assert_non_null(image);
    return image;
}

void assert_same_bytes(const Image *actual, const Image *expected) {
    assert_memory_equal(actual->present, expected->present, sizeof actual->present);
    assert_memory_equal(actual->memory, expected->memory, sizeof actual->memory);
}
