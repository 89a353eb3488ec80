// A label needs no colon, an operation may stand in column 1, and a label may be spelled like an
// operation. So the first word is judged by what follows it.
#include "asm/syntax/statement.h"

#include "asm/dialects/intel.h"
#include "asm/directives/controls.h"
#include "asm/directives/directives.h"
#include "asm/directives/structures.h"
#include "asm/encoding/encode.h"
#include "asm/macros/macros.h"
#include "asm/macros/text_macros.h"
#include "asm/messages.h"
#include "asm/symbols/scopes.h"
#include "asm/symbols/suggestion.h"
#include "asm/syntax/reader.h"

#include <string.h>
#include <strings.h>

typedef struct {
    bool is_first;  // on its line
    bool at_margin; // in column 1
} Position;

static inline bool is_instruction(const Assembler *as, const Name *name) {
    return as->pass.dialect == DIALECT_INTEL ? name->keyword.intel : name->keyword.instruction;
}

// A macro replaces a built-in operation only in exactly its own spelling.
static inline Macro *macro_named(const Assembler *as, const Name *name) {
    Macro *macro = name->macro ? name->macro : name->leader->macro;
    if (!macro || macro->is_text) {
        return NULL;
    }
    return macro->name == name || !(name->keyword.directive || is_instruction(as, name)) ? macro
                                                                                         : NULL;
}

static inline bool is_operation(const Assembler *as, const Name *name) {
    return is_instruction(as, name) || name->keyword.directive || macro_named(as, name);
}

static bool needs_no_operand(const Assembler *as, const Name *name) {
    if (macro_named(as, name)) {
        return true;
    }
    if (is_instruction(as, name)) {
        return as->pass.dialect == DIALECT_INTEL ? intel_can_stand_alone(name)
                                                 : can_stand_alone(name);
    }
    return name->keyword.directive && directive_named(name)->fewest == 0;
}

static bool is_blank(char character) {
    return character == ' ' || character == '\t';
}

static bool begins_assignment(const char *at) {
    return (at[0] == '=' && at[1] != '=') || (at[0] == ':' && at[1] == '=');
}

static inline bool is_word(const char *at, const char *word) {
    return (*at | ' ') == *word && (at[1] | ' ') == word[1] &&
           !strncasecmp(at, word, strlen(word)) && !is_name_character(at[strlen(word)]);
}

// Looks at the next word without reading it. `*after` is what follows that word directly.
static Name *peek_word(Assembler *as, char **after) {
    char *cursor = as->parser.cursor;
    Name *word = parse_word(&as->parser);
    *after = as->parser.cursor;
    as->parser.cursor = cursor;
    return word;
}

// As in `DB -1`, but not in `END-1`, `END - 1` or `END > 1`.
static bool begins_operands(char *after) {
    const char *next = skip_blanks(after);
    if (ends_statement(next) || strchr(",)=*/|^", *next)) {
        return false;
    }
    return !strchr("+-<>&", *next) || (next > after && !is_blank(next[1]) && next[1] != '=');
}

static bool is_defining(const Name *word) {
    return word && (role_of(word) == ROLE_NAMING || role_of(word) == ROLE_MACRO) &&
           !word->keyword.instruction;
}

// The rest of these are for a word without a colon, which has just been read.

static bool is_label_when_alone(Assembler *as, Name *word) {
    const bool may_be_label = role_of(word) < ROLE_IF || word->text[0] == '.';
    if (!may_be_label || !needs_no_operand(as, word)) {
        return may_be_label;
    }
    return as->pass.dialect == DIALECT_DEVPAC ||
           (!is_instruction(as, word) && is_awaited(as, word));
}

