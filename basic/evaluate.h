// BASIC's expressions, worked out on the host from a machine's memory, so that looking changes
// nothing. The text goes once through BASIC's own tokenizer and grammar, and the result can then be
// evaluated any number of times.
//
// Beyond BASIC, an expression may have:
// - ==, !=, && and ||, for =, <>, AND and OR;
// - hex numbers, as $FF or 0xFF, and addresses and logic operands up to 65535;
// - DPEEK(address), which reads a word;
// - the host's names of more than two characters, even those that hold a keyword, and its @labels.
// It may not have USR, FRE, INP, POS, RND, VAL, FN, or a function that gives a string.
//
// BASIC finds keywords inside names, so SCORE is SC OR E. If that reading makes no sense, as with
// POINTS, each name is read whole instead. Both cases get a warning.
#ifndef BASIC_EVALUATE_H
#define BASIC_EVALUATE_H

#include "basic/stored/variables.h"
#include "common/diagnostics/report.h"

enum { BASIC_EXPRESSION_LENGTH_LIMIT = 4096, BASIC_EXPRESSION_BRACKET_LIMIT = 100 };

typedef struct BasicExpression BasicExpression;

// Names that are not BASIC's variables, such as the symbols of machine code. Zeroed, it has none.
typedef struct {
    // False if there is no such name. It is spelled as it was written.
    bool (*look_up)(void *target, const char *name, int64_t *value);
    void *target;
} BasicHostNames;

// Parses all of `text`. Messages get the file and line of `where`, and a range in `text`; all are
// copied. `names` is asked only which names exist. NULL after reporting an error, which is one that
// would be there whatever the variables held.
BasicExpression *basic_expression_parse(Context *context, Location where, const char *text,
                                        BasicHostNames names);
// Likewise for the left side of an assignment, where SCORE can only mean a variable.
BasicExpression *basic_expression_parse_variable(Context *context, Location where, const char *text,
                                                 BasicHostNames names);
// `memory` is all 64 KB. The value's address is 0 unless it is a variable that exists. False after
// reporting an error.
bool basic_expression_evaluate(Context *context, const BasicExpression *expression,
                               const uint8_t *memory, BasicHostNames names, BasicValue *value);
// Takes NULL too.
void basic_expression_free(BasicExpression *expression);

#endif
