#include "asm/macros/macros.h"

#include "asm/dialects/dialects.h"
#include "asm/directives/directives.h"
#include "asm/index/index.h"
#include "asm/messages.h"
#include "asm/statements/statements.h"
#include "asm/symbols/symbols.h"

#include <stdlib.h>
#include <string.h>

enum { ROUND_STEPS = 32 };

struct AsmExpansion {
    const AsmMacro *macro;
    AsmText *arguments; // all of a macro's; one for each round of IRP; NULL for REPT
    size_t argument_count;
    size_t round, round_count;
    int64_t counter, step; // of REPT
    char *condition;       // of WHILE
    AsmSite site;          // the line that holds it
    uint32_t caller;
    bool is_repeat;
};

typedef LIST(AsmParameter) ParameterList;
typedef LIST(AsmText) TextList;

// Moves a list's items into the pass's arena.
static void *keep(Assembler *as, void *items, size_t size) {
    void *copy = arena_copy(&as->pass.arena, items ? items : "", size);
    as->steps += size / sizeof(void *);
    free(items);
    return copy;
}

void asm_register_macro(Assembler *as, AsmMacro *macro, uint32_t column) {
    AsmName *name = macro->name;
    const AsmMacro *earlier = name->macro;
    if (earlier && earlier->name == name && !as->files.items[earlier->origin.file].is_standard &&
        (earlier->origin.file != macro->origin.file ||
         earlier->origin.line != macro->origin.line) &&
        !asm_current_frame(as)->expansion) {
        asm_hold_warning(as, column, WARNING_REDEFINED, "'%s' is defined again", name->text);
        asm_hold_note(as, earlier->origin.file, earlier->origin.line, "it was defined here");
    }
    if (!macro->is_text && (!name->case_leader->macro || name->case_leader->macro == earlier)) {
        name->case_leader->macro = macro;
    }
    name->macro = macro;
    LIST_APPEND(&as->pass.macro_names, name);
}

void asm_forget_macros(Assembler *as) {
    for (size_t i = 0; i < as->pass.macro_names.count; i++) {
        AsmName *name = as->pass.macro_names.items[i];
        name->macro = name->case_leader->macro = NULL;
    }
}

// In the radix that it will be read in.
static AsmText number_text(Assembler *as, int64_t number) {
    const uint8_t radix = as->parser.spelling.radix ? as->parser.spelling.radix : 10;
    char text[sizeof "-0" + 64];
    char *end = text + sizeof text;
    char *at = end;
    for (uint64_t rest = number < 0 ? -(uint64_t)number : (uint64_t)number; rest || at == end;
         rest /= radix) {
        *--at = "0123456789ABCDEF"[rest % radix];
    }
    if (!asm_is_digit(*at)) {
        *--at = '0';
    }
    if (number < 0) {
        *--at = '-';
    }
    return (AsmText){arena_copy(&as->pass.arena, at, (size_t)(end - at)), (size_t)(end - at)};
}

static bool read_angled_argument(Assembler *as, AsmText *argument) {
    char *open = asm_skip_blanks(as->parser.cursor);
    int depth = 0;
    for (char *at = open; *open == '<' && *at != '\n' && asm_count_steps(as, 1); at++) {
        char *string_end = asm_skip_string(&as->parser, as->parser.line, at);
        at = string_end ? string_end - 1 : at;
        depth += (*at == '<') - (*at == '>');
        if (depth == 0) {
            char *next = asm_skip_blanks(at + 1);
            *argument = (AsmText){open + 1, (size_t)(at - open - 1)};
            as->parser.cursor = *next == ',' || asm_ends_statement(next) ? next : open;
            return as->parser.cursor == next;
        }
    }
    return false;
}

