// The tapes and pictures that a script names. Tests read them on other threads, so they are made
// known beforehand, and no report or updated picture can replace an input.
#ifndef INSPECT_TEST_RUNNER_NAMED_FILES_H
#define INSPECT_TEST_RUNNER_NAMED_FILES_H

#include "inspect/test_runner/script.h"
#include "load/needs.h"

// Adds those that exist to the context's inputs. Pictures that will be updated are outputs instead:
// false, with a message, if one of them is an input. Any such picture is noted in `met`.
bool script_claim_named_files(Context *context, const ScriptSuite *suite, bool updates_pictures,
                              Needs *met);

#endif
