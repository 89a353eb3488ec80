// A label needs no colon, an operation may stand in column 1, and a label may be spelled like an
// operation. So the first word is judged by what follows it.
#include "asm/statements/statements.h"

#include "asm/dialects/dialects.h"
#include "asm/directives/directives.h"
#include "asm/encoding/advice.h"
#include "asm/encoding/encoding.h"
#include "asm/macros/macros.h"
#include "asm/messages.h"
#include "asm/symbols/symbols.h"

#include <string.h>
#include <strings.h>

typedef struct {
    bool is_first;  // on its line
    bool at_margin; // in column 1
} Position;

static inline bool is_instruction(const Assembler *as, const AsmName *name) {
    return as->pass.dialect.has_8080_mnemonics ? name->keyword.intel : name->keyword.instruction;
}

// A macro replaces a built-in operation only in exactly its own spelling.
static inline AsmMacro *macro_named(const Assembler *as, const AsmName *name) {
    AsmMacro *macro = name->macro ? name->macro : name->case_leader->macro;
    if (!macro || macro->is_text) {
        return NULL;
    }
    return macro->name == name || !(name->keyword.directive || is_instruction(as, name)) ? macro
                                                                                         : NULL;
}

static inline bool is_operation(const Assembler *as, const AsmName *name) {
    return is_instruction(as, name) || name->keyword.directive || macro_named(as, name);
}

static bool needs_no_operand(const Assembler *as, const AsmName *name) {
    if (macro_named(as, name)) {
        return true;
    }
    if (is_instruction(as, name)) {
        return as->pass.dialect.has_8080_mnemonics ? asm_intel_takes_no_operand(name)
                                                   : asm_takes_no_operand(name);
    }
    return name->keyword.directive && asm_directive_named(name)->fewest == 0;
}

static bool is_blank(char character) {
    return character == ' ' || character == '\t';
}

static bool begins_assignment(const char *at) {
    return (at[0] == '=' && at[1] != '=') || (at[0] == ':' && at[1] == '=');
}

static inline bool is_word(const char *at, const char *word) {
    return (*at | ' ') == *word && (at[1] | ' ') == word[1] &&
           !strncasecmp(at, word, strlen(word)) && !asm_is_name_character(at[strlen(word)]);
}

// Looks at the next word without reading it. `*after` is what follows that word directly.
static AsmName *peek_word(Assembler *as, char **after) {
    char *cursor = as->parser.cursor;
    AsmName *word = asm_parse_word(&as->parser);
    *after = as->parser.cursor;
    as->parser.cursor = cursor;
    return word;
}

// Whether the text after a word looks like its operands, as in `DB -1`, and not like more of an
// expression, as in `END-1`, `END - 1` or `END > 1`.
static bool begins_operands(char *after) {
    const char *next = asm_skip_blanks(after);
    if (asm_ends_statement(next) || strchr(",)=*/|^", *next)) {
        return false;
    }
    return !strchr("+-<>&", *next) || (next > after && !is_blank(next[1]) && next[1] != '=');
}

static bool is_defining(const AsmName *word) {
    return word && (asm_role_of(word) == ASM_ROLE_NAMING || asm_role_of(word) == ASM_ROLE_MACRO) &&
           !word->keyword.instruction;
}

// The next three functions judge a first word that has just been read, and has no colon after it.

static bool is_label_when_alone(Assembler *as, AsmName *word) {
    if (*asm_skip_blanks(as->parser.cursor) == '\\' && word->keyword.directive &&
        asm_directive_named(word)->handler == asm_do_comment) {
        return false;
    }
    if (macro_named(as, word) && macro_named(as, word)->name != word) {
        asm_suspect_dialect(as, ASM_DIALECT_SJASMPLUS);
    }
    const bool may_be_label = asm_role_of(word) < ASM_ROLE_IF || word->text[0] == '.';
    if (!may_be_label || !needs_no_operand(as, word)) {
        return may_be_label;
    }
    return as->pass.dialect.margin_word_is_label ||
           (!is_instruction(as, word) && asm_is_forward_referenced(as, word));
}

