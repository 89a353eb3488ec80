// What the grammar's actions call to put a Script together. Operands gather in `line`, and the end
// of the line gives them their place.
#ifndef INSPECT_TEST_RUNNER_SCRIPT_BUILDER_H
#define INSPECT_TEST_RUNNER_SCRIPT_BUILDER_H

#include "inspect/test_runner/script.h"

// A stretch of one line of the script, in bytes from the text's start.
typedef struct {
    uint32_t line, line_start;
    uint32_t start, end;
} ScriptSpan;

typedef struct {
    Context *context;
    TestScript *script;
    ScriptSpan token; // the scanner's latest
    ScriptAction line;
} ScriptBuilder;

Location script_location(const ScriptBuilder *builder, ScriptSpan span);

// An expression, or a string if the span is just that.
void script_add_value(ScriptBuilder *builder, ScriptSpan span);
// An expression, which the word `frames` may follow.
void script_add_time(ScriptBuilder *builder, ScriptSpan span);
// As written, less any quotes around it.
void script_add_word(ScriptBuilder *builder, ScriptSpan span);

void script_finish_program(ScriptBuilder *builder, ScriptSpan span);
void script_finish_test(ScriptBuilder *builder, ScriptSpan span);
void script_finish_columns(ScriptBuilder *builder, ScriptSpan span);
void script_finish_case(ScriptBuilder *builder, ScriptSpan span);
void script_finish_action(ScriptBuilder *builder, ScriptSpan span, ScriptActionKind kind);
// After an error.
void script_drop_line(ScriptBuilder *builder);

void script_operands_free(ScriptOperandList *operands);

#endif