bool asm_evaluate_argument(Assembler *as, AsmText *argument) {
    int64_t value = 0;
    if (!asm_parse_stretch(as, argument->start + 1, argument->start + argument->length) ||
        (asm_operand_at(as, 0) &&
         !asm_layout_value(as, asm_operand_at(as, 0), "a value", INT64_MIN, INT64_MAX, &value))) {
        return false;
    }
    const bool is_unsigned = as->parser.spelling.arithmetic & ASM_UNSIGNED_16_BITS;
    *argument = number_text(as, is_unsigned ? (uint16_t)value : value);
    return true;
}

static bool is_binary(const char *digits) {
    const size_t length = strspn(digits, "01_");
    return asm_is_digit(*digits) && !asm_is_name_character(digits[length]);
}

bool asm_read_argument(Assembler *as, AsmText *argument) {
    if (as->pass.dialect.period_macros.escape) {
        return asm_read_period_argument(as, argument);
    }
    if (as->pass.dialect.drops_argument_quotes) {
        char *start = asm_read_raw_argument(as, &argument->length);
        const bool is_quoted = *start == '"' && asm_skip_string(&as->parser, as->parser.line,
                                                                start) == start + argument->length;
        *argument = (AsmText){start + is_quoted, argument->length - (is_quoted ? 2 : 0)};
        return true;
    }
    if (read_angled_argument(as, argument)) {
        return true;
    }
    argument->start = asm_read_raw_argument(as, &argument->length);
    const bool is_value =
        argument->length > 1 && argument->start[0] == '%' && !is_binary(argument->start + 1);
    return !is_value || asm_evaluate_argument(as, argument);
}

static bool has_first_argument(const Assembler *as) {
    const char *at = asm_skip_blanks(as->parser.cursor);
    if (!as->pass.dialect.skips_whole_lines) {
        return !asm_ends_statement(at);
    }
    return *at != '\n' && *at != ';' && !(*at == '!' && as->parser.spelling.bang_ends_statement);
}

static bool has_next_argument(Assembler *as) {
    if (as->pass.dialect.period_macros.blank_ends_argument && *as->parser.cursor != ',') {
        return has_first_argument(as);
    }
    return asm_accept_character(as, ',');
}

static bool read_arguments(Assembler *as, AsmExpansion *expansion) {
    const AsmMacro *macro = expansion->macro;
    const size_t rest_index = macro && macro->takes_rest ? macro->parameter_count - 1 : SIZE_MAX;
    char *rest = NULL;
    TextList arguments = {0};
    bool ok = true;
    for (bool more = has_first_argument(as); ok && more; more = has_next_argument(as)) {
        rest = arguments.count == rest_index ? asm_skip_blanks(as->parser.cursor) : rest;
        AsmText argument = {0};
        ok = asm_read_argument(as, &argument) && asm_count_steps(as, sizeof argument);
        LIST_APPEND(&arguments, argument);
    }
    if (rest) {
        arguments.items[rest_index] = (AsmText){rest, (size_t)(as->parser.cursor - rest)};
    }
    expansion->argument_count = arguments.count;
    expansion->arguments = keep(as, arguments.items, arguments.count * sizeof(AsmText));
    return ok;
}

static bool has_parameter(const ParameterList *list, const AsmName *name) {
    for (size_t i = 0; i < list->count; i++) {
        if (list->items[i].name == name) {
            return true;
        }
    }
    return false;
}

static bool add_parameter(Assembler *as, ParameterList *list, AsmParameter parameter) {
    if (list->count == ASM_PARAMETER_LIMIT) {
        return asm_report_fatal_error(
            as, 0, "more parameters and local labels than the limit of %d", ASM_PARAMETER_LIMIT);
    }
    LIST_APPEND(list, parameter);
    return asm_count_steps(as, list->count);
}

