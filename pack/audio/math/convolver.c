#include "pack/audio/math/convolver.h"

#include "common/list.h"
#include "pack/audio/math/fourier.h"
#include "pack/audio/math/wide.h"

#include <stdlib.h>

// Small enough that a transform stays in the nearest cache.
enum { SIZE = 2 * CONVOLVER_SPAN_LIMIT, QUADS = SIZE / 4 };

struct Convolver {
    Fourier fourier;
    size_t size, span;
    size_t step;               // from one block to the next
    LIST(ComplexQuad *) pairs; // the spectra of the signal's blocks, and any left from a longer one
    ComplexQuad *work, *kept;
};

Convolver *convolver_new(void) {
    Convolver *convolver = allocate(1, sizeof *convolver);
    convolver->fourier = fourier_new(SIZE);
    convolver->work = fourier_array_new(&convolver->fourier);
    convolver->kept = fourier_array_new(&convolver->fourier);
    return convolver;
}

void convolver_free(Convolver *convolver) {
    if (!convolver) {
        return;
    }
    for (size_t i = 0; i < convolver->pairs.count; i++) {
        free(convolver->pairs.items[i]);
    }
    free(convolver->pairs.items);
    free(convolver->work);
    free(convolver->kept);
    fourier_free(&convolver->fourier);
    free(convolver);
}

static size_t pair_count(const Convolver *convolver) {
    return (convolver->size + 2 * convolver->step - 1) / (2 * convolver->step);
}

// The part of a block that lies within the signal.
typedef struct {
    size_t in_block, in_signal, count;
} Overlap;

// The block is `length` long, and begins `lead` before its place.
static Overlap overlap_of(const Convolver *convolver, size_t block, size_t lead, size_t length) {
    const size_t place = block * convolver->step;
    const size_t in_block = place < lead ? lead - place : 0;
    const size_t in_signal = place + in_block - lead;
    if (in_signal >= convolver->size) {
        return (Overlap){0};
    }
    const size_t left = convolver->size - in_signal;
    return (Overlap){in_block, in_signal, left < length - in_block ? left : length - in_block};
}

static void transform_pair(const Convolver *convolver, const float *values, size_t pair,
                           size_t lead, size_t length, ComplexQuad *spectrum) {
    float blocks[2][SIZE] = {0};
    for (size_t i = 0; i < 2; i++) {
        const Overlap overlap = overlap_of(convolver, 2 * pair + i, lead, length);
        memcpy(blocks[i] + overlap.in_block, values + overlap.in_signal,
               overlap.count * sizeof *values);
    }
    for (size_t i = 0; i < QUADS; i++) {
        spectrum[i] = (ComplexQuad){quad_at(blocks[0] + 4 * i), quad_at(blocks[1] + 4 * i)};
    }
    fourier_forward(&convolver->fourier, spectrum);
}

void convolver_hold(Convolver *convolver, const float *signal, size_t size, size_t span) {
    convolver->size = size;
    convolver->span = span;
    convolver->step = SIZE - span;
    for (size_t pair = 0; pair < pair_count(convolver); pair++) {
        if (pair == convolver->pairs.count) {
            LIST_APPEND(&convolver->pairs, fourier_array_new(&convolver->fourier));
        }
        transform_pair(convolver, signal, pair, 0, convolver->step, convolver->pairs.items[pair]);
    }
}

// The real part of a pair's correlation is the sum of its two blocks' own.
void convolver_correlate(Convolver *convolver, const float *other, size_t lead, double *matches) {
    ComplexQuad *work = convolver->work;
    ComplexQuad *sums = convolver->kept;
    memset(sums, 0, QUADS * sizeof *sums);
    for (size_t pair = 0; pair < pair_count(convolver); pair++) {
        const ComplexQuad *held = convolver->pairs.items[pair];
        transform_pair(convolver, other, pair, lead, SIZE, work);
        for (size_t i = 0; i < QUADS; i++) {
            const ComplexQuad product = complex_product(work[i], complex_conjugate(held[i]));
            sums[i].real += product.real;
            sums[i].imaginary += product.imaginary;
        }
    }
    fourier_back(&convolver->fourier, sums);
    for (size_t i = 0; i < convolver->span; i++) {
        matches[i] = sums[i / 4].real[i % 4];
    }
}

static void subtract(const float *values, size_t count, float *sums) {
    for (size_t i = 0; i < count; i += WIDE) {
        wide_store_at_most(sums + i, count - i,
                           wide_at_most(sums + i, count - i) - wide_at_most(values + i, count - i));
    }
}

void convolver_subtract(Convolver *convolver, const float *taps, size_t lead, float *sums) {
    ComplexQuad *work = convolver->work;
    ComplexQuad *filter = convolver->kept;
    fourier_transform(&convolver->fourier, taps, convolver->span, filter);
    for (size_t pair = 0; pair < pair_count(convolver); pair++) {
        const ComplexQuad *held = convolver->pairs.items[pair];
        for (size_t i = 0; i < QUADS; i++) {
            work[i] = complex_product(held[i], filter[i]);
        }
        fourier_back(&convolver->fourier, work);
        float blocks[2][SIZE];
        for (size_t i = 0; i < QUADS; i++) {
            quad_store(blocks[0] + 4 * i, work[i].real);
            quad_store(blocks[1] + 4 * i, work[i].imaginary);
        }
        for (size_t i = 0; i < 2; i++) {
            const Overlap overlap = overlap_of(convolver, 2 * pair + i, lead, SIZE);
            subtract(blocks[i] + overlap.in_block, overlap.count, sums + overlap.in_signal);
        }
    }
}