static bool is_operation_a_label(Assembler *as, Name *word, Position position) {
    const char *next = skip_blanks(as->parser.cursor);
    if (begins_assignment(next) || is_word(next, "equ") || is_word(next, "macro")) {
        return true;
    }
    if (!position.at_margin && role_of(word) != ROLE_IGNORED && !as->pass.structure) {
        return false;
    }
    if (ends_statement(next)) {
        return position.at_margin && is_label_when_alone(as, word);
    }
    char *after = NULL;
    Name *second = peek_word(as, &after);
    if (!second || !is_operation(as, second) || role_of(second) == ROLE_IGNORED) {
        return false;
    }
    if (as->pass.structure) {
        return role_of(word) != ROLE_IF;
    }
    // What follows these may be any word.
    Handler *handler = word->keyword.directive ? directive_named(word)->handler : NULL;
    if (handler == do_macro || handler == do_define ||
        (handler == do_title && !position.at_margin && role_of(second) != ROLE_DATA)) {
        return false;
    }
    if (!ends_statement(skip_blanks(after))) {
        // DW WORD -1 is a sum if WORD is a symbol.
        return begins_operands(after) &&
               !(strchr("+-<>&", *skip_blanks(after)) && word->leader != second->leader &&
                 name_is_symbol(second));
    }
    const bool stands_alone =
        needs_no_operand(as, second) && (!second->keyword.directive || role_of(second) >= ROLE_IF);
    return stands_alone &&
           (word->leader == second->leader || is_awaited(as, word) || !name_is_symbol(second));
}

static bool is_other_word_a_label(Assembler *as, Name *word, Position position) {
    const char *next = skip_blanks(as->parser.cursor);
    if (begins_assignment(next) || (*next == ':' && position.is_first)) {
        return true;
    }
    if (ends_statement(next)) {
        return position.at_margin || (word->text[0] == '.' && is_awaited(as, word));
    }
    char *after = NULL;
    const Name *second = peek_word(as, &after);
    if (!second || !is_operation(as, second)) {
        // Of two unknown words, the first is blamed if it looks like an operation.
        return second && position.at_margin && !word->keyword.intel && !word->keyword.instruction &&
               *skip_blanks(after) != ',' && !second->keyword.operand &&
               (word->text[0] != '.' || is_awaited(as, word));
    }
    return position.at_margin || as->pass.structure || is_defining(second) ||
           begins_operands(after) || is_awaited(as, word);
}

// NOP:NOP is two instructions, but NEG: LD A,1 begins with a label.
static bool is_label_before_colon(Assembler *as, Name *word, Position position) {
    const char *next = as->parser.cursor + 1;
    if (!is_operation(as, word) || !needs_no_operand(as, word) || *next == '=') {
        return true;
    }
    if (!position.is_first) {
        return false;
    }
    return is_blank(*next) || ends_statement(next) || role_of(word) == ROLE_IGNORED ||
           (position.at_margin && !is_instruction(as, word)) || is_awaited(as, word);
}

static void take_as_label(Assembler *as, Statement *statement) {
    statement->label = statement->operation;
    statement->label_column = statement->column;
    char *at = skip_blanks(as->parser.cursor);
    for (int colons = 0; colons < 2 && *at == ':' && at[1] != '='; colons++) {
        at++;
    }
    at = as->parser.cursor = skip_blanks(at);
    statement->column = column_of(&as->parser, at);
    if (begins_assignment(at)) {
        as->parser.cursor += 1 + (*at == ':');
        statement->operation = names_intern(&as->names, "=", 1);
    } else {
        statement->operation = ends_statement(at) ? NULL : parse_word(&as->parser);
    }
}

static void read_label(Assembler *as, Statement *statement, Position position) {
    Name *word = statement->operation;
    const bool has_colon = *as->parser.cursor == ':';
    const bool is_label = has_colon                ? is_label_before_colon(as, word, position)
                          : is_operation(as, word) ? is_operation_a_label(as, word, position)
                                                   : is_other_word_a_label(as, word, position);
    if (!is_label || word->text[0] == '#') {
        return;
    }
    take_as_label(as, statement);
    if (word->text[0] == '.' && !has_colon) {
        read_dot_label(as, statement);
    }
    const bool is_suspect =
        has_colon ? !position.is_first || (is_instruction(as, word) && needs_no_operand(as, word))
                  : !statement->operation;
    if (is_suspect && !as->pass.structure && !is_defining(statement->operation)) {
        remember_lone_label(as, statement);
    }
}

