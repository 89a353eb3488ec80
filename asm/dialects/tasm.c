// Thomas Anderson's Telemark Assembler, with its table for the Z80.
#include "asm/dialects/dialects.h"

#include "asm/directives/directives.h"
#include "asm/statements/statements.h"
#include "asm/symbols/symbols.h"

// With every operator on one level, an expression goes from left to right.
static const AsmOperatorOrder left_to_right = {0};

static bool do_instruction(Assembler *as, const AsmStatement *statement) {
    if (!asm_read_operands(as, statement, 0, ASM_OPERAND_COUNT_LIMIT)) {
        return false;
    }
    asm_drop_grouping_brackets(statement->operation, as->parser.operands.items,
                               as->parser.operands.count);
    return asm_do_zilog_instruction(as, statement);
}

static bool do_fill(Assembler *as, const AsmStatement *statement) {
    if (!asm_operand_at(as, 1)) {
        AsmNode *fill = asm_new_leaf(&as->parser, ASM_NODE_NUMBER);
        fill->number = UINT8_MAX;
        LIST_APPEND(&as->parser.operands, fill);
    }
    return asm_do_space(as, statement);
}

// It changes any symbol, however that was defined.
static bool do_set(Assembler *as, const AsmStatement *statement) {
    AsmDefinition *earlier =
        statement->label ? asm_name_to_define(as, statement->label)->definition : NULL;
    if (asm_is_defined_in_pass(as, earlier)) {
        earlier->kind = ASM_DEFINED_VARIABLE;
    }
    return asm_do_assign(as, statement);
}

static const AsmDirective directives[] = {
    {".fill", do_fill, 1, 2, ASM_ROLE_DATA, ASM_SPACE_WRITTEN},
    {".block .ds", asm_do_space, 1, 1, ASM_ROLE_DATA, ASM_SPACE_RESERVED},
    {".set", do_set, 1, ASM_OWN_SYNTAX, ASM_ROLE_NAMING, ASM_ASSIGN_VARIABLE},
    {".title .sym .avsym .bseg .cseg .dseg .nseg .xseg .export", asm_do_ignore, 0, ASM_OWN_SYNTAX,
     ASM_ROLE_IGNORED},
    {".addinstr .chk .msfirst", asm_do_left_out, 0, ASM_OWN_SYNTAX},
    {0},
};

const AsmDialectRules asm_tasm_rules = {
    "tasm",
    .signs = ".end .fill #define #include #if #ifdef #ifndef",
    .source_order_signs = ".end",
    .spelling = {.order = &left_to_right,
                 .arithmetic = ASM_SIGNED_32_BITS | ASM_COMPARISON_GIVES_ONE | ASM_LOGIC_GIVES_ONE,
                 .single_quotes = ASM_ESCAPES_NEVER,
                 .misreads_star = true},
    .directives = directives,
    .instruction = do_instruction,
    .margin_is_for_labels = true,
    .dot_labels_are_plain = true,
    .org_may_patch = true,
    .replaces_in_strings = true,
    .definition_keeps_comment = true,
    .words_spell_strings = true,
    .cuts_values = true,
    .checks_operands = true,
    .variables_look_ahead = true,
    .ifdef_sees_only_defines = true,
    .block_ends_take_text = true,
};
