// The messages of a live run, which are shown over the screen as well as sent on their usual way.
#ifndef EMU_HOST_NOTICES_H
#define EMU_HOST_NOTICES_H

#include "common/context.h"

typedef struct {
    Context *context;
    DiagnosticSink sink; // the context's own
    bool holds_back;
    DiagnosticList held_back;
    Buffer shown;
    double shown_at;
    bool stays; // until it is dismissed, rather than for a few seconds
} Notices;

// Takes over the context's messages. With `holds_back` they go on only at notices_end.
void notices_begin(Notices *notices, Context *context, bool holds_back);
void notices_end(Notices *notices);

// Shows `text` alone, in place of what was shown.
void notices_show(Notices *notices, const char *text, bool stays);
// Clears a notice that stays.
void notices_dismiss(Notices *notices);
// What to show now, or NULL.
const char *notices_current(const Notices *notices);

#endif
