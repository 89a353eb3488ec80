// The assembler and linker of z88dk.
#include "asm/dialects/z88dk.h"

#include "asm/dialects/rewriting.h"
#include "asm/messages.h"
#include "asm/output/output.h"
#include "asm/statements/statements.h"

#include <string.h>

enum { MANY = ASM_OPERAND_COUNT_LIMIT };

static const AsmOperatorOrder order = {{
    [ASM_NODE_MULTIPLY] = 1,
    [ASM_NODE_DIVIDE] = 1,
    [ASM_NODE_MODULO] = 1,
    [ASM_NODE_ADD] = 2,
    [ASM_NODE_SUBTRACT] = 2,
    [ASM_NODE_SHIFT_LEFT] = 3,
    [ASM_NODE_SHIFT_RIGHT] = 3,
    [ASM_NODE_EQUAL] = 4,
    [ASM_NODE_UNEQUAL] = 4,
    [ASM_NODE_LESS] = 4,
    [ASM_NODE_GREATER] = 4,
    [ASM_NODE_LESS_OR_EQUAL] = 4,
    [ASM_NODE_GREATER_OR_EQUAL] = 4,
    [ASM_NODE_AND] = 5,
    [ASM_NODE_OR] = 6,
    [ASM_NODE_XOR] = 6,
    [ASM_NODE_LOGICAL_AND] = 7,
    [ASM_NODE_LOGICAL_OR] = 8,
}};

static bool enter(Assembler *as, const AsmStatement *statement, const char *name, size_t length) {
    return asm_enter_section(as, statement,
                             &(AsmSectionChoice){name, length, "", ASM_BOUNDS_HEAD_AND_TAIL});
}

static AsmDefinition *define_as_one(Assembler *as, AsmName *name, uint32_t column) {
    AsmDefinition *symbol = asm_define_symbol(as, name, column, ASM_DEFINED_VARIABLE);
    if (symbol) {
        symbol->value = 1;
    }
    return symbol;
}

static void begin(Assembler *as) {
    const char *names = "__CPU_Z80__ __CPU_ZILOG__ __FLOAT_GENMATH__";
    for (AsmName *name; (name = asm_names_intern_next(&as->names, &names));) {
        define_as_one(as, name, 0)->is_hidden = true;
    }
    enter(as, &(AsmStatement){0}, "", 0);
}

static bool do_section(Assembler *as, const AsmStatement *statement) {
    const AsmName *name = asm_read_name(as);
    return name && enter(as, statement, name->text, name->length);
}

// It places the whole section, wherever in it the line stands. With -1 the section follows the one
// before it, as it would anyway.
static bool do_org(Assembler *as, const AsmStatement *statement) {
    (void)statement;
    AsmNode *tree = asm_operand_at(as, 0);
    int64_t address = 0;
    return asm_layout_value(as, tree, "an address", -1, UINT16_MAX, &address) &&
           (address < 0 || asm_fix_section_start(as, tree, address));
}

// At the start of a module's part it aligns the whole section. Further on, it counts from that
// start.
static bool do_align(Assembler *as, const AsmStatement *statement) {
    (void)statement;
    int64_t size = 0;
    if (!asm_layout_value(as, asm_operand_at(as, 0), "an alignment", 1, UINT16_MAX, &size)) {
        return false;
    }
    const int64_t offset = as->pass.address - asm_section_part_start(as);
    const size_t count = (size_t)((size - offset % size) % size);
    if (offset == 0) {
        asm_align_section(as, (uint16_t)size);
    }
    if (!asm_operand_at(as, 1)) {
        asm_reserve_bytes(as, count);
        return true;
    }
    return asm_put_fill(as, asm_operand_at(as, 1), asm_emit_bytes(as, count, SPAN_DATA), count);
}

// DEFC a = 1, b = 2
static bool do_constants(Assembler *as, const AsmStatement *statement) {
    bool ok = true;
    do {
        const uint32_t column = asm_cursor_column(as);
        AsmName *name = asm_read_name(as);
        if (!name || !asm_accept_character(as, '=')) {
            return name && asm_report_error(as, asm_cursor_column(as), "expected = and a value");
        }
        char *start = as->parser.cursor;
        size_t length = 0;
        asm_read_raw_argument(as, &length);
        char *end = as->parser.cursor;
        const bool is_last = *end != ',';
        as->parser.cursor = start;
        *end = is_last ? *end : '\n';
        ok = asm_read_operands(as, statement, 1, 1);
        *end = is_last ? *end : ',';
        ok = asm_assign_symbol(as, name, column, ASM_ASSIGN_CONSTANT,
                               ok ? asm_operand_at(as, 0) : NULL);
    } while (ok && asm_accept_character(as, ','));
    return ok;
}

