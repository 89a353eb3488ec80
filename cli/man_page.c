#include "cli/man_page.h"

#include "cli/commands.h"

#include <stdio.h>

static void print_roff(const char *text) {
    for (const char *at = text; *at; at++) {
        if ((at == text || at[-1] == '\n') && *at == '.') {
            fputs("\\&", stdout);
        }
        if (*at == '\\') {
            fputs("\\e", stdout);
        } else if (*at == '-') {
            fputs("\\-", stdout);
        } else if (*at == '\'') {
            fputs("\\(aq", stdout);
        } else {
            putchar(*at);
        }
    }
}

static void print_option(const Option *option) {
    puts(".TP");
    if (option->letter) {
        printf("\\fB\\-%c\\fR, ", option->letter);
    }
    fputs("\\fB\\-\\-", stdout);
    print_roff(option_name(option->id));
    if (option->argument) {
        fputs(" \\fI", stdout);
        print_roff(option->argument);
    }
    puts("\\fR");
    print_roff(option->help);
    putchar('\n');
}

static void print_command_page(const Command *command) {
    printf(".TH SORC-%s 1 \"\" \"sorc " SORC_VERSION "\"\n.SH NAME\nsorc\\-%s \\- ", command->name,
           command->name);
    print_roff(command->summary);
    printf("\n.SH SYNOPSIS\n.B sorc %s\n", command->name);
    print_roff(command->usage);
    puts("\n.SH DESCRIPTION");
    print_roff(command->description);
    puts("\n.SH OPTIONS");
    for (size_t i = 0; command_option(command, i); i++) {
        print_option(command_option(command, i));
    }
    puts(".SH EXAMPLES\n.EX");
    print_roff(command->examples);
    puts("\n.EE\n.SH SEE ALSO\n.BR sorc (1)");
}

static void print_main_page(void) {
    puts(".TH SORC 1 \"\" \"sorc " SORC_VERSION "\"\n"
         ".SH NAME\nsorc \\- cross-development toolchain for the Exidy Sorcerer\n"
         ".SH SYNOPSIS\n.B sorc\nCOMMAND [OPTION...] [FILE...]\n"
         ".SH DESCRIPTION\n"
         "A Z80 assembler, a BASIC tokenizer, a tape and ROM-PAC packager, and an emulator with\n"
         "firmware of its own. Every command that takes a program takes a source or any file that\n"
         "sorc reads. Numbers in options are written as in the assembler: 256, 0x100, 100h, $100.\n"
         ".SH COMMANDS");
    for (const Command *const *command = command_list; *command; command++) {
        printf(".TP\n.BR sorc\\-%s (1)\n", (*command)->name);
        print_roff((*command)->summary);
        putchar('\n');
    }
    puts(".SH EXIT STATUS\n"
         ".TP\n0\nDone.\n"
         ".TP\n1\nBad input, a bad block, a failed test, a BASIC error, or text never shown.\n"
         ".TP\n2\nWrong usage.\n"
         ".TP\n3\nThe cycle limit.\n"
         ".SH ENVIRONMENT\n"
         ".TP\n.BR SORC_MONITOR \", \" SORC_BASIC \", \" SORC_CHARGEN\n"
         "ROM files to use in place of the built-in firmware.\n"
         ".SH SEE ALSO\nThe manual, in share/doc/sorc under the prefix that sorc is installed to.");
}

void man_page_print(const Command *command) {
    if (command) {
        print_command_page(command);
    } else {
        print_main_page();
    }
}
