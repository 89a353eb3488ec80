// What came of each test.
#ifndef INSPECT_TEST_RUNNER_RESULTS_H
#define INSPECT_TEST_RUNNER_RESULTS_H

#include "common/diagnostics/diagnostic.h"

typedef struct {
    char *script;
    char *name;
    uint32_t line;
    bool passed;
    DiagnosticList diagnostics; // on a failure, why
    bool has_screen;            // it failed while running, rather than while being read or built
    Buffer screen;              // if so, a line of text for each row
    double seconds;
} TestResult;

typedef LIST(TestResult) TestResultList; // in the scripts' order

size_t test_results_failed(const TestResultList *results);
// Appends the diagnostics as text, and then the screen.
void test_result_append_details(Buffer *out, const TestResult *result);
// Appends JUnit XML, with a suite for each script.
void test_results_append_junit(Buffer *out, const TestResultList *results);
void test_results_free(TestResultList *results);

#endif
