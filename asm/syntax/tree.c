#include "asm/syntax/syntax.h"

static const char too_large[] = "the result does not fit in 64 bits";

const AsmOperatorOrder asm_usual_order = {{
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
    [ASM_NODE_LOGICAL_AND] = 5,
    [ASM_NODE_LOGICAL_OR] = 6,
}};

const AsmOperatorOrder asm_c_order = {{
    [ASM_NODE_ADD] = 1,
    [ASM_NODE_SUBTRACT] = 1,
    [ASM_NODE_SHIFT_LEFT] = 2,
    [ASM_NODE_SHIFT_RIGHT] = 2,
    [ASM_NODE_SHR] = 2,
    [ASM_NODE_LESS] = 3,
    [ASM_NODE_LESS_OR_EQUAL] = 3,
    [ASM_NODE_GREATER] = 3,
    [ASM_NODE_GREATER_OR_EQUAL] = 3,
    [ASM_NODE_EQUAL] = 4,
    [ASM_NODE_UNEQUAL] = 4,
    [ASM_NODE_AND] = 5,
    [ASM_NODE_XOR] = 6,
    [ASM_NODE_OR] = 7,
    [ASM_NODE_LOGICAL_AND] = 8,
    [ASM_NODE_LOGICAL_OR] = 9,
}};

uint32_t asm_node_start(const AsmNode *node) {
    while (asm_node_has_branches(node) && node->right) {
        node = node->left;
    }
    return node->column;
}

static int64_t truth(bool condition) {
    return condition ? ASM_TRUE_VALUE : 0;
}

static bool fits_16_bits(int64_t value) {
    return value >= INT16_MIN && value <= UINT16_MAX;
}

// Sources written for 16-bit assemblers take -1 and 0FFFFh for one number.
static bool are_equal(int64_t left, int64_t right) {
    return fits_16_bits(left) && fits_16_bits(right) ? (uint16_t)left == (uint16_t)right
                                                     : left == right;
}

static int64_t apply_prefix(AsmNodeKind kind, int64_t value) {
    switch (kind) {
    case ASM_NODE_NEGATE:
        return (int64_t)(0 - (uint64_t)value);
    case ASM_NODE_NOT:
        return fits_16_bits(value) ? (int16_t)~value : ~value;
    case ASM_NODE_LOGICAL_NOT:
        return truth(value == 0);
    case ASM_NODE_HIGH:
        return value >> 8 & 0xFF;
    case ASM_NODE_LOW:
        return value & 0xFF;
    default:
        return ~value;
    }
}

static const char *shift(AsmNodeKind kind, int64_t value, int64_t count, int64_t *result) {
    if (count < 0 || count > 63) {
        return "a shift takes a count from 0 to 63";
    }
    if (kind == ASM_NODE_SHIFT_LEFT) {
        *result = (int64_t)((uint64_t)value << count);
        return *result >> count == value ? NULL : too_large;
    }
    *result = (kind == ASM_NODE_SHR && fits_16_bits(value) ? (uint16_t)value : value) >> count;
    return NULL;
}

static const char *divide(AsmNodeKind kind, int64_t left, int64_t right, int64_t *result) {
    if (right == 0) {
        return "division by zero";
    }
    if (left == INT64_MIN && right == -1) {
        return too_large;
    }
    *result = kind == ASM_NODE_DIVIDE ? left / right : left % right;
    return NULL;
}

static int64_t combine(AsmNodeKind kind, int64_t left, int64_t right) {
    switch (kind) {
    case ASM_NODE_EQUAL:
        return truth(are_equal(left, right));
    case ASM_NODE_UNEQUAL:
        return truth(!are_equal(left, right));
    case ASM_NODE_LESS:
        return truth(left < right);
    case ASM_NODE_LESS_OR_EQUAL:
        return truth(left <= right);
    case ASM_NODE_GREATER:
        return truth(left > right);
    case ASM_NODE_GREATER_OR_EQUAL:
        return truth(left >= right);
    case ASM_NODE_AND:
        return left & right;
    case ASM_NODE_OR:
        return left | right;
    case ASM_NODE_XOR:
        return left ^ right;
    default: // && or ||, whose left side did not decide
        return truth(right != 0);
    }
}

