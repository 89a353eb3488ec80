#include "asm/dialects/dialects.h"

#include "asm/directives/directives.h"
#include "asm/messages.h"
#include "asm/statements/statements.h"
#include "asm/symbols/symbols.h"
#include "common/text/number.h"

#include <string.h>
#include <strings.h>

static bool names_register(const AsmNode *tree) {
    if (asm_node_has_branches(tree)) {
        return names_register(tree->left) || (tree->right && names_register(tree->right));
    }
    return tree->kind == ASM_NODE_NAME && asm_is_register(tree->name);
}

// A or a pair, which LD can move to and from any address.
static bool goes_with_address(const AsmNode *tree) {
    if (tree->kind != ASM_NODE_NAME || tree->bracketed || !asm_is_register(tree->name)) {
        return false;
    }
    const uint8_t kind = asm_classify_operand((AsmNode *)tree).kind;
    return kind == OP_A || (kind >= OP_BC && kind <= OP_SP);
}

void asm_drop_grouping_brackets(const AsmName *mnemonic, AsmNode *const *trees, size_t count) {
    if (!strcasecmp(mnemonic->text, "in") || !strcasecmp(mnemonic->text, "out")) {
        return;
    }
    const bool is_load = count == 2 && !strcasecmp(mnemonic->text, "ld");
    for (size_t i = 0; i < count; i++) {
        if (trees[i]->bracketed && !names_register(trees[i]) &&
            !(is_load && (i == 0 || goes_with_address(trees[0])))) {
            trees[i]->bracketed = false;
        }
    }
}

static AsmNode *copy_of(Assembler *as, const AsmNode *tree) {
    AsmNode *copy = memcpy(arena_take(&as->pass.trees, sizeof *tree), tree, sizeof *tree);
    if (asm_node_has_branches(tree)) {
        copy->left = copy_of(as, tree->left);
        copy->right = tree->right ? copy_of(as, tree->right) : NULL;
    }
    return copy;
}

AsmOperand asm_classify_copy(Assembler *as, const AsmNode *tree) {
    return asm_classify_operand(copy_of(as, tree));
}

static bool has_zilog_form(Assembler *as, const AsmName *mnemonic, AsmNode *const *trees,
                           size_t count) {
    AsmInstruction instruction = {0};
    for (size_t i = 0; i < count && i < OPERAND_LIMIT; i++) {
        instruction.operands[i] = asm_classify_copy(as, trees[i]);
    }
    return count <= OPERAND_LIMIT && mnemonic->keyword.instruction &&
           asm_choose_form(mnemonic, &instruction);
}

bool asm_emit_made_up(Assembler *as, const char *mnemonic, AsmOperand first, AsmOperand second) {
    AsmInstruction instruction = {.operands = {first, second}};
    // Working out a value changes its tree, and an operand may go into several instructions.
    for (size_t i = 0; i < OPERAND_LIMIT; i++) {
        AsmNode **value = &instruction.operands[i].value;
        *value = *value ? copy_of(as, *value) : NULL;
    }
    return asm_choose_form(asm_names_intern(&as->names, mnemonic, strlen(mnemonic)), &instruction)
               ? asm_emit_instruction(as, &instruction)
               : asm_report_error(as, as->pass.statement_column,
                                  "no instructions of the Z80 make up this one");
}

bool asm_do_exchange_af(Assembler *as, const AsmStatement *statement) {
    (void)statement;
    return asm_emit_made_up(as, "ex", (AsmOperand){OP_AF}, (AsmOperand){OP_AF_ALT});
}

bool asm_do_left_out(Assembler *as, const AsmStatement *statement) {
    return asm_report_error(as, statement->column, "%s is left out of this dialect",
                            statement->operation->text);
}

static bool is_named(const AsmName *mnemonic, const char *text) {
    return strcasecmp(mnemonic->text, text) == 0;
}

// Whether the operands of a mnemonic that both kinds have are those of the 8080.
static bool has_intel_operands(Assembler *as, const AsmName *mnemonic) {
    const AsmNode *only = as->parser.operands.count == 1 ? asm_operand_at(as, 0) : NULL;
    if (only && is_named(mnemonic, "rst")) {
        return only->kind == ASM_NODE_NUMBER && only->number > 0 && only->number < 8;
    }
    const bool may_be = as->parser.operands.count == !asm_intel_takes_no_operand(mnemonic) &&
                        !(only && only->bracketed);
    return may_be &&
           !has_zilog_form(as, mnemonic, as->parser.operands.items, as->parser.operands.count);
}

static bool is_restart_address(const Assembler *as, const AsmName *mnemonic) {
    const AsmNode *first = asm_operand_at(as, 0);
    return first && first->kind == ASM_NODE_NUMBER && first->number >= 8 &&
           is_named(mnemonic, "rst");
}

// JP and CP mean one thing to each kind, so a source that shows its kind late is read again.
static void note_kind(Assembler *as, bool is_8080) {
    AsmSourceFile *source = &as->files.items[as->pass.dialect_file];
    AsmDialectRules *rules = &as->pass.dialect;
    if (rules->takes_either_kind) {
        source->shows_8080 |= is_8080;
        as->names.has_z80_mnemonic |= !is_8080;
        const bool are_8080 = source->shows_8080 && !as->names.has_z80_mnemonic;
        as->pass.must_repeat |= are_8080 != rules->has_8080_mnemonics;
        asm_set_mnemonics(as, are_8080);
        rules->takes_either_kind = are_8080 && rules->mixes_kinds;
    }
}

