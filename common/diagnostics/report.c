#include "common/diagnostics/report.h"

#include <stdlib.h>

static void send(const Context *context, Severity severity, Warning warning, Location where,
                 const char *text, const char *check) {
    if (context->sink.take && !context->last_message_hidden) {
        Diagnostic diagnostic = diagnostic_new(severity, warning, where, text);
        diagnostic.check = check;
        diagnostic_send(context->sink, &diagnostic);
        diagnostic_free(&diagnostic);
    }
}

static void count_message(Context *context, const char *file, bool is_error) {
    const uint32_t count = is_error ? ++context->error_count : ++context->warning_count;
    if (count == MESSAGE_LIMIT + 1) {
        send(context, SEVERITY_REMARK, NO_WARNING, in_file(file),
             is_error ? "too many errors; the rest are not shown"
                      : "too many warnings; the rest are not shown",
             NULL);
    }
    context->last_message_hidden = count > MESSAGE_LIMIT;
}

void report_text(Context *context, Severity severity, Warning warning, Location where,
                 const char *text) {
    const WarningPolicy policy =
        severity == SEVERITY_WARNING ? context->warning_policies[warning] : POLICY_SHOW;
    if (severity < SEVERITY_NOTE) {
        context->last_message_hidden = policy == POLICY_HIDE;
    }
    if (policy == POLICY_FAIL) {
        severity = SEVERITY_ERROR;
    }
    if (policy != POLICY_HIDE && (severity == SEVERITY_ERROR || severity == SEVERITY_WARNING)) {
        count_message(context, where.file, severity == SEVERITY_ERROR);
    }
    send(context, severity, warning, where, text, NULL);
}

void report_check(Context *context, Location where, const char *check, const char *text) {
    context->last_message_hidden = false;
    count_message(context, where.file, true);
    send(context, SEVERITY_ERROR, NO_WARNING, where, text, check);
}

PRINTF_LIKE(5, 0)
static void report_formatted(Context *context, Severity severity, Warning warning, Location where,
                             const char *format, va_list arguments) {
    char *text = format_string_list(format, arguments);
    report_text(context, severity, warning, where, text);
    free(text);
}

void emit_error(Context *context, Location where, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    report_formatted(context, SEVERITY_ERROR, NO_WARNING, where, format, arguments);
    va_end(arguments);
}

void report_warning(Context *context, Location where, Warning warning, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    report_formatted(context, SEVERITY_WARNING, warning, where, format, arguments);
    va_end(arguments);
}

void report_note(Context *context, Location where, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    report_formatted(context, SEVERITY_NOTE, NO_WARNING, where, format, arguments);
    va_end(arguments);
}

void report_cure(Context *context, Location where, const char *text) {
    report_text(context, SEVERITY_CURE, NO_WARNING, where, text);
}

void report_remark(Context *context, Location where, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    report_formatted(context, SEVERITY_REMARK, NO_WARNING, where, format, arguments);
    va_end(arguments);
}

bool too_many_errors(const Context *context) {
    return context->error_count > MESSAGE_LIMIT;
}

void make_warnings_errors(Context *context) {
    for (size_t i = 0; i < WARNING_COUNT; i++) {
        if (context->warning_policies[i] == POLICY_SHOW) {
            context->warning_policies[i] = POLICY_FAIL;
        }
    }
}
