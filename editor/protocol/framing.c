#include "editor/protocol/framing.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

static const char length_name[] = "Content-Length:";
enum { NAME_LENGTH = sizeof length_name - 1, LENGTH_LINE_LIMIT = 64 };

void framing_feed(MessageFraming *framing, const void *bytes, size_t count) {
    Buffer *input = &framing->input;
    if (framing->start > 0) {
        memmove(input->bytes, input->bytes + framing->start, input->length - framing->start);
        buffer_truncate(input, input->length - framing->start);
        framing->start = 0;
    }
    buffer_append(input, bytes, count);
}

// If the text before the LF at `end` is a length header, returns its start. Otherwise NULL.
static const char *length_line_before(const char *text, const char *end) {
    const char *first = end - text > LENGTH_LINE_LIMIT ? end - LENGTH_LINE_LIMIT : text;
    const char *at = end;
    while (at > first && isspace((uint8_t)at[-1]) && at[-1] != '\n') {
        at--;
    }
    const char *digits_end = at;
    while (at > first && isdigit((uint8_t)at[-1])) {
        at--;
    }
    const bool has_digits = at < digits_end;
    while (at > first && isblank((uint8_t)at[-1])) {
        at--;
    }
    const bool named =
        at - first >= NAME_LENGTH && strncasecmp(at - NAME_LENGTH, length_name, NAME_LENGTH) == 0;
    return has_digits && named ? at - NAME_LENGTH : NULL;
}

// The first length header whose LF lies from `from` up to `end`, or NULL.
static const char *find_length_line(const char *text, const char *from, const char *end) {
    for (const char *at = from; (at = memchr(at, '\n', (size_t)(end - at))); at++) {
        const char *line = length_line_before(text, at);
        if (line) {
            return line;
        }
    }
    return NULL;
}

// Any length past the limit comes out as just past it.
static size_t length_in(const char *line) {
    size_t length = 0;
    const char *at = line + NAME_LENGTH;
    for (at += strspn(at, " \t"); isdigit((uint8_t)*at) && length <= MESSAGE_BODY_LIMIT; at++) {
        length = length * 10 + (size_t)(*at - '0');
    }
    return length;
}

static bool is_field(const char *line) {
    const char *at = line;
    while (isalnum((uint8_t)*at) || *at == '-' || *at == '_') {
        at++;
    }
    return at > line && *at == ':';
}

// Gives FRAMING_MESSAGE for a good header. After a fault, `*rest` is where to look for another.
static FramingResult read_header(const char *text, const char *end, const char **rest,
                                 size_t *length) {
    const char *last = end - text > MESSAGE_HEADER_LIMIT ? text + MESSAGE_HEADER_LIMIT : end;
    bool has_length = false;
    for (const char *line = text;;) {
        *rest = line;
        const char *line_end = memchr(line, '\n', (size_t)(last - line));
        if (!line_end) {
            return last < end ? FRAMING_BAD_HEADER : FRAMING_INCOMPLETE;
        }
        if (line + (*line == '\r') == line_end) {
            *rest = line_end + 1;
            return !has_length                    ? FRAMING_BAD_HEADER
                   : *length > MESSAGE_BODY_LIMIT ? FRAMING_TOO_LARGE
                                                  : FRAMING_MESSAGE;
        }
        const char *length_line = length_line_before(line, line_end);
        if (!is_field(line) || (length_line && (length_line != line || has_length))) {
            return FRAMING_BAD_HEADER;
        }
        if (length_line) {
            has_length = true;
            *length = length_in(line);
        }
        line = line_end + 1;
    }
}

// Passes over blank lines, and after a fault over all up to a header. False if nothing follows.
static bool find_start(MessageFraming *framing) {
    const char *input = buffer_text(&framing->input);
    const char *text = input + framing->start, *end = input + framing->input.length;
    if (framing->lost) {
        const char *line = find_length_line(text, text, end);
        framing->lost = !line;
        text = line ? line : end - text > LENGTH_LINE_LIMIT ? end - LENGTH_LINE_LIMIT : text;
    } else {
        text += strspn(text, " \t\r\n");
    }
    framing->start = (size_t)(text - input);
    return !framing->lost && text < end;
}

FramingResult framing_next(MessageFraming *framing, Buffer *body) {
    if (!find_start(framing)) {
        return FRAMING_INCOMPLETE;
    }
    const char *input = buffer_text(&framing->input), *end = input + framing->input.length;
    const char *rest = NULL;
    size_t length = 0;
    FramingResult result = read_header(input + framing->start, end, &rest, &length);
    if (result == FRAMING_INCOMPLETE) {
        return result;
    }
    if (result == FRAMING_MESSAGE) {
        // A header that begins inside the body may end just past it.
        const size_t present = (size_t)(end - rest), reach = length + LENGTH_LINE_LIMIT;
        const char *next = find_length_line(rest, rest + framing->searched,
                                            rest + (present < reach ? present : reach));
        if (next && next < rest + length) {
            result = FRAMING_CUT_SHORT;
            length = (size_t)(next - rest);
        } else if (present < length) {
            framing->searched = present;
            return FRAMING_INCOMPLETE;
        }
        buffer_truncate(body, 0);
        buffer_append(body, rest, length);
        rest += length;
    }
    framing->start = (size_t)(rest - input);
    framing->searched = 0;
    framing->lost = result != FRAMING_MESSAGE;
    return result;
}

// The last few bytes stay in the input, as they may begin a header, but are skimmed ahead.
bool framing_skim_body(MessageFraming *framing, Skimming *skimming, size_t *ahead) {
    const size_t from = framing->start + *ahead;
    const size_t end = find_start(framing) ? framing->start : framing->input.length;
    skimming_feed(skimming, buffer_text(&framing->input) + from, end > from ? end - from : 0);
    *ahead = end - framing->start;
    return framing->lost && (skimming->depth > 0 || skimming->length == 0);
}

void framing_free(MessageFraming *framing) {
    buffer_free(&framing->input);
    *framing = (MessageFraming){0};
}

void framing_wrap(Buffer *out, const void *body, size_t length) {
    buffer_printf(out, "%s %zu\r\n\r\n", length_name, length);
    buffer_append(out, body, length);
}
