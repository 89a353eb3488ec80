// The requests that begin and end a session, and the programs in it.
#include "editor/dap/state.h"

#include <stdlib.h>
#include <string.h>

enum { WORD_LIMIT = 1000 };

static const char *const capabilities[] = {
    "supportsCancelRequest",
    "supportsCompletionsRequest",
    "supportsConditionalBreakpoints",
    "supportsConfigurationDoneRequest",
    "supportsDataBreakpointBytes",
    "supportsDataBreakpoints",
    "supportsDelayedStackTraceLoading",
    "supportsDisassembleRequest",
    "supportsEvaluateForHovers",
    "supportsFunctionBreakpoints",
    "supportsHitConditionalBreakpoints",
    "supportsInstructionBreakpoints",
    "supportsLoadedSourcesRequest",
    "supportsLogPoints",
    "supportsReadMemoryRequest",
    "supportsRestartRequest",
    "supportsSetExpression",
    "supportsSetVariable",
    "supportsStepBack",
    "supportsSteppingGranularity",
    "supportsTerminateRequest",
    "supportsValueFormattingOptions",
    "supportsWriteMemoryRequest",
};

bool dap_initialize(DapAdapter *adapter, const json_t *arguments, json_t *body) {
    const Json *json = adapter->json;
    const char *format = json_text_at(json, arguments, "pathFormat");
    if (adapter->is_initialized) {
        return dap_error(adapter, "'initialize' has come already");
    }
    if (format && strcmp(format, "path") != 0) {
        return dap_error(adapter, "sorc takes only the pathFormat 'path'");
    }
    adapter->is_initialized = true;
    adapter->first_line = json_flag_at(json, arguments, "linesStartAt1", true);
    adapter->first_column = json_flag_at(json, arguments, "columnsStartAt1", true);
    adapter->takes_invalidated = json_flag_at(json, arguments, "supportsInvalidatedEvent", false);
    for (size_t i = 0; i < COUNT_OF(capabilities); i++) {
        json_put(json, body, capabilities[i], json->json_true());
    }
    json_put(json, body, "exceptionBreakpointFilters",
             json_make(json, "[{s:s, s:s, s:s}]", "filter", "end", "label", "End of the program",
                       "description", "Stop when the program ends, so that you can go back"));
    dap_send_event(adapter, "initialized", NULL);
    return true;
}

static DapProgram *build(DapAdapter *adapter, const json_t *launch) {
    const Json *json = adapter->json;
    const json_t *options = json_at(json, launch, "args");
    const char *path = NULL, *folder = NULL;
    if (!dap_read_optional_text(adapter, launch, "program", &path) ||
        !dap_read_optional_text(adapter, launch, "cwd", &folder)) {
        return NULL;
    }
    const size_t count = json_count(json, options);
    if ((options && !json_is_array(options) && !json_is_null(options)) || count > WORD_LIMIT) {
        (void)dap_error(adapter, "'args' must be a list of at most %d strings", WORD_LIMIT);
        return NULL;
    }
    const char *words[WORD_LIMIT + 1];
    // A program's name must not be taken for an option.
    char *operand = path ? format_string("%s%s", *path == '-' ? "./" : "", path) : NULL;
    size_t used = 0;
    if (operand) {
        words[used++] = operand;
    }
    bool ok = path || count || dap_error(adapter, "'program' must name the file to debug");
    for (size_t i = 0; ok && i < count; i++) {
        ok = dap_read_text(adapter, json_item(json, options, i), "", &words[used++]);
    }
    // An earlier launch may have left the process in another folder.
    const char *home = adapter->home ? adapter->home : ".";
    char *whole = !folder || *folder == '/' ? copy_string(folder ? folder : home)
                                            : format_string("%s/%s", home, folder);
    DapProgram *program =
        ok ? adapter->launcher.start(adapter->context.sink, whole, words, used) : NULL;
    free(whole);
    free(operand);
    return program;
}

static void close_window(DapAdapter *adapter) {
    if (adapter->window) {
        adapter->window->close(adapter->window);
        adapter->window = NULL;
    }
}

// A window that is open stays where the person has put it. Without one the program can still be
// debugged, as on a machine that the editor reaches from afar.
static void arrange_window(DapAdapter *adapter) {
    Buffer why_not = {0};
    if (!adapter->program->wants_window) {
        close_window(adapter);
    } else if (!adapter->window && !(adapter->window = window_open("Sorcerer", &why_not))) {
        report_remark(&adapter->context, in_file(NULL),
                      "cannot open a window: %s; going on without one", buffer_text(&why_not));
    }
    buffer_free(&why_not);
}

static void take_console_text(void *owner, const char *text) {
    DapAdapter *adapter = owner;
    if (adapter->answer) {
        buffer_append_text(adapter->answer, text);
    } else {
        dap_send_output(adapter, "stdout", text);
    }
}

static void drop_program(DapAdapter *adapter, bool keep) {
    debugger_trigger_free(&adapter->motion.written);
    dap_free_paths(adapter);
    debug_window_free(adapter->program->window);
    console_free(adapter->console);
    adapter->launcher.finish(adapter->program, keep);
    adapter->program = NULL;
    adapter->console = NULL;
    adapter->debugger = NULL;
    adapter->state = DAP_NOT_STARTED;
}

