// The key matrix: 16 rows of 5 keys, and which of them give each character code.
#ifndef EMU_MACHINE_KEYBOARD_H
#define EMU_MACHINE_KEYBOARD_H

#include <stdbool.h>
#include <stdint.h>

enum { KEYBOARD_ROWS = 16, KEYBOARD_COLUMNS = 5 };

// A key is its row x 5 + its column. These are the ones with no printing character.
typedef uint8_t Key;
enum {
    MATRIX_RUN_STOP,
    MATRIX_GRAPHIC,
    MATRIX_CTRL,
    MATRIX_SHIFT_LOCK,
    MATRIX_SHIFT,
    MATRIX_CLEAR,
    MATRIX_REPEAT,
    MATRIX_SPACE,
    MATRIX_SKIP,
    MATRIX_ESC,
    MATRIX_RUB = 55,
    MATRIX_RETURN = 56,
    MATRIX_LINE_FEED = 57,
    MATRIX_NO_KEY = 0xFF,
};

#define PAD_PREFIX "PAD "

typedef struct {
    Key key;
    uint8_t modifiers; // the keys of row 0 to hold with it, a bit each
} Chord;

// A bit is set for each key that is down.
typedef struct {
    uint8_t rows[KEYBOARD_ROWS];
} Keyboard;

static inline uint8_t keyboard_row_of(Key key) {
    return key / KEYBOARD_COLUMNS;
}

static inline uint8_t keyboard_bit_of(Key key) {
    return (uint8_t)(1U << key % KEYBOARD_COLUMNS);
}

// The key of the main block, or of the number pad, that gives `character` when pressed alone.
Key keyboard_main_key(char character);
Key keyboard_pad_key(char character);
// 0 if the key is not in the main block, or gives nothing.
char keyboard_plain_character(Key key);
// By the words on its cap, or as "PAD 4", in any letter case. MATRIX_NO_KEY if there is none.
Key keyboard_key_named(const char *name);
#define KEYBOARD_NAMES                                                                             \
    "RUN/STOP, GRAPHIC, CTRL, SHIFT LOCK, SHIFT, CLEAR, REPEAT, SPACE, SKIP, ESC, RETURN, LINE "   \
    "FEED and RUB"
// Every code has a chord.
Chord keyboard_chord_for(uint8_t code);
// MATRIX_NO_KEY is ignored.
void keyboard_set(Keyboard *keyboard, Key key, bool down);

#endif
