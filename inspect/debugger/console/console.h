// The debugger's console: it takes commands named as in gdb, a line at a time, and answers in text.
// It reaches the machine only through the engine's inspect/debugger/debugger.h.
//
// Make one with console_new, call console_greet, and then give each line to console_execute until
// console_has_quit. Answers go to the host's `write`, and errors to the context.
#ifndef INSPECT_DEBUGGER_CONSOLE_CONSOLE_H
#define INSPECT_DEBUGGER_CONSOLE_CONSOLE_H

#include "inspect/debugger/debugger.h"

#define CONSOLE_PROMPT "(sorc) "

typedef struct Console Console;

typedef struct {
    void (*write)(void *owner, const char *text);    // takes any text, not only whole lines
    bool (*keep_running)(void *owner, bool is_live); // as in DebuggerHost; may be NULL
    void *owner;
    bool has_keyboard; // as in DebuggerHost
    bool echoes;       // each command is written out after a prompt
} ConsoleHost;

// Starts an engine on a session that has just started. All that it is given must outlive it.
NEVER_NULL Console *console_new(Context *context, Session *session, const DebuggerOptions *options,
                                ConsoleHost host);
void console_free(Console *console);
Debugger *console_debugger(const Console *console);

// Says where the program stands at its start.
void console_greet(Console *console);
// `where` is the line's place, for messages. False after reporting an error.
bool console_execute(Console *console, Location where, const char *line);
// Runs a file of commands, up to the first that fails.
bool console_execute_file(Console *console, const char *path);
// The command that an empty line at the prompt stands for; it may be "".
const char *console_repetition(const Console *console);
// Appends, a line each, the words that could complete the one at `line + word_start`.
void console_complete(const Console *console, const char *line, size_t word_start, Buffer *words);

bool console_has_quit(const Console *console);
// True if any command has been stopped by the cycle limit.
bool console_has_met_limit(const Console *console);

#endif
