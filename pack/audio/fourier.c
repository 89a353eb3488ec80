#include "pack/audio/fourier.h"

#include "pack/audio/dsp.h"

#include <math.h>

void fourier_start(Fourier *fourier, size_t size) {
    fourier->size = size;
    if (fourier->filled >= fourier->size) {
        return;
    }
    fourier->filled = fourier->size;
    const size_t half = fourier->size / 2;
    for (size_t i = 0; i < half; i++) {
        const float angle = (float)M_PI * (float)i / (float)half;
        fourier->cosines[half + i] = cosf(angle);
        fourier->sines[half + i] = sinf(angle);
    }
    for (size_t i = half; i-- > 1;) {
        fourier->cosines[i] = fourier->cosines[2 * i];
        fourier->sines[i] = fourier->sines[2 * i];
    }
}

// Takes four pairs at a time through one step of the transform, or back.
static inline void turn_pairs(const Fourier *fourier, Spectrum *spectrum, size_t gap, bool back) {
    for (size_t first = 0; first < fourier->size; first += 2 * gap) {
        for (size_t i = 0; i < gap; i += 4) {
            float *real = spectrum->real + first + i;
            float *imaginary = spectrum->imaginary + first + i;
            const Quad cosine = quad_at(fourier->cosines + gap + i);
            const Quad sine = quad_at(fourier->sines + gap + i);
            const Quad near[2] = {quad_at(real), quad_at(imaginary)};
            const Quad far[2] = {quad_at(real + gap), quad_at(imaginary + gap)};
            const Quad added[2] = {back ? far[0] * cosine - far[1] * sine : far[0],
                                   back ? far[1] * cosine + far[0] * sine : far[1]};
            const Quad rest[2] = {near[0] - added[0], near[1] - added[1]};
            quad_store(real, near[0] + added[0]);
            quad_store(imaginary, near[1] + added[1]);
            quad_store(real + gap, back ? rest[0] : rest[0] * cosine + rest[1] * sine);
            quad_store(imaginary + gap, back ? rest[1] : rest[1] * cosine - rest[0] * sine);
        }
    }
}

// The last two steps, whose pairs are too close for vectors: a whole transform of each four.
static void turn_fours(Spectrum *spectrum, size_t size, float sign) {
    for (size_t i = 0; i < size; i += 4) {
        const Quad x = quad_at(spectrum->real + i);
        const Quad y = quad_at(spectrum->imaginary + i);
        const float x_turned = sign * (y[1] - y[3]);
        const float y_turned = sign * (x[3] - x[1]);
        quad_store(spectrum->real + i, (Quad){quad_sum(x), x[0] - x[2] + x_turned,
                                              x[0] - x[1] + x[2] - x[3], x[0] - x[2] - x_turned});
        quad_store(spectrum->imaginary + i,
                   (Quad){quad_sum(y), y[0] - y[2] + y_turned, y[0] - y[1] + y[2] - y[3],
                          y[0] - y[2] - y_turned});
    }
}

void fourier_transform(const Fourier *fourier, const float *values, size_t count,
                       Spectrum *spectrum) {
    memset(spectrum->real, 0, fourier->size * sizeof *values);
    memset(spectrum->imaginary, 0, fourier->size * sizeof *values);
    memcpy(spectrum->real, values, count * sizeof *values);
    for (size_t gap = fourier->size / 2; gap >= 4; gap /= 2) {
        turn_pairs(fourier, spectrum, gap, false);
    }
    turn_fours(spectrum, fourier->size, 1);
}

static void multiply_and_return(const Fourier *fourier, const Spectrum *left, const Spectrum *right,
                                float sign, Spectrum *result) {
    const float scale = 1 / (float)fourier->size;
    for (size_t i = 0; i < fourier->size; i += 4) {
        const Quad one[2] = {quad_at(left->real + i), quad_at(left->imaginary + i)};
        const Quad other[2] = {quad_at(right->real + i) * scale,
                               quad_at(right->imaginary + i) * (sign * scale)};
        quad_store(result->real + i, one[0] * other[0] - one[1] * other[1]);
        quad_store(result->imaginary + i, one[0] * other[1] + one[1] * other[0]);
    }
    turn_fours(result, fourier->size, -1);
    for (size_t gap = 4; gap < fourier->size; gap *= 2) {
        turn_pairs(fourier, result, gap, true);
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
