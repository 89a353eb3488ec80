#include "emu/session/keys.h"

#include "common/text/charset.h"
#include "common/text/utf8.h"
#include "emu/machine/io.h"

#include <string.h>

// Returns how many bytes spell the next code, or 0 if the Sorcerer has no such character.
static size_t next_code(const char *text, uint8_t *code) {
    if (parse_escape(text, code)) {
        return ESCAPE_LENGTH;
    }
    *code = '\r';
    if (strncmp(text, "\\n", 2) == 0 || strncmp(text, "\r\n", 2) == 0) {
        return 2;
    }
    if (text[0] == '\n') {
        return 1;
    }
    uint32_t character = 0;
    const size_t size = utf8_decode(text, strnlen(text, 4), &character);
    return code_for_character(character, code) ? size : 0;
}

bool keys_from_text(Context *context, Location where, const char *text, Buffer *codes) {
    const char *line = text;
    for (const char *at = text; *at;) {
        uint8_t code = 0;
        const size_t size = next_code(at, &code);
        if (size == 0) {
            if (!where.line_text) {
                where.line_text = line;
                where.column = (uint32_t)(at - line) + 1;
            }
            return report_error(context, where,
                                "the Sorcerer has no such character; spell a code as {$8A}");
        }
        buffer_append_byte(codes, code);
        at += size;
        if (at[-1] == '\n') {
            line = at;
            where.line += where.line > 0;
        }
    }
    return true;
}

bool transcript_from_text(Context *context, Location where, const char *text, Buffer *spelled) {
    Buffer codes = {0};
    const bool ok = keys_from_text(context, where, text, &codes);
    for (size_t i = 0; i < codes.length; i++) {
        transcript_append(spelled, codes.bytes[i] == '\r' ? '\n' : codes.bytes[i]);
    }
    buffer_free(&codes);
    return ok;
}
