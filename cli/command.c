#include "cli/command.h"

#include "common/text/choices.h"
#include "common/text/number.h"

#include <getopt.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

// getopt_long returns a short option's letter, so long ones are numbered from above the letters.
enum { FIRST_LONG_CODE = 256 };

const Option general_options[] = {
    {OPTION_WARN, 'W', "RULE",
     .help = "no-NAME hides a warning; error=NAME, or error for all, fails on it", .repeats = true},
    {OPTION_HELP, 'h', .help = "show this help"},
    {0},
};

const Option *command_option(const Command *command, size_t index) {
    for (size_t table = 0; table <= COMMAND_TABLE_LIMIT; table++) {
        const Option *option =
            table < COMMAND_TABLE_LIMIT ? command->options[table] : general_options;
        for (; option && option->id != NO_OPTION; option++) {
            if (index-- == 0) {
                return option;
            }
        }
    }
    return NULL;
}

ExitStatus command_usage_error(Context *context, const Arguments *arguments, const char *format,
                               ...) {
    va_list values;
    va_start(values, format);
    char *text = format_string_list(format, values);
    va_end(values);
    emit_error(context, in_file(NULL), "%s (see 'sorc %s --help')", text, arguments->command->name);
    free(text);
    return EXIT_USAGE;
}

static bool check_value(Context *context, const Arguments *arguments, const Option *option,
                        const char *value) {
    int64_t number = 0;
    if (option->one_of && option->argument && !choices_include(option->argument, value)) {
        command_usage_error(context, arguments, "--%s takes %s, not '%s'", option_name(option->id),
                            option->argument, value);
        return false;
    }
    if (option->highest && !(parse_number(value, strlen(value), &number) &&
                             number >= option->lowest && number <= option->highest)) {
        command_usage_error(context, arguments,
                            "--%s takes a number from %" PRId64 " to %" PRId64 ", not '%s'",
                            option_name(option->id), option->lowest, option->highest, value);
        return false;
    }
    char *choices = option->refuse ? option->refuse(value) : NULL;
    if (choices) {
        command_usage_error(context, arguments, "--%s takes one of %s, not '%s'",
                            option_name(option->id), choices, value);
        free(choices);
        return false;
    }
    return true;
}

bool option_check_values(Context *context, const Arguments *arguments, const Option *option) {
    size_t cursor = 0;
    for (const char *value; (value = option_next(arguments, option->id, &cursor));) {
        if (!check_value(context, arguments, option, value)) {
            return false;
        }
    }
    return true;
}

static bool accept(Context *context, Arguments *arguments, const Option *option,
                   const char *value) {
    if (!check_value(context, arguments, option, value)) {
        return false;
    }
    LIST_APPEND(&arguments->options, (GivenOption){option, value});
    return true;
}

static const Option *option_for_code(const Command *command, int code) {
    const Option *option = NULL;
    for (size_t i = 0; (option = command_option(command, i)); i++) {
        if (code == FIRST_LONG_CODE + (int)i || (option->letter && code == option->letter)) {
            break;
        }
    }
    return option;
}

static void report_bad_option(Context *context, const Arguments *arguments, const char *word) {
    const Option *known = option_for_code(arguments->command, optopt);
    if (known) {
        command_usage_error(context, arguments, "--%s %s", option_name(known->id),
                            known->argument ? "needs a value" : "takes no value");
    } else if (optopt) {
        command_usage_error(context, arguments, "unknown option '-%c'", optopt);
    } else {
        command_usage_error(context, arguments, "unknown option '%s'", word);
    }
}

static bool came_later(const Command *command, const Option *option) {
    const OptionId id = option->id;
    return option->needs & NEED_PAGE ||
           (id == OPTION_WATCH && strcmp(command->name, "test") == 0) || id == OPTION_LINK ||
           id == OPTION_DISK || id == OPTION_DISK_BASE || id == OPTION_BOOT_ROM ||
           id == OPTION_PROTECT;
}

// getopt_long takes any prefix of one option's name. Those that later options have come to share
// must keep the meaning that scripts know, so they are listed as names.
static const Option *option_for_short_form(const Command *command, const char *form,
                                           size_t *index) {
    const Option *found = NULL;
    const Option *option = NULL;
    for (size_t i = 0; (option = command_option(command, i)); i++) {
        if (!came_later(command, option) && !strncmp(option_name(option->id), form, strlen(form))) {
            if (found) {
                return NULL;
            }
            found = option;
            *index = i;
        }
    }
    return found;
}

