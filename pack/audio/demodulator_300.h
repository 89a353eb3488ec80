// The demodulator for 300 baud.
#ifndef PACK_AUDIO_DEMODULATOR_300_H
#define PACK_AUDIO_DEMODULATOR_300_H

#include "pack/audio/bit_clock.h"

typedef struct Demodulator300 Demodulator300;

Demodulator300 *demodulator_300_new(void);
void demodulator_300_free(Demodulator300 *demodulator);

// A window with no trace of the two tones gives no bits.
void demodulator_300_hear(Demodulator300 *demodulator, BitClock *clock, const float *samples,
                          size_t size, HeardBits *hearing);

#endif
