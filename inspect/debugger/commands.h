// The debugger's commands. The same tables give the parser, `help` and completion.
#ifndef INSPECT_DEBUGGER_COMMANDS_H
#define INSPECT_DEBUGGER_COMMANDS_H

#include "inspect/debugger/state.h"

typedef struct {
    char *text;         // what follows the name, trimmed; the command may cut it up
    const char *format; // what follows a slash after the name; or ""
    int32_t variant;    // from the table
} Request;

// A table of these ends with a zeroed one.
typedef struct {
    const char *name;
    const char *alias; // or NULL
    const char *usage; // what may follow the name; "" for nothing
    const char *help;
    bool (*run)(Debugger *debugger, Request request);
    int32_t variant;
    bool repeats; // on an empty line at the prompt
} DebugCommand;

extern const DebugCommand motion_commands[];
extern const DebugCommand breakpoint_commands[];
extern const DebugCommand data_commands[];
extern const DebugCommand source_commands[];

// The subjects of `info`.
bool show_breakpoints(Debugger *debugger, Request request);
bool show_registers(Debugger *debugger, Request request);
bool show_variables(Debugger *debugger, Request request);
bool show_symbols(Debugger *debugger, Request request);
bool show_line(Debugger *debugger, Request request);

// Ends `text` at the first `mark` that is outside quotes and brackets, and returns what follows; or
// NULL if there is none. Both parts are trimmed. A mark of letters must stand as a word.
char *split_at(char *text, const char *mark);
// Fills in a watchpoint from "ADDRESS[, LENGTH]", "port PORT" or a BASIC expression.
bool parse_watchpoint(Debugger *debugger, char *text, bool reads, bool writes, Breakpoint *watch);
// Frees it too.
void delete_breakpoint(Debugger *debugger, Breakpoint *breakpoint);
// The length of the DB, DW or DS that begins at `address`; else 0.
uint32_t length_of_data(const Debugger *debugger, uint16_t address);
void show_readouts(Debugger *debugger);

#endif
