// Holds a machine to its true speed, and measures the speed that it has.
#ifndef EMU_HOST_PACE_H
#define EMU_HOST_PACE_H

#include <stdint.h>

// A zeroed Pace is ready for use.
typedef struct {
    double due; // when a real Sorcerer would have got this far
    double sample_start;
    uint64_t sample_cycles;
    double speed; // lately, as a multiple of the true one; 0 if not known
} Pace;

// Counts `cycles` as run, and returns the seconds to sleep. Lateness is made up, unless it is so
// great that the host must have been stopped.
double pace_advance(Pace *pace, uint64_t cycles);
// Counts `cycles` as run at full speed.
void pace_skip(Pace *pace, uint64_t cycles);

#endif
