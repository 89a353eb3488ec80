#include "common/diagnostics/held_messages.h"

#include <stdlib.h>
#include <string.h>

void held_add_list(HeldMessages *held, HeldMessage message, const char *format, va_list arguments) {
    char *text = format_string_list(format, arguments);
    message.text = copy_substring(text, strnlen(text, HELD_TEXT_LIMIT));
    message.sequence = held->count;
    free(text);
    LIST_APPEND(held, message);
}

void held_add(HeldMessages *held, HeldMessage message, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    held_add_list(held, message, format, arguments);
    va_end(arguments);
}

static int compare_messages(const void *left_item, const void *right_item) {
    const HeldMessage *left = left_item;
    const HeldMessage *right = right_item;
    if (left->order != right->order) {
        return left->order < right->order ? -1 : 1;
    }
    return (left->sequence > right->sequence) - (left->sequence < right->sequence);
}

void held_sort(HeldMessages *held) {
    if (held->count > 1) {
        qsort(held->items, held->count, sizeof *held->items, compare_messages);
    }
}

void held_report(HeldMessages *held, Context *context) {
    held_sort(held);
    for (size_t i = 0; i < held->count; i++) {
        const HeldMessage *message = &held->items[i];
        report_text(context, message->severity, message->warning, message->where, message->text);
        if (message->cure) {
            report_cure(context, message->where, message->cure);
        }
    }
}

void held_free(HeldMessages *held) {
    for (size_t i = 0; i < held->count; i++) {
        free(held->items[i].text);
    }
    free(held->items);
    *held = (HeldMessages){0};
}
