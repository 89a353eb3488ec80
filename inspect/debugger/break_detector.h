// Notices breakpoints and watchpoints during one run. Make a detector before the run, and tell it
// of every step that meets its concerns, or that uses a port if it `watches_ports`. Unless it
// `has_watchpoints`, it is enough to tell it of each arrival at an address that it awaits, and of
// the steps that set BASIC's line number.
#ifndef INSPECT_DEBUGGER_BREAK_DETECTOR_H
#define INSPECT_DEBUGGER_BREAK_DETECTOR_H

#include "inspect/analysis/source_index.h"
#include "inspect/debugger/state.h"

typedef struct {
    DebugBreakpoint *breakpoint;
    uint64_t cause_moment; // just before the instruction or statement that set it off
    bool condition_failed; // the condition had no value
    DebugHit details;      // without the number, kind and texts, which come from the breakpoint
} BreakDetection;

typedef struct {
    Debugger *debugger;
    DebugBreakpointList *breakpoints;
    bool counts_hits;
    bool has_watchpoints;
    bool watches_values, watches_ports;
    BasicEvent event;         // of the last step
    uint64_t first_statement; // the moment at which BASIC first began a statement; or 0
    BreakDetection hit;

    // Private.
    Context silent; // drops the errors of conditions and watched values
    BasicCursor cursor;
    uint64_t statement_moment;
    uint16_t statement_line;
    BasicValue *values; // one for each breakpoint
    uint8_t interest[ADDRESS_SPACE];
    uint8_t memory[ADDRESS_SPACE]; // the watched bytes, as they were before the last step
} BreakDetector;

// The list must not change while the detector lives.
NEVER_NULL BreakDetector *break_detector_new(Debugger *debugger, DebugBreakpointList *breakpoints,
                                             bool counts_hits);
void break_detector_free(BreakDetector *detector);
// Lets the next move forward from this moment see a change by the statement that is under way.
void break_detector_keep_values(BreakDetector *detector);
// True if an enabled breakpoint is at this address.
bool break_detector_awaits(const BreakDetector *detector, uint16_t address);
Concerns break_detector_concerns(const BreakDetector *detector, uint16_t address);
// Each returns true, and fills in `hit`, if the machine should stop. A step counts as an arrival at
// the next instruction too.
bool break_detector_arrive(BreakDetector *detector);
bool break_detector_step(BreakDetector *detector, const Step *step);

// True between two rounds of LDIR or another repeating instruction.
bool debugger_is_mid_repeat(const Debugger *debugger);

#endif