static bool is_operation_a_label(Assembler *as, AsmName *word, Position position) {
    const char *next = asm_skip_blanks(as->parser.cursor);
    if (begins_assignment(next) || is_word(next, "equ") || is_word(next, "macro")) {
        return true;
    }
    if (!position.at_margin && asm_role_of(word) != ASM_ROLE_IGNORED && !as->pass.structure) {
        return false;
    }
    if (position.at_margin && as->pass.dialect.margin_is_for_labels &&
        !(word->text[0] == '.' && as->pass.dialect.dot_labels_are_plain) &&
        asm_role_of(word) < ASM_ROLE_IF) {
        return true;
    }
    if (asm_ends_statement(next)) {
        return position.at_margin && is_label_when_alone(as, word);
    }
    char *after = NULL;
    AsmName *second = peek_word(as, &after);
    if (!second || !is_operation(as, second) || asm_role_of(second) == ASM_ROLE_IGNORED) {
        return false;
    }
    if (as->pass.structure) {
        return asm_role_of(word) != ASM_ROLE_IF;
    }
    // MACRO, DEFINE and TITLE may be followed by any word, even one spelled like an operation.
    AsmHandler *handler = word->keyword.directive ? asm_directive_named(word)->handler : NULL;
    if (handler == asm_do_macro || handler == asm_do_define ||
        (handler == asm_do_title && !position.at_margin && asm_role_of(second) != ASM_ROLE_DATA)) {
        return false;
    }
    if (!asm_ends_statement(asm_skip_blanks(after))) {
        // DW WORD -1 is a sum if WORD is a symbol.
        return begins_operands(after) &&
               !(strchr("+-<>&", *asm_skip_blanks(after)) &&
                 word->case_leader != second->case_leader && asm_name_is_symbol(second));
    }
    const bool stands_alone = needs_no_operand(as, second) &&
                              (!second->keyword.directive || asm_role_of(second) >= ASM_ROLE_IF);
    return stands_alone && (word->case_leader == second->case_leader ||
                            asm_is_forward_referenced(as, word) || !asm_name_is_symbol(second));
}

static bool is_other_word_a_label(Assembler *as, AsmName *word, Position position) {
    const char *next = asm_skip_blanks(as->parser.cursor);
    if (begins_assignment(next) || (*next == ':' && position.is_first)) {
        return true;
    }
    if (asm_ends_statement(next)) {
        return position.at_margin || (word->text[0] == '.' && asm_is_forward_referenced(as, word));
    }
    if (word->text[0] == '.' && asm_is_digit(word->text[1]) && !position.at_margin) {
        asm_suspect_dialect(as, ASM_DIALECT_SJASMPLUS);
    }
    if (as->pass.dialect.margin_is_for_labels && word->text[0] == '.' && !position.at_margin &&
        !as->pass.structure) {
        return false;
    }
    char *after = NULL;
    const AsmName *second = peek_word(as, &after);
    if (!second || !is_operation(as, second)) {
        // Neither word is an operation, so there will be an error. The first is taken for a label,
        // and the second blamed, unless the line looks like a mistyped operation and its operands.
        return second && position.at_margin && !word->keyword.intel && !word->keyword.instruction &&
               *asm_skip_blanks(after) != ',' && !second->keyword.operand &&
               (word->text[0] != '.' || asm_is_forward_referenced(as, word));
    }
    return position.at_margin || as->pass.structure || is_defining(second) ||
           begins_operands(after) || asm_is_forward_referenced(as, word);
}

static bool is_before_colon(Assembler *as) {
    return *(as->pass.dialect.colon_makes_label ? asm_skip_blanks(as->parser.cursor)
                                                : as->parser.cursor) == ':';
}

// NOP:NOP is two instructions, but NEG: LD A,1 begins with a label.
static bool is_label_before_colon(Assembler *as, AsmName *word, Position position) {
    const char *next = as->parser.cursor + 1;
    if (!is_operation(as, word) || !needs_no_operand(as, word) || *next == '=' ||
        as->pass.dialect.colon_makes_label) {
        return true;
    }
    if (!position.is_first) {
        return false;
    }
    const AsmDialectRules *rules = &as->pass.dialect;
    if ((rules->margin_is_for_labels || rules->skips_whole_lines) &&
        asm_role_of(word) < ASM_ROLE_IF) {
        return position.at_margin || rules->skips_whole_lines;
    }
    if (!position.at_margin) {
        asm_suspect_dialect(as, ASM_DIALECT_SJASMPLUS);
    }
    return is_blank(*next) || asm_ends_statement(next) || asm_role_of(word) == ASM_ROLE_IGNORED ||
           (position.at_margin && !is_instruction(as, word)) || asm_is_forward_referenced(as, word);
}