static void take_program(DapAdapter *adapter, DapProgram *program, const json_t *launch) {
    json_t *kept = json_incref((json_t *)launch);
    json_release(adapter->json, adapter->launch);
    adapter->launch = kept;
    adapter->program = program;
    adapter->only_runs = json_flag_at(adapter->json, launch, "noDebug", false);
    adapter->has_failed = adapter->is_at_end = false;
    memcpy(adapter->context.warning_policies, program->context.warning_policies,
           sizeof program->context.warning_policies);
    arrange_window(adapter);
    const ConsoleHost host = {take_console_text, dap_keep_running, adapter,
                              adapter->window != NULL};
    adapter->console = console_new(&adapter->context, program->session, &program->options, host);
    adapter->debugger = console_debugger(adapter->console);
    dap_find_paths(adapter);
    if (adapter->window) {
        adapter->window->positional = program->positional;
        adapter->window->stick_keys = program->stick_keys;
        program->window =
            debug_window_new(adapter->debugger, adapter->window, &program->window_options);
    }
}

// The new program must find what the old one wrote to its disks, so it is then built once more.
static DapProgram *replace_program(DapAdapter *adapter, DapProgram *program, const json_t *launch) {
    DiagnosticList of_build = adapter->messages;
    adapter->messages = (DiagnosticList){0};
    const bool has_saved =
        adapter->state != DAP_NOT_STARTED && adapter->launcher.save_disks(adapter->program);
    drop_program(adapter, false);
    if (has_saved) {
        adapter->launcher.finish(program, false);
        program = build(adapter, launch);
    } else {
        diagnostics_send(adapter->context.sink, &of_build);
    }
    diagnostics_free(&of_build);
    if (!program) {
        close_window(adapter);
        dap_send_event(adapter, "terminated", NULL);
    }
    return program;
}

// They name their files from the folder of that launch, whether or not it worked.
static void show_build_messages(DapAdapter *adapter, const json_t *launch) {
    json_t *present = adapter->launch;
    adapter->launch = (json_t *)launch;
    dap_show_diagnostics(adapter, &adapter->messages);
    adapter->launch = present;
}

// A program that does not build leaves the present one as it was.
static bool start_program(DapAdapter *adapter, const json_t *launch) {
    DapProgram *program = build(adapter, launch);
    if (program && adapter->program) {
        program = replace_program(adapter, program, launch);
    }
    if (program) {
        take_program(adapter, program, launch);
    }
    show_build_messages(adapter, launch);
    if (program) {
        dap_place_breakpoints(adapter);
    }
    if (program && adapter->is_configured) {
        dap_begin(adapter);
    }
    return program != NULL;
}

bool dap_launch(DapAdapter *adapter, const json_t *arguments, json_t *body) {
    (void)body;
    return adapter->program ? dap_error(adapter, "a program has been launched already")
                            : start_program(adapter, arguments);
}

bool dap_attach(DapAdapter *adapter, const json_t *arguments, json_t *body) {
    (void)arguments, (void)body;
    return dap_error(adapter, "sorc cannot attach to a running program; use 'launch'");
}

bool dap_configuration_done(DapAdapter *adapter, const json_t *arguments, json_t *body) {
    (void)arguments, (void)body;
    if (adapter->is_configured) {
        return dap_error(adapter, "'configurationDone' has come already");
    }
    adapter->is_configured = true;
    if (adapter->program) {
        dap_begin(adapter);
    }
    return true;
}

bool dap_restart(DapAdapter *adapter, const json_t *arguments, json_t *body) {
    const json_t *launch = json_at(adapter->json, arguments, "arguments");
    const bool was_stopped = adapter->state == DAP_STOPPED;
    (void)body;
    if (!adapter->launch) {
        return dap_error(adapter, "no program has been launched");
    }
    if (!start_program(adapter, json_is_object(launch) ? launch : adapter->launch)) {
        return false;
    }
    if (was_stopped && adapter->state == DAP_RUNNING) {
        dap_send_event(adapter, "continued",
                       json_make(adapter->json, "{s:i}", "threadId", DAP_THREAD));
    }
    return true;
}

void dap_end_program(DapAdapter *adapter) {
    adapter->wants_end = false;
    if (!adapter->program) {
        return;
    }
    dap_forget_messages(adapter);
    drop_program(adapter, adapter->state != DAP_NOT_STARTED);
    close_window(adapter);
    dap_show_diagnostics(adapter, &adapter->messages);
    for (size_t i = 0; i < adapter->messages.count; i++) {
        adapter->has_failed |= adapter->messages.items[i].severity == SEVERITY_ERROR;
    }
    dap_forget_messages(adapter);
    dap_send_event(adapter, "exited",
                   json_make(adapter->json, "{s:i}", "exitCode", (int)adapter->has_failed));
    dap_send_event(adapter, "terminated", NULL);
}

bool dap_terminate(DapAdapter *adapter, const json_t *arguments, json_t *body) {
    (void)arguments, (void)body;
    if (adapter->program) {
        dap_end_program(adapter);
    } else {
        dap_send_event(adapter, "terminated", NULL);
    }
    return true;
}

bool dap_disconnect(DapAdapter *adapter, const json_t *arguments, json_t *body) {
    (void)arguments, (void)body;
    dap_end_program(adapter);
    adapter->has_left = true;
    return true;
}
