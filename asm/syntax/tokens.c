// Names, numbers and strings, from their text.
#include "asm/syntax/syntax.h"

#include "common/text/charset.h"
#include "common/text/number.h"
#include "common/text/text.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

enum { NUMBER_LENGTH_LIMIT = 100, ESCAPE_CODE = 0x1B, DELETE_CODE = 0x7F };

const uint8_t asm_character_kinds[UINT8_MAX + 1] = {
    [' '] = ASM_BLANK | ASM_ENDS_TOKEN,
    ['\t'] = ASM_BLANK | ASM_ENDS_TOKEN,
    ['\f'] = ASM_MAY_BEGIN_BLANK,
    [0xC2] = ASM_MAY_BEGIN_BLANK,
    ['/'] = ASM_MAY_BEGIN_BLANK | ASM_MAY_END_STATEMENT | ASM_ENDS_TOKEN,
    ['\n'] = ASM_MAY_END_STATEMENT | ASM_ENDS_TOKEN | ASM_ENDS_LINE,
    [';'] = ASM_MAY_END_STATEMENT | ASM_ENDS_TOKEN | ASM_ENDS_LINE,
    [':'] = ASM_MAY_END_STATEMENT | ASM_ENDS_TOKEN,
    ['\\'] = ASM_MAY_END_STATEMENT,
    [','] = ASM_ENDS_TOKEN,
    ['('] = ASM_ENDS_TOKEN,
    [')'] = ASM_ENDS_TOKEN,
    ['+'] = ASM_ENDS_TOKEN,
    ['-'] = ASM_ENDS_TOKEN,
    ['*'] = ASM_ENDS_TOKEN,
    ['&'] = ASM_ENDS_TOKEN,
    ['|'] = ASM_ENDS_TOKEN,
    ['<'] = ASM_ENDS_TOKEN,
    ['>'] = ASM_ENDS_TOKEN,
    ['='] = ASM_ENDS_TOKEN,
};

// The column just past the token that was read last, if that begins at `column`; else 0.
static uint32_t token_end(const AsmParser *parser, uint32_t column) {
    const char *end = parser->cursor;
    if (parser->token != parser->line + column - 1 || end <= parser->token) {
        return 0;
    }
    // The scanner gives up partway through a word or a character that it does not expect.
    while (asm_is_name_character(*end) &&
           (asm_is_name_character(end[-1]) || (uint8_t)end[-1] >= 0x80)) {
        end++;
    }
    return asm_column_of(parser, end);
}

PRINTF_LIKE(5, 0)
static void keep_first_message(const AsmParser *parser, AsmSyntaxMessage *message, uint32_t column,
                               Warning warning, const char *format, va_list arguments) {
    if (!message->column) {
        message->column = column;
        message->end_column = token_end(parser, column);
        message->warning = warning;
        vsnprintf(message->text, sizeof message->text, format, arguments);
    }
}

void asm_syntax_error(AsmParser *parser, uint32_t column, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    keep_first_message(parser, &parser->error, column, NO_WARNING, format, arguments);
    va_end(arguments);
}

void asm_syntax_warning(AsmParser *parser, uint32_t column, Warning warning, const char *format,
                        ...) {
    va_list arguments;
    va_start(arguments, format);
    keep_first_message(parser, &parser->warning, column, warning, format, arguments);
    va_end(arguments);
}

