// This room does what basic/evaluate.h offers; callers need only that header.
//
// read.c tokenizes an expression with source/tokenize.h, seeing to the extensions as it goes.
// parse.c gives the bytes to the grammar in check/, which lists the expression's parts in the order
// in which they are worked out, and makes a step of each. run.c takes those steps on a stack.
#ifndef BASIC_EXPRESSION_EXPRESSION_H
#define BASIC_EXPRESSION_EXPRESSION_H

#include "basic/evaluate.h"
#include "basic/program.h"

// Spellings that BASIC lacks. Each is stored as a byte that the grammar does take.
typedef enum {
    BASIC_NO_EXTENSION,
    BASIC_EXTENSION_HEX,
    BASIC_EXTENSION_HOST_NAME,
    BASIC_EXTENSION_DPEEK,
    BASIC_EXTENSION_WHOLE_NAME, // a variable's name that holds a keyword
    BASIC_EXTENSION_ESCAPE,     // {$22} or {$00}, say, which would end the string if it were stored
} BasicExtension;

// Where one stored byte came from.
typedef struct {
    uint32_t start, end; // in the expression's text
    BasicExtension extension;
    int64_t value; // of a hex number or an escape
} BasicOrigin;

typedef LIST(BasicOrigin) BasicOrigins;

typedef enum {
    BASIC_STEP_CONSTANT,
    BASIC_STEP_HOST_NAME,
    BASIC_STEP_VARIABLE, // its operands are its subscripts
    BASIC_STEP_KEYWORD,  // an operator or a function
    BASIC_STEP_COMPARE,
    BASIC_STEP_DPEEK,
} BasicStepKind;

enum { BASIC_IF_LESS = 1, BASIC_IF_EQUAL = 2, BASIC_IF_GREATER = 4 };

// A step takes its operands off the stack, and leaves one value there.
typedef struct {
    BasicStepKind kind;
    uint32_t operand_count;
    uint32_t start, end; // in the expression's text
    uint8_t code;        // the keyword; for a comparison, the outcomes that make it true
    char *name;          // of a variable or a host's name
    BasicValue *constant;
} BasicStep;

struct BasicExpression {
    char *file; // may be NULL
    uint32_t line;
    char *text;
    LIST(BasicStep) steps;
    uint32_t stack_size;    // the most values that are pending at once
    bool reads_names_whole; // no keyword is looked for inside a name
};

// Makes the expression's text the one line of the empty `program`, with an origin for each of its
// bytes. False after reporting an error.
bool basic_expression_read(Context *context, const BasicExpression *expression,
                           BasicHostNames names, BasicProgram *program, BasicOrigins *origins);

// The place of bytes `start` to `end` of the expression's text.
static inline Location basic_expression_location(const BasicExpression *expression, uint32_t start,
                                                 uint32_t end) {
    return (Location){expression->file, expression->line, start + 1, expression->text, end + 1};
}

#endif
