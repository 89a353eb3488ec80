// An expression's text as stored BASIC. All but the extensions is left to the tokenizer.
#include "basic/ascii.h"
#include "basic/check/analysis.h"
#include "basic/expression/expression.h"
#include "basic/source/tokenize.h"
#include "common/text/charset.h"
#include "common/text/number.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

// A name of one or two characters is always a variable, though registers have such names too.
enum { SHORTEST_HOST_NAME = 3 };

typedef struct {
    Context *context;
    const BasicExpression *expression;
    BasicHostNames names;
    BasicProgram *program;
    BasicOrigins *origins;
    uint32_t at; // in the expression's text
    BasicTextMode mode;
    uint32_t open_brackets;
    bool failed;
} Reader;

static const char *rest(const Reader *reader) {
    return reader->expression->text + reader->at;
}

// These return true if they have dealt with what comes next, by storing it or by refusing it.

static bool refuse(Reader *reader, size_t length, const char *cause) {
    emit_error(
        reader->context,
        basic_expression_location(reader->expression, reader->at, reader->at + (uint32_t)length),
        "%s", cause);
    reader->failed = true;
    return true;
}

// Notes that the next `length` bytes of text gave the bytes just stored.
static bool advance(Reader *reader, size_t length, BasicExtension extension, int64_t value) {
    const BasicOrigin origin = {reader->at, reader->at + (uint32_t)length, extension, value};
    while (reader->origins->count < reader->program->text.length) {
        LIST_APPEND(reader->origins, origin);
    }
    reader->at = origin.end;
    return true;
}

static bool store(Reader *reader, uint8_t code, size_t length, BasicExtension extension,
                  int64_t value) {
    buffer_append_byte(&reader->program->text, code);
    return advance(reader, length, extension, value);
}

static bool read_escape(Reader *reader) {
    uint8_t code = 0;
    return parse_escape(rest(reader), &code) &&
           store(reader, '?', ESCAPE_LENGTH, BASIC_EXTENSION_ESCAPE, code);
}

static bool read_label(Reader *reader) {
    const size_t length = 1 + basic_label_length(rest(reader) + 1);
    char *name = copy_substring(rest(reader), length);
    int64_t value = 0;
    const bool exists =
        reader->names.look_up && reader->names.look_up(reader->names.target, name, &value);
    free(name);
    return exists ? store(reader, BASIC_CODE_HOST_NUMBER, length, BASIC_EXTENSION_HOST_NAME, 0)
                  : refuse(reader, length, "the program has no such label");
}

static bool read_sign(Reader *reader) {
    static const struct {
        char text[3];
        uint8_t codes[3];
    } signs[] = {
        {"==", {KEYWORD_EQUAL}},
        {"!=", {KEYWORD_LESS, KEYWORD_GREATER}},
        {"&&", {KEYWORD_AND}},
        {"||", {KEYWORD_OR}},
        // The tokenizer would take two of these for a comment.
        {"/", {KEYWORD_DIVIDE}},
    };
    for (size_t i = 0; i < COUNT_OF(signs); i++) {
        if (strncmp(rest(reader), signs[i].text, strlen(signs[i].text)) == 0) {
            buffer_append_text(&reader->program->text, (const char *)signs[i].codes);
            return advance(reader, strlen(signs[i].text), BASIC_NO_EXTENSION, 0);
        }
    }
    BasicSymbolUse use;
    if (basic_parse_symbol_use(rest(reader), &use) && use.length) {
        return refuse(reader, (size_t)(use.end - rest(reader)),
                      "in the debugger, a symbol is written without braces");
    }
    const char sign = *rest(reader);
    if (sign == '@') {
        return read_label(reader);
    }
    reader->open_brackets += sign == '(';
    reader->open_brackets -= sign == ')' && reader->open_brackets;
    if (reader->open_brackets > BASIC_EXPRESSION_BRACKET_LIMIT) {
        return refuse(reader, 1, "an expression may nest 100 deep at most");
    }
    return sign == ':' && refuse(reader, 1, "expected an operator");
}

// True if the last byte stored, spaces aside, is part of a name or a number.
static bool follows_name_or_number(const Reader *reader) {
    const uint8_t *last = reader->program->text.bytes + reader->program->text.length - 1;
    while (*last == ' ') {
        last--;
    }
    return basic_is_capital(*last) || basic_is_digit(*last) || *last == '.';
}

static bool read_hex(Reader *reader) {
    const char *text = rest(reader);
    const size_t prefix = *text == '$' ? 1 : strncasecmp(text, "0x", 2) == 0 ? 2 : 0;
    const size_t digits = prefix ? strspn(text + prefix, "0123456789ABCDEFabcdef") : 0;
    int64_t value = 0;
    if (!digits || follows_name_or_number(reader)) {
        return false;
    }
    return parse_digits(text + prefix, digits, 16, &value)
               ? store(reader, BASIC_CODE_HOST_NUMBER, prefix + digits, BASIC_EXTENSION_HEX, value)
               : refuse(reader, prefix + digits, "the number is too large");
}

