// What the grammar's actions call to put a Script together. Operands gather in `line`, and the end
// of the line gives them their place.
#ifndef INSPECT_TEST_RUNNER_BUILDER_H
#define INSPECT_TEST_RUNNER_BUILDER_H

#include "inspect/test_runner/script.h"

// A stretch of one line of the script, in bytes from the text's start.
typedef struct {
    uint32_t line, line_start;
    uint32_t start, end;
} TextSpan;

typedef struct {
    Context *context;
    Script *script;
    TextSpan token; // the scanner's latest
    Action line;
} ScriptBuilder;

Location builder_location(const ScriptBuilder *builder, TextSpan span);

// An expression, or a string if the span is just that.
void add_value(ScriptBuilder *builder, TextSpan span);
// As written, less any quotes around it.
void add_word(ScriptBuilder *builder, TextSpan span);

void finish_program(ScriptBuilder *builder, TextSpan span);
void finish_test(ScriptBuilder *builder, TextSpan span);
void finish_columns(ScriptBuilder *builder, TextSpan span);
void finish_case(ScriptBuilder *builder, TextSpan span);
void finish_action(ScriptBuilder *builder, TextSpan span, ActionKind kind);
// After an error.
void drop_line(ScriptBuilder *builder);

void operands_free(OperandList *operands);

#endif
