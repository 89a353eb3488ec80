// An expression in either language: the assembler's, or BASIC's.
#ifndef INSPECT_DEBUGGER_FORMULA_H
#define INSPECT_DEBUGGER_FORMULA_H

#include "asm/evaluate.h"
#include "basic/stored/variables.h"
#include "inspect/debugger/debugger.h"

// A zeroed Formula is none.
typedef struct {
    char *text;
    Expression *assembly; // NULL if it is BASIC
} Formula;

typedef struct {
    bool is_basic;
    int64_t integer;
    BasicValue basic;
} Value;

// False after reporting an error, which a name that the assembler's language lacks is too.
bool formula_parse(Debugger *debugger, const char *text, bool is_basic, Formula *formula);
// False after reporting an error to `context`.
bool formula_evaluate(const Debugger *debugger, Context *context, const Formula *formula,
                      Value *value);
void formula_free(Formula *formula);

bool value_is_true(const Value *value);
// `format` is one of x, d, t and c, or 0 for the usual way.
void append_value(Buffer *out, const Value *value, char format);

// Parses and evaluates in the assembler's language. `what` names it, should it be out of range.
bool evaluate_integer(Debugger *debugger, const char *text, const char *what, int64_t lowest,
                      int64_t highest, int64_t *value);
// Takes negative addresses too, as BASIC does.
bool evaluate_address(Debugger *debugger, const char *text, uint16_t *address);

#endif
