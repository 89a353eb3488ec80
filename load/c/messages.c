// The forms are "x.c:4: error 20: TEXT", "x.c:6: syntax error: TEXT ; column 19", the
// preprocessor's "x.c:1:16: fatal error: TEXT", and "at 1: error 9: TEXT" for no place.
#include "load/c/messages.h"

#include "common/text/search.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *name;
    size_t name_length;
    uint32_t line, column;
    Severity severity;
    long number; // SDCC's own for it, or 0
    const char *text;
} Message;

// These are about the optimiser or about good C, and give the user nothing to mend.
enum { UNUSED_ARGUMENT = 85, FLOW_WAS_SIMPLIFIED = 110, EMPTY_FILE = 190 };
enum { UNREACHABLE = 126 };

static bool take_number(const char **at, uint32_t *number) {
    char *end = NULL;
    const unsigned long value = isdigit((uint8_t) * *at) ? strtoul(*at, &end, 10) : 0;
    if (!end || *end != ':') {
        return false;
    }
    *number = (uint32_t)value;
    *at = end + 1;
    return true;
}

static bool parse_kind(const char *at, Message *message) {
    static const struct {
        const char *word;
        Severity severity;
    } kinds[] = {{" error", SEVERITY_ERROR},        {" fatal error", SEVERITY_ERROR},
                 {" syntax error", SEVERITY_ERROR}, {" warning", SEVERITY_WARNING},
                 {" note", SEVERITY_NOTE},          {" info", SEVERITY_WARNING}};
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        if (strncmp(at, kinds[i].word, strlen(kinds[i].word)) == 0) {
            char *end = NULL;
            message->severity = kinds[i].severity;
            message->number = strtol(at + strlen(kinds[i].word), &end, 10);
            message->text = at[1] == 's' ? at + 1 : end + strspn(end, ": ");
            return true;
        }
    }
    return false;
}

static bool parse(const char *line, Message *message) {
    *message = (Message){line, strcspn(line, ":")};
    const char *at = line + message->name_length;
    if (*at++ != ':') {
        return false;
    }
    if (take_number(&at, &message->line)) {
        take_number(&at, &message->column);
    }
    return parse_kind(at, message);
}

// SDCC gives no column that holds once macros and comments are gone, but it often ends by quoting a
// word.
static uint32_t column_of_quoted(const char *text, const char *line) {
    const char *quote = strchr(text, '\'');
    for (const char *end; quote && (end = strchr(quote + 1, '\'')) && strchr(end + 1, '\'');) {
        quote = strchr(end + 1, '\'');
    }
    const size_t length = quote ? strcspn(quote + 1, "'") : 0;
    const size_t line_length = strcspn(line, "\n");
    uint32_t column = 0;
    for (const char *at = line;
         length && (at = bytes_find(at, line_length - (size_t)(at - line), quote + 1, length));
         at++) {
        const bool is_word = isalnum((uint8_t)*at) || *at == '_';
        if (is_word && ((at > line && (isalnum((uint8_t)at[-1]) || at[-1] == '_')) ||
                        isalnum((uint8_t)at[length]) || at[length] == '_')) {
            continue;
        }
        if (column) {
            return 0;
        }
        column = (uint32_t)(at - line) + 1;
    }
    return column;
}

static char *plain_text(const Message *message) {
    static const char syntax[] = "syntax error: token -> ";
    const char *text = message->text;
    const char *end = strstr(text, " ; column ");
    end = end ? end : text + strlen(text);
    while (end > text && isspace((uint8_t)end[-1])) {
        end--;
    }
    if (strncmp(text, syntax, strlen(syntax)) != 0 || end < text + strlen(syntax)) {
        return copy_substring(text, (size_t)(end - text));
    }
    text += strlen(syntax);
    // That word may be the one that main's copy was given.
    return strncmp(text, "'' ", 3) == 0 ? copy_string("syntax error: the file ends too soon")
           : strncmp(text, "'return'", strlen("'return'")) == 0
               ? copy_string("syntax error: the statement before this is not finished")
               : format_string("syntax error at %.*s", (int)(end - text), text);
}

static void report_message(const CSources *sources, uint32_t compiled, const Message *message) {
    const uint32_t file = c_sources_find(sources, message->name, message->name_length);
    if (message->number == UNREACHABLE && file != C_NO_FILE &&
        sources->files.items[file].main_end_line == message->line) {
        return;
    }
    char *text = plain_text(message);
    char *name = copy_substring(message->name, message->name_length);
    Location where = in_file(sources->files.items[compiled].path);
    if (file != C_NO_FILE && message->line) {
        const CPlace place = {file, message->line};
        const char *line = c_sources_location(sources, place, 0).line_text;
        where = c_sources_location(
            sources, place, message->column ? message->column : column_of_quoted(text, line));
    } else if (*name == '/') {
        where = (Location){name, message->line};
    }
    const bool is_warning = message->severity == SEVERITY_WARNING;
    report_text(sources->workspace->context, message->severity,
                is_warning ? WARNING_COMPILER : NO_WARNING, where, text);
    free(name);
    free(text);
}

bool c_report_messages(const CSources *sources, uint32_t file, const char *said, Buffer *rest) {
    const Context *context = sources->workspace->context;
    const uint32_t earlier_errors = context->error_count;
    for (const char *at = said; *at && !too_many_errors(context); at += *at == '\n') {
        char *line = copy_substring(at, strcspn(at, "\n"));
        at = text_line_end(at);
        Message message;
        if (!parse(line, &message)) {
            buffer_printf(rest, "%s\n", line);
        } else if (message.number != UNUSED_ARGUMENT && message.number != FLOW_WAS_SIMPLIFIED &&
                   message.number != EMPTY_FILE) {
            report_message(sources, file, &message);
        }
        free(line);
    }
    return context->error_count == earlier_errors;
}

char *c_missing_header(const CSources *sources, const char *said, uint32_t *includer) {
    char *name = NULL;
    for (const char *at = said; *at && !name; at += *at == '\n') {
        char *line = copy_substring(at, strcspn(at, "\n"));
        at = text_line_end(at);
        Message message;
        if (strstr(line, " fatal error: ") && parse(line, &message)) {
            // The cause follows the last colon, in the user's language.
            const char *end = strrchr(message.text, ':');
            *includer = c_sources_find(sources, message.name, message.name_length);
            name = end && *includer != C_NO_FILE
                       ? copy_substring(message.text, (size_t)(end - message.text))
                       : NULL;
        }
        free(line);
    }
    return name;
}
