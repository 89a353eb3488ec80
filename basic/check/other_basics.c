#include "basic/check/other_basics.h"

#include "basic/ascii.h"
#include "basic/check/foreign_words.h"
#include "basic/stored/stored.h"
#include "common/text/number.h"

#include <stdlib.h>
#include <string.h>

// No more of a statement, or of a program, is searched.
enum { STATEMENT_REACH = 512, STATEMENT_LIMIT = 2000 };

// A statement as LIST shows it, with nothing between the quotes of its strings. THEN ends one.
typedef struct {
    char text[STATEMENT_REACH + LONGEST_KEYWORD + 1];
    uint32_t offsets[STATEMENT_REACH + LONGEST_KEYWORD + 1]; // of each character's stored byte
    size_t length;
    BasicSpan span;
    size_t first_finding, end_finding;
} Statement;

typedef struct {
    BasicAnalysis *analysis;
    size_t finding_count; // of the sorted findings that were there at first
    size_t next_finding;
    uint32_t statement_count;
    Statement statement;
} Search;

static void read_statement(Statement *statement, BasicWalk *walk) {
    basic_walk_peek(walk);
    statement->length = 0;
    statement->span.start = walk->at;
    bool has_ended = false;
    for (BasicByte byte; !has_ended && basic_walk_byte(walk, &byte);) {
        has_ended =
            byte.keyword == KEYWORD_THEN || (byte.code == ':' && walk->mode == BASIC_IN_CODE);
        const char character[] = {(char)byte.code, '\0'};
        const char *text = byte.keyword ? basic_keyword_text(byte.keyword) : character;
        if (byte.mode == BASIC_IN_CODE && statement->length < STATEMENT_REACH) {
            for (; *text; text++) {
                statement->offsets[statement->length] = byte.at;
                statement->text[statement->length++] = *text;
            }
        }
    }
    statement->text[statement->length] = '\0';
    statement->offsets[statement->length] = walk->at;
    // A fault may be found at the 00 that ends the line.
    statement->span.end = walk->at + !has_ended;
}

// The length of the text that spells the word, or 0.
static size_t spelled_length(const char *text, const char *word) {
    const char *at = text;
    for (; *word && *word != '|'; word++) {
        if (*word == ' ') {
            at = basic_skip_blanks(at);
        } else if (*at++ != *word) {
            return 0;
        }
    }
    return (size_t)(at - text);
}

static bool is_error(const HeldMessage *finding) {
    return finding->warning == WARNING_SYNTAX || finding->warning == WARNING_TYPE_MISMATCH;
}

// The statement's first error that ends past `offset`, or NULL.
static HeldMessage *error_from(const Search *search, uint32_t offset) {
    for (size_t i = search->statement.first_finding; i < search->statement.end_finding; i++) {
        HeldMessage *finding = &search->analysis->findings.items[i];
        if (is_error(finding) && basic_finding_span(finding).end > offset) {
            return finding;
        }
    }
    return NULL;
}

// True if the program has a variable of its own that is spelled as `word` is.
static bool is_own_name(const BasicAnalysis *analysis, BasicSpan word) {
    const uint8_t *text = analysis->program->text.bytes;
    const uint32_t length = word.end - word.start - (text[word.end - 1] == '(');
    for (size_t i = 0; i < analysis->uses.count; i++) {
        const BasicNameUse *use = &analysis->uses.items[i];
        if (use->kind != BASIC_USE_READ && use->kind != BASIC_USE_UNKNOWN &&
            use->span.end - use->span.start == length &&
            memcmp(text + use->span.start, text + word.start, length) == 0) {
            return true;
        }
    }
    return false;
}

static bool is_in_name(char character) {
    return basic_is_capital(character) || basic_is_digit(character) || character == '$';
}

// A word of the table, where a statement spells it.
typedef struct {
    const char *text; // within the statement's
    size_t length;
    bool leads;         // the statement
    bool follows_value; // perhaps after spaces
    bool is_joined;     // to what comes before, with no space between
    bool runs_on;       // it ends in a letter, and another follows
    char next;          // spaces aside
    const HeldMessage *error;
} Sighting;

static Sighting sight(const Search *search, size_t at, size_t length) {
    const Statement *statement = &search->statement;
    const uint8_t *stored = search->analysis->program->text.bytes;
    const char *text = statement->text;
    size_t before = at;
    while (before && text[before - 1] == ' ') {
        before--;
    }
    return (Sighting){
        .text = text + at,
        .length = length,
        .leads = !at,
        .follows_value = before && !basic_is_keyword(stored[statement->offsets[before - 1]]) &&
                         (is_in_name(text[before - 1]) || strchr(")\"", text[before - 1])),
        .is_joined = at && before == at,
        .runs_on = basic_is_capital(text[at + length - 1]) && basic_is_capital(text[at + length]),
        .next = *basic_skip_blanks(text + at + length),
        .error = error_from(search, statement->offsets[at]),
    };
}

