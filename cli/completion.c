#include "cli/completion.h"

#include "cli/commands.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static bool has_choices(const Option *option) {
    return option->one_of || option->refuse || option->id == OPTION_WARN;
}

static bool takes_command(const Command *command) {
    return strcmp(command->usage, "[COMMAND]") == 0;
}

static void print_warning_rules(void) {
    fputs("error", stdout);
    for (Warning warning = NO_WARNING + 1; warning < WARNING_COUNT; warning++) {
        printf(" no-%s error=%s", warning_name(warning), warning_name(warning));
    }
}

// Split by spaces.
static void print_choices(const Option *option) {
    if (option->id == OPTION_WARN) {
        print_warning_rules();
        return;
    }
    char *list = option->refuse ? option->refuse("") : copy_string(option->argument);
    for (const char *at = list; *at; at++) {
        if (*at != ',') {
            putchar(*at == '|' ? ' ' : *at);
        }
    }
    free(list);
}

static void print_command_names(void) {
    for (const Command *const *command = command_list; *command; command++) {
        printf("%s%s", command == command_list ? "" : " ", (*command)->name);
    }
}

// For use inside single quotes. Each of `specials` gets a backslash.
static void print_description(const char *text, const char *specials) {
    for (; *text; text++) {
        if (*text == '\'') {
            fputs("'\\''", stdout);
        } else {
            printf("%s%c", strchr(specials, *text) ? "\\" : "", *text);
        }
    }
}

static void print_bash_command(const Command *command) {
    printf("        %s)\n            case $option in\n", command->name);
    const Option *option = NULL;
    for (size_t i = 0; (option = command_option(command, i)); i++) {
        if (!option->argument) {
            continue;
        }
        printf("            --%s", option_name(option->id));
        if (option->letter) {
            printf(" | -%c", option->letter);
        }
        fputs(") words='", stdout);
        if (has_choices(option)) {
            print_choices(option);
        }
        puts("' ;;");
    }
    fputs("            *) [[ $current == -* ]] && words='", stdout);
    for (size_t i = 0; (option = command_option(command, i)); i++) {
        printf(" --%s", option_name(option->id));
    }
    printf("'%s ;;\n            esac ;;\n", takes_command(command) ? " || words=$commands" : "");
}

// Bash splits --ram=4 into three words, unless COMP_WORDBREAKS lacks the =. It replaces only the
// last of them.
static void print_bash(void) {
    fputs("_sorc() {\n    local commands='", stdout);
    print_command_names();
    puts("'\n"
         "    local at=$COMP_CWORD current=${COMP_WORDS[COMP_CWORD]} option words= lead= typed=\n"
         "    while ((at > 2)) && [[ ${COMP_WORDS[at]} == = || ${COMP_WORDS[at - 1]} == = ]]; do\n"
         "        current=${COMP_WORDS[--at]}$current\n"
         "        typed=${current%=*}=\n"
         "    done\n"
         "    option=${COMP_WORDS[at - 1]}\n"
         "    case $current in\n"
         "    --*=*) option=${current%%=*} lead=${current%%=*}= ;;\n"
         "    -W?*) option=-W lead=-W ;;\n"
         "    esac\n"
         "    if ((COMP_CWORD == 1)); then\n"
         "        words=\"--help --version $commands\"\n"
         "    else\n"
         "        case ${COMP_WORDS[1]} in");
    for (const Command *const *command = command_list; *command; command++) {
        print_bash_command(*command);
    }
    puts("        esac\n    fi\n"
         "    COMPREPLY=($(compgen -P \"$lead\" -W \"$words\" -- \"${current#\"$lead\"}\"))\n"
         "    ((${#COMPREPLY[@]} == 0)) || COMPREPLY=(\"${COMPREPLY[@]#\"$typed\"}\")\n"
         "}\n"
         "complete -o default -F _sorc sorc");
}

// `spelling` is as in "--ram=".
static void print_zsh_option(const Option *option, const char *spelling) {
    printf("        '*%s[", spelling);
    print_description(option->help, "\\[]");
    putchar(']');
    if (has_choices(option)) {
        fputs(":value:(", stdout);
        print_choices(option);
        putchar(')');
    } else if (option->argument) {
        fputs(option->highest ? ":number: " : ":value:_files", stdout);
    }
    puts("' \\");
}

static void print_zsh_command(const Command *command) {
    printf("    %s) _arguments \\\n", command->name);
    const Option *option = NULL;
    for (size_t i = 0; (option = command_option(command, i)); i++) {
        char *name = format_string("--%s%s", option_name(option->id), option->argument ? "=" : "");
        print_zsh_option(option, name);
        free(name);
        if (option->letter) {
            print_zsh_option(option, (char[]){'-', option->letter, option->argument ? '+' : 0, 0});
        }
    }
    puts(takes_command(command) ? "        ':command:{_describe command names}' ;;"
                                : "        '*:file:_files' ;;");
}

// It serves both as a file on fpath and when it is sourced.
static void print_zsh(void) {
    puts("#compdef sorc\n_sorc() {\n    local -a names=(");
    for (const Command *const *command = command_list; *command; command++) {
        printf("        '%s:", (*command)->name);
        print_description((*command)->summary, "\\");
        puts("'");
    }
    puts("    )\n"
         "    if ((CURRENT == 2)); then\n"
         "        _describe command names || compadd -- --help --version\n"
         "        return\n"
         "    fi\n"
         "    shift words\n"
         "    ((CURRENT--))\n"
         "    case $words[1] in");
    for (const Command *const *command = command_list; *command; command++) {
        print_zsh_command(*command);
    }
    puts("    esac\n}\n"
         "if [[ $funcstack[1] == _sorc ]]; then _sorc \"$@\"; else compdef _sorc sorc; fi");
}

static void print_fish_command(const Command *command) {
    printf("complete -c sorc -f -n '__sorc_command_is \"\" help' -a %s -d '", command->name);
    print_description(command->summary, "\\");
    puts("'");
    const Option *option = NULL;
    for (size_t i = 0; (option = command_option(command, i)); i++) {
        printf("complete -c sorc -n '__sorc_command_is %s' -l %s", command->name,
               option_name(option->id));
        if (option->letter) {
            printf(" -s %c", option->letter);
        }
        printf("%s -d '", option->argument ? " -r" : "");
        print_description(option->help, "\\");
        if (has_choices(option)) {
            fputs("' -f -a '", stdout);
            print_choices(option);
        }
        puts("'");
    }
}

// Fish's own test for a subcommand would take a file named `test` for one.
static void print_fish(void) {
    puts("function __sorc_command_is\n"
         "    set -l words (commandline -opc)\n"
         "    contains -- \"$words[2]\" $argv\n"
         "end\n"
         "complete -c sorc -n '__sorc_command_is \"\"' -l help -l version");
    for (const Command *const *command = command_list; *command; command++) {
        print_fish_command(*command);
    }
}

void completion_print(const char *shell) {
    if (strcasecmp(shell, "bash") == 0) {
        print_bash();
    } else if (strcasecmp(shell, "zsh") == 0) {
        print_zsh();
    } else {
        print_fish();
    }
}
