#include "load/c/main_end.h"

#include "load/c/tokens.h"

#include <string.h>

enum { CONDITION_LIMIT = 64 };

// The count of braces can be trusted only if each part of each #if has as many of both kinds.
static const char *closing_brace(const char *at) {
    int depths[CONDITION_LIMIT];
    size_t open = 0;
    for (int depth = 0; *at; at = c_token_after(at)) {
        const char *word = *at == '#' ? at + 1 + strspn(at + 1, " \t") : "";
        if (strncmp(word, "if", 2) == 0) {
            if (open == CONDITION_LIMIT) {
                return NULL;
            }
            depths[open++] = depth;
        } else if (strncmp(word, "el", 2) == 0 || c_token_is(word, "endif")) {
            if (!open || depths[open - 1] != depth) {
                return NULL;
            }
            open -= c_token_is(word, "endif");
        }
        depth += (*at == '{') - (*at == '}');
        if (depth == 0) {
            return open ? NULL : at;
        }
    }
    return NULL;
}

const char *c_find_main_end(const char *text) {
    // Old programs give main no type, which means int.
    bool is_after_int = false, has_no_type = true;
    for (const char *at = c_token_at(text); *at; at = c_token_after(at)) {
        if ((is_after_int || has_no_type) && c_token_is(at, "main") && *c_token_after(at) == '(') {
            while (*at && *at != '{' && *at != ';') {
                at = c_token_after(at);
            }
            if (*at == '{') {
                return closing_brace(at);
            }
        }
        is_after_int = c_token_is(at, "int") || c_token_is(at, "signed");
        has_no_type = *at == ';' || *at == '}' || (*at == '#' && has_no_type);
    }
    return NULL;
}
