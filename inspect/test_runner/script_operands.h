// What a script's operands stand for in a test run. Each reports why when it returns false.
#ifndef INSPECT_TEST_RUNNER_SCRIPT_OPERANDS_H
#define INSPECT_TEST_RUNNER_SCRIPT_OPERANDS_H

#include "inspect/test_runner/test_run.h"

// The case's value if the operand is just a column's name; else the operand.
const ScriptOperand *script_operand_in_case(const TestRun *test_run, const ScriptOperand *operand);

bool script_operand_number(TestRun *test_run, const ScriptOperand *operand, int64_t *value);
bool script_operand_in_range(TestRun *test_run, const ScriptOperand *operand, int64_t lowest,
                             int64_t highest, int64_t *value);
// In T-states, though it be written in frames.
bool script_operand_time(TestRun *test_run, const ScriptOperand *operand, int64_t lowest,
                         int64_t most_cycles, uint64_t *cycles);
bool script_operand_address(TestRun *test_run, const ScriptOperand *operand, uint16_t *address);
// Likewise, but a symbol's name means the symbol, even if it is a register's too.
bool script_operand_routine(TestRun *test_run, const ScriptOperand *operand, uint16_t *address);
// NULL if it is not a string.
const ScriptOperand *script_operand_string(TestRun *test_run, const ScriptOperand *operand);
// Appends a string as the transcript would show it.
bool script_operand_spelled(TestRun *test_run, const ScriptOperand *operand, Buffer *text);
// Appends them all, as bytes and strings.
bool script_operands_as_bytes(TestRun *test_run, const ScriptOperandList *operands, Buffer *bytes);
// Takes the first operand as an address, and appends the rest as bytes or words that fit from
// there.
bool script_operands_as_memory(TestRun *test_run, const ScriptOperandList *operands, bool as_words,
                               uint16_t *address, Buffer *bytes);

// Appends "42 (2Ah)".
void script_append_number(Buffer *out, int64_t value);

#endif
