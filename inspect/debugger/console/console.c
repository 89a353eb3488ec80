// Starting and ending the console, and writing its text.
#include "inspect/debugger/console/state.h"

#include <stdlib.h>
#include <string.h>

static void write_text(void *owner, const char *text) {
    Console *console = owner;
    if (*text) {
        console->host.write(console->host.owner, text);
        console->is_mid_line = text[strlen(text) - 1] != '\n';
    }
}

static bool keep_running(void *owner, bool is_live) {
    const Console *console = owner;
    return !console->host.keep_running || console->host.keep_running(console->host.owner, is_live);
}

Console *console_new(Context *context, Session *session, const DebuggerOptions *options,
                     ConsoleHost host) {
    Console *console = allocate(1, sizeof *console);
    const DebuggerHost engine_host = {write_text, keep_running, console, host.has_keyboard};
    *console = (Console){context, host, debugger_new(context, session, options, engine_host)};
    console->info = debugger_program(console->debugger);
    console->text = source_text_new(console->info->map, context->provider);
    return console;
}

void console_free(Console *console) {
    for (size_t i = 0; i < console->displays.count; i++) {
        debugger_expression_free(console->displays.items[i].expression);
    }
    free(console->displays.items);
    source_text_free(console->text);
    debugger_free(console->debugger);
    free(console->repetition);
    free(console);
}

Debugger *console_debugger(const Console *console) {
    return console->debugger;
}

bool console_has_quit(const Console *console) {
    return console->has_quit;
}

bool console_has_met_limit(const Console *console) {
    return console->has_met_limit;
}

void console_end_line(Console *console) {
    write_text(console, console->is_mid_line ? "\n" : "");
}

void console_printf(Console *console, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = format_string_list(format, arguments);
    va_end(arguments);
    console_end_line(console);
    write_text(console, text);
    free(text);
}

void console_print_and_free(Console *console, Buffer *text) {
    console_printf(console, "%s", buffer_text(text));
    buffer_free(text);
}
