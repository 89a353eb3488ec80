#include "asm/encoding/encoding.h"

#include "asm/encoding/advice.h"
#include "asm/messages.h"
#include "asm/output/output.h"
#include "asm/symbols/symbols.h"

#include <string.h>

static const char *const synonyms[][2] = {
    {"sll", "sli sl1 sls slia"},
    {"otir", "outir"},
    {"otdr", "outdr"},
};

static bool is_same_mnemonic(const Form *left, const Form *right) {
    return memcmp(left->mnemonic, right->mnemonic, sizeof left->mnemonic) == 0;
}

void asm_add_instruction_keywords(AsmNames *names) {
    for (size_t i = 0; z80_forms[i].mnemonic[0]; i++) {
        if (i == 0 || !is_same_mnemonic(&z80_forms[i], &z80_forms[i - 1])) {
            asm_names_intern(names, z80_forms[i].mnemonic, strlen(z80_forms[i].mnemonic))
                ->keyword.instruction = (uint8_t)(i + 1);
        }
    }
    for (size_t i = 0; i < COUNT_OF(synonyms); i++) {
        const AsmName *usual = asm_names_intern(names, synonyms[i][0], strlen(synonyms[i][0]));
        const char *spellings = synonyms[i][1];
        for (AsmName *name; (name = asm_names_intern_next(names, &spellings));) {
            name->keyword.instruction = usual->keyword.instruction;
        }
    }
}

static const Form *first_form(const AsmName *mnemonic) {
    return &z80_forms[mnemonic->keyword.instruction - 1];
}

bool asm_takes_no_operand(const AsmName *mnemonic) {
    return first_form(mnemonic)->slots[0] == OP_NONE;
}

// One prefix changes every H, L and HL of an instruction, or else its (HL) alone.
static bool find_prefix(AsmInstruction *instruction) {
    const AsmOperand *operands = instruction->operands;
    const uint8_t prefix = instruction->prefix =
        operands[0].prefix | operands[1].prefix | operands[2].prefix;
    if (!prefix) {
        return true;
    }
    const bool has_memory = operands[0].kind == OP_AT_HL || operands[1].kind == OP_AT_HL;
    for (size_t i = 0; i < OPERAND_LIMIT; i++) {
        const bool is_changed =
            has_memory ? operands[i].kind == OP_AT_HL : z80_operand_is_indexable(operands[i].kind);
        if (operands[i].prefix != (is_changed ? prefix : 0)) {
            return false;
        }
    }
    return true;
}

static inline bool accepts(const Form *form, const AsmOperand *operands) {
    return z80_slots[form->slots[0]].accepts >> operands[0].kind &
           z80_slots[form->slots[1]].accepts >> operands[1].kind &
           z80_slots[form->slots[2]].accepts >> operands[2].kind & 1;
}

// Brings ADD B and SUB A,B to the table's spelling.
static void settle_accumulator(const Form *form, AsmOperand *operands) {
    if (form->flags & FORM_A_OPTIONAL && operands[1].kind == OP_NONE) {
        operands[1] = operands[0];
        operands[0] = (AsmOperand){OP_A};
    } else if (form->flags & FORM_A_ALLOWED && operands[0].kind == OP_A &&
               operands[2].kind == OP_NONE &&
               (operands[1].kind == OP_NONE) == (form->slots[0] == OP_NONE)) {
        operands[0] = operands[1];
        operands[1] = (AsmOperand){OP_NONE};
    }
}

bool asm_choose_form(const AsmName *mnemonic, AsmInstruction *instruction) {
    const Form *first = first_form(mnemonic);
    settle_accumulator(first, instruction->operands);
    if (!find_prefix(instruction)) {
        return false;
    }
    for (const Form *form = first; is_same_mnemonic(form, first); form++) {
        if (accepts(form, instruction->operands) &&
            (instruction->prefix ? form->t_indexed : form->t_states)) {
            instruction->form = form;
            return true;
        }
    }
    return false;
}

// How many times `$` is added, less how many times it is taken away.
static int weight_of_here(const AsmNode *node) {
    if (node->kind == ASM_NODE_ADD || node->kind == ASM_NODE_SUBTRACT) {
        const int right = weight_of_here(node->right);
        return weight_of_here(node->left) + (node->kind == ASM_NODE_ADD ? right : -right);
    }
    return node->kind == ASM_NODE_NEGATE ? -weight_of_here(node->left)
                                         : node->kind == ASM_NODE_HERE;
}

