// What an editor may add to a breakpoint besides its condition: which hits count, and a message to
// log in place of stopping.
#ifndef EDITOR_DAP_HIT_RULES_H
#define EDITOR_DAP_HIT_RULES_H

#include "inspect/debugger/debugger.h"

// A zeroed one lets every hit count.
typedef struct {
    uint64_t lowest, highest; // 0 for no bound
    uint64_t every;           // 0 for each
} DapHitCount;

// Takes N, ==N, >N, >=N, <N, <=N or %N.
bool dap_hit_count_parse(Context *context, const char *text, DapHitCount *count);
// `hit` counts from 1.
bool dap_hit_counts(const DapHitCount *count, uint64_t hit);

typedef struct {
    char *text;
    DebugExpression *expression; // follows the text; may be NULL
    char format;
} DapLogPart;

typedef LIST(DapLogPart) DapLogMessage;

// {EXPRESSION} stands for its value, and {EXPRESSION:x} for that in hex. Free it even if it fails.
bool dap_log_parse(const Debugger *debugger, Context *context, DebugLanguage language,
                   const char *text, DapLogMessage *message);
void dap_log_append(Buffer *out, const Debugger *debugger, const DapLogMessage *message);
// Leaves it empty.
void dap_log_free(DapLogMessage *message);

#endif