// Reads `...`, which the scanner has taken for the end of the name, or `:vararg`.
static void read_rest_mark(Assembler *as, AsmMacro *macro, AsmName **name) {
    const size_t length = (*name)->length;
    if (length > strlen("...") && strcmp((*name)->text + length - strlen("..."), "...") == 0) {
        *name = asm_names_intern(&as->names, (*name)->text, length - strlen("..."));
        macro->takes_rest = true;
    } else if (strncmp(as->parser.cursor, ":vararg", strlen(":vararg")) == 0) {
        as->parser.cursor += strlen(":vararg");
        macro->takes_rest = true;
    }
}

static bool read_parameter(Assembler *as, AsmMacro *macro, ParameterList *list) {
    // Some assemblers mark a parameter here as they do in the body.
    asm_accept_character(as, '&');
    macro->has_hash_parameters |= asm_accept_character(as, '#');
    const uint32_t column = asm_cursor_column(as);
    if (macro->takes_rest) {
        return asm_report_error(as, column, "only the last parameter can take many arguments");
    }
    AsmParameter parameter = {asm_read_name(as)};
    if (!parameter.name) {
        return false;
    }
    read_rest_mark(as, macro, &parameter.name);
    if (asm_accept_character(as, '=') && !asm_read_argument(as, &parameter.fallback)) {
        return false;
    }
    if (has_parameter(list, parameter.name)) {
        return asm_report_error(as, column, "there are two parameters named '%s'",
                                parameter.name->text);
    }
    return add_parameter(as, list, parameter);
}

bool asm_read_parameters(Assembler *as, AsmMacro *macro) {
    ParameterList list = {0};
    bool ok = true;
    for (asm_accept_character(as, ','); ok && !asm_ends_statement(as->parser.cursor) &&
                                        *as->parser.cursor != ')' && *as->parser.cursor != '!';
         asm_accept_character(as, ',')) {
        ok = read_parameter(as, macro, &list);
    }
    macro->parameter_count = list.count;
    macro->parameters = keep(as, list.items, list.count * sizeof(AsmParameter));
    return ok;
}

static void add_local(Assembler *as, ParameterList *list, AsmName *name) {
    if (asm_count_steps(as, list->count) && !has_parameter(list, name)) {
        add_parameter(as, list, (AsmParameter){name});
    }
}

// The names after LOCAL, and the labels that begin with a dot or an at sign.
static void collect_locals(Assembler *as, const AsmStatement *statement, ParameterList *list) {
    const AsmName *label = statement->label;
    const bool is_variable =
        asm_role_of(statement->operation) == ASM_ROLE_NAMING &&
        !statement->operation->keyword.instruction &&
        asm_directive_named(statement->operation)->variant != ASM_ASSIGN_CONSTANT;
    if (label && !is_variable && label->length > 1 && !as->pass.dialect.period_macros.escape &&
        (label->text[0] == '.' ||
         (label->text[0] == '@' && label->text[1] != '@' && !as->pass.dialect.at_sign_is_global))) {
        add_local(as, list, statement->label);
    }
    const AsmDirective *directive = asm_directive_named(statement->operation);
    for (bool more = directive && directive->handler == asm_do_local; more;
         more = asm_accept_character(as, ',')) {
        AsmName *name = asm_parse_word(&as->parser);
        if (name && *as->parser.cursor != '&') {
            add_local(as, list, name);
        }
    }
    as->parser.error.column = 0;
}

// Returns where the closing directive begins, or NULL.
static char *find_end_of_body(Assembler *as, ParameterList *list) {
    for (size_t depth = 0; !as->pass.is_stopped && asm_next_statement_in_frame(as);) {
        const AsmStatement statement = asm_skim_statement(as);
        const AsmRole role = asm_role_of(statement.operation);
        if (depth == 0) {
            collect_locals(as, &statement, list);
        }
        if (role == ASM_ROLE_END_OF_BODY && depth-- == 0) {
            return as->parser.line + statement.column - 1;
        }
        depth += role == ASM_ROLE_MACRO || role == ASM_ROLE_REPEAT;
        asm_skip_statement(as);
    }
    return NULL;
}

