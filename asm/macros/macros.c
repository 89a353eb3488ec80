#include "asm/macros/macros.h"

#include "asm/directives/directives.h"
#include "asm/macros/substitute.h"
#include "asm/messages.h"
#include "asm/symbols/scopes.h"
#include "asm/symbols/values.h"
#include "asm/syntax/reader.h"
#include "asm/syntax/statement.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { ROUND_STEPS = 32 };

struct Expansion {
    const Macro *macro;
    Text *arguments; // all of a macro's; one for each round of IRP; NULL for REPT
    size_t argument_count;
    size_t round, round_count;
    int64_t counter, step; // of REPT
    uint32_t caller;
    bool is_repeat;
};

typedef LIST(Parameter) ParameterList;
typedef LIST(Text) TextList;

// Moves a list's items into the pass's arena.
static void *keep(Assembler *as, void *items, size_t size) {
    void *copy = arena_copy(&as->pass.arena, items ? items : "", size);
    as->steps += size / sizeof(void *);
    free(items);
    return copy;
}

void register_macro(Assembler *as, Macro *macro, uint32_t column) {
    Name *name = macro->name;
    const Macro *earlier = name->macro;
    if (earlier && earlier->name == name && !as->files.items[earlier->origin.file].is_standard &&
        (earlier->origin.file != macro->origin.file ||
         earlier->origin.line != macro->origin.line) &&
        !current_frame(as)->expansion) {
        hold_warning(as, column, WARNING_REDEFINED, "'%s' is defined again", name->text);
        hold_note(as, earlier->origin.file, earlier->origin.line, "it was defined here");
    }
    if (!macro->is_text && (!name->leader->macro || name->leader->macro == earlier)) {
        name->leader->macro = macro;
    }
    name->macro = macro;
    LIST_APPEND(&as->pass.macro_names, name);
}

void forget_macros(Assembler *as) {
    for (size_t i = 0; i < as->pass.macro_names.count; i++) {
        Name *name = as->pass.macro_names.items[i];
        name->macro = name->leader->macro = NULL;
    }
}

static Text number_text(Assembler *as, int64_t number) {
    char digits[sizeof "-9223372036854775808"];
    const size_t length = (size_t)snprintf(digits, sizeof digits, "%" PRId64, number);
    return (Text){arena_copy(&as->pass.arena, digits, length), length};
}

static bool read_angled_argument(Assembler *as, Text *argument) {
    char *open = skip_blanks(as->parser.cursor);
    int depth = 0;
    for (char *at = open; *open == '<' && *at != '\n' && spend(as, 1); at++) {
        char *string_end = skip_string(as->parser.line, at);
        at = string_end ? string_end - 1 : at;
        depth += (*at == '<') - (*at == '>');
        if (depth == 0) {
            char *next = skip_blanks(at + 1);
            *argument = (Text){open + 1, (size_t)(at - open - 1)};
            as->parser.cursor = *next == ',' || ends_statement(next) ? next : open;
            return as->parser.cursor == next;
        }
    }
    return false;
}

static bool evaluate_argument(Assembler *as, Text *argument) {
    char *after = as->parser.cursor;
    char *end = argument->start + argument->length;
    const char ending = *end;
    *end = '\n';
    as->parser.cursor = argument->start + 1;
    parse_operands(&as->parser);
    *end = ending;
    as->parser.cursor = after;
    int64_t value = 0;
    if (!pass_on_complaints(as) ||
        (operand(as, 0) &&
         !layout_value(as, operand(as, 0), "a value", INT64_MIN, INT64_MAX, &value))) {
        return false;
    }
    *argument = number_text(as, value);
    return true;
}

static bool is_binary(const char *digits) {
    const size_t length = strspn(digits, "01_");
    return is_digit(*digits) && !is_name_character(digits[length]);
}

bool read_argument(Assembler *as, Text *argument) {
    if (read_angled_argument(as, argument)) {
        return true;
    }
    argument->start = read_raw_argument(as, &argument->length);
    const bool is_value =
        argument->length > 1 && argument->start[0] == '%' && !is_binary(argument->start + 1);
    return !is_value || evaluate_argument(as, argument);
}

