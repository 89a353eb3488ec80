// Tells BASIC from assembly by a vote among the first lines.
#include "basic/ascii.h"
#include "basic/compile.h"
#include "basic/source/labels.h"
#include "basic/source/lines.h"
#include "basic/stored/keywords.h"
#include "common/text/search.h"

#include <string.h>
#include <strings.h>

enum { LINES_EXAMINED = 200, STRONG_VOTE = 4, WEAK_VOTE = 1 };

static bool is_assembly_word(const char *text) {
    static const char *const words[] = {
        "add",  "call", "cp",   "db",  "dec",  "defb",  "defm",    "defs",   "defw", "di",
        "djnz", "ds",   "dw",   "ei",  "equ",  "ex",    "halt",    "inc",    "jmp",  "jp",
        "jr",   "ld",   "ldir", "lxi", "mov",  "mvi",   "nop",     "macro",  "org",  "pop",
        "push", "ret",  "rst",  "xor", "endm", "endif", "include", "incbin", "byte", "word"};
    text += *text == '.';
    const size_t length = basic_label_length(text);
    const char next = *basic_skip_blanks(text + length);
    if (next == '=' || (text[length] && strchr("$(:", text[length]))) {
        return false;
    }
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        if (strlen(words[i]) == length && strncasecmp(text, words[i], length) == 0) {
            return true;
        }
    }
    return false;
}

static bool line_has_keyword(const BasicKeywordIndex *keywords, const char *text, uint8_t wanted) {
    size_t length = 0;
    for (; !basic_ends_line(*text) && *text != ';'; text++) {
        if (basic_keyword_at(keywords, text, &length) == wanted) {
            return true;
        }
    }
    return false;
}

// Above zero for BASIC, below for assembly.
static int vote(const BasicKeywordIndex *keywords, const char *text) {
    while (*text == '@' && text[1 + basic_label_length(text + 1)] == ':') {
        text = basic_skip_blanks(text + basic_label_length(text + 1) + 2);
    }
    if (basic_is_digit(*text)) {
        text = basic_skip_blanks(text + strspn(text, "0123456789"));
        return *text == ':' || is_assembly_word(text) ? -WEAK_VOTE : STRONG_VOTE;
    }
    if (*text == ';' || is_assembly_word(text)) {
        return -STRONG_VOTE;
    }
    const char *after_word = text + basic_label_length(text);
    size_t length = 0;
    const uint8_t keyword = basic_keyword_at(keywords, text, &length);
    const bool whole_word = keyword && text + length == after_word && *after_word != ':';
    const char *second_word = basic_skip_blanks(after_word + (*after_word == ':'));
    if (whole_word ? strncasecmp(second_word, "equ ", 4) == 0 : is_assembly_word(second_word)) {
        return -STRONG_VOTE;
    }
    if (keyword == KEYWORD_IF) {
        return line_has_keyword(keywords, text, KEYWORD_THEN) ? STRONG_VOTE : 0;
    }
    if (*text == '?' || (whole_word && keyword <= KEYWORD_NEW)) {
        const bool shared = keyword == KEYWORD_END || keyword == KEYWORD_OUT;
        return shared ? 0 : STRONG_VOTE;
    }
    const char next = *basic_skip_blanks(after_word);
    const bool assigns = after_word > text && (next == '=' || next == '$');
    return assigns || *text == '#' || *text == '\'' ? WEAK_VOTE : 0;
}

bool basic_is_source(const Buffer *text) {
    const BasicKeywordIndex keywords = basic_keyword_index();
    int score = 0;
    bool has_instruction = false;
    bool has_statement = false;
    const char *at = buffer_text(text);
    for (int examined = 0; *at && examined < LINES_EXAMINED; at += *at == '\n') {
        at = basic_skip_blanks(at);
        if (!basic_at_comment_or_end(at)) {
            const int weight = vote(&keywords, at);
            score += weight;
            has_instruction |= weight == -STRONG_VOTE;
            has_statement |= weight == STRONG_VOTE;
            examined++;
        }
        at = text_line_end(at);
    }
    // Assignments are the same in both, so any number of them yields to one instruction.
    return score > 0 && (has_statement || !has_instruction);
}
