// What came of each test.
#ifndef INSPECT_TEST_RUNNER_RESULTS_H
#define INSPECT_TEST_RUNNER_RESULTS_H

#include "common/diagnostic.h"

typedef struct {
    char *script;
    char *name;
    uint32_t line;
    bool passed;
    DiagnosticList diagnostics; // on a failure, why
    Buffer screen;              // on a failure, its rows as they are shown
    double seconds;
} TestResult;

typedef LIST(TestResult) ResultList; // in the scripts' order

size_t results_failed(const ResultList *results);
// Appends the diagnostics as text, and then the screen.
void result_append_details(Buffer *out, const TestResult *result);
// Appends JUnit XML, with a suite for each script.
void results_append_junit(Buffer *out, const ResultList *results);
void results_free(ResultList *results);

#endif