// Returns what went wrong, or NULL.
static const char *apply_infix(AsmNodeKind kind, int64_t left, int64_t right, int64_t *result) {
    switch (kind) {
    case ASM_NODE_ADD:
        return __builtin_add_overflow(left, right, result) ? too_large : NULL;
    case ASM_NODE_SUBTRACT:
        return __builtin_sub_overflow(left, right, result) ? too_large : NULL;
    case ASM_NODE_MULTIPLY:
        return __builtin_mul_overflow(left, right, result) ? too_large : NULL;
    case ASM_NODE_DIVIDE:
    case ASM_NODE_MODULO:
        return divide(kind, left, right, result);
    case ASM_NODE_SHIFT_LEFT:
    case ASM_NODE_SHIFT_RIGHT:
    case ASM_NODE_SHR:
        return shift(kind, left, right, result);
    case ASM_NODE_POWER:
        return asm_power(left, right, result);
    case ASM_NODE_SQUARE_ROOT:
        return asm_square_root(left, result);
    default:
        *result = combine(kind, left, right);
        return NULL;
    }
}

static bool is_between(const AsmNode *node, AsmNodeKind first, AsmNodeKind last) {
    return node->kind >= first && node->kind <= last;
}

// Brings a result to what the node's own assembler would make of it. A small negative number keeps
// its sign in 16 bits too, so that it still fits a byte.
static int64_t foreign_result(const AsmNode *node, int64_t value) {
    const bool is_logic = node->kind == ASM_NODE_LOGICAL_NOT ||
                          is_between(node, ASM_NODE_LOGICAL_AND, ASM_NODE_LOGICAL_OR);
    if (is_logic ? node->arithmetic & ASM_LOGIC_GIVES_ONE
                 : node->arithmetic & ASM_COMPARISON_GIVES_ONE &&
                       is_between(node, ASM_NODE_EQUAL, ASM_NODE_GREATER_OR_EQUAL)) {
        return value != 0;
    }
    if (node->arithmetic & ASM_UNSIGNED_16_BITS) {
        return value < 0 && value >= -0x100 ? value : (uint16_t)value;
    }
    return node->arithmetic & ASM_SIGNED_32_BITS ? (int32_t)value : value;
}

static const char *apply_foreign_infix(const AsmNode *node, int64_t left, int64_t right,
                                       int64_t *result) {
    AsmNodeKind kind = node->kind;
    if (node->arithmetic & ASM_UNSIGNED_16_BITS) {
        left = (uint16_t)left;
        right = (uint16_t)right;
        if (is_between(node, ASM_NODE_SHIFT_LEFT, ASM_NODE_SHR) && right > 16) {
            right = 16;
        }
        if (node->arithmetic & ASM_SIGNED_DIVISION &&
            is_between(node, ASM_NODE_DIVIDE, ASM_NODE_MODULO)) {
            left = (int16_t)left;
            right = (int16_t)right;
            // A remainder takes the sign of the quotient.
            left = node->kind == ASM_NODE_MODULO && right < 0 ? -left : left;
        }
    } else if (node->arithmetic & ASM_SIGNED_32_BITS) {
        left = (int32_t)left;
        right = (int32_t)right;
        kind = kind == ASM_NODE_SHR ? ASM_NODE_SHIFT_RIGHT : kind;
    } else if (node->arithmetic & ASM_UNSIGNED_32_BITS &&
               is_between(node, ASM_NODE_DIVIDE, ASM_NODE_SHR)) {
        left = (uint32_t)left;
        right = (uint32_t)right;
    }
    if (is_between(node, ASM_NODE_EQUAL, ASM_NODE_UNEQUAL)) {
        *result = foreign_result(node, truth((left == right) == (kind == ASM_NODE_EQUAL)));
        return NULL;
    }
    if (node->arithmetic & ASM_UNSIGNED_64_BITS &&
        is_between(node, ASM_NODE_SHIFT_RIGHT, ASM_NODE_SHR) && right > 0 && right < 64) {
        *result = (int64_t)((uint64_t)left >> right);
        return NULL;
    }
    if (node->kind == ASM_NODE_POWER && node->left->kind == ASM_NODE_POWER &&
        !node->left->bracketed) {
        return "a power of a power needs brackets";
    }
    const char *fault = apply_infix(kind, left, right, result);
    *result = foreign_result(node, *result);
    return fault;
}