static void take_as_label(Assembler *as, AsmStatement *statement) {
    statement->label = statement->operation;
    statement->label_column = statement->column;
    char *at = asm_skip_blanks(as->parser.cursor);
    int colons = 0;
    for (; colons < 2 && *at == ':' && at[1] != '='; colons++) {
        at++;
    }
    statement->is_public = colons == 2;
    at = as->parser.cursor = asm_skip_blanks(at);
    statement->column = asm_column_of(&as->parser, at);
    if (begins_assignment(at)) {
        as->parser.cursor += 1 + (*at == ':');
        statement->operation = asm_names_intern(&as->names, "=", 1);
    } else {
        statement->operation = asm_ends_statement(at) ? NULL : asm_parse_word(&as->parser);
    }
}

static void read_label(Assembler *as, AsmStatement *statement, Position position) {
    AsmName *word = statement->operation;
    const bool has_colon = is_before_colon(as);
    const bool is_label = has_colon                ? is_label_before_colon(as, word, position)
                          : is_operation(as, word) ? is_operation_a_label(as, word, position)
                                                   : is_other_word_a_label(as, word, position);
    if (!is_label || word->text[0] == '#') {
        return;
    }
    take_as_label(as, statement);
    if (word->text[0] == '.' && !has_colon) {
        asm_read_dot_label(as, statement);
    }
    const bool is_suspect =
        has_colon ? !position.is_first || (is_instruction(as, word) && needs_no_operand(as, word))
                  : !statement->operation;
    if (is_suspect && !as->pass.structure && !is_defining(statement->operation)) {
        asm_remember_lone_label(as, statement);
    }
}

static Position position_of(const AsmParser *parser, const char *start) {
    return (Position){parser->cursor == parser->line, start == parser->line};
}

// Period listings number their lines. A single digit is an anonymous label.
static void skip_line_number(AsmParser *parser, Position *position) {
    char *start = asm_skip_blanks(parser->cursor);
    char *end = start + strspn(start, "0123456789");
    if (position->is_first && end - start > 1 && (is_blank(*end) || asm_ends_line(end))) {
        parser->cursor = asm_skip_blanks(end);
        position->at_margin = parser->cursor == end + 1;
    }
}

// Reads a statement that does not begin with a word: a comment, `*= address`, `*INCLUDE`, or a
// label such as `++`. False if it is none of these, and is not empty.
static bool read_wordless_start(Assembler *as, AsmStatement *statement, Position position) {
    char *at = as->parser.cursor;
    if (*at == '*' && *asm_skip_blanks(at + 1) == '=') {
        as->parser.cursor = asm_skip_blanks(at + 1) + 1;
        statement->operation = asm_names_intern(&as->names, "org", strlen("org"));
    } else if (*at == '*' && position.is_first && is_word(at + 1, "include")) {
        as->parser.cursor++;
        statement->operation = asm_parse_word(&as->parser);
    } else if (position.is_first &&
               (*at == '*' || (*at == '#' && (is_blank(at[1]) || strchr("\n!#", at[1]))))) {
        asm_skip_line(as);
    } else if (position.is_first && (*at == '+' || *at == '-')) {
        as->parser.cursor += strspn(at, *at == '+' ? "+" : "-");
        statement->operation = asm_token_name(&as->parser);
        take_as_label(as, statement);
    } else {
        return asm_ends_statement(at) || *at == '!';
    }
    return true;
}

static bool read_head(Assembler *as, AsmStatement *statement, char *start) {
    AsmParser *parser = &as->parser;
    Position position = position_of(parser, start);
    if (asm_is_digit(*start)) {
        skip_line_number(parser, &position);
    }
    statement->operation = asm_parse_word(parser);
    statement->column = asm_column_of(parser, parser->token);
    if (statement->operation) {
        read_label(as, statement, position);
    } else if (!parser->error.column && !read_wordless_start(as, statement, position)) {
        return asm_report_error(as, statement->column,
                                "expected a label, an instruction or a directive");
    }
    // Several labels may share a line.
    while (statement->label && statement->operation && *parser->cursor == ':' &&
           !is_operation(as, statement->operation) && !as->pass.is_stopped) {
        asm_define_label(as, statement);
        take_as_label(as, statement);
        asm_remember_lone_label(as, statement);
    }
    if (statement->label && !statement->operation && !asm_ends_statement(parser->cursor) &&
        *parser->cursor != '!') {
        asm_syntax_error(parser, statement->column, "expected an instruction or a directive");
    }
    return !parser->error.column || asm_hold_syntax_messages(as);
}

