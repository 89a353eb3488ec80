// One round of `sorc test`: every script is found and run, and then the results are shown.
#ifndef CLI_TEST_ROUND_H
#define CLI_TEST_ROUND_H

#include "cli/script_search.h"
#include "inspect/test_runner/runner.h"

// It starts zeroed.
typedef struct {
    ScriptPaths scripts;
    TestResultList results;
    Coverage coverage;
} TestRound;

// Prints and saves nothing. What keeps all tests from running is reported to `context`.
void test_round_run(Context *context, const Arguments *arguments, TestRound *round);
// Prints the results, and saves the reports that were asked for.
void test_round_report(Context *context, const Arguments *arguments, const TestRound *round);
void test_round_free(TestRound *round);

#endif
