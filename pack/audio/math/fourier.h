// Correlation and convolution of whole windows, by the fast Fourier transform.
#ifndef PACK_AUDIO_MATH_FOURIER_H
#define PACK_AUDIO_MATH_FOURIER_H

#include "pack/audio/math/dsp.h"

enum { FOURIER_SIZE_LIMIT = 32768 };

// Four complex numbers.
typedef struct {
    Quad real, imaginary;
} ComplexQuad;

// The frequencies are in no useful order, but in the same one for every spectrum.
typedef struct {
    ComplexQuad quads[FOURIER_SIZE_LIMIT / 4];
} Spectrum;

typedef struct {
    size_t size; // of every transform
    // The turns that a transform makes; those for pairs that lie n quads apart begin at n.
    ComplexQuad turns[FOURIER_SIZE_LIMIT / 4];
    size_t filled; // the size up to which those are known
} Fourier;

// Makes one, zeroed or used, ready for transforms of `size`: a power of two, and at least 8.
void fourier_start(Fourier *fourier, size_t size);
// Of `count` values and then zeros.
void fourier_transform(const Fourier *fourier, const float *values, size_t count,
                       Spectrum *spectrum);
// Each leaves `size` values in `result`, which may be `left`.
void fourier_convolve(const Fourier *fourier, const Spectrum *left, const Spectrum *right,
                      Spectrum *result);
// Value n is how well `left` matches `right` delayed by n. Negative delays are at the end.
void fourier_correlate(const Fourier *fourier, const Spectrum *left, const Spectrum *right,
                       Spectrum *result);

static inline float fourier_value(const Spectrum *result, size_t index) {
    return result->quads[index / 4].real[index % 4];
}

#endif
