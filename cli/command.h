// A command is a table of options and a function. The same tables give the parser, --help, the man
// pages and shell completion.
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H

#include "cli/option_names.h"
#include "common/diagnostics/report.h"
#include "load/needs.h"

typedef enum {
    EXIT_DONE = 0,
    EXIT_FAILED = 1,
    EXIT_USAGE = 2,
    EXIT_CYCLE_LIMIT = 3,
} ExitStatus;

// A table of these ends with a zeroed one.
typedef struct {
    OptionId id;
    char letter;          // the short form, if it has one
    const char *argument; // what help calls its value; NULL for a flag
    const char *help;
    bool one_of;    // `argument` lists all the values, as "300|1200"
    int64_t lowest; // if `highest` is not 0, the value is a number in this range
    int64_t highest;
    // If not NULL, returns NULL for a good value, and for a bad one a new string of the good ones.
    char *(*refuse)(const char *value);
    // When it has an effect. Otherwise cli/ignored_options.h warns of it.
    Needs needs;
    OptionId goes_with; // it does nothing without that option
    OptionId yields_to; // it does nothing with that option
    bool repeats;       // every value counts, not only the last
    // For an output that does not go by its extension: "png", or the usual names of its formats.
    const char *writes;
} Option;

typedef struct {
    const Option *option;
    const char *value;
} GivenOption;

// What a command has learnt of its options' effects.
typedef struct {
    Needs met;
    bool was_named[OPTION_ID_COUNT]; // in a warning
} OptionUse;

typedef struct Command Command;

typedef struct {
    const Command *command;
    LIST(GivenOption) options; // in the order given
    char *const *operands;
    size_t operand_count;
    size_t trailing_count; // of the operands, those that came after "--"
    OptionUse *use;
} Arguments;

enum { COMMAND_TABLE_LIMIT = 16, COMMAND_OPERAND_LIMIT = 100000 };

struct Command {
    const char *name;
    const char *usage;       // what follows the name, as "SRC -o OUT"
    const char *summary;     // a phrase for the list of commands
    const char *description; // paragraphs, in lines of at most 80 columns
    const char *examples;    // a command a line
    const Option *options[COMMAND_TABLE_LIMIT];
    size_t fewest_operands, most_operands;
    // EXIT_DONE becomes EXIT_FAILED if an error was reported, or standard output failed.
    ExitStatus (*run)(Context *context, const Arguments *arguments);
};

// The options of every command: --help, and -W for warnings.
extern const Option general_options[];

// The command's options in turn, the general ones last; NULL past the end.
const Option *command_option(const Command *command, size_t index);
// Checks each value against its table, and the number of operands. False after a usage error.
bool arguments_parse(Context *context, const Command *command, int argc, char **argv,
                     Arguments *arguments);
void arguments_free(Arguments *arguments);

bool option_given(const Arguments *arguments, OptionId id);
// The last value given, or NULL.
const char *option_text(const Arguments *arguments, OptionId id);
int64_t option_number(const Arguments *arguments, OptionId id, int64_t fallback);
// Each value of a repeated option in turn, then NULL. `*cursor` starts at 0.
const char *option_next(const Arguments *arguments, OptionId id, size_t *cursor);

// For an option whose meaning depends on others: checks its values as if `option` were its row.
// False after a usage error.
bool option_check_values(Context *context, const Arguments *arguments, const Option *option);

// Reports wrong usage, points to the command's help, and returns EXIT_USAGE.
ExitStatus command_usage_error(Context *context, const Arguments *arguments, const char *format,
                               ...) PRINTF_LIKE(3, 4);

#endif
