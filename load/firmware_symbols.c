#include "load/firmware_symbols.h"

#include "asm/assembler.h"
#include "firmware/firmware.h"

Image *load_firmware_symbols(Context *context) {
    Buffer text = {0};
    buffer_append(&text, firmware_include.bytes, firmware_include.size);
    Image *image = asm_assemble_text(context, "sorcerer.inc", &text, &(AsmOptions){0});
    buffer_free(&text);
    return image;
}