static AsmSuggestion nearest_operation(Assembler *as, const char *typed) {
    AsmSuggestion suggestion = asm_suggestion_for(typed);
    for (size_t i = 0; i < as->pass.macro_names.count && asm_count_steps(as, ASM_STATEMENT_STEPS);
         i++) {
        const AsmName *name = as->pass.macro_names.items[i];
        asm_suggestion_consider(&suggestion, name->text, name->length);
    }
    for (const Form *form = z80_forms; form->mnemonic[0] && !as->pass.dialect.has_8080_mnemonics;
         form++) {
        asm_suggestion_consider(&suggestion, form->mnemonic, strlen(form->mnemonic));
    }
    for (const AsmDirective *directive = asm_directives; directive->spellings; directive++) {
        for (const char *word = directive->spellings; *word; word += *word == ' ') {
            const size_t length = strcspn(word, " ");
            asm_suggestion_consider(&suggestion, word, length);
            word += length;
        }
    }
    return suggestion;
}

static bool report_unknown_operation(Assembler *as, const AsmStatement *statement) {
    const AsmName *word = statement->operation;
    if (word->keyword.intel) {
        return asm_report_error(as, statement->column,
                                "'%s' is an 8080 mnemonic; use --dialect intel, or .8080",
                                word->text);
    }
    if (word->keyword.instruction) {
        return asm_report_error(as, statement->column,
                                "'%s' is a Z80 mnemonic; switch to those with .Z80", word->text);
    }
    const char *advice =
        as->pass.dialect.has_8080_mnemonics ? NULL : asm_advice_for_word(word->text);
    if (advice) {
        return asm_report_error(as, statement->column,
                                "'%s' is not an instruction, a directive or a macro; %s",
                                word->text, advice);
    }
    const bool is_wanted = as->pass.error_count <= MESSAGE_LIMIT;
    const AsmSuggestion near = is_wanted ? nearest_operation(as, word->text) : (AsmSuggestion){0};
    asm_hold_error(as, statement->column,
                   "'%s' is not an instruction, a directive or a macro%s%.*s%s", word->text,
                   near.best ? "; did you mean '" : "", (int)near.best_length,
                   near.best ? near.best : "", near.best ? "'?" : "");
    if (near.best) {
        asm_hold_cure(as, (AsmColumns){statement->column}, "%.*s", (int)near.best_length,
                      near.best);
    }
    return false;
}

static bool run_unknown_operation(Assembler *as, const AsmStatement *statement) {
    AsmHandler *handler = asm_handler_of_foreign_word(as, statement);
    return handler ? handler(as, statement) : report_unknown_operation(as, statement);
}

static bool run_directive(Assembler *as, AsmStatement *statement) {
    const AsmDirective *directive = asm_directive_named(statement->operation);
    statement->variant = directive->variant;
    statement->operation->case_leader->is_used_as_directive = true;
    const bool label_follows =
        directive->role == ASM_ROLE_MOVING && !as->pass.dialect.label_precedes_move;
    if (directive->role != ASM_ROLE_NAMING && directive->role != ASM_ROLE_MACRO && !label_follows) {
        asm_define_label(as, statement);
    }
    bool ok = directive->most == ASM_OWN_SYNTAX ||
              asm_read_operands(as, statement, (size_t)directive->fewest, (size_t)directive->most);
    if (ok) {
        ok = directive->handler(as, statement);
    } else if (directive->role == ASM_ROLE_REPEAT) {
        asm_skip_body(as, statement);
    }
    if (label_follows) {
        asm_define_label(as, statement);
    }
    return ok;
}

static bool run(Assembler *as, AsmStatement *statement) {
    const AsmName *operation = statement->operation;
    if (as->pass.structure && asm_role_of(operation) < ASM_ROLE_IF && !is_defining(operation)) {
        return asm_declare_member(as, statement, operation ? macro_named(as, operation) : NULL);
    }
    AsmMacro *macro = operation ? macro_named(as, operation) : NULL;
    if (!macro && asm_directive_named(operation)) {
        return run_directive(as, statement);
    }
    if (statement->label) {
        asm_define_label(as, statement);
    }
    if (macro) {
        return macro->structure ? asm_place_structure(as, statement, macro->structure)
                                : asm_use_macro(as, statement, macro);
    }
    if (!operation || !is_instruction(as, operation)) {
        return !operation || run_unknown_operation(as, statement);
    }
    if (as->pass.dialect.instruction) {
        return as->pass.dialect.instruction(as, statement);
    }
    return asm_read_operands(as, statement, 0, ASM_OPERAND_COUNT_LIMIT) &&
           asm_do_zilog_instruction(as, statement);
}