static bool read_arguments(Assembler *as, Expansion *expansion) {
    TextList arguments = {0};
    bool ok = true;
    for (bool more = !ends_statement(skip_blanks(as->parser.cursor)); ok && more;
         more = accept_character(as, ',')) {
        Text argument = {0};
        ok = read_argument(as, &argument) && spend(as, sizeof argument);
        LIST_APPEND(&arguments, argument);
    }
    expansion->argument_count = arguments.count;
    expansion->arguments = keep(as, arguments.items, arguments.count * sizeof(Text));
    return ok;
}

static bool has_parameter(const ParameterList *list, const Name *name) {
    for (size_t i = 0; i < list->count; i++) {
        if (list->items[i].name == name) {
            return true;
        }
    }
    return false;
}

static bool add_parameter(Assembler *as, ParameterList *list, Parameter parameter) {
    if (list->count == PARAMETER_LIMIT) {
        return refuse_source(as, 0, "more parameters and local labels than the limit of %d",
                             PARAMETER_LIMIT);
    }
    LIST_APPEND(list, parameter);
    return spend(as, list->count);
}

static bool read_parameter(Assembler *as, ParameterList *list) {
    // Some assemblers mark a parameter here as they do in the body.
    accept_character(as, '&');
    const uint32_t column = cursor_column(as);
    Parameter parameter = {read_name(as)};
    if (!parameter.name || (accept_character(as, '=') && !read_argument(as, &parameter.fallback))) {
        return false;
    }
    if (has_parameter(list, parameter.name)) {
        return fail(as, column, "there are two parameters named '%s'", parameter.name->text);
    }
    return add_parameter(as, list, parameter);
}

bool read_parameters(Assembler *as, Macro *macro) {
    ParameterList list = {0};
    bool ok = true;
    for (accept_character(as, ',');
         ok && !ends_statement(as->parser.cursor) && *as->parser.cursor != ')';
         accept_character(as, ',')) {
        ok = read_parameter(as, &list);
    }
    macro->parameter_count = list.count;
    macro->parameters = keep(as, list.items, list.count * sizeof(Parameter));
    return ok;
}

static void add_local(Assembler *as, ParameterList *list, Name *name) {
    if (spend(as, list->count) && !has_parameter(list, name)) {
        add_parameter(as, list, (Parameter){name});
    }
}

// The names after LOCAL, and the labels that begin with a dot or an at sign.
static void collect_locals(Assembler *as, const Statement *statement, ParameterList *list) {
    const Name *label = statement->label;
    const bool is_variable = role_of(statement->operation) == ROLE_NAMING &&
                             !statement->operation->keyword.instruction &&
                             directive_named(statement->operation)->variant != ASSIGN_CONSTANT;
    if (label && !is_variable && label->length > 1 &&
        (label->text[0] == '.' || (label->text[0] == '@' && label->text[1] != '@'))) {
        add_local(as, list, statement->label);
    }
    const Directive *directive = directive_named(statement->operation);
    for (bool more = directive && directive->handler == do_local; more;
         more = accept_character(as, ',')) {
        Name *name = parse_word(&as->parser);
        if (name && *as->parser.cursor != '&') {
            add_local(as, list, name);
        }
    }
    as->parser.error.column = 0;
}

// Returns where the closing directive begins, or NULL.
static char *find_end_of_body(Assembler *as, ParameterList *list) {
    for (size_t depth = 0; !as->pass.is_stopped && next_statement_in_frame(as);) {
        const Statement statement = glance_at_statement(as);
        const Role role = role_of(statement.operation);
        if (depth == 0) {
            collect_locals(as, &statement, list);
        }
        if (role == ROLE_END_OF_BODY && depth-- == 0) {
            return as->parser.line + statement.column - 1;
        }
        depth += role == ROLE_MACRO || role == ROLE_REPEAT;
        skip_statement(as);
    }
    return NULL;
}

