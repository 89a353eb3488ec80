// The demodulator for 1200 baud.
#ifndef PACK_AUDIO_FAST_H
#define PACK_AUDIO_FAST_H

#include "pack/audio/clock.h"

// A recorder shifts the phase of its tones, so the search starts from several shifts.
enum { SHIFT_COUNT = 3, ANY_SHIFT = -1 };

typedef struct FastDemodulator FastDemodulator;

FastDemodulator *fast_new(void);
void fast_free(FastDemodulator *demodulator);

// Hears a window of `samples`, starting from `*shift`, or else from the best, which it then stores.
// A window with no trace of a signal gives no bits.
void fast_hear(FastDemodulator *demodulator, Clock *clock, const float *samples, SpeedRange range,
               int *shift, Hearing *hearing);

#endif
