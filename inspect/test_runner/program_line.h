// A script's `program` line, which names files and options as `sorc run` does. Options may come
// anywhere, be shortened while they stay distinct, and take a value after `=` or as the next word.
#ifndef INSPECT_TEST_RUNNER_PROGRAM_LINE_H
#define INSPECT_TEST_RUNNER_PROGRAM_LINE_H

#include "inspect/test_runner/fixture.h"
#include "inspect/test_runner/script.h"
#include "load/request.h"

// Builds and boots what the suite's line names. Its paths are relative to the script. `defaults`
// gives all that the line does not, except the paths. NULL after an error.
TestFixture *program_line_boot(Context *context, const ScriptSuite *suite,
                               const LoadRequest *defaults);

#endif
