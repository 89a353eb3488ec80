// The option -W, which every command takes.
#ifndef CLI_WARNING_OPTIONS_H
#define CLI_WARNING_OPTIONS_H

#include "cli/command.h"

// False after a usage error.
bool options_apply_warning_rules(Context *context, const Arguments *arguments);

#endif
