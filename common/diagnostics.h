// Messages in the form `file:line:column: error: text`, with the source line and a caret.
// Control codes in a message are shown as {$1B}, so nothing from a file reaches a terminal raw.
#ifndef COMMON_DIAGNOSTICS_H
#define COMMON_DIAGNOSTICS_H

#include "common/context.h"

// Errors past this many are counted but not shown, and likewise warnings.
enum { MESSAGE_LIMIT = 100 };

// Any part may be left zero.
typedef struct {
    const char *file;
    uint32_t line;         // from 1
    uint32_t column;       // from 1, in bytes of `line_text`; shown in characters
    const char *line_text; // UTF-8, up to a newline or a NUL
} Location;

static inline Location in_file(const char *file) {
    return (Location){.file = file};
}

// Always returns false, so that a failing function can end with `return report_error(...)`.
#define report_error(...) (emit_error(__VA_ARGS__), failure())
void emit_error(Context *context, Location where, const char *format, ...) PRINTF_LIKE(3, 4);
static inline bool failure(void) {
    return false;
}

// `name` is what -Wno-NAME and -Werror=NAME call it.
void report_warning(Context *context, Location where, const char *name, const char *format, ...)
    PRINTF_LIKE(4, 5);
// Adds to the error or warning before it, and is hidden if that was.
void report_note(Context *context, Location where, const char *format, ...) PRINTF_LIKE(3, 4);
// Something done that the user should hear of, though nothing is wrong.
void report_remark(Context *context, Location where, const char *format, ...) PRINTF_LIKE(3, 4);

// Appends text from a file, with its control codes spelled out as in a message.
void append_harmless_text(Buffer *out, const char *text);

// True once there is no point in looking for more errors.
bool too_many_errors(const Context *context);
// Sets what becomes of the warning `name`, or with NULL of all that are shown. The last rule wins.
void set_warning_policy(Context *context, const char *name, WarningPolicy policy);

#endif
