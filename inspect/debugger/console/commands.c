// From a line to its command; and the commands that concern the console itself.
#include "inspect/debugger/console/commands.h"

#include "common/text/text.h"
#include "inspect/debugger/console/operands.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { COMMAND_LENGTH_LIMIT = 4096, COMMAND_FILE_DEPTH_LIMIT = 16, HELP_COLUMN = 34 };

static bool show_history(Console *console, ConsoleRequest request) {
    const uint64_t cycles = debugger_cycles(console->debugger);
    (void)request;
    console_printf(
        console, "%" PRIu64 " T-states (%.3f s) from the start; the history takes %zu KB.\n",
        cycles, (double)cycles / CPU_HZ, debugger_history_size(console->debugger) / 1024);
    return true;
}

// clang-format off
static const ConsoleCommand subjects[] = {
    {"breakpoints", "b", "", "breakpoints and watchpoints", console_info_breakpoints},
    {"registers", "r", "", "the registers and flags", console_info_registers},
    {"variables", "locals", "", "BASIC's variables and arrays", console_info_variables},
    {"symbols", NULL, "[TEXT]", "the program's symbols, or those that contain TEXT",
     console_info_symbols},
    {"line", NULL, "[PLACE]", "a place's addresses and source lines", console_info_line},
    {"history", "record", "", "the time, and the memory that the past takes", show_history},
    {0},
};
// clang-format on

static bool run_info(Console *console, ConsoleRequest request);
static bool run_help(Console *console, ConsoleRequest request);

static bool run_source(Console *console, ConsoleRequest request) {
    return *request.text ? console_execute_file(console, request.text)
                         : console_error(console, "name a file of commands");
}

static bool run_echo(Console *console, ConsoleRequest request) {
    console_printf(console, "%s\n", request.text);
    return true;
}

static bool run_quit(Console *console, ConsoleRequest request) {
    (void)request;
    console->has_quit = true;
    return true;
}

// clang-format off
static const ConsoleCommand own_commands[] = {
    {"info", "i", "SUBJECT", "show one of the subjects below", run_info},
    {"source", NULL, "FILE", "run a file of commands", run_source},
    {"echo", NULL, "TEXT", "print a line", run_echo},
    {"help", "h", "[COMMAND]", "list the commands, or explain one", run_help},
    {"quit", "q", "", "leave the debugger", run_quit},
    {0},
};
// clang-format on

static const ConsoleCommand *const all_tables[] = {
    console_run_commands,  console_breakpoint_commands,
    console_data_commands, console_source_commands,
    own_commands,          NULL};
static const ConsoleCommand *const subject_tables[] = {subjects, NULL};

// Appends the names that begin with the word, and returns its command if there is just one.
static const ConsoleCommand *match(const ConsoleCommand *const *tables, const char *word,
                                   size_t length, const char *separator, Buffer *names) {
    const ConsoleCommand *found = NULL, *exact = NULL;
    size_t count = 0;
    for (; *tables; tables++) {
        for (const ConsoleCommand *command = *tables; command->name; command++) {
            const char *alias = command->alias;
            if (strncasecmp(command->name, word, length) == 0) {
                buffer_printf(names, "%s%s", count++ ? separator : "", command->name);
                found = command;
                exact = command->name[length] ? exact : command;
            }
            if (alias && strlen(alias) == length && strncasecmp(alias, word, length) == 0) {
                exact = command;
            }
        }
    }
    return exact ? exact : count == 1 ? found : NULL;
}

static size_t name_length(const char *text) {
    size_t length = 0;
    while (isalpha((uint8_t)text[length]) || text[length] == '-') {
        length++;
    }
    return length;
}

static const ConsoleCommand *find(Console *console, const ConsoleCommand *const *tables,
                                  const char *text) {
    const size_t length = name_length(text);
    Buffer names = {0};
    const ConsoleCommand *command = length ? match(tables, text, length, ", ", &names) : NULL;
    if (!command && names.length) {
        (void)console_error(console, "'%.*s' could be any of %s", (int)length, text,
                            buffer_text(&names));
    } else if (!command) {
        (void)console_error(console, "there is no %s '%.*s'; 'help' lists them",
                            tables == all_tables ? "command" : "subject",
                            (int)strcspn(text, CONSOLE_BLANKS), text);
    }
    buffer_free(&names);
    return command;
}

static bool perform(Console *console, const ConsoleCommand *command, char *rest) {
    const size_t format_length = *rest == '/' ? strcspn(rest, CONSOLE_BLANKS) : 0;
    char *format = copy_substring(rest, format_length);
    char *text = console_trim(rest + format_length);
    bool ok = false;
    if (format_length && !strchr(command->usage, '/')) {
        ok = console_error(console, "'%s' takes no format", command->name);
    } else if (*text && !*command->usage) {
        ok = console_error(console, "'%s' takes nothing after it", command->name);
    } else {
        ok = command->run(console,
                          (ConsoleRequest){text, format + (format_length > 0), command->variant});
    }
    free(format);
    return ok;
}

