// The `expect` lines.
#ifndef INSPECT_TEST_RUNNER_EXPECTATIONS_H
#define INSPECT_TEST_RUNNER_EXPECTATIONS_H

#include "inspect/test_runner/trial.h"

// False, after showing the expected beside the actual, if it does not hold.
bool check_expectation(Trial *trial, const Action *action);

#endif