static bool read_body(Assembler *as, const AsmStatement *statement, AsmMacro *macro) {
    const AsmSite site = as->site;
    // The rest of this line and the lines after it are taken apart, since a text macro may have
    // moved this line out of the frame's text.
    char *rest = asm_skip_blanks(as->parser.cursor);
    char *lines = asm_current_frame(as)->next_line;
    ParameterList list = {0};
    for (size_t i = 0; i < macro->parameter_count; i++) {
        LIST_APPEND(&list, macro->parameters[i]);
    }
    char *end = find_end_of_body(as, &list);
    macro->local_count = list.count - macro->parameter_count;
    macro->parameters = keep(as, list.items, list.count * sizeof(AsmParameter));
    macro->origin = site;
    if (!end) {
        asm_hold_error_at(as, site, statement->column,
                          asm_role_of(statement->operation) == ASM_ROLE_MACRO
                              ? "this macro has no ENDM"
                              : "this repeat has no ENDM");
        as->pass.names_are_missing = true;
        return false;
    }
    if (as->options->names && list.count > 0) {
        asm_note_body(as, macro);
    }
    const bool is_one_line = as->site.order == site.order;
    macro->body =
        (AsmText){is_one_line ? rest : lines, (size_t)(end - (is_one_line ? rest : lines))};
    if (!is_one_line && *rest != '\n' && *rest != ';') {
        char *text = format_string("%.*s\n%.*s", (int)strcspn(rest, "\n"), rest,
                                   (int)macro->body.length, lines);
        macro->body.length = strlen(text);
        macro->body.start = keep(as, text, macro->body.length);
    }
    macro->origin.line -= macro->body.start != lines;
    macro->needs_backslashes = asm_uses_backslashes(as, macro);
    if (memchr(macro->body.start, '`', macro->body.length)) {
        asm_suspect_dialect(as, ASM_DIALECT_ZMAC);
    }
    if (as->pass.dialect.prepare_macro && macro->name) {
        as->pass.dialect.prepare_macro(as, macro);
    }
    return true;
}

void asm_skip_body(Assembler *as, const AsmStatement *statement) {
    asm_skip_line(as);
    read_body(as, statement, &(AsmMacro){0});
}

bool asm_do_macro(Assembler *as, const AsmStatement *statement) {
    AsmMacro *macro = ARENA_NEW(&as->pass.arena, AsmMacro, .name = statement->label);
    const uint32_t column = statement->label ? statement->label_column : asm_cursor_column(as);
    macro->name = macro->name ? macro->name : asm_read_name(as);
    const bool has_bracket = asm_accept_character(as, '(');
    if (!macro->name || !asm_read_parameters(as, macro)) {
        asm_skip_body(as, statement);
        return false;
    }
    as->parser.cursor += has_bracket && *as->parser.cursor == ')';
    macro->origin = as->site;
    asm_register_macro(as, macro, column);
    return read_body(as, statement, macro);
}

// Reads the line of the WHILE again, with the values that its names have now.
static bool condition_holds(Assembler *as, const AsmExpansion *expansion) {
    AsmParser *parser = &as->parser;
    const AsmSite site = as->site;
    char *line = parser->line;
    char *cursor = parser->cursor;
    as->site = expansion->site;
    as->site.order = site.order;
    parser->line = (char *)as->site.text;
    parser->cursor = expansion->condition;
    as->pass.here = as->pass.address + as->pass.phase_offset;
    asm_parse_operands(parser);
    parser->warning.column = 0;
    int64_t value = 0;
    if (asm_hold_syntax_messages(as) &&
        asm_count_steps(as, (size_t)(parser->cursor - expansion->condition)) &&
        asm_layout_value(as, asm_operand_at(as, 0), "a condition", INT64_MIN, INT64_MAX, &value) &&
        value && expansion->round == ASM_REPEAT_LIMIT) {
        value = asm_report_fatal_error(as, 0, "this is still true at the limit of %d rounds",
                                       ASM_REPEAT_LIMIT);
    }
    as->site = site;
    parser->line = line;
    parser->cursor = cursor;
    return value != 0;
}