// DEFINE a, b makes each 1, and UNDEFINE forgets them. The variant says which.
static bool do_flags(Assembler *as, const AsmStatement *statement) {
    do {
        const uint32_t column = asm_cursor_column(as);
        AsmName *name = asm_read_name(as);
        if (!name || (statement->variant && !define_as_one(as, name, column))) {
            return false;
        }
        if (!statement->variant && asm_is_defined_in_pass(as, name->definition)) {
            name->definition->is_hidden = true;
            name->definition->pass_number = 0;
        }
    } while (asm_accept_character(as, ','));
    return true;
}

// NAME DEFL TEXT, or DEFL NAME = TEXT, becomes DEFINE+ NAME TEXT.
static bool do_text_variable(Assembler *as, const AsmStatement *statement) {
    const AsmName *name = statement->label ? statement->label : asm_read_name(as);
    if (!name) {
        return false;
    }
    if (!statement->label && !asm_accept_character(as, '=')) {
        return asm_report_error(as, asm_cursor_column(as), "expected = and a value");
    }
    char *start = as->parser.cursor;
    asm_skip_statement(as);
    // The colon of a ? : choice ends no statement.
    for (const char *at = start; at < as->parser.cursor && *as->parser.cursor == ':'; at++) {
        if (*at == '?') {
            as->parser.cursor++;
            asm_skip_statement(as);
        }
    }
    Buffer text = {0};
    buffer_printf(&text, "+%s %.*s", name->text, (int)(as->parser.cursor - start), start);
    char *definition = asm_keep_text(as, buffer_text(&text), text.length);
    buffer_free(&text);
    char *const line = as->parser.line;
    char *const after = as->parser.cursor;
    as->parser.line = as->parser.cursor = definition;
    const bool ok = asm_do_define(as, statement);
    as->parser.line = line;
    as->parser.cursor = after;
    return ok;
}

static bool do_high_byte_first(Assembler *as, const AsmStatement *statement) {
    (void)statement;
    bool ok = true;
    for (size_t i = 0; ok && asm_operand_at(as, i); i++) {
        int64_t value = 0;
        ok = asm_layout_value(as, asm_operand_at(as, i), "a word", INT16_MIN, UINT16_MAX, &value);
        uint8_t *bytes = asm_emit_bytes(as, 2, SPAN_DATA);
        bytes[0] = (uint8_t)(value >> 8);
        bytes[1] = (uint8_t)value;
    }
    return ok;
}

// DEFS count, "text" writes the text, and then zeros.
static bool do_space(Assembler *as, const AsmStatement *statement) {
    const AsmNode *text = asm_operand_at(as, 1);
    if (!text || !asm_is_string(text) || as->parser.line[text->column - 1] != '"') {
        return asm_do_space(as, statement);
    }
    int64_t count = 0;
    if (!asm_layout_value(as, asm_operand_at(as, 0), "a count for this text",
                          (int64_t)text->string.length, ADDRESS_SPACE, &count)) {
        return false;
    }
    memcpy(asm_emit_bytes(as, (size_t)count, SPAN_DATA), text->string.bytes, text->string.length);
    return true;
}

// Whether the `.name` at `at` is a label. Only a directive with operands after it is not.
static bool is_dot_label(Assembler *as, char *at) {
    const AsmName *word = *at == '.' ? asm_word_at(as, at) : NULL;
    if (!word || word->length == 1) {
        return false;
    }
    char *next = asm_skip_blanks(at + word->length);
    const AsmName *second = asm_word_at(as, next);
    return !word->keyword.directive || asm_ends_statement(next) || *next == '=' ||
           (second && (second->keyword.instruction || second->keyword.directive || second->macro));
}

// Respells .label, and the binary numbers @101, @"#-#" and %"#-#".
static bool rewrite_line(Assembler *as) {
    char *const line = as->parser.line;
    char *at = asm_skip_blanks(line);
    const char *copied = line;
    Buffer text = {0};
    if (is_dot_label(as, at)) {
        const size_t length = asm_word_length(at);
        buffer_printf(&text, "%.*s:%s", (int)length - 1, at + 1, at[length] == ':' ? " " : "");
        copied = at += length + (at[length] == ':');
    }
    while (!asm_ends_line(at)) {
        const bool is_picture = (*at == '@' || *at == '%') && at[1] == '"';
        const size_t dots = is_picture ? strspn(at + 2, "#-") : 0;
        const size_t length = asm_word_length(at);
        if (dots && at[2 + dots] == '"') {
            buffer_printf(&text, "%.*s%%", (int)(at - copied), copied);
            for (size_t i = 0; i < dots; i++) {
                buffer_append_byte(&text, at[2 + i] == '#' ? '1' : '0');
            }
            copied = at += dots + strlen("@\"\"");
        } else if (*at == '@' && length > 1 && strspn(at + 1, "01") == length - 1) {
            buffer_printf(&text, "%.*s%%", (int)(at - copied), copied);
            copied = ++at;
        } else {
            char *string_end = asm_skip_string(&as->parser, line, at);
            at = string_end ? string_end : at + (length ? length : 1);
        }
    }
    return copied == line || asm_go_on_with(as, &text, copied);
}

