// An expression as a tree, and its arithmetic.
#ifndef ASM_SYNTAX_TREE_H
#define ASM_SYNTAX_TREE_H

#include "asm/syntax/names.h"

enum { TREE_HEIGHT_LIMIT = 1000, TRUE_VALUE = -1 };

typedef enum {
    NODE_NUMBER,
    NODE_STRING,
    NODE_NAME,
    NODE_HERE,
    NODE_PENDING, // a symbol that is defined, but whose value waits on a later one
    NODE_CALL,    // left(right)

    NODE_NEGATE,
    NODE_COMPLEMENT,
    NODE_NOT, // of 16 bits
    NODE_LOGICAL_NOT,
    NODE_HIGH,
    NODE_LOW,

    NODE_MULTIPLY,
    NODE_DIVIDE,
    NODE_MODULO,
    NODE_SHIFT_LEFT,
    NODE_SHIFT_RIGHT,
    NODE_SHR, // of 16 bits
    NODE_ADD,
    NODE_SUBTRACT,
    NODE_EQUAL,
    NODE_UNEQUAL,
    NODE_LESS,
    NODE_LESS_OR_EQUAL,
    NODE_GREATER,
    NODE_GREATER_OR_EQUAL,
    NODE_AND,
    NODE_OR,
    NODE_XOR,
    NODE_LOGICAL_AND,
    NODE_LOGICAL_OR,
    NODE_CHOOSE, // left ? right->left : right->right
    NODE_CHOICES,
} NodeKind;

typedef struct Node Node;
struct Node {
    uint8_t kind;
    bool bracketed; // one pair of brackets encloses it all
    uint16_t height;
    uint32_t column;
    union {
        int64_t number;
        Name *name;
        struct Pending *pending;
        struct {
            const uint8_t *bytes;
            size_t length;
        } string;
        struct {
            Node *left, *right; // `right` is NULL under a prefix operator
        };
    };
};

static inline bool node_has_branches(const Node *node) {
    return node->kind >= NODE_CALL;
}

// The column where it begins; its own is that of its operator.
uint32_t node_start(const Node *node);

// Whoever evaluates a tree embeds this, and gives names, `$` and calls their values.
typedef struct Evaluator Evaluator;
struct Evaluator {
    bool (*leaf)(Evaluator *evaluator, const Node *node, int64_t *value);
    const char *fault; // why the arithmetic failed; NULL if `leaf` did
    uint32_t fault_column;
};

bool tree_evaluate(Evaluator *evaluator, const Node *node, int64_t *value);

#endif
