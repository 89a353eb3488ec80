#include "cli/commands.h"

#include <string.h>

// Each is in its own file in cli/commands/.
extern const Command new_command, asm_command, basic_command, pack_command, info_command,
    list_command, run_command, test_command, debug_command, lsp_command, dap_command, help_command;

const Command *const command_list[] = {
    &new_command, &asm_command,  &basic_command, &pack_command, &info_command, &list_command,
    &run_command, &test_command, &debug_command, &lsp_command,  &dap_command,  &help_command,
    NULL};

const Command *command_named(const char *name) {
    const Command *const *command = command_list;
    while (*command && strcmp((*command)->name, name) != 0) {
        command++;
    }
    return *command;
}
