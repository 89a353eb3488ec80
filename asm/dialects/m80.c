// Microsoft's MACRO-80, version 3.44.
#include "asm/dialects/dialects.h"

#include "asm/directives/directives.h"
#include "asm/messages.h"
#include "asm/output/output.h"
#include "asm/statements/statements.h"

#include <string.h>
#include <strings.h>

static bool begins_with_bracket(const AsmNode *tree) {
    while (!tree->bracketed && asm_node_has_branches(tree) && tree->right) {
        tree = tree->left;
    }
    return tree->bracketed;
}

// M80 has only words for these, so a line with such a sign was written for another assembler.
static bool has_later_signs(Assembler *as) {
    char *at = as->parser.line;
    while (at < as->parser.cursor && !strchr("<>&|^~", *at)) {
        at = asm_step_over(&as->parser, at);
    }
    return at < as->parser.cursor;
}

// An operand that begins with a bracket is memory, so LD A,(1)+2 reads address 3.
static bool do_zilog_instruction(Assembler *as, const AsmStatement *statement) {
    AsmNode *const *trees = as->parser.operands.items;
    AsmNode *doubtful = NULL;
    for (size_t i = 0; i < as->parser.operands.count; i++) {
        if (!trees[i]->bracketed && begins_with_bracket(trees[i]) && !has_later_signs(as)) {
            doubtful = trees[i];
            doubtful->bracketed = true;
        }
    }
    asm_drop_grouping_brackets(statement->operation, trees, as->parser.operands.count);
    if (doubtful && doubtful->bracketed) {
        asm_hold_warning(as, asm_node_start(doubtful), WARNING_DIALECT,
                         "with --dialect m80 this is memory, since it begins with a bracket");
    }
    return asm_do_zilog_instruction(as, statement);
}

static bool do_instruction(Assembler *as, const AsmStatement *statement) {
    return asm_do_either_kind(as, statement, do_zilog_instruction);
}

// NAME## declares the name external where it is used.
static bool declare_externals(Assembler *as) {
    const char *mark = strpbrk(as->parser.line, "#;\n");
    if (*mark != '#') {
        return true;
    }
    asm_replace_line(as, as->parser.line, strcspn(as->parser.line, "\n"));
    for (char *at = as->parser.line; *at != '\n' && *at != ';';) {
        char *word = at;
        while (asm_is_name_character(*at)) {
            at++;
        }
        if (at == word) {
            at = asm_step_over(&as->parser, at);
        } else if (at[0] == '#' && at[1] == '#' && at - word <= ASM_NAME_LENGTH_LIMIT) {
            asm_share_name(as, asm_spelled_name(&as->parser, word, (size_t)(at - word)),
                           asm_column_of(&as->parser, word), ASM_SHARE_IMPORT);
            at[0] = at[1] = ' ';
        }
    }
    return true;
}

// A missing last value is 0.
static bool do_data(Assembler *as, const AsmStatement *statement) {
    const char *end = as->parser.cursor;
    while (end[-1] == ' ' || end[-1] == '\t') {
        end--;
    }
    if (end[-1] == ',') {
        LIST_APPEND(&as->parser.operands, asm_new_leaf(&as->parser, ASM_NODE_NUMBER));
    }
    return asm_do_data(as, statement);
}

// Whether it counts from `$` or a label, and so from the segment's start already. A constant may
// have been made of either, and is taken so if it lies in what the segment has covered.
static bool is_relocated(Assembler *as, const AsmNode *tree) {
    if (asm_node_has_branches(tree)) {
        return is_relocated(as, tree->left) || (tree->right && is_relocated(as, tree->right));
    }
    const AsmDefinition *symbol =
        tree->kind == ASM_NODE_NAME ? asm_find_definition(as, tree->name) : NULL;
    return tree->kind == ASM_NODE_HERE ||
           (symbol &&
            (symbol->kind < ASM_DEFINED_CONSTANT ||
             (symbol->value >= asm_section_part_start(as) && symbol->value <= as->pass.address)));
}

