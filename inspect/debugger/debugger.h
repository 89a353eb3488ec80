// The debugger: it takes commands a line at a time, and answers through its host.
#ifndef INSPECT_DEBUGGER_DEBUGGER_H
#define INSPECT_DEBUGGER_DEBUGGER_H

#include "emu/session/session.h"

typedef struct Debugger Debugger;

typedef struct {
    void (*write)(void *owner, const char *text); // takes any text, not only whole lines
    // Called often while the machine runs; false interrupts it. `is_live` is false during a search
    // of the past. When it is true, the host may call debugger_type.
    bool (*attend)(void *owner, bool is_live);
    void *owner;
    bool has_keyboard; // a person can type at the machine, so it is never stopped for waiting
    bool echoes;       // each command is written out after a prompt
} DebuggerHost;

typedef struct {
    const ImageList *images;
    const SymbolList *firmware; // the names in sorcerer.inc; may be NULL
    uint8_t checks;             // the run-time checks at whose findings it stops
    uint64_t cycle_limit;       // for each command; 0 for none
} DebuggerOptions;

#define DEBUGGER_PROMPT "(sorc) "

// Takes over a session that has just started. All that it is given must outlive it.
NEVER_NULL Debugger *debugger_new(Context *context, Session *session,
                                  const DebuggerOptions *options, DebuggerHost host);
void debugger_free(Debugger *debugger);

// Says where the program stands.
void debugger_greet(Debugger *debugger);
// `where` is the line's place, for messages. False after reporting an error.
bool debugger_execute(Debugger *debugger, Location where, const char *line);
// Runs a file of commands, up to the first that fails.
bool debugger_execute_file(Debugger *debugger, const char *path);
// The command that an empty line at the prompt stands for; it may be "".
const char *debugger_repetition(const Debugger *debugger);
// Appends, a line each, the words that could complete the one at `line + word_start`.
void debugger_complete(const Debugger *debugger, const char *line, size_t word_start,
                       Buffer *words);
void debugger_type(Debugger *debugger, const Buffer *codes);

bool debugger_has_quit(const Debugger *debugger);
bool debugger_has_met_limit(const Debugger *debugger);

#endif
