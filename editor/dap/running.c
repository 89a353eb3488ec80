// The requests that move the machine, and the events that tell how each move ended.
#include "editor/dap/state.h"
#include "inspect/debugger/console/show.h"

#include <string.h>

void dap_set_off(DapAdapter *adapter, DapMotion motion) {
    debugger_trigger_free(&adapter->motion.written);
    adapter->motion = motion;
    adapter->state = DAP_RUNNING;
    adapter->wants_pause = false;
    if (motion.direction == DEBUG_BACKWARD) {
        adapter->has_failed = adapter->is_at_end = false;
    }
    if (motion.move == DEBUG_CONTINUE || motion.move == DEBUG_STEP_OUT) {
        adapter->steps_in = 0;
    }
}

// `event` is the body so far, or NULL.
static void send_stop(DapAdapter *adapter, json_t *event, const char *reason,
                      const char *description) {
    const Json *json = adapter->json;
    event = event ? event : json->json_object();
    json_put(json, event, "reason", json_text(json, reason));
    json_put(json, event, "description", json_text(json, description));
    dap_put_number(adapter, event, "threadId", DAP_THREAD);
    json_put(json, event, "allThreadsStopped", json->json_true());
    adapter->state = DAP_STOPPED;
    dap_send_event(adapter, "stopped", event);
}

// BASIC starts inside its interpreter, and a ROM-PAC at a jump that its source need not hold.
static bool starts_before_first_line(const DapAdapter *adapter) {
    const ProgramInfo *info = debugger_program(adapter->debugger);
    return info->is_basic ||
           (info->image && image_is_rom_pac(info->image) && info->map->spans.count &&
            !debugger_position(adapter->debugger).place);
}

static void go_to_entry(DapAdapter *adapter) {
    dap_set_off(adapter, (DapMotion){DAP_MOTION_TO_ENTRY, .move = DEBUG_STEP_LINE});
}

void dap_begin(DapAdapter *adapter) {
    adapter->steps_in = 0;
    if (adapter->only_runs || !json_flag_at(adapter->json, adapter->launch, "stopOnEntry", false)) {
        dap_set_off(adapter, (DapMotion){DAP_MOTION_FROM_START});
    } else if (starts_before_first_line(adapter)) {
        go_to_entry(adapter);
    } else {
        send_stop(adapter, NULL, "entry", NULL);
    }
}

static void report_hit(DapAdapter *adapter, const DebugStop *stop) {
    json_t *event = adapter->json->json_object();
    const char *reason = dap_describe_breakpoint(adapter, stop->hit.number, event);
    Buffer text = {0};
    if (stop->hit.failed_condition) {
        buffer_printf(&text, "The condition '%s' cannot be worked out here.\n",
                      stop->hit.failed_condition);
    }
    if (stop->hit.kind != DEBUG_BREAK_AT_CODE) {
        console_append_watch_hit(&text, adapter->console, &stop->hit,
                                 stop->direction == DEBUG_BACKWARD);
        buffer_append_byte(&text, '\n');
    }
    if (text.length) {
        dap_send_output(adapter, "console", buffer_text(&text));
    }
    buffer_free(&text);
    send_stop(adapter, event, reason, NULL);
}

static void report_fault(DapAdapter *adapter, const DebugStop *stop) {
    json_t *event = adapter->json->json_object();
    if (stop->findings.count) {
        const Diagnostic *last = &stop->findings.items[stop->findings.count - 1];
        json_put(adapter->json, event, "text", json_text(adapter->json, last->text));
    }
    send_stop(adapter, event, "exception", NULL);
}

// A program that has come to its end is kept while there is something to look at.
static void report_ending(DapAdapter *adapter, const DebugStop *stop) {
    const bool is_halted = stop->reason == DEBUG_STOP_HALTED;
    adapter->is_at_end = true;
    if (adapter->window || (!adapter->only_runs && (is_halted || adapter->stops_at_end))) {
        send_stop(adapter, NULL, is_halted ? "halt" : "end",
                  is_halted ? "Halted" : "The program has ended");
    } else {
        dap_end_program(adapter);
    }
}

