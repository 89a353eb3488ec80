// Starting, restarting and ending the engine, and going to a moment of its history.
#include "inspect/debugger/state.h"

#include <stdlib.h>

static void start_checks(Debugger *debugger) {
    if (debugger->checks) {
        checks_start(debugger->checks, debugger->session, debugger->options.images,
                     debugger->info->index);
        debugger->checks->enabled = debugger->options.checks;
        debugger->checked_until = debugger_now(debugger);
    }
}

Debugger *debugger_new(const Context *build, Session *session, const DebuggerOptions *options,
                       DebuggerHost host) {
    Debugger *debugger = allocate(1, sizeof *debugger);
    *debugger = (Debugger){build, host, *options, session, &session->machine};
    debugger->info = program_info_new(session->program, options->firmware);
    debugger->history = history_new(session);
    debugger->checks = options->checks ? allocate(1, sizeof *debugger->checks) : NULL;
    start_checks(debugger);
    return debugger;
}

void debugger_free(Debugger *debugger) {
    for (size_t i = debugger->breakpoints.count; i > 0; i--) {
        debugger_delete_breakpoint(debugger, debugger->breakpoints.items[i - 1].number);
    }
    free(debugger->breakpoints.items);
    free(debugger->watched_values.items);
    call_stack_free(&debugger->calls);
    free(debugger->checks);
    history_free(debugger->history);
    program_info_free(debugger->info);
    free(debugger);
}

void debugger_seek(Debugger *debugger, uint64_t moment) {
    history_seek(debugger->history, moment);
    debugger->transcript_sent = debugger_transcript(debugger)->length;
    debugger->calls_are_current = false;
}

bool debugger_seek_before(Debugger *debugger, uint64_t moment, uint64_t cycles) {
    const uint64_t start = debugger->session->start_cycles;
    debugger_seek(debugger, moment - start > cycles ? moment - cycles : start);
    return debugger_now(debugger) == start;
}

void debugger_restart(Debugger *debugger) {
    history_restart(debugger->history);
    debugger_seek(debugger, debugger_now(debugger));
    start_checks(debugger);
}

uint64_t debugger_cycles(const Debugger *debugger) {
    return session_cycles(debugger->session);
}

size_t debugger_history_size(const Debugger *debugger) {
    return history_size(debugger->history);
}

const Buffer *debugger_transcript(const Debugger *debugger) {
    return &debugger->session->io.transcript;
}

void debugger_send_output(Debugger *debugger) {
    const Buffer *transcript = debugger_transcript(debugger);
    if (debugger->host.take_output && transcript->length > debugger->transcript_sent) {
        debugger->host.take_output(debugger->host.owner,
                                   buffer_text(transcript) + debugger->transcript_sent);
    }
    debugger->transcript_sent = transcript->length;
}
