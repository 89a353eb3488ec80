// Clock recovery: the path through phase and speed that best fits a whole window at once. Unlike a
// phase-locked loop it has no lock to gain or lose, and it bridges a dropout from both sides.
#ifndef PACK_AUDIO_BIT_CLOCK_H
#define PACK_AUDIO_BIT_CLOCK_H

#include "pack/audio/window.h"

#include <stdint.h>

// A speed is in 256ths of the nominal one: the phases that pass in a block.
enum {
    CLOCK_BLOCK = 8 * SAMPLES_PER_BIT,
    CLOCK_PHASES = 32,
    NOMINAL_SPEED = 256,
    SLOWEST_SPEED = 196,
    SPEED_COUNT = 128,
    // Neighbouring speeds fit one block alike, so it is measured only at the middle of each band.
    BAND_WIDTH = 4,
    BAND_COUNT = SPEED_COUNT / BAND_WIDTH,
    HARMONICS_BATCH = 4,
    AUDIO_WINDOW_BLOCKS = AUDIO_WINDOW_SIZE / CLOCK_BLOCK,
};

// A block's cosine and sine parts at the bit rate and at twice it, for each band of speeds.
typedef struct {
    float parts[4][BAND_COUNT];
} Harmonics;

typedef struct {
    int first, end; // bands
} SpeedRange;

#define ALL_SPEEDS ((SpeedRange){0, BAND_COUNT})

typedef struct BitClock BitClock;

BitClock *bit_clock_new(void);
void bit_clock_free(BitClock *clock);

// Measures HARMONICS_BATCH blocks, of which the last is repeated if only `count` are left. Bands
// outside the range may be left as they were.
void bit_clock_harmonics(const BitClock *clock, const float *blocks, size_t count, SpeedRange range,
                         Harmonics *batch);
// The speed, where 1 is nominal, at a band that may be fractional.
float bit_clock_band_speed(float band);
SpeedRange bit_clock_speeds_between(float slowest, float fastest);

// `pulses` is never negative, has about SAMPLES_PER_BIT values a bit, and peaks once in each.
// Stores the times of those peaks, at most AUDIO_WINDOW_BIT_LIMIT, and returns how many. With a
// greater `weight` the path follows the pulses more closely, and with a lesser one it runs more
// steadily.
size_t bit_clock_follow(BitClock *clock, const float *pulses, size_t count, SpeedRange range,
                        float weight, float *times);

#endif
