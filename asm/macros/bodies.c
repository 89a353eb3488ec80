#include "asm/macros/macros.h"

#include "asm/dialects/dialects.h"
#include "asm/directives/directives.h"
#include "asm/index/index.h"
#include "asm/messages.h"
#include "asm/statements/statements.h"
#include "asm/symbols/symbols.h"

#include <string.h>

typedef LIST(AsmParameter) ParameterList;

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
    macro->parameters = asm_keep_items(as, list.items, list.count * sizeof(AsmParameter));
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

bool asm_read_body(Assembler *as, const AsmStatement *statement, AsmMacro *macro) {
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
    macro->parameters = asm_keep_items(as, list.items, list.count * sizeof(AsmParameter));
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
        macro->body.start = asm_keep_items(as, text, macro->body.length);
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
    asm_read_body(as, statement, &(AsmMacro){0});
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
    return asm_read_body(as, statement, macro);
}
