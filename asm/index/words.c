#include "asm/index/index.h"

#include "asm/dialects/dialects.h"
#include "asm/dialects/rewriting.h"
#include "asm/directives/directives.h"
#include "asm/output/output.h"
#include "asm/statements/statements.h"
#include "asm/symbols/symbols.h"

#include <string.h>

enum { WORD_LIMIT = 1000000 }; // in one file

typedef struct {
    Assembler *as;
    AsmWordList *words;
    uint32_t line;
    char comment_end; // the character that will end a .COMMENT, or 0 outside one
} Finder;

// Their operands are files, titles and the like, and never symbols.
static bool takes_plain_text(const AsmDirective *directive) {
    AsmHandler *handler = directive ? directive->handler : NULL;
    return handler == asm_do_include || handler == asm_do_title || handler == asm_do_ignore ||
           handler == asm_do_section || handler == asm_do_processor ||
           handler == asm_do_underscore_scope;
}

// What the statement's label defines, or if it has none its first operand.
static AsmWordRole defined_role(const AsmStatement *statement) {
    const AsmDirective *directive = asm_directive_named(statement->operation);
    AsmHandler *handler = directive ? directive->handler : NULL;
    if (handler == asm_do_macro || (handler == asm_do_define && !statement->label)) {
        return ASM_WORD_MACRO;
    }
    if (handler == asm_do_begin_block && directive->variant == ASM_BLOCK_MODULE &&
        !statement->label) {
        return ASM_WORD_MODULE;
    }
    if (handler == asm_do_assign || handler == asm_do_structure) {
        return ASM_WORD_CONSTANT;
    }
    return statement->label ? ASM_WORD_LABEL : ASM_WORD_OPERAND;
}

// As the letters of #FF and X'FF'.
static bool is_part_of_number(const AsmParser *parser, const char *at, size_t length) {
    const bool follows_hash =
        at > parser->line && at[-1] == '#' && !parser->spelling.hash_is_immediate;
    return follows_hash ? strspn(at, "0123456789ABCDEFabcdef") == length
                        : length == 1 && at[1] == '\'';
}

static void add_word(Finder *finder, char *at, size_t length, AsmWordRole role) {
    const AsmParser *parser = &finder->as->parser;
    if (length <= ASM_NAME_LENGTH_LIMIT && finder->words->count < WORD_LIMIT &&
        !is_part_of_number(parser, at, length)) {
        const uint32_t start = (uint32_t)(at - parser->line);
        LIST_APPEND(finder->words,
                    (AsmWord){asm_spelled_name(parser, at, length), at, finder->line, start,
                              start + (uint32_t)length, role, .meaning = NO_NAME});
    }
}

// Returns where the statement at `at` ends.
static char *find_in_statement(Finder *finder, char *at) {
    AsmParser *parser = &finder->as->parser;
    parser->cursor = at;
    const AsmStatement statement = asm_skim_statement(finder->as);
    const char *head_end = parser->cursor;
    if (at == parser->line && *asm_skip_blanks(at) == '*') {
        return strchr(at, '\n');
    }
    AsmWordRole defined = defined_role(&statement);
    const AsmDirective *directive = asm_directive_named(statement.operation);
    if (directive && directive->handler == asm_do_comment) {
        at = asm_skip_blanks(parser->cursor);
        const char *end = strchr(at, '\n');
        finder->comment_end = at < end && !memchr(at + 1, *at, (size_t)(end - at - 1)) ? *at : 0;
        return strchr(at, '\n');
    }
    const bool is_text = takes_plain_text(directive);
    const bool takes_options = directive && directive->handler == asm_do_picture;
    bool is_option = false; // as the first word of width=WIDTH
    for (at = asm_skip_blanks(at); at < head_end ? *at != '\n' : !asm_ends_statement(at);) {
        const uint32_t column = asm_column_of(parser, at);
        const size_t length = asm_word_length(at);
        const bool is_label = statement.label && column == statement.label_column;
        if (length && (is_label || (at >= head_end && !is_text && !is_option))) {
            add_word(finder, at, length, defined);
            defined = ASM_WORD_OPERAND;
        } else if (length && at < head_end) {
            add_word(finder, at, length, ASM_WORD_OPERATION);
        }
        is_option = takes_options && *at == ',';
        at = asm_skip_blanks(length ? at + length : asm_step_over(parser, at));
    }
    return at;
}

// Returns whether the line ends inside a /* comment.
static bool find_in_line(Finder *finder, char *at, bool is_in_comment) {
    for (; is_in_comment && *at != '\n'; at++) {
        is_in_comment = at[0] != '*' || at[1] != '/';
        at += !is_in_comment;
    }
    while (!asm_ends_line(asm_skip_blanks(at))) {
        at = find_in_statement(finder, at);
        at += !asm_ends_line(at);
    }
    at = asm_skip_blanks(at);
    return is_in_comment || (at[0] == '/' && at[1] == '*');
}

void asm_find_words(Assembler *as, uint32_t file, AsmWordList *words) {
    const Buffer *content = &as->files.items[file].content;
    const char *end = buffer_text(content) + content->length - 1;
    Finder finder = {as, words};
    bool is_in_comment = false;
    for (char *line = (char *)content->bytes; line < end; line = strchr(line, '\n') + 1) {
        finder.line++;
        as->parser.line = line;
        if (!finder.comment_end) {
            is_in_comment = find_in_line(&finder, line, is_in_comment);
        } else if (memchr(line, finder.comment_end, strcspn(line, "\n"))) {
            finder.comment_end = 0;
        }
    }
}
