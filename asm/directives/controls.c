#include "asm/directives/controls.h"

#include "asm/dialects/intel.h"
#include "asm/directives/conditionals.h"
#include "asm/directives/data.h"
#include "asm/directives/directives.h"
#include "asm/encoding/encode.h"
#include "asm/messages.h"
#include "asm/output/emit.h"
#include "asm/symbols/scopes.h"
#include "asm/symbols/values.h"
#include "asm/syntax/reader.h"
#include "asm/syntax/statement.h"

#include <inttypes.h>
#include <string.h>
#include <strings.h>

static bool assign_operand(Assembler *as, Name *name, uint32_t column, int how, Node *tree) {
    int64_t number = 0;
    if (tree && as->pass.dialect == DIALECT_INTEL && intel_register_number(tree, &number) &&
        !name_is_symbol(tree->name)) {
        *tree = (Node){.kind = NODE_NUMBER, .column = tree->column, .number = number};
    }
    return assign_symbol(as, name, column, how, tree);
}

// NAME EQU VALUE, or EQU NAME, VALUE, or DEFC NAME = VALUE.
bool do_assign(Assembler *as, const Statement *statement) {
    const bool follows_name = statement->label && role_of(statement->operation) == ROLE_NAMING;
    const uint32_t column = follows_name ? statement->label_column : cursor_column(as);
    Name *name = follows_name ? statement->label : parse_word(&as->parser);
    if (!follows_name && !(name && (accept_character(as, ',') || accept_character(as, '=')))) {
        as->parser.error.column = 0;
        return fail(as, statement->column, "%s needs a name to define", statement->operation->text);
    }
    const bool ok = read_operands(as, statement, 1, 1);
    if (name->length == 1 && strchr("$.", name->text[0])) {
        return ok && do_org(as, statement);
    }
    if (!is_name_character(name->text[0]) || is_digit(name->text[0])) {
        return fail(as, column, "'%s' can only be a label", name->text);
    }
    return assign_operand(as, name, column, statement->variant, ok ? operand(as, 0) : NULL);
}

// The Z80's instruction has two operands, and the directive one.
bool do_set(Assembler *as, const Statement *statement) {
    Statement assignment = *statement;
    if (!statement->operation->keyword.instruction) {
        assignment.variant = ASSIGN_VARIABLE;
        return do_assign(as, &assignment);
    }
    const bool ok = read_operands(as, statement, 1, OPERAND_LIMIT);
    if (ok && statement->label && !operand(as, 1)) {
        return assign_operand(as, statement->label, statement->label_column,
                              ASSIGN_VARIABLE_IN_ANY_CASE, operand(as, 0));
    }
    define_label(as, statement);
    if (ok && as->pass.dialect == DIALECT_INTEL) {
        return fail(as, statement->column,
                    "in 8080 source, SET needs a name before it and one operand");
    }
    return ok && do_zilog_instruction(as, statement);
}

static bool set_start(Assembler *as, Node *tree) {
    Pass *pass = &as->pass;
    if (pass->has_start) {
        return fail(as, node_start(tree), "the start address has been given already");
    }
    pass->has_start = true;
    return put_value(as, tree, FIELD_ADDRESS, pass->start);
}

bool do_end(Assembler *as, const Statement *statement) {
    (void)statement;
    if (operand(as, 0)) {
        set_start(as, operand(as, 0));
    }
    const Site site = as->site;
    for (leave_conditionals(as); next_statement(as); leave_conditionals(as)) {
        const char *start = skip_blanks(as->parser.cursor);
        const Statement next = glance_at_statement(as);
        const Directive *directive = directive_named(next.operation);
        if (directive && directive->role == ROLE_ENDIF &&
            as->pass.conditionals.count > current_frame(as)->conditional_count) {
            as->pass.conditionals.count--;
        } else if ((next.label || next.operation) && !(directive && directive->handler == do_end)) {
            hold_warning(as, column_of(&as->parser, start), WARNING_AFTER_END,
                         "this line and the rest are not assembled");
            hold_note(as, site.file, site.line, "the source ends here");
            break;
        }
        skip_statement(as);
    }
    as->pass.is_stopped = true;
    return true;
}

// Alone it closes a DISP; with an address it gives the start.
bool do_ent(Assembler *as, const Statement *statement) {
    return operand(as, 0) ? set_start(as, operand(as, 0)) : do_dephase(as, statement);
}

bool do_assert(Assembler *as, const Statement *statement) {
    const Node *message = operand(as, 1);
    if (message && !is_text(message)) {
        return fail(as, node_start(message), "%s takes a condition, and then perhaps a string",
                    statement->operation->text);
    }
    return require_truth(as, operand(as, 0), message);
}

