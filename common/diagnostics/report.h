// Reporting errors and warnings. Each is counted in the context, and sent to its sink as a
// Diagnostic (common/diagnostics/diagnostic.h).
#ifndef COMMON_DIAGNOSTICS_REPORT_H
#define COMMON_DIAGNOSTICS_REPORT_H

#include "common/context.h"

// Errors past this many are counted but not shown, and likewise warnings.
enum { MESSAGE_LIMIT = 100 };

// Always returns false, so that a failing function can end with `return report_error(...)`.
#define report_error(...) (emit_error(__VA_ARGS__), failure())
void emit_error(Context *context, Location where, const char *format, ...) PRINTF_LIKE(3, 4);
static inline bool failure(void) {
    return false;
}

void report_warning(Context *context, Location where, Warning warning, const char *format, ...)
    PRINTF_LIKE(4, 5);
// Adds to the error or warning before it, and is hidden if that was.
void report_note(Context *context, Location where, const char *format, ...) PRINTF_LIKE(3, 4);
// Likewise, for an editor: `text` in the place of `where` mends it. It may have several lines. With
// no `line_text` and no `end_column`, nothing is replaced, and the text goes before the column.
void report_cure(Context *context, Location where, const char *text);
// Something done that the user should hear of, though nothing is wrong.
void report_remark(Context *context, Location where, const char *format, ...) PRINTF_LIKE(3, 4);
// An error that a run-time check found. `check` is its name, which must be a constant.
void report_check(Context *context, Location where, const char *check, const char *text);
// An error, warning, note or remark, chosen by `severity`.
void report_text(Context *context, Severity severity, Warning warning, Location where,
                 const char *text);

// True once there is no point in looking for more errors.
bool too_many_errors(const Context *context);
// What -Werror does: each warning that is now shown becomes an error.
void make_warnings_errors(Context *context);

#endif
