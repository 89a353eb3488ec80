#include "asm/encoding/encoding.h"

#include "asm/messages.h"
#include "asm/output/output.h"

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

static AsmPlace place_for_slot(uint8_t slot, uint8_t opcode, uint8_t tail) {
    switch (slot) {
    case SLOT_BIT:
        return (AsmPlace){ASM_FIELD_BIT, opcode};
    case SLOT_RESTART:
        return (AsmPlace){ASM_FIELD_RESTART, opcode};
    case SLOT_MODE:
        return (AsmPlace){ASM_FIELD_MODE, opcode};
    case SLOT_ZERO:
        return (AsmPlace){ASM_FIELD_ZERO, opcode};
    case SLOT_RELATIVE:
        return (AsmPlace){ASM_FIELD_JUMP_TARGET, tail};
    default:
        return (AsmPlace){z80_slots[slot].size == 1 ? ASM_FIELD_BYTE : ASM_FIELD_WORD, tail};
    }
}

AsmLayout asm_lay_out_instruction(const AsmInstruction *instruction, AsmNode **values) {
    const Form *form = instruction->form;
    const AsmOperand *operands = instruction->operands;
    const bool has_offset = instruction->prefix && form->flow != FLOW_INDIRECT &&
                            (operands[0].kind == OP_AT_HL || operands[1].kind == OP_AT_HL);
    const uint8_t prefix_count = (uint8_t)((instruction->prefix != 0) + (form->prefix != 0));
    // After DD CB, the offset comes before the opcode.
    const uint8_t opcode = (uint8_t)(prefix_count + (prefix_count == 2));
    const uint8_t tail = (uint8_t)(prefix_count + 1 + has_offset);
    AsmLayout layout = {.length = (uint8_t)(tail + z80_slots[form->slots[0]].size +
                                            z80_slots[form->slots[1]].size)};
    if (prefix_count) {
        layout.code[prefix_count - 1] = form->prefix;
        layout.code[0] = instruction->prefix ? instruction->prefix : form->prefix;
    }
    layout.code[opcode] = asm_opcode_of(instruction);
    for (size_t i = 0; i < OPERAND_LIMIT; i++) {
        if (operands[i].value) {
            values[layout.value_count] = operands[i].value;
            layout.places[layout.value_count++] =
                operands[i].kind != OP_AT_HL ? place_for_slot(form->slots[i], opcode, tail)
                : has_offset                 ? (AsmPlace){ASM_FIELD_DISPLACEMENT, 2}
                                             : (AsmPlace){ASM_FIELD_ZERO, opcode};
        }
    }
    return layout;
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

// As 5, -5 or 1+2, which is also what remains of an index's offset.
static inline bool is_plain_number(const AsmNode *tree) {
    return tree->kind == ASM_NODE_NUMBER ||
           (tree->kind > ASM_NODE_CALL && tree->left->kind == ASM_NODE_NUMBER &&
            (!tree->right || tree->right->kind == ASM_NODE_NUMBER));
}

static inline AsmField field_in_dialect(const AsmDialectRules *rules, AsmField field) {
    if (rules->checks_operands && field <= ASM_FIELD_WORD) {
        return field == ASM_FIELD_BYTE ? ASM_FIELD_CHECKED_BYTE : ASM_FIELD_CHECKED_WORD;
    }
    return field == ASM_FIELD_RESTART && rules->has_8080_mnemonics ? ASM_FIELD_RESTART_NUMBER
                                                                   : field;
}

bool asm_emit_layout(Assembler *as, const AsmLayout *layout, AsmNode *const *values) {
    uint8_t *bytes = asm_emit_code(as, layout->code, layout->length);
    bool ok = true;
    for (size_t i = 0; i < layout->value_count; i++) {
        const AsmField field = layout->places[i].field;
        uint8_t *target = bytes + layout->places[i].offset;
        as->pass.is_constant &= is_plain_number(values[i]) && field != ASM_FIELD_JUMP_TARGET;
        ok &=
            field == ASM_FIELD_JUMP_TARGET
                ? put_jump(as, values[i], target)
                : asm_put_value(as, values[i], field_in_dialect(&as->pass.dialect, field), target);
    }
    return ok;
}

bool asm_emit_instruction(Assembler *as, const AsmInstruction *instruction) {
    AsmNode *values[OPERAND_LIMIT];
    const AsmLayout layout = asm_lay_out_instruction(instruction, values);
    return asm_emit_layout(as, &layout, values);
}
