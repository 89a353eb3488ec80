#include "common/text/charset.h"

#include <ctype.h>

// The one-dot lines, cell edges and half checkerboards come from Symbols for Legacy Computing.
static const uint32_t shapes[FIRST_USER_GRAPHIC - FIRST_GRAPHIC] = {
    0x258F,  0x1FB70, 0x1FB71, 0x1FB72, 0x25CF,  0x1FB74, 0x1FB75, 0x2595,  // 80
    0x25CB,  0x2594,  0x1FB76, 0x1FB77, 0x1FB78, 0x03C0,  0x2715,  0x256D,  // 88
    0x256E,  0x1FB7D, 0x1FB7E, 0x25E4,  0x25E5,  0x2597,  0x2596,  0x2500,  // 90
    0x2660,  0x2665,  0x2570,  0x256F,  0x1FB7C, 0x1FB7F, 0x25E3,  0x25E2,  // 98
    0x259D,  0x2598,  0x2502,  0x2666,  0x2663,  0x259A,  0x259E,  0x258C,  // A0
    0x2590,  0x2580,  0x2584,  0x2571,  0x2572,  0x253C,  0x1FB7A, 0x1FB7B, // A8
    0x2581,  0x2592,  0x2534,  0x1FB82, 0x251C,  0x1FB8C, 0x258E,  0x1FB87, // B0
    0x1FB8F, 0x2524,  0x2582,  0x252C,  0x250C,  0x2510,  0x2514,  0x2518,  // B8
};

void append_escape(Buffer *out, uint8_t code) {
    static const char digits[] = "0123456789ABCDEF";
    const char escape[ESCAPE_LENGTH] = {'{', '$', digits[code >> 4], digits[code & 15], '}'};
    buffer_append(out, escape, sizeof escape);
}

void append_code(Buffer *out, uint8_t code) {
    if (code >= ' ' && code <= '~') {
        buffer_append_byte(out, code);
    } else {
        append_escape(out, code);
    }
}

static int hex_value(char digit) {
    return digit <= '9' ? digit - '0' : (digit | ('a' - 'A')) - 'a' + 10;
}

bool parse_escape(const char *text, uint8_t *code) {
    if (text[0] != '{' || text[1] != '$' || !isxdigit((uint8_t)text[2]) ||
        !isxdigit((uint8_t)text[3]) || text[4] != '}') {
        return false;
    }
    *code = (uint8_t)(hex_value(text[2]) << 4 | hex_value(text[3]));
    return true;
}

uint32_t graphic_shape(uint8_t code) {
    return code >= FIRST_GRAPHIC && code < FIRST_USER_GRAPHIC ? shapes[code - FIRST_GRAPHIC] : 0;
}

bool code_for_character(uint32_t character, uint8_t *code) {
    if (character < FIRST_GRAPHIC) {
        *code = (uint8_t)character;
        return true;
    }
    for (size_t i = 0; i < COUNT_OF(shapes); i++) {
        if (shapes[i] == character) {
            *code = (uint8_t)(FIRST_GRAPHIC + i);
            return true;
        }
    }
    return false;
}
