// `expect worst gap at` and `expect visits to`.
#ifndef INSPECT_TEST_RUNNER_VISIT_EXPECTATIONS_H
#define INSPECT_TEST_RUNNER_VISIT_EXPECTATIONS_H

#include "inspect/test_runner/finding.h"
#include "inspect/test_runner/test_run.h"

// Each reports why when it returns false.
bool find_worst_gap(TestRun *test_run, const ScriptAction *action, Finding *finding);
bool find_visit_count(TestRun *test_run, const ScriptAction *action, Finding *finding);

#endif
