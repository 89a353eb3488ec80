// The demodulator for 1200 baud.
#ifndef PACK_AUDIO_DEMODULATOR_1200_H
#define PACK_AUDIO_DEMODULATOR_1200_H

#include "pack/audio/bit_clock.h"

// A recorder shifts the phase of its tones, so the search starts from several shifts.
enum { SHIFT_COUNT = 3, ANY_SHIFT = -1 };

typedef struct Demodulator1200 Demodulator1200;

Demodulator1200 *demodulator_1200_new(void);
void demodulator_1200_free(Demodulator1200 *demodulator);

// Hears a window of `samples`, starting from `*shift`, or else from the best, which it then stores.
// A window with no trace of a signal gives no bits.
void demodulator_1200_hear(Demodulator1200 *demodulator, BitClock *clock, const float *samples,
                           size_t size, SpeedRange range, int *shift, HeardBits *hearing);

#endif
