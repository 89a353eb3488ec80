#include "emu/frontend/notices.h"

#include "common/clock.h"

#define SHOWN_SECONDS 4.0

// A day of failed builds is worth no more than its end.
enum { HELD_BACK_LIMIT = 256 * 1024 };

void notices_show(Notices *notices, const char *text, bool stays) {
    buffer_truncate(&notices->shown, 0);
    buffer_append_text(&notices->shown, text);
    notices->shown_at = clock_now();
    notices->stays = stays;
}

static void take_message(void *target, const char *message) {
    Notices *notices = target;
    notices_show(notices, message, false);
    if (notices->held_back.length > HELD_BACK_LIMIT) {
        buffer_truncate(&notices->held_back, 0);
    }
    if (notices->holds_back) {
        buffer_append_text(&notices->held_back, message);
    } else if (notices->sink) {
        notices->sink(notices->sink_target, message);
    }
}

void notices_begin(Notices *notices, Context *context, bool holds_back) {
    *notices = (Notices){context, context->sink, context->sink_target, holds_back};
    context->sink = take_message;
    context->sink_target = notices;
}

void notices_end(Notices *notices) {
    notices->context->sink = notices->sink;
    notices->context->sink_target = notices->sink_target;
    if (notices->sink && notices->held_back.length > 0) {
        notices->sink(notices->sink_target, buffer_text(&notices->held_back));
    }
    buffer_free(&notices->held_back);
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
