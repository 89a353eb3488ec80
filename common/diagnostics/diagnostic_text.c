#include "common/diagnostics/diagnostic_text.h"

#include "common/text/charset.h"
#include "common/text/text.h"

#include <string.h>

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

void append_harmless_part(Buffer *out, const char *text, size_t length) {
    append_harmless(out, text, length, false);
}

void append_harmless_path(Buffer *out, const char *path) {
    for (; *path; path++) {
        if ((uint8_t)*path < ' ' && *path != '\t') {
            append_escape(out, (uint8_t)*path);
        } else {
            buffer_append_byte(out, (uint8_t)*path);
        }
    }
}

static void append_excerpt(Buffer *out, const Diagnostic *diagnostic) {
    buffer_append_text(out, "    ");
    append_harmless_text(out, diagnostic->excerpt);
    buffer_append_byte(out, '\n');
    if (diagnostic->range.start) {
        buffer_append_text(out, "    ");
        append_harmless(out, diagnostic->excerpt, diagnostic->caret, true);
        buffer_append_text(out, "^\n");
    }
}

void diagnostic_format(Buffer *out, const Diagnostic *diagnostic) {
    static const char *const severities[] = {[SEVERITY_ERROR] = "error",
                                             [SEVERITY_WARNING] = "warning",
                                             [SEVERITY_REMARK] = "note",
                                             [SEVERITY_NOTE] = "note"};
    const char *file = diagnostic->file;
    append_harmless_text(out, !file ? "sorc" : *file ? file : "\"\"");
    if (diagnostic->range.line) {
        buffer_printf(out, ":%u", diagnostic->range.line);
        if (diagnostic->range.start) {
            buffer_printf(out, ":%u", diagnostic->shown_column);
        }
    }
    buffer_printf(out, ": %s: ", severities[diagnostic->severity]);
    append_harmless_text(out, diagnostic->text);
    if (diagnostic->warning != NO_WARNING) {
        buffer_printf(out, " [-W%s]", warning_name(diagnostic->warning));
    } else if (diagnostic->check) {
        buffer_printf(out, " [%s]", diagnostic->check);
    }
    buffer_append_byte(out, '\n');
    if (diagnostic->excerpt) {
        append_excerpt(out, diagnostic);
    }
    diagnostics_send(sink_into_text(out), &diagnostic->notes);
}

static void append_to_text(void *out, const Diagnostic *diagnostic) {
    diagnostic_format(out, diagnostic);
}

DiagnosticSink sink_into_text(Buffer *out) {
    return (DiagnosticSink){append_to_text, out};
}

static void write_to_stream(void *stream, const Diagnostic *diagnostic) {
    Buffer text = {0};
    diagnostic_format(&text, diagnostic);
    fflush(stdout);
    fputs(buffer_text(&text), stream);
    buffer_free(&text);
}

DiagnosticSink sink_into_stream(FILE *stream) {
    return (DiagnosticSink){write_to_stream, stream};
}