static void prepare_macro(Assembler *as, AsmMacro *macro) {
    asm_keep_marked_labels(macro);
    asm_spell_out_parameters(as, macro, ASM_MARK_WORDS, "", "");
}

static const AsmDirective directives[] = {
    {"section", do_section, 1, ASM_OWN_SYNTAX, ASM_ROLE_DECLARING},
    {"org", do_org, 1, 1},
    {"align", do_align, 1, 2},
    {"defc dc", do_constants, 1, ASM_OWN_SYNTAX, ASM_ROLE_DECLARING},
    {"defl", do_text_variable, 1, ASM_OWN_SYNTAX, ASM_ROLE_NAMING, ASM_ASSIGN_VARIABLE},
    {"define", do_flags, 1, ASM_OWN_SYNTAX, ASM_ROLE_DECLARING, true},
    {"undefine", do_flags, 1, ASM_OWN_SYNTAX, ASM_ROLE_DECLARING, false},
    {"#define", asm_do_define, 1, ASM_OWN_SYNTAX, ASM_ROLE_DECLARING},
    {"defs ds", do_space, 1, 2, ASM_ROLE_DATA, ASM_SPACE_WRITTEN},
    {"defdb ddb", do_high_byte_first, 1, MANY, ASM_ROLE_DATA},
    {"dp ptr", asm_do_data, 1, MANY, ASM_ROLE_DATA, ASM_FIELD_THREE_BYTES},
    {"dq", asm_do_data, 1, MANY, ASM_ROLE_DATA, ASM_FIELD_LONG},
    {"elifdef", asm_do_else, 1, ASM_OWN_SYNTAX, ASM_ROLE_ELSE, ASM_TEST_DEFINED},
    {"elifndef", asm_do_else, 1, ASM_OWN_SYNTAX, ASM_ROLE_ELSE,
     ASM_TEST_DEFINED | ASM_TEST_INVERTED},
    {"xlib", asm_do_share, 1, MANY, ASM_ROLE_IGNORED, ASM_SHARE_EXPORT},
    {"lib", asm_do_share, 1, MANY, ASM_ROLE_IGNORED, ASM_SHARE_IMPORT},
    {"module line c_line", asm_do_ignore, 1, ASM_OWN_SYNTAX, ASM_ROLE_DECLARING},
    {"lston lstoff", asm_do_ignore, 0, 0, ASM_ROLE_IGNORED},
    // The 8080's mnemonics, where the Z80 has none of the same spelling.
    {"mov mvi lxi lda sta lhld shld ldax stax adi aci sui sbb sbi ana ani xra xri ora ori cmp inr "
     "dcr inx dcx dad jmp jnz jz jnc jc jpo jpe jm cnz cz cnc cc cpo cpe cm",
     asm_do_z88dk_instruction, 1, ASM_OWN_SYNTAX},
    {"sphl xchg xthl cma stc cmc ral rar pchl hlt rnz rz rnc rc rpo rpe rp rm",
     asm_do_z88dk_instruction, 0, ASM_OWN_SYNTAX},
    {0},
};

const AsmDialectRules asm_z88dk_rules = {
    "z88dk",
    .signs = "defc defvars defgroup reptc repti",
    .spelling = {.order = &order,
                 .arithmetic = ASM_COMPARISON_GIVES_ONE | ASM_LOGIC_GIVES_ONE,
                 .single_quotes = ASM_ESCAPES_ALWAYS,
                 .double_quotes = ASM_ESCAPES_ALWAYS,
                 .drops_stray_backslash = true,
                 .hash_is_immediate = true,
                 .has_powers = true},
    .directives = directives,
    .instruction = asm_do_z88dk_instruction,
    .rewrite_line = rewrite_line,
    .begin = begin,
    .prepare_macro = prepare_macro,
    .cuts_values = true,
    .warns_of_cut = true,
    .names_keep_case = true,
    .if_takes_unknown_as_zero = true,
    .ifdef_sees_only_symbols = true,
    .colon_makes_label = true,
    .defl_keeps_text = true,
};
