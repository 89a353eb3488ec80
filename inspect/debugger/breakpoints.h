// Breakpoints and watchpoints, and the sentry that looks out for them during one run.
#ifndef INSPECT_DEBUGGER_BREAKPOINTS_H
#define INSPECT_DEBUGGER_BREAKPOINTS_H

#include "inspect/analysis/source_index.h"
#include "inspect/debugger/formula.h"
#include "inspect/debugger/locations.h"

enum { BREAKPOINT_LIMIT = 1000 };

typedef enum { BREAK_AT_CODE, BREAK_ON_ACCESS, BREAK_ON_VALUE } BreakKind;

typedef struct {
    uint32_t number; // 0 for one that a command has set for itself
    BreakKind kind;
    char *description;
    bool is_disabled, is_temporary;
    Formula condition;
    uint64_t hits, hits_to_ignore;

    CodeLocation location; // BREAK_AT_CODE
    uint8_t accesses;      // BREAK_ON_ACCESS: a bit for each Z80AccessKind
    uint16_t start;        // an address or a port
    uint32_t length;
    Formula watched; // BREAK_ON_VALUE: BASIC, looked at between statements
} Breakpoint;

typedef LIST(Breakpoint) BreakpointList;

void breakpoint_free(Breakpoint *breakpoint);

typedef struct {
    Breakpoint *breakpoint;
    uint64_t cause_moment; // just before the instruction or statement that set it off
    uint16_t cause_pc, cause_line;
    bool condition_failed; // to evaluate

    Z80AccessKind access;
    uint16_t address;
    uint8_t size; // of the values, in bytes
    uint16_t old_word, new_word;
    BasicValue old_value, new_value;
} Hit;

typedef struct {
    Debugger *debugger;
    BreakpointList *breakpoints;
    bool counts_hits;
    bool needs_every_step; // else it needs only arrivals, and the steps that set BASIC's line
    bool watches_values;
    BasicEvent event;         // of the last step
    uint64_t first_statement; // when BASIC first began one; or 0
    Hit hit;

    // Private.
    BasicCursor cursor;
    uint64_t statement_moment;
    uint16_t statement_line;
    BasicValue *values; // one for each breakpoint
    uint8_t interest[ADDRESS_SPACE];
    uint8_t memory[ADDRESS_SPACE]; // the watched bytes, as they were before the last step
} Sentry;

// The list must not change while the sentry lives.
NEVER_NULL Sentry *sentry_new(Debugger *debugger, BreakpointList *breakpoints, bool counts_hits);
void sentry_free(Sentry *sentry);
bool sentry_awaits(const Sentry *sentry, uint16_t address);
// Each is true, and fills in `hit`, if the machine should stop. A step includes its arrival.
bool sentry_arrive(Sentry *sentry);
bool sentry_step(Sentry *sentry, const Step *step);

// True between two rounds of LDIR or its kin.
bool is_repeating(const Machine *machine);

#endif