static bool read_body(Assembler *as, const Statement *statement, Macro *macro) {
    const Site site = as->site;
    // The rest of this line may not lie in the frame's text.
    char *rest = skip_blanks(as->parser.cursor);
    char *lines = current_frame(as)->next_line;
    ParameterList list = {0};
    for (size_t i = 0; i < macro->parameter_count; i++) {
        LIST_APPEND(&list, macro->parameters[i]);
    }
    char *end = find_end_of_body(as, &list);
    macro->local_count = list.count - macro->parameter_count;
    macro->parameters = keep(as, list.items, list.count * sizeof(Parameter));
    macro->origin = site;
    if (!end) {
        hold_error_at(as, site, statement->column,
                      role_of(statement->operation) == ROLE_MACRO ? "this macro has no ENDM"
                                                                  : "this repeat has no ENDM");
        as->pass.names_are_missing = true;
        return false;
    }
    const bool is_one_line = as->site.order == site.order;
    macro->body = (Text){is_one_line ? rest : lines, (size_t)(end - (is_one_line ? rest : lines))};
    if (!is_one_line && *rest != '\n' && *rest != ';') {
        char *text = format_string("%.*s\n%.*s", (int)strcspn(rest, "\n"), rest,
                                   (int)macro->body.length, lines);
        macro->body.length = strlen(text);
        macro->body.start = keep(as, text, macro->body.length);
    }
    macro->origin.line -= macro->body.start != lines;
    macro->needs_backslashes = uses_backslashes(as, macro);
    return true;
}

void skip_body(Assembler *as, const Statement *statement) {
    skip_line(as);
    read_body(as, statement, &(Macro){0});
}

bool do_macro(Assembler *as, const Statement *statement) {
    Macro *macro = ARENA_NEW(&as->pass.arena, Macro, .name = statement->label);
    const uint32_t column = statement->label ? statement->label_column : cursor_column(as);
    macro->name = macro->name ? macro->name : read_name(as);
    const bool has_bracket = accept_character(as, '(');
    if (!macro->name || !read_parameters(as, macro)) {
        skip_body(as, statement);
        return false;
    }
    as->parser.cursor += has_bracket && *as->parser.cursor == ')';
    macro->origin = as->site;
    register_macro(as, macro, column);
    return read_body(as, statement, macro);
}

void expand_next_round(Assembler *as, Expansion *expansion) {
    const Macro *macro = expansion->macro;
    if (expansion->round == expansion->round_count || !spend(as, ROUND_STEPS)) {
        return;
    }
    Text counter = {0};
    const Text *arguments = expansion->arguments;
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
    if (substitute_arguments(as, macro, arguments, count, text)) {
        // What stood before the closing directive ends the last line, unless it is blank.
        const char *last_line = strrchr(buffer_text(text), '\n');
        if (last_line && last_line[1 + strspn(last_line + 1, " \t")] == 0) {
            buffer_truncate(text, (size_t)(last_line - buffer_text(text)));
        }
        buffer_append_text(text, "\n\n");
        Site origin = macro->origin;
        origin.caller = expansion->caller;
        enter_frame(as, arena_copy(&as->pass.arena, text->bytes, text->length), text->length - 1,
                    origin, expansion);
    }
}

static bool has_numbered_parameters(const Macro *macro) {
    for (size_t i = 0; i + 1 < macro->body.length; i++) {
        if (macro->body.start[i] == '\\' && is_digit(macro->body.start[i + 1])) {
            return true;
        }
    }
    return false;
}

