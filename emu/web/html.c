#include "emu/web/html.h"

#include "common/text/utf8.h"
#include "firmware/firmware.h"

#include <string.h>

extern const EmbeddedFile web_page;   // with its style and script
extern const EmbeddedFile web_player; // WebAssembly, in gzip; empty if it could not be built

enum { FIRST_DIGIT = '#', FIRST_SURROGATE = 0xD800, SURROGATES = 0x800, PLANE_SIZE = 0x10000 };
enum { BYTE_ORDER_MARK = 0xFEFF, LOW_SURROGATE = 0xDC00, SURROGATE_BITS = 10 };

// The digits are the characters from # on, without < and the surrogates.
typedef struct {
    uint32_t base, line_length;
} Digits;

static const Digits ascii_digits = {'~' - FIRST_DIGIT, 960};
static const Digits dense_digits = {PLANE_SIZE - SURROGATES - FIRST_DIGIT - 1, 16384};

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

static void append_digit(Buffer *page, const Digits *digits, size_t index, uint32_t digit) {
    if (index % digits->line_length == 0) {
        buffer_append_byte(page, '\n');
    }
    uint32_t code = FIRST_DIGIT + digit;
    code += code >= '<' ? 1 : 0;
    utf8_append(page, code < FIRST_SURROGATE ? code : code + SURROGATES);
}

// The base, and then the digits. Bytes enter a number that starts as 1, and digits leave it
// whenever it would reach 65,536 times the base, so no fraction of a bit is wasted.
// page/elements.js undoes that, from the last digit back.
static void append_digits(Buffer *page, const Digits *digits, const uint8_t *bytes, size_t count) {
    buffer_printf(page, "%u", digits->base);
    uint32_t number = 1;
    size_t written = 0;
    for (size_t at = 0; at < count; at++) {
        for (; number >= digits->base << 8; number /= digits->base) {
            append_digit(page, digits, written++, number % digits->base);
        }
        number = number << 8 | bytes[at];
    }
    for (; number > 0; number /= digits->base) {
        append_digit(page, digits, written++, number % digits->base);
    }
}

// Browsers put the byte-order mark before whatever a server says of the encoding.
static void append_as_utf16(Buffer *page, const Buffer *text) {
    buffer_append_word(page, BYTE_ORDER_MARK);
    for (size_t at = 0; at < text->length;) {
        uint32_t character = 0;
        at += utf8_decode(buffer_text(text) + at, text->length - at, &character);
        if (character >= PLANE_SIZE) {
            buffer_append_word(
                page, (uint16_t)(FIRST_SURROGATE + ((character - PLANE_SIZE) >> SURROGATE_BITS)));
            character = LOW_SURROGATE + character % (1U << SURROGATE_BITS);
        }
        buffer_append_word(page, (uint16_t)character);
    }
}

static bool take_mark(const char **at, const char *mark) {
    const bool is_there = strncmp(*at, mark, strlen(mark)) == 0;
    *at += is_there ? strlen(mark) : 0;
    return is_there;
}

static void fill_marks(Buffer *page, const Digits *digits, const char *name, const Buffer *bundle) {
    for (const char *at = (const char *)web_page.bytes; *at;) {
        if (take_mark(&at, "@NAME@")) {
            append_as_text(page, name);
        } else if (take_mark(&at, "@PLAYER@")) {
            append_digits(page, digits, web_player.bytes, web_player.size);
        } else if (take_mark(&at, "@BUNDLE@")) {
            append_digits(page, digits, bundle->bytes, bundle->length);
        } else {
            buffer_append_byte(page, (uint8_t)*at++);
        }
    }
}

void html_make_page(Buffer *page, const char *name, const Buffer *bundle, uint64_t wanted_size) {
    fill_marks(page, &ascii_digits, name, bundle);
    if (page->length >= wanted_size) {
        Buffer text = {0};
        fill_marks(&text, &dense_digits, name, bundle);
        buffer_truncate(page, 0);
        append_as_utf16(page, &text);
        buffer_free(&text);
    }
}
