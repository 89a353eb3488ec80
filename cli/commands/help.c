#include "cli/help.h"
#include "cli/commands.h"
#include "cli/completion.h"
#include "cli/man_page.h"

static const Option help_options[] = {
    {OPTION_MAN, .help = "print it as a man page", .yields_to = OPTION_COMPLETION},
    {OPTION_COMPLETION, 0, "bash|zsh|fish", .help = "print a completion script", .one_of = true},
    {0},
};

static ExitStatus run(Context *context, const Arguments *arguments) {
    const Command *command =
        arguments->operand_count ? command_named(arguments->operands[0]) : NULL;
    if (arguments->operand_count && !command) {
        return command_usage_error(context, arguments, "unknown command '%s'",
                                   arguments->operands[0]);
    }
    if (option_given(arguments, OPTION_COMPLETION)) {
        if (command) {
            report_warning(context, in_file(NULL), WARNING_IGNORED_INPUT,
                           "'%s' has no effect: the script completes every command", command->name);
        }
        completion_print(option_text(arguments, OPTION_COMPLETION));
    } else if (option_given(arguments, OPTION_MAN)) {
        man_page_print(command);
    } else if (command) {
        help_print_command(command);
    } else {
        help_print_overview();
    }
    return EXIT_DONE;
}

const Command help_command = {
    .name = "help",
    .usage = "[COMMAND]",
    .summary = "describe a command",
    .description = "Lists the commands, or describes one.",
    .examples = "sorc help run\n"
                "source <(sorc help --completion bash)",
    .options = {help_options},
    .most_operands = 1,
    .run = run,
};
