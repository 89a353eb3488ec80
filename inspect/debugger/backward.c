// Going backward. The machine itself only runs forward, so a stretch of the past is replayed to
// find the last place in it at which to stop. If it has no such place, a longer stretch is tried.
#include "inspect/debugger/motion.h"

#include <stdlib.h>

enum { FIRST_STRETCH = 1 << 18, STRETCH_GROWTH = 4, LONGEST_SEARCH_STRETCH = 1 << 26 };

typedef struct {
    BreakDetector *detector;
    uint64_t after, before; // only a hit between these moments counts
    DebugOutcome stop;
} HitSearch;

static bool note_hit(HitSearch *search, bool has_hit) {
    const uint64_t moment = search->detector->hit.cause_moment;
    const bool is_later =
        search->stop.reason != DEBUG_STOP_HIT || moment >= search->stop.hit.cause_moment;
    if (has_hit && moment >= search->after && moment < search->before && is_later) {
        search->stop = (DebugOutcome){DEBUG_STOP_HIT, .hit = search->detector->hit};
    }
    return true;
}

static bool search_arrival(void *owner) {
    HitSearch *search = owner;
    return note_hit(search, break_detector_arrive(search->detector));
}

static bool search_step(void *owner, const Machine *machine, const Step *step) {
    HitSearch *search = owner;
    (void)machine;
    return note_hit(search, break_detector_step(search->detector, step));
}

static bool has_enabled(const DebugBreakpointList *breakpoints) {
    for (size_t i = 0; i < breakpoints->count; i++) {
        if (!breakpoints->items[i].is_disabled) {
            return true;
        }
    }
    return false;
}

// The last hit from `after` on, and before `before`. The machine is left anywhere.
static DebugOutcome find_last_hit(Debugger *debugger, DebugBreakpointList *breakpoints,
                                  uint64_t after, uint64_t before) {
    HitSearch search = {.after = after, .before = before};
    bool is_done = !has_enabled(breakpoints);
    for (uint64_t end = before, stretch = FIRST_STRETCH; !is_done;) {
        const bool is_at_start = debugger_seek_before(debugger, end, stretch);
        const uint64_t begin = debugger_now(debugger);
        search.detector = break_detector_new(debugger, breakpoints, false);
        if (is_at_start) {
            search_arrival(&search);
        }
        const DebugRunPlan plan = {search_step, search_arrival, &search, search.detector};
        if (debugger_run_until(debugger, &plan, end) == DEBUG_STOP_PAUSED) {
            search.stop.reason = DEBUG_STOP_PAUSED;
        }
        // A watched value is compared between statements, so a change by the statement that was
        // under way at `begin` was missed. The next stretch must hold that statement whole.
        const uint64_t first_statement = search.detector->first_statement;
        end = !search.detector->watches_values ? begin : first_statement ? first_statement : end;
        break_detector_free(search.detector);
        is_done = search.stop.reason != DEBUG_STOP_STEPPED || is_at_start || end < after;
        stretch *=
            stretch < LONGEST_SEARCH_STRETCH || end > begin + stretch / 2 ? STRETCH_GROWTH : 1;
    }
    return search.stop;
}

// How many stopping places lie at one depth and at all those outside it.
typedef struct {
    uint32_t depth;
    uint64_t total;
} DepthTotal;

// Gives a number to each place at which the move could end. A first replay finds how many there
// are, and a second finds the moment of the one that is `wanted`. When a routine returns, the
// places inside it give their numbers back, so a move that passes over calls does not count them.
typedef struct {
    Debugger *debugger;
    DebugMove move;
    uint64_t before;
    LIST(DepthTotal) totals;
    uint64_t wanted, moment;
} PlaceCounter;

// Forgets the places at `depth` and deeper, and returns how many are left.
static uint64_t total_outside(PlaceCounter *counter, uint32_t depth) {
    while (counter->totals.count &&
           counter->totals.items[counter->totals.count - 1].depth >= depth) {
        counter->totals.count--;
    }
    return counter->totals.count ? counter->totals.items[counter->totals.count - 1].total : 0;
}

