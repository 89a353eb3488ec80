// What the debugger's own files share.
#ifndef INSPECT_DEBUGGER_STATE_H
#define INSPECT_DEBUGGER_STATE_H

#include "inspect/analysis/call_stack.h"
#include "inspect/analysis/checks.h"
#include "inspect/analysis/source_text.h"
#include "inspect/debugger/breakpoints.h"
#include "inspect/debugger/debugger.h"
#include "inspect/debugger/history.h"

// An expression that is shown at every stop.
typedef struct {
    uint32_t number;
    char format;
    Formula formula;
} Readout;

struct Debugger {
    Context *context;
    DebuggerHost host;
    DebuggerOptions options;
    Session *session;
    const Machine *machine;
    ProgramInfo *info;
    SourceText *text;
    History *history;

    BreakpointList breakpoints;
    LIST(Readout) readouts;
    uint32_t last_breakpoint, last_readout;

    Checks *checks;         // or NULL. They see each moment once, however often it is replayed
    uint64_t checked_until; // the last moment that they have seen

    CallStack calls;
    bool calls_are_current;

    bool has_quit, has_met_limit;
    uint32_t nesting; // of command files
    Location where;   // of the command being run
    char *repetition;

    size_t transcript_shown;
    Routine routine_shown;
    uint32_t file_shown;
    SourcePlace list_place;
    bool is_listing;  // `list` alone goes on from `list_place`
    bool is_mid_line; // the last thing written did not end its line
};

// Writes whole lines, after ending any that the program left open.
void say(Debugger *debugger, const char *format, ...) PRINTF_LIKE(2, 3);
// Likewise, and frees the text.
void say_text(Debugger *debugger, Buffer *text);
// Writes what the program has printed since the last call.
void show_transcript(Debugger *debugger);
// Reports an error in the command, and is false.
#define refuse(debugger, ...)                                                                      \
    (end_line(debugger), report_error((debugger)->context, (debugger)->where, __VA_ARGS__))
void end_line(Debugger *debugger);

static inline uint64_t present(const Debugger *debugger) {
    return debugger->machine->cpu.cycles;
}

// True in a BASIC program, unless its own machine code is running.
static inline bool is_in_basic(const Debugger *debugger) {
    return debugger->info->is_basic &&
           debugger->info->is_firmware[debugger->machine->cpu.registers.pc];
}

// Goes to a moment without a word.
void go_to_moment(Debugger *debugger, uint64_t moment);
// Goes to the program's start, and forgets what was typed or set after it.
void go_to_start(Debugger *debugger);
// Changes to the machine. The future is forgotten.
void change_memory(Debugger *debugger, uint16_t address, const uint8_t *bytes, size_t count);
void change_registers(Debugger *debugger, const Registers *registers);

#endif