void asm_expand_next_round(Assembler *as, AsmExpansion *expansion) {
    const AsmMacro *macro = expansion->macro;
    if (expansion->round == expansion->round_count || !asm_count_steps(as, ROUND_STEPS) ||
        (expansion->condition && !condition_holds(as, expansion))) {
        return;
    }
    AsmText counter = {0};
    const AsmText *arguments = expansion->arguments;
    size_t count = expansion->argument_count;
    if (expansion->is_repeat) {
        counter = arguments || macro->parameter_count == 0 ? counter
                                                           : number_text(as, expansion->counter);
        arguments = arguments ? &arguments[expansion->round] : &counter;
        count = macro->parameter_count;
        expansion->counter += expansion->step;
    }
    expansion->round++;
    Buffer *text = &as->scratch;
    buffer_truncate(text, 0);
    if (asm_substitute_arguments(as, macro, arguments, count, text)) {
        // What stood before the closing directive ends the last line, unless it is blank.
        const char *last_line = strrchr(buffer_text(text), '\n');
        if (last_line && last_line[1 + strspn(last_line + 1, " \t")] == 0) {
            buffer_truncate(text, (size_t)(last_line - buffer_text(text)));
        }
        AsmSite origin = macro->origin;
        origin.caller = expansion->caller;
        asm_enter_frame(as, asm_keep_text(as, buffer_text(text), text->length), text->length + 1,
                        origin, expansion);
    }
}

static bool has_numbered_parameters(const AsmMacro *macro) {
    for (size_t i = 0; i + 1 < macro->body.length; i++) {
        if (macro->body.start[i] == '\\' &&
            (asm_is_digit(macro->body.start[i + 1]) || macro->body.start[i + 1] == '#')) {
            return true;
        }
    }
    return false;
}

// Reads NAME(a,b) as NAME a,b, and NAME() as NAME. A macro of one parameter is the exception: its
// argument keeps the brackets.
static bool read_macro_arguments(Assembler *as, AsmExpansion *expansion) {
    const bool is_call = *as->parser.cursor == '(' && !as->pass.dialect.period_macros.escape &&
                         expansion->macro->parameter_count != 1;
    if (!read_arguments(as, expansion)) {
        return false;
    }
    const AsmText *only = expansion->argument_count == 1 ? expansion->arguments : NULL;
    if (!is_call || !only || only->start[only->length - 1] != ')') {
        return true;
    }
    char *after = as->parser.cursor;
    char *close = &only->start[only->length - 1];
    *close = '\n';
    as->parser.cursor = only->start + 1;
    const bool ok = read_arguments(as, expansion);
    *close = ')';
    as->parser.cursor = after;
    return ok;
}

static void drop_rest_of_line(Assembler *as) {
    char *rest = asm_skip_blanks(as->parser.cursor);
    if (*rest == ';' && as->pass.dialect.bang_ends_comment) {
        rest += strcspn(rest, "!\n");
    }
    if (*rest == '!' && !asm_ends_line(asm_skip_blanks(rest + 1))) {
        asm_hold_warning(as, asm_column_of(&as->parser, rest), WARNING_DIALECT,
                         "this --dialect drops a statement that follows the use of a macro");
        asm_skip_line(as);
    }
}

