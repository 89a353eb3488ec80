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

#define MAKE_WILDCARDS "*?["
#define MAKE_ESCAPED " #:" MAKE_WILDCARDS

// The first character that make would misread however it were written, or NULL.
static const char *find_unspellable(const char *path) {
    for (const char *at = path; *at; at++) {
        const bool is_last = !at[1];
        if ((uint8_t)*at < ' ' || strchr("=;|", *at) || (*at == '~' && at == path) ||
            (is_last && (*at == '&' || (*at == ')' && strchr(path, '(')))) ||
            (*at == '\\' &&
             (is_last || strchr(MAKE_ESCAPED "%", at[1]) || strpbrk(path, MAKE_WILDCARDS)))) {
            return at;
        }
    }
    return NULL;
}

// A % makes a pattern only of a target.
static bool append_make_word(Buffer *out, Context *context, const char *path, bool is_target) {
    const char *fault = find_unspellable(path);
    if (fault) {
        return report_error(
            context, in_file(path),
            "make would misread the '%c' in this name, so no rule can be written for it", *fault);
    }
    for (; *path; path++) {
        if (strchr(MAKE_ESCAPED "$", *path) || (*path == '%' && is_target)) {
            buffer_append_byte(out, *path == '$' ? '$' : '\\');
        }
        buffer_append_byte(out, (uint8_t)*path);
    }
    return true;
}

bool asm_append_dependencies(Buffer *out, Context *context, const char *target) {
    bool ok = append_make_word(out, context, target, true);
    buffer_append_byte(out, ':');
    for (size_t i = 0; ok && i < context->inputs.count; i++) {
        buffer_append_byte(out, ' ');
        ok = append_make_word(out, context, context->inputs.items[i].path, false);
    }
    buffer_append_byte(out, '\n');
    for (size_t i = 1; ok && i < context->inputs.count; i++) {
        ok = append_make_word(out, context, context->inputs.items[i].path, true);
        buffer_append_text(out, ":\n");
    }
    return ok;
}
