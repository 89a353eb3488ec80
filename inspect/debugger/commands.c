// From a line to its command; and the commands that concern the debugger itself.
#include "inspect/debugger/commands.h"

#include "common/text.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { COMMAND_LENGTH_LIMIT = 4096, COMMAND_FILE_DEPTH_LIMIT = 16, HELP_COLUMN = 34 };

static const char blanks[] = " \t\r\n";

static bool show_history(Debugger *debugger, Request request) {
    const uint64_t cycles = session_cycles(debugger->session);
    (void)request;
    say(debugger, "%" PRIu64 " T-states (%.3f s) from the start; the history takes %zu KB.\n",
        cycles, (double)cycles / CPU_HZ, history_size(debugger->history) / 1024);
    return true;
}

// clang-format off
static const DebugCommand subjects[] = {
    {"breakpoints", "b", "", "breakpoints and watchpoints", show_breakpoints},
    {"registers", "r", "", "the registers and flags", show_registers},
    {"variables", "locals", "", "BASIC's variables and arrays", show_variables},
    {"symbols", NULL, "[TEXT]", "the program's symbols, or those that contain TEXT", show_symbols},
    {"line", NULL, "[PLACE]", "a place's addresses and source lines", show_line},
    {"history", "record", "", "the time, and the memory that the past takes", show_history},
    {0},
};
// clang-format on

static bool run_info(Debugger *debugger, Request request);
static bool run_help(Debugger *debugger, Request request);

static bool run_source(Debugger *debugger, Request request) {
    return *request.text ? debugger_execute_file(debugger, request.text)
                         : refuse(debugger, "name a file of commands");
}

static bool run_echo(Debugger *debugger, Request request) {
    say(debugger, "%s\n", request.text);
    return true;
}

static bool run_quit(Debugger *debugger, Request request) {
    (void)request;
    debugger->has_quit = true;
    return true;
}

// clang-format off
static const DebugCommand own_commands[] = {
    {"info", "i", "SUBJECT", "show one of the subjects below", run_info},
    {"source", NULL, "FILE", "run a file of commands", run_source},
    {"echo", NULL, "TEXT", "print a line", run_echo},
    {"help", "h", "[COMMAND]", "list the commands, or explain one", run_help},
    {"quit", "q", "", "leave the debugger", run_quit},
    {0},
};
// clang-format on

static const DebugCommand *const all_tables[] = {
    motion_commands, breakpoint_commands, data_commands, source_commands, own_commands, NULL};
static const DebugCommand *const subject_tables[] = {subjects, NULL};

