// The requests to run and step, and the stops that answer them.
#include "inspect/debugger/motion.h"

#include <stdlib.h>

// The stop owns all that it holds, since a temporary breakpoint is gone by the time it is read.
static DebugHit take_hit(Debugger *debugger, const BreakDetection *detection) {
    const DebugBreakpoint *breakpoint = detection->breakpoint;
    DebugHit hit = detection->details;
    hit.number = breakpoint->number;
    hit.kind = breakpoint->trigger.kind;
    if (detection->condition_failed) {
        hit.failed_condition = copy_string(debugger_expression_text(breakpoint->condition));
    }
    if (hit.kind == DEBUG_WATCH_VALUE) {
        hit.expression = copy_string(debugger_expression_text(breakpoint->trigger.value));
    }
    if (breakpoint->is_temporary) {
        debugger_delete_breakpoint(debugger, hit.number);
    }
    return hit;
}

// The session describes a fault just as it does for `sorc run`.
static void describe_fault(Debugger *debugger, DebugStop *stop) {
    Session *session = debugger->session;
    Context collector = {.sink = sink_into_list(&stop->findings)};
    session->fault =
        stop->reason == DEBUG_STOP_BASIC_ERROR ? session_basic_fault(session) : (BasicFault){0};
    session_report(&collector, session, SESSION_UNSUPPORTED_CALL);
    context_free(&collector);
}

static DebugStop stop_from(Debugger *debugger, DebugDirection direction,
                           const DebugOutcome *outcome) {
    DebugStop stop = {outcome->reason, direction, .findings = outcome->findings};
    if (stop.reason == DEBUG_STOP_HIT) {
        stop.hit = take_hit(debugger, &outcome->hit);
    } else if (stop.reason == DEBUG_STOP_BASIC_ERROR ||
               stop.reason == DEBUG_STOP_UNSUPPORTED_CALL) {
        describe_fault(debugger, &stop);
    }
    return stop;
}

void debugger_stop_free(DebugStop *stop) {
    free(stop->hit.failed_condition);
    free(stop->hit.expression);
    diagnostics_free(&stop->findings);
    *stop = (DebugStop){0};
}

DebugStop debugger_move(Debugger *debugger, DebugDirection direction, DebugMove move,
                        uint64_t count) {
    if (count == 0) {
        return (DebugStop){DEBUG_STOP_STEPPED, direction};
    }
    if (move == DEBUG_STEP_OUT &&
        call_stack_innermost(debugger_calls(debugger, true))->depth == 0) {
        return (DebugStop){DEBUG_STOP_NO_CALLER, direction};
    }
    const DebugOutcome outcome =
        direction == DEBUG_FORWARD
            ? debugger_go_forward(debugger, &debugger->breakpoints, move, count)
            : debugger_go_backward(debugger, &debugger->breakpoints, move, count);
    return stop_from(debugger, direction, &outcome);
}

DebugStop debugger_resume(Debugger *debugger) {
    DebugProgress *progress = &debugger->progress;
    progress->is_resumed = true;
    const DebugOutcome outcome =
        debugger_go_forward(debugger, &debugger->breakpoints, progress->move, progress->moves_left);
    progress->is_resumed = false;
    return stop_from(debugger, DEBUG_FORWARD, &outcome);
}

DebugStop debugger_run_from_start(Debugger *debugger) {
    debugger_restart(debugger);
    BreakDetector *detector = break_detector_new(debugger, &debugger->breakpoints, true);
    const bool is_at_breakpoint = break_detector_arrive(detector);
    const DebugOutcome outcome = {DEBUG_STOP_HIT, detector->hit};
    break_detector_free(detector);
    return is_at_breakpoint ? stop_from(debugger, DEBUG_FORWARD, &outcome)
                            : debugger_move(debugger, DEBUG_FORWARD, DEBUG_CONTINUE, 1);
}

// For this one run, the goal is the last breakpoint in the list. It only borrows its targets.
DebugStop debugger_run_to(Debugger *debugger, const DebugLocation *goal) {
    LIST_APPEND(&debugger->breakpoints, (DebugBreakpoint){.trigger = {DEBUG_BREAK_AT_CODE, *goal}});
    const DebugStop stop = debugger_move(debugger, DEBUG_FORWARD, DEBUG_CONTINUE, 1);
    debugger->breakpoints.count--;
    return stop;
}

DebugStop debugger_go_back_to(Debugger *debugger, const DebugTrigger *trigger) {
    const uint64_t origin = debugger_now(debugger);
    DebugBreakpoint goal = {.trigger = *trigger};
    DebugOutcome outcome =
        debugger_go_backward(debugger, &(DebugBreakpointList){&goal, 1, 1}, DEBUG_CONTINUE, 1);
    if (outcome.reason == DEBUG_STOP_START_OF_HISTORY) {
        debugger_seek(debugger, origin);
        outcome.reason = DEBUG_STOP_NOT_FOUND;
    }
    return stop_from(debugger, DEBUG_BACKWARD, &outcome);
}
