// Choosing the system for a CP/M program that was not asked to have disks.
#ifndef EMU_SESSION_CPM_TRIAL_H
#define EMU_SESSION_CPM_TRIAL_H

#include "emu/machine/machine.h"

typedef enum {
    CPM_WANTS_NOTHING, // either system will do, as far as can be told
    CPM_WANTS_DISKS,   // it makes a call that the console BDOS lacks
    CPM_WANTS_ROOM,    // it needs, or may need, the RAM where the whole system would lie
} CpmWish;

// Tries the start of the program on a copy of the machine, which leaves no output. The machine has
// the console BDOS.
CpmWish cpm_try_program(const Machine *machine, const MachineIo *io);

#endif
