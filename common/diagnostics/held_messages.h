// Messages held back, and then reported in the order of the source. The assembler and the BASIC
// checker find things in an order of their own, and a later pass may take them all back.
#ifndef COMMON_DIAGNOSTICS_HELD_MESSAGES_H
#define COMMON_DIAGNOSTICS_HELD_MESSAGES_H

#include "common/diagnostics/report.h"

typedef struct {
    uint64_t order; // the lowest is reported first; equals keep the order in which they came
    Severity severity;
    Warning warning;
    Location where; // what it points to must last until it is reported
    char *text;
    size_t sequence;
    const char *cure; // if not NULL, a constant that mends it in the place of `where`
} HeldMessage;

typedef LIST(HeldMessage) HeldMessages;

// Holds `message`, with a text made from `format` and cut to HELD_TEXT_LIMIT bytes. A note follows
// its message, with the same order.
enum { HELD_TEXT_LIMIT = 2000 };
void held_add(HeldMessages *held, HeldMessage message, const char *format, ...) PRINTF_LIKE(3, 4);
void held_add_list(HeldMessages *held, HeldMessage message, const char *format, va_list arguments)
    PRINTF_LIKE(3, 0);
// For a caller that has more to do with the messages in order, before it reports them itself.
void held_sort(HeldMessages *held);
// Sorts the messages, and reports each.
void held_report(HeldMessages *held, Context *context);
// Leaves the list empty.
void held_free(HeldMessages *held);

#endif
