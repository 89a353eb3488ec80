#include "asm/directives/directives.h"

#include "asm/dialects/dialects.h"
#include "asm/encoding/encoding.h"
#include "asm/messages.h"
#include "asm/output/output.h"
#include "asm/statements/statements.h"
#include "asm/symbols/symbols.h"

#include <inttypes.h>
#include <string.h>
#include <strings.h>

static bool assign_operand(Assembler *as, AsmName *name, uint32_t column, int how, AsmNode *tree) {
    int64_t number = 0;
    if (tree && as->pass.dialect.has_8080_mnemonics && asm_intel_register_number(tree, &number) &&
        !asm_name_is_symbol(tree->name)) {
        *tree = (AsmNode){.kind = ASM_NODE_NUMBER, .column = tree->column, .number = number};
    }
    return asm_assign_symbol(as, name, column, how, tree);
}

// NAME EQU VALUE, or EQU NAME, VALUE, or DEFC NAME = VALUE.
bool asm_do_assign(Assembler *as, const AsmStatement *statement) {
    const bool follows_name =
        statement->label && asm_role_of(statement->operation) == ASM_ROLE_NAMING;
    const uint32_t column = follows_name ? statement->label_column : asm_cursor_column(as);
    AsmName *name = follows_name ? statement->label : asm_parse_word(&as->parser);
    if (!follows_name &&
        !(name && (asm_accept_character(as, ',') || asm_accept_character(as, '=')))) {
        as->parser.error.column = 0;
        return asm_report_error(as, statement->column, "%s needs a name to define",
                                statement->operation->text);
    }
    const bool ok = asm_read_operands(as, statement, 1, 1);
    if (name->length == 1 && strchr("$.", name->text[0])) {
        return ok && asm_do_org(as, statement);
    }
    if (!asm_is_name_character(name->text[0]) || asm_is_digit(name->text[0])) {
        return asm_report_error(as, column, "'%s' can only be a label", name->text);
    }
    if (follows_name && statement->is_public) {
        asm_share_name(as, name, column, ASM_SHARE_EXPORT);
    }
    return assign_operand(as, name, column, statement->variant, ok ? asm_operand_at(as, 0) : NULL);
}

// SET is both a Z80 instruction, with two operands, and an assignment, with one.
bool asm_do_set(Assembler *as, const AsmStatement *statement) {
    AsmStatement assignment = *statement;
    if (!statement->operation->keyword.instruction) {
        assignment.variant = ASM_ASSIGN_VARIABLE;
        return asm_do_assign(as, &assignment);
    }
    const bool ok = asm_read_operands(as, statement, 1, OPERAND_LIMIT);
    if (ok && statement->label && !asm_operand_at(as, 1)) {
        return assign_operand(as, statement->label, statement->label_column,
                              ASM_ASSIGN_VARIABLE_IN_ANY_CASE, asm_operand_at(as, 0));
    }
    asm_define_label(as, statement);
    if (ok && as->pass.dialect.has_8080_mnemonics) {
        return asm_report_error(as, statement->column,
                                "in 8080 source, SET needs a name before it and one operand");
    }
    return ok && asm_do_zilog_instruction(as, statement);
}

static bool set_start(Assembler *as, AsmNode *tree) {
    AsmPass *pass = &as->pass;
    if (pass->has_start) {
        return asm_report_operand_error(as, tree, "the start address has been given already");
    }
    pass->has_start = true;
    return asm_put_value(as, tree, ASM_FIELD_ADDRESS, pass->start);
}

bool asm_do_end(Assembler *as, const AsmStatement *statement) {
    (void)statement;
    if (asm_operand_at(as, 0)) {
        set_start(as, asm_operand_at(as, 0));
    }
    const AsmSite site = as->site;
    for (asm_leave_conditionals(as); asm_next_statement(as); asm_leave_conditionals(as)) {
        const char *start = asm_skip_blanks(as->parser.cursor);
        const AsmStatement next = asm_skim_statement(as);
        const AsmDirective *directive = asm_directive_named(next.operation);
        if (directive && directive->role == ASM_ROLE_ENDIF &&
            as->pass.conditionals.count > asm_current_frame(as)->conditional_count) {
            as->pass.conditionals.count--;
        } else if ((next.label || next.operation) &&
                   !(directive && directive->handler == asm_do_end)) {
            asm_hold_warning(as, asm_column_of(&as->parser, start), WARNING_AFTER_END,
                             "this line and the rest are not assembled");
            asm_hold_note(as, site.file, site.line, "the source ends here");
            break;
        }
        asm_skip_statement(as);
    }
    as->pass.is_stopped = true;
    return true;
}

