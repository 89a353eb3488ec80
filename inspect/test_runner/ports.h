// The statements about the parallel and serial ports. Each reports why when it returns false.
#ifndef INSPECT_TEST_RUNNER_PORTS_H
#define INSPECT_TEST_RUNNER_PORTS_H

#include "inspect/test_runner/finding.h"
#include "inspect/test_runner/test_run.h"

enum { PENDING_INPUT_LIMIT = 10000 };

bool ports_feed(TestRun *test_run, const ScriptAction *action);
bool ports_set_input(TestRun *test_run, const ScriptOperandList *operands);
bool ports_find_output(TestRun *test_run, const ScriptAction *action, Finding *finding);

// As session_run, but the machine does not count as waiting while its parallel input has still to
// change. If the suite asks for the pitch, this measures it.
SessionState ports_run(TestRun *test_run, uint64_t cycles);
// For a test that has failed: notes the fed bytes that were not taken.
void ports_note_unread(TestRun *test_run);

#endif
