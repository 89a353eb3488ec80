#include "load/c/tokens.h"

#include "load/c/module.h"

#include <ctype.h>
#include <string.h>

// A backslash at the end of a line joins the next one to it.
static const char *end_of(const char *at, char closer) {
    for (; *at && *at != closer && *at != '\n'; at++) {
        at += *at == '\\' && at[1];
    }
    return at;
}

const char *c_token_at(const char *at) {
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

const char *c_token_after(const char *at) {
    if (*at == '#' || *at == '"' || *at == '\'') {
        at = end_of(at + 1, *at == '#' ? '\n' : *at);
        return c_token_at(at + (*at != '\0'));
    }
    const size_t length = c_word_length(at);
    return c_token_at(at + (length ? length : *at != '\0'));
}

bool c_token_is(const char *at, const char *word) {
    return c_word_length(at) == strlen(word) && strncmp(at, word, strlen(word)) == 0;
}
