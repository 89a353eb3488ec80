// The debugger's life, its output, and the changes that it makes to the machine.
#include "inspect/debugger/state.h"

#include <stdlib.h>
#include <string.h>

static void start_checks(Debugger *debugger) {
    if (debugger->checks) {
        checks_start(debugger->checks, debugger->session, debugger->options.images,
                     debugger->info->index);
        debugger->checks->enabled = debugger->options.checks;
        debugger->checked_until = present(debugger);
    }
}

Debugger *debugger_new(Context *context, Session *session, const DebuggerOptions *options,
                       DebuggerHost host) {
    Debugger *debugger = allocate(1, sizeof *debugger);
    *debugger = (Debugger){context, host, *options, session, &session->machine};
    debugger->info = program_info_new(session->program, options->firmware);
    debugger->text = source_text_new(debugger->info->map, context->provider);
    debugger->history = history_new(session);
    debugger->checks = options->checks ? allocate(1, sizeof *debugger->checks) : NULL;
    start_checks(debugger);
    return debugger;
}

void debugger_free(Debugger *debugger) {
    end_line(debugger);
    for (size_t i = 0; i < debugger->breakpoints.count; i++) {
        breakpoint_free(&debugger->breakpoints.items[i]);
    }
    for (size_t i = 0; i < debugger->readouts.count; i++) {
        formula_free(&debugger->readouts.items[i].formula);
    }
    free(debugger->breakpoints.items);
    free(debugger->readouts.items);
    call_stack_free(&debugger->calls);
    free(debugger->checks);
    history_free(debugger->history);
    source_text_free(debugger->text);
    program_info_free(debugger->info);
    free(debugger->repetition);
    free(debugger);
}

bool debugger_has_quit(const Debugger *debugger) {
    return debugger->has_quit;
}

bool debugger_has_met_limit(const Debugger *debugger) {
    return debugger->has_met_limit;
}

static void write_text(Debugger *debugger, const char *text) {
    if (*text) {
        debugger->host.write(debugger->host.owner, text);
        debugger->is_mid_line = text[strlen(text) - 1] != '\n';
    }
}

void end_line(Debugger *debugger) {
    write_text(debugger, debugger->is_mid_line ? "\n" : "");
}

void say(Debugger *debugger, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = format_string_list(format, arguments);
    va_end(arguments);
    end_line(debugger);
    write_text(debugger, text);
    free(text);
}

void say_text(Debugger *debugger, Buffer *text) {
    say(debugger, "%s", buffer_text(text));
    buffer_free(text);
}

void show_transcript(Debugger *debugger) {
    const Buffer *transcript = &debugger->session->io.transcript;
    write_text(debugger, buffer_text(transcript) + debugger->transcript_shown);
    debugger->transcript_shown = transcript->length;
}

void go_to_moment(Debugger *debugger, uint64_t moment) {
    history_seek(debugger->history, moment);
    debugger->transcript_shown = debugger->session->io.transcript.length;
    debugger->calls_are_current = false;
}

void go_to_start(Debugger *debugger) {
    history_restart(debugger->history);
    go_to_moment(debugger, present(debugger));
    start_checks(debugger);
}

void debugger_type(Debugger *debugger, const Buffer *codes) {
    history_type(debugger->history, codes->bytes, codes->length);
    debugger->checked_until = codes->length ? present(debugger) : debugger->checked_until;
}

void change_memory(Debugger *debugger, uint16_t address, const uint8_t *bytes, size_t count) {
    history_store(debugger->history, address, bytes, count);
    debugger->checked_until = present(debugger);
    if (debugger->checks) {
        checks_mark_set(debugger->checks, address, (uint32_t)count);
    }
}

void change_registers(Debugger *debugger, const Registers *registers) {
    history_set_registers(debugger->history, registers);
    debugger->checked_until = present(debugger);
    debugger->calls_are_current = false;
}
