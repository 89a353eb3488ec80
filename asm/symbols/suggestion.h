// Finds the likeliest of the words that it is shown for one that was mistyped.
#ifndef ASM_SYMBOLS_SUGGESTION_H
#define ASM_SYMBOLS_SUGGESTION_H

#include <stddef.h>

typedef struct {
    const char *typed;
    const char *best; // NULL if none is near
    size_t best_length;
    int mistakes;
} Suggestion;

Suggestion suggestion_for(const char *typed);
void suggestion_consider(Suggestion *suggestion, const char *word, size_t length);

#endif
