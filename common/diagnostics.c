#include "common/diagnostics.h"

#include "common/charset.h"
#include "common/text.h"

#include <stdlib.h>
#include <string.h>

// A longer source line is cut to this many bytes on each side of the caret.
enum { EXCERPT_REACH = 100 };

static bool continues_character(char byte) {
    return ((uint8_t)byte & 0xC0) == 0x80;
}

// With `as_padding`, appends blanks of the same width instead.
static void append_harmless(Buffer *out, const char *text, size_t length, bool as_padding) {
    for (size_t at = 0; at < length;) {
        const size_t plain = at;
        while (at < length && text[at] >= ' ' && text[at] <= '~') {
            at++;
        }
        if (as_padding) {
            buffer_append_repeated(out, ' ', at - plain);
        } else {
            buffer_append(out, text + plain, at - plain);
        }
        if (at == length) {
            break;
        }
        uint32_t character = 0;
        const size_t size = utf8_decode(text + at, length - at, &character);
        const bool control = character < 0x20 || (character >= 0x7F && character < 0xA0);
        if (character == '\t') {
            buffer_append_byte(out, '\t');
        } else if (as_padding) {
            buffer_append_repeated(out, ' ', control ? ESCAPE_LENGTH : 1);
        } else if (control) {
            append_escape(out, size ? (uint8_t)character : (uint8_t)text[at]);
        } else {
            buffer_append(out, text + at, size);
        }
        at += size ? size : 1;
    }
}

void append_harmless_text(Buffer *out, const char *text) {
    append_harmless(out, text, strlen(text), false);
}

static size_t caret_offset(Location where) {
    const size_t length = strcspn(where.line_text, "\n");
    return where.column - 1 < length ? where.column - 1 : length;
}

static uint32_t column_in_characters(Location where) {
    uint32_t column = where.column;
    for (size_t i = where.line_text ? caret_offset(where) : 0; i > 0; i--) {
        column -= continues_character(where.line_text[i - 1]);
    }
    return column;
}

static void append_excerpt(Buffer *out, Location where) {
    const char *text = where.line_text;
    const size_t length = strcspn(text, "\n");
    const size_t caret = where.column ? caret_offset(where) : 0;
    size_t start = caret > EXCERPT_REACH ? caret - EXCERPT_REACH : 0;
    size_t end = length - caret > EXCERPT_REACH ? caret + EXCERPT_REACH : length;
    while (start < caret && continues_character(text[start])) {
        start++;
    }
    while (end < length && continues_character(text[end])) {
        end++;
    }
    buffer_append_text(out, "    ");
    append_harmless(out, text + start, end - start, false);
    buffer_append_byte(out, '\n');
    if (where.column) {
        buffer_append_text(out, "    ");
        append_harmless(out, text + start, caret - start, true);
        buffer_append_text(out, "^\n");
    }
}

static void show(Context *context, Location where, const char *severity, const char *text,
                 const char *warning_name) {
    if (!context->sink) {
        return;
    }
    Buffer out = {0};
    append_harmless_text(&out, !where.file ? "sorc" : *where.file ? where.file : "\"\"");
    if (where.line) {
        buffer_printf(&out, ":%u", where.line);
        if (where.column) {
            buffer_printf(&out, ":%u", column_in_characters(where));
        }
    }
    buffer_printf(&out, ": %s: ", severity);
    append_harmless_text(&out, text);
    if (warning_name) {
        buffer_printf(&out, " [-W%s]", warning_name);
    }
    buffer_append_byte(&out, '\n');
    if (where.line_text) {
        append_excerpt(&out, where);
    }
    context->sink(context->sink_target, buffer_text(&out));
    buffer_free(&out);
}

PRINTF_LIKE(5, 0)
static void show_formatted(Context *context, Location where, const char *severity,
                           const char *warning_name, const char *format, va_list arguments) {
    if (!context->last_message_hidden) {
        char *text = format_string_list(format, arguments);
        show(context, where, severity, text, warning_name);
        free(text);
    }
}

static void count_message(Context *context, const char *file, bool is_error) {
    const uint32_t count = is_error ? ++context->error_count : ++context->warning_count;
    context->last_message_hidden = count > MESSAGE_LIMIT;
    if (count == MESSAGE_LIMIT + 1) {
        show(context, in_file(file), "note",
             is_error ? "too many errors; the rest are not shown"
                      : "too many warnings; the rest are not shown",
             NULL);
    }
}

static WarningPolicy policy_for(const Context *context, const char *name) {
    WarningPolicy policy = WARNING_SHOWN;
    for (size_t i = 0; i < context->warning_rules.count; i++) {
        const WarningRule rule = context->warning_rules.items[i];
        if (rule.name ? strcmp(rule.name, name) == 0 : policy != WARNING_OFF) {
            policy = rule.policy;
        }
    }
    return policy;
}

void emit_error(Context *context, Location where, const char *format, ...) {
    count_message(context, where.file, true);
    va_list arguments;
    va_start(arguments, format);
    show_formatted(context, where, "error", NULL, format, arguments);
    va_end(arguments);
}

void report_warning(Context *context, Location where, const char *name, const char *format, ...) {
    const WarningPolicy policy = policy_for(context, name);
    if (policy == WARNING_OFF) {
        context->last_message_hidden = true;
        return;
    }
    const bool is_error = policy == WARNING_IS_ERROR;
    count_message(context, where.file, is_error);
    va_list arguments;
    va_start(arguments, format);
    show_formatted(context, where, is_error ? "error" : "warning", name, format, arguments);
    va_end(arguments);
}

void report_note(Context *context, Location where, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    show_formatted(context, where, "note", NULL, format, arguments);
    va_end(arguments);
}

void report_remark(Context *context, Location where, const char *format, ...) {
    context->last_message_hidden = false;
    va_list arguments;
    va_start(arguments, format);
    show_formatted(context, where, "note", NULL, format, arguments);
    va_end(arguments);
}

bool too_many_errors(const Context *context) {
    return context->error_count > MESSAGE_LIMIT;
}

void set_warning_policy(Context *context, const char *name, WarningPolicy policy) {
    LIST_APPEND(&context->warning_rules, (WarningRule){name, policy});
}