static const char *string_value(const AsmNode *node, int64_t *value) {
    const size_t length = node->string.length;
    if (node->arithmetic & ASM_SIGNED_32_BITS ? length > 4 : length > 2) {
        return node->arithmetic & ASM_SIGNED_32_BITS
                   ? "a string that stands for a number has at most four characters"
                   : "a string that stands for a number has at most two characters";
    }
    *value = 0;
    for (size_t i = 0; i < length; i++) {
        const size_t next = node->arithmetic & ASM_FIRST_CHARACTER_LOW ? length - 1 - i : i;
        *value = *value << 8 | node->string.bytes[next];
    }
    return NULL;
}

static bool succeeded(AsmEvaluator *evaluator, const AsmNode *node, const char *fault) {
    if (fault) {
        evaluator->fault = fault;
        evaluator->fault_column = node->column;
    }
    return !fault;
}

static bool evaluate_three(AsmEvaluator *evaluator, const AsmNode *node, int64_t first,
                           int64_t *value) {
    if (node->kind == ASM_NODE_CHOOSE) {
        return asm_tree_evaluate(evaluator, first ? node->right->left : node->right->right, value);
    }
    int64_t turn = 0;
    int64_t amplitude = 0;
    return asm_tree_evaluate(evaluator, node->right->left, &turn) &&
           asm_tree_evaluate(evaluator, node->right->right, &amplitude) &&
           succeeded(evaluator, node,
                     asm_sine(first, turn, amplitude, node->kind == ASM_NODE_COSINE, value));
}

// Most sides are numbers, and need no call.
static inline bool evaluate_side(AsmEvaluator *evaluator, const AsmNode *node, int64_t *value) {
    if (node->kind != ASM_NODE_NUMBER) {
        return asm_tree_evaluate(evaluator, node, value);
    }
    *value = node->number;
    return true;
}

bool asm_tree_evaluate(AsmEvaluator *evaluator, const AsmNode *node, int64_t *value) {
    if (node->kind == ASM_NODE_NUMBER) {
        *value = node->number;
        return true;
    }
    if (node->kind == ASM_NODE_STRING) {
        return succeeded(evaluator, node, string_value(node, value));
    }
    if (node->kind <= ASM_NODE_CALL) {
        return evaluator->leaf(evaluator, node, value);
    }
    int64_t left = 0;
    int64_t right = 0;
    if (!evaluate_side(evaluator, node->left, &left)) {
        return false;
    }
    if (!node->right) {
        *value = apply_prefix(node->kind, left);
        *value = node->arithmetic ? foreign_result(node, *value) : *value;
        return true;
    }
    if (node->kind >= ASM_NODE_CHOOSE) {
        return evaluate_three(evaluator, node, left, value);
    }
    if (node->kind == (left ? ASM_NODE_LOGICAL_OR : ASM_NODE_LOGICAL_AND)) {
        *value = foreign_result(node, truth(left != 0));
        return true;
    }
    return evaluate_side(evaluator, node->right, &right) &&
           succeeded(evaluator, node,
                     node->arithmetic ? apply_foreign_infix(node, left, right, value)
                                      : apply_infix(node->kind, left, right, value));
}
