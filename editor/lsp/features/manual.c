#include "editor/lsp/features/manual.h"

#include "basic/ascii.h"
#include "common/text/choices.h"
#include "firmware/firmware.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

extern const EmbeddedFile manual_assembler, manual_monitor, manual_basic_routines, manual_basic,
    manual_testing, manual_testing_games;

enum { COLUMN_LIMIT = 8 };

// How well a place explains a word, from the worst.
typedef enum {
    NOT_AT_ALL,
    IN_HEADER,
    IN_PARAGRAPH,
    IN_ROW,
    IN_HEADING_CELL,
    BEGINS_HEADING_CELL
} Fit;

typedef struct {
    const char *start;
    size_t length;
} Stretch;

typedef struct {
    Stretch cells[COLUMN_LIMIT];
    size_t count;
} Row;

typedef struct {
    Fit fit;
    const char *line;   // a row, or the first line of a paragraph
    const char *header; // of the row's table
    const char *lead;   // the paragraph before that table, or NULL
    Stretch example;    // that follows a paragraph, if that is where the word is
    const char *page;
    size_t offset; // of the word in its paragraph
} Entry;

static const char *next_line(const char *line) {
    line += strcspn(line, "\n");
    return line + (*line == '\n');
}

static Row row_at(const char *line) {
    Row row = {0};
    for (const char *at = line + 1; *at && *at != '\n' && row.count < COLUMN_LIMIT;
         at += *at == '|') {
        const char *start = basic_skip_blanks(at);
        for (at = start; *at && *at != '\n' && (*at != '|' || at[-1] == '\\');) {
            at++;
        }
        row.cells[row.count++] =
            (Stretch){start, (size_t)(at - start) - (at > start && at[-1] == ' ')};
    }
    return row;
}

static bool is_one_of(Stretch stretch, const char *choices) {
    char *text = copy_substring(stretch.start, stretch.length);
    const bool found = choices_include(choices, text);
    free(text);
    return found;
}

static bool is_word_character(char character) {
    return basic_is_letter(character) || basic_is_digit(character) || character == '_';
}

// A lower-case letter after capitals stands for an operand, as in FNf.
static bool is_word_at(const char *at, const char *word) {
    const size_t length = strlen(word);
    if (is_word_character(at[-1]) || strncasecmp(at, word, length) != 0) {
        return false;
    }
    return !is_word_character(at[length]) || !is_word_character(at[length - 1]) ||
           (basic_is_capital(at[length - 1]) && basic_is_lower_case(at[length]));
}

static bool begins_code(const char *at) {
    return at[-1] == '`' || at[-1] == '[';
}

// Only what is set as code counts. Where the page sets its keywords in capitals, only those do.
// Gives the first mention that begins such code, or else the first of all, or else NULL.
static const char *mention_in(Stretch text, const char *word, bool needs_capitals) {
    const char *first = NULL;
    bool is_code = false;
    for (const char *at = text.start; at < text.start + text.length; at++) {
        is_code ^= *at == '`';
        if (is_code && (!needs_capitals || !basic_is_lower_case(*at) || at[-1] == '.') &&
            is_word_at(at, word)) {
            if (begins_code(at)) {
                return at;
            }
            first = first ? first : at;
        }
    }
    return first;
}

static Fit fit_of_row(const char *line, const char *header, const char *word, bool needs_capitals) {
    const Row row = row_at(line), names = row_at(header);
    Fit best = NOT_AT_ALL;
    for (size_t i = 0; i < row.count && i < names.count; i++) {
        const bool is_heading = i == 0 || is_one_of(names.cells[i], "name|also");
        const char *mention = mention_in(row.cells[i], word, needs_capitals);
        const Fit fit = mention && is_heading
                            ? begins_code(mention) ? BEGINS_HEADING_CELL : IN_HEADING_CELL
                        : mention                                          ? IN_ROW
                        : mention_in(names.cells[i], word, needs_capitals) ? IN_HEADER
                                                                           : NOT_AT_ALL;
        best = fit > best ? fit : best;
    }
    // Tables of options, keys and warnings explain none of a language's words.
    return is_one_of(names.cells[0], "option|key") || is_one_of(names.cells[1], "is given for")
               ? NOT_AT_ALL
               : best;
}

// Each item of a list is one.
static Stretch paragraph_at(const char *line) {
    const char *end = strstr(line, "\n\n");
    const char *item = *line == '-' ? strstr(line, "\n- ") : NULL;
    end = item && (!end || item < end) ? item : end;
    return (Stretch){line, end ? (size_t)(end - line) : strlen(line)};
}

// Whether the block is an indented example, with a line that begins with the word.
static bool has_example_of(Stretch block, const char *word) {
    for (const char *line = block.start; *line == ' ' && line < block.start + block.length;
         line = next_line(line)) {
        if (is_word_at(basic_skip_blanks(line), word)) {
            return true;
        }
    }
    return false;
}

