// Takes the input both as a source and as a stored program. Whatever compiles must list as text
// that compiles to the same bytes.
#include "basic/compile.h"
#include "basic/list.h"
#include "basic/program.h"
#include "basic/stored/variables.h"
#include "common/diagnostics/diagnostic_text.h"
#include "common/text/search.h"
#include "common/text/text.h"

#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void require_round_trip(const Image *image, bool unicode) {
    Context context = {0};
    Buffer text = {0};
    basic_list(&text, image, &(BasicListOptions){.unicode = unicode});
    Image *again = basic_compile(&context, "listing", &text, &(BasicOptions){0});
    if (!again || memcmp(again->memory, image->memory, sizeof image->memory) != 0 ||
        memcmp(again->present, image->present, sizeof image->present) != 0) {
        abort();
    }
    image_free(again);
    buffer_free(&text);
}

static Image *sample_code(void) {
    Image *code = image_new(IMAGE_CODE, "code");
    image_put(code, 0x9000, (const uint8_t *)"\xC9", 1);
    symbols_add(&code->symbols, "start", 0x9000, SYMBOL_LABEL);
    symbols_add(&code->symbols, "least", INT32_MIN, SYMBOL_CONSTANT);
    return code;
}

static void try_as_source(Context *context, const uint8_t *data, size_t size,
                          const BasicOptions *options) {
    Buffer text = {0};
    buffer_append(&text, data, size);
    // An #include could name any file of the host.
    if (text_decode(context, "source", &text) &&
        !text_find_any_case(buffer_text(&text), "#include")) {
        basic_is_source(&text);
        Image *image = basic_compile(context, "source", &text, options);
        if (image) {
            require_round_trip(image, size % 2);
        }
        image_free(image);
    }
    buffer_free(&text);
}

static void try_as_stored(Context *context, const uint8_t *data, size_t size,
                          const BasicOptions *options) {
    Image *image = image_new(IMAGE_BASIC, "stored");
    image_put(image, BASIC_PROGRAM_START, data,
              size < BASIC_STORED_SIZE_LIMIT ? size : BASIC_STORED_SIZE_LIMIT);
    require_round_trip(image, size % 2);
    image_free(basic_recompile(context, image, options));

    BasicValue value;
    memcpy(image->memory + BASIC_VARIABLES_POINTER, image->memory + BASIC_PROGRAM_START, 6);
    basic_find_value(image->memory, "A$(1,2)", &value);
    image_free(image);
}

// The last byte chooses the options.
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    if (!size--) {
        return 0;
    }
    const uint8_t choice = data[size];
    Buffer messages = {0};
    Buffer cross_reference = {0};
    Context context = {.sink = sink_into_text(&messages)};
    Image *code = choice & 1 ? sample_code() : NULL;
    const BasicOptions options = {.code = code,
                                  .crunch = choice & 2,
                                  .autorun = choice & 4,
                                  .renumber_step = choice >> 3 & 3,
                                  .cross_reference = choice & 32 ? &cross_reference : NULL};
    (choice & 64 ? try_as_stored : try_as_source)(&context, data, size, &options);
    image_free(code);
    context_free(&context);
    buffer_free(&messages);
    buffer_free(&cross_reference);
    return 0;
}
