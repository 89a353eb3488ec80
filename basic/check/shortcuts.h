// A way past the scanner for the commonest tokens. It gives no meaning of its own:
// tests/basic/shortcuts_test.c holds it to the long way. It is inline, as it runs for each token.
#ifndef BASIC_CHECK_SHORTCUTS_H
#define BASIC_CHECK_SHORTCUTS_H

#include "basic/ascii.h"
#include "basic/check/parser.tab.h"
#include "common/text/search.h"

enum { BASIC_NO_SHORTCUT = 0 };

// From FIRST_KEYWORD on: the grammar's token for a keyword that is one by itself; else 0.
extern const uint8_t basic_keyword_tokens[KEYWORD_COUNT];

static inline const uint8_t *basic_past_spaces(const uint8_t *at) {
    // The processor cannot foresee one space, so that takes no branch.
    at += *at == ' ';
    while (__builtin_expect(*at == ' ', false)) {
        at++;
    }
    return at;
}

static inline const uint8_t *basic_past_digits(const uint8_t *at) {
    while (basic_is_digit(*at) || *at == ' ') {
        at++;
    }
    return at;
}

static inline const uint8_t *basic_past_name(const uint8_t *at) {
    at = basic_past_spaces(at);
    while (basic_is_capital(*at) || basic_is_digit(*at)) {
        at = basic_past_spaces(at + 1);
    }
    return *at == '$' ? basic_past_spaces(at + 1) : at;
}

// `at` is just past the opening quote.
static inline const uint8_t *basic_past_string(const uint8_t *at) {
    while (*at != '"' && *at != '\n') {
        at++;
    }
    return *at == '"' ? basic_past_spaces(at + 1) : at;
}

static inline const uint8_t *basic_past_statement(const uint8_t *at) {
    while (*at != ':' && *at != '\n') {
        at = *at == '"' ? basic_past_string(at + 1) : at + 1;
    }
    return at;
}

static inline const uint8_t *basic_past_separators(const uint8_t *at) {
    while (*at == ' ' || *at == ':' || *at == '\n') {
        at++;
    }
    return at;
}

static inline bool basic_is_relation(uint8_t code) {
    return code >= KEYWORD_GREATER && code <= KEYWORD_LESS;
}

typedef struct {
    int kind; // BASIC_NO_SHORTCUT if it must be left to the scanner
    const uint8_t *end;
} BasicToken;

#define BASIC_INLINED __attribute__((always_inline)) static inline

BASIC_INLINED BasicToken basic_keyword_token_at(const uint8_t *at, bool *is_in_jump) {
    const int kind = basic_keyword_tokens[*at - FIRST_KEYWORD];
    const uint8_t *next = basic_past_spaces(at + 1);
    switch (*at) {
    case KEYWORD_REM:
        return (BasicToken){REMARK, (const uint8_t *)text_line_end((const char *)next)};
    case KEYWORD_DATA:
        return (BasicToken){DATA, basic_past_statement(next)};
    case KEYWORD_PRINT:
        return (BasicToken){*next == ';' || *next == ',' ? BASIC_NO_SHORTCUT : PRINT, next};
    case KEYWORD_THEN:
        *is_in_jump = basic_is_digit(*next);
        return basic_is_digit(*next) ? (BasicToken){THEN_LINE, basic_past_digits(next)}
                                     : (BasicToken){THEN, next};
    case KEYWORD_GOTO:
    case KEYWORD_GOSUB:
    case KEYWORD_RUN:
    case KEYWORD_RESTORE:
    case KEYWORD_LIST:
        *is_in_jump = true;
        return (BasicToken){kind, next};
    default:
        if (basic_is_relation(*next) && basic_is_relation(*at)) {
            const uint8_t *third = basic_past_spaces(next + 1);
            return (BasicToken){
                *next == *at || basic_is_relation(*third) ? BASIC_NO_SHORTCUT : RELATION, third};
        }
        return (BasicToken){kind, next};
    }
}

BASIC_INLINED BasicToken basic_token_at(const uint8_t *at, bool *is_in_jump) {
    // The commonest of the tokens that are always one byte.
    static const uint8_t signs[UINT8_MAX + 1] = {['('] = OPEN,
                                                 [')'] = CLOSE,
                                                 [','] = COMMA,
                                                 [';'] = SEMICOLON,
                                                 [KEYWORD_PLUS] = PLUS,
                                                 [KEYWORD_MINUS] = MINUS,
                                                 [KEYWORD_TIMES] = TIMES,
                                                 [KEYWORD_DIVIDE] = DIVIDE,
                                                 [KEYWORD_AND] = AND,
                                                 [KEYWORD_OR] = OR,
                                                 [KEYWORD_IF] = IF};
    if (signs[*at] && !*is_in_jump) {
        return (BasicToken){signs[*at], basic_past_spaces(at + 1)};
    }
    if (*at == ':' || *at == '\n') {
        *is_in_jump = false;
        return (BasicToken){SEPARATOR, basic_past_separators(at + 1)};
    }
    if (*is_in_jump) {
        return basic_is_digit(*at) ? (BasicToken){LINE, basic_past_digits(at + 1)}
               : *at == ','        ? (BasicToken){COMMA, basic_past_spaces(at + 1)}
                                   : (BasicToken){BASIC_NO_SHORTCUT};
    }
    if (basic_is_keyword(*at)) {
        return basic_keyword_token_at(at, is_in_jump);
    }
    if (basic_is_capital(*at)) {
        return (BasicToken){NAME, basic_past_name(at + 1)};
    }
    if (basic_is_digit(*at)) {
        const uint8_t *end = basic_past_digits(at + 1);
        return (BasicToken){*end == '.' || *end == 'E' ? BASIC_NO_SHORTCUT : NUMBER, end};
    }
    return *at == '"' ? (BasicToken){STRING, basic_past_string(at + 1)}
                      : (BasicToken){BASIC_NO_SHORTCUT};
}

#endif
