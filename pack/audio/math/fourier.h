// The fast Fourier transform.
#ifndef PACK_AUDIO_MATH_FOURIER_H
#define PACK_AUDIO_MATH_FOURIER_H

#include "pack/audio/math/dsp.h"

// Four complex numbers. An array of them holds either values or their spectrum, whose frequencies
// are in no useful order, but in the same one for every spectrum of that size.
typedef struct {
    Quad real, imaginary;
} ComplexQuad;

typedef struct {
    size_t size; // of every transform
    // The turns that a transform makes; those for pairs that lie n quads apart begin at n.
    ComplexQuad *turns;
} Fourier;

// `size` is a power of two, and at least 8.
Fourier fourier_new(size_t size);
void fourier_free(Fourier *fourier);
// Room for one transform, to be freed.
ComplexQuad *fourier_array_new(const Fourier *fourier);

// From values to their spectrum, in place, and back.
void fourier_forward(const Fourier *fourier, ComplexQuad *quads);
void fourier_back(const Fourier *fourier, ComplexQuad *quads);
// The spectrum of `count` real values and then zeros.
void fourier_transform(const Fourier *fourier, const float *values, size_t count,
                       ComplexQuad *spectrum);

static inline ComplexQuad complex_product(ComplexQuad left, ComplexQuad right) {
    return (ComplexQuad){left.real * right.real - left.imaginary * right.imaginary,
                         left.real * right.imaginary + left.imaginary * right.real};
}

static inline ComplexQuad complex_conjugate(ComplexQuad quad) {
    return (ComplexQuad){quad.real, -quad.imaginary};
}

#endif
