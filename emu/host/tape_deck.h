// What a person sees of the two cassette units, and does to them.
#ifndef EMU_HOST_TAPE_DECK_H
#define EMU_HOST_TAPE_DECK_H

#include "emu/devices/recorder.h"

typedef struct {
    bool motor_was_on;
    size_t moved;        // bytes played and recorded
    uint64_t busy_until; // in T-states
    bool is_recording;
    bool plays_recording; // its tape is a copy of what it recorded
} TapeUnit;

// A zeroed TapeDeck is ready for use.
typedef struct {
    TapeUnit units[CASSETTE_UNITS];
} TapeDeck;

// Call it after each frame. True while a tape is being read or written, or is coming up to speed
// for that; not when a program has merely left a motor running.
bool tape_deck_is_busy(TapeDeck *deck, const Machine *machine, const Recorder *recorders);
// Appends each unit's motor and position.
void tape_deck_describe(const TapeDeck *deck, const Machine *machine, const MachineIo *io,
                        const Recorder *recorders, Buffer *out);
// Takes the bytes of `tape`, and leaves the unit's old ones there.
void tape_deck_insert(TapeDeck *deck, Machine *machine, MachineIo *io, size_t unit, Buffer *tape);
// A unit that was given no tape gets what it has recorded.
void tape_deck_rewind(TapeDeck *deck, Machine *machine, MachineIo *io, const Recorder *recorders);

#endif
