// A temporary folder, and SDCC run in it. SDCC starts its preprocessor through a shell, so it is
// given no name of the user's: each file is copied here under a plain one.
#ifndef LOAD_C_WORKSPACE_H
#define LOAD_C_WORKSPACE_H

#include "common/diagnostics/report.h"

#include <signal.h>

enum { C_COMPILER_SECONDS = 120 };

typedef struct {
    Context *context;
    const char *subject; // the source that messages name
    char *folder;
    uint32_t seconds;    // the limit of one run
    bool is_given_up;    // a run was stopped, so there is no use in another
    sigset_t usual_mask; // signals that end sorc are held until the folder is gone
} CWorkspace;

// Close it even if this fails.
bool c_workspace_open(CWorkspace *workspace, Context *context, const char *subject);
void c_workspace_close(CWorkspace *workspace);

bool c_workspace_write(const CWorkspace *workspace, const char *name, const Buffer *text);
// False, with no message, if SDCC has left no such file.
bool c_workspace_read(const CWorkspace *workspace, const char *name, Buffer *text);

// Runs SDCC, and appends all that it prints to `said`. `*status` is as waitpid gives it. False,
// with a message, if it could not be started or was stopped.
bool c_workspace_run(CWorkspace *workspace, const char *const *arguments, Buffer *said,
                     int *status);

#endif
