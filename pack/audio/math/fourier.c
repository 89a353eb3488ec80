#include "pack/audio/math/fourier.h"

#include <math.h>

void fourier_start(Fourier *fourier, size_t size) {
    fourier->size = size;
    for (size_t gap = fourier->filled ? fourier->filled : 4; gap < size; gap *= 2) {
        for (size_t i = 0; i < gap; i++) {
            const float angle = (float)M_PI * (float)i / (float)gap;
            ComplexQuad *turn = &fourier->turns[(gap + i) / 4];
            turn->real[i % 4] = cosf(angle);
            turn->imaginary[i % 4] = sinf(angle);
        }
        fourier->filled = 2 * gap;
    }
}

// Takes one pair through one step of the transform, or back.
static inline void turn_pair(ComplexQuad *near, ComplexQuad *far, Quad cosine, Quad sine,
                             bool back) {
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
static void turn_halves(const Fourier *fourier, Spectrum *spectrum, bool back) {
    const size_t gap = fourier->size / 8;
    for (size_t i = 0; i < gap; i++) {
        const ComplexQuad *turn = &fourier->turns[gap + i];
        turn_pair(&spectrum->quads[i], &spectrum->quads[gap + i], turn->real, turn->imaginary,
                  back);
    }
}

// Two steps in one pass through memory: those whose pairs lie `gap` quads apart, and twice that.
static inline void turn_twice(const Fourier *fourier, Spectrum *spectrum, size_t gap, bool back) {
    const size_t count = fourier->size / 4;
    for (size_t start = 0; start < count; start += 4 * gap) {
        for (size_t i = 0; i < gap; i++) {
            ComplexQuad *quads = &spectrum->quads[start + i];
            ComplexQuad a = quads[0];
            ComplexQuad b = quads[gap];
            ComplexQuad c = quads[2 * gap];
            ComplexQuad d = quads[3 * gap];
            const ComplexQuad wide = fourier->turns[2 * gap + i];
            const Quad cosine = fourier->turns[gap + i].real;
            const Quad sine = fourier->turns[gap + i].imaginary;
            if (back) {
                turn_pair(&a, &b, cosine, sine, true);
                turn_pair(&c, &d, cosine, sine, true);
            }
            turn_pair(&a, &c, wide.real, wide.imaginary, back);
            turn_pair(&b, &d, -wide.imaginary, wide.real, back); // a quarter of a circle further
            if (!back) {
                turn_pair(&a, &b, cosine, sine, false);
                turn_pair(&c, &d, cosine, sine, false);
            }
            quads[0] = a;
            quads[gap] = b;
            quads[2 * gap] = c;
            quads[3 * gap] = d;
        }
    }
}

// True if the steps go two by two, with none left over.
static bool is_power_of_four(size_t size) {
    return __builtin_ctzl(size) % 2 == 0;
}

// The last two steps, whose pairs are too close for vectors: a whole transform of each four.
static void turn_fours(Spectrum *spectrum, size_t size, float sign) {
    for (size_t i = 0; i < size / 4; i++) {
        ComplexQuad *quad = &spectrum->quads[i];
        const Quad x = quad->real;
        const Quad y = quad->imaginary;
        const float x_turned = sign * (y[1] - y[3]);
        const float y_turned = sign * (x[3] - x[1]);
        quad->real = (Quad){quad_sum(x), x[0] - x[2] + x_turned, x[0] - x[1] + x[2] - x[3],
                            x[0] - x[2] - x_turned};
        quad->imaginary = (Quad){quad_sum(y), y[0] - y[2] + y_turned, y[0] - y[1] + y[2] - y[3],
                                 y[0] - y[2] - y_turned};
    }
}

void fourier_transform(const Fourier *fourier, const float *values, size_t count,
                       Spectrum *spectrum) {
    memset(spectrum->quads, 0, fourier->size / 4 * sizeof *spectrum->quads);
    for (size_t i = 0; i < count / 4; i++) {
        spectrum->quads[i].real = quad_at(values + 4 * i);
    }
    for (size_t i = count / 4 * 4; i < count; i++) {
        spectrum->quads[i / 4].real[i % 4] = values[i];
    }
    const bool is_even = is_power_of_four(fourier->size);
    if (!is_even) {
        turn_halves(fourier, spectrum, false);
    }
    for (size_t gap = fourier->size / (is_even ? 16 : 32); gap; gap /= 4) {
        turn_twice(fourier, spectrum, gap, false);
    }
    turn_fours(spectrum, fourier->size, 1);
}

static void multiply_and_return(const Fourier *fourier, const Spectrum *left, const Spectrum *right,
                                float sign, Spectrum *result) {
    const float scale = 1 / (float)fourier->size;
    for (size_t i = 0; i < fourier->size / 4; i++) {
        const Quad x = left->quads[i].real;
        const Quad y = left->quads[i].imaginary;
        const Quad cosine = right->quads[i].real * scale;
        const Quad sine = right->quads[i].imaginary * (sign * scale);
        result->quads[i].real = x * cosine - y * sine;
        result->quads[i].imaginary = x * sine + y * cosine;
    }
    turn_fours(result, fourier->size, -1);
    for (size_t gap = 1; gap <= fourier->size / 16; gap *= 4) {
        turn_twice(fourier, result, gap, true);
    }
    if (!is_power_of_four(fourier->size)) {
        turn_halves(fourier, result, true);
    }
}

void fourier_convolve(const Fourier *fourier, const Spectrum *left, const Spectrum *right,
                      Spectrum *result) {
    multiply_and_return(fourier, left, right, 1, result);
}

void fourier_correlate(const Fourier *fourier, const Spectrum *left, const Spectrum *right,
                       Spectrum *result) {
    multiply_and_return(fourier, left, right, -1, result);
}
