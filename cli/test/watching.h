// `sorc test --watch`.
#ifndef CLI_TEST_WATCHING_H
#define CLI_TEST_WATCHING_H

#include "cli/command.h"

// Runs a round of tests at each save, until a signal ends the process. It returns only if a path
// cannot be searched at first, or the results cannot be printed.
ExitStatus test_watch(Context *context, const Arguments *arguments);

#endif
