#include "cli/commands.h"
#include "cli/help.h"
#include "cli/ignored_options.h"
#include "cli/warning_options.h"
#include "common/diagnostics/diagnostic_text.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>

static ExitStatus perform(Context *context, const Command *command, int argc, char **argv) {
    Arguments arguments;
    ExitStatus status = EXIT_USAGE;
    const bool is_parsed = arguments_parse(context, command, argc, argv, &arguments);
    if (is_parsed && option_given(&arguments, OPTION_HELP)) {
        help_print_command(command);
        status = EXIT_DONE;
    } else if (is_parsed && options_apply_warning_rules(context, &arguments)) {
        status = command->run(context, &arguments);
        // A command that failed may have stopped before it came to what an option needs.
        if (status == EXIT_DONE && context->error_count == 0) {
            options_check_ignored(context, &arguments);
        }
    }
    arguments_free(&arguments);
    return status;
}

static ExitStatus dispatch(Context *context, int argc, char **argv) {
    const char *word = argc > 1 ? argv[1] : "";
    if (command_named(word)) {
        return perform(context, command_named(word), argc - 1, argv + 1);
    }
    if (strcmp(word, "--version") == 0) {
        puts("sorc " SORC_VERSION);
    } else if (strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0) {
        help_print_overview();
    } else if (argc > 1) {
        emit_error(context, in_file(NULL), "unknown command '%s' (see 'sorc --help')", word);
        return EXIT_USAGE;
    } else {
        emit_error(context, in_file(NULL), "no command given (see 'sorc --help')");
        return EXIT_USAGE;
    }
    if (argc > 2) {
        report_warning(context, in_file(NULL), WARNING_IGNORED_INPUT, "'%s' has no effect after %s",
                       argv[2], word);
    }
    return EXIT_DONE;
}

int main(int argc, char **argv) {
    // A file-size limit should fail the write, as a full disk does, rather than kill us.
    signal(SIGXFSZ, SIG_IGN);
    Context context = {.sink = sink_into_stream(stderr)};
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
