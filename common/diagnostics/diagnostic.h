// An error, warning or remark, as data. common/diagnostics/report.h makes them, and sends each to a
// sink: the command line's prints it, an editor's would underline its range, and a list's keeps it.
#ifndef COMMON_DIAGNOSTICS_DIAGNOSTIC_H
#define COMMON_DIAGNOSTICS_DIAGNOSTIC_H

#include "common/buffer.h"
#include "common/diagnostics/warnings.h"

// A place in a file. It owns nothing, and any part may be left zero.
typedef struct {
    const char *file;
    uint32_t line;         // from 1
    uint32_t column;       // from 1, in bytes of `line_text`
    const char *line_text; // UTF-8, up to a newline or a NUL
    uint32_t end_column;   // just past the last byte meant; 0 means the word at `column`
} Location;

static inline Location in_file(const char *file) {
    return (Location){.file = file};
}

typedef enum {
    SEVERITY_ERROR,
    SEVERITY_WARNING,
    SEVERITY_REMARK, // something done that the user should hear of, though nothing is wrong
    SEVERITY_NOTE,   // adds to the diagnostic before it
    SEVERITY_CURE,   // a note for an editor: putting its text in its range mends that diagnostic
} Severity;

// A stretch of one line of decoded text. Columns count bytes, from 1.
typedef struct {
    uint32_t line;  // from 1; 0 means the whole file
    uint32_t start; // 0 means the whole line
    uint32_t end;   // just past the last byte
} SourceRange;

typedef struct Diagnostic Diagnostic;
typedef LIST(Diagnostic) DiagnosticList;

// It owns all that it points to, so it outlives the source that it speaks of.
struct Diagnostic {
    Severity severity;
    Warning warning;   // its name, which stays when -Werror makes it an error; or NO_WARNING
    const char *check; // a constant: the name of the run-time check that found it; or NULL
    char *file;        // NULL if it is about no file
    SourceRange range;
    char *text;
    DiagnosticList notes;
    // For showing it without the file at hand:
    uint32_t shown_column; // where the range starts, in characters
    char *excerpt;         // the line, or a long one's part around the range; may be NULL
    uint32_t caret;        // where the range starts, as an offset in `excerpt`
};

// Where diagnostics go. A zeroed sink drops them. One is only lent to `take`.
typedef struct {
    void (*take)(void *target, const Diagnostic *diagnostic);
    void *target;
    bool takes_cures; // other sinks are sent none
} DiagnosticSink;

Diagnostic diagnostic_new(Severity severity, Warning warning, Location where, const char *text);
void diagnostic_free(Diagnostic *diagnostic);
void diagnostic_send(DiagnosticSink sink, const Diagnostic *diagnostic);

// A sink that keeps a copy of each diagnostic, with every note under the one that it adds to.
DiagnosticSink sink_into_list(DiagnosticList *list);
void diagnostics_send(DiagnosticSink sink, const DiagnosticList *list);
// Leaves the list empty.
void diagnostics_free(DiagnosticList *list);

#endif
