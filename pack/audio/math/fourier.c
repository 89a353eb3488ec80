#include "pack/audio/math/fourier.h"

#include "common/alloc.h"

#include <math.h>
#include <stdlib.h>

Fourier fourier_new(size_t size) {
    const Fourier fourier = {size, allocate(size / 4, sizeof(ComplexQuad))};
    ComplexQuad *turns = fourier.turns;
    for (size_t i = 0; i < size / 2; i++) {
        const float angle = 2 * (float)M_PI * (float)i / (float)size;
        turns[size / 8 + i / 4].real[i % 4] = cosf(angle);
        turns[size / 8 + i / 4].imaginary[i % 4] = sinf(angle);
    }
    // Each narrower step makes every second turn of the one before.
    for (size_t i = size / 8 - 1; i > 0; i--) {
        const ComplexQuad early = turns[2 * i];
        const ComplexQuad late = turns[2 * i + 1];
        turns[i] = (ComplexQuad){
            {early.real[0], early.real[2], late.real[0], late.real[2]},
            {early.imaginary[0], early.imaginary[2], late.imaginary[0], late.imaginary[2]}};
    }
    return fourier;
}

void fourier_free(Fourier *fourier) {
    free(fourier->turns);
    *fourier = (Fourier){0};
}

ComplexQuad *fourier_array_new(const Fourier *fourier) {
    return reallocate(NULL, fourier->size / 4, sizeof(ComplexQuad));
}

// Takes one pair through one step of the transform, or back.
__attribute__((always_inline)) static inline void turn_pair(ComplexQuad *near, ComplexQuad *far,
                                                            Quad cosine, Quad sine, bool back) {
    const Quad x = back ? far->real * cosine - far->imaginary * sine : far->real;
    const Quad y = back ? far->imaginary * cosine + far->real * sine : far->imaginary;
    const Quad x_rest = near->real - x;
    const Quad y_rest = near->imaginary - y;
    near->real += x;
    near->imaginary += y;
    far->real = back ? x_rest : x_rest * cosine + y_rest * sine;
    far->imaginary = back ? y_rest : y_rest * cosine - x_rest * sine;
}

// The step whose pairs lie half the spectrum apart.
static void turn_halves(const Fourier *fourier, ComplexQuad *quads, bool back) {
    const size_t gap = fourier->size / 8;
    for (size_t i = 0; i < gap; i++) {
        const ComplexQuad *turn = &fourier->turns[gap + i];
        turn_pair(&quads[i], &quads[gap + i], turn->real, turn->imaginary, back);
    }
}

// Two steps in one pass through memory: those whose pairs lie `gap` quads apart, and twice that.
__attribute__((always_inline)) static inline void
turn_twice(const Fourier *fourier, ComplexQuad *quads, size_t gap, bool back) {
    const size_t count = fourier->size / 4;
    for (size_t i = 0; i < gap; i++) {
        const ComplexQuad wide = fourier->turns[2 * gap + i];
        const ComplexQuad narrow = fourier->turns[gap + i];
        for (size_t at = i; at < count; at += 4 * gap) {
            ComplexQuad a = quads[at];
            ComplexQuad b = quads[at + gap];
            ComplexQuad c = quads[at + 2 * gap];
            ComplexQuad d = quads[at + 3 * gap];
            if (back) {
                turn_pair(&a, &b, narrow.real, narrow.imaginary, true);
                turn_pair(&c, &d, narrow.real, narrow.imaginary, true);
            }
            turn_pair(&a, &c, wide.real, wide.imaginary, back);
            turn_pair(&b, &d, -wide.imaginary, wide.real, back); // a quarter of a circle further
            if (!back) {
                turn_pair(&a, &b, narrow.real, narrow.imaginary, false);
                turn_pair(&c, &d, narrow.real, narrow.imaginary, false);
            }
            quads[at] = a;
            quads[at + gap] = b;
            quads[at + 2 * gap] = c;
            quads[at + 3 * gap] = d;
        }
    }
}

// True if the steps go two by two, with none left over.
static bool is_power_of_four(size_t size) {
    return __builtin_ctzl(size) % 2 == 0;
}

// The last two steps, whose pairs are too close for vectors: a whole transform of each four.
static void turn_fours(ComplexQuad *quads, size_t size, float sign, float scale) {
    for (size_t i = 0; i < size / 4; i++) {
        ComplexQuad *quad = &quads[i];
        const Quad x = scale * quad->real;
        const Quad y = scale * quad->imaginary;
        const float x_turned = sign * (y[1] - y[3]);
        const float y_turned = sign * (x[3] - x[1]);
        quad->real = (Quad){quad_sum(x), x[0] - x[2] + x_turned, x[0] - x[1] + x[2] - x[3],
                            x[0] - x[2] - x_turned};
        quad->imaginary = (Quad){quad_sum(y), y[0] - y[2] + y_turned, y[0] - y[1] + y[2] - y[3],
                                 y[0] - y[2] - y_turned};
    }
}

void fourier_forward(const Fourier *fourier, ComplexQuad *quads) {
    const bool is_even = is_power_of_four(fourier->size);
    if (!is_even) {
        turn_halves(fourier, quads, false);
    }
    for (size_t gap = fourier->size / (is_even ? 16 : 32); gap; gap /= 4) {
        turn_twice(fourier, quads, gap, false);
    }
    turn_fours(quads, fourier->size, 1, 1);
}

void fourier_back(const Fourier *fourier, ComplexQuad *quads) {
    turn_fours(quads, fourier->size, -1, 1 / (float)fourier->size);
    for (size_t gap = 1; gap <= fourier->size / 16; gap *= 4) {
        turn_twice(fourier, quads, gap, true);
    }
    if (!is_power_of_four(fourier->size)) {
        turn_halves(fourier, quads, true);
    }
}

void fourier_transform(const Fourier *fourier, const float *values, size_t count,
                       ComplexQuad *spectrum) {
    memset(spectrum, 0, fourier->size / 4 * sizeof *spectrum);
    for (size_t i = 0; i < count / 4; i++) {
        spectrum[i].real = quad_at(values + 4 * i);
    }
    for (size_t i = count / 4 * 4; i < count; i++) {
        spectrum[i / 4].real[i % 4] = values[i];
    }
    fourier_forward(fourier, spectrum);
}