static uint32_t depth_now(const PlaceCounter *counter) {
    return debugger_move_enters_calls(counter->move)
               ? 0
               : call_stack_innermost(&counter->debugger->calls)->depth;
}

static void count_place(PlaceCounter *counter, bool is_place) {
    const uint32_t depth = depth_now(counter);
    const uint64_t number = total_outside(counter, depth + 1) + 1;
    if (is_place && debugger_now(counter->debugger) < counter->before) {
        total_outside(counter, depth);
        LIST_APPEND(&counter->totals, (DepthTotal){depth, number});
        counter->moment =
            number == counter->wanted ? debugger_now(counter->debugger) : counter->moment;
    }
}

static bool count_step(void *owner, const Machine *machine, const Step *step) {
    PlaceCounter *counter = owner;
    const BasicEvent event = call_stack_step(&counter->debugger->calls, machine, step);
    count_place(counter, debugger_move_may_end(counter->debugger, counter->move, step, event));
    return true;
}

// Replays from the present to `before`. False if it was paused.
static bool count_places(PlaceCounter *counter, bool is_at_start) {
    Debugger *debugger = counter->debugger;
    counter->totals.count = 0;
    debugger_begin_calls(debugger, debugger_move_hides_firmware(counter->move));
    const bool by_instruction =
        counter->move == DEBUG_STEP_INSTRUCTION || counter->move == DEBUG_NEXT_INSTRUCTION;
    count_place(counter, is_at_start && (by_instruction || !debugger_is_in_basic(debugger)));
    return debugger_run_until(debugger, &(DebugRunPlan){count_step, .owner = counter},
                              counter->before) == DEBUG_STOP_STEPPED;
}

// Sets `*moment` to the end of `count` moves back. The machine is left anywhere.
static DebugStopReason find_move_end(Debugger *debugger, DebugMove move, uint64_t count,
                                     uint64_t *moment) {
    PlaceCounter counter = {debugger, move, debugger_now(debugger)};
    DebugStopReason reason = DEBUG_STOP_STEPPED;
    for (uint64_t stretch = FIRST_STRETCH; reason == DEBUG_STOP_STEPPED && !counter.wanted;
         stretch *= STRETCH_GROWTH) {
        const bool is_at_start = debugger_seek_before(debugger, counter.before, stretch);
        if (!count_places(&counter, is_at_start)) {
            reason = DEBUG_STOP_PAUSED;
            break;
        }
        const uint64_t total =
            total_outside(&counter, depth_now(&counter) + (move != DEBUG_STEP_OUT));
        if (total >= count) {
            counter.wanted = total - count + 1;
            debugger_seek_before(debugger, counter.before, stretch);
            reason = count_places(&counter, is_at_start) ? DEBUG_STOP_STEPPED : DEBUG_STOP_PAUSED;
        } else if (is_at_start) {
            reason = DEBUG_STOP_START_OF_HISTORY;
        }
    }
    free(counter.totals.items);
    *moment = reason == DEBUG_STOP_STEPPED ? counter.moment : *moment;
    return reason;
}

DebugOutcome debugger_go_backward(Debugger *debugger, DebugBreakpointList *breakpoints,
                                  DebugMove move, uint64_t count) {
    const uint64_t origin = debugger_now(debugger);
    uint64_t moment = debugger->session->start_cycles;
    const DebugStopReason reason = move == DEBUG_CONTINUE
                                       ? DEBUG_STOP_START_OF_HISTORY
                                       : find_move_end(debugger, move, count, &moment);
    DebugOutcome stop = {DEBUG_STOP_STEPPED};
    if (reason != DEBUG_STOP_PAUSED) {
        stop = find_last_hit(debugger, breakpoints, moment, origin);
    }
    stop.reason = stop.reason == DEBUG_STOP_STEPPED ? reason : stop.reason;
    debugger_seek(debugger, stop.reason == DEBUG_STOP_HIT      ? stop.hit.cause_moment
                            : stop.reason == DEBUG_STOP_PAUSED ? origin
                                                               : moment);
    return stop;
}