static bool is_host_name(const Reader *reader, const char *name) {
    int64_t value = 0;
    return strlen(name) >= SHORTEST_HOST_NAME && strcasecmp(name, "AND") != 0 &&
           strcasecmp(name, "NOT") != 0 && reader->names.look_up &&
           reader->names.look_up(reader->names.target, name, &value);
}

// A dot before a digit is no sign of a symbol, since X<.5ORX>.7 is good BASIC.
static bool is_spelled_as_symbol(const char *name) {
    const char *dot = strchr(name, '.');
    return strchr(name, '_') || (dot && basic_is_letter(dot[1]));
}

// True if the name holds a keyword, and is not itself an operator or the call of a function.
static bool hides_keyword(const Reader *reader, const char *name, size_t length) {
    const BasicKeywordIndex *keywords = &reader->program->keywords;
    size_t spelled = 0;
    const uint8_t first = basic_keyword_at(keywords, name, &spelled);
    const bool has_bracket = *basic_skip_blanks(name + length + (name[length] == '$')) == '(';
    const bool is_operator = first == KEYWORD_AND || first == KEYWORD_OR || first == KEYWORD_NOT;
    if ((first && spelled >= length && (is_operator || has_bracket)) ||
        (first == KEYWORD_FN && has_bracket)) {
        return false;
    }
    for (size_t i = 0; i < length; i++) {
        if (basic_keyword_at(keywords, name + i, &spelled)) {
            return true;
        }
    }
    return false;
}

static bool store_whole_name(Reader *reader, size_t length) {
    for (size_t i = 0; i < length; i++) {
        buffer_append_byte(&reader->program->text, basic_to_capital(rest(reader)[i]));
    }
    return advance(reader, length, BASIC_EXTENSION_WHOLE_NAME, 0);
}

static bool read_word(Reader *reader) {
    const char *text = rest(reader);
    const bool continues_word =
        reader->at && (basic_is_letter(text[-1]) || basic_is_digit(text[-1]));
    if (!basic_is_letter(*text) || continues_word) {
        return false;
    }
    const size_t length = basic_label_length(text);
    char *name = copy_substring(text, length);
    bool done = false;
    if (*basic_skip_blanks(text + length) == '(') {
        done = strcasecmp(name, "DPEEK") == 0 &&
               store(reader, KEYWORD_PEEK, length, BASIC_EXTENSION_DPEEK, 0);
    } else if (text[length] != '$' && is_host_name(reader, name)) {
        done = store(reader, BASIC_CODE_HOST_NUMBER, length, BASIC_EXTENSION_HOST_NAME, 0);
    } else if (is_spelled_as_symbol(name)) {
        done = refuse(reader, length, "no variable or symbol has this name");
    }
    free(name);
    return done || (reader->expression->reads_names_whole && hides_keyword(reader, text, length) &&
                    store_whole_name(reader, length));
}

static void read_plain_basic(Reader *reader) {
    DiagnosticList errors = {0};
    Context context = {.sink = sink_into_list(&errors)};
    const char *next = basic_tokenize_step(&context, reader->program, rest(reader), &reader->mode);
    const size_t length = (size_t)(next - rest(reader));
    if (errors.count) {
        refuse(reader, length, errors.items[0].text);
    }
    advance(reader, length, BASIC_NO_EXTENSION, 0);
    diagnostics_free(&errors);
}

static bool read_extension(Reader *reader) {
    if (reader->mode == BASIC_IN_STRING) {
        return read_escape(reader);
    }
    return reader->mode == BASIC_IN_CODE &&
           (read_sign(reader) || read_hex(reader) || read_word(reader));
}

bool basic_expression_read(Context *context, const BasicExpression *expression,
                           BasicHostNames names, BasicProgram *program, BasicOrigins *origins) {
    Reader reader = {context, expression, names, program, origins};
    program->keywords = basic_keyword_index();
    LIST_APPEND(&program->lines,
                (BasicLine){.place = {source_map_file(&program->map, ""), 1, NO_CALLER},
                            .source = expression->text,
                            .body = expression->text});
    store(&reader, BASIC_CODE_LONE_EXPRESSION, 0, BASIC_NO_EXTENSION, 0);
    while (*rest(&reader) && !reader.failed) {
        if (!read_extension(&reader)) {
            read_plain_basic(&reader);
        }
    }
    program->lines.items[0].end = (uint32_t)program->text.length;
    store(&reader, 0, 0, BASIC_NO_EXTENSION, 0);
    return !reader.failed;
}
