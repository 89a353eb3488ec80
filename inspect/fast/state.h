// What fast_run.c, which gives the permits, shares with handlers.c, which runs by them, and with
// follow.c, which counts the steps. A stretch is the quiet steps between two that are shown.
#ifndef INSPECT_FAST_STATE_H
#define INSPECT_FAST_STATE_H

#include "inspect/analysis/checks/quiet_checks.h"
#include "inspect/fast/fast_run.h"

// An access permit has the bit of each concern that nobody has there, and this one.
enum { PERMIT_KNOWN = 0x80 };
// A permit times this is that of a word.
enum { BOTH_BYTES = 0x101 };

// Code is in zones by what the analyses make of it, and a quiet step stays in its zone. Where none
// may run the zone is 0.
enum {
    ZONE_OPEN = 1,      // every zone has this, so that none is 0
    ZONE_OUR_ROMS = 2,  // for the check original-roms
    ZONE_SPAN = 4,      // a line of the source put bytes or room here
    ZONE_SOURCE = 8,    // and the profile charges that line
    ZONE_FIRMWARE = 16, // the profile does not look inside
};

// The kinds that a step is of.
enum {
    STEP_ANY = 1,
    STEP_CALL = 2,
    STEP_RETURN = 4,
    STEP_INDIRECT = 8,
    STEP_MOVES_SP = 16,
    STEP_REPEAT = 32,
};

// The last quiet step is kept in one word, so that one store does: its PC, kinds and T-states.
enum { LAST_KINDS_SHIFT = 16, LAST_CYCLES_SHIFT = 24 };

// Where a quiet step at one address is counted.
typedef union {
    struct {
        ProfileSpan *span;
        Routine routine;
    } profile;
    struct {
        TallyCount *count;
        uint16_t end; // of the span
    } tally;
} FastCounter;

struct Judge {
    // For the present stretch.
    uint8_t zone;
    uint8_t followed; // the kinds of step that go on to `follower`
    uint8_t reported; // of those, the ones that the call stack or the gauge is told of
    TentativeHandler *follower;
    uint32_t read_permits;  // what a word needs, to be read from this zone
    uint32_t lowest_return; // a return from below this SP need not be reported
    uint32_t last, last_sp; // SP is kept only by a step that moves it
    QuietChecks checks;     // with NULL for its checks if there are none
    Step step;              // the one being reported; on the stack it would prevent a tail call

    FastPlan plan;
    TallyCount unwanted;      // for a step that does not begin its span
    const SourceIndex *index; // or NULL
    const SourceSpan *spans;
    uint32_t steps_to_wait; // before the permits are cleared and first used
    uint32_t sweeps;        // their count when the permits were last cleared

    // tentative_decline for an instruction with no permit.
    TentativeHandler *handlers[Z80_CODE_COUNT];
    uint8_t zones[ADDRESS_SPACE + 1];
    uint8_t permits[ADDRESS_SPACE + 1];
    FastCounter counters[ADDRESS_SPACE]; // for the addresses whose zone has ZONE_SPAN
};

// handlers.c
#pragma GCC visibility push(hidden)
extern TentativeHandler *const fast_handlers[Z80_OP_COUNT];
TentativeHandler fast_dispatch;
void fast_forbid_instructions(FastRun *fast);

// follow.c
// Sets `follower`, `followed`, `reported` and `lowest_return`.
void fast_choose_followed(FastRun *fast);
#pragma GCC visibility pop

static inline const Machine *fast_machine_of(const Z80 *cpu) {
    _Static_assert(offsetof(Machine, cpu) == 0, "a machine begins with its CPU");
    return (const Machine *)cpu;
}

#endif
