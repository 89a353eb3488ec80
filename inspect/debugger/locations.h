// What a person calls a place in the program: LABEL, FILE:LINE, LINE, or *ADDRESS.
#ifndef INSPECT_DEBUGGER_LOCATIONS_H
#define INSPECT_DEBUGGER_LOCATIONS_H

#include "inspect/debugger/debugger.h"

typedef struct {
    uint16_t value;         // an address, or a BASIC line's number
    const SourceSpan *span; // if not NULL, the address counts only while this overlay is there
} Target;

// A line of a macro is in each of its uses, and a local label may be in many routines.
typedef struct {
    bool is_basic;
    LIST(Target) targets;
} CodeLocation;

// With no text, the present place. False after reporting an error; else it has a target or more.
bool find_location(Debugger *debugger, const char *text, CodeLocation *location);
// Likewise, but for reading: a line need not have code. False after reporting an error.
bool find_source_place(Debugger *debugger, const char *text, SourcePlace *place);
// Where the target was written, or NULL.
const SourcePlace *target_place(const Debugger *debugger, bool is_basic, Target target);
// The source of what is about to run, or NULL.
const SourcePlace *present_place(const Debugger *debugger);
// The label that `name`, such as .loop, means at PC; or NULL.
const Symbol *local_label_here(const Debugger *debugger, const char *name);

#endif
