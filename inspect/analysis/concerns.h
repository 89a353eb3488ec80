// Each analysis has a step function, which may be shown every step. Most steps tell it nothing, or
// nothing that it cannot note in passing; those are called quiet. So that inspect/fast/ can leave
// them out, each analysis also says what concerns it at an address.
#ifndef INSPECT_ANALYSIS_CONCERNS_H
#define INSPECT_ANALYSIS_CONCERNS_H

#include <stdint.h>

// A set of these. Any step that does such a thing at the address is shown to the step function.
typedef uint8_t Concerns;
enum {
    CONCERN_READ = 1,
    CONCERN_READ_BY_PROGRAM = 2, // as against a read by our own ROMs
    CONCERN_WRITE = 4,
    CONCERN_PUSH = 8, // unless it lies in the room that the stack was given
    CONCERN_RUN = 16, // the step that arrives there, and the one that runs there
};

#endif
