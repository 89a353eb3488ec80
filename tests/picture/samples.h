// Pictures for tests, and a writer of every kind of PNG that owes nothing to libpng.
#ifndef TESTS_PICTURE_SAMPLES_H
#define TESTS_PICTURE_SAMPLES_H

#include "common/picture.h"
#include "tests/support/random.h"

typedef enum {
    SAMPLE_GREY = 0,
    SAMPLE_RGB = 2,
    SAMPLE_PALETTE = 3,
    SAMPLE_GREY_ALPHA = 4,
    SAMPLE_RGB_ALPHA = 6,
} SampleColours;

typedef struct {
    SampleColours colours; // a grey or a palette takes each pixel's green
    uint8_t depth;
    bool is_interlaced;
    bool hides_black; // black is stored as another colour, which is transparent
    uint32_t gamma;   // times 100,000; 0 for no such chunk
} SampleKind;

void sample_fill(Picture *picture, uint32_t left, uint32_t top, uint32_t width, uint32_t height,
                 uint32_t colour);
// White on black, with just `count` different cells and none blank, if it has room for so many and
// its sides are multiples of 8.
Picture sample_drawing(Random *random, uint32_t width, uint32_t height, uint32_t count);
// Shaded discs on a slope from black to white, in greys that are multiples of `step`.
Picture sample_photograph(Random *random, uint32_t width, uint32_t height, uint32_t step);
Buffer sample_png_of_kind(const Picture *picture, SampleKind kind);
// In 8-bit RGB.
Buffer sample_png(const Picture *picture);
// Gives each chunk the right checksum, after its bytes have been changed.
void sample_mend_checksums(Buffer *png);

static inline uint8_t sample_green(const Picture *picture, uint32_t x, uint32_t y) {
    return picture->pixels[((size_t)y * picture->width + x) * PICTURE_CHANNELS + 1];
}

#endif