bool asm_compares_with_m(const Assembler *as, const AsmName *mnemonic) {
    const AsmNode *only = as->parser.operands.count == 1 ? asm_operand_at(as, 0) : NULL;
    return only && only->kind == ASM_NODE_NAME && is_named(only->name, "m") &&
           is_named(mnemonic, "cp") && !asm_name_is_symbol(only->name);
}

// A dialect that mixes the kinds tells them by the operands. Where those do not tell, it takes the
// Z80's unless a directive or an option says otherwise. The 8080's CPI, RLC and RRC need that
// option.
static bool is_8080_when_mixed(Assembler *as, const AsmStatement *statement, bool seems_8080) {
    const AsmName *mnemonic = statement->operation;
    const AsmDialectRules *rules = &as->pass.dialect;
    if (!seems_8080 || !mnemonic->keyword.instruction) {
        return seems_8080;
    }
    AsmSourceFile *source = &as->files.items[as->pass.dialect_file];
    const bool is_settled = rules->has_8080_mnemonics && !rules->takes_either_kind;
    const bool is_zilog =
        has_zilog_form(as, mnemonic, as->parser.operands.items, as->parser.operands.count);
    if (is_named(mnemonic, "jp") || is_named(mnemonic, "cp")) {
        if ((is_zilog && names_register(asm_operand_at(as, 0))) ||
            asm_compares_with_m(as, mnemonic)) {
            return false;
        }
        if (!is_settled || (source->needs_8080 && as->names.has_z80_mnemonic)) {
            asm_hold_warning(
                as, statement->column, WARNING_DIALECT,
                "with --dialect %s this is the %s's %s, %s; begin it with .8080 or .z80",
                rules->name, is_settled ? "8080" : "Z80", mnemonic->text,
                is_settled ? "since the source has the 8080's CPI, RLC or RRC"
                           : "though the source looks like the 8080's");
        }
        return is_settled;
    }
    if ((is_named(mnemonic, "cpi") || is_named(mnemonic, "rlc") || is_named(mnemonic, "rrc")) &&
        !is_zilog && !is_settled && !source->needs_8080) {
        source->needs_8080 = as->pass.must_repeat = true;
    }
    return !is_zilog || is_named(mnemonic, "rst");
}

bool asm_do_either_kind(Assembler *as, const AsmStatement *statement, AsmHandler *zilog) {
    const AsmName *mnemonic = statement->operation;
    AsmDialectRules *rules = &as->pass.dialect;
    char *operands = as->parser.cursor;
    if (!asm_read_operands(as, statement, 0, ASM_OPERAND_COUNT_LIMIT)) {
        return false;
    }
    const size_t count = as->parser.operands.count;
    bool is_8080 = rules->has_8080_mnemonics;
    if (rules->takes_either_kind || rules->mixes_kinds) {
        if (!mnemonic->keyword.intel || (mnemonic->keyword.instruction && count > 1) ||
            is_restart_address(as, mnemonic)) {
            note_kind(as, is_8080 = false);
        } else if (!mnemonic->keyword.instruction || has_intel_operands(as, mnemonic)) {
            note_kind(as, is_8080 = true);
        }
    }
    is_8080 = rules->mixes_kinds ? is_8080_when_mixed(as, statement, is_8080) : is_8080;
    const bool were_8080 = rules->has_8080_mnemonics;
    rules->has_8080_mnemonics = is_8080;
    as->parser.cursor = is_8080 ? operands : as->parser.cursor;
    const bool ok = (is_8080 ? asm_do_intel_instruction : zilog)(as, statement);
    rules->has_8080_mnemonics = were_8080;
    return ok;
}

static bool skip_line(Assembler *as, const AsmStatement *statement) {
    (void)statement;
    asm_skip_line(as);
    return true;
}

// .3 RLCA, or .(count) RLCA.
static bool repeat_statement(Assembler *as, const AsmStatement *statement) {
    const AsmName *word = statement->operation;
    int64_t count = 0;
    if (word->length > 1) {
        parse_number(word->text + 1, word->length - 1U, &count);
        return asm_repeat_statement(as, statement, count);
    }
    char *end = as->parser.cursor;
    for (int depth = 0; *end != '\n' && (depth > 0 || end == as->parser.cursor); end++) {
        depth += (*end == '(') - (*end == ')');
    }
    if (!asm_parse_stretch(as, as->parser.cursor, end) ||
        !asm_layout_value(as, asm_operand_at(as, 0), "a repeat count", 0, ASM_REPEAT_LIMIT,
                          &count)) {
        return false;
    }
    as->parser.cursor = end;
    return asm_repeat_statement(as, statement, count);
}

static bool is_repeat_count(const Assembler *as, const AsmName *word) {
    int64_t count = 0;
    return word->text[0] == '.' &&
           (word->length == 1 ? *as->parser.cursor == '('
                              : parse_number(word->text + 1, word->length - 1U, &count));
}

// As $-MACRO, which is for the printer.
static bool is_listing_control(const char *line) {
    return line[0] == '$' && strchr("+-*", line[1]) && asm_is_letter(line[2]);
}

AsmHandler *asm_handler_of_foreign_word(Assembler *as, const AsmStatement *statement) {
    const AsmName *word = statement->operation;
    const AsmDialectRules *rules = &as->pass.dialect;
    if ((word->keyword.intel || word->keyword.instruction) &&
        (rules->takes_either_kind || rules->mixes_kinds)) {
        return rules->instruction;
    }
    if (is_listing_control(as->parser.line) || asm_adopt_later_directives(as, word) ||
        (statement->label && asm_adopt_later_directives(as, statement->label))) {
        return skip_line;
    }
    return is_repeat_count(as, word) ? repeat_statement : NULL;
}
