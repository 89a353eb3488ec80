// Walking through the text of C, as it stands before the preprocessor. A string is one token, and
// so is a directive. At the end of the text the token is empty.
#ifndef LOAD_C_TOKENS_H
#define LOAD_C_TOKENS_H

#include <stdbool.h>

// Skips blanks and comments.
const char *c_token_at(const char *at);
const char *c_token_after(const char *at);
bool c_token_is(const char *at, const char *word);

#endif
