// A cell is the 8 x 8 dots that one character shows. Its dots are numbered row by row.
#ifndef PICTURE_CELL_H
#define PICTURE_CELL_H

#include "common/buffer.h"
#include "common/sorcerer.h"

enum {
    CELL_SIDE = 8,
    CELL_DOTS = CELL_SIDE * CELL_SIDE,
    PICTURE_CHARACTER_LIMIT = 128,
    PICTURE_SCREEN_WIDTH = SCREEN_COLUMNS * CELL_SIDE,
    PICTURE_SCREEN_HEIGHT = SCREEN_ROWS * CELL_SIDE,
};

// A character's eight bytes, with the top row highest. So dot 0 is the highest bit.
typedef uint64_t CellShape;

static inline CellShape cell_dot(uint32_t dot) {
    return UINT64_C(1) << (CELL_DOTS - 1 - dot);
}

// How many cells it takes to hold so many dots in a line.
static inline uint32_t cells_across(uint32_t dots) {
    return (dots + CELL_SIDE - 1) / CELL_SIDE;
}

static inline void cell_append(Buffer *out, CellShape shape) {
    for (uint32_t row = CELL_SIDE; row-- > 0;) {
        buffer_append_byte(out, (uint8_t)(shape >> row * CELL_SIDE));
    }
}

static inline CellShape cell_of_font(const uint8_t *font, uint32_t code) {
    CellShape shape = 0;
    for (uint32_t row = 0; row < CELL_SIDE; row++) {
        shape = shape << CELL_SIDE | font[code * CELL_SIDE + row];
    }
    return shape;
}

#endif
