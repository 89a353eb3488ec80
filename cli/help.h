// What --help prints.
#ifndef CLI_HELP_H
#define CLI_HELP_H

#include "cli/command.h"

void print_overview(void);
void print_command_help(const Command *command);

#endif
