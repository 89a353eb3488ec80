// zmac, as George Phillips keeps it.
#include "asm/dialects/dialects.h"

#include "asm/directives/directives.h"
#include "asm/messages.h"
#include "asm/output/output.h"
#include "asm/statements/statements.h"

#include <string.h>
#include <strings.h>

enum { JUMP_LENGTH = 2 };

// After JRPROMOTE 1, a relative jump that cannot reach becomes an absolute one.
static bool do_promoted_jump(Assembler *as, const AsmStatement *statement, bool counts_down) {
    const size_t count = as->parser.operands.count;
    AsmNode *tree = asm_operand_at(as, count - 1);
    const size_t guess_count = as->pass.guesses.count;
    int64_t target = 0;
    if (!asm_layout_value(as, tree, "an address", 0, UINT16_MAX, &target)) {
        return false;
    }
    // The first guess at a later label says nothing, and a jump begins by being short.
    const bool is_unknown = as->pass_number == 1 && as->pass.guesses.count > guess_count;
    AsmNode value = {.kind = ASM_NODE_NUMBER, .column = tree->column};
    value.number = is_unknown ? as->pass.here : target;
    as->pass.must_repeat |= is_unknown;
    const int64_t offset = value.number - as->pass.here - JUMP_LENGTH;
    const AsmOperand place = {OP_VALUE, 0, &value};
    const AsmOperand none = {OP_NONE};
    const bool reaches = offset >= INT8_MIN && offset <= INT8_MAX;
    if (counts_down && !reaches) {
        return asm_emit_made_up(as, "dec", (AsmOperand){OP_B}, none) &&
               asm_emit_made_up(as, "jp", (AsmOperand){OP_NZ}, place);
    }
    const char *mnemonic = reaches ? statement->operation->text : "jp";
    return count == 1
               ? asm_emit_made_up(as, mnemonic, place, none)
               : asm_emit_made_up(as, mnemonic, asm_classify_operand(asm_operand_at(as, 0)), place);
}

// Square brackets only group, so LD A,[5] loads 5.
static void drop_square_brackets(const Assembler *as, AsmNode *tree) {
    char outermost = 0;
    for (uint32_t at = asm_node_start(tree) - 1; at > 0 && strchr("([ \t", as->parser.line[at - 1]);
         at--) {
        if (strchr("([", as->parser.line[at - 1])) {
            outermost = as->parser.line[at - 1];
        }
    }
    tree->bracketed &= outermost != '[';
}

static bool do_zilog_instruction(Assembler *as, const AsmStatement *statement) {
    if (asm_compares_with_m(as, statement->operation)) {
        return asm_emit_made_up(as, "cp", (AsmOperand){OP_AT_HL}, (AsmOperand){OP_NONE});
    }
    const size_t count = as->parser.operands.count;
    for (size_t i = 0; i < count; i++) {
        drop_square_brackets(as, asm_operand_at(as, i));
    }
    asm_drop_grouping_brackets(statement->operation, as->parser.operands.items, count);
    const bool counts_down = count == 1 && !strcasecmp(statement->operation->text, "djnz");
    const bool jumps = (count == 1 || count == 2) && !strcasecmp(statement->operation->text, "jr");
    return as->pass.dialect.promotes_jumps && (counts_down || jumps)
               ? do_promoted_jump(as, statement, counts_down)
               : asm_do_zilog_instruction(as, statement);
}

static bool do_instruction(Assembler *as, const AsmStatement *statement) {
    return asm_do_either_kind(as, statement, do_zilog_instruction);
}

static bool do_promote(Assembler *as, const AsmStatement *statement) {
    (void)statement;
    int64_t value = 0;
    const bool ok =
        asm_layout_value(as, asm_operand_at(as, 0), "a value", INT64_MIN, INT64_MAX, &value);
    as->pass.dialect.promotes_jumps = value != 0;
    return ok;
}

// DC "text" marks the last character, and DC count,value fills.
static bool do_characters_or_fill(Assembler *as, const AsmStatement *statement) {
    return (asm_operand_at(as, 1) ? asm_do_space : asm_do_marked_text)(as, statement);
}

// A title may hold an unmatched quote, but a backslash outside quotes begins the next statement.
static bool do_title(Assembler *as, const AsmStatement *statement) {
    (void)statement;
    char *at = asm_skip_blanks(as->parser.cursor);
    if (*at == '\'' || *at == '"') {
        at += 1 + strcspn(at + 1, *at == '"' ? "\"\n" : "'\n");
    }
    as->parser.cursor = at + strcspn(at, "\\;\n");
    return true;
}

