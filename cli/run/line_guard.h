// A transcript may stop in the middle of a line. What follows it on the same terminal or in the
// same log should still begin a line, where an editor or a person looks for it.
#ifndef CLI_RUN_LINE_GUARD_H
#define CLI_RUN_LINE_GUARD_H

#include "emu/host/run.h"

typedef struct {
    Run *run;
    DiagnosticSink sink;
} LineGuard;

// Until the matching end, each message of the run's context begins a line.
void line_guard_begin(LineGuard *guard, Run *run);
// On a terminal, it also leaves the shell's prompt a line of its own.
void line_guard_end(const LineGuard *guard);

#endif
