// The statements that work a game's controls. Each reports why when it returns false.
#ifndef INSPECT_TEST_RUNNER_CONTROLS_H
#define INSPECT_TEST_RUNNER_CONTROLS_H

#include "inspect/test_runner/test_run.h"

// Holds or releases the keys that `names` gives. With none, it releases them all.
bool controls_move_keys(TestRun *test_run, const ScriptOperandList *names, bool down);
bool controls_work_joystick(TestRun *test_run, const ScriptOperandList *switches);

#endif
