#include "emu/host/notices.h"

#include "common/clock.h"
#include "common/diagnostics/diagnostic_text.h"

#define SHOWN_SECONDS 4.0

// A run with --watch may fail to build all day, so only the latest messages are held back.
enum { HELD_BACK_LIMIT = 2000 };

void notices_show(Notices *notices, const char *text, bool stays) {
    buffer_truncate(&notices->shown, 0);
    buffer_append_text(&notices->shown, text);
    notices->shown_at = clock_now();
    notices->stays = stays;
}

static void take_message(void *target, const Diagnostic *diagnostic) {
    Notices *notices = target;
    // A note makes no sense without the message that it adds to.
    if (diagnostic->severity < SEVERITY_NOTE) {
        notices_show(notices, "", false);
    }
    diagnostic_format(&notices->shown, diagnostic);
    if (notices->held_back.count > HELD_BACK_LIMIT) {
        diagnostics_free(&notices->held_back);
    }
    diagnostic_send(notices->holds_back ? sink_into_list(&notices->held_back) : notices->sink,
                    diagnostic);
}

void notices_begin(Notices *notices, Context *context, bool holds_back) {
    *notices = (Notices){context, context->sink, holds_back};
    context->sink = (DiagnosticSink){take_message, notices};
}

void notices_end(Notices *notices) {
    notices->context->sink = notices->sink;
    diagnostics_send(notices->sink, &notices->held_back);
    diagnostics_free(&notices->held_back);
    buffer_free(&notices->shown);
}

void notices_dismiss(Notices *notices) {
    if (notices->stays) {
        notices_show(notices, "", false);
    }
}

const char *notices_current(const Notices *notices) {
    const bool is_current = notices->stays || clock_now() - notices->shown_at < SHOWN_SECONDS;
    return is_current && notices->shown.length > 0 ? buffer_text(&notices->shown) : NULL;
}
