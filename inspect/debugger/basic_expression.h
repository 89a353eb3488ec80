// BASIC's expressions, worked out on the host from a machine's variables, so that looking changes
// nothing. They also take == and !=, hex as $FF, and the names of symbols longer than two letters.
#ifndef INSPECT_DEBUGGER_BASIC_EXPRESSION_H
#define INSPECT_DEBUGGER_BASIC_EXPRESSION_H

#include "asm/evaluate.h"
#include "basic/stored/variables.h"

typedef struct {
    Context *context;
    Location where;
    const uint8_t *memory;
    const ExpressionScope *symbols;
} BasicScope;

// False after reporting an error. The value's address is 0 unless it is a variable that exists.
bool basic_evaluate(const BasicScope *scope, const char *text, BasicValue *value);
// Reports only what would be wrong whatever the variables held.
bool basic_check_expression(const BasicScope *scope, const char *text);

#endif
