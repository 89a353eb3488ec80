// Takes the editor's requests in turn, and gives each to its handler if it may be answered now.
#include "editor/dap/state.h"

#include <stdlib.h>
#include <string.h>

#define WINDOW_REFRESH_SECONDS 0.04

typedef enum {
    ANY_TIME,     // even in the middle of a run
    BETWEEN_RUNS, // a run pauses for it, and then goes on
    WHEN_STOPPED,
} Timing;

typedef struct {
    const char *command;
    DapHandler *handler;
    Timing timing;
} RequestKind;

// What can still be cancelled was marked when this request was read.
static bool cancel(DapAdapter *adapter, const json_t *arguments, json_t *body) {
    (void)adapter, (void)arguments, (void)body;
    return true;
}

static const RequestKind request_kinds[] = {
    {"initialize", dap_initialize, ANY_TIME},
    {"cancel", cancel, ANY_TIME},
    {"attach", dap_attach, ANY_TIME},
    {"threads", dap_threads, ANY_TIME},
    {"loadedSources", dap_loaded_sources, ANY_TIME},
    {"setExceptionBreakpoints", dap_set_exception_breakpoints, ANY_TIME},
    {"launch", dap_launch, BETWEEN_RUNS},
    {"configurationDone", dap_configuration_done, BETWEEN_RUNS},
    {"restart", dap_restart, BETWEEN_RUNS},
    {"terminate", dap_terminate, BETWEEN_RUNS},
    {"disconnect", dap_disconnect, BETWEEN_RUNS},
    {"pause", dap_pause, BETWEEN_RUNS},
    {"setBreakpoints", dap_set_breakpoints, BETWEEN_RUNS},
    {"setFunctionBreakpoints", dap_set_function_breakpoints, BETWEEN_RUNS},
    {"setInstructionBreakpoints", dap_set_instruction_breakpoints, BETWEEN_RUNS},
    {"setDataBreakpoints", dap_set_data_breakpoints, BETWEEN_RUNS},
    {"dataBreakpointInfo", dap_data_breakpoint_info, BETWEEN_RUNS},
    {"evaluate", dap_evaluate, BETWEEN_RUNS},
    {"completions", dap_completions, BETWEEN_RUNS},
    {"source", dap_source, BETWEEN_RUNS},
    {"continue", dap_continue, WHEN_STOPPED},
    {"next", dap_next, WHEN_STOPPED},
    {"stepIn", dap_step_in, WHEN_STOPPED},
    {"stepOut", dap_step_out, WHEN_STOPPED},
    {"stepBack", dap_step_back, WHEN_STOPPED},
    {"reverseContinue", dap_reverse_continue, WHEN_STOPPED},
    {"stackTrace", dap_stack_trace, WHEN_STOPPED},
    {"scopes", dap_scopes, WHEN_STOPPED},
    {"variables", dap_variables, WHEN_STOPPED},
    {"setVariable", dap_set_variable, WHEN_STOPPED},
    {"setExpression", dap_set_expression, WHEN_STOPPED},
    {"readMemory", dap_read_memory, WHEN_STOPPED},
    {"writeMemory", dap_write_memory, WHEN_STOPPED},
    {"disassemble", dap_disassemble, WHEN_STOPPED},
};

static const RequestKind *kind_of(const DapAdapter *adapter, const json_t *message) {
    const char *command = json_text_at(adapter->json, message, "command");
    for (size_t i = 0; command && i < COUNT_OF(request_kinds); i++) {
        if (strcmp(request_kinds[i].command, command) == 0) {
            return &request_kinds[i];
        }
    }
    return NULL;
}

bool dap_need_stopped(DapAdapter *adapter) {
    if (adapter->state == DAP_STOPPED) {
        return true;
    }
    adapter->short_error = "notStopped";
    return adapter->state == DAP_NOT_STARTED ? dap_error(adapter, "no program has started")
                                             : dap_error(adapter, "the program is running");
}

static bool is_request(const Json *json, const json_t *message) {
    const char *type = json_text_at(json, message, "type");
    return type && strcmp(type, "request") == 0 && json_text_at(json, message, "command") &&
           json_is_integer(json_at(json, message, "seq"));
}

static bool perform(DapAdapter *adapter, const DapRequest *request, json_t *body) {
    const Json *json = adapter->json;
    if (request->fault) {
        return dap_error(adapter, "%s", request->fault);
    }
    if (!is_request(json, request->message)) {
        return dap_error(adapter, "expected a request, with its seq, type and command");
    }
    if (request->is_cancelled) {
        adapter->short_error = "cancelled";
        return dap_error(adapter, "the request was cancelled");
    }
    const RequestKind *kind = kind_of(adapter, request->message);
    const json_t *arguments = json_at(json, request->message, "arguments");
    if (!kind) {
        return dap_error(adapter, "sorc has no request '%.80s'",
                         json_text_at(json, request->message, "command"));
    }
    if (arguments && !json_is_object(arguments) && !json_is_null(arguments)) {
        return dap_error(adapter, "'arguments' must be an object");
    }
    if (!adapter->is_initialized && kind->handler != dap_initialize &&
        kind->handler != dap_disconnect) {
        return dap_error(adapter, "'initialize' must come before '%s'", kind->command);
    }
    return (kind->timing != WHEN_STOPPED || dap_need_stopped(adapter)) &&
           kind->handler(adapter, arguments, body);
}

