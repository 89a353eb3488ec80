// The directives that z88dk brought: blocks that number a list of names, and a repeat over codes.
#include "asm/directives/directives.h"

#include "asm/dialects/rewriting.h"
#include "asm/messages.h"
#include "asm/statements/statements.h"
#include "asm/symbols/symbols.h"

#include <string.h>

// Reads one value, which a comma or a brace may end.
static bool read_value(Assembler *as, const AsmStatement *statement, int64_t *value) {
    char *end = as->parser.cursor;
    while (!asm_ends_line(end) && !strchr(",{}", *end)) {
        char *string_end = asm_skip_string(&as->parser, as->parser.line, end);
        end = string_end ? string_end : end + 1;
    }
    const char ending = *end;
    *end = '\n';
    const bool ok = asm_read_operands(as, statement, 1, 1);
    *end = ending;
    return ok &&
           asm_layout_value(as, asm_operand_at(as, 0), "a value", INT32_MIN, INT32_MAX, value);
}

// Moves to the next character that is no blank and in no comment. False at the end of the text.
static bool skip_to_text(Assembler *as) {
    while (asm_ends_line(as->parser.cursor = asm_skip_blanks(as->parser.cursor))) {
        if (!asm_next_statement_in_frame(as)) {
            return false;
        }
    }
    return true;
}

static bool define(Assembler *as, AsmName *name, uint32_t column, int64_t value) {
    if (name->text[0] == '.' && name->length > 1) {
        name = asm_names_intern(&as->names, name->text + 1, name->length - 1U);
    }
    AsmNode number = {.kind = ASM_NODE_NUMBER, .column = column, .number = value};
    return asm_count_steps(as, ASM_STATEMENT_STEPS) &&
           asm_assign_symbol(as, name, column, ASM_ASSIGN_CONSTANT, &number);
}

// name [= value]
static bool read_constant(Assembler *as, const AsmStatement *statement, int64_t *next) {
    const uint32_t column = asm_cursor_column(as);
    AsmName *name = asm_read_name(as);
    return name && (!asm_accept_character(as, '=') || read_value(as, statement, next)) &&
           define(as, name, column, (*next)++);
}

// A name, or else DS.B, DS.W, DS.P or DS.Q and a count.
static bool read_variable(Assembler *as, const AsmStatement *statement, int64_t *next) {
    static const char sizes[] = "bwpq";
    const uint32_t column = asm_cursor_column(as);
    AsmName *name = asm_read_name(as);
    if (!name) {
        return false;
    }
    const char *text = name->text;
    const char *size = name->length == strlen("ds.b") && (text[0] | ' ') == 'd' &&
                               (text[1] | ' ') == 's' && text[2] == '.'
                           ? strchr(sizes, text[3] | ' ')
                           : NULL;
    if (!size) {
        asm_accept_character(as, ':');
        return define(as, name, column, *next);
    }
    int64_t count = 0;
    if (!read_value(as, statement, &count) ||
        !asm_check_range(as, asm_operand_at(as, 0), "a count", count, 0, ADDRESS_SPACE)) {
        return false;
    }
    *next += count * (size - sizes + 1);
    return true;
}

bool asm_do_enumeration(Assembler *as, const AsmStatement *statement) {
    const AsmSite site = as->site;
    const bool has_variables = statement->variant == ASM_ENUMERATE_VARIABLES;
    int64_t start = 0;
    if (has_variables && !read_value(as, statement, &start)) {
        return false;
    }
    // A start of -1 goes on from the last block of any module, but not one that began at 0.
    int64_t next = start == -1 ? as->pass.variables_end : start;
    if (!skip_to_text(as) || !asm_accept_character(as, '{')) {
        asm_hold_error_at(as, site, statement->column, "this block has no opening brace");
        return false;
    }
    while (skip_to_text(as) && !as->pass.is_stopped) {
        if (asm_accept_character(as, '}')) {
            as->pass.variables_end = start ? next : as->pass.variables_end;
            return true;
        }
        if (!(has_variables ? read_variable : read_constant)(as, statement, &next)) {
            asm_skip_line(as);
        }
        asm_accept_character(as, ',');
    }
    asm_hold_error_at(as, site, statement->column, "this block has no closing brace");
    return false;
}

// REPTC name, text: becomes an IRP over the codes of the characters.
bool asm_do_repeat_over_codes(Assembler *as, const AsmStatement *statement) {
    const AsmName *name = asm_read_name(as);
    asm_accept_character(as, ',');
    const char *start = asm_skip_blanks(as->parser.cursor);
    if (!name || !asm_read_operands(as, statement, 1, 1)) {
        asm_skip_body(as, statement);
        return false;
    }
    const AsmNode *tree = asm_operand_at(as, 0);
    const uint8_t *codes = asm_is_string(tree) ? tree->string.bytes : (const uint8_t *)start;
    const size_t count = asm_is_string(tree) ? tree->string.length : asm_word_length(start);
    Buffer text = {0};
    buffer_printf(&text, "%s ", name->text);
    for (size_t i = 0; i < count; i++) {
        buffer_printf(&text, ",%u", codes[i]);
    }
    AsmStatement repeat = *statement;
    repeat.variant = ASM_OVER_ARGUMENTS;
    return asm_go_on_with(as, &text, as->parser.cursor) && asm_do_repeat_over(as, &repeat);
}
