// The console's commands. The same tables serve the parser, `help` and completion.
#ifndef INSPECT_DEBUGGER_CONSOLE_COMMANDS_H
#define INSPECT_DEBUGGER_CONSOLE_COMMANDS_H

#include "inspect/debugger/console/state.h"

typedef struct {
    char *text;         // what follows the name, trimmed; the command may cut it up
    const char *format; // what follows a slash after the name; or ""
    int32_t variant;    // from the table, to tell apart the commands that share a function
} ConsoleRequest;

// A table of these ends with a zeroed one.
typedef struct {
    const char *name;
    const char *alias; // or NULL
    const char *usage; // what may follow the name; "" for nothing
    const char *help;
    bool (*run)(Console *console, ConsoleRequest request);
    int32_t variant;
    bool repeats; // on an empty line at the prompt
} ConsoleCommand;

extern const ConsoleCommand console_run_commands[];
extern const ConsoleCommand console_breakpoint_commands[];
extern const ConsoleCommand console_data_commands[];
extern const ConsoleCommand console_source_commands[];

// The subjects of `info`.
bool console_info_breakpoints(Console *console, ConsoleRequest request);
bool console_info_registers(Console *console, ConsoleRequest request);
bool console_info_variables(Console *console, ConsoleRequest request);
bool console_info_symbols(Console *console, ConsoleRequest request);
bool console_info_line(Console *console, ConsoleRequest request);

// The command `x`.
bool console_examine(Console *console, ConsoleRequest request);
// Shows each expression that was given to `display`.
void console_show_displays(Console *console);

#endif
