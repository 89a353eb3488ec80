// The warning for each option that was given and has no effect (load/needs.h).
#ifndef CLI_IGNORED_OPTIONS_H
#define CLI_IGNORED_OPTIONS_H

#include "cli/command.h"

// Call it once the inputs have been read and before anything is written, since -Werror may make it
// fail. main calls it for a command that did not. No option is named twice.
bool options_check_ignored(Context *context, const Arguments *arguments);

#endif
