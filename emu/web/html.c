#include "emu/web/html.h"

#include "common/text/utf8.h"
#include "firmware/firmware.h"

#include <string.h>

extern const EmbeddedFile web_page;   // with its style and script
extern const EmbeddedFile web_player; // WebAssembly, in gzip; empty if it could not be built

enum { BASE = 91, FIRST_DIGIT = '#', PAIR_BITS = 13, LINE_BYTES = 780 };

bool html_has_player(void) {
    return web_player.size > 0;
}

// It is safe both in an element and in a quoted attribute. A byte that is not UTF-8 is Latin-1.
static void append_as_text(Buffer *page, const char *text) {
    while (*text) {
        uint32_t character = 0;
        const size_t size = utf8_decode(text, strnlen(text, 4), &character);
        character = size ? character : (uint8_t)*text;
        text += size ? size : 1;
        if (character < ' ' || (character >= 0x7F && character < 0xA0)) {
            buffer_append_byte(page, '?');
        } else if (character < 0x7F && strchr("<>&\"'", (int)character)) {
            buffer_printf(page, "&#%u;", character);
        } else {
            utf8_append(page, character);
        }
    }
}

static void append_digit(Buffer *page, uint32_t digit) {
    const uint32_t code = FIRST_DIGIT + digit;
    buffer_append_byte(page, (uint8_t)(code < '<' ? code : code + 1));
}

// Each 13 bits become two digits of base 91, which are the characters from # to ~ without <. That
// makes a full disk 34 KB smaller than base 64 would. page/elements.js reads it.
static void append_digits(Buffer *page, const uint8_t *bytes, size_t count) {
    uint32_t bits = 0;
    uint32_t bit_count = 0;
    for (size_t at = 0; at < count; at++) {
        if (at % LINE_BYTES == 0) {
            buffer_append_byte(page, '\n');
        }
        bits |= (uint32_t)bytes[at] << bit_count;
        bit_count += 8;
        if (bit_count >= PAIR_BITS) {
            append_digit(page, bits % (1U << PAIR_BITS) % BASE);
            append_digit(page, bits % (1U << PAIR_BITS) / BASE);
            bits >>= PAIR_BITS;
            bit_count -= PAIR_BITS;
        }
    }
    // A second digit that is not needed would be read as one more byte.
    if (bit_count > 0) {
        append_digit(page, bits % BASE);
    }
    if (bit_count > PAIR_BITS / 2) {
        append_digit(page, bits / BASE);
    }
}

static bool take_mark(const char **at, const char *mark) {
    const bool is_there = strncmp(*at, mark, strlen(mark)) == 0;
    *at += is_there ? strlen(mark) : 0;
    return is_there;
}

void html_append_page(Buffer *page, const char *name, const Buffer *bundle) {
    for (const char *at = (const char *)web_page.bytes; *at;) {
        if (take_mark(&at, "@NAME@")) {
            append_as_text(page, name);
        } else if (take_mark(&at, "@PLAYER@")) {
            append_digits(page, web_player.bytes, web_player.size);
        } else if (take_mark(&at, "@BUNDLE@")) {
            append_digits(page, bundle->bytes, bundle->length);
        } else {
            buffer_append_byte(page, (uint8_t)*at++);
        }
    }
}
