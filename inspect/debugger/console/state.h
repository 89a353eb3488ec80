// What the console's own files share.
#ifndef INSPECT_DEBUGGER_CONSOLE_STATE_H
#define INSPECT_DEBUGGER_CONSOLE_STATE_H

#include "inspect/analysis/source_text.h"
#include "inspect/debugger/console/console.h"

// An expression that `display` shows at every stop. `print` makes one with no number.
typedef struct {
    uint32_t number;
    char format;
    DebugExpression *expression;
} ConsoleDisplay;

struct Console {
    Context *context;
    ConsoleHost host;
    Debugger *debugger;
    const ProgramInfo *info;
    SourceText *text;

    LIST(ConsoleDisplay) displays;
    uint32_t last_display;

    bool has_quit, has_met_limit;
    uint32_t nesting; // of command files
    Location where;   // of the command being run
    char *repetition;

    Routine routine_shown; // a step names its routine and file only if they differ from these
    uint32_t file_shown;
    SourcePlace list_place;
    bool is_listing;  // `list` alone goes on from `list_place`
    bool is_mid_line; // the last thing written did not end its line
};

// Ends the line, if the program's output has left one open.
void console_end_line(Console *console);
// Writes whole lines, after ending any that the program left open.
void console_printf(Console *console, const char *format, ...) PRINTF_LIKE(2, 3);
// Likewise, and frees the text.
void console_print_and_free(Console *console, Buffer *text);
// Reports an error in the command that is being run, and is false.
#define console_error(console, ...) report_error((console)->context, (console)->where, __VA_ARGS__)

static inline bool console_is_in_basic(const Console *console) {
    return debugger_position(console->debugger).language == DEBUG_BASIC;
}

#endif
