#include "tests/basic/compiled.h"

#include "basic/list.h"
#include "common/diagnostics/diagnostic_text.h"
#include "tests/support/unit.h"

Compiled compile_basic(const char *source, BasicOptions options) {
    Compiled compiled = {0};
    Context context = {.sink = sink_into_text(&compiled.messages)};
    Buffer text = {0};
    buffer_append_text(&text, source);
    compiled.image = basic_compile(&context, "t.bas", &text, &options);
    if (compiled.image) {
        basic_list(&compiled.listing, compiled.image, &(BasicListOptions){0});
    }
    buffer_free(&text);
    context_free(&context);
    return compiled;
}

void compiled_free(Compiled *compiled) {
    image_free(compiled->image);
    buffer_free(&compiled->messages);
    buffer_free(&compiled->listing);
}

void assert_compiles_to(const char *source, BasicOptions options, const char *listing) {
    Compiled compiled = compile_basic(source, options);
    assert_string_equal(buffer_text(compiled.image ? &compiled.listing : &compiled.messages),
                        listing);
    compiled_free(&compiled);
}

void assert_basic_refused(const char *source, BasicOptions options, const char *message) {
    Compiled compiled = compile_basic(source, options);
    assert_contains(buffer_text(&compiled.messages), message);
    assert_null(compiled.image);
    compiled_free(&compiled);
}

void assert_same_image(const Image *actual, const Image *expected) {
    assert_memory_equal(actual->memory, expected->memory, sizeof actual->memory);
    assert_memory_equal(actual->present, expected->present, sizeof actual->present);
    assert_int_equal(actual->has_entry, expected->has_entry);
    assert_int_equal(actual->entry, expected->entry);
}
