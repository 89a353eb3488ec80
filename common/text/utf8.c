#include "common/text/utf8.h"

size_t utf8_decode(const char *text, size_t length, uint32_t *character) {
    static const uint32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    const uint8_t first = length ? (uint8_t)text[0] : 0xFF;
    *character = first < 0x80 ? first : 0;
    if (first < 0x80) {
        return 1;
    }
    const size_t size = first >= 0xF0 ? 4 : first >= 0xE0 ? 3 : 2;
    if (first < 0xC2 || first > 0xF4 || size > length) {
        return 0;
    }
    uint32_t value = first & (0x7FU >> size);
    for (size_t i = 1; i < size; i++) {
        if (((uint8_t)text[i] & 0xC0) != 0x80) {
            return 0;
        }
        value = value << 6 | ((uint8_t)text[i] & 0x3FU);
    }
    if (value < smallest[size] || value > 0x10FFFF || (value >= 0xD800 && value < 0xE000)) {
        return 0;
    }
    *character = value;
    return size;
}

void utf8_append(Buffer *out, uint32_t character) {
    static const uint8_t lead[] = {0x00, 0xC0, 0xE0, 0xF0};
    const uint32_t extra = character < 0x80 ? 0 : character < 0x800 ? 1 : 2 + (character > 0xFFFF);
    buffer_append_byte(out, (uint8_t)(lead[extra] | character >> 6 * extra));
    for (uint32_t i = extra; i > 0; i--) {
        buffer_append_byte(out, (uint8_t)(0x80 | (character >> 6 * (i - 1) & 0x3F)));
    }
}
