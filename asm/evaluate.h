// Expressions in the assembler's syntax, for test scripts and the debugger. A comparison gives -1
// or 0. Register names, `af'` and `$` are plain names here. So is a part of a variable of C, such
// as board[2][3] or ships[0].x.
//
// Parse a text once with expression_parse. Then call expression_evaluate as often as needed, with a
// scope that gives the names their values.
#ifndef ASM_EVALUATE_H
#define ASM_EVALUATE_H

#include "common/diagnostics/report.h"

typedef struct Expression Expression;

typedef struct {
    // False if there is no such name. It is spelled as it was written.
    bool (*look_up)(void *target, const char *name, int64_t *value);
    // For peek(ADDRESS) and dpeek(ADDRESS). May be NULL.
    uint8_t (*read_memory)(void *target, uint16_t address);
    void *target;
    // For a variable of C, whose name gives its value. Where such a name stands alone for an
    // address, as in peek(score), this is asked first. May be NULL.
    bool (*look_up_address)(void *target, const char *name, int64_t *value);
} ExpressionScope;

// Parses all of `text`, which begins at `where`; both are copied. NULL after reporting an error.
Expression *expression_parse(Context *context, Location where, const char *text);
// False after reporting an error. Threads may share an expression, each with its own context.
bool expression_evaluate(Context *context, const Expression *expression,
                         const ExpressionScope *scope, int64_t *value);
// Calls `visit` with each name in it, but for those of functions, and with where it is written.
void expression_each_name(const Expression *expression,
                          void (*visit)(void *target, const char *name, Location where),
                          void *target);
// Takes NULL too.
void expression_free(Expression *expression);

#endif