static bool rewrite_line(Assembler *as) {
    const AsmPass *pass = &as->pass;
    return (!pass->last_text_macro || asm_expand_text_macros(as)) &&
           (!pass->dialect.rewrite_line || pass->dialect.rewrite_line(as));
}

// With no label or line number before it, and no other meaning.
static bool is_bare_instruction(const Assembler *as, const AsmStatement *statement,
                                const char *start) {
    const AsmName *word = statement->operation;
    return word && word->keyword.instruction && !word->keyword.directive &&
           statement->column == asm_column_of(&as->parser, start);
}

// Kept out of line, so that a known instruction does not pay for its registers.
__attribute__((noinline)) static void read_and_run(Assembler *as, char *start) {
    AsmPass *pass = &as->pass;
    const Arena mark = pass->trees;
    const uint32_t warning_count = pass->warning_count;
    pass->keeps_trees = pass->is_constant = false;
    AsmStatement statement = {0};
    const bool ok = read_head(as, &statement, start);
    pass->statement_column = statement.column;
    if (!ok || !run(as, &statement)) {
        asm_skip_line(as);
    } else if (pass->is_constant && pass->warning_count == warning_count &&
               is_bare_instruction(as, &statement, start)) {
        asm_remember_instruction(as, start, statement.operation);
    }
    if (!pass->keeps_trees) {
        arena_rewind(&pass->trees, mark);
    }
}

void asm_assemble_statement(Assembler *as) {
    AsmPass *pass = &as->pass;
    if (pass->rewrites_lines && as->parser.cursor == as->parser.line && !rewrite_line(as)) {
        asm_skip_line(as);
    }
    char *start = asm_skip_blanks(as->parser.cursor);
    if (asm_ends_statement(start)) {
        as->parser.cursor = start;
        return;
    }
    pass->here = pass->address + pass->phase_offset;
    if (!asm_repeat_known_instruction(as, start)) {
        read_and_run(as, start);
    }
}

bool asm_begins_with_operation(Assembler *as) {
    char *start = as->parser.cursor;
    const AsmName *first = asm_parse_word(&as->parser);
    const bool has_colon = *as->parser.cursor == ':';
    as->parser.cursor += has_colon;
    const AsmName *second = first ? asm_parse_word(&as->parser) : NULL;
    const bool is_bare_label = has_colon && asm_ends_line(asm_skip_blanks(as->parser.cursor));
    as->parser.cursor = start;
    as->parser.error.column = 0;
    return first && ((is_operation(as, first) && asm_role_of(first) != ASM_ROLE_IGNORED) ||
                     (second ? (has_colon && is_operation(as, second)) || is_defining(second) ||
                                   asm_role_of(second) == ASM_ROLE_DATA
                             : is_bare_label));
}

AsmStatement asm_skim_statement(Assembler *as) {
    AsmParser *parser = &as->parser;
    Position position = position_of(parser, asm_skip_blanks(parser->cursor));
    skip_line_number(parser, &position);
    const char *start = asm_skip_blanks(parser->cursor);
    AsmStatement statement = {.operation = asm_parse_word(parser),
                              .column = asm_column_of(parser, start)};
    if (position.is_first && *start == '*') {
        asm_skip_line(as);
        return statement;
    }
    // A macro's body may build a label from parts.
    while (*parser->cursor == '&' ||
           (!statement.operation && asm_is_name_character(*parser->cursor))) {
        statement.operation = NULL;
        parser->cursor++;
    }
    const AsmName *word = statement.operation;
    char *after = NULL;
    const AsmName *second = peek_word(as, &after);
    bool is_label = position.is_first &&
                    (*parser->cursor == ':' || begins_assignment(asm_skip_blanks(parser->cursor)));
    if (!word || !is_operation(as, word)) {
        is_label |= position.at_margin || is_defining(second);
        if (word && !is_label && word->length >= strlen("ifused") && (*word->text | ' ') == 'i') {
            asm_adopt_later_directives(as, word);
        }
    } else {
        is_label |= is_defining(second) && asm_role_of(word) != ASM_ROLE_MACRO &&
                    asm_role_of(word) != ASM_ROLE_IF;
    }
    if (is_label || (as->pass.dialect.colon_makes_label && is_before_colon(as))) {
        take_as_label(as, &statement);
    }
    parser->error.column = 0;
    return statement;
}
