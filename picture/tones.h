// A picture as shades between dark and lit, and scaling it for the screen.
#ifndef PICTURE_TONES_H
#define PICTURE_TONES_H

#include "common/picture.h"
#include "picture/cell.h"

enum { TONE_LIT = 255 };

typedef struct {
    uint32_t width, height;
    uint8_t *values; // row by row: the share of each place that should be lit, from 0 to TONE_LIT
} Tones;

typedef struct {
    uint32_t left, top, width, height;
} TonesBox;

// All dark.
Tones tones_new(uint32_t width, uint32_t height);
void tones_free(Tones *tones);

// How light a pixel looks, from 0 to 255.
static inline uint8_t tones_lightness(const uint8_t *pixel) {
    return (uint8_t)((54 * pixel[0] + 183 * pixel[1] + 19 * pixel[2] + 128) >> 8);
}

// With the contrast widened, so that the darkest part is dark and the lightest is lit.
Tones tones_of_picture(const Picture *picture, bool inverts);
// As large as fits so many cells with its shape kept, and a whole number of cells. Its pixels are
// taken to be square, unless they are just as many as the screen's dots.
Tones tones_scaled(const Tones *tones, uint32_t columns, uint32_t rows);
// With dark dots added on the right and below, up to a whole number of cells.
Tones tones_padded(const Tones *tones);
// The cell whose top left dot lies at (x, y) in the box. All that is outside the box is dark.
CellShape tones_cell(const Tones *tones, TonesBox box, int32_t x, int32_t y);
// Rounded down.
uint32_t tones_square_root(uint64_t value);

#endif
