#include "asm/encoding/operands.h"

typedef struct {
    const char *spellings;
    uint8_t kind, prefix;
    bool yields; // to a symbol of that name
} RegisterName;

// These follow the plain names, whose rows are their kinds.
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

void add_register_keywords(Names *names) {
    for (size_t row = OP_B; row < OP_VALUE + COUNT_OF(other_names); row++) {
        const char *spellings =
            row < OP_VALUE ? operand_names[row] : other_names[row - OP_VALUE].spellings;
        for (Name *name; (name = names_intern_next(names, &spellings));) {
            name->keyword.operand = (uint8_t)row;
        }
    }
}

static RegisterName register_named(const Name *name) {
    const uint8_t row = name->keyword.operand;
    return row < OP_VALUE ? (RegisterName){.kind = row} : other_names[row - OP_VALUE];
}

bool is_register(const Name *name) {
    const RegisterName found = register_named(name);
    return found.kind != OP_NONE && found.kind < OP_F && !found.yields;
}

static bool is_index_register(const Node *node) {
    return node->kind == NODE_NAME && register_named(node->name).kind == OP_HL &&
           register_named(node->name).prefix;
}

static Operand value_operand(Node *tree) {
    return (Operand){tree->bracketed ? OP_AT_VALUE : OP_VALUE, 0, tree};
}

// In (IX+a-b) or (a+IX), the offset is what remains with 0 for the register.
static Operand indexed_or_memory(Node *tree) {
    Node *sum = tree;
    while (node_has_branches(sum->left) && sum->left->right && !sum->left->bracketed) {
        sum = sum->left;
    }
    Node *index =
        (sum->kind == NODE_ADD || sum->kind == NODE_SUBTRACT) && is_index_register(sum->left)
            ? sum->left
        : tree->kind == NODE_ADD && is_index_register(tree->right) ? tree->right
                                                                   : NULL;
    if (!index || index->bracketed) {
        return value_operand(tree);
    }
    const uint8_t prefix = register_named(index->name).prefix;
    *index = (Node){.kind = NODE_NUMBER, .column = index->column};
    return (Operand){OP_AT_HL, prefix, tree};
}

// As -2(IX), which parses as a call at the very end.
static Operand offset_first_or_value(Node *tree) {
    Node *last = tree;
    while (node_has_branches(last) && last->kind != NODE_CALL && !last->bracketed) {
        last = last->right ? last->right : last->left;
    }
    if (last->kind != NODE_CALL || last->bracketed || !is_index_register(last->right)) {
        return value_operand(tree);
    }
    const uint8_t prefix = register_named(last->right->name).prefix;
    *last = *last->left;
    return (Operand){OP_AT_HL, prefix, tree};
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

Operand read_operand(Node *tree) {
    if (tree->kind == NODE_NAME && tree->name->keyword.operand) {
        const RegisterName found = register_named(tree->name);
        const uint8_t kind = tree->bracketed ? kind_in_brackets(found.kind) : found.kind;
        if (kind != OP_NONE && !(found.yields && name_is_symbol(tree->name))) {
            return (Operand){kind, found.prefix};
        }
    } else if (node_has_branches(tree)) {
        return !tree->bracketed ? offset_first_or_value(tree)
               : tree->right    ? indexed_or_memory(tree)
                                : value_operand(tree);
    }
    return value_operand(tree);
}

bool reread_as_symbol(Operand *operand, Node *tree) {
    if (operand->value || tree->kind != NODE_NAME || !name_is_symbol(tree->name)) {
        return false;
    }
    *operand = value_operand(tree);
    return true;
}
