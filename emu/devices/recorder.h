// What one cassette unit records. The file is saved anew whenever the data pauses, as it does after
// each file on the tape, so a kill loses only a file that was still being written.
#ifndef EMU_DEVICES_RECORDER_H
#define EMU_DEVICES_RECORDER_H

#include "common/diagnostics/report.h"
#include "emu/machine/machine.h"

enum {
    RECORDING_HOURS_LIMIT = 4,
    // Longer than a byte takes, and shorter than the motor's run-out. Call recorder_take this
    // often.
    RECORDING_PAUSE_CYCLES = CPU_HZ / 5,
};

// A zeroed Recorder keeps its tape in memory alone.
typedef struct {
    const char *path;
    bool saves_early; // a pipe is written only once, at the end
    Buffer tape;
    uint16_t baud;
    uint64_t last_byte_cycles;
    size_t whole; // the length at the last pause
    size_t saved;
    double opened_at, saving_seconds;
} Recorder;

// Makes sure that `path`, which may be NULL, can be written.
bool recorder_open(Recorder *recorder, Context *context, const char *path);
// Moves what `unit` has recorded onto the tape. False if the run should stop.
bool recorder_take(Recorder *recorder, Context *context, const Machine *machine, MachineIo *io,
                   size_t unit);
// Saves all that there is, for a machine that has come to rest. False if that fails.
bool recorder_settle(Recorder *recorder, Context *context);
// With `keep`, saves the tape, or warns that it is empty.
void recorder_close(Recorder *recorder, Context *context, bool keep);

#endif