// Outside ASEG, it counts from where the module's part of the segment is loaded. The exception is a
// segment whose first ORG names that very address, as ORG 100h does in a .com file: all its ORGs
// are addresses. `options` holds 1 + that segment's index.
static bool do_org(Assembler *as, const AsmStatement *statement) {
    AsmPass *pass = &as->pass;
    const int64_t start = asm_section_part_start(as);
    const bool is_first = pass->address == start;
    const bool is_offset =
        !asm_is_in_absolute_section(as) && !is_relocated(as, asm_operand_at(as, 0));
    if (!asm_do_org(as, statement)) {
        return false;
    }
    if (is_offset && is_first && start > 0 && pass->address == start) {
        pass->dialect.options = pass->section + 1;
    }
    if (!is_offset || pass->address >= ADDRESS_SPACE ||
        pass->dialect.options == pass->section + 1) {
        return true;
    }
    if (pass->address + start >= ADDRESS_SPACE) {
        asm_hold_warning(as, statement->column, WARNING_DIALECT,
                         "with --dialect m80 this counts from %04X, and goes round past FFFF; for "
                         "an address, put ASEG before it",
                         (uint16_t)start);
    }
    asm_move_to(as, (pass->address + start) % ADDRESS_SPACE);
    return true;
}

static bool do_absolute_segment(Assembler *as, const AsmStatement *statement) {
    return asm_enter_section(as, statement,
                             &(AsmSectionChoice){"aseg", strlen("aseg"), .is_absolute = true});
}

// COMMON /name/
static bool do_common(Assembler *as, const AsmStatement *statement) {
    const char *name = asm_skip_blanks(as->parser.cursor);
    const size_t length = *name == '/' ? 1 + strcspn(name + 1, "/;\n") : 0;
    if (length == 0 || name[length] != '/') {
        return asm_report_error(as, asm_cursor_column(as), "expected a name between slashes");
    }
    asm_skip_line(as);
    return asm_enter_section(as, statement, &(AsmSectionChoice){name, length, .is_overlaid = true});
}

static const AsmDirective directives[] = {
    {"db defb defm", do_data, 1, ASM_OPERAND_COUNT_LIMIT, ASM_ROLE_DATA, ASM_FIELD_BYTE},
    {"dw defw", do_data, 1, ASM_OPERAND_COUNT_LIMIT, ASM_ROLE_DATA, ASM_FIELD_WORD},
    {"ds defs", asm_do_space, 1, 2, ASM_ROLE_DATA, ASM_SPACE_RESERVED},
    {"org", do_org, 1, 1, ASM_ROLE_MOVING},
    {"aseg", do_absolute_segment, 0, 0},
    {"common", do_common, 1, ASM_OWN_SYNTAX},
    {"if1", asm_do_if, 0, ASM_OWN_SYNTAX, ASM_ROLE_IF, ASM_TEST_FIRST_PASS},
    {"if2", asm_do_if, 0, ASM_OWN_SYNTAX, ASM_ROLE_IF, ASM_TEST_FIRST_PASS | ASM_TEST_INVERTED},
    {"external", asm_do_share, 1, ASM_OPERAND_COUNT_LIMIT, ASM_ROLE_IGNORED, ASM_SHARE_IMPORT},
    {".request", asm_do_ignore, 1, ASM_OWN_SYNTAX, ASM_ROLE_IGNORED},
    {ASM_MODERN_DIRECTIVES},
    {0},
};

const AsmDialectRules asm_m80_rules = {
    "m80",
    .signs = "aseg cseg dseg .z80 .8080 .phase .comment .radix .printx if1 if2 subttl .xlist .sall",
    .spelling = {.arithmetic = ASM_UNSIGNED_16_BITS | ASM_SIGNED_DIVISION,
                 .single_quotes = ASM_ESCAPES_NEVER,
                 .double_quotes = ASM_ESCAPES_NEVER,
                 .ignores_case = true,
                 .dollar_begins_names = true,
                 .has_nul = true},
    .period_macros = {.escape = '!', .blank_ends_argument = true, .looks_past_digits = true},
    .directives = directives,
    .instruction = do_instruction,
    .rewrite_line = declare_externals,
    .takes_either_kind = true,
    .dot_labels_are_plain = true,
    .dollar_moves_in_list = true,
    .org_may_patch = true,
    .label_precedes_move = true,
    .variables_look_ahead = true,
    .block_ends_take_text = true,
    .ifdef_may_look_ahead = true,
    .skips_whole_lines = true,
};
