// One channel of a window, or a mix of two, made ready for the demodulators.
#ifndef PACK_AUDIO_LANE_H
#define PACK_AUDIO_LANE_H

#include "pack/audio/framing.h"
#include "pack/audio/levels.h"

typedef struct {
    const float *recorded, *steadied;
} LaneSound;

typedef struct {
    size_t number; // a channel, or after those the sum and the difference of the first two
    size_t size;
    bool silent;
    float levels[SIGNAL_SLOT_COUNT]; // RMS, without offset or hum
    float *recorded;                 // likewise, at unit power
    float *steadied;
    float *balanced, *balanced_steadied;
    LaneSound slow_sound; // NULL until it is asked for
    LevelScratch scratch;
} Lane;

Lane lane_new(void);
void lane_free(Lane *lane);

void lane_take(Lane *lane, const AudioWindow *window, size_t number);
// The lane as it suits 300 baud, or else 1200.
LaneSound lane_sound(Lane *lane, bool slow);

#endif
