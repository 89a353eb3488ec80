// Correlation and convolution of whole windows, by the fast Fourier transform.
#ifndef PACK_AUDIO_FOURIER_H
#define PACK_AUDIO_FOURIER_H

#include <stdbool.h>
#include <stddef.h>

enum { FOURIER_SIZE_LIMIT = 32768 };

// The frequencies are in no useful order, but in the same one for every spectrum.
typedef struct {
    float real[FOURIER_SIZE_LIMIT], imaginary[FOURIER_SIZE_LIMIT];
} Spectrum;

typedef struct {
    size_t size; // of every transform
    size_t filled;
    // The turns that a transform makes; those for pairs that lie n apart begin at n.
    float cosines[FOURIER_SIZE_LIMIT], sines[FOURIER_SIZE_LIMIT];
} Fourier;

// Makes one, zeroed or used, ready for transforms of `size`, a power of two.
void fourier_start(Fourier *fourier, size_t size);
// Of `count` values and then zeros.
void fourier_transform(const Fourier *fourier, const float *values, size_t count,
                       Spectrum *spectrum);
// Each leaves its `size` values in `result->real`, which may be `left`.
void fourier_convolve(const Fourier *fourier, const Spectrum *left, const Spectrum *right,
                      Spectrum *result);
// Value n is how well `left` matches `right` delayed by n. Negative delays are at the end.
void fourier_correlate(const Fourier *fourier, const Spectrum *left, const Spectrum *right,
                       Spectrum *result);

#endif