static bool is_else(const Sighting *word) {
    return strncmp(word->text, "ELSE", 4) == 0;
}

static bool is_statement(const Sighting *word) {
    // WHILE X=1 is a good assignment to the variable WH.
    if (!word->error) {
        return word->text[word->length] == ' ' && basic_is_capital(word->next);
    }
    return word->next != '=' && word->next != '$' &&
           (!word->runs_on || is_else(word) || (word->length > 4 && !strchr(word->text, '=')));
}

// With no spaces, only ELSE and the likes of XMOD2 can be told from a name.
static bool is_operator(const Sighting *word) {
    if (!word->follows_value || !word->next || strchr("=$", word->next)) {
        return false;
    }
    if (word->is_joined && basic_is_capital(word->text[-1])) {
        return is_else(word) ||
               (*word->text == 'M' && (basic_is_digit(word->next) || word->next == '('));
    }
    return is_else(word) || !word->runs_on || word->is_joined;
}

// Anywhere but where other BASICs have it, a sign is more likely a slip of the finger.
static bool is_sign(const Sighting *word) {
    if (word->length > 1) {
        return true;
    }
    return word->follows_value || (*word->text == '\'' && !word->is_joined);
}

// Whether the word, which takes `length` characters from `at`, stands where its kind does.
static bool stands_as(const Search *search, BasicForeignKind kind, size_t at, size_t length) {
    const uint32_t *offsets = search->statement.offsets;
    const Sighting word = sight(search, at, length);
    const bool starts_value =
        !word.leads && !(word.follows_value && word.is_joined && is_in_name(word.text[-1]));
    const bool has_stopped = word.error && word.error->warning == WARNING_SYNTAX;
    switch (kind) {
    case BASIC_FOREIGN_STATEMENT:
        return is_statement(&word);
    case BASIC_FOREIGN_OPERATOR:
        return is_operator(&word);
    case BASIC_FOREIGN_FUNCTION:
        return starts_value &&
               (!basic_is_capital(word.text[length - 1]) || !is_in_name(word.text[length]) ||
                basic_is_keyword(search->analysis->program->text.bytes[offsets[at + length]]));
    case BASIC_FOREIGN_BARE:
        return starts_value && has_stopped && word.next != '(' && !word.runs_on;
    default:
        return has_stopped && is_sign(&word) &&
               basic_finding_span(word.error).start >= offsets[at] &&
               basic_finding_span(word.error).start < offsets[at + length];
    }
}

// "&HF080" is -3968 as an address.
static void append_decimal(Buffer *way, const char *digits) {
    int64_t value = 0;
    const size_t count = strspn(digits, "0123456789ABCDEF");
    if (count && count <= 4 && parse_digits(digits, count, 16, &value)) {
        buffer_printf(way, ", as %d", (int16_t)value);
    }
}

// The error that the word causes, or NULL. A function causes none beyond its closing bracket.
static HeldMessage *error_of_word(const Search *search, BasicForeignKind kind, BasicSpan span,
                                  const char *after) {
    const Statement *statement = &search->statement;
    HeldMessage *error = error_from(search, span.start);
    for (int open = after[-1] == '('; open && *after; after++) {
        open += (*after == '(') - (*after == ')');
    }
    const uint32_t end = statement->offsets[basic_skip_blanks(after) - statement->text];
    return error && kind == BASIC_FOREIGN_FUNCTION && basic_finding_span(error).start > end ? NULL
                                                                                            : error;
}

// CLS 0 would print the 0, and PI(2) the 2. `after` is the rest of the statement.
static const char *cure_before(const BasicForeignWord *word, const char *after) {
    const char next = *basic_skip_blanks(after);
    const bool has_more = next && next != ':';
    const bool takes_nothing =
        word->kind == BASIC_FOREIGN_STATEMENT && strcmp(word->spellings, "GO SUB") != 0;
    const bool is_value = word->kind == BASIC_FOREIGN_BARE ||
                          (word->kind == BASIC_FOREIGN_FUNCTION && after[-1] != '(');
    const bool runs_on = next == '(' || next == '.' || basic_is_digit(next);
    return (takes_nothing && has_more) || (is_value && runs_on) ? NULL : word->cure;
}

