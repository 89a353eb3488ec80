#include "asm/encoding/encoding.h"

typedef struct {
    const char *spellings;
    uint8_t kind, prefix;
    bool yields_to_symbol; // a symbol of this name wins over the register
} RegisterName;

// A name's `keyword.operand` below OP_VALUE is its kind. From OP_VALUE up, it counts into this
// table.
static const RegisterName other_names[] = {
    {"ix", OP_HL, PREFIX_IX},
    {"iy", OP_HL, PREFIX_IY},
    {"ixh", OP_H, PREFIX_IX},
    {"ixl", OP_L, PREFIX_IX},
    {"iyh", OP_H, PREFIX_IY},
    {"iyl", OP_L, PREFIX_IY},
    {"xh hx ixu", OP_H, PREFIX_IX, true},
    {"xl lx", OP_L, PREFIX_IX, true},
    {"yh hy iyu", OP_H, PREFIX_IY, true},
    {"yl ly", OP_L, PREFIX_IY, true},
};

void asm_add_register_keywords(AsmNames *names) {
    for (size_t row = OP_B; row < OP_VALUE + COUNT_OF(other_names); row++) {
        const char *spellings =
            row < OP_VALUE ? z80_operand_names[row] : other_names[row - OP_VALUE].spellings;
        for (AsmName *name; (name = asm_names_intern_next(names, &spellings));) {
            name->keyword.operand = (uint8_t)row;
        }
    }
}

static RegisterName register_named(const AsmName *name) {
    const uint8_t row = name->keyword.operand;
    return row < OP_VALUE ? (RegisterName){.kind = row} : other_names[row - OP_VALUE];
}

bool asm_is_register(const AsmName *name) {
    const RegisterName found = register_named(name);
    return found.kind != OP_NONE && found.kind < OP_F && !found.yields_to_symbol;
}

static bool is_index_register(const AsmNode *node) {
    return node->kind == ASM_NODE_NAME && register_named(node->name).kind == OP_HL &&
           register_named(node->name).prefix;
}

static AsmOperand value_operand(AsmNode *tree) {
    return (AsmOperand){tree->bracketed ? OP_AT_VALUE : OP_VALUE, 0, tree};
}

// In (IX+a-b) or (a+IX), the offset is what remains with 0 for the register.
static AsmOperand indexed_or_memory(AsmNode *tree) {
    AsmNode *sum = tree;
    while (asm_node_has_branches(sum->left) && sum->left->right && !sum->left->bracketed) {
        sum = sum->left;
    }
    AsmNode *index = (sum->kind == ASM_NODE_ADD || sum->kind == ASM_NODE_SUBTRACT) &&
                             is_index_register(sum->left)
                         ? sum->left
                     : tree->kind == ASM_NODE_ADD && is_index_register(tree->right) ? tree->right
                                                                                    : NULL;
    if (!index || index->bracketed) {
        return value_operand(tree);
    }
    const uint8_t prefix = register_named(index->name).prefix;
    *index = (AsmNode){.kind = ASM_NODE_NUMBER, .column = index->column};
    return (AsmOperand){OP_AT_HL, prefix, tree};
}

// Recognises an offset written first, as -2(IX). The grammar reads its end, 2(IX), as a call.
static AsmOperand offset_first_or_value(AsmNode *tree) {
    AsmNode *last = tree;
    while (asm_node_has_branches(last) && last->kind != ASM_NODE_CALL && !last->bracketed) {
        last = last->right ? last->right : last->left;
    }
    if (last->kind != ASM_NODE_CALL || last->bracketed || !is_index_register(last->right)) {
        return value_operand(tree);
    }
    const uint8_t prefix = register_named(last->right->name).prefix;
    *last = *last->left;
    return (AsmOperand){OP_AT_HL, prefix, tree};
}

static uint8_t kind_in_brackets(uint8_t kind) {
    switch (kind) {
    case OP_BC:
        return OP_AT_BC;
    case OP_DE:
        return OP_AT_DE;
    case OP_HL:
        return OP_AT_HL;
    case OP_SP:
        return OP_AT_SP;
    case OP_C:
        return OP_AT_C;
    default:
        return OP_NONE;
    }
}

AsmOperand asm_classify_operand(AsmNode *tree) {
    if (tree->kind == ASM_NODE_NAME && tree->name->keyword.operand) {
        const RegisterName found = register_named(tree->name);
        const uint8_t kind = tree->bracketed ? kind_in_brackets(found.kind) : found.kind;
        if (kind != OP_NONE && !(found.yields_to_symbol && asm_name_is_symbol(tree->name))) {
            return (AsmOperand){kind, found.prefix};
        }
    } else if (asm_node_has_branches(tree)) {
        return !tree->bracketed ? offset_first_or_value(tree)
               : tree->right    ? indexed_or_memory(tree)
                                : value_operand(tree);
    }
    return value_operand(tree);
}

bool asm_reread_as_symbol(AsmOperand *operand, AsmNode *tree) {
    if (operand->value || tree->kind != ASM_NODE_NAME || !asm_name_is_symbol(tree->name)) {
        return false;
    }
    *operand = value_operand(tree);
    return true;
}
