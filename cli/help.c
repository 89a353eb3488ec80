#include "cli/help.h"

#include "cli/commands.h"

#include <stdio.h>
#include <string.h>

enum { HELP_COLUMN = 28 };

void help_print_overview(void) {
    puts("usage: sorc COMMAND [OPTION...] [FILE...]\n\n"
         "A cross-development toolchain for the Exidy Sorcerer.\n");
    for (const Command *const *command = command_list; *command; command++) {
        printf("  %-7s %s\n", (*command)->name, (*command)->summary);
    }
    puts("\n'sorc COMMAND --help' gives a command's options, with examples.\n"
         "'sorc --version' gives the version.");
}

static void print_option(const Option *option) {
    int width = option->letter ? printf("  -%c, ", option->letter) : printf("      ");
    width += printf("--%s", option_name(option->id));
    if (option->argument) {
        width += printf(" %s", option->argument);
    }
    if (width + 2 > HELP_COLUMN) {
        putchar('\n');
        width = 0;
    }
    printf("%*s%s\n", HELP_COLUMN - width, "", option->help);
}

void help_print_command(const Command *command) {
    printf("usage: sorc %s %s\n\n%s\n\nOptions:\n", command->name, command->usage,
           command->description);
    for (size_t i = 0; command_option(command, i); i++) {
        print_option(command_option(command, i));
    }
    puts("\nExamples:");
    for (const char *line = command->examples; *line;) {
        const size_t length = strcspn(line, "\n");
        printf("  %.*s\n", (int)length, line);
        line += length + (line[length] != 0);
    }
}
