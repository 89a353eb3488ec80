#include "emu/machine/keyboard.h"

#include "common/text/charset.h"

#include <string.h>
#include <strings.h>

enum {
    FIRST_MAIN_KEY = MATRIX_CLEAR,
    FIRST_PAD_KEY = 12 * KEYBOARD_COLUMNS,
    CONTROL_OFFSET = 0x40
};

// Rows 1 to 11, alone and with SHIFT; then rows 12 to 15. FF marks a place that gives nothing.
static const char plain_codes[] = "\f\xFF \v\x1B"
                                  "xzaq1cdsw2fre43bvgt5mnhy6kiju7,lo98/.;p0\\@][:_\r\n^-";
static const char shifted_codes[] =
    "\xFF\xFF\xFF\t\xFF"
    "XZAQ!CDSW\"FRE$#BVGT%MNHY&KIJU'<LO)(?>+P\xFF|`}{*\x7F\xFF\xFF~=";
static const char pad_codes[] = "+*/-\xFF"
                                "01487.2569\xFF\xFF\xFF=3";

// GRAPHIC numbers the keys in this order.
static const char graphic_main_keys[] = "1234567890:-^\vqwertyuiop[]asdfghjkl;@\\_zxcvbnm,./";
static const char graphic_pad_keys[] = "-789/46*123+0.=";

static Key find_key(const char *codes, Key first, char code) {
    const char *place = code && code != '\xFF' ? strchr(codes, code) : NULL;
    return place ? (Key)(first + (place - codes)) : MATRIX_NO_KEY;
}

Key keyboard_main_key(char character) {
    return find_key(plain_codes, FIRST_MAIN_KEY, character);
}

Key keyboard_pad_key(char character) {
    return find_key(pad_codes, FIRST_PAD_KEY, character);
}

char keyboard_plain_character(Key key) {
    const bool is_main = key >= FIRST_MAIN_KEY && key < FIRST_PAD_KEY && key != MATRIX_REPEAT;
    return (char)(is_main ? plain_codes[key - FIRST_MAIN_KEY] : 0);
}

Key keyboard_key_named(const char *name) {
    // SKIP is also the tab key.
    static const struct {
        const char *name;
        Key key;
    } caps[] = {
        {"RUN/STOP", MATRIX_RUN_STOP},
        {"RUN STOP", MATRIX_RUN_STOP},
        {"GRAPHIC", MATRIX_GRAPHIC},
        {"CTRL", MATRIX_CTRL},
        {"SHIFT LOCK", MATRIX_SHIFT_LOCK},
        {"SHIFT", MATRIX_SHIFT},
        {"CLEAR", MATRIX_CLEAR},
        {"REPEAT", MATRIX_REPEAT},
        {"SPACE", MATRIX_SPACE},
        {"SKIP", MATRIX_SKIP},
        {"TAB", MATRIX_SKIP},
        {"ESC", MATRIX_ESC},
        {"RUB", MATRIX_RUB},
        {"RETURN", MATRIX_RETURN},
        {"LINE FEED", MATRIX_LINE_FEED},
    };
    for (size_t i = 0; i < COUNT_OF(caps); i++) {
        if (strcasecmp(caps[i].name, name) == 0) {
            return caps[i].key;
        }
    }
    const size_t length = strlen(PAD_PREFIX);
    return strlen(name) == length + 1 && strncasecmp(name, PAD_PREFIX, length) == 0
               ? keyboard_pad_key(name[length])
               : MATRIX_NO_KEY;
}

static Chord graphic_chord(uint8_t code) {
    const size_t index = (size_t)code % (FIRST_USER_GRAPHIC - FIRST_GRAPHIC);
    const size_t main_count = sizeof graphic_main_keys - 1;
    const uint8_t shift = code >= FIRST_USER_GRAPHIC ? keyboard_bit_of(MATRIX_SHIFT) : 0;
    return (Chord){index < main_count ? keyboard_main_key(graphic_main_keys[index])
                                      : keyboard_pad_key(graphic_pad_keys[index - main_count]),
                   keyboard_bit_of(MATRIX_GRAPHIC) | shift};
}

Chord keyboard_chord_for(uint8_t code) {
    if (code >= FIRST_GRAPHIC) {
        return graphic_chord(code);
    }
    if (keyboard_main_key((char)code) != MATRIX_NO_KEY) {
        return (Chord){keyboard_main_key((char)code), 0};
    }
    const Key shifted = find_key(shifted_codes, FIRST_MAIN_KEY, (char)code);
    if (shifted != MATRIX_NO_KEY) {
        return (Chord){shifted, keyboard_bit_of(MATRIX_SHIFT)};
    }
    return (Chord){keyboard_chord_for(code + CONTROL_OFFSET).key, keyboard_bit_of(MATRIX_CTRL)};
}

void keyboard_set(Keyboard *keyboard, Key key, bool down) {
    if (keyboard_row_of(key) < KEYBOARD_ROWS) {
        uint8_t *row = &keyboard->rows[keyboard_row_of(key)];
        *row = (uint8_t)(down ? *row | keyboard_bit_of(key) : *row & ~keyboard_bit_of(key));
    }
}
