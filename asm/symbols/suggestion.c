#include "asm/symbols/symbols.h"

#include <stdbool.h>
#include <string.h>

static bool are_alike(char left, char right) {
    return (left | ' ') == (right | ' ');
}

// Whether at most `mistakes` wrong, missing, extra or swapped characters lie between the two.
static bool is_within(const char *typed, const char *word, const char *end, int mistakes) {
    while (*typed && word < end && are_alike(*typed, *word)) {
        typed++;
        word++;
    }
    if (!*typed || word == end) {
        return strlen(typed) + (size_t)(end - word) <= (size_t)mistakes;
    }
    if (mistakes-- == 0) {
        return false;
    }
    const bool swapped =
        typed[1] && word + 1 < end && are_alike(typed[0], word[1]) && are_alike(typed[1], word[0]);
    return is_within(typed + 1, word + 1, end, mistakes) ||
           is_within(typed + 1, word, end, mistakes) || is_within(typed, word + 1, end, mistakes) ||
           (swapped && is_within(typed + 2, word + 2, end, mistakes));
}

AsmSuggestion asm_suggestion_for(const char *typed) {
    const size_t length = strlen(typed);
    return (AsmSuggestion){typed, .mistakes = length < 3 ? 0 : length < 7 ? 2 : 3};
}

void asm_suggestion_consider(AsmSuggestion *suggestion, const char *word, size_t length) {
    for (int mistakes = 0; mistakes < suggestion->mistakes; mistakes++) {
        if (is_within(suggestion->typed, word, word + length, mistakes)) {
            *suggestion = (AsmSuggestion){suggestion->typed, word, length, mistakes};
        }
    }
}
