#include "common/diagnostics/diagnostic.h"

#include <stdlib.h>
#include <string.h>

// A longer source line is cut to this many bytes on each side of the caret.
enum { EXCERPT_REACH = 100 };

static bool continues_character(char byte) {
    return ((uint8_t)byte & 0xC0) == 0x80;
}

static bool is_word_byte(char byte) {
    const uint8_t letter = (uint8_t)byte | 0x20;
    return (letter >= 'a' && letter <= 'z') || (byte >= '0' && byte <= '9') ||
           (uint8_t)byte >= 0x80 || (byte && strchr("_.$@?", byte));
}

// The length of the name, number, string or sign at `text`, of which `room` bytes are left.
static size_t word_length(const char *text, size_t room) {
    const char *close = room > 1 && *text == '"' ? memchr(text + 1, '"', room - 1) : NULL;
    if (close) {
        return (size_t)(close - text) + 1;
    }
    size_t length = 0;
    while (length < room && is_word_byte(text[length])) {
        length++;
    }
    return length > 0 || room == 0 ? length : 1;
}

static void take_excerpt(Diagnostic *diagnostic, const char *line, size_t length, size_t caret) {
    size_t start = caret > EXCERPT_REACH ? caret - EXCERPT_REACH : 0;
    size_t end = length - caret > EXCERPT_REACH ? caret + EXCERPT_REACH : length;
    while (start < caret && continues_character(line[start])) {
        start++;
    }
    while (end < length && continues_character(line[end])) {
        end++;
    }
    diagnostic->excerpt = copy_substring(line + start, end - start);
    diagnostic->caret = (uint32_t)(caret - start);
}

static char *copy_if_given(const char *text) {
    return text ? copy_string(text) : NULL;
}

Diagnostic diagnostic_new(Severity severity, Warning warning, Location where, const char *text) {
    const uint32_t end = where.end_column > where.column ? where.end_column : where.column;
    Diagnostic diagnostic = {.severity = severity,
                             .warning = warning,
                             .file = copy_if_given(where.file),
                             .range = {where.line, where.column, end},
                             .text = copy_string(text),
                             .shown_column = where.column};
    if (!where.line_text) {
        return diagnostic;
    }
    const size_t length = strcspn(where.line_text, "\n");
    const size_t caret = !where.column ? 0 : where.column - 1 < length ? where.column - 1 : length;
    for (size_t i = 0; i < caret; i++) {
        diagnostic.shown_column -= continues_character(where.line_text[i]);
    }
    if (where.column && end == where.column) {
        diagnostic.range.end += (uint32_t)word_length(where.line_text + caret, length - caret);
    }
    take_excerpt(&diagnostic, where.line_text, length, caret);
    return diagnostic;
}

void diagnostic_free(Diagnostic *diagnostic) {
    free(diagnostic->file);
    free(diagnostic->text);
    free(diagnostic->excerpt);
    diagnostics_free(&diagnostic->notes);
}

void diagnostic_send(DiagnosticSink sink, const Diagnostic *diagnostic) {
    if (sink.take && (diagnostic->severity != SEVERITY_CURE || sink.takes_cures)) {
        sink.take(sink.target, diagnostic);
    }
}

static Diagnostic copy_of(const Diagnostic *diagnostic) {
    Diagnostic copy = *diagnostic;
    copy.file = copy_if_given(diagnostic->file);
    copy.text = copy_string(diagnostic->text);
    copy.excerpt = copy_if_given(diagnostic->excerpt);
    copy.notes = (DiagnosticList){0};
    for (size_t i = 0; i < diagnostic->notes.count; i++) {
        LIST_APPEND(&copy.notes, copy_of(&diagnostic->notes.items[i]));
    }
    return copy;
}

static void keep(void *target, const Diagnostic *diagnostic) {
    DiagnosticList *list = target;
    if (diagnostic->severity >= SEVERITY_NOTE && list->count > 0) {
        list = &list->items[list->count - 1].notes;
    }
    LIST_APPEND(list, copy_of(diagnostic));
}

DiagnosticSink sink_into_list(DiagnosticList *list) {
    return (DiagnosticSink){keep, list};
}

void diagnostics_send(DiagnosticSink sink, const DiagnosticList *list) {
    for (size_t i = 0; i < list->count; i++) {
        diagnostic_send(sink, &list->items[i]);
    }
}

void diagnostics_free(DiagnosticList *list) {
    for (size_t i = 0; i < list->count; i++) {
        diagnostic_free(&list->items[i]);
    }
    free(list->items);
    *list = (DiagnosticList){0};
}