static void free_request(const DapAdapter *adapter, const DapRequest *request) {
    json_release(adapter->json, request->message);
    free(request->fault);
}

static void answer_first(DapAdapter *adapter) {
    const DapRequest request = adapter->waiting[0];
    memmove(adapter->waiting, adapter->waiting + 1, --adapter->waiting_count * sizeof request);
    json_t *body = adapter->json->json_object();
    adapter->held_events = adapter->json->json_array();
    dap_respond(adapter, request.message, perform(adapter, &request, body), body);
    free_request(adapter, &request);
}

static void mark_cancelled(DapAdapter *adapter, const json_t *message) {
    const Json *json = adapter->json;
    const json_t *target = json_at(json, message, "arguments.requestId");
    for (size_t i = 0; i < adapter->waiting_count; i++) {
        DapRequest *request = &adapter->waiting[i];
        request->is_cancelled |= json->json_equal(json_at(json, request->message, "seq"), target);
    }
}

// The editor waits for the answer to a faulty request too, and knows it by these two members.
static json_t *remains_of_request(DapAdapter *adapter) {
    const Json *json = adapter->json;
    const Skimming skimming = channel_skim(adapter->channel);
    const char *command = skimming_member(&skimming, "command");
    char *end = NULL;
    const int64_t number = strtoll(skimming_member(&skimming, "seq"), &end, 10);
    return json_make(json, "{s:o, s:o*}", "seq",
                     json->json_integer(*end == ',' || *end == '}' ? number : 0), "command",
                     *command == '"' ? json_subtext(json, command + 1, strcspn(command + 1, "\""))
                                     : NULL);
}

// False if there are no more messages.
static bool read_one(DapAdapter *adapter) {
    Incoming incoming;
    if (!channel_receive(adapter->channel, &incoming)) {
        return false;
    }
    const RequestKind *kind = kind_of(adapter, incoming.message);
    if (kind && kind->handler == cancel) {
        mark_cancelled(adapter, incoming.message);
    }
    adapter->waiting[adapter->waiting_count++] =
        incoming.message ? (DapRequest){incoming.message}
                         : (DapRequest){remains_of_request(adapter), copy_string(incoming.fault)};
    return true;
}

// Reading ahead lets a `cancel` overtake its request. False if there is nothing to answer.
static bool read_ahead(DapAdapter *adapter) {
    while (adapter->waiting_count < DAP_LOOK_AHEAD && channel_is_ready(adapter->channel, 0)) {
        if (!read_one(adapter)) {
            adapter->has_left |= adapter->waiting_count == 0;
            break;
        }
    }
    return adapter->waiting_count > 0;
}

bool dap_answer_in_passing(DapAdapter *adapter) {
    while (read_ahead(adapter)) {
        const RequestKind *kind = kind_of(adapter, adapter->waiting[0].message);
        if (kind && kind->timing == BETWEEN_RUNS) {
            return false;
        }
        answer_first(adapter);
    }
    return !adapter->has_left;
}

static void wait_for_editor(DapAdapter *adapter) {
    if (adapter->window) {
        dap_serve_window(adapter, false);
        channel_is_ready(adapter->channel, WINDOW_REFRESH_SECONDS);
    } else {
        adapter->has_left = !read_one(adapter);
    }
}

void dap_serve(Channel *channel, DapLauncher launcher) {
    DapAdapter *adapter = allocate(1, sizeof *adapter);
    *adapter = (DapAdapter){channel, &channel->json, launcher, realpath(".", NULL)};
    adapter->context.sink = sink_into_list(&adapter->messages);
    while (!adapter->has_left) {
        if (adapter->state == DAP_RUNNING) {
            dap_run(adapter);
        }
        if (adapter->wants_end) {
            dap_end_program(adapter);
        }
        if (read_ahead(adapter)) {
            answer_first(adapter);
        } else if (adapter->state != DAP_RUNNING && !adapter->has_left) {
            wait_for_editor(adapter);
        }
    }
    dap_end_program(adapter);
    dap_free_breakpoints(adapter);
    for (size_t i = 0; i < adapter->waiting_count; i++) {
        free_request(adapter, &adapter->waiting[i]);
    }
    json_release(adapter->json, adapter->launch);
    dap_forget_messages(adapter);
    context_free(&adapter->context);
    free(adapter->home);
    free(adapter);
}
