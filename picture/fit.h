// Finding the few characters that show a picture best.
#ifndef PICTURE_FIT_H
#define PICTURE_FIT_H

#include "picture/tones.h"

typedef struct {
    CellShape shape;
    uint8_t code; // of the font's character that shows it, or 0 for a programmable one
} PictureCell;

// `tones` is a whole number of cells, and `cells` has one for each. Those that come with a code
// keep it. The others get the space, one of at most `count` shapes, or a character of `font`, which
// may be NULL. Returns the error of tone, in thousandths.
uint32_t picture_fit(const Tones *tones, uint32_t count, const uint8_t *font, PictureCell *cells);

#endif
