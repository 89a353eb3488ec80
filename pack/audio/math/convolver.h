// Correlation and convolution of a long signal with a short span of delays. The signal is cut into
// blocks, and each Fourier transform takes two of them, as its real and its imaginary part.
#ifndef PACK_AUDIO_MATH_CONVOLVER_H
#define PACK_AUDIO_MATH_CONVOLVER_H

#include <stddef.h>

enum { CONVOLVER_SPAN_LIMIT = 2048 };

typedef struct Convolver Convolver;

Convolver *convolver_new(void);
void convolver_free(Convolver *convolver);

// Takes the signal that the calls below work on. Anything outside its `size` values counts as zero.
void convolver_hold(Convolver *convolver, const float *signal, size_t size, size_t span);
// `matches` gets `span` values: how well `other`, of the signal's size, matches the signal at each
// delay from minus `lead` on.
void convolver_correlate(Convolver *convolver, const float *other, size_t lead, double *matches);
// Takes from `sums`, of the signal's size, the signal as filtered by `span` taps. The tap at `lead`
// is the one with no delay.
void convolver_subtract(Convolver *convolver, const float *taps, size_t lead, float *sums);

#endif
