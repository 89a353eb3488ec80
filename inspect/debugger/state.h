// What the engine's own files share. Front ends use debugger.h alone.
#ifndef INSPECT_DEBUGGER_STATE_H
#define INSPECT_DEBUGGER_STATE_H

#include "inspect/analysis/call_stack.h"
#include "inspect/analysis/checks/checks.h"
#include "inspect/analysis/machine_scope.h"
#include "inspect/debugger/debugger.h"
#include "inspect/debugger/history.h"

typedef struct {
    DebugMove move;
    uint64_t moves_left;
    uint32_t depth; // the deepest at which a move may end
    bool is_resumed;
} DebugProgress;

// A watched value when a move forward stopped, perhaps in the middle of a statement.
typedef struct {
    uint32_t number; // of the breakpoint
    BasicValue before_statement, at_stop;
} WatchedValue;

struct Debugger {
    const Context *build;
    DebuggerHost host;
    DebuggerOptions options;
    Session *session;
    const Machine *machine;
    ProgramInfo *info;
    History *history;

    DebugBreakpointList breakpoints;
    uint32_t last_breakpoint;
    uint64_t filtered_hits; // how many the filters have been asked about, going forward

    Checks *checks;         // or NULL. They see each moment once, however often it is replayed
    uint64_t checked_until; // the last moment that they have seen

    DebugProgress progress; // of the last move forward
    LIST(WatchedValue) watched_values;
    uint64_t watched_moment; // at which that move stopped

    CallStack calls;
    bool calls_are_current;

    size_t transcript_sent; // how much of it the host has had
};

// The present moment, as history.h counts them.
static inline uint64_t debugger_now(const Debugger *debugger) {
    return debugger->machine->cpu.cycles;
}

// True in a BASIC program, unless its own machine code is running.
static inline bool debugger_is_in_basic(const Debugger *debugger) {
    return debugger->info->is_basic &&
           debugger->info->is_firmware[debugger->machine->cpu.registers.pc];
}

// True if a run-time check will stop a runaway, and say more of it than the machine can.
static inline bool debugger_checks_for_runaway(const Debugger *debugger) {
    return debugger->checks && debugger->checks->enabled & CHECK_RUN_DATA;
}

// debugger.c

// Goes to a moment. What the program prints on the way is not sent to the host.
void debugger_seek(Debugger *debugger, uint64_t moment);
// Goes to `cycles` before `moment`, or to the start if that is nearer. True if it is at the start.
bool debugger_seek_before(Debugger *debugger, uint64_t moment, uint64_t cycles);
// Gives the host what the program has printed since the last call.
void debugger_send_output(Debugger *debugger);

// stack.c

// Begins debugger->calls at the present moment.
void debugger_begin_calls(Debugger *debugger, bool hides_firmware);
// The routines under way now.
const CallStack *debugger_calls(Debugger *debugger, bool hides_firmware);

// expressions.c

// What names stand for at the present moment.
MachineScope debugger_scope(const Debugger *debugger);

#endif
