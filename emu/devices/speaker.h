// The parallel port as sound. Each write is a step in level at its exact T-state, smoothed so that
// it holds nothing above what the sample rate can carry.
#ifndef EMU_DEVICES_SPEAKER_H
#define EMU_DEVICES_SPEAKER_H

#include "emu/machine/io.h"

enum { SOUND_RATE = 44100, SPEAKER_STEP_SAMPLES = 32, SPEAKER_STEP_PHASES = 64 };

typedef LIST(int16_t) SpeakerSamples;

typedef struct {
    uint8_t bits;    // that are wired
    bool finds_bits; // they are those that the program has moved
    bool was_written;
    uint8_t value;    // on the port
    uint64_t cycles;  // the machine's, when it was last heard
    uint64_t elapsed; // T-states heard in all
    uint64_t made;    // samples
    double level;
    double rises[2 * SPEAKER_STEP_SAMPLES]; // still to come, as a ring
    float step[SPEAKER_STEP_PHASES + 1]
              [SPEAKER_STEP_SAMPLES]; // a step's rises, by where it falls between samples
} Speaker;

// `bits` is one bit for a speaker or all for a DAC; with 0, those that the program moves span the
// whole range, which suits both.
void speaker_init(Speaker *speaker, uint8_t bits);
// Takes up with a machine whose clock reads `now`, and whose port holds `value`.
void speaker_connect(Speaker *speaker, uint64_t now, uint8_t value);
// Appends the sound up to `now`, given the writes since the last call.
void speaker_listen(Speaker *speaker, const ParallelWrite *writes, size_t count, uint64_t now,
                    SpeakerSamples *samples);

#endif