static void report_waiting(DapAdapter *adapter) {
    adapter->state = DAP_WAITING;
    if (!adapter->motion.has_told_of_waiting) {
        dap_send_output(adapter, "console",
                        "The machine can only wait. A line entered here is typed on its keys.\n");
    }
    adapter->motion.has_told_of_waiting = true;
}

static void report_stop(DapAdapter *adapter, const DebugStop *stop) {
    dap_show_diagnostics(adapter, &stop->findings);
    switch (stop->reason) {
    case DEBUG_STOP_STEPPED:
        send_stop(adapter, NULL, adapter->motion.kind == DAP_MOTION_TO_ENTRY ? "entry" : "step",
                  NULL);
        break;
    case DEBUG_STOP_HIT:
        report_hit(adapter, stop);
        break;
    case DEBUG_STOP_FINDING:
    case DEBUG_STOP_RUNAWAY:
    case DEBUG_STOP_BASIC_ERROR:
    case DEBUG_STOP_UNSUPPORTED_CALL:
        adapter->has_failed = true;
        adapter->is_at_end = stop->reason == DEBUG_STOP_UNSUPPORTED_CALL;
        if (adapter->only_runs && !adapter->window) {
            dap_end_program(adapter);
        } else {
            report_fault(adapter, stop);
        }
        break;
    case DEBUG_STOP_WAITING:
        report_waiting(adapter);
        break;
    case DEBUG_STOP_HALTED:
    case DEBUG_STOP_ENDED:
        report_ending(adapter, stop);
        break;
    case DEBUG_STOP_START_OF_HISTORY:
        send_stop(adapter, NULL, "entry", "Back at the start");
        break;
    case DEBUG_STOP_PAUSED:
        // Otherwise a request has interrupted the move, which goes on after it.
        if (adapter->wants_pause) {
            send_stop(adapter, NULL, "pause", NULL);
        }
        break;
    case DEBUG_STOP_CYCLE_LIMIT:
        send_stop(adapter, NULL, "pause", "Still running at the limit (--cycles)");
        break;
    case DEBUG_STOP_NO_CALLER:
        send_stop(adapter, NULL, "step", "Nothing has called this routine");
        break;
    case DEBUG_STOP_NOT_FOUND:
        send_stop(adapter, NULL, "step", "Nothing has written that since the start");
        break;
    }
}

// A search of the past that is interrupted goes back to where it began, and so begins again.
static DebugStop make_motion(Debugger *debugger, const DapMotion *motion) {
    if (motion->has_begun && motion->direction == DEBUG_FORWARD) {
        return debugger_resume(debugger);
    }
    switch (motion->kind) {
    case DAP_MOTION_FROM_START:
        return debugger_run_from_start(debugger);
    case DAP_MOTION_LAST_WRITE:
        return debugger_go_back_to(debugger, &motion->written);
    default:
        return debugger_move(debugger, motion->direction, motion->move, 1);
    }
}

// The lines that install a BASIC program's machine code are in no source.
static bool is_in_added_line(const DapAdapter *adapter) {
    const DebugPosition position = debugger_position(adapter->debugger);
    return position.language == DEBUG_BASIC && !position.place &&
           debugger_program(adapter->debugger)->map->basic_lines.count;
}

void dap_run(DapAdapter *adapter) {
    if (adapter->is_at_end) {
        dap_end_program(adapter);
        return;
    }
    DebugStop stop = make_motion(adapter->debugger, &adapter->motion);
    adapter->motion.has_begun = true;
    const DapMotion *motion = &adapter->motion;
    const bool is_near_start =
        motion->kind == DAP_MOTION_TO_ENTRY ||
        (motion->direction == DEBUG_BACKWARD &&
         (motion->move == DEBUG_STEP_LINE || motion->move == DEBUG_NEXT_LINE));
    if (stop.reason == DEBUG_STOP_START_OF_HISTORY && starts_before_first_line(adapter)) {
        go_to_entry(adapter);
        dap_run(adapter);
    } else if (stop.reason == DEBUG_STOP_STEPPED && is_near_start && is_in_added_line(adapter)) {
        adapter->motion.has_begun = false; // it takes another step
    } else {
        report_stop(adapter, &stop);
    }
    debugger_stop_free(&stop);
}

