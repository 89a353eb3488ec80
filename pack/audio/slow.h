// The demodulator for 300 baud.
#ifndef PACK_AUDIO_SLOW_H
#define PACK_AUDIO_SLOW_H

#include "pack/audio/clock.h"

typedef struct SlowDemodulator SlowDemodulator;

SlowDemodulator *slow_new(void);
void slow_free(SlowDemodulator *demodulator);

// A window with no trace of the two tones gives no bits.
void slow_hear(SlowDemodulator *demodulator, Clock *clock, const float *samples, Hearing *hearing);

#endif
