// The symbol file and the make rule.
#include "asm/assembler.h"

#include "asm/disassembler/decode.h"

#include <string.h>

void asm_append_symbol_file(Buffer *out, const SymbolList *symbols) {
    for (size_t i = 0; i < symbols->count; i++) {
        const Symbol *symbol = &symbols->items[i];
        // An anonymous label has no name that a source could spell.
        if (!strchr("+-0123456789", symbol->name[0])) {
            buffer_printf(out, "%s:\tEQU %s", symbol->name, symbol->value < 0 ? "-" : "");
            asm_append_hex(
                out, symbol->value < 0 ? 0 - (uint32_t)symbol->value : (uint32_t)symbol->value, 4);
            buffer_append_byte(out, '\n');
        }
    }
}

static void append_make_word(Buffer *out, const char *path) {
    for (; *path; path++) {
        if (strchr(" \t#:$", *path)) {
            buffer_append_byte(out, *path == '$' ? '$' : '\\');
        }
        buffer_append_byte(out, (uint8_t)*path);
    }
}

void asm_append_dependencies(Buffer *out, const Context *context, const char *target) {
    append_make_word(out, target);
    buffer_append_byte(out, ':');
    for (size_t i = 0; i < context->inputs.count; i++) {
        buffer_append_byte(out, ' ');
        append_make_word(out, context->inputs.items[i].path);
    }
    buffer_append_byte(out, '\n');
    for (size_t i = 1; i < context->inputs.count; i++) {
        append_make_word(out, context->inputs.items[i].path);
        buffer_append_text(out, ":\n");
    }
}
