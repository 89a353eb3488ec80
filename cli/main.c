#include "cli/commands.h"
#include "cli/help.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>

static void print_message(void *stream, const char *message) {
    fflush(stdout);
    fputs(message, stream);
}

static const char *after_prefix(const char *text, const char *prefix) {
    return strncmp(text, prefix, strlen(prefix)) == 0 ? text + strlen(prefix) : NULL;
}

static void apply_warning_rules(Context *context, const Arguments *arguments) {
    size_t cursor = 0;
    for (const char *rule; (rule = option_next(arguments, "warn", &cursor));) {
        if (strcmp(rule, "error") == 0) {
            set_warning_policy(context, NULL, WARNING_IS_ERROR);
        } else if (after_prefix(rule, "error=")) {
            set_warning_policy(context, after_prefix(rule, "error="), WARNING_IS_ERROR);
        } else if (after_prefix(rule, "no-")) {
            set_warning_policy(context, after_prefix(rule, "no-"), WARNING_OFF);
        } else {
            set_warning_policy(context, rule, WARNING_SHOWN);
        }
    }
}

static ExitStatus perform(Context *context, const Command *command, int argc, char **argv) {
    Arguments arguments;
    ExitStatus status = EXIT_DONE;
    if (!arguments_parse(context, command, argc, argv, &arguments)) {
        status = EXIT_USAGE;
    } else if (option_given(&arguments, "help")) {
        print_command_help(command);
    } else {
        apply_warning_rules(context, &arguments);
        status = command->run(context, &arguments);
    }
    arguments_free(&arguments);
    return status;
}

static ExitStatus dispatch(Context *context, int argc, char **argv) {
    const char *word = argc > 1 ? argv[1] : "";
    if (find_command(word)) {
        return perform(context, find_command(word), argc - 1, argv + 1);
    }
    if (strcmp(word, "--version") == 0) {
        puts("sorc " SORC_VERSION);
    } else if (strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0) {
        print_overview();
    } else if (argc > 1) {
        emit_error(context, in_file(NULL), "unknown command '%s' (see 'sorc --help')", word);
        return EXIT_USAGE;
    } else {
        emit_error(context, in_file(NULL), "no command given (see 'sorc --help')");
        return EXIT_USAGE;
    }
    return EXIT_DONE;
}

int main(int argc, char **argv) {
    // A file-size limit should fail the write, as a full disk does, rather than kill us.
    signal(SIGXFSZ, SIG_IGN);
    Context context = {.sink = print_message, .sink_target = stderr};
    ExitStatus status = dispatch(&context, argc, argv);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        emit_error(&context, in_file("standard output"), "cannot write: %s", strerror(errno));
    }
    if (status == EXIT_DONE && context.error_count > 0) {
        status = EXIT_FAILED;
    }
    context_free(&context);
    return (int)status;
}
