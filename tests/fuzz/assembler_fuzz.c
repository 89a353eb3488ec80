// The input as source in each dialect, as an expression, and as code that must survive a listing.
#include "asm/assembler.h"
#include "asm/disassembler/disassembler.h"
#include "asm/evaluate.h"
#include "common/diagnostics/diagnostic_text.h"
#include "common/text/text.h"

#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void format_and_drop(void *target, const Diagnostic *diagnostic) {
    (void)target;
    Buffer text = {0};
    diagnostic_format(&text, diagnostic);
    buffer_free(&text);
}

static bool look_up(void *target, const char *name, int64_t *value) {
    (void)target;
    *value = (uint8_t)name[0];
    return name[0] != 'x';
}

static void try_as_source(Context *context, const Buffer *text) {
    Buffer listing = {0};
    AsmOutline outline = {0};
    const char *const definitions[] = {"GIVEN=3"};
    const AsmOptions options = {.dialect = text->length % 2
                                               ? ASM_DIALECT_ZILOG
                                               : (AsmDialect)(text->length / 2 % ASM_DIALECT_COUNT),
                                .definitions = definitions,
                                .definition_count = text->length % 3 == 0,
                                .standard_include = "MON_VIDEO EQU 0E01Bh\nLATER EQU MON_VIDEO+3\n",
                                .listing = text->length % 5 == 0 ? &listing : NULL,
                                .outline = &outline};
    Image *image = asm_assemble_text(context, "fuzz.asm", text, &options);
    if ((image == NULL) != (context->error_count > 0) ||
        outline.sources.count != outline.symbols.count) {
        abort();
    }
    image_free(image);
    buffer_free(&listing);
    asm_outline_free(&outline);
}

static void try_as_expression(Context *context, const char *text) {
    Expression *expression = expression_parse(context, (Location){"fuzz", 1, 1, text}, text);
    int64_t value = 0;
    if (expression) {
        expression_evaluate(context, expression, &(ExpressionScope){look_up}, &value);
    }
    expression_free(expression);
}

static void try_as_code(const uint8_t *data, size_t size) {
    Image *image = image_new(IMAGE_CODE, "fuzz.bin");
    image_put(image, data[0] & 1 ? 0 : (uint32_t)(ADDRESS_SPACE - size), data, size);
    Buffer source = {0};
    disassemble_image(image, NULL, &source);
    Context context = {0};
    Image *again = asm_assemble_text(&context, "fuzz.asm", &source, &(AsmOptions){0});
    if (!again || context.warning_count ||
        memcmp(again->memory, image->memory, ADDRESS_SPACE) != 0) {
        abort();
    }
    image_free(again);
    image_free(image);
    buffer_free(&source);
    context_free(&context);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    // Listing is slow beside assembling, so few inputs get it.
    if (size > 0 && size <= ADDRESS_SPACE && data[0] >= 0xF0) {
        try_as_code(data, size);
    }
    Context context = {.sink = {format_and_drop}};
    Buffer text = {0};
    buffer_append(&text, data, size);
    if (text_decode(&context, "fuzz.asm", &text)) {
        try_as_source(&context, &text);
        try_as_expression(&context, buffer_text(&text));
    }
    buffer_free(&text);
    context_free(&context);
    return 0;
}
