#include "basic/check/hidden_keywords.h"

#include "basic/ascii.h"
#include "basic/stored/keywords.h"

#include <string.h>

// No name is looked for beyond this many bytes.
enum { WORD_REACH = 32 };

typedef bool CodeTest(uint8_t code);

static bool is_spelled_with_letters(uint8_t code) {
    return basic_is_keyword(code) && basic_is_capital(basic_keyword_text(code)[0]);
}

static bool is_logic_word(uint8_t code) {
    return code == KEYWORD_AND || code == KEYWORD_OR || code == KEYWORD_NOT;
}

static bool is_in_word(uint8_t code, CodeTest *keywords) {
    return basic_is_capital(code) || basic_is_digit(code) || keywords(code);
}

static bool ends_word(uint8_t code) {
    return basic_is_keyword(code) && strpbrk(basic_keyword_text(code), "($");
}

static BasicSpan word_around(const uint8_t *text, uint32_t offset, CodeTest *keywords) {
    BasicSpan word = {offset, offset};
    while (word.start && offset - word.start < WORD_REACH &&
           is_in_word(text[word.start - 1], keywords) && !ends_word(text[word.start - 1])) {
        word.start--;
    }
    while (word.end - offset < WORD_REACH &&
           is_in_word(basic_to_capital(text[word.end]), keywords) && !ends_word(text[word.end++])) {
    }
    return word;
}

// Warns if the word is a keyword with something joined to it.
static bool warn_of_word(BasicAnalysis *analysis, BasicSpan word) {
    const uint8_t *text = analysis->program->text.bytes;
    bool has_letter = false;
    for (uint32_t at = word.start; at < word.end; at++) {
        has_letter |= basic_is_letter(text[at]);
    }
    const bool numbered_keyword =
        word.end - word.start == 2 && basic_is_digit(text[word.start + 1]);
    if (!(has_letter || numbered_keyword) || basic_is_digit(text[word.start])) {
        return false;
    }
    Buffer joined = {0};
    Buffer apart = {0};
    const char *hidden = NULL;
    for (uint32_t at = word.start; at < word.end; at++) {
        const char letter[] = {(char)basic_to_capital(text[at]), '\0'};
        const char *part = basic_is_keyword(text[at]) ? basic_keyword_text(text[at]) : letter;
        const bool breaks =
            at > word.start && (basic_is_keyword(text[at]) || basic_is_keyword(text[at - 1]));
        hidden = !hidden && basic_is_keyword(text[at]) ? part : hidden;
        buffer_append_text(&joined, part);
        buffer_printf(&apart, "%s%s", breaks ? " " : "", part);
    }
    if (hidden) {
        basic_add_finding(&analysis->findings, WARNING_HIDDEN_KEYWORD, word,
                          "the name %s holds the keyword %s, so BASIC reads it as %s",
                          buffer_text(&joined), hidden, buffer_text(&apart));
    }
    buffer_free(&joined);
    buffer_free(&apart);
    return hidden;
}

// In a remark or in DATA, the sign is not tokenized.
static bool is_assigned(const uint8_t *text, BasicSpan word) {
    const char *after = (const char *)text + word.end;
    const uint8_t next = (uint8_t)*basic_skip_blanks(after + (*after == '$'));
    return next == KEYWORD_EQUAL || next == '=';
}

void basic_find_keyword_behind_error(BasicAnalysis *analysis, uint32_t offset) {
    const uint8_t *text = analysis->program->text.bytes;
    uint32_t before = offset;
    while (before > analysis->statement_start && text[before - 1] == ' ') {
        before--;
    }
    if (is_spelled_with_letters(text[offset]) &&
        warn_of_word(analysis, word_around(text, offset, is_spelled_with_letters))) {
        return;
    }
    if (before > analysis->statement_start && is_spelled_with_letters(text[before - 1]) &&
        warn_of_word(analysis, word_around(text, before - 1, is_spelled_with_letters))) {
        return;
    }
    // FORM=1 and ONE=1 fail only at their end, and READY=1 at the sign.
    uint32_t start = offset;
    bool has_to = false;
    for (; start > analysis->statement_start && text[start - 1] != KEYWORD_THEN; start--) {
        has_to |= text[start - 1] == KEYWORD_TO;
    }
    start += (uint32_t)strspn((const char *)text + start, " ");
    const BasicSpan first = word_around(text, start, is_spelled_with_letters);
    if (is_assigned(text, first) && first.start == start && !has_to &&
        (text[offset] == KEYWORD_EQUAL || text[offset] == ':' || !text[offset])) {
        warn_of_word(analysis, first);
    }
}

void basic_find_keyword_leading_name(BasicAnalysis *analysis, uint32_t offset) {
    const uint8_t *text = analysis->program->text.bytes;
    if (!basic_is_letter(text[offset + 1])) {
        return;
    }
    BasicSpan word = word_around(text, offset, is_spelled_with_letters);
    word.start = offset;
    // LETX=1 and LETAB=1 are ordinary.
    const uint32_t shortest = text[offset] == KEYWORD_LET ? 4 : 2;
    if (word.end - word.start >= shortest && is_assigned(text, word)) {
        warn_of_word(analysis, word);
    }
}

bool basic_find_operator_in_name(BasicAnalysis *analysis, BasicSpan name) {
    const uint8_t *text = analysis->program->text.bytes;
    if (!is_logic_word(text[name.end]) && !(name.start && is_logic_word(text[name.start - 1]))) {
        return false;
    }
    const uint32_t joined = is_logic_word(text[name.end]) ? name.end : name.start;
    const BasicSpan word = word_around(text, joined, is_logic_word);
    // Had AND or OR begun a name, the statement would not have parsed.
    return text[word.start] != KEYWORD_AND && text[word.start] != KEYWORD_OR &&
           warn_of_word(analysis, word);
}
