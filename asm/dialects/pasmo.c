// Pasmo. Its values are 16 bits without a sign, and a minus sign applies to a whole sum.
#include "asm/dialects/rewriting.h"

#include "asm/encoding/encoding.h"
#include "asm/statements/statements.h"

#include <strings.h>

static const AsmOperatorOrder order = {{
    [ASM_NODE_ADD] = 1,        [ASM_NODE_SUBTRACT] = 1,
    [ASM_NODE_EQUAL] = 2,      [ASM_NODE_UNEQUAL] = 2,
    [ASM_NODE_LESS] = 2,       [ASM_NODE_LESS_OR_EQUAL] = 2,
    [ASM_NODE_GREATER] = 2,    [ASM_NODE_GREATER_OR_EQUAL] = 2,
    [ASM_NODE_NEGATE] = 3,     [ASM_NODE_COMPLEMENT] = 3,
    [ASM_NODE_NOT] = 3,        [ASM_NODE_LOGICAL_NOT] = 3,
    [ASM_NODE_AND] = 4,        [ASM_NODE_OR] = 5,
    [ASM_NODE_XOR] = 5,        [ASM_NODE_LOGICAL_AND] = 6,
    [ASM_NODE_LOGICAL_OR] = 7, [ASM_NODE_HIGH] = 8,
    [ASM_NODE_LOW] = 8,
}};

// In (IX-a+b), the whole of a+b is taken away.
static void regroup_offset(AsmNode *tree) {
    AsmNode *first = tree;
    while (asm_node_has_branches(first) && first->right && asm_node_has_branches(first->left) &&
           !first->left->bracketed) {
        first = first->left;
    }
    if (!tree->bracketed || first == tree || first->kind != ASM_NODE_SUBTRACT || !first->right ||
        first->left->kind != ASM_NODE_NAME || !asm_is_register(first->left->name)) {
        return;
    }
    AsmNode difference = *first;
    AsmNode *spare = first->right;
    *first = *spare;
    *spare = *tree;
    spare->bracketed = false;
    difference.height = tree->height;
    difference.bracketed = true;
    *tree = difference;
}

static bool do_instruction(Assembler *as, const AsmStatement *statement) {
    if (!asm_read_operands(as, statement, 0, ASM_OPERAND_COUNT_LIMIT)) {
        return false;
    }
    for (size_t i = 0; asm_operand_at(as, i); i++) {
        regroup_offset(asm_operand_at(as, i));
    }
    asm_allow_bracketed_values(as, statement);
    return asm_do_zilog_instruction(as, statement);
}

// Puts brackets round the name after DEFINED, and turns &X101 into %101.
static bool rewrite_line(Assembler *as) {
    Buffer text = {0};
    char *const line = as->parser.line;
    const char *copied = line;
    for (char *at = line; !asm_ends_line(at);) {
        char *string_end = asm_skip_string(&as->parser, line, at);
        const size_t length = asm_word_length(at);
        char *next = asm_skip_blanks(at + length);
        if (length == sizeof "defined" - 1 && !strncasecmp(at, "defined", length) &&
            asm_word_length(next)) {
            buffer_printf(&text, "%.*s(%.*s)", (int)(at + length - copied), copied,
                          (int)asm_word_length(next), next);
            copied = at = next + asm_word_length(next);
        } else if (*at == '&' && (at[1] | ' ') == 'x' && (at[2] == '0' || at[2] == '1')) {
            buffer_printf(&text, "%.*s%%", (int)(at - copied), copied);
            copied = at += 2;
        } else {
            at = string_end ? string_end : at + (length ? length : 1);
        }
    }
    return copied == line || asm_go_on_with(as, &text, copied);
}

// A repeat's counter is a symbol, and so its sign must not reach what follows it.
static void prepare_macro(Assembler *as, AsmMacro *macro) {
    const AsmDirective *directive = asm_directive_named(macro->name);
    const bool is_counter = directive && directive->handler == asm_do_repeat;
    asm_keep_marked_labels(macro);
    asm_spell_out_parameters(as, macro, ASM_MARK_WORDS, is_counter ? "+(" : "",
                             is_counter ? ")" : "");
}

static const AsmDirective directives[] = {
    // These are ordinary names.
    {"name title page list text block byte word fill output device once entry export module "
     "section segment struct align phase disp dup define error warning display binary reserve "
     "storage assert glyph ent ext dc dd dz"},
    {".error", asm_do_message, 1, ASM_OWN_SYNTAX, ASM_ROLE_PLAIN, ASM_MESSAGE_ERROR},
    {".warning", asm_do_message, 1, ASM_OWN_SYNTAX, ASM_ROLE_PLAIN, ASM_MESSAGE_WARNING},
    {0},
};

const AsmDialectRules asm_pasmo_rules = {
    "pasmo",
    .spelling = {.order = &order,
                 .arithmetic = ASM_UNSIGNED_16_BITS,
                 .single_quotes = ASM_ESCAPES_NEVER,
                 .double_quotes = ASM_ESCAPES_ALWAYS,
                 .escape_letters = "anrtx\\\"",
                 .drops_stray_backslash = true,
                 .dollar_is_filler = true},
    .directives = directives,
    .instruction = do_instruction,
    .rewrite_line = rewrite_line,
    .prepare_macro = prepare_macro,
    .dot_labels_are_plain = true,
    .org_may_patch = true,
    .cuts_values = true,
    .names_keep_case = true,
};
