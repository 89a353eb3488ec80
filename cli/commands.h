// The list of commands.
#ifndef CLI_COMMANDS_H
#define CLI_COMMANDS_H

#include "cli/command.h"

// In the order that help shows them, ended by NULL.
extern const Command *const command_list[];

// NULL if there is none.
const Command *command_named(const char *name);

#endif
