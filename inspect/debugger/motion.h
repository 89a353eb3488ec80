// Moving the machine through time, either way, until something stops it.
#ifndef INSPECT_DEBUGGER_MOTION_H
#define INSPECT_DEBUGGER_MOTION_H

#include "inspect/debugger/state.h"

typedef enum {
    STRIDE_ON, // to a breakpoint
    STRIDE_INSTRUCTION,
    STRIDE_INSTRUCTION_OVER, // over calls, and all the rounds of LDIR
    STRIDE_LINE,
    STRIDE_LINE_OVER,
    STRIDE_OUT, // of the routine
} Stride;

typedef enum {
    STOP_NONE, // the stride is complete, or the time is up
    STOP_HIT,
    STOP_FINDING,
    STOP_WAITING,
    STOP_HALTED,
    STOP_ENDED,
    STOP_BASIC_ERROR,
    STOP_UNSUPPORTED_CALL,
    STOP_START_OF_HISTORY,
    STOP_INTERRUPTED,
    STOP_CYCLE_LIMIT,
} StopReason;

typedef struct {
    StopReason reason;
    bool is_backward;
    Hit hit;
    Buffer findings; // for the receiver to free
} Stop;

Stop go_forward(Debugger *debugger, BreakpointList *breakpoints, Stride stride, uint64_t count);
// A watchpoint stops it just before the instruction or statement that made the change.
Stop go_backward(Debugger *debugger, BreakpointList *breakpoints, Stride stride, uint64_t count);
// The routines under way now.
const CallStack *current_calls(Debugger *debugger, bool hides_firmware);

// For those three.

typedef struct {
    StepObserver *observer; // false stops the journey
    // If not NULL, the machine may run at full speed, and call this at the sentry's addresses and
    // at `landmark`. The observer then sees only the steps that set BASIC's line.
    bool (*arrive)(void *owner);
    void *owner;
    const Sentry *sentry;
    uint16_t landmark; // 0 for none
    bool is_live;      // it shows the transcript, and may be typed at
    bool finds_waiting;
} Journey;

// Runs until `moment`, and answers STOP_NONE; or STOP_HIT if a callback stops it, or STOP_WAITING,
// STOP_HALTED or STOP_INTERRUPTED.
StopReason make_journey(Debugger *debugger, const Journey *journey, uint64_t moment);
// Goes back `cycles` from `moment`, or to the start. True if it is at the start.
bool go_before(Debugger *debugger, uint64_t moment, uint64_t cycles);
// Begins debugger->calls at the present moment.
void begin_calls(Debugger *debugger, bool hides_firmware);

static inline bool stride_hides_firmware(Stride stride) {
    return stride != STRIDE_INSTRUCTION_OVER;
}

// True if the step has come to a place at which such a stride may end, whatever the depth.
bool is_stopping_place(const Debugger *debugger, Stride stride, const Step *step, BasicEvent event);

#endif