static void explain(Search *search, const BasicForeignWord *word, const char *spelling,
                    BasicSpan span, const char *after) {
    HeldMessages *findings = &search->analysis->findings;
    HeldMessage *error = error_of_word(search, word->kind, span, after);
    const Warning warning = error ? error->warning : WARNING_OTHER_BASIC;
    if (error) {
        error->warning = NO_WARNING;
    }
    for (size_t i = search->statement.first_finding; i < search->statement.end_finding; i++) {
        HeldMessage *finding = &findings->items[i];
        const BasicSpan found = basic_finding_span(finding);
        if (finding->warning == WARNING_IGNORED_TEXT && found.start == span.start) {
            return;
        }
        if (found.start < span.end && found.end > span.start &&
            (finding->warning == WARNING_NEVER_SET || finding->warning == WARNING_SAME_NAME ||
             finding->warning == WARNING_EMPTY_INPUT ||
             finding->warning == WARNING_HIDDEN_KEYWORD)) {
            finding->warning = NO_WARNING;
        }
    }
    Buffer way = {0};
    buffer_append_text(&way, word->way);
    if (strncmp(spelling, "&H", 2) == 0) {
        append_decimal(&way, after);
    }
    const char *whose = word->kind == BASIC_FOREIGN_ENTITY ? "is left over from a web page"
                        : word->kind == BASIC_FOREIGN_BARE ? "alone is another BASIC's"
                                                           : "is another BASIC's";
    basic_add_finding(findings, warning, span, "%s%.*s %s; %s",
                      warning == WARNING_SYNTAX ? "syntax error: " : "",
                      (int)strcspn(spelling, "(|"), spelling, whose, buffer_text(&way));
    basic_add_cure(findings, cure_before(word, after));
    buffer_free(&way);
}

// NULL after the last.
static const char *next_spelling(const char *spelling) {
    const char *bar = strchr(spelling, '|');
    return bar ? bar + 1 : NULL;
}

// Returns the length of the word that it has explained, or 0.
static size_t explain_word_at(Search *search, size_t at) {
    const Statement *statement = &search->statement;
    for (const BasicForeignWord *word = basic_foreign_words; word->spellings; word++) {
        if (at && word->kind == BASIC_FOREIGN_STATEMENT) {
            continue;
        }
        for (const char *spelling = word->spellings; spelling; spelling = next_spelling(spelling)) {
            const size_t length = spelled_length(statement->text + at, spelling);
            if (!length || !stands_as(search, word->kind, at, length)) {
                continue;
            }
            const BasicSpan span = {statement->offsets[at],
                                    statement->offsets[at + length - 1] + 1};
            if (!is_own_name(search->analysis, span)) {
                explain(search, word, spelling, span, statement->text + at + length);
                return length;
            }
        }
    }
    return 0;
}

static void search_line(Search *search, const BasicLine *line) {
    const HeldMessages *findings = &search->analysis->findings;
    Statement *statement = &search->statement;
    BasicWalk walk = basic_walk_from(search->analysis->program->text.bytes, line->start, line->end);
    while (walk.at < line->end && search->statement_count++ < STATEMENT_LIMIT) {
        read_statement(statement, &walk);
        size_t *next = &search->next_finding;
        while (*next < search->finding_count &&
               basic_finding_span(&findings->items[*next]).start < statement->span.start) {
            ++*next;
        }
        statement->first_finding = *next;
        while (*next < search->finding_count &&
               basic_finding_span(&findings->items[*next]).start < statement->span.end) {
            ++*next;
        }
        statement->end_finding = *next;
        for (size_t at = 0; at < statement->length;) {
            const size_t length = explain_word_at(search, at);
            // What follows another BASIC's remark sign is no code.
            if (length && statement->text[at] == '\'') {
                for (; *next < search->finding_count &&
                       basic_finding_span(&findings->items[*next]).start <= line->end;
                     ++*next) {
                    findings->items[*next].warning = NO_WARNING;
                }
                return;
            }
            at += length ? length : 1;
        }
    }
}

void basic_explain_other_basics(BasicAnalysis *analysis) {
    const BasicProgram *program = analysis->program;
    bool *is_suspect = allocate(program->lines.count + 1, sizeof *is_suspect);
    held_sort(&analysis->findings);
    for (size_t i = 0; i < analysis->findings.count; i++) {
        const uint32_t start = basic_finding_span(&analysis->findings.items[i]).start;
        is_suspect[basic_line_index_at(program, start)] = true;
    }
    for (size_t i = 0; i < analysis->uses.count; i++) {
        const BasicSpan name = analysis->uses.items[i].span;
        if (name.end - name.start > 3 &&
            memchr(program->text.bytes + name.start, ' ', name.end - name.start)) {
            is_suspect[basic_line_index_at(program, name.start)] = true;
        }
    }
    Search search = {analysis, analysis->findings.count};
    for (size_t i = 0; i < program->lines.count; i++) {
        if (is_suspect[i]) {
            search_line(&search, &program->lines.items[i]);
        }
    }
    free(is_suspect);
}
