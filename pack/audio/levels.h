// Following the level of a signal, and of its noise, from bit to bit.
#ifndef PACK_AUDIO_LEVELS_H
#define PACK_AUDIO_LEVELS_H

#include "pack/audio/window.h"

typedef struct {
    float sizes[WINDOW_SIZE], means[WINDOW_SIZE], spreads[WINDOW_SIZE], levels[WINDOW_SIZE];
} LevelRoom;

// Brings a window of unit power to a nearly steady level, so that what lies just inside a dropout
// is not drowned by what lies just outside it.
void steady_level(float *samples, LevelRoom *room);
// The level around each of the `sizes`, from `reach` others on whichever side is steadier, so that
// a dropout keeps its sharp edges.
void follow_level(const float *sizes, size_t count, size_t reach, float *levels);
// The power of the noise at each bit, from measures of it that each have `freedom` degrees of
// freedom: a long mean, except where a burst, a click or a lull stands out from it.
void follow_noise(const float *powers, size_t count, float freedom, float *noise);

#endif
