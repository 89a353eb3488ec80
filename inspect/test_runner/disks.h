// A test's disks: putting one in a drive, and looking at a file on one. No test changes the host's.
#ifndef INSPECT_TEST_RUNNER_DISKS_H
#define INSPECT_TEST_RUNNER_DISKS_H

#include "inspect/test_runner/finding.h"
#include "inspect/test_runner/test_run.h"

// The `disk` line.
bool disks_insert(TestRun *test_run, const ScriptAction *action);
// The `expect file` line.
bool disks_find_file(TestRun *test_run, const ScriptAction *action, Finding *finding);
// Warns of what the program asked for and a folder's disk lacked, and frees what the test put in.
void disks_finish(TestRun *test_run);

#endif
