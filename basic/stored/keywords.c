#include "basic/stored/keywords.h"

#include "basic/ascii.h"

#define KEYWORD_TEXT(name, text) text,
static const char spellings[KEYWORD_COUNT][LONGEST_KEYWORD + 1] = {BASIC_KEYWORDS(KEYWORD_TEXT)};

const char *basic_keyword_text(uint8_t code) {
    return spellings[code - FIRST_KEYWORD];
}

static void begin_chain(BasicKeywordIndex *index, const char *text, uint8_t code) {
    index->first[basic_keyword_chain(text)] = code;
    index->seconds[text[0] - 'A'] |= UINT32_C(1) << text[1] % 32;
}

BasicKeywordIndex basic_keyword_index(void) {
    BasicKeywordIndex index = {0};
    for (uint8_t code = AFTER_KEYWORDS - 1; code >= FIRST_KEYWORD; code--) {
        const char *text = basic_keyword_text(code);
        if (basic_is_capital(*text)) {
            index.next[code - FIRST_KEYWORD] = index.first[basic_keyword_chain(text)];
            begin_chain(&index, text, code);
        } else {
            index.signs[(uint8_t)*text] = code;
        }
    }
    // GOTO alone may have blanks between its letters.
    begin_chain(&index, "G ", KEYWORD_GOTO);
    begin_chain(&index, "G\t", KEYWORD_GOTO);
    return index;
}

// Each of these gives the length of the text that spells the keyword, or 0. The first character is
// known to match.

static size_t spelled_length(const char *word, const char *text) {
    size_t length = 1;
    while (word[length] && basic_to_capital(text[length]) == (uint8_t)word[length]) {
        length++;
    }
    return word[length] ? 0 : length;
}

static size_t spaced_goto_length(const char *text) {
    const char *at = text + 1;
    for (const char *letter = "OTO"; *letter; letter++) {
        at = basic_skip_blanks(at);
        if (basic_to_capital(*at++) != (uint8_t)*letter) {
            return 0;
        }
    }
    return (size_t)(at - text);
}

uint8_t basic_keyword_at(const BasicKeywordIndex *index, const char *text, size_t *length) {
    if (!basic_is_letter(*text)) {
        *length = 1;
        return (uint8_t)*text < FIRST_KEYWORD ? index->signs[(uint8_t)*text] : 0;
    }
    uint8_t code = index->first[basic_keyword_chain(text)];
    for (; code; code = index->next[code - FIRST_KEYWORD]) {
        const size_t spelled = code == KEYWORD_GOTO
                                   ? spaced_goto_length(text)
                                   : spelled_length(basic_keyword_text(code), text);
        if (spelled) {
            *length = spelled;
            return code;
        }
    }
    return 0;
}
