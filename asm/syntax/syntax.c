// Names, numbers and strings, from their text.
#include "asm/syntax/syntax.h"

#include "common/charset.h"
#include "common/number.h"
#include "common/text.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

enum { NUMBER_LENGTH_LIMIT = 100, ESCAPE_CODE = 0x1B };

PRINTF_LIKE(4, 0)
static void complain(Complaint *complaint, uint32_t column, Warning warning, const char *format,
                     va_list arguments) {
    if (!complaint->column) {
        complaint->column = column;
        complaint->warning = warning;
        vsnprintf(complaint->text, sizeof complaint->text, format, arguments);
    }
}

void syntax_error(Parser *parser, uint32_t column, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    complain(&parser->error, column, NO_WARNING, format, arguments);
    va_end(arguments);
}

void syntax_warning(Parser *parser, uint32_t column, Warning warning, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    complain(&parser->warning, column, warning, format, arguments);
    va_end(arguments);
}

char *skip_rare_blanks(char *at) {
    for (;;) {
        if (*at == ' ' || *at == '\t' || *at == '\f') {
            at++;
        } else if (at[0] == '\xC2' && at[1] == '\xA0') {
            at += 2;
        } else if (at[0] == '/' && at[1] == '*') {
            char *end = at + 2;
            while (*end != '\n' && !(end[0] == '*' && end[1] == '/')) {
                end++;
            }
            if (*end == '\n') {
                return at;
            }
            at = end + 2;
        } else {
            return at;
        }
    }
}

// Copies the token without the characters in `fillers`, which may still begin or end it.
static size_t copy_without(const Parser *parser, const char *fillers, char *copy) {
    size_t length = 0;
    for (const char *at = parser->token; at < parser->cursor; at++) {
        if (at == parser->token || at + 1 == parser->cursor || !strchr(fillers, *at)) {
            copy[length++] = *at;
        }
    }
    return length;
}

Name *token_name(Parser *parser) {
    const size_t length = (size_t)(parser->cursor - parser->token);
    if (length > NAME_LENGTH_LIMIT) {
        syntax_error(parser, column_of(parser, parser->token),
                     "this name is longer than the limit of %d characters", NAME_LENGTH_LIMIT);
        return NULL;
    }
    if (parser->spelling.dollar_is_filler) {
        char copy[NAME_LENGTH_LIMIT];
        return names_intern(parser->names, copy, copy_without(parser, "$", copy));
    }
    return names_intern(parser->names, parser->token, length);
}

// The spellings that only a source has: X'1F', digits in groups, and bare digits in another radix.
static bool parse_rare_number(const Parser *parser, int64_t *value) {
    char digits[NUMBER_LENGTH_LIMIT] = {0};
    if (parser->cursor - parser->token > NUMBER_LENGTH_LIMIT) {
        return false;
    }
    const size_t length = copy_without(parser, "_$'", digits);
    if (is_letter(digits[0])) {
        return parse_digits(digits + 1, length - 2, base_of_letter(digits[0]), value);
    }
    const uint8_t radix = parser->spelling.radix;
    if (radix && is_digit(digits[0]) && is_digit(digits[length - 1]) &&
        !(length > 2 && (digits[1] | ' ') == 'x')) {
        return parse_digits(digits, length, radix, value);
    }
    return (radix && parse_digits(digits, length, radix, value)) ||
           parse_number(digits, length, value);
}

static void warn_if_octal_elsewhere(Parser *parser, const Node *node, size_t length) {
    if (node->number > 7 && !parser->warned_of_octal && !parser->spelling.dollar_is_filler &&
        strspn(parser->token, "01234567") == length) {
        parser->warned_of_octal = true;
        syntax_warning(parser, node->column, WARNING_LEADING_ZERO,
                       "this number and others like it are decimal; some assemblers take a "
                       "leading 0 for octal");
    }
}

Node *token_number(Parser *parser) {
    Node *node = new_leaf(parser, NODE_NUMBER);
    const size_t length = (size_t)(parser->cursor - parser->token);
    if (!parser->spelling.radix && parse_number(parser->token, length, &node->number)) {
        if (parser->token[0] == '0' && is_digit(parser->cursor[-1])) {
            warn_if_octal_elsewhere(parser, node, length);
        }
        return node;
    }
    if (parse_rare_number(parser, &node->number)) {
        return node;
    }
    syntax_error(parser, node->column, "'%.*s' is not a number, or is too large",
                 length < EXCERPT_LIMIT ? (int)length : EXCERPT_LIMIT, parser->token);
    return NULL;
}