static bool run_info(Console *console, ConsoleRequest request) {
    if (!*request.text) {
        return console_error(console, "name a subject; 'help info' lists them");
    }
    const ConsoleCommand *subject = find(console, subject_tables, request.text);
    return subject && perform(console, subject, request.text + name_length(request.text));
}

static void append_help(Buffer *out, const char *prefix, const ConsoleCommand *command) {
    const size_t column = out->length + HELP_COLUMN;
    buffer_printf(out, "  %s%s", prefix, command->name);
    if (command->alias) {
        buffer_printf(out, " (%s)", command->alias);
    }
    buffer_printf(out, " %s", command->usage);
    buffer_append_repeated(out, ' ', out->length < column ? column - out->length : 2);
    buffer_printf(out, "%s\n", command->help);
}

static bool run_help(Console *console, ConsoleRequest request) {
    const ConsoleCommand *only = *request.text ? find(console, all_tables, request.text) : NULL;
    if (*request.text && !only) {
        return false;
    }
    Buffer out = {0};
    for (const ConsoleCommand *const *table = all_tables; *table; table++) {
        for (const ConsoleCommand *command = *table; command->name; command++) {
            if (!only || command == only) {
                append_help(&out, "", command);
            }
        }
        buffer_append_text(&out, only ? "" : "\n");
    }
    for (const ConsoleCommand *subject = subjects;
         subject->name && (!only || only->run == run_info); subject++) {
        append_help(&out, "info ", subject);
    }
    if (!only || strstr(only->usage, "PLACE")) {
        buffer_append_text(
            &out, "\nPLACE is LABEL, @LABEL, FILE:LINE, *ADDRESS, or a line number: BASIC's in "
                  "a BASIC program.\n");
    }
    if (!only || strstr(only->usage, "WHAT")) {
        buffer_append_text(&out, "WHAT is ADDRESS[, LENGTH], port PORT, or a BASIC variable.\n");
    }
    console_print_and_free(console, &out);
    return true;
}

static void set_repetition(Console *console, const char *line) {
    free(console->repetition);
    console->repetition = copy_string(line);
}

const char *console_repetition(const Console *console) {
    return console->repetition ? console->repetition : "";
}

bool console_execute(Console *console, Location where, const char *line) {
    console->where = where;
    line += strspn(line, CONSOLE_BLANKS);
    if (!*line || *line == '#' || *line == ';') {
        return true;
    }
    if (strlen(line) > COMMAND_LENGTH_LIMIT) {
        return console_error(console, "a command has at most %d characters", COMMAND_LENGTH_LIMIT);
    }
    char *text = console_trim(copy_string(line));
    if (console->host.echoes) {
        console_printf(console, CONSOLE_PROMPT "%s\n", text);
    }
    const ConsoleCommand *command = find(console, all_tables, text);
    const bool goes_on = command && strcmp(command->name, "list") == 0;
    set_repetition(console, goes_on ? command->name : command && command->repeats ? text : "");
    const bool ok = command && perform(console, command, text + name_length(text));
    free(text);
    console_end_line(console);
    return ok;
}

bool console_execute_file(Console *console, const char *path) {
    if (console->nesting == COMMAND_FILE_DEPTH_LIMIT) {
        return console_error(console, "files of commands may nest %d deep at most",
                             COMMAND_FILE_DEPTH_LIMIT);
    }
    Buffer text = {0};
    bool ok = text_read(console->context, path, &text);
    console->nesting++;
    Location where = {path, 1};
    for (size_t at = 0; ok && at < text.length && !console->has_quit; where.line++) {
        char *line =
            copy_substring(buffer_text(&text) + at, strcspn(buffer_text(&text) + at, "\n"));
        at += strlen(line) + 1;
        ok = console_execute(console, where, line);
        free(line);
    }
    console->nesting--;
    set_repetition(console, "");
    buffer_free(&text);
    return ok;
}

static void complete_symbols(const SymbolList *symbols, const char *word, Buffer *words) {
    for (size_t i = 0; symbols && i < symbols->count; i++) {
        if (strncmp(symbols->items[i].name, word, strlen(word)) == 0) {
            buffer_printf(words, "%s\n", symbols->items[i].name);
        }
    }
}

void console_complete(const Console *console, const char *line, size_t word_start, Buffer *words) {
    const char *word = line + word_start, *name = line + strspn(line, CONSOLE_BLANKS);
    Buffer unused = {0};
    const ConsoleCommand *command = match(all_tables, name, name_length(name), "", &unused);
    buffer_free(&unused);
    if (word <= name || (command && (command->run == run_help || command->run == run_info))) {
        const bool is_subject = word > name && command->run == run_info;
        match(is_subject ? subject_tables : all_tables, word, strlen(word), "\n", words);
        buffer_append_text(words, words->length ? "\n" : "");
        return;
    }
    complete_symbols(debugger_symbols(console->debugger), word, words);
    complete_symbols(debugger_basic_labels(console->debugger), word, words);
    if (*word && !words->length) {
        complete_symbols(console->info->firmware, word, words);
    }
}
