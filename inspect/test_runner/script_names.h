// What the names in a script's expressions stand for, and what is said when that may not be what
// its writer meant.
#ifndef INSPECT_TEST_RUNNER_SCRIPT_NAMES_H
#define INSPECT_TEST_RUNNER_SCRIPT_NAMES_H

#include "inspect/analysis/machine_scope.h"
#include "inspect/test_runner/test_run.h"

// The value that this case gives the column `name`, or NULL.
const ScriptOperand *script_column_value(const TestRun *test_run, const char *name);
// The machine's and the program's names, without the columns.
MachineScope script_machine_scope(const TestRun *test_run);
// Warns if `name`, in `operand`, could mean two things. If its truth alone is being tested, that is
// an error instead, and the result is false.
bool script_check_name(TestRun *test_run, const ScriptOperand *operand, const char *name);
// True if `name` is the last run's pitch. Any other meaning of the name comes before this one.
bool script_look_up_pitch(const TestRun *test_run, const char *name, int64_t *value);
// Warns if the expectation's `operand` tests the program's symbol `pitch` as if it were the
// sound's.
void script_suspect_pitch(TestRun *test_run, const ScriptOperand *operand);
// The label of data that the expression `text` is, with or without brackets; or NULL.
const Symbol *script_data_label(const TestRun *test_run, const char *text);
// Warns if `text` is such a label, for an expectation that tests it as if it were a variable.
void script_suspect_address(TestRun *test_run, const ScriptOperand *operand, const char *text);
// True if `name` is the whole of the condition, or of one of its parts between && and ||.
bool script_tests_truth_of(const char *condition, const char *name);

#endif
