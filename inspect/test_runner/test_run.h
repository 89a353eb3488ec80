// One case of one test, on a machine of its own. A thread reuses one TestRun for all that it runs.
#ifndef INSPECT_TEST_RUNNER_TEST_RUN_H
#define INSPECT_TEST_RUNNER_TEST_RUN_H

#include "inspect/fast/fast_run.h"
#include "inspect/test_runner/fixture.h"
#include "inspect/test_runner/script.h"
#include "inspect/test_runner/visits.h"

typedef struct {
    const SymbolList *firmware_symbols; // may be NULL
    uint64_t cycle_limit;               // for each call, run or type, until a script says otherwise
    bool spares_disk_time;              // that limit grows by session_disk_allowance
    uint8_t checks;                     // which are on at first
    bool updates_pictures;              // save each expected picture instead of comparing
} TestRunOptions;

typedef struct {
    // Set by the caller.
    const TestRunOptions *options;
    const TestFixture *fixture;
    const ScriptSuite *suite;
    const ScriptTest *test;
    const ScriptOperandList *values; // the case's, or NULL
    Context *context;
    Tally *tally; // for coverage, or NULL
    FastRun *fast;

    Session session;
    Checks checks;
    uint64_t cycle_limit;
    bool spares_disk_time;
    HostDisk *inserted_disks[DRIVE_COUNT]; // by `disk` lines
    bool started;     // `run` has let the program go, so typing goes to it at once
    bool has_waited;  // the last call or run ended with a machine that could only wait
    bool measured;    // there has been a call or a run
    uint64_t cycles;  // of the last one
    StackGauge stack; // since it began
    uint32_t pitch;   // of its sound, if the suite asks for that
    VisitLog visits;
    Buffer *names_used; // if not NULL, evaluating appends each name's value
} TestRun;

// Runs the suite's prelude and the test. False, after reporting why, if it failed.
bool test_run_execute(TestRun *test_run);

#endif