static char *closing_quote(char *open, bool with_escapes) {
    for (char *at = open + 1; *at != '\n'; at++) {
        if (with_escapes && *at == '\\' && at[1] != '\n') {
            at++;
        } else if (*at == *open && *++at != *open) {
            return at - 1;
        }
    }
    return NULL;
}

// Escapes belong to double quotes, but "\", '\'' and '\n' are each plain enough.
static char *string_end(char *open, bool *has_escapes) {
    const bool begins_with_backslash = open[1] == '\\';
    if (*open == '"') {
        *has_escapes = !(begins_with_backslash && open[2] == '"') || closing_quote(open, true);
        return closing_quote(open, *has_escapes);
    }
    char *end = closing_quote(open, false);
    *has_escapes = begins_with_backslash &&
                   (end ? end == open + 3 && strchr("nrt0", open[2]) : open[2] == '\'');
    if (!end && open[1] == '\'' && open[2] == '\'') {
        return open + 2;
    }
    return *has_escapes ? closing_quote(open, true) : end;
}

char *skip_string(const char *line, char *at) {
    if (*at != '"' && *at != '\'') {
        return NULL;
    }
    const bool is_escaped = at > line && at[-1] == '\\';
    if (is_escaped || (*at == '\'' && at - line >= 2 && strncasecmp(at - 2, "af", 2) == 0)) {
        return NULL;
    }
    bool has_escapes = false;
    char *end = string_end(at, &has_escapes);
    return end ? end + 1 : NULL;
}

// `*at` is just past a backslash. False, with nothing read, if no escape follows.
static bool read_escape(const char **at, const char *end, uint8_t *code) {
    static const char letters[] = "abefnrtv\\'\"?";
    static const uint8_t codes[] = {7, 8, ESCAPE_CODE, 12, 10, 13, 9, 11, '\\', '\'', '"', '?'};
    const char *letter = strchr(letters, **at);
    if (letter) {
        *code = codes[letter - letters];
        ++*at;
        return true;
    }
    const bool is_hex = (**at | ' ') == 'x';
    const char *digits = *at + is_hex;
    for (size_t length = is_hex ? 2 : 3; length > 0; length--) {
        int64_t value = 0;
        if (digits + length <= end && parse_digits(digits, length, is_hex ? 16 : 8, &value)) {
            *code = (uint8_t)value;
            *at = value <= UINT8_MAX ? digits + length : *at;
            return value <= UINT8_MAX;
        }
    }
    return false;
}

static bool read_character(Parser *parser, const char **at, const char *end, uint8_t *code) {
    uint32_t character = 0;
    const size_t size = utf8_decode(*at, (size_t)(end - *at), &character);
    *code = (uint8_t)character;
    if (size == 0 || (character >= 0x80 && !code_for_character(character, code))) {
        syntax_error(parser, column_of(parser, *at),
                     "the Sorcerer has no character '%.*s'; give a code, as in \"\\xC0\"",
                     (int)size, *at);
        return false;
    }
    *at += size;
    return true;
}

// Some assemblers read escapes in single quotes too.
static bool ends_like_escape(const char *open, const char *end) {
    return *open == '\'' && end - open >= 3 && end[-2] == '\\' &&
           strchr(end - open == 3 ? "\\" : "nr0", end[-1]);
}

Node *token_string(Parser *parser) {
    Node *node = new_leaf(parser, NODE_STRING);
    bool has_escapes = false;
    char *end = string_end(parser->token, &has_escapes);
    if (!end) {
        syntax_error(parser, node->column, "this string is not closed");
        return NULL;
    }
    if (ends_like_escape(parser->token, end)) {
        syntax_warning(parser, column_of(parser, end - 2), WARNING_ESCAPE,
                       "these are two characters; an escape needs double quotes");
    }
    uint8_t *bytes = arena_take(parser->arena, (size_t)(end - parser->token));
    size_t length = 0;
    for (const char *at = parser->token + 1; at < end; length++) {
        if (has_escapes && *at == '\\') {
            at++;
            if (!read_escape(&at, end, &bytes[length])) {
                bytes[length] = '\\';
                syntax_warning(parser, column_of(parser, at - 1), WARNING_ESCAPE,
                               "this is no escape, so the backslash is kept");
            }
        } else if (*at == *parser->token) {
            bytes[length] = (uint8_t)*at;
            at += 2;
        } else if (!read_character(parser, &at, end, &bytes[length])) {
            return NULL;
        }
    }
    node->string.bytes = bytes;
    node->string.length = length;
    parser->cursor = end + 1;
    return node;
}