// Near address 0, a jump read in the wrong dialect would still be in range. So the way that its
// operand uses `$` is checked as well: a distance subtracts it, and a target does not.
static bool put_jump(Assembler *as, AsmNode *tree, uint8_t *target) {
    const int weight = weight_of_here(tree);
    if (!as->pass.dialect.jumps_take_distance) {
        return weight >= 0 ? asm_put_value(as, tree, ASM_FIELD_JUMP_TARGET, target)
                           : asm_report_operand_error(
                                 as, tree,
                                 "a relative jump takes its target, not a distance; for "
                                 "Development Pac source, use --dialect devpac");
    }
    if (weight > 0 || tree->kind == ASM_NODE_NAME) {
        asm_hold_range_warning(
            as, asm_operand_columns(as, tree), WARNING_DISTANCE,
            "in this dialect a relative jump takes a distance, as LOOP-$, and not its target");
    }
    return asm_put_value(as, tree, ASM_FIELD_JUMP_DISTANCE, target);
}

static bool put_operand(Assembler *as, uint8_t slot, AsmNode *tree, uint8_t *opcode,
                        uint8_t *tail) {
    switch (slot) {
    case SLOT_BIT:
        return asm_put_value(as, tree, ASM_FIELD_BIT, opcode);
    case SLOT_RESTART:
        return asm_put_value(as, tree,
                             as->pass.dialect.has_8080_mnemonics ? ASM_FIELD_RESTART_NUMBER
                                                                 : ASM_FIELD_RESTART,
                             opcode);
    case SLOT_MODE:
        return asm_put_value(as, tree, ASM_FIELD_MODE, opcode);
    case SLOT_ZERO:
        return asm_put_value(as, tree, ASM_FIELD_ZERO, opcode);
    case SLOT_RELATIVE:
        return put_jump(as, tree, tail);
    default:
        return asm_put_value(as, tree, z80_slots[slot].size == 1 ? ASM_FIELD_BYTE : ASM_FIELD_WORD,
                             tail);
    }
}

// 0 if the slot has no choices.
static inline uint8_t choice_bits(const Slot *slot, uint8_t kind) {
    const Chunk choices = chunk_of_eight(slot->choices);
    const uint32_t lowest_bit = slot->field & -(uint32_t)slot->field;
    return (uint8_t)(chunk_first((Chunk)(choices == (int8_t)kind)) % CHUNK_SIZE * lowest_bit);
}

uint8_t asm_opcode_of(const AsmInstruction *instruction) {
    uint8_t opcode = instruction->form->opcode;
    for (size_t i = 0; i < OPERAND_LIMIT; i++) {
        opcode |=
            choice_bits(&z80_slots[instruction->form->slots[i]], instruction->operands[i].kind);
    }
    return opcode;
}

bool asm_emit_instruction(Assembler *as, const AsmInstruction *instruction) {
    const Form *form = instruction->form;
    const AsmOperand *operands = instruction->operands;
    const bool has_offset = instruction->prefix && form->flow != FLOW_INDIRECT &&
                            (operands[0].kind == OP_AT_HL || operands[1].kind == OP_AT_HL);
    const size_t prefix_count = (size_t)(instruction->prefix != 0) + (form->prefix != 0);
    const size_t tail_start = prefix_count + 1 + has_offset;
    uint8_t *bytes = asm_emit_bytes(
        as, tail_start + z80_slots[form->slots[0]].size + z80_slots[form->slots[1]].size,
        SPAN_CODE);
    if (prefix_count) {
        bytes[prefix_count - 1] = form->prefix;
        bytes[0] = instruction->prefix ? instruction->prefix : form->prefix;
    }
    // After DD CB, the offset comes before the opcode.
    uint8_t *opcode = &bytes[prefix_count + (prefix_count == 2)];
    *opcode = asm_opcode_of(instruction);

    bool ok = true;
    for (size_t i = 0; i < OPERAND_LIMIT && operands[i].kind != OP_NONE; i++) {
        AsmNode *value = operands[i].value;
        if (value && operands[i].kind == OP_AT_HL) {
            ok &= has_offset ? asm_put_value(as, value, ASM_FIELD_DISPLACEMENT, &bytes[2])
                             : asm_put_value(as, value, ASM_FIELD_ZERO, opcode);
        } else if (value) {
            ok &= put_operand(as, form->slots[i], value, opcode, &bytes[tail_start]);
        }
    }
    return ok;
}

// False for PUSH BC,A, which is two, and after a count of repeats, as in `.3 LD BC,DE`.
static bool is_one_instruction(const Assembler *as, const AsmStatement *statement,
                               const AsmInstruction *written) {
    for (const char *at = as->parser.line; at < as->parser.line + statement->column - 1; at++) {
        if (at[0] == '.' && (at[1] == '(' || asm_is_digit(at[1]))) {
            return false;
        }
    }
    return as->parser.operands.count == 1U + (written->operands[1].kind != OP_NONE);
}

