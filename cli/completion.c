#include "cli/completion.h"

#include "cli/commands.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

static void print_choices(const Option *option) {
    for (const char *at = option->argument ? option->argument : ""; *at; at++) {
        putchar(*at == '|' ? ' ' : *at);
    }
}

// Inside single quotes, and inside zsh's brackets, these would end the text.
static void print_description(const char *text) {
    for (; *text; text++) {
        if (!strchr("'\\[]", *text)) {
            putchar(*text);
        }
    }
}

static void print_bash_command(const Command *command) {
    printf("        %s)\n            case $previous in\n", command->name);
    const Option *option = NULL;
    for (size_t i = 0; (option = command_option(command, i)); i++) {
        if (option->one_of) {
            printf("            --%s) words='", option_name(option->id));
            print_choices(option);
            puts("' ;;");
        }
    }
    fputs("            *) [[ $current == -* ]] && words='", stdout);
    for (size_t i = 0; (option = command_option(command, i)); i++) {
        printf(" --%s", option_name(option->id));
    }
    puts("' ;;\n            esac ;;");
}

static void print_bash(void) {
    fputs("_sorc() {\n"
          "    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} "
          "words=\n"
          "    if ((COMP_CWORD == 1)); then\n"
          "        words='--help --version",
          stdout);
    for (const Command *const *command = command_list; *command; command++) {
        printf(" %s", (*command)->name);
    }
    puts("'\n    else\n        case ${COMP_WORDS[1]} in");
    for (const Command *const *command = command_list; *command; command++) {
        print_bash_command(*command);
    }
    puts("        esac\n    fi\n"
         "    COMPREPLY=($(compgen -W \"$words\" -- \"$current\"))\n"
         "}\n"
         "complete -o default -F _sorc sorc");
}

static void print_zsh_command(const Command *command) {
    printf("%s) _arguments \\\n", command->name);
    const Option *option = NULL;
    for (size_t i = 0; (option = command_option(command, i)); i++) {
        printf("    '*--%s[", option_name(option->id));
        print_description(option->help);
        putchar(']');
        if (option->one_of) {
            fputs(":value:(", stdout);
            print_choices(option);
            putchar(')');
        } else if (option->argument) {
            fputs(":value:_files", stdout);
        }
        puts("' \\");
    }
    puts("    '*:file:_files' ;;");
}

static void print_zsh(void) {
    puts("#compdef sorc\nif ((CURRENT == 2)); then\n    local -a names=(");
    for (const Command *const *command = command_list; *command; command++) {
        printf("        '%s:", (*command)->name);
        print_description((*command)->summary);
        puts("'");
    }
    puts("    )\n    _describe command names\n    return\nfi\n"
         "shift words\n((CURRENT--))\ncase $words[1] in");
    for (const Command *const *command = command_list; *command; command++) {
        print_zsh_command(*command);
    }
    puts("esac");
}

static void print_fish_command(const Command *command) {
    printf("complete -c sorc -f -n __fish_use_subcommand -a %s -d '", command->name);
    print_description(command->summary);
    puts("'");
    const Option *option = NULL;
    for (size_t i = 0; (option = command_option(command, i)); i++) {
        printf("complete -c sorc -n '__fish_seen_subcommand_from %s' -l %s%s -d '", command->name,
               option_name(option->id), option->argument ? " -r" : "");
        print_description(option->help);
        if (option->one_of) {
            fputs("' -f -a '", stdout);
            print_choices(option);
        }
        puts("'");
    }
}

void completion_print(const char *shell) {
    if (strcasecmp(shell, "bash") == 0) {
        print_bash();
    } else if (strcasecmp(shell, "zsh") == 0) {
        print_zsh();
    } else {
        for (const Command *const *command = command_list; *command; command++) {
            print_fish_command(*command);
        }
    }
}
