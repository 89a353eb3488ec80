// What an instruction's operand is, in Zilog's syntax.
#ifndef ASM_ENCODING_OPERANDS_H
#define ASM_ENCODING_OPERANDS_H

#include "asm/encoding/instructions.h"
#include "asm/state.h"

typedef struct {
    uint8_t kind;
    uint8_t prefix; // of IX or IY, or 0
    Node *value;    // the number, address or offset; NULL if there is none
} Operand;

void add_register_keywords(Names *names);
// True for the names that only registers have; Z, P or XL are good names for symbols too.
bool is_register(const Name *name);
Operand read_operand(Node *tree);
// If the operand was taken for a register or a condition but may be a symbol, makes it that.
bool reread_as_symbol(Operand *operand, Node *tree);

#endif
