// The debug adapter: it answers the Debug Adapter Protocol with the debugger's engine. It has one
// thread. While the machine runs, the engine calls back many times a second, and the requests that
// have come are seen to then.
//
// adapter.c takes requests in turn, and replies.c writes what goes back. lifetime.c starts and ends
// programs, and running.c moves them. Each other file answers the requests on its topic.
#ifndef EDITOR_DAP_ADAPTER_H
#define EDITOR_DAP_ADAPTER_H

#include "editor/protocol/channel.h"
#include "inspect/debugger/window.h"

// A program that has been built, and whose session has just started.
typedef struct {
    Context context; // that built it
    Session *session;
    DebuggerOptions options;
    bool wants_window, positional, stick_keys;
    DebugWindowOptions window_options;
    DebugWindow *window; // the adapter makes it and frees it; or NULL
} DapProgram;

// The adapter knows no option's name, so its caller turns a `launch` into a program.
typedef struct {
    // `words` are the operands and options of `sorc run`, and `folder` is where to take them from.
    // The words need last only for the call. NULL after reporting an error to `sink`.
    DapProgram *(*start)(DiagnosticSink sink, const char *folder, const char *const *words,
                         size_t count);
    // With --write-disks, keeps what it has written to its disks. False if there is nothing to
    // keep. After true, it can only be finished without `keep`.
    bool (*save_disks)(DapProgram *program);
    // Frees it. With `keep`, it first writes the files that the options ask for.
    void (*finish)(DapProgram *program, bool keep);
} DapLauncher;

// Serves until the editor disconnects, or its messages end.
void dap_serve(Channel *channel, DapLauncher launcher);

#endif