// Strings and values, or else the rest of the line as it is.
static bool read_message(Assembler *as, const Statement *statement, Buffer *text) {
    const char *start = skip_blanks(as->parser.cursor);
    if (*start != '"' && *start != '\'') {
        size_t length = strcspn(start, ";\n");
        while (length > 0 && (start[length - 1] == ' ' || start[length - 1] == '\t')) {
            length--;
        }
        buffer_append(text, start, length);
        skip_line(as);
        return true;
    }
    bool ok = read_operands(as, statement, 1, OPERAND_COUNT_LIMIT);
    for (size_t i = 0; ok && operand(as, i); i++) {
        Node *tree = operand(as, i);
        int64_t value = 0;
        if (is_text(tree)) {
            buffer_append(text, tree->string.bytes, tree->string.length);
        } else if ((ok = layout_value(as, tree, "a value", INT64_MIN, INT64_MAX, &value))) {
            buffer_printf(text, "%" PRId64, value);
        }
    }
    return ok;
}

bool do_message(Assembler *as, const Statement *statement) {
    Buffer text = {0};
    const bool ok = read_message(as, statement, &text) && spend(as, STATEMENT_STEPS * 2);
    const char *shown = text.length ? buffer_text(&text) : statement->operation->text;
    if (ok && statement->variant == MESSAGE_ERROR) {
        hold_error(as, statement->column, "%s", shown);
    } else if (ok) {
        hold_warning(as, statement->column,
                     statement->variant == MESSAGE_WARNING ? WARNING_USER : NO_WARNING, "%s",
                     shown);
    }
    buffer_free(&text);
    return ok;
}

bool do_tape_name(Assembler *as, const Statement *statement) {
    const Node *name = operand(as, 0);
    if (!is_text(name) || name->string.length > TAPE_NAME_LENGTH) {
        return fail(as, node_start(name), "%s takes a string of at most %d characters",
                    statement->operation->text, TAPE_NAME_LENGTH);
    }
    memset(as->pass.image->name, ' ', TAPE_NAME_LENGTH);
    memcpy(as->pass.image->name, name->string.bytes, name->string.length);
    return true;
}

bool do_tape_type(Assembler *as, const Statement *statement) {
    (void)statement;
    int64_t type = 0;
    const bool ok = layout_value(as, operand(as, 0), "a tape type", 0, UINT8_MAX, &type);
    as->pass.image->type = (uint8_t)type;
    return ok;
}

void set_dialect(Assembler *as, Dialect dialect) {
    const bool keeps_devpac = dialect == DIALECT_ZILOG && as->options->dialect == DIALECT_DEVPAC;
    as->pass.dialect = keeps_devpac ? DIALECT_DEVPAC : dialect;
    // Names must keep their meaning through a switch, so this follows the option alone.
    as->parser.spelling.dollar_is_filler = as->options->dialect == DIALECT_INTEL;
}

bool do_dialect(Assembler *as, const Statement *statement) {
    set_dialect(as, statement->variant);
    return true;
}

bool do_processor(Assembler *as, const Statement *statement) {
    (void)statement;
    const uint32_t column = cursor_column(as);
    size_t length = 0;
    const char *name = read_raw_argument(as, &length);
    const bool is_quoted = length > 2 && (*name == '"' || *name == '\'');
    name += is_quoted;
    length -= is_quoted ? 2 : 0;
    const bool is_z80 = length == strlen("z80") && !strncasecmp(name, "z80", length);
    if (!is_z80 && !(length == strlen("8080") && !strncmp(name, "8080", length))) {
        return fail(as, column, "the processor is Z80, or 8080 for its mnemonics");
    }
    set_dialect(as, is_z80 ? DIALECT_ZILOG : DIALECT_INTEL);
    return true;
}

bool do_radix(Assembler *as, const Statement *statement) {
    as->parser.spelling.radix = 0;
    int64_t radix = 0;
    if (!read_operands(as, statement, 1, 1) ||
        !layout_value(as, operand(as, 0), "a radix", 2, 16, &radix)) {
        return false;
    }
    as->parser.spelling.radix = radix == 10 ? 0 : (uint8_t)radix;
    return true;
}

// Skips to the next use of the first character.
bool do_comment(Assembler *as, const Statement *statement) {
    const Site site = as->site;
    char *open = skip_blanks(as->parser.cursor);
    const char stops[] = {*open, '\n', 0};
    bool is_closed = false;
    for (char *at = open + (*open != '\n'); *open != '\n' && !is_closed; at = as->parser.cursor) {
        is_closed = at[strcspn(at, stops)] != '\n';
        skip_line(as);
        if (!is_closed && !next_statement_in_frame(as)) {
            break;
        }
    }
    if (!is_closed) {
        hold_error_at(as, site, statement->column, "this comment is not closed");
    }
    return is_closed;
}

// A title may hold any character, even those that would end a statement.
bool do_title(Assembler *as, const Statement *statement) {
    (void)statement;
    skip_line(as);
    return true;
}

bool do_nothing(Assembler *as, const Statement *statement) {
    (void)statement;
    skip_statement(as);
    return true;
}