bool asm_use_macro(Assembler *as, const AsmStatement *statement, const AsmMacro *macro) {
    AsmExpansion *expansion =
        ARENA_NEW(&as->pass.arena, AsmExpansion, .macro = macro, .round_count = 1);
    if (!read_macro_arguments(as, expansion)) {
        return false;
    }
    if (expansion->argument_count > macro->parameter_count && !macro->takes_rest &&
        !as->pass.dialect.period_macros.escape && !has_numbered_parameters(macro)) {
        asm_hold_error(as, statement->column, "'%s' takes %zu argument%s, not %zu",
                       macro->name->text, macro->parameter_count,
                       macro->parameter_count == 1 ? "" : "s", expansion->argument_count);
        asm_hold_note(as, macro->origin.file, macro->origin.line, "it is defined here");
        as->steps += macro->body.length;
        return false;
    }
    if (as->pass.dialect.macro_use_ends_line) {
        drop_rest_of_line(as);
    }
    asm_note_unread_line(as, false);
    expansion->caller = asm_add_caller(as, statement->column, macro->name);
    asm_expand_next_round(as, expansion);
    as->pass.macro_use_count++;
    return true;
}

static bool begin_repeat(Assembler *as, const AsmStatement *statement, AsmName *parameter,
                         AsmExpansion *expansion) {
    AsmMacro *macro =
        ARENA_NEW(&as->pass.arena, AsmMacro, .name = statement->operation,
                  .parameters = &(AsmParameter){parameter}, .parameter_count = parameter != NULL);
    expansion->macro = macro;
    expansion->is_repeat = true;
    expansion->caller = as->site.caller;
    if (!read_body(as, statement, macro)) {
        return false;
    }
    asm_expand_next_round(as, expansion);
    return true;
}

// REPT count [, counter [, first [, step]]]
bool asm_do_repeat(Assembler *as, const AsmStatement *statement) {
    AsmExpansion *expansion = ARENA_NEW(&as->pass.arena, AsmExpansion, .step = 1);
    const AsmNode *counter = asm_operand_at(as, 1);
    int64_t count = 0;
    const bool ok =
        asm_layout_value(as, asm_operand_at(as, 0), "a repeat count", 0, ASM_REPEAT_LIMIT,
                         &count) &&
        (!counter || counter->kind == ASM_NODE_NAME ||
         asm_report_operand_error(as, counter, "expected a name for the counter")) &&
        (!asm_operand_at(as, 2) || asm_layout_value(as, asm_operand_at(as, 2), "a counter",
                                                    INT32_MIN, INT32_MAX, &expansion->counter)) &&
        (!asm_operand_at(as, 3) || asm_layout_value(as, asm_operand_at(as, 3), "a step", INT32_MIN,
                                                    INT32_MAX, &expansion->step));
    if (!ok) {
        asm_skip_body(as, statement);
        return false;
    }
    expansion->round_count = (size_t)count;
    return begin_repeat(as, statement, counter ? counter->name : NULL, expansion);
}

// WHILE condition. A second operand is sjasmplus's own limit on the rounds, and is ignored.
bool asm_do_while(Assembler *as, const AsmStatement *statement) {
    AsmExpansion *expansion = ARENA_NEW(&as->pass.arena, AsmExpansion, .round_count = SIZE_MAX,
                                        .condition = as->parser.cursor, .site = as->site);
    if (!asm_read_operands(as, statement, 1, 2)) {
        asm_skip_body(as, statement);
        return false;
    }
    return begin_repeat(as, statement, NULL, expansion);
}

bool asm_repeat_statement(Assembler *as, const AsmStatement *statement, int64_t count) {
    if (count < 0 || count > ASM_REPEAT_LIMIT) {
        return asm_report_error(as, statement->column, "a repeat count is from 0 to %d",
                                ASM_REPEAT_LIMIT);
    }
    char *start = as->parser.cursor;
    asm_skip_statement(as);
    AsmMacro *macro =
        ARENA_NEW(&as->pass.arena, AsmMacro, .name = statement->operation,
                  .body = {start, (size_t)(as->parser.cursor - start)}, .origin = as->site);
    macro->origin.line--;
    asm_expand_next_round(as, ARENA_NEW(&as->pass.arena, AsmExpansion, .macro = macro,
                                        .round_count = (size_t)count, .caller = as->site.caller,
                                        .is_repeat = true));
    return true;
}

