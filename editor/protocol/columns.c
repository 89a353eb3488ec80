#include "editor/protocol/columns.h"

#include "common/text/utf8.h"

// Returns the size in bytes of the first character.
static size_t measure(const char *text, size_t length, size_t *units) {
    uint32_t character = 0;
    const size_t size = utf8_decode(text, length, &character);
    *units = character > 0xFFFF ? 2 : 1;
    return size ? size : 1;
}

size_t utf16_length(const char *text, size_t length) {
    size_t total = 0;
    for (size_t at = 0, units = 0; at < length; total += units) {
        at += measure(text + at, length - at, &units);
    }
    return total;
}

size_t utf16_offset(const char *text, size_t length, size_t units) {
    size_t at = 0;
    while (at < length) {
        size_t width = 0;
        const size_t size = measure(text + at, length - at, &width);
        if (width > units) {
            break;
        }
        units -= width;
        at += size;
    }
    return at;
}