static Position position_of(const Parser *parser, const char *start) {
    return (Position){parser->cursor == parser->line, start == parser->line};
}

// Period listings number their lines. A single digit is an anonymous label.
static void skip_line_number(Parser *parser, Position *position) {
    char *start = skip_blanks(parser->cursor);
    char *end = start + strspn(start, "0123456789");
    if (position->is_first && end - start > 1 && (is_blank(*end) || ends_line(end))) {
        parser->cursor = skip_blanks(end);
        position->at_margin = parser->cursor == end + 1;
    }
}

// What begins with no word: a comment, `*= address`, or a label of signs. False if it is none.
static bool read_rare_start(Assembler *as, Statement *statement, Position position) {
    char *at = as->parser.cursor;
    if (*at == '*' && *skip_blanks(at + 1) == '=') {
        as->parser.cursor = skip_blanks(at + 1) + 1;
        statement->operation = names_intern(&as->names, "org", strlen("org"));
    } else if (*at == '*' && position.is_first && is_word(at + 1, "include")) {
        as->parser.cursor++;
        statement->operation = parse_word(&as->parser);
    } else if (position.is_first &&
               (*at == '*' || (*at == '#' && (is_blank(at[1]) || strchr("\n!#", at[1]))))) {
        skip_line(as);
    } else if (position.is_first && (*at == '+' || *at == '-')) {
        as->parser.cursor += strspn(at, *at == '+' ? "+" : "-");
        statement->operation = token_name(&as->parser);
        take_as_label(as, statement);
    } else {
        return ends_statement(at) || *at == '!';
    }
    return true;
}

static bool read_head(Assembler *as, Statement *statement, char *start) {
    Parser *parser = &as->parser;
    Position position = position_of(parser, start);
    if (is_digit(*start)) {
        skip_line_number(parser, &position);
    }
    statement->operation = parse_word(parser);
    statement->column = column_of(parser, parser->token);
    if (statement->operation) {
        read_label(as, statement, position);
    } else if (!parser->error.column && !read_rare_start(as, statement, position)) {
        return fail(as, statement->column, "expected a label, an instruction or a directive");
    }
    // Several labels may share a line.
    while (statement->label && statement->operation && *parser->cursor == ':' &&
           !is_operation(as, statement->operation) && !as->pass.is_stopped) {
        define_label(as, statement);
        take_as_label(as, statement);
        remember_lone_label(as, statement);
    }
    if (statement->label && !statement->operation && !ends_statement(parser->cursor) &&
        *parser->cursor != '!') {
        syntax_error(parser, statement->column, "expected an instruction or a directive");
    }
    return !parser->error.column || pass_on_complaints(as);
}

static Suggestion nearest_operation(Assembler *as, const char *typed) {
    Suggestion suggestion = suggestion_for(typed);
    for (size_t i = 0; i < as->pass.macro_names.count && spend(as, STATEMENT_STEPS); i++) {
        const Name *name = as->pass.macro_names.items[i];
        suggestion_consider(&suggestion, name->text, name->length);
    }
    for (const Form *form = z80_forms; form->mnemonic[0] && as->pass.dialect != DIALECT_INTEL;
         form++) {
        suggestion_consider(&suggestion, form->mnemonic, strlen(form->mnemonic));
    }
    for (const Directive *directive = directives; directive->spellings; directive++) {
        for (const char *word = directive->spellings; *word; word += *word == ' ') {
            const size_t length = strcspn(word, " ");
            suggestion_consider(&suggestion, word, length);
            word += length;
        }
    }
    return suggestion;
}

static bool report_unknown_operation(Assembler *as, const Statement *statement) {
    const Name *word = statement->operation;
    if (word->keyword.intel) {
        return fail(as, statement->column,
                    "'%s' is an 8080 mnemonic; use --dialect intel, or .8080", word->text);
    }
    if (word->keyword.instruction) {
        return fail(as, statement->column, "'%s' is a Z80 mnemonic; switch to those with .Z80",
                    word->text);
    }
    const bool is_wanted = as->pass.error_count <= MESSAGE_LIMIT;
    const Suggestion near = is_wanted ? nearest_operation(as, word->text) : (Suggestion){0};
    return fail(as, statement->column, "'%s' is not an instruction, a directive or a macro%s%.*s%s",
                word->text, near.best ? "; did you mean '" : "", (int)near.best_length,
                near.best ? near.best : "", near.best ? "'?" : "");
}

