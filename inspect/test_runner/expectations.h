// The `expect` lines.
#ifndef INSPECT_TEST_RUNNER_EXPECTATIONS_H
#define INSPECT_TEST_RUNNER_EXPECTATIONS_H

#include "inspect/test_runner/test_run.h"

// False, after showing the expected beside the actual, if it does not hold.
bool test_run_check_expectation(TestRun *test_run, const ScriptAction *action);

#endif