static bool do_prefix(Assembler *as, const AsmStatement *statement) {
    *asm_emit_bytes(as, 1, SPAN_CODE) = statement->variant;
    return true;
}

// Spells out NAME++, NAME-- and NAME += VALUE with its kin.
static bool spell_out_assignment(Assembler *as) {
    const char *name = asm_skip_blanks(as->parser.line);
    const char *end = name;
    while (asm_is_name_character(*end)) {
        end++;
    }
    const char *sign = end + strspn(end, " \t");
    const int width = (int)strspn(sign, "+-*/%&|^<>");
    const bool is_step = width == 2 && strchr("+-", *sign) && sign[1] == *sign &&
                         asm_ends_line(asm_skip_blanks((char *)sign + 2));
    const bool is_update = width > 0 && width <= 2 && sign[width] == '=';
    if (end == name || !(is_step || is_update)) {
        return true;
    }
    const int length = (int)(end - name);
    const char *value = is_step ? "1" : sign + width + 1;
    Buffer *text = &as->scratch;
    buffer_truncate(text, 0);
    buffer_printf(text, "%.*s defl %.*s %.*s (%.*s)", length, name, length, name,
                  is_step ? 1 : width, sign, (int)strcspn(value, ";\n"), value);
    asm_replace_line(as, buffer_text(text), text->length);
    return asm_count_steps(as, text->length);
}

static const AsmDirective directives[] = {
    {"ds defs block rmem", asm_do_space, 1, 2, ASM_ROLE_DATA, ASM_SPACE_RESERVED},
    {"dc bytes", do_characters_or_fill, 1, 2, ASM_ROLE_DATA, ASM_MARK_WITH_BIT_7},
    {"d3", asm_do_data, 1, ASM_OPERAND_COUNT_LIMIT, ASM_ROLE_DATA, ASM_FIELD_THREE_BYTES},
    {"read", asm_do_include, 1, ASM_OWN_SYNTAX},
    {"comment", asm_do_comment, 1, ASM_OWN_SYNTAX},
    {"z80", asm_do_mnemonics, 0, 0, ASM_ROLE_PLAIN, ASM_MNEMONICS_Z80},
    {"pfix", do_prefix, 0, 0, ASM_ROLE_PLAIN, PREFIX_IX},
    {"pfiy", do_prefix, 0, 0, ASM_ROLE_PLAIN, PREFIX_IY},
    {"if1", asm_do_if, 0, ASM_OWN_SYNTAX, ASM_ROLE_IF, ASM_TEST_FIRST_PASS},
    {"if2", asm_do_if, 0, ASM_OWN_SYNTAX, ASM_ROLE_IF, ASM_TEST_FIRST_PASS | ASM_TEST_INVERTED},
    {"jrpromote", do_promote, 1, 1},
    {"jperror pragma sett tstate setocf", asm_do_ignore, 1, ASM_OWN_SYNTAX, ASM_ROLE_IGNORED},
    {"title subttl", do_title, 1, ASM_OWN_SYNTAX, ASM_ROLE_IGNORED},
    // zmac has neither, and passes over them in text that it skips.
    {"elseif elif", asm_do_left_out, 0, ASM_OWN_SYNTAX},
    // Without a linker, segments make no difference to it.
    {"aseg cseg dseg elist flist glist mlist space", asm_do_ignore, 0, ASM_OWN_SYNTAX,
     ASM_ROLE_IGNORED},
    {0},
};

const AsmDialectRules asm_zmac_rules = {
    "zmac",
    .signs = ".jperror .jrpromote jperror jrpromote",
    .spelling = {.order = &asm_c_order,
                 .arithmetic = ASM_SIGNED_32_BITS | ASM_COMPARISON_GIVES_ONE | ASM_LOGIC_GIVES_ONE |
                               ASM_FIRST_CHARACTER_LOW,
                 .single_quotes = ASM_ESCAPES_NEVER,
                 .double_quotes = ASM_ESCAPES_NEVER,
                 .ignores_case = true,
                 .dollar_begins_names = true,
                 .has_nul = true},
    .period_macros = {.escape = '^', .joins_leftwards = true, .has_backquotes = true},
    .directives = directives,
    .instruction = do_instruction,
    .rewrite_line = spell_out_assignment,
    .takes_either_kind = true,
    .mixes_kinds = true,
    .dot_labels_are_plain = true,
    .dollar_moves_in_list = true,
    .org_may_patch = true,
    .label_precedes_move = true,
};
