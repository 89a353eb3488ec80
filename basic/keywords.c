#include "basic/keywords.h"

#include "basic/ascii.h"

#define KEYWORD_TEXT(name, text) text,
static const char spellings[KEYWORD_COUNT][LONGEST_KEYWORD + 1] = {BASIC_KEYWORDS(KEYWORD_TEXT)};

const char *keyword_text(uint8_t code) {
    return spellings[code - FIRST_KEYWORD];
}

KeywordIndex keyword_index(void) {
    KeywordIndex index = {0};
    for (uint8_t code = AFTER_KEYWORDS - 1; code >= FIRST_KEYWORD; code--) {
        const uint8_t initial = (uint8_t)keyword_text(code)[0];
        index.next[code - FIRST_KEYWORD] = index.first[initial];
        index.first[initial] = code;
    }
    return index;
}

// The first character is known to match.
static size_t spelled_length(uint8_t code, const char *text) {
    const char *at = text + 1;
    for (const char *letter = keyword_text(code) + 1; *letter; letter++, at++) {
        if (code == KEYWORD_GOTO) {
            at = skip_blanks(at);
        }
        if (to_capital(*at) != *letter) {
            return 0;
        }
    }
    return (size_t)(at - text);
}

uint8_t keyword_at(const KeywordIndex *index, const char *text, size_t *length) {
    const uint8_t initial = to_capital(*text);
    uint8_t code = initial < FIRST_KEYWORD ? index->first[initial] : 0;
    for (; code; code = index->next[code - FIRST_KEYWORD]) {
        const size_t spelled = spelled_length(code, text);
        if (spelled) {
            *length = spelled;
            return code;
        }
    }
    return 0;
}
