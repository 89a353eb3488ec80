// The input as a symbol file, whose names must leave a listing that assembles to the same bytes.
#include "asm/assembler.h"
#include "asm/disassembler/disassembler.h"
#include "common/text/text.h"

#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void list_with(const SymbolList *symbols) {
    static const uint8_t code[] = {0xCD, 0x07, 0x01, 0x2A, 0x00, 0x02, 0xC9, 0x18, 0xFB, 1, 2};
    Image *image = image_new(IMAGE_CODE, "fuzz.bin");
    image_put(image, 0x100, code, sizeof code);
    Buffer source = {0};
    disassemble_guided(NULL, image, NULL, &(DisassemblyGuide){.symbols = symbols}, &source);
    Context context = {0};
    Image *again = asm_assemble_text(&context, "fuzz.asm", &source, &(AsmOptions){0});
    if (!again || memcmp(again->memory, image->memory, ADDRESS_SPACE) != 0) {
        abort();
    }
    image_free(again);
    image_free(image);
    buffer_free(&source);
    context_free(&context);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Context context = {0};
    Buffer text = {0};
    SymbolList symbols = {0};
    buffer_append(&text, data, size);
    if (text_decode(&context, "fuzz.sym", &text) &&
        asm_read_symbol_file(&context, "fuzz.sym", buffer_text(&text), &symbols)) {
        list_with(&symbols);
    } else if (context.error_count == 0) {
        abort();
    }
    symbols_free(&symbols);
    buffer_free(&text);
    context_free(&context);
    return 0;
}