char *asm_skip_unusual_blanks(char *at) {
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

// Copies the text without the characters in `fillers`, which may still begin or end it.
static size_t copy_without(const char *text, const char *end, const char *fillers, char *copy) {
    size_t length = 0;
    for (const char *at = text; at < end; at++) {
        if (at == text || at + 1 == end || !strchr(fillers, *at)) {
            copy[length++] = *at;
        }
    }
    return length;
}

AsmName *asm_spelled_name(const AsmParser *parser, const char *text, size_t length) {
    char copy[ASM_NAME_LENGTH_LIMIT];
    const char *fillers = parser->spelling.dollar_is_filler ? "$" : "";
    AsmName *name =
        asm_names_intern(parser->names, copy, copy_without(text, text + length, fillers, copy));
    return parser->spelling.ignores_case ? name->case_leader : name;
}

AsmName *asm_token_name(AsmParser *parser) {
    const size_t length = (size_t)(parser->cursor - parser->token);
    if (length > ASM_NAME_LENGTH_LIMIT) {
        asm_syntax_error(parser, asm_column_of(parser, parser->token),
                         "this name is longer than the limit of %d characters",
                         ASM_NAME_LENGTH_LIMIT);
        return NULL;
    }
    if (parser->spelling.ignores_case || parser->spelling.dollar_is_filler) {
        return asm_spelled_name(parser, parser->token, length);
    }
    return asm_names_intern(parser->names, parser->token, length);
}

// The spellings that only a source has: X'1F', digits in groups, and bare digits in another radix.
static bool parse_unusual_number(const AsmParser *parser, int64_t *value) {
    char digits[NUMBER_LENGTH_LIMIT] = {0};
    if (parser->cursor - parser->token > NUMBER_LENGTH_LIMIT) {
        return false;
    }
    const size_t length = copy_without(parser->token, parser->cursor, "_$'", digits);
    if (asm_is_letter(digits[0])) {
        return parse_digits(digits + 1, length - 2, base_of_letter(digits[0]), value);
    }
    const uint8_t radix = parser->spelling.radix;
    if (radix && asm_is_digit(digits[0]) && asm_is_digit(digits[length - 1]) &&
        !(length > 2 && (digits[1] | ' ') == 'x')) {
        return parse_digits(digits, length, radix, value);
    }
    return (radix && parse_digits(digits, length, radix, value)) ||
           parse_number(digits, length, value);
}

static void reread_if_octal(AsmParser *parser, AsmNode *node, size_t length) {
    if (node->number <= 7 || strspn(parser->token, "01234567") != length) {
        return;
    }
    if (parser->spelling.leading_zero_is_octal) {
        parse_digits(parser->token, length, 8, &node->number);
    } else if (!parser->warned_of_octal && !parser->spelling.dollar_is_filler &&
               !parser->spelling.is_certain) {
        parser->warned_of_octal = true;
        asm_syntax_warning(parser, node->column, WARNING_LEADING_ZERO,
                           "this number and others like it are decimal; some assemblers take a "
                           "leading 0 for octal, as with --dialect gas");
    }
}

AsmNode *asm_token_number(AsmParser *parser) {
    AsmNode *node = asm_new_leaf(parser, ASM_NODE_NUMBER);
    const size_t length = (size_t)(parser->cursor - parser->token);
    if (parser->spelling.ampersand_b_is_binary && parser->token[0] == '&' && length > 2 &&
        (parser->token[1] | ' ') == 'b' &&
        parse_digits(parser->token + 2, length - 2, 2, &node->number)) {
        return node;
    }
    if (!parser->spelling.radix && parse_number(parser->token, length, &node->number)) {
        if (parser->token[0] == '0' && asm_is_digit(parser->cursor[-1])) {
            reread_if_octal(parser, node, length);
        }
        return node;
    }
    if (parse_unusual_number(parser, &node->number)) {
        return node;
    }
    asm_syntax_error(parser, node->column, "'%.*s' is not a number, or is too large",
                     length < ASM_EXCERPT_LIMIT ? (int)length : ASM_EXCERPT_LIMIT, parser->token);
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

// Finds the closing quote. Double quotes take escapes and single quotes do not, with three
// exceptions whose meaning is clear: "\" is a backslash, '\'' is a quote, and '\n' and its kin are
// one code.
static char *string_end(const AsmParser *parser, char *open, bool *has_escapes) {
    const AsmEscapes escapes =
        *open == '"' ? parser->spelling.double_quotes : parser->spelling.single_quotes;
    if (escapes != ASM_ESCAPES_USUAL) {
        *has_escapes = escapes == ASM_ESCAPES_ALWAYS;
        return closing_quote(open, *has_escapes);
    }
    const bool begins_with_backslash = open[1] == '\\';
    if (*open == '"') {
        *has_escapes = !(begins_with_backslash && open[2] == '"') || closing_quote(open, true);
        return closing_quote(open, *has_escapes);
    }
    char *end = closing_quote(open, false);
    // Read with no escapes, '\'','k' would be a string with a stray k after it.
    if (end && begins_with_backslash && open[2] == '\'' && open[3] == '\'' &&
        !strchr(", \t;:\n", end[1])) {
        end = NULL;
    }
    *has_escapes = begins_with_backslash &&
                   (end ? end == open + 3 && strchr("nrt0", open[2]) : open[2] == '\'');
    if (!end && open[1] == '\'' && open[2] == '\'') {
        return open + 2;
    }
    return *has_escapes ? closing_quote(open, true) : end;
}

char *asm_skip_string(const AsmParser *parser, const char *line, char *at) {
    if (*at != '"' && *at != '\'') {
        return NULL;
    }
    const bool is_escaped = at > line && at[-1] == '\\';
    if (is_escaped || (*at == '\'' && at - line >= 2 && strncasecmp(at - 2, "af", 2) == 0)) {
        return NULL;
    }
    bool has_escapes = false;
    char *end = string_end(parser, at, &has_escapes);
    return end ? end + 1 : NULL;
}

char *asm_step_over(const AsmParser *parser, char *at) {
    char *end = asm_skip_string(parser, parser->line, at);
    return end ? end : at + 1;
}

char *asm_step_to_line_end(const AsmParser *parser, char *at) {
    while (!asm_ends_line(at)) {
        at = asm_step_over(parser, at);
    }
    return at;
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

// Even in an octal code, 8 and 9 count as digits.
static bool read_long_escape(const char **at, const char *end, uint8_t *code) {
    const bool is_hex = (**at | ' ') == 'x';
    if (!is_hex && !asm_is_digit(**at)) {
        return false;
    }
    const char *stop = is_hex || end - *at < 3 ? end : *at + 3;
    int64_t digit = 0;
    *code = 0;
    for (*at += is_hex; *at < stop && parse_digits(*at, 1, is_hex ? 16 : 10, &digit); ++*at) {
        *code = (uint8_t)((*code << (is_hex ? 4 : 3)) + digit);
    }
    return true;
}

static bool read_letter_escape(const char **at, uint8_t *code) {
    const char letter = (char)(asm_is_letter(**at) ? **at | ' ' : **at);
    const char *rest = &letter;
    *code = letter == 'd' ? DELETE_CODE : 0;
    const bool is_escape = letter == 'd' || letter == '0' ||
                           (!asm_is_digit(letter) && read_escape(&rest, &letter + 1, code));
    *at += is_escape;
    return is_escape;
}

static bool read_character(AsmParser *parser, const char **at, const char *end, uint8_t *code) {
    uint32_t character = 0;
    const size_t size = utf8_decode(*at, (size_t)(end - *at), &character);
    *code = (uint8_t)character;
    if (size == 0 || (character >= 0x80 && !code_for_character(character, code))) {
        asm_syntax_error(parser, asm_column_of(parser, *at),
                         "the Sorcerer has no character '%.*s'; give a code, as in \"\\xC0\"",
                         (int)size, *at);
        return false;
    }
    *at += size;
    return true;
}

// Whether a single-quoted string ends in what other assemblers would take for an escape.
static bool ends_like_escape(const char *open, const char *end) {
    return *open == '\'' && end - open >= 3 && end[-2] == '\\' &&
           strchr(end - open == 3 ? "\\" : "nr0", end[-1]);
}

AsmNode *asm_token_string(AsmParser *parser) {
    AsmNode *node = asm_new_leaf(parser, ASM_NODE_STRING);
    bool has_escapes = false;
    char *end = string_end(parser, parser->token, &has_escapes);
    if (!end) {
        asm_syntax_error(parser, node->column, "this string is not closed");
        return NULL;
    }
    if (!parser->spelling.is_certain && ends_like_escape(parser->token, end)) {
        asm_syntax_warning(
            parser, asm_column_of(parser, end - 2), WARNING_ESCAPE,
            "these are two characters; an escape needs double quotes, or --dialect z88dk");
    }
    uint8_t *bytes = arena_take(parser->arena, (size_t)(end - parser->token));
    size_t length = 0;
    for (const char *at = parser->token + 1; at < end; length++) {
        if (has_escapes && *at == '\\') {
            at++;
            if (parser->spelling.has_long_escapes && read_long_escape(&at, end, &bytes[length])) {
                continue;
            }
            const char *letters = parser->spelling.escape_letters;
            if (parser->spelling.escapes_are_letters
                    ? read_letter_escape(&at, &bytes[length])
                    : (!letters || strchr(letters, *at) || asm_is_digit(*at)) &&
                          read_escape(&at, end, &bytes[length])) {
                continue;
            }
            if (parser->spelling.drops_stray_backslash) {
                length--;
            } else {
                bytes[length] = '\\';
                asm_syntax_warning(
                    parser, asm_column_of(parser, at - 1), WARNING_ESCAPE,
                    "this is no escape, so the backslash is kept; --dialect pasmo drops it");
            }
        } else if (*at == *parser->token) {
            if (has_escapes && parser->spelling.joins_strings) {
                asm_syntax_error(parser, asm_column_of(parser, at),
                                 "GNU as joins strings that touch; write them as one, or \\42 for "
                                 "a double quote");
                return NULL;
            }
            bytes[length] = (uint8_t)*at;
            at += 2;
        } else if (!read_character(parser, &at, end, &bytes[length])) {
            return NULL;
        }
    }
    node->arithmetic = parser->spelling.arithmetic;
    node->string.bytes = bytes;
    node->string.length = length;
    parser->cursor = end + 1;
    return node;
}
