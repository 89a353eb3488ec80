// A square wave, kept as the lengths of its pulses and played as samples.
#ifndef PACK_SOUND_PULSES_H
#define PACK_SOUND_PULSES_H

#include "common/list.h"

#include <stdbool.h>
#include <stdint.h>

// A tick is a cycle of the ZX Spectrum's clock, as in TZX files.
enum { PULSE_TICKS_PER_SECOND = 3500000, PULSE_SAMPLE_RATE = 48000 };
enum { PULSE_LIMIT = 32000000, PULSE_RUN_LIMIT = 4000000 };

typedef struct {
    uint32_t ticks, count;
} PulseRun;

// A zeroed one is empty. Free `runs.items`.
typedef struct {
    LIST(PulseRun) runs;
    uint64_t ticks;   // in all
    uint32_t count;   // of pulses, and of anything else that took a step to add
    uint32_t pending; // ticks since the last edge
    bool is_high;
} Pulses;

// True once it has passed a limit, after which nothing is added.
bool pulses_are_full(const Pulses *pulses);
void pulses_hold(Pulses *pulses, uint64_t ticks);
void pulses_flip(Pulses *pulses);
void pulses_set_level(Pulses *pulses, bool high);
// Each is an edge, and then `ticks` without one.
void pulses_add(Pulses *pulses, uint32_t ticks, uint32_t count);

// A zeroed one is at the start.
typedef struct {
    size_t run;
    uint32_t played; // of that run's pulses
    double left;     // of the pulse in hand, in samples
    bool is_low;
} PulsePlayer;

// Plays up to the last edge. Returns how many samples it gave; fewer than `count` at the end.
size_t pulses_play(const Pulses *pulses, PulsePlayer *player, float *samples, size_t count);

#endif
