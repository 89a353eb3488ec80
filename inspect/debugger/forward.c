#include "common/diagnostic_text.h"
#include "inspect/debugger/motion.h"

typedef struct {
    Debugger *debugger;
    Sentry *sentry;
    Stride stride;
    uint64_t strides_left;
    uint32_t depth; // the deepest at which a stride may end
    Context finder;
    Stop stop;
} Run;

static bool stop_for(Run *run, StopReason reason) {
    run->stop.reason = reason;
    run->stop.hit = run->sentry->hit;
    return false;
}

static bool runs(const Debugger *debugger, ImageKind kind) {
    return debugger->info->image && debugger->info->image->kind == kind;
}

// The session watches all of these addresses but the first.
static StopReason ending_here(const Debugger *debugger) {
    switch (debugger->machine->cpu.registers.pc) {
    case MONITOR_WARM_START:
        return runs(debugger, IMAGE_CODE) ? STOP_ENDED : STOP_NONE;
    case BASIC_ERROR_ENTRY:
        return runs(debugger, IMAGE_BASIC) && basic_cursor_at(debugger->machine).running
                   ? STOP_BASIC_ERROR
                   : STOP_NONE;
    case BDOS_PROGRAM_ENDED:
        return runs(debugger, IMAGE_CPM) ? STOP_ENDED : STOP_NONE;
    case BDOS_UNSUPPORTED_CALL:
        return runs(debugger, IMAGE_CPM) ? STOP_UNSUPPORTED_CALL : STOP_NONE;
    default:
        return STOP_NONE;
    }
}

static bool arrive(void *owner) {
    Run *run = owner;
    const StopReason reason = sentry_arrive(run->sentry) ? STOP_HIT : ending_here(run->debugger);
    return reason == STOP_NONE || stop_for(run, reason);
}

static bool passes_checks(Run *run, const Step *step) {
    Debugger *debugger = run->debugger;
    if (!debugger->checks || present(debugger) <= debugger->checked_until) {
        return true;
    }
    debugger->checked_until = present(debugger);
    return checks_step(debugger->checks, &run->finder, debugger->machine, step);
}

static bool completes_stride(Run *run, const Step *step) {
    Debugger *debugger = run->debugger;
    if (!debugger->calls_are_current) {
        return run->stride == STRIDE_INSTRUCTION;
    }
    call_stack_step(&debugger->calls, debugger->machine, step);
    const uint32_t depth = innermost_frame(&debugger->calls)->depth;
    const bool may_go_in = run->stride == STRIDE_INSTRUCTION || run->stride == STRIDE_LINE;
    if (run->stride != STRIDE_OUT && depth < run->depth) {
        run->depth = depth;
    }
    return (may_go_in || depth <= run->depth) &&
           is_stopping_place(debugger, run->stride, step, run->sentry->event);
}

static bool observe(void *owner, const Machine *machine, const Step *step) {
    Run *run = owner;
    const bool has_hit = sentry_step(run->sentry, step);
    const bool is_complete = completes_stride(run, step) && !machine->cpu.halted;
    if (!passes_checks(run, step)) {
        return stop_for(run, STOP_FINDING);
    }
    if (has_hit) {
        return stop_for(run, STOP_HIT);
    }
    const StopReason ending =
        run->sentry->event == BASIC_LEFT_PROGRAM ? STOP_ENDED : ending_here(run->debugger);
    if (ending != STOP_NONE) {
        return stop_for(run, ending);
    }
    return !is_complete || --run->strides_left > 0;
}

Stop go_forward(Debugger *debugger, BreakpointList *breakpoints, Stride stride, uint64_t count) {
    if (debugger->machine->cpu.halted) {
        return (Stop){STOP_HALTED};
    }
    if (runs(debugger, IMAGE_CPM) && ending_here(debugger) != STOP_NONE) {
        return (Stop){ending_here(debugger)};
    }
    Run run = {debugger, .stride = stride, .strides_left = count};
    if (stride == STRIDE_ON) {
        debugger->calls_are_current = false;
    } else if (stride != STRIDE_INSTRUCTION) {
        const CallStack *calls = current_calls(debugger, stride_hides_firmware(stride));
        run.depth = innermost_frame(calls)->depth - (stride == STRIDE_OUT);
    }
    run.sentry = sentry_new(debugger, breakpoints, true);
    run.finder = (Context){.sink = sink_into_text(&run.stop.findings)};
    const Journey journey = {observe,
                             stride == STRIDE_ON && !debugger->checks ? arrive : NULL,
                             &run,
                             run.sentry,
                             runs(debugger, IMAGE_CODE) ? MONITOR_WARM_START : 0,
                             .is_live = true,
                             .finds_waiting =
                                 !debugger->host.has_keyboard && stride != STRIDE_INSTRUCTION};
    const uint64_t limit = debugger->options.cycle_limit;
    idle_forget(&debugger->session->idle);
    const StopReason reason =
        make_journey(debugger, &journey, limit ? present(debugger) + limit : UINT64_MAX);
    if (reason != STOP_HIT) {
        run.stop.reason = reason == STOP_NONE ? STOP_CYCLE_LIMIT : reason;
    }
    context_free(&run.finder);
    sentry_free(run.sentry);
    return run.stop;
}