static bool parse_options(Context *context, int argc, char **argv, Arguments *arguments) {
    LIST(struct option) names = {0};
    Buffer letters = {0};
    const Option *option = NULL;
    for (size_t i = 0; (option = command_option(arguments->command, i)); i++) {
        LIST_APPEND(&names, (struct option){option_name(option->id),
                                            option->argument ? required_argument : no_argument,
                                            NULL, FIRST_LONG_CODE + (int)i});
        if (option->letter) {
            buffer_printf(&letters, "%c%s", option->letter, option->argument ? ":" : "");
        }
    }
    static const char *const short_forms[] = {"l", "li", "w", "wa", "di", "b",
                                              "p", "t",  "k", "ke", "m"};
    for (size_t i = 0, index = 0; i < COUNT_OF(short_forms); i++) {
        if ((option = option_for_short_form(arguments->command, short_forms[i], &index))) {
            LIST_APPEND(&names, (struct option){short_forms[i],
                                                option->argument ? required_argument : no_argument,
                                                NULL, FIRST_LONG_CODE + (int)index});
        }
    }
    LIST_APPEND(&names, (struct option){0});

    bool ok = true;
    int code = 0;
    opterr = 0;
    while (ok && (code = getopt_long(argc, argv, buffer_text(&letters), names.items, NULL)) != -1) {
        option = option_for_code(arguments->command, code);
        if (!option) {
            report_bad_option(context, arguments, argv[optind - 1]);
        }
        ok = option && accept(context, arguments, option, option->argument ? optarg : "");
    }
    free(names.items);
    buffer_free(&letters);
    return ok;
}

// `words` are in the order given, which getopt_long does not keep.
static size_t count_trailing(const Arguments *arguments, char *const *words, size_t count) {
    for (size_t i = 1; i < count; i++) {
        bool ends_options = strcmp(words[i], "--") == 0;
        for (size_t given = 0; ends_options && given < arguments->options.count; given++) {
            ends_options = arguments->options.items[given].value != words[i];
        }
        if (ends_options) {
            return count - i - 1;
        }
    }
    return 0;
}

bool arguments_parse(Context *context, const Command *command, int argc, char **argv,
                     Arguments *arguments) {
    *arguments = (Arguments){.command = command, .use = allocate(1, sizeof(OptionUse))};
    char **words = (char **)allocate((size_t)argc, sizeof *words);
    memcpy((void *)words, (const void *)argv, (size_t)argc * sizeof *words);
    const bool ok = parse_options(context, argc, argv, arguments);
    arguments->trailing_count = count_trailing(arguments, words, (size_t)argc);
    free((void *)words);
    if (!ok) {
        return false;
    }
    arguments->operands = argv + optind;
    arguments->operand_count = (size_t)(argc - optind);
    if (option_given(arguments, OPTION_HELP)) {
        return true;
    }
    if (arguments->operand_count < command->fewest_operands) {
        command_usage_error(context, arguments, "usage: sorc %s %s", command->name, command->usage);
        return false;
    }
    if (arguments->operand_count > command->most_operands) {
        command_usage_error(context, arguments, "'%s' is one argument too many",
                            arguments->operands[command->most_operands]);
        return false;
    }
    return true;
}

void arguments_free(Arguments *arguments) {
    free(arguments->options.items);
    free(arguments->use);
    *arguments = (Arguments){0};
}

const char *option_next(const Arguments *arguments, OptionId id, size_t *cursor) {
    while (*cursor < arguments->options.count) {
        const GivenOption *given = &arguments->options.items[(*cursor)++];
        if (given->option->id == id) {
            return given->value;
        }
    }
    return NULL;
}

const char *option_text(const Arguments *arguments, OptionId id) {
    const char *last = NULL;
    size_t cursor = 0;
    for (const char *value; (value = option_next(arguments, id, &cursor));) {
        last = value;
    }
    return last;
}

bool option_given(const Arguments *arguments, OptionId id) {
    return option_text(arguments, id) != NULL;
}

int64_t option_number(const Arguments *arguments, OptionId id, int64_t fallback) {
    const char *text = option_text(arguments, id);
    int64_t number = 0;
    return text && parse_number(text, strlen(text), &number) ? number : fallback;
}
