#include "emu/session/keys.h"

#include "common/text/charset.h"
#include "common/text/utf8.h"
#include "emu/machine/io.h"
#include "emu/machine/typist.h"

#include <string.h>
#include <strings.h>

enum { PAD_NAME_LENGTH = sizeof "{" PAD_PREFIX "4}" - 1 };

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

static bool begins_pad_name(const char *text) {
    return strncasecmp(text, "{" PAD_PREFIX, strlen("{" PAD_PREFIX)) == 0 &&
           strnlen(text, PAD_NAME_LENGTH) == PAD_NAME_LENGTH && text[PAD_NAME_LENGTH - 1] == '}';
}

// `at` is in `line`, which stands for the source's own unless `where` has that.
static Location place_in(Location where, const char *line, const char *at) {
    if (!where.line_text) {
        where.line_text = line;
        where.column = (uint32_t)(at - line) + 1;
    }
    return where;
}

static bool read_text(Context *context, Location where, const char *text, bool is_typed,
                      Buffer *out) {
    const char *line = text;
    for (const char *at = text; *at;) {
        uint8_t code = 0;
        const bool is_name = is_typed && begins_pad_name(at);
        const bool is_on_pad =
            is_name && keyboard_pad_key(at[PAD_NAME_LENGTH - 2]) != MATRIX_NO_KEY;
        const size_t size = is_on_pad ? PAD_NAME_LENGTH : next_code(at, &code);
        if (size == 0) {
            return report_error(context, place_in(where, line, at),
                                "the Sorcerer has no such character; spell a code as {$8A}");
        }
        if (is_name && !is_on_pad) {
            report_warning(context, place_in(where, line, at), WARNING_AMBIGUOUS_NAME,
                           "this is typed as text, since the number pad has only the digits and "
                           "+ - * / . =");
        }
        if (is_on_pad) {
            typist_queue_pad_key(out, at[PAD_NAME_LENGTH - 2]);
        } else if (is_typed) {
            typist_queue_code(out, code);
        } else {
            buffer_append_byte(out, code);
        }
        at += size;
        if (at[-1] == '\n') {
            line = at;
            where.line += where.line > 0;
        }
    }
    return true;
}

bool codes_from_text(Context *context, Location where, const char *text, Buffer *codes) {
    return read_text(context, where, text, false, codes);
}

bool keys_from_text(Context *context, Location where, const char *text, Buffer *keys) {
    return read_text(context, where, text, true, keys);
}

void keys_append_spelling(Buffer *out, const Buffer *keys, size_t place) {
    const QueuedKey key = typist_key_at(keys, place);
    if (key.is_on_pad) {
        buffer_printf(out, "{" PAD_PREFIX "%c}", key.code);
    } else if (key.code == '\r') {
        buffer_append_text(out, "\\n");
    } else {
        append_code(out, key.code);
    }
}

bool transcript_from_text(Context *context, Location where, const char *text, Buffer *spelled) {
    Buffer codes = {0};
    const bool ok = codes_from_text(context, where, text, &codes);
    for (size_t i = 0; i < codes.length; i++) {
        transcript_append(spelled, codes.bytes[i] == '\r' ? '\n' : codes.bytes[i]);
    }
    buffer_free(&codes);
    return ok;
}