static bool report_no_form(Assembler *as, const AsmStatement *statement,
                           const AsmInstruction *written) {
    const char *mnemonic = statement->operation->text;
    if (written->operands[0].kind == OP_NONE) {
        return asm_report_error(as, statement->column, "%s needs an operand", mnemonic);
    }
    const char *start =
        asm_skip_blanks(as->parser.line + statement->column - 1 + statement->operation->length);
    const char *end = as->parser.cursor;
    while (end > start && (end[-1] == ' ' || end[-1] == '\t')) {
        end--;
    }
    AsmInstruction unbracketed = *written;
    bool names_memory_as_m = false;
    for (size_t i = 0; i < OPERAND_LIMIT; i++) {
        AsmOperand *each = &unbracketed.operands[i];
        each->kind = each->kind == OP_AT_VALUE ? OP_VALUE : each->kind;
        names_memory_as_m |= each->kind == OP_M && statement->operation->keyword.intel;
    }
    const char *hint = asm_choose_form(statement->operation, &unbracketed)
                           ? "; brackets around a whole operand mean memory"
                       : names_memory_as_m ? "; for 8080 source, use --dialect intel"
                                           : "";
    const AsmColumns columns = {asm_column_of(&as->parser, start), asm_column_of(&as->parser, end)};
    Buffer advice = {0}, steps = {0};
    const bool has_cure =
        !names_memory_as_m &&
        asm_append_advice(&advice, &steps, as, statement->operation, written->operands);
    asm_hold_range_error(as, columns, "the Z80 has no instruction '%s %.*s'%s%s", mnemonic,
                         end - start < 60 ? (int)(end - start) : 60, start, buffer_text(&advice),
                         hint);
    if (has_cure && is_one_instruction(as, statement, written)) {
        asm_hold_cure(as, (AsmColumns){statement->column, columns.end}, "%s", buffer_text(&steps));
    }
    buffer_free(&advice);
    buffer_free(&steps);
    return false;
}

// A word such as Z or I is a symbol where no register or condition fits. Each bit of `choice`
// rereads one operand as a symbol, beginning with the last operand.
static bool choose_form_with_symbols(const AsmStatement *statement, AsmNode *const *trees,
                                     size_t count, AsmInstruction *instruction) {
    const AsmInstruction written = *instruction;
    for (uint32_t choice = 1; choice < 1U << count; choice++) {
        *instruction = written;
        bool is_possible = true;
        for (size_t i = 0; i < count; i++) {
            if (choice >> (count - 1 - i) & 1) {
                is_possible &= asm_reread_as_symbol(&instruction->operands[i], trees[i]);
            }
        }
        if (is_possible && asm_choose_form(statement->operation, instruction)) {
            return true;
        }
    }
    return false;
}

// As 5, -5 or 1+2, which is also what remains of an index's offset.
static inline bool is_plain_number(const AsmNode *tree) {
    return !tree || tree->kind == ASM_NODE_NUMBER ||
           (tree->kind > ASM_NODE_CALL && tree->left->kind == ASM_NODE_NUMBER &&
            (!tree->right || tree->right->kind == ASM_NODE_NUMBER));
}

static bool is_constant(const AsmInstruction *instruction) {
    const uint8_t *slots = instruction->form->slots;
    return is_plain_number(instruction->operands[0].value) &&
           is_plain_number(instruction->operands[1].value) && slots[0] != SLOT_RELATIVE &&
           slots[1] != SLOT_RELATIVE;
}

static bool assemble_one(Assembler *as, const AsmStatement *statement, AsmNode *const *trees,
                         size_t count) {
    AsmInstruction written = {0};
    AsmInstruction instruction = {0};
    for (size_t i = 0; i < count; i++) {
        const AsmOperand operand = asm_classify_operand(trees[i]);
        written.operands[i] = operand;
        instruction.operands[i] = operand;
    }
    if (!asm_choose_form(statement->operation, &instruction)) {
        instruction = written;
        if (!choose_form_with_symbols(statement, trees, count, &instruction)) {
            return report_no_form(as, statement, &written);
        }
    }
    as->pass.is_constant = count == as->parser.operands.count && is_constant(&instruction);
    return asm_emit_instruction(as, &instruction);
}

bool asm_do_zilog_instruction(Assembler *as, const AsmStatement *statement) {
    AsmNode *const *trees = as->parser.operands.items;
    const size_t count = as->parser.operands.count;
    if (count > 1 && first_form(statement->operation)->slots[0] == SLOT_STACK_PAIR) {
        bool ok = true;
        for (size_t i = 0; ok && i < count; i++) {
            ok = assemble_one(as, statement, &trees[i], 1);
        }
        return ok;
    }
    if (count > OPERAND_LIMIT) {
        return asm_report_operand_error(as, trees[OPERAND_LIMIT], "too many operands for %s",
                                        statement->operation->text);
    }
    return assemble_one(as, statement, trees, count);
}