// An empty list still makes one round.
static bool read_period_list(Assembler *as, AsmExpansion *expansion) {
    AsmText list = {0};
    if (!asm_read_period_argument(as, &list)) {
        return false;
    }
    char *line = as->parser.line;
    char *after = as->parser.cursor;
    const char *text = as->site.text;
    asm_replace_line(as, list.start, list.length);
    const bool ok = read_arguments(as, expansion);
    as->parser.line = line;
    as->parser.cursor = after;
    as->site.text = text;
    if (expansion->argument_count == 0) {
        expansion->arguments = ARENA_NEW(&as->pass.arena, AsmText, .length = 0);
        expansion->argument_count = 1;
    }
    return ok;
}

// The list is either one argument in angle brackets, or all that follows.
static bool read_list(Assembler *as, AsmExpansion *expansion) {
    if (as->pass.dialect.period_macros.escape) {
        return read_period_list(as, expansion);
    }
    char *start = as->parser.cursor;
    AsmText list = {0};
    if (!read_angled_argument(as, &list) || *as->parser.cursor == ',') {
        as->parser.cursor = start;
        return read_arguments(as, expansion);
    }
    char *after = as->parser.cursor;
    list.start[list.length] = '\n';
    as->parser.cursor = list.start;
    const bool ok = read_arguments(as, expansion);
    list.start[list.length] = '>';
    as->parser.cursor = after;
    return ok;
}

static bool read_characters(Assembler *as, AsmExpansion *expansion) {
    const AsmPeriodMacroRules *period = &as->pass.dialect.period_macros;
    const bool is_angled = *asm_skip_blanks(as->parser.cursor) == '<';
    AsmText text = {0};
    if (!asm_read_argument(as, &text) || !asm_count_steps(as, text.length * sizeof text)) {
        return false;
    }
    if (text.length == 0 && period->escape && !(is_angled && period->blank_ends_argument)) {
        expansion->arguments = ARENA_NEW(&as->pass.arena, AsmText, .length = 0);
        expansion->argument_count = 1;
        return true;
    }
    if (period->blank_ends_argument) {
        asm_skip_statement(as);
    }
    if (text.length > 1 && !period->escape && (text.start[0] == '"' || text.start[0] == '\'') &&
        text.start[text.length - 1] == text.start[0]) {
        text = (AsmText){text.start + 1, text.length - 2};
    }
    expansion->arguments = arena_take(&as->pass.arena, text.length * sizeof text);
    for (size_t at = 0; at < text.length;) {
        const size_t first = at++;
        while (at < text.length && ((uint8_t)text.start[at] & 0xC0) == 0x80) {
            at++;
        }
        expansion->arguments[expansion->argument_count++] =
            (AsmText){text.start + first, at - first};
    }
    return true;
}

bool asm_do_repeat_over(Assembler *as, const AsmStatement *statement) {
    AsmExpansion *expansion = ARENA_NEW(&as->pass.arena, AsmExpansion, .macro = NULL);
    AsmName *parameter = asm_read_name(as);
    asm_accept_character(as, ',');
    if (!parameter ||
        !(statement->variant == ASM_OVER_ARGUMENTS ? read_list : read_characters)(as, expansion)) {
        asm_skip_body(as, statement);
        return false;
    }
    expansion->round_count = expansion->argument_count;
    return begin_repeat(as, statement, parameter, expansion);
}

bool asm_do_exit_macro(Assembler *as, const AsmStatement *statement) {
    AsmExpansion *expansion = asm_current_frame(as)->expansion;
    if (!expansion) {
        return asm_report_error(as, statement->column, "%s belongs in a macro or a repeat",
                                statement->operation->text);
    }
    expansion->round_count = expansion->round;
    asm_skip_frame(as);
    return true;
}

bool asm_do_stray_end(Assembler *as, const AsmStatement *statement) {
    return asm_report_error(as, statement->column, "%s has no macro or repeat to close",
                            statement->operation->text);
}
