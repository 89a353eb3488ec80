// -W: which warnings are hidden, and which fail the command.
#ifndef CLI_WARNING_RULES_H
#define CLI_WARNING_RULES_H

#include "cli/command.h"

// False after a usage error: a mistyped name would otherwise guard nothing, in silence.
bool warning_rules_apply(Context *context, const Arguments *arguments);

#endif
