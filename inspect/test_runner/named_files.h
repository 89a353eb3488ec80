// The tapes and pictures that a script names. Tests read them on other threads, so they are made
// known beforehand, and no report or updated picture can replace an input.
#ifndef INSPECT_TEST_RUNNER_NAMED_FILES_H
#define INSPECT_TEST_RUNNER_NAMED_FILES_H

#include "inspect/test_runner/script.h"

// Adds those that exist to the context's inputs. Pictures that will be updated are outputs instead:
// false, with a message, if one of them is an input.
bool script_claim_named_files(Context *context, const ScriptSuite *suite, bool updates_pictures);

#endif
