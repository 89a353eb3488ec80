#include "asm/syntax/reader.h"

#include "asm/directives/conditionals.h"
#include "asm/macros/macros.h"
#include "asm/messages.h"
#include "asm/output/listing.h"
#include "asm/symbols/scopes.h"
#include "common/search.h"

#include <string.h>

// The cursor rests on a newline until the first line is begun.
static char *before_first_line(const Frame *frame) {
    return frame->end - 1;
}

bool enter_frame(Assembler *as, char *text, size_t length, Site origin, Expansion *expansion) {
    if (as->pass.depth == NESTING_LIMIT) {
        return refuse_source(
            as, 0,
            "macros, repeats and includes are nested past the limit of %d; does one use itself?",
            NESTING_LIMIT);
    }
    if (!spend(as, length)) {
        return false;
    }
    Frame *outer = current_frame(as);
    outer->cursor = as->parser.cursor;
    outer->line = as->parser.line;
    outer->site = as->site;
    as->pass.depth++;
    Frame *frame = current_frame(as);
    *frame = (Frame){.expansion = expansion,
                     .conditional_count = as->pass.conditionals.count,
                     .rename_count = as->pass.renames.count};
    frame->next_line = text;
    frame->end = text + length;
    origin.order = as->site.order;
    as->site = origin;
    as->parser.line = as->parser.cursor = before_first_line(frame);
    return true;
}

static void leave_frame(Assembler *as) {
    const Frame *frame = current_frame(as);
    Expansion *expansion = frame->expansion;
    close_conditionals(as, frame->conditional_count);
    if (expansion) {
        undo_renames(as, frame->rename_count);
    }
    as->pass.depth--;
    const Frame *outer = current_frame(as);
    const uint32_t order = as->site.order;
    as->parser.cursor = outer->cursor;
    as->parser.line = outer->line;
    as->site = outer->site;
    as->site.order = order;
    if (expansion) {
        expand_next_round(as, expansion);
    }
}

uint32_t add_caller(Assembler *as, uint32_t column, const Name *macro) {
    LIST_APPEND(&as->pass.callers, (Caller){as->site, column, macro});
    return (uint32_t)as->pass.callers.count - 1;
}

static inline bool next_line(Assembler *as) {
    Frame *frame = current_frame(as);
    char *line = frame->next_line;
    if (line == frame->end) {
        return false;
    }
    frame->next_line = (char *)memchr(line, '\n', (size_t)(frame->end - line)) + 1;
    as->site.text = as->parser.line = as->parser.cursor = line;
    as->site.line++;
    as->site.order++;
    if (as->options->listing) {
        list_line(as);
    }
    return true;
}

static bool skip_block_comment(Assembler *as, char *open) {
    const Site start = as->site;
    const uint32_t column = column_of(&as->parser, open);
    while (next_line(as)) {
        char *line = as->parser.line;
        char *close = bytes_find(line, (size_t)(current_frame(as)->next_line - line), "*/", 2);
        if (close) {
            as->parser.cursor = close + 2;
            return true;
        }
    }
    hold_error_at(as, start, column, "this comment is not closed");
    skip_line(as);
    return false;
}

bool next_statement_in_frame(Assembler *as) {
    char *at = skip_blanks(as->parser.cursor);
    if (*at != '\n' && *at != ';') {
        if (*at == ':' || *at == '\\' || *at == '!') {
            as->parser.cursor = at + 1;
            return spend(as, STATEMENT_STEPS);
        }
        if (!begins_comment(at)) {
            hold_error(as, column_of(&as->parser, at), "expected the end of the line");
        } else if (at[1] == '*') {
            return skip_block_comment(as, at);
        }
        skip_line(as);
    }
    return next_line(as) && spend(as, STATEMENT_STEPS);
}

bool next_statement(Assembler *as) {
    while (!as->pass.is_stopped && as->pass.depth > 0) {
        if (next_statement_in_frame(as)) {
            return as->names.exact.count <= NAME_COUNT_LIMIT ||
                   refuse_source(as, 0, "more different names than the limit of %d",
                                 NAME_COUNT_LIMIT);
        }
        if (!as->pass.is_stopped) {
            leave_frame(as);
        }
    }
    return false;
}

// An unclosed quote is an ordinary character here, as in prose.
static char *past_character_or_string(Assembler *as, char *at) {
    char *end = skip_string(as->parser.line, at);
    return end ? end : at + 1;
}

void skip_statement(Assembler *as) {
    char *at = skip_blanks(as->parser.cursor);
    while (!ends_statement(at)) {
        at = skip_blanks(past_character_or_string(as, at));
    }
    as->parser.cursor = at;
}

void skip_line(Assembler *as) {
    as->parser.cursor = strchr(as->parser.cursor, '\n');
}

void skip_frame(Assembler *as) {
    Frame *frame = current_frame(as);
    frame->next_line = frame->end;
    as->pass.conditionals.count = frame->conditional_count;
    skip_line(as);
}

char *read_raw_argument(Assembler *as, size_t *length) {
    char *start = skip_blanks(as->parser.cursor);
    char *at = start;
    char *end = start;
    for (int depth = 0; !ends_line(at) && (depth > 0 || (*at != ',' && !ends_statement(at)));) {
        depth += (*at == '(' || *at == '[') - (*at == ')' || *at == ']');
        end = past_character_or_string(as, at);
        at = skip_blanks(end);
    }
    as->parser.cursor = at;
    *length = (size_t)(end - start);
    return start;
}

bool accept_character(Assembler *as, char character) {
    char *at = skip_blanks(as->parser.cursor);
    as->parser.cursor = at + (*at == character);
    return *at == character;
}

bool read_operands(Assembler *as, const Statement *statement, size_t fewest, size_t most) {
    Parser *parser = &as->parser;
    parse_operands(parser);
    if ((parser->error.column || parser->warning.column) && !pass_on_complaints(as)) {
        return false;
    }
    const char *name = statement->operation->text;
    if (parser->operands.count < fewest) {
        return fewest == 1 ? fail(as, cursor_column(as), "%s needs an operand", name)
                           : fail(as, cursor_column(as), "%s needs %zu operands", name, fewest);
    }
    if (parser->operands.count > most) {
        const uint32_t column = node_start(operand(as, most));
        return most == 0 ? fail(as, column, "%s takes no operand", name)
                         : fail(as, column, "too many operands for %s", name);
    }
    return true;
}

Name *read_name(Assembler *as) {
    const uint32_t column = cursor_column(as);
    Name *name = parse_word(&as->parser);
    if (!pass_on_complaints(as)) {
        return NULL;
    }
    if (!name || is_digit(name->text[0]) || name->text[0] == '#') {
        hold_error(as, column, "expected a name");
        return NULL;
    }
    return name;
}
