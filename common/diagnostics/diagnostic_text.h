// Diagnostics as a person reads them: `file:line:column: error: text`, the source line and a caret.
// Control codes are shown as {$1B}, so nothing from a file reaches a terminal raw.
#ifndef COMMON_DIAGNOSTICS_DIAGNOSTIC_TEXT_H
#define COMMON_DIAGNOSTICS_DIAGNOSTIC_TEXT_H

#include "common/diagnostics/diagnostic.h"

#include <stdio.h>

// Appends whole lines, for the diagnostic and then for each of its notes.
void diagnostic_format(Buffer *out, const Diagnostic *diagnostic);
// Sinks that format each diagnostic. Standard output is flushed before a stream is written to, so
// that the two keep their order in one terminal or log.
DiagnosticSink sink_into_text(Buffer *out);
DiagnosticSink sink_into_stream(FILE *stream);

// Appends text from a file, with its control codes spelled out as in a diagnostic.
void append_harmless_text(Buffer *out, const char *text);
void append_harmless_part(Buffer *out, const char *text, size_t length);
// The same for a path in a file that another program reads. Only ASCII's control codes are spelled
// out, so that a name in any encoding still leads to its file.
void append_harmless_path(Buffer *out, const char *path);

#endif