// Appends the names that begin with the word, and returns its command if there is just one.
static const DebugCommand *match(const DebugCommand *const *tables, const char *word, size_t length,
                                 const char *separator, Buffer *names) {
    const DebugCommand *found = NULL, *exact = NULL;
    size_t count = 0;
    for (; *tables; tables++) {
        for (const DebugCommand *command = *tables; command->name; command++) {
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

static const DebugCommand *find(Debugger *debugger, const DebugCommand *const *tables,
                                const char *text) {
    const size_t length = name_length(text);
    Buffer names = {0};
    const DebugCommand *command = length ? match(tables, text, length, ", ", &names) : NULL;
    if (!command && names.length) {
        (void)refuse(debugger, "'%.*s' could be any of %s", (int)length, text, buffer_text(&names));
    } else if (!command) {
        (void)refuse(debugger, "there is no %s '%.*s'; 'help' lists them",
                     tables == all_tables ? "command" : "subject", (int)strcspn(text, blanks),
                     text);
    }
    buffer_free(&names);
    return command;
}

static char *trim(char *text) {
    size_t length = strlen(text);
    while (length > 0 && strchr(blanks, text[length - 1])) {
        text[--length] = '\0';
    }
    return text + strspn(text, blanks);
}

static bool perform(Debugger *debugger, const DebugCommand *command, char *rest) {
    const size_t format_length = *rest == '/' ? strcspn(rest, blanks) : 0;
    char *format = copy_substring(rest, format_length);
    char *text = trim(rest + format_length);
    bool ok = false;
    if (format_length && !strchr(command->usage, '/')) {
        ok = refuse(debugger, "'%s' takes no format", command->name);
    } else if (*text && !*command->usage) {
        ok = refuse(debugger, "'%s' takes nothing after it", command->name);
    } else {
        ok =
            command->run(debugger, (Request){text, format + (format_length > 0), command->variant});
    }
    free(format);
    return ok;
}

static bool run_info(Debugger *debugger, Request request) {
    if (!*request.text) {
        return refuse(debugger, "name a subject; 'help info' lists them");
    }
    const DebugCommand *subject = find(debugger, subject_tables, request.text);
    return subject && perform(debugger, subject, request.text + name_length(request.text));
}

static void append_help(Buffer *out, const char *prefix, const DebugCommand *command) {
    const size_t column = out->length + HELP_COLUMN;
    buffer_printf(out, "  %s%s", prefix, command->name);
    if (command->alias) {
        buffer_printf(out, " (%s)", command->alias);
    }
    buffer_printf(out, " %s", command->usage);
    buffer_append_repeated(out, ' ', out->length < column ? column - out->length : 2);
    buffer_printf(out, "%s\n", command->help);
}

static bool run_help(Debugger *debugger, Request request) {
    const DebugCommand *only = *request.text ? find(debugger, all_tables, request.text) : NULL;
    if (*request.text && !only) {
        return false;
    }
    Buffer out = {0};
    for (const DebugCommand *const *table = all_tables; *table; table++) {
        for (const DebugCommand *command = *table; command->name; command++) {
            if (!only || command == only) {
                append_help(&out, "", command);
            }
        }
        buffer_append_text(&out, only ? "" : "\n");
    }
    for (const DebugCommand *subject = subjects; subject->name && (!only || only->run == run_info);
         subject++) {
        append_help(&out, "info ", subject);
    }
    if (!only || strstr(only->usage, "PLACE")) {
        buffer_append_text(&out,
                           "\nPLACE is LABEL, FILE:LINE, *ADDRESS, or a line number: BASIC's in "
                           "a BASIC program.\n");
    }
    if (!only || strstr(only->usage, "WHAT")) {
        buffer_append_text(&out, "WHAT is ADDRESS[, LENGTH], port PORT, or a BASIC variable.\n");
    }
    say_text(debugger, &out);
    return true;
}

static bool is_word_character(char character) {
    return isalnum((uint8_t)character) || character == '_' || character == '.';
}

char *split_at(char *text, const char *mark) {
    const size_t length = strlen(mark);
    int32_t depth = 0;
    char quote = 0;
    for (char *at = text; *at; at++) {
        const bool follows_word = at > text && is_word_character(at[-1]);
        if (quote) {
            quote = *at == quote ? '\0' : quote;
        } else if (*at == '"' || (*at == '\'' && !follows_word)) {
            quote = *at;
        } else if (depth == 0 && strncasecmp(at, mark, length) == 0 &&
                   !(isalpha((uint8_t)*mark) && (follows_word || is_word_character(at[length])))) {
            *at = '\0';
            trim(text);
            return trim(at + length);
        } else {
            depth += (*at == '(') - (*at == ')');
        }
    }
    return NULL;
}

static void set_repetition(Debugger *debugger, const char *line) {
    free(debugger->repetition);
    debugger->repetition = copy_string(line);
}

const char *debugger_repetition(const Debugger *debugger) {
    return debugger->repetition ? debugger->repetition : "";
}

bool debugger_execute(Debugger *debugger, Location where, const char *line) {
    debugger->where = where;
    line += strspn(line, blanks);
    if (!*line || *line == '#' || *line == ';') {
        return true;
    }
    if (strlen(line) > COMMAND_LENGTH_LIMIT) {
        return refuse(debugger, "a command has at most %d characters", COMMAND_LENGTH_LIMIT);
    }
    char *text = trim(copy_string(line));
    if (debugger->host.echoes) {
        say(debugger, DEBUGGER_PROMPT "%s\n", text);
    }
    const DebugCommand *command = find(debugger, all_tables, text);
    const bool goes_on = command && strcmp(command->name, "list") == 0;
    set_repetition(debugger, goes_on ? command->name : command && command->repeats ? text : "");
    const bool ok = command && perform(debugger, command, text + name_length(text));
    free(text);
    end_line(debugger);
    return ok;
}

bool debugger_execute_file(Debugger *debugger, const char *path) {
    if (debugger->nesting == COMMAND_FILE_DEPTH_LIMIT) {
        return refuse(debugger, "files of commands may nest %d deep at most",
                      COMMAND_FILE_DEPTH_LIMIT);
    }
    Buffer text = {0};
    bool ok = text_read(debugger->context, path, &text);
    debugger->nesting++;
    Location where = {path, 1};
    for (size_t at = 0; ok && at < text.length && !debugger->has_quit; where.line++) {
        char *line =
            copy_substring(buffer_text(&text) + at, strcspn(buffer_text(&text) + at, "\n"));
        at += strlen(line) + 1;
        ok = debugger_execute(debugger, where, line);
        free(line);
    }
    debugger->nesting--;
    set_repetition(debugger, "");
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

void debugger_complete(const Debugger *debugger, const char *line, size_t word_start,
                       Buffer *words) {
    const char *word = line + word_start, *name = line + strspn(line, blanks);
    Buffer unused = {0};
    const DebugCommand *command = match(all_tables, name, name_length(name), "", &unused);
    buffer_free(&unused);
    if (word <= name || (command && (command->run == run_help || command->run == run_info))) {
        const bool is_subject = word > name && command->run == run_info;
        match(is_subject ? subject_tables : all_tables, word, strlen(word), "\n", words);
        buffer_append_text(words, words->length ? "\n" : "");
        return;
    }
    complete_symbols(debugger->info->image ? &debugger->info->image->symbols : NULL, word, words);
    if (*word && !words->length) {
        complete_symbols(debugger->info->firmware, word, words);
    }
}
