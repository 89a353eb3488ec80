#include "picture/eye.h"

#include <stdlib.h>

// The weights are those of two blurs together. The narrow one keeps the dither fine and edges
// sharp, and the wide one keeps the tone of an area. Each is narrower in rows than in columns,
// since dots are tall.
static const struct {
    int32_t across[EYE_REACH + 1], down[EYE_REACH + 1]; // by distance
} blurs[] = {
    {{32, 26, 14, 5, 1}, {24, 14, 3}},
    {{16, 15, 13, 11, 8, 5, 3, 1}, {24, 21, 15, 9, 4, 1}},
};

// Each dot also has this weight by itself, unblurred. Without it the edges of shapes are hairy.
enum { CRISPNESS = 500 };

static int32_t *pulls_of_cell(const Eye *eye, uint32_t cell) {
    const size_t columns = eye->tones->width / CELL_SIDE;
    return eye->pulls + ((cell / columns + 1) * eye->stride + cell % columns + 1) * CELL_SIDE;
}

static void add_line(int32_t *restrict sums, const int32_t *restrict line, size_t count,
                     int32_t weight) {
    for (size_t x = 0; x < count; x += CELL_SIDE) {
        for (size_t i = 0; i < CELL_SIDE; i++) {
            sums[x + i] += weight * line[x + i];
        }
    }
}

// One direction at a time, which takes far less work than the weights themselves would.
static void subtract_blurred_tones(Eye *eye, const int32_t *across, const int32_t *down) {
    const Tones *tones = eye->tones;
    int32_t *line = allocate(eye->stride, sizeof *line);
    int32_t *blurred = allocate(eye->stride, sizeof *blurred);
    for (size_t y = 0; y < tones->height; y++) {
        for (size_t x = 0; x < tones->width; x++) {
            line[CELL_SIDE + x] = tones->values[y * tones->width + x];
            blurred[x] = 0;
        }
        for (int32_t step = -EYE_REACH; step <= EYE_REACH; step++) {
            add_line(blurred, line + CELL_SIDE + step, tones->width, across[abs(step)]);
        }
        for (int32_t step = -EYE_REACH; step <= EYE_REACH; step++) {
            add_line(eye->pulls + (y + (size_t)(CELL_SIDE + step)) * eye->stride + CELL_SIDE,
                     blurred, tones->width, -down[abs(step)]);
        }
    }
    free(blurred);
    free(line);
}

void eye_open(Eye *eye, const Tones *tones) {
    *eye = (Eye){.tones = tones, .stride = tones->width + 2 * CELL_SIDE};
    eye->pulls = allocate(eye->stride * (tones->height + 2 * CELL_SIDE), sizeof *eye->pulls);
    for (size_t i = 0; i < COUNT_OF(blurs); i++) {
        for (int32_t y = 0; y < EYE_SPAN; y++) {
            for (int32_t x = 0; x < EYE_SPAN; x++) {
                eye->weights[y][x] += TONE_LIT * blurs[i].across[abs(x - EYE_REACH)] *
                                      blurs[i].down[abs(y - EYE_REACH)];
            }
        }
        subtract_blurred_tones(eye, blurs[i].across, blurs[i].down);
    }
    eye->weights[EYE_REACH][EYE_REACH] += TONE_LIT * CRISPNESS;
    for (size_t y = 0; y < tones->height; y++) {
        int32_t *pulls = eye->pulls + (y + CELL_SIDE) * eye->stride + CELL_SIDE;
        for (size_t x = 0; x < tones->width; x++) {
            pulls[x] -= CRISPNESS * tones->values[y * tones->width + x];
        }
    }
}

void eye_close(Eye *eye) {
    free(eye->pulls);
    eye->pulls = NULL;
}

void eye_get_pulls(const Eye *eye, uint32_t cell, int32_t pulls[CELL_DOTS]) {
    const int32_t *first = pulls_of_cell(eye, cell);
    for (size_t y = 0; y < CELL_SIDE; y++) {
        for (size_t x = 0; x < CELL_SIDE; x++) {
            pulls[y * CELL_SIDE + x] = first[y * eye->stride + x];
        }
    }
}

static void add_weights(int32_t *restrict pulls, const int32_t *restrict weights, bool lights) {
    const int32_t sign = lights ? 0 : -1;
    for (size_t x = 0; x < EYE_ROW; x++) {
        pulls[x] += (weights[x] ^ sign) - sign;
    }
}

void eye_change_cell(Eye *eye, uint32_t cell, CellShape from, CellShape to) {
    int32_t *corner = pulls_of_cell(eye, cell) - EYE_REACH * eye->stride - EYE_REACH;
    for (CellShape changed = from ^ to; changed;) {
        const uint32_t dot = (uint32_t)__builtin_clzll(changed);
        changed ^= cell_dot(dot);
        for (size_t y = 0; y < EYE_SPAN; y++) {
            add_weights(corner + (dot / CELL_SIDE + y) * eye->stride + dot % CELL_SIDE,
                        eye->weights[y], (to & cell_dot(dot)) != 0);
        }
    }
}

int64_t eye_cell_error(const Eye *eye, uint32_t cell, CellShape shape) {
    const Tones *tones = eye->tones;
    const size_t columns = tones->width / CELL_SIDE;
    const uint8_t *wanted =
        tones->values + (cell / columns * tones->width + cell % columns) * CELL_SIDE;
    const int32_t *pulls = pulls_of_cell(eye, cell);
    int64_t sum = 0;
    for (uint32_t dot = 0; dot < CELL_DOTS; dot++) {
        const size_t x = dot % CELL_SIDE;
        const size_t y = dot / CELL_SIDE;
        const int64_t shown = shape & cell_dot(dot) ? TONE_LIT : 0;
        const int64_t difference = shown - wanted[y * tones->width + x];
        sum += difference * (pulls[y * eye->stride + x] - CRISPNESS * difference);
    }
    return sum;
}

uint32_t eye_error_in_thousandths(const Eye *eye, int64_t sum) {
    enum { MILLION = 1000 * 1000 };
    // For one dot, if all were lit that should be dark.
    int64_t worst = -(int64_t)CRISPNESS * TONE_LIT * TONE_LIT;
    for (size_t y = 0; y < EYE_SPAN; y++) {
        for (size_t x = 0; x < EYE_SPAN; x++) {
            worst += (int64_t)TONE_LIT * eye->weights[y][x];
        }
    }
    const int64_t mean = sum > 0 ? sum / ((int64_t)eye->tones->width * eye->tones->height) : 0;
    return tones_square_root((uint64_t)(mean * MILLION / worst));
}
