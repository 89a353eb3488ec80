// Finds the pitch of the sound on the parallel port, be it a speaker on one bit or a DAC. It times
// each wave from one rise to the next, and names the note that has sounded longest.
#ifndef INSPECT_TEST_RUNNER_PITCH_H
#define INSPECT_TEST_RUNNER_PITCH_H

#include "emu/machine/io.h"

enum { PITCH_NEIGHBOURS = 4, PITCH_BINS_PER_OCTAVE = 48, PITCH_OCTAVES = 17 };

// Waves of about one length.
typedef struct {
    uint64_t waves, cycles;
} PitchBin;

typedef struct {
    uint8_t level; // on the port
    bool is_high;
    uint64_t last_rise;                        // 0 before the first
    uint32_t recent[2 * PITCH_NEIGHBOURS + 1]; // the last waves' lengths; 0 where there was none
    PitchBin bins[PITCH_OCTAVES * PITCH_BINS_PER_OCTAVE];
} PitchMeter;

// Forgets all that was heard. The port holds `level`.
void pitch_start(PitchMeter *meter, uint8_t level);
// Takes the writes since the last call.
void pitch_hear(PitchMeter *meter, const ParallelWrite *writes, size_t count);
// In Hz, or 0 if nothing has sounded for two waves.
uint32_t pitch_finish(PitchMeter *meter);

#endif
