#include "cli/commands.h"

#include <string.h>

// The Makefile lists cli/commands/ in SORC_COMMANDS.
#define COMMAND(name) extern const Command name##_command;
SORC_COMMANDS
#undef COMMAND
#define COMMAND(name) &name##_command,
const Command *const commands[] = {SORC_COMMANDS NULL};

const Command *find_command(const char *name) {
    const Command *const *command = commands;
    while (*command && strcmp((*command)->name, name) != 0) {
        command++;
    }
    return *command;
}