// Alone it closes a DISP; with an address it gives the start.
bool asm_do_ent(Assembler *as, const AsmStatement *statement) {
    return asm_operand_at(as, 0) ? set_start(as, asm_operand_at(as, 0))
                                 : asm_do_dephase(as, statement);
}

bool asm_do_assert(Assembler *as, const AsmStatement *statement) {
    const AsmNode *message = asm_operand_at(as, 1);
    if (message && !asm_is_string(message)) {
        return asm_report_operand_error(as, message,
                                        "%s takes a condition, and then perhaps a string",
                                        statement->operation->text);
    }
    return asm_require_true(as, asm_operand_at(as, 0), message);
}

// Strings and values, or else the rest of the line as it is.
static bool read_message(Assembler *as, const AsmStatement *statement, Buffer *text) {
    const char *start = asm_skip_blanks(as->parser.cursor);
    if (*start != '"' && *start != '\'') {
        size_t length = strcspn(start, ";\n");
        while (length > 0 && (start[length - 1] == ' ' || start[length - 1] == '\t')) {
            length--;
        }
        buffer_append(text, start, length);
        asm_skip_line(as);
        return true;
    }
    bool ok = asm_read_operands(as, statement, 1, ASM_OPERAND_COUNT_LIMIT);
    for (size_t i = 0; ok && asm_operand_at(as, i); i++) {
        AsmNode *tree = asm_operand_at(as, i);
        int64_t value = 0;
        if (asm_is_string(tree)) {
            buffer_append(text, tree->string.bytes, tree->string.length);
        } else if ((ok = asm_layout_value(as, tree, "a value", INT64_MIN, INT64_MAX, &value))) {
            buffer_printf(text, "%" PRId64, value);
        }
    }
    return ok;
}

bool asm_do_message(Assembler *as, const AsmStatement *statement) {
    Buffer text = {0};
    const bool ok =
        read_message(as, statement, &text) && asm_count_steps(as, ASM_STATEMENT_STEPS * 2);
    const char *shown = text.length ? buffer_text(&text) : statement->operation->text;
    if (ok && statement->variant == ASM_MESSAGE_ERROR) {
        asm_hold_error(as, statement->column, "%s", shown);
    } else if (ok) {
        asm_hold_warning(as, statement->column,
                         statement->variant == ASM_MESSAGE_WARNING ? WARNING_USER : NO_WARNING,
                         "%s", shown);
    }
    buffer_free(&text);
    return ok;
}

bool asm_do_tape_name(Assembler *as, const AsmStatement *statement) {
    const AsmNode *name = asm_operand_at(as, 0);
    if (!asm_is_string(name) || name->string.length > TAPE_NAME_LENGTH) {
        return asm_report_operand_error(as, name, "%s takes a string of at most %d characters",
                                        statement->operation->text, TAPE_NAME_LENGTH);
    }
    memset(as->pass.image->name, ' ', TAPE_NAME_LENGTH);
    memcpy(as->pass.image->name, name->string.bytes, name->string.length);
    return true;
}

bool asm_do_tape_type(Assembler *as, const AsmStatement *statement) {
    (void)statement;
    int64_t type = 0;
    const bool ok = asm_layout_value(as, asm_operand_at(as, 0), "a tape type", 0, UINT8_MAX, &type);
    as->pass.image->type = (uint8_t)type;
    return ok;
}

bool asm_do_radix(Assembler *as, const AsmStatement *statement) {
    as->parser.spelling.radix = 0;
    int64_t radix = 0;
    if (!asm_read_operands(as, statement, 1, 1) ||
        !asm_layout_value(as, asm_operand_at(as, 0), "a radix", 2, 16, &radix)) {
        return false;
    }
    as->parser.spelling.radix = radix == 10 ? 0 : (uint8_t)radix;
    return true;
}

// `.comment X` skips every line up to and including the one with the next X.
bool asm_do_comment(Assembler *as, const AsmStatement *statement) {
    const AsmSite site = as->site;
    char *open = asm_skip_blanks(as->parser.cursor);
    const char stops[] = {*open, '\n', 0};
    bool is_closed = false;
    for (char *at = open + (*open != '\n'); *open != '\n' && !is_closed; at = as->parser.cursor) {
        is_closed = at[strcspn(at, stops)] != '\n';
        asm_skip_line(as);
        if (!is_closed && !asm_next_statement_in_frame(as)) {
            break;
        }
    }
    if (!is_closed) {
        asm_hold_error_at(as, site, statement->column, "this comment is not closed");
    }
    return is_closed;
}

// A title may hold any character, even those that would end a statement.
bool asm_do_title(Assembler *as, const AsmStatement *statement) {
    (void)statement;
    asm_skip_line(as);
    return true;
}

bool asm_do_ignore(Assembler *as, const AsmStatement *statement) {
    (void)statement;
    asm_skip_statement(as);
    return true;
}
