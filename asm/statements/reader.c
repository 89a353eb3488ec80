#include "asm/statements/statements.h"

#include "asm/directives/directives.h"
#include "asm/macros/macros.h"
#include "asm/messages.h"
#include "asm/output/output.h"
#include "asm/symbols/symbols.h"
#include "common/text/search.h"

#include <string.h>

// Until a frame's first line is begun, the cursor rests on its last newline, so that it looks like
// the end of a statement.
static char *before_first_line(const AsmInputFrame *frame) {
    return frame->end - 1;
}

bool asm_enter_frame(Assembler *as, char *text, size_t length, AsmSite origin,
                     AsmExpansion *expansion) {
    if (as->pass.depth == ASM_NESTING_LIMIT) {
        return asm_report_fatal_error(
            as, 0,
            "macros, repeats and includes are nested past the limit of %d; does one use itself?",
            ASM_NESTING_LIMIT);
    }
    if (!asm_count_steps(as, length)) {
        return false;
    }
    AsmInputFrame *outer = asm_current_frame(as);
    outer->cursor = as->parser.cursor;
    outer->line = as->parser.line;
    outer->site = as->site;
    as->frame = &as->frames[++as->pass.depth];
    AsmInputFrame *frame = asm_current_frame(as);
    *frame = (AsmInputFrame){.expansion = expansion,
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
    const AsmInputFrame *frame = asm_current_frame(as);
    AsmExpansion *expansion = frame->expansion;
    asm_close_conditionals(as, frame->conditional_count);
    if (expansion) {
        asm_undo_renames(as, frame->rename_count);
    }
    as->frame = &as->frames[--as->pass.depth];
    const AsmInputFrame *outer = asm_current_frame(as);
    const uint32_t order = as->site.order;
    as->parser.cursor = outer->cursor;
    as->parser.line = outer->line;
    as->site = outer->site;
    as->site.order = order;
    if (expansion) {
        asm_expand_next_round(as, expansion);
    }
}

uint32_t asm_add_caller(Assembler *as, uint32_t column, const AsmName *macro) {
    LIST_APPEND(&as->pass.callers, (AsmCaller){as->site, column, macro, asm_reading(as)});
    return (uint32_t)as->pass.callers.count - 1;
}

static inline void begin_line(Assembler *as, AsmInputFrame *frame) {
    char *line = frame->next_line;
    frame->next_line = chunk_search(line, '\n') + 1;
    as->site.text = as->parser.line = as->parser.cursor = line;
    as->site.line++;
    as->site.order++;
    frame->reading = 0;
}

static bool next_line(Assembler *as) {
    AsmInputFrame *frame = asm_current_frame(as);
    if (frame->next_line == frame->end) {
        return false;
    }
    begin_line(as, frame);
    if (as->options->listing) {
        asm_list_line(as);
    }
    return true;
}

static bool skip_block_comment(Assembler *as, char *open) {
    const AsmSite start = as->site;
    const uint32_t column = asm_column_of(&as->parser, open);
    while (next_line(as)) {
        char *line = as->parser.line;
        char *close = bytes_find(line, (size_t)(asm_current_frame(as)->next_line - line), "*/", 2);
        if (close) {
            as->parser.cursor = close + 2;
            return true;
        }
    }
    asm_hold_error_at(as, start, column, "this comment is not closed");
    asm_skip_line(as);
    return false;
}

// Moves to a statement that follows a ! in the comment at `at`. Prose that follows one is passed
// over, as an error that the assembler would list and outlive.
static bool finds_statement_in_comment(Assembler *as, char *at) {
    for (at += strcspn(at, "!\n"); *at == '!'; at += strcspn(at, "!\n")) {
        as->parser.cursor = ++at;
        if (asm_begins_with_operation(as)) {
            return asm_count_steps(as, ASM_STATEMENT_STEPS);
        }
    }
    return false;
}

bool asm_next_statement_in_frame(Assembler *as) {
    char *at = asm_skip_blanks(as->parser.cursor);
    if (as->pass.dialect.bang_ends_comment && *at == ';' && finds_statement_in_comment(as, at)) {
        return true;
    }
    if (*at != '\n' && *at != ';') {
        if (*at == ':' || *at == '\\' || *at == '!') {
            as->parser.cursor = at + 1;
            return asm_count_steps(as, ASM_STATEMENT_STEPS);
        }
        if (!asm_begins_comment(at)) {
            asm_hold_error(as, asm_column_of(&as->parser, at), "expected the end of the line");
        } else if (at[1] == '*') {
            return skip_block_comment(as, at);
        }
        asm_skip_line(as);
    }
    return next_line(as) && asm_count_steps(as, ASM_STATEMENT_STEPS);
}

__attribute__((noinline)) static bool next_statement_anywhere(Assembler *as) {
    while (!as->pass.is_stopped && as->pass.depth > 0) {
        if (asm_next_statement_in_frame(as)) {
            return as->names.exact.count <= ASM_NAME_COUNT_LIMIT ||
                   asm_report_fatal_error(as, 0, "more different names than the limit of %d",
                                          ASM_NAME_COUNT_LIMIT);
        }
        if (!as->pass.is_stopped) {
            leave_frame(as);
        }
    }
    return false;
}

bool asm_next_statement(Assembler *as) {
    AsmInputFrame *frame = asm_current_frame(as);
    // Most often the line has ended, another follows, and nothing more is to be done.
    if (frame->next_line == frame->end || !asm_character_is(*as->parser.cursor, ASM_ENDS_LINE) ||
        as->pass.is_stopped || as->pass.dialect.bang_ends_comment || as->notes_uses ||
        as->names.exact.count > ASM_NAME_COUNT_LIMIT ||
        as->steps + ASM_STATEMENT_STEPS > ASM_STEP_LIMIT) {
        return next_statement_anywhere(as);
    }
    as->steps += ASM_STATEMENT_STEPS;
    begin_line(as, frame);
    return true;
}

char *asm_keep_text(Assembler *as, const char *text, size_t length) {
    static const char ending[2 + ASM_TEXT_PADDING] = "\n\n";
    char *copy = arena_take(&as->pass.arena, length + sizeof ending);
    memcpy(copy, text, length);
    memcpy(copy + length, ending, sizeof ending);
    return copy;
}

void asm_replace_line(Assembler *as, const char *text, size_t length) {
    as->site.text = as->parser.line = as->parser.cursor = asm_keep_text(as, text, length);
}

void asm_skip_statement(Assembler *as) {
    char *at = asm_skip_blanks(as->parser.cursor);
    const AsmDialectRules *rules = &as->pass.dialect;
    while (rules->skips_whole_lines ? !strchr(rules->bang_ends_comment ? "!;\n" : ";\n", *at)
                                    : !asm_ends_statement(at)) {
        at = asm_skip_blanks(asm_step_over(&as->parser, at));
    }
    as->parser.cursor = at;
}

void asm_skip_line(Assembler *as) {
    as->parser.cursor = strchr(as->parser.cursor, '\n');
}

void asm_skip_frame(Assembler *as) {
    AsmInputFrame *frame = asm_current_frame(as);
    frame->next_line = frame->end;
    as->pass.conditionals.count = frame->conditional_count;
    asm_skip_line(as);
}

char *asm_read_raw_argument(Assembler *as, size_t *length) {
    char *start = asm_skip_blanks(as->parser.cursor);
    char *at = start;
    char *end = start;
    for (int depth = 0;
         !asm_ends_line(at) && (depth > 0 || (*at != ',' && !asm_ends_statement(at)));) {
        depth += (*at == '(' || *at == '[') - (*at == ')' || *at == ']');
        end = asm_step_over(&as->parser, at);
        at = asm_skip_blanks(end);
    }
    as->parser.cursor = at;
    *length = (size_t)(end - start);
    return start;
}

bool asm_accept_character(Assembler *as, char character) {
    char *at = asm_skip_blanks(as->parser.cursor);
    as->parser.cursor = at + (*at == character);
    return *at == character;
}

// A list of data may end in a comma.
static void forgive_last_comma(Assembler *as, const AsmStatement *statement) {
    AsmParser *parser = &as->parser;
    if (!parser->error.column || asm_role_of(statement->operation) != ASM_ROLE_DATA) {
        return;
    }
    const char *fault = parser->line + parser->error.column - 1;
    const char *last = fault;
    while (last > parser->line && (last[-1] == ' ' || last[-1] == '\t')) {
        last--;
    }
    if (asm_ends_line(fault) && last > parser->line && last[-1] == ',' &&
        asm_directive_named(statement->operation)->most == ASM_OPERAND_COUNT_LIMIT) {
        parser->error.column = 0;
    }
}

static bool hold_operand_messages(Assembler *as, const AsmStatement *statement) {
    forgive_last_comma(as, statement);
    return asm_hold_syntax_messages(as);
}

bool asm_read_operands(Assembler *as, const AsmStatement *statement, size_t fewest, size_t most) {
    AsmParser *parser = &as->parser;
    asm_parse_operands(parser);
    if ((parser->error.column || parser->warning.column) && !hold_operand_messages(as, statement)) {
        return false;
    }
    const char *name = statement->operation->text;
    if (parser->operands.count < fewest) {
        return fewest == 1
                   ? asm_report_error(as, asm_cursor_column(as), "%s needs an operand", name)
                   : asm_report_error(as, asm_cursor_column(as), "%s needs %zu operands", name,
                                      fewest);
    }
    if (parser->operands.count > most) {
        const AsmNode *extra = asm_operand_at(as, most);
        return most == 0 ? asm_report_operand_error(as, extra, "%s takes no operand", name)
                         : asm_report_operand_error(as, extra, "too many operands for %s", name);
    }
    return true;
}

bool asm_parse_stretch(Assembler *as, char *start, char *end) {
    char *after = as->parser.cursor;
    const char ending = *end;
    *end = '\n';
    as->parser.cursor = start;
    const bool is_whole = asm_parse_operands(&as->parser) && as->parser.cursor >= end;
    if (!is_whole) {
        asm_syntax_error(&as->parser, asm_cursor_column(as), "expected a comma");
    }
    *end = ending;
    as->parser.cursor = after;
    return asm_hold_syntax_messages(as);
}

AsmName *asm_read_name(Assembler *as) {
    const uint32_t column = asm_cursor_column(as);
    AsmName *name = asm_parse_word(&as->parser);
    if (!asm_hold_syntax_messages(as)) {
        return NULL;
    }
    if (!name || asm_is_digit(name->text[0]) || name->text[0] == '#') {
        asm_hold_error(as, column, "expected a name");
        return NULL;
    }
    return name;
}
