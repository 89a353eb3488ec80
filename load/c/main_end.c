#include "load/c/main_end.h"

#include "load/c/module.h"

#include <ctype.h>
#include <string.h>

enum { CONDITION_LIMIT = 64 };

// A backslash at the end of a line joins the next one to it.
static const char *end_of(const char *at, char closer) {
    for (; *at && *at != closer && *at != '\n'; at++) {
        at += *at == '\\' && at[1];
    }
    return at;
}

// Skips blanks and comments.
static const char *token_at(const char *at) {
    for (;;) {
        if (isspace((uint8_t)*at)) {
            at++;
        } else if (at[0] == '/' && at[1] == '/') {
            at = end_of(at, '\n');
        } else if (at[0] == '/' && at[1] == '*') {
            const char *end = strstr(at + 2, "*/");
            at = end ? end + 2 : at + strlen(at);
        } else {
            return at;
        }
    }
}

// A directive is one token.
static const char *next_token(const char *at) {
    if (*at == '#' || *at == '"' || *at == '\'') {
        at = end_of(at + 1, *at == '#' ? '\n' : *at);
        return token_at(at + (*at != '\0'));
    }
    const size_t length = c_word_length(at);
    return token_at(at + (length ? length : *at != '\0'));
}

static bool is_word(const char *at, const char *word) {
    return c_word_length(at) == strlen(word) && strncmp(at, word, strlen(word)) == 0;
}

// The count of braces can be trusted only if each part of each #if has as many of both kinds.
static const char *closing_brace(const char *at) {
    int depths[CONDITION_LIMIT];
    size_t open = 0;
    for (int depth = 0; *at; at = next_token(at)) {
        const char *word = *at == '#' ? at + 1 + strspn(at + 1, " \t") : "";
        if (strncmp(word, "if", 2) == 0) {
            if (open == CONDITION_LIMIT) {
                return NULL;
            }
            depths[open++] = depth;
        } else if (strncmp(word, "el", 2) == 0 || is_word(word, "endif")) {
            if (!open || depths[open - 1] != depth) {
                return NULL;
            }
            open -= is_word(word, "endif");
        }
        depth += (*at == '{') - (*at == '}');
        if (depth == 0) {
            return open ? NULL : at;
        }
    }
    return NULL;
}

const char *c_find_main_end(const char *text) {
    bool is_after_int = false;
    for (const char *at = token_at(text); *at; at = next_token(at)) {
        if (is_after_int && is_word(at, "main") && *next_token(at) == '(') {
            while (*at && *at != '{' && *at != ';') {
                at = next_token(at);
            }
            if (*at == '{') {
                return closing_brace(at);
            }
        }
        is_after_int = is_word(at, "int");
    }
    return NULL;
}