// Takes NAME(a,b) and NAME() for NAME a,b and NAME, where one argument could not be meant.
static bool read_macro_arguments(Assembler *as, Expansion *expansion) {
    const bool is_call = *as->parser.cursor == '(' && expansion->macro->parameter_count != 1;
    if (!read_arguments(as, expansion)) {
        return false;
    }
    const Text *only = expansion->argument_count == 1 ? expansion->arguments : NULL;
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

bool use_macro(Assembler *as, const Statement *statement, const Macro *macro) {
    Expansion *expansion = ARENA_NEW(&as->pass.arena, Expansion, .macro = macro, .round_count = 1);
    if (!read_macro_arguments(as, expansion)) {
        return false;
    }
    if (expansion->argument_count > macro->parameter_count && !has_numbered_parameters(macro)) {
        hold_error(as, statement->column, "'%s' takes %zu argument%s, not %zu", macro->name->text,
                   macro->parameter_count, macro->parameter_count == 1 ? "" : "s",
                   expansion->argument_count);
        hold_note(as, macro->origin.file, macro->origin.line, "it is defined here");
        as->steps += macro->body.length;
        return false;
    }
    expansion->caller = add_caller(as, statement->column, macro->name);
    expand_next_round(as, expansion);
    return true;
}

static bool begin_repeat(Assembler *as, const Statement *statement, Name *parameter,
                         Expansion *expansion) {
    Macro *macro =
        ARENA_NEW(&as->pass.arena, Macro, .name = statement->operation,
                  .parameters = &(Parameter){parameter}, .parameter_count = parameter != NULL);
    expansion->macro = macro;
    expansion->is_repeat = true;
    expansion->caller = as->site.caller;
    if (!read_body(as, statement, macro)) {
        return false;
    }
    expand_next_round(as, expansion);
    return true;
}

// REPT count [, counter [, first [, step]]]
bool do_repeat(Assembler *as, const Statement *statement) {
    Expansion *expansion = ARENA_NEW(&as->pass.arena, Expansion, .step = 1);
    const Node *counter = operand(as, 1);
    int64_t count = 0;
    const bool ok = layout_value(as, operand(as, 0), "a repeat count", 0, REPEAT_LIMIT, &count) &&
                    (!counter || counter->kind == NODE_NAME ||
                     fail(as, node_start(counter), "expected a name for the counter")) &&
                    (!operand(as, 2) || layout_value(as, operand(as, 2), "a counter", INT32_MIN,
                                                     INT32_MAX, &expansion->counter)) &&
                    (!operand(as, 3) || layout_value(as, operand(as, 3), "a step", INT32_MIN,
                                                     INT32_MAX, &expansion->step));
    if (!ok) {
        skip_body(as, statement);
        return false;
    }
    expansion->round_count = (size_t)count;
    return begin_repeat(as, statement, counter ? counter->name : NULL, expansion);
}

// The list is either one argument in angle brackets, or all that follows.
static bool read_list(Assembler *as, Expansion *expansion) {
    char *start = as->parser.cursor;
    Text list = {0};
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

static bool read_characters(Assembler *as, Expansion *expansion) {
    Text text = {0};
    if (!read_argument(as, &text) || !spend(as, text.length * sizeof text)) {
        return false;
    }
    if (text.length > 1 && (text.start[0] == '"' || text.start[0] == '\'') &&
        text.start[text.length - 1] == text.start[0]) {
        text = (Text){text.start + 1, text.length - 2};
    }
    expansion->arguments = arena_take(&as->pass.arena, text.length * sizeof text);
    for (size_t at = 0; at < text.length;) {
        const size_t first = at++;
        while (at < text.length && ((uint8_t)text.start[at] & 0xC0) == 0x80) {
            at++;
        }
        expansion->arguments[expansion->argument_count++] = (Text){text.start + first, at - first};
    }
    return true;
}

bool do_repeat_over(Assembler *as, const Statement *statement) {
    Expansion *expansion = ARENA_NEW(&as->pass.arena, Expansion, .macro = NULL);
    Name *parameter = read_name(as);
    accept_character(as, ',');
    if (!parameter ||
        !(statement->variant == OVER_ARGUMENTS ? read_list : read_characters)(as, expansion)) {
        skip_body(as, statement);
        return false;
    }
    expansion->round_count = expansion->argument_count;
    return begin_repeat(as, statement, parameter, expansion);
}

bool do_exit(Assembler *as, const Statement *statement) {
    Expansion *expansion = current_frame(as)->expansion;
    if (!expansion) {
        return fail(as, statement->column, "%s belongs in a macro or a repeat",
                    statement->operation->text);
    }
    expansion->round_count = expansion->round;
    skip_frame(as);
    return true;
}

bool do_stray_end(Assembler *as, const Statement *statement) {
    return fail(as, statement->column, "%s has no macro or repeat to close",
                statement->operation->text);
}
