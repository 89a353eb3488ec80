// A recording is decoded in overlapping windows, each on its own and with sight of both its past
// and its future. Only what lies between a window's margins is kept. The first and the last
// are shorter, so that a short recording takes little work.
#ifndef PACK_AUDIO_WINDOW_H
#define PACK_AUDIO_WINDOW_H

#include "common/alloc.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    AUDIO_WORK_RATE = 9600,
    SAMPLES_PER_BIT = AUDIO_WORK_RATE / 1200,
    AUDIO_WINDOW_STEP = 2 * AUDIO_WORK_RATE,
    AUDIO_WINDOW_MARGIN = 3 * AUDIO_WORK_RATE / 10,
    AUDIO_WINDOW_SIZE = AUDIO_WINDOW_STEP + 2 * AUDIO_WINDOW_MARGIN,
    // Every size is a multiple of this, and so of the blocks and slots that a window is cut into.
    AUDIO_WINDOW_GRAIN = AUDIO_WORK_RATE / 10,
    // More than the fastest clock can fit in.
    AUDIO_WINDOW_BIT_LIMIT = AUDIO_WINDOW_SIZE / SAMPLES_PER_BIT * 11 / 8,
    BITS_PER_FRAMED_BYTE = 11,
};

// Room for a window's samples, to be freed. It is not cleared, since a short recording uses little
// of it. Each has a block of its own, where a sanitizer can guard its ends.
static inline float *audio_window_array_new(void) {
    return reallocate(NULL, AUDIO_WINDOW_SIZE, sizeof(float));
}

typedef struct {
    float *channels; // AUDIO_WINDOW_SIZE apart
    size_t channel_count;
    int64_t start; // in the recording
    size_t size;   // at most AUDIO_WINDOW_SIZE
    size_t first_kept, end_kept;
    size_t end_recorded; // the samples from here on are silence, added after the recording
} AudioWindow;

// What a demodulator made of a window, bit by bit.
typedef struct {
    bool slow; // 300 baud
    size_t window_size;
    size_t count;
    float starts[AUDIO_WINDOW_BIT_LIMIT]; // in samples
    // The log of the odds that the bit is 1 or, at 1200 baud, that its first edge rises.
    float odds[AUDIO_WINDOW_BIT_LIMIT];
    float clarity[AUDIO_WINDOW_BIT_LIMIT];   // the decision's signal-to-noise ratio
    float explained[AUDIO_WINDOW_BIT_LIMIT]; // the share of nearby power that the bits explain
} HeardBits;

#endif
