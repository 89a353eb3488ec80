// inspect/test_runner/ runs test scripts, whose language is in docs/testing.md. Call
// test_runner_run with the scripts' paths. It prints nothing: each test gives a TestResult
// (results.h), for the caller to show.
//
// A script is parsed into suites (script.h), one for each `program` line. A suite's program is
// built and booted once (fixture.h). Each of its tests then runs on a copy of that machine
// (test_run.h), and the tests are spread over threads.
#ifndef INSPECT_TEST_RUNNER_RUNNER_H
#define INSPECT_TEST_RUNNER_RUNNER_H

#include "inspect/test_runner/coverage.h"
#include "inspect/test_runner/results.h"
#include "inspect/test_runner/test_run.h"
#include "load/request.h"

enum { TEST_THREAD_LIMIT = 256 };

typedef struct {
    TestRunOptions test_run;
    const LoadRequest *request; // for every program, before what its own line says
    size_t thread_count;
    const char *filter; // only tests whose names hold this; or NULL
    Coverage *coverage; // if not NULL, it is added to
} TestRunnerOptions;

// Appends a result for each case of each test. A script that cannot be read, has no tests, or names
// a program that does not build gives a failed result. `context` only learns which files were read.
void test_runner_run(Context *context, char *const *paths, size_t path_count,
                     const TestRunnerOptions *options, TestResultList *results);

#endif
