// Runs test scripts: it boots each suite's program once, and spreads the tests over threads.
#ifndef INSPECT_TEST_RUNNER_RUNNER_H
#define INSPECT_TEST_RUNNER_RUNNER_H

#include "inspect/test_runner/coverage.h"
#include "inspect/test_runner/results.h"
#include "inspect/test_runner/trial.h"
#include "load/request.h"

enum { TEST_THREAD_LIMIT = 256 };

typedef struct {
    TrialOptions trial;
    const LoadRequest *request; // for every program, before what its own line says
    size_t thread_count;
    const char *filter; // only tests whose names hold this; or NULL
    Coverage *coverage; // if not NULL, it is added to
} RunnerOptions;

// Appends a result for each case of each test. A script that cannot be read, has no tests, or names
// a program that does not build gives a failed result. `context` only learns which files were read.
void run_scripts(Context *context, char *const *paths, size_t path_count,
                 const RunnerOptions *options, ResultList *results);

#endif
