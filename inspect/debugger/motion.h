// What the files that move the machine share. motion.c takes each request, forward.c and backward.c
// decide where it ends, and run_loop.c runs the machine for them.
#ifndef INSPECT_DEBUGGER_MOTION_H
#define INSPECT_DEBUGGER_MOTION_H

#include "inspect/debugger/break_detector.h"

// A stop as it is found. motion.c makes a DebugStop of it.
typedef struct {
    DebugStopReason reason;
    BreakDetection hit;
    DiagnosticList findings;
} DebugOutcome;

DebugOutcome debugger_go_forward(Debugger *debugger, DebugBreakpointList *breakpoints,
                                 DebugMove move, uint64_t count);
DebugOutcome debugger_go_backward(Debugger *debugger, DebugBreakpointList *breakpoints,
                                  DebugMove move, uint64_t count);

// How to run the machine, and whom to tell of its progress.
typedef struct {
    StepObserver *observer; // returning false stops the run
    // If this is not NULL, the machine may run at full speed. It is then called at the addresses
    // that the detector awaits and at `extra_address`, and the observer sees only the steps that
    // set BASIC's line number. Returning false stops the run.
    bool (*arrive)(void *owner);
    void *owner;
    const BreakDetector *detector;
    uint16_t extra_address; // 0 for none
    bool is_live;           // not a search of the past: the host gets the output, and may type
    bool finds_waiting;
} DebugRunPlan;

// Answers DEBUG_STOP_STEPPED if it reaches `moment`, and DEBUG_STOP_HIT if one of the plan's
// functions stops it. It may also answer that the machine waits, has halted or was paused.
DebugStopReason debugger_run_until(Debugger *debugger, const DebugRunPlan *plan, uint64_t moment);

// Only DEBUG_NEXT_INSTRUCTION counts the calls that the firmware makes within itself.
static inline bool debugger_move_hides_firmware(DebugMove move) {
    return move != DEBUG_NEXT_INSTRUCTION;
}

static inline bool debugger_move_enters_calls(DebugMove move) {
    return move == DEBUG_STEP_INSTRUCTION || move == DEBUG_STEP_LINE;
}

// True if `step` has come to a place at which the move may end, however deep in calls that is.
bool debugger_move_may_end(const Debugger *debugger, DebugMove move, const Step *step,
                           BasicEvent event);

#endif
