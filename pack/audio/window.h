// A recording is decoded in overlapping windows, each on its own and with sight of both its past
// and its future. Only what lies between a window's margins is kept.
#ifndef PACK_AUDIO_WINDOW_H
#define PACK_AUDIO_WINDOW_H

#include <stdbool.h>
#include <stddef.h>

enum {
    WORK_RATE = 9600,
    SAMPLES_PER_BIT = WORK_RATE / 1200,
    WINDOW_STEP = 2 * WORK_RATE,
    WINDOW_MARGIN = 3 * WORK_RATE / 10,
    WINDOW_SIZE = WINDOW_STEP + 2 * WINDOW_MARGIN,
    // More than the fastest clock can fit in.
    WINDOW_BIT_LIMIT = WINDOW_SIZE / SAMPLES_PER_BIT * 11 / 8,
    FRAME_BITS = 11,
};

// What a demodulator made of a window, bit by bit.
typedef struct {
    bool slow; // 300 baud
    size_t count;
    float starts[WINDOW_BIT_LIMIT]; // in samples
    // The log of the odds that the bit is 1 or, at 1200 baud, that its first edge rises.
    float odds[WINDOW_BIT_LIMIT];
    float clarity[WINDOW_BIT_LIMIT];   // the decision's signal-to-noise ratio
    float explained[WINDOW_BIT_LIMIT]; // the share of the nearby power that the bits account for
} Hearing;

#endif