static Entry find_entry(const EmbeddedFile *page, const char *word, bool needs_capitals) {
    Entry best = {0};
    const char *lead = NULL;
    for (const char *block = (const char *)page->bytes; *block;) {
        const Stretch all = paragraph_at(block);
        const bool is_prose = !strchr("|# ", *block) && strncmp(block, "```", 3) != 0;
        for (const char *line = next_line(next_line(block));
             *block == '|' && line < block + all.length; line = next_line(line)) {
            const Fit fit = fit_of_row(line, block, word, needs_capitals);
            best = fit > best.fit ? (Entry){fit, line, block, lead} : best;
        }
        // A paragraph that is about the word comes to it sooner than one that only uses it.
        const char *mention = is_prose ? mention_in(all, word, needs_capitals) : NULL;
        if (mention && (best.fit < IN_PARAGRAPH ||
                        (best.fit == IN_PARAGRAPH && (size_t)(mention - block) < best.offset))) {
            best = (Entry){IN_PARAGRAPH, block, .offset = (size_t)(mention - block)};
        }
        if (!best.fit && lead && has_example_of(all, word)) {
            best = (Entry){IN_PARAGRAPH, lead, .example = all, .offset = SIZE_MAX};
        }
        lead = is_prose ? block : NULL;
        block += all.length + strspn(block + all.length, "\n");
    }
    best.page = (const char *)page->bytes;
    return best;
}

// A link leads nowhere from an editor, so only its words are kept.
static void append_prose(Buffer *out, Stretch text) {
    bool is_code = false;
    for (const char *at = text.start; at < text.start + text.length; at++) {
        is_code ^= *at == '`';
        if (!is_code && at[0] == ']' && at[1] == '(') {
            at += strcspn(at, ")");
        } else if ((is_code || *at != '[') && !(at[0] == '\\' && at[1] == '|')) {
            buffer_append_byte(out, *at == '\n' && at[1] != '-' ? ' ' : (uint8_t)*at);
        }
    }
}

static bool leans_on_row_above(const Row *row) {
    for (size_t i = 0; i < row->count; i++) {
        if (!strncmp(row->cells[i].start, "likewise", strlen("likewise")) ||
            !strncmp(row->cells[i].start, "the same", strlen("the same"))) {
            return true;
        }
    }
    return false;
}

static void append_row(Buffer *out, const char *line, const char *header) {
    const Row row = row_at(line), names = row_at(header);
    const char *above = header;
    while (next_line(above) != line) {
        above = next_line(above);
    }
    if (leans_on_row_above(&row) && above != next_line(header)) {
        append_row(out, above, header);
        buffer_append_text(out, "\n\n");
    }
    const char *joint = "";
    for (size_t i = 0; i < row.count && i < names.count; i++) {
        const bool is_registers = is_one_of(names.cells[i], "changes|keeps");
        if (is_one_of(names.cells[i], "address|offset|code") ||
            !(row.cells[i].length || is_registers)) {
            continue;
        }
        buffer_append_text(out, joint);
        if (*joint && !is_one_of(names.cells[i], "does|gives|is|holds|writes|afterwards")) {
            append_prose(out, names.cells[i]);
            buffer_append_text(out, ": ");
        }
        append_prose(out, row.cells[i].length ? row.cells[i] : (Stretch){"none", strlen("none")});
        joint = "  \n";
    }
}

static Entry entry_on(LspTopic topic, const char *word) {
    static const char prefix[] = "BASIC_";
    if (topic == LSP_ON_FIRMWARE) {
        const bool is_basic = strncmp(word, prefix, strlen(prefix)) == 0;
        const Entry entry = is_basic
                                ? find_entry(&manual_basic_routines, word + strlen(prefix), true)
                                : find_entry(&manual_monitor, word, true);
        return entry.fit >= IN_HEADING_CELL || !is_basic ? entry : (Entry){0};
    }
    if (topic == LSP_ON_SCRIPTS) {
        const Entry usual = find_entry(&manual_testing, word, false);
        const Entry for_games = find_entry(&manual_testing_games, word, false);
        return for_games.fit > usual.fit ? for_games : usual;
    }
    return find_entry(topic == LSP_ON_BASIC ? &manual_basic : &manual_assembler, word, true);
}

// The paragraph on what any routine keeps, if the table has a column of registers; or NULL.
static const char *register_rule(const char *page, const char *header) {
    const Row names = row_at(header);
    const char *rule = strstr(page, "\n\nA routine ");
    return rule && is_one_of(names.cells[names.count - 1], "changes|keeps") ? rule + 2 : NULL;
}

bool lsp_append_from_manual(Buffer *out, LspTopic topic, const char *word) {
    const Entry entry = *word ? entry_on(topic, word) : (Entry){0};
    if (entry.fit == IN_PARAGRAPH) {
        append_prose(out, paragraph_at(entry.line));
        if (entry.example.length) {
            buffer_printf(out, "\n\n%.*s", (int)entry.example.length, entry.example.start);
        }
    } else if (entry.fit) {
        append_row(out, entry.line, entry.header);
    }
    // What leads a table of routines says how to read it.
    if (entry.lead && topic == LSP_ON_FIRMWARE) {
        buffer_append_text(out, "\n\n");
        append_prose(out, paragraph_at(entry.lead));
    }
    // A list of registers needs its page's rule for all the others.
    const char *rule = entry.header ? register_rule(entry.page, entry.header) : NULL;
    if (rule && rule != entry.lead && topic == LSP_ON_FIRMWARE) {
        buffer_append_text(out, "\n\n");
        append_prose(out, paragraph_at(rule));
    }
    return entry.fit != NOT_AT_ALL;
}