static bool run_directive(Assembler *as, Statement *statement) {
    const Directive *directive = directive_named(statement->operation);
    statement->variant = directive->variant;
    if (directive->role != ROLE_NAMING && directive->role != ROLE_MACRO &&
        directive->role != ROLE_MOVING) {
        define_label(as, statement);
    }
    bool ok = directive->most == OWN_SYNTAX ||
              read_operands(as, statement, (size_t)directive->fewest, (size_t)directive->most);
    if (ok) {
        ok = directive->handler(as, statement);
    } else if (directive->role == ROLE_REPEAT) {
        skip_body(as, statement);
    }
    if (directive->role == ROLE_MOVING) {
        define_label(as, statement);
    }
    return ok;
}

static bool run(Assembler *as, Statement *statement) {
    const Name *operation = statement->operation;
    if (as->pass.structure && role_of(operation) < ROLE_IF && !is_defining(operation)) {
        return declare_member(as, statement, operation ? macro_named(as, operation) : NULL);
    }
    Macro *macro = operation ? macro_named(as, operation) : NULL;
    if (!macro && directive_named(operation)) {
        return run_directive(as, statement);
    }
    if (statement->label) {
        define_label(as, statement);
    }
    if (macro) {
        return macro->structure ? place_structure(as, statement, macro->structure)
                                : use_macro(as, statement, macro);
    }
    if (!operation || !is_instruction(as, operation)) {
        return !operation || report_unknown_operation(as, statement);
    }
    if (as->pass.dialect == DIALECT_INTEL) {
        return do_intel_instruction(as, statement);
    }
    return read_operands(as, statement, 0, OPERAND_COUNT_LIMIT) &&
           do_zilog_instruction(as, statement);
}

void assemble_statement(Assembler *as) {
    Pass *pass = &as->pass;
    if (pass->last_text_macro && as->parser.cursor == as->parser.line && !expand_text_macros(as)) {
        skip_line(as);
    }
    char *start = skip_blanks(as->parser.cursor);
    if (ends_statement(start)) {
        as->parser.cursor = start;
        return;
    }
    const Arena mark = pass->trees;
    pass->keeps_trees = false;
    pass->here = pass->address + pass->phase_offset;
    Statement statement = {0};
    bool ok = read_head(as, &statement, start);
    pass->statement_column = statement.column;
    if (!ok || !run(as, &statement)) {
        skip_line(as);
    }
    if (!pass->keeps_trees) {
        arena_rewind(&pass->trees, mark);
    }
}

Statement glance_at_statement(Assembler *as) {
    Parser *parser = &as->parser;
    Position position = position_of(parser, skip_blanks(parser->cursor));
    skip_line_number(parser, &position);
    const char *start = skip_blanks(parser->cursor);
    Statement statement = {.operation = parse_word(parser), .column = column_of(parser, start)};
    if (position.is_first && *start == '*') {
        skip_line(as);
        return statement;
    }
    // A macro's body may build a label from parts.
    while (*parser->cursor == '&' || (!statement.operation && is_name_character(*parser->cursor))) {
        statement.operation = NULL;
        parser->cursor++;
    }
    const Name *word = statement.operation;
    char *after = NULL;
    const Name *second = peek_word(as, &after);
    bool is_label = position.is_first &&
                    (*parser->cursor == ':' || begins_assignment(skip_blanks(parser->cursor)));
    if (!word || !is_operation(as, word)) {
        is_label |= position.at_margin || is_defining(second);
    } else {
        is_label |= is_defining(second) && role_of(word) != ROLE_MACRO && role_of(word) != ROLE_IF;
    }
    if (is_label) {
        take_as_label(as, &statement);
    }
    parser->error.column = 0;
    return statement;
}
