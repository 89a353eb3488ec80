// Digital Research's MAC, which also reads what was written for CP/M's ASM.
#include "asm/dialects/dialects.h"

#include "asm/directives/directives.h"
#include "asm/statements/statements.h"

#include <string.h>

// HIGH and LOW come last, and a minus sign takes a whole product.
static const AsmOperatorOrder order = {{
    [ASM_NODE_NEGATE] = 1,
    [ASM_NODE_ADD] = 1,
    [ASM_NODE_SUBTRACT] = 1,
    [ASM_NODE_EQUAL] = 2,
    [ASM_NODE_UNEQUAL] = 2,
    [ASM_NODE_LESS] = 2,
    [ASM_NODE_LESS_OR_EQUAL] = 2,
    [ASM_NODE_GREATER] = 2,
    [ASM_NODE_GREATER_OR_EQUAL] = 2,
    [ASM_NODE_NOT] = 3,
    [ASM_NODE_AND] = 3,
    [ASM_NODE_OR] = 4,
    [ASM_NODE_XOR] = 4,
    [ASM_NODE_LOGICAL_AND] = 4,
    [ASM_NODE_LOGICAL_OR] = 4,
    [ASM_NODE_HIGH] = 5,
    [ASM_NODE_LOW] = 5,
}};

// A line that begins with * is a comment like any other, so a ! ends it.
static bool mark_star_comment(Assembler *as) {
    const char *line = as->parser.line;
    if (*line == '*' && line[strcspn(line, "!\n")] == '!') {
        asm_replace_line(as, line, strcspn(line, "\n"));
        *as->parser.line = ';';
    }
    return true;
}

static const AsmDirective directives[] = {
    {"ds", asm_do_space, 1, 2, ASM_ROLE_DATA, ASM_SPACE_RESERVED},
    {ASM_MODERN_DIRECTIVES},
    {0},
};

const AsmDialectRules asm_mac_rules = {
    "mac",
    .signs = "maclib",
    .spelling = {.order = &order,
                 .arithmetic = ASM_UNSIGNED_16_BITS | ASM_FIRST_CHARACTER_LOW,
                 .single_quotes = ASM_ESCAPES_NEVER,
                 .double_quotes = ASM_ESCAPES_NEVER,
                 .bang_ends_statement = true,
                 .ignores_case = true,
                 .dollar_is_filler = true,
                 .has_nul = true},
    .period_macros = {.escape = '^',
                      .folds_to_capitals = true,
                      .looks_past_digits = true,
                      .joins_leftwards = true},
    .directives = directives,
    .rewrite_line = mark_star_comment,
    .has_8080_mnemonics = true,
    .dot_labels_are_plain = true,
    .dollar_moves_in_list = true,
    .org_may_patch = true,
    .variables_look_ahead = true,
    .if_tests_low_bit = true,
    .block_ends_take_text = true,
    .skips_whole_lines = true,
    .bang_ends_comment = true,
    .macro_use_ends_line = true,
};