void dap_serve_window(DapAdapter *adapter, bool is_live) {
    const bool is_running = adapter->state == DAP_RUNNING;
    DebugWindow *window = adapter->program->window;
    const DebugWishes wishes =
        is_running ? debug_window_attend_run(window, is_live) : debug_window_attend_stop(window);
    adapter->wants_pause |= wishes.pause && is_running;
    adapter->wants_end |= wishes.quit;
}

bool dap_keep_running(void *owner, bool is_live) {
    DapAdapter *adapter = owner;
    if (adapter->window) {
        dap_serve_window(adapter, is_live);
    }
    return dap_answer_in_passing(adapter) && !adapter->wants_pause && !adapter->wants_end;
}

static bool move(DapAdapter *adapter, DebugDirection direction, DebugMove kind) {
    dap_set_off(adapter, (DapMotion){DAP_MOTION_MOVE, direction, kind});
    return true;
}

static bool step(DapAdapter *adapter, const json_t *arguments, DebugDirection direction,
                 bool enters_calls) {
    const char *granularity = json_text_at(adapter->json, arguments, "granularity");
    adapter->steps_in =
        direction == DEBUG_FORWARD ? adapter->steps_in << 1 | enters_calls : adapter->steps_in >> 1;
    if (granularity && strcmp(granularity, "instruction") == 0) {
        return move(adapter, direction,
                    enters_calls ? DEBUG_STEP_INSTRUCTION : DEBUG_NEXT_INSTRUCTION);
    }
    return move(adapter, direction, enters_calls ? DEBUG_STEP_LINE : DEBUG_NEXT_LINE);
}

bool dap_continue(DapAdapter *adapter, const json_t *arguments, json_t *body) {
    (void)arguments;
    json_put(adapter->json, body, "allThreadsContinued", adapter->json->json_true());
    return move(adapter, DEBUG_FORWARD, DEBUG_CONTINUE);
}

bool dap_reverse_continue(DapAdapter *adapter, const json_t *arguments, json_t *body) {
    (void)arguments, (void)body;
    return move(adapter, DEBUG_BACKWARD, DEBUG_CONTINUE);
}

bool dap_next(DapAdapter *adapter, const json_t *arguments, json_t *body) {
    (void)body;
    return step(adapter, arguments, DEBUG_FORWARD, false);
}

bool dap_step_in(DapAdapter *adapter, const json_t *arguments, json_t *body) {
    (void)body;
    return step(adapter, arguments, DEBUG_FORWARD, true);
}

// The protocol has only one step back, so it undoes whichever kind of step came last.
bool dap_step_back(DapAdapter *adapter, const json_t *arguments, json_t *body) {
    (void)body;
    return step(adapter, arguments, DEBUG_BACKWARD, adapter->steps_in & 1);
}

bool dap_step_out(DapAdapter *adapter, const json_t *arguments, json_t *body) {
    (void)arguments, (void)body;
    return move(adapter, DEBUG_FORWARD, DEBUG_STEP_OUT);
}

bool dap_pause(DapAdapter *adapter, const json_t *arguments, json_t *body) {
    (void)arguments, (void)body;
    if (adapter->state == DAP_NOT_STARTED) {
        return dap_error(adapter, "no program has started");
    }
    if (adapter->state != DAP_STOPPED) {
        send_stop(adapter, NULL, "pause", NULL);
    }
    return true;
}

bool dap_set_exception_breakpoints(DapAdapter *adapter, const json_t *arguments, json_t *body) {
    const Json *json = adapter->json;
    const json_t *filters = json_at(json, arguments, "filters");
    if (json_count(json, filters) > DEBUG_BREAKPOINT_LIMIT) {
        return dap_error(adapter, "there may be %d breakpoints at most", DEBUG_BREAKPOINT_LIMIT);
    }
    json_t *answers = dap_put_list(adapter, body, "breakpoints");
    adapter->stops_at_end = false;
    for (size_t i = 0; i < json_count(json, filters); i++) {
        const char *name = json_text_at(json, json_item(json, filters, i), "");
        const bool is_known = name && strcmp(name, "end") == 0;
        adapter->stops_at_end |= is_known;
        json_add(json, answers, json_make(json, "{s:b}", "verified", is_known));
    }
    return true;
}
