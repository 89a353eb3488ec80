// What one command carries through every part: where its diagnostics go, where its files come
// from, and which it has read. A zeroed Context reads the disk, counts messages and shows none.
#ifndef COMMON_CONTEXT_H
#define COMMON_CONTEXT_H

#include "common/diagnostics/diagnostic.h"
#include "common/files/identity.h"
#include "common/files/provider.h"

typedef struct {
    char *path;
    FileIdentity identity; // absent for unsaved text that has no file yet
} InputFile;

typedef enum { POLICY_SHOW, POLICY_HIDE, POLICY_FAIL } WarningPolicy;

typedef struct {
    DiagnosticSink sink;
    const FileProvider *provider; // may be NULL
    uint32_t error_count;
    uint32_t warning_count;
    bool last_message_hidden; // its notes are hidden with it
    WarningPolicy warning_policies[WARNING_COUNT];
    // No output may replace one of these. They are also a build's dependencies.
    LIST(InputFile) inputs;
} Context;

// A context for a job of its own: it has the provider and the warning policies of `parent`, but
// its own sink, counts and inputs.
Context context_apart(const Context *parent, DiagnosticSink sink);
// Counts the file among the inputs, unless it is there already.
void context_add_input(Context *context, const char *path, FileIdentity identity);
// The path under which the context has read the file that `path` names, or NULL.
const char *context_input_path(const Context *context, const char *path);
void context_free(Context *context);

#endif
