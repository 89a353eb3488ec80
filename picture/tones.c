#include "picture/tones.h"

#include <stdlib.h>
#include <string.h>

enum {
    LEVELS = 256,
    // One pixel in so many may be darker than "dark", and as many lighter than "lit".
    CLIPPED_ONE_IN = 200,
    // A narrower range of lightness is a flat colour and its noise.
    NARROWEST_RANGE = 32,
    // On a 4:3 screen a dot is 8 high for 5 wide.
    DOT_HEIGHT = 8,
    DOT_WIDTH = 5,
};

Tones tones_new(uint32_t width, uint32_t height) {
    return (Tones){width, height, allocate(width, height)};
}

void tones_free(Tones *tones) {
    free(tones->values);
    *tones = (Tones){0};
}

uint32_t tones_square_root(uint64_t value) {
    uint32_t root = 0;
    for (uint32_t bit = UINT32_C(1) << 31; bit; bit >>= 1) {
        root |= (uint64_t)(root | bit) * (root | bit) <= value ? bit : 0;
    }
    return root;
}

// Lightness to the power 1.5. The true power of light, 2.2, would leave too few dots to draw
// anything in the shadows, and with none the middle greys glare.
static uint8_t tone_of_lightness(uint32_t lightness) {
    const uint32_t twice = tones_square_root(4 * lightness * lightness * lightness / TONE_LIT);
    return (uint8_t)((twice + 1) / 2);
}

// The first level, going from `level` by `step`, that more than `skipped` pixels have reached.
static int32_t level_past(const size_t *counts, int32_t level, int32_t step, size_t skipped) {
    for (size_t seen = counts[level]; seen <= skipped; seen += counts[level]) {
        level += step;
    }
    return level;
}

Tones tones_of_picture(const Picture *picture, bool inverts) {
    Tones tones = tones_new(picture->width, picture->height);
    const size_t count = (size_t)tones.width * tones.height;
    size_t counts[LEVELS] = {0};
    for (size_t i = 0; i < count; i++) {
        const uint8_t lightness = tones_lightness(picture->pixels + i * PICTURE_CHANNELS);
        tones.values[i] = (uint8_t)(inverts ? ~lightness : lightness);
        counts[tones.values[i]]++;
    }
    int32_t dark = level_past(counts, 0, 1, count / CLIPPED_ONE_IN);
    int32_t lit = level_past(counts, LEVELS - 1, -1, count / CLIPPED_ONE_IN);
    if (lit - dark < NARROWEST_RANGE) {
        // Left as it is, a picture that is nearly all black would show nothing.
        const int32_t lightest = level_past(counts, LEVELS - 1, -1, 0);
        const bool is_dim = lit < NARROWEST_RANGE && lightest > dark;
        dark = is_dim ? dark : 0;
        lit = is_dim ? lightest : LEVELS - 1;
    }
    uint8_t table[LEVELS];
    for (int32_t level = 0; level < LEVELS; level++) {
        const int32_t within = level < dark ? dark : level > lit ? lit : level;
        table[level] = tone_of_lightness((uint32_t)((within - dark) * TONE_LIT / (lit - dark)));
    }
    for (size_t i = 0; i < count; i++) {
        tones.values[i] = table[tones.values[i]];
    }
    return tones;
}

// The stretch of a line of `from` pixels that is averaged for one of `to`. It is at least a pixel
// long, which blends neighbours when a picture is enlarged. A pixel is `unit` long.
typedef struct {
    uint32_t start, end, unit;
} Window;

static Window window_of(uint32_t index, uint32_t from, uint32_t to) {
    const uint32_t middle = (2 * index + 1) * from;
    const uint32_t half = from > to ? from : to;
    const uint32_t length = 2 * to * from;
    return (Window){middle > half ? middle - half : 0,
                    middle + half < length ? middle + half : length, 2 * to};
}

static uint32_t overlap(Window window, uint32_t pixel) {
    const uint32_t start = pixel * window.unit;
    const uint32_t end = start + window.unit;
    return (end < window.end ? end : window.end) - (start > window.start ? start : window.start);
}

// Rows first, so that the large picture is read once and in order.
static Tones resampled(const Tones *from, uint32_t width, uint32_t height) {
    Tones to = tones_new(width, height);
    uint32_t *line = allocate(from->width, sizeof *line);
    for (uint32_t y = 0; y < height; y++) {
        const Window down = window_of(y, from->height, height);
        memset(line, 0, from->width * sizeof *line);
        for (uint32_t row = down.start / down.unit; row * down.unit < down.end; row++) {
            const uint32_t weight = overlap(down, row);
            for (uint32_t x = 0; x < from->width; x++) {
                line[x] += weight * from->values[(size_t)row * from->width + x];
            }
        }
        for (uint32_t x = 0; x < width; x++) {
            const Window across = window_of(x, from->width, width);
            uint64_t sum = 0;
            uint64_t area = 0;
            for (uint32_t at = across.start / across.unit; at * across.unit < across.end; at++) {
                const uint64_t weight = overlap(across, at);
                sum += weight * line[at];
                area += weight * (down.end - down.start);
            }
            to.values[y * width + x] = (uint8_t)(area ? (sum + area / 2) / area : 0);
        }
    }
    free(line);
    return to;
}

// To the nearest whole number, but at least 1.
static uint32_t ratio(uint32_t dividend, uint32_t divisor) {
    return dividend < divisor ? 1 : (dividend + divisor / 2) / divisor;
}

Tones tones_scaled(const Tones *tones, uint32_t columns, uint32_t rows) {
    const bool is_in_dots =
        tones->width == PICTURE_SCREEN_WIDTH && tones->height == PICTURE_SCREEN_HEIGHT;
    const uint32_t across = tones->width * (is_in_dots ? 1 : DOT_HEIGHT);
    const uint32_t down = tones->height * (is_in_dots ? 1 : DOT_WIDTH);
    if (across * rows > down * columns) {
        rows = ratio(down * columns, across);
    } else {
        columns = ratio(across * rows, down);
    }
    return resampled(tones, columns * CELL_SIDE, rows * CELL_SIDE);
}

Tones tones_padded(const Tones *tones) {
    Tones padded =
        tones_new(cells_across(tones->width) * CELL_SIDE, cells_across(tones->height) * CELL_SIDE);
    for (size_t y = 0; y < tones->height; y++) {
        memcpy(padded.values + y * padded.width, tones->values + y * tones->width, tones->width);
    }
    return padded;
}

CellShape tones_cell(const Tones *tones, TonesBox box, int32_t x, int32_t y) {
    CellShape shape = 0;
    for (uint32_t dot = 0; dot < CELL_DOTS; dot++) {
        // A place before the box wraps round, and so lies past its end.
        const uint32_t across = (uint32_t)x + dot % CELL_SIDE;
        const uint32_t down = (uint32_t)y + dot / CELL_SIDE;
        if (across < box.width && down < box.height &&
            tones->values[(size_t)(box.top + down) * tones->width + box.left + across] >
                TONE_LIT / 2) {
            shape |= cell_dot(dot);
        }
    }
    return shape;
}
