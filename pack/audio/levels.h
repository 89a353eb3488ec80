// Following the level of a signal, and of its noise, from bit to bit.
#ifndef PACK_AUDIO_LEVELS_H
#define PACK_AUDIO_LEVELS_H

#include "pack/audio/window.h"

// Working space for levels_steady, which is too large for the stack.
typedef struct {
    float *sizes, *means, *spreads, *levels; // each as long as a window
} LevelScratch;

// Brings a window of unit power to a nearly steady level, so that what lies just inside a dropout
// is not drowned by what lies just outside it.
void levels_steady(float *samples, size_t size, LevelScratch *scratch);
// The level around each of the `sizes`, from `reach` others on whichever side is steadier, so that
// a dropout keeps its sharp edges.
void levels_follow_signal(const float *sizes, size_t count, size_t reach, float *levels);
// The power of the noise at each bit, from measures of it that each have `freedom` degrees of
// freedom: a long mean, except where a burst, a click or a lull stands out from it.
void levels_follow_noise(const float *powers, size_t count, float freedom, float *noise);

#endif
