// Going forward: the machine runs until the move is complete or something else stops it.
#include "inspect/debugger/motion.h"

typedef struct {
    Debugger *debugger;
    BreakDetector *detector;
    DebugMove move;
    uint64_t moves_left;
    uint32_t depth; // the deepest at which a move may end
    Context finder; // takes what the checks find
    DebugOutcome stop;
} Run;

static bool stop_for(Run *run, DebugStopReason reason) {
    run->stop.reason = reason;
    run->stop.hit = run->detector->hit;
    return false;
}

static bool runs(const Debugger *debugger, ImageKind kind) {
    return debugger->info->image && debugger->info->image->kind == kind;
}

// DEBUG_STOP_STEPPED if the program does not end here. Even at full speed the machine stops at each
// of these addresses: the run's plan asks for the Monitor's, and the session for the others.
static DebugStopReason ending_here(const Debugger *debugger) {
    const uint16_t pc = debugger->machine->cpu.registers.pc;
    const CpmSystem *cpm = &debugger->session->cpm;
    if (runs(debugger, IMAGE_CPM) && (pc == cpm->ended || pc == cpm->refused)) {
        return pc == cpm->ended ? DEBUG_STOP_ENDED : DEBUG_STOP_UNSUPPORTED_CALL;
    }
    switch (pc) {
    case MONITOR_WARM_START:
        return runs(debugger, IMAGE_CODE) ? DEBUG_STOP_ENDED : DEBUG_STOP_STEPPED;
    case BASIC_ERROR_ENTRY:
        return debugger->session->runs_basic && basic_cursor_at(debugger->machine).running
                   ? DEBUG_STOP_BASIC_ERROR
                   : DEBUG_STOP_STEPPED;
    default:
        return DEBUG_STOP_STEPPED;
    }
}

static bool arrive(void *owner) {
    Run *run = owner;
    session_note_missing_file(run->debugger->session);
    const DebugStopReason reason =
        break_detector_arrive(run->detector) ? DEBUG_STOP_HIT : ending_here(run->debugger);
    return reason == DEBUG_STOP_STEPPED || stop_for(run, reason);
}

static bool passes_checks(Run *run, const Step *step) {
    Debugger *debugger = run->debugger;
    if (!debugger->checks || debugger_now(debugger) <= debugger->checked_until) {
        return true;
    }
    debugger->checked_until = debugger_now(debugger);
    return checks_step(debugger->checks, &run->finder, debugger->machine, step);
}

static bool completes_move(Run *run, const Step *step) {
    Debugger *debugger = run->debugger;
    if (!debugger->calls_are_current) {
        return run->move == DEBUG_STEP_INSTRUCTION;
    }
    call_stack_step(&debugger->calls, debugger->machine, step);
    const uint32_t depth = call_stack_innermost(&debugger->calls)->depth;
    if (run->move != DEBUG_STEP_OUT && depth < run->depth) {
        run->depth = depth;
    }
    return (debugger_move_enters_calls(run->move) || depth <= run->depth) &&
           debugger_move_may_end(debugger, run->move, step, run->detector->event);
}

static bool observe(void *owner, const Machine *machine, const Step *step) {
    Run *run = owner;
    session_note_missing_file(run->debugger->session);
    const bool has_hit = break_detector_step(run->detector, step);
    const bool is_complete = completes_move(run, step) && !machine->cpu.halted;
    if (!passes_checks(run, step)) {
        return stop_for(run, DEBUG_STOP_FINDING);
    }
    if (has_hit) {
        return stop_for(run, DEBUG_STOP_HIT);
    }
    const DebugStopReason ending =
        run->detector->event == BASIC_LEFT_PROGRAM ? DEBUG_STOP_ENDED : ending_here(run->debugger);
    if (ending != DEBUG_STOP_STEPPED) {
        return stop_for(run, ending);
    }
    return !is_complete || --run->moves_left > 0;
}

DebugOutcome debugger_go_forward(Debugger *debugger, DebugBreakpointList *breakpoints,
                                 DebugMove move, uint64_t count) {
    if (debugger->machine->cpu.halted) {
        return (DebugOutcome){DEBUG_STOP_HALTED};
    }
    if (runs(debugger, IMAGE_CPM) && ending_here(debugger) != DEBUG_STOP_STEPPED) {
        return (DebugOutcome){ending_here(debugger)};
    }
    Run run = {debugger, .move = move, .moves_left = count};
    if (move == DEBUG_CONTINUE) {
        debugger->calls_are_current = false;
    } else if (move != DEBUG_STEP_INSTRUCTION) {
        const CallStack *calls = debugger_calls(debugger, debugger_move_hides_firmware(move));
        run.depth = call_stack_innermost(calls)->depth - (move == DEBUG_STEP_OUT);
    }
    run.depth = debugger->progress.is_resumed ? debugger->progress.depth : run.depth;
    run.detector = break_detector_new(debugger, breakpoints, true);
    run.finder = context_apart(debugger->build, sink_into_list(&run.stop.findings));
    const DebugRunPlan plan = {observe,
                               move == DEBUG_CONTINUE ? arrive : NULL,
                               &run,
                               run.detector,
                               runs(debugger, IMAGE_CODE) ? MONITOR_WARM_START : 0,
                               .is_live = true,
                               .finds_waiting =
                                   !debugger->host.has_keyboard && move != DEBUG_STEP_INSTRUCTION};
    const uint64_t limit = debugger->options.cycle_limit;
    idle_forget(&debugger->session->idle);
    // What lies ahead is told of again, though it was met before going back.
    debugger->session->mishaps.known = debugger->machine->mishaps;
    const DebugStopReason reason =
        debugger_run_until(debugger, &plan, limit ? debugger_now(debugger) + limit : UINT64_MAX);
    if (reason != DEBUG_STOP_HIT) {
        run.stop.reason = reason == DEBUG_STOP_STEPPED ? DEBUG_STOP_CYCLE_LIMIT : reason;
    }
    session_report_mishaps(&run.finder, debugger->session,
                           debugger_checks_for_runaway(debugger) ? SESSION_OBSERVED
                                                                 : SESSION_RUNNING);
    debugger->progress = (DebugProgress){move, run.moves_left, run.depth};
    context_free(&run.finder);
    break_detector_keep_values(run.detector);
    break_detector_free(run.detector);
    return run.stop;
}
