// Nothing runs backwards. A stretch of the past is replayed to find the last place in it at which
// to stop, and if it has none, a longer one.
#include "inspect/debugger/motion.h"

#include <stdlib.h>

enum { FIRST_STRETCH = 1 << 18, STRETCH_GROWTH = 4, LONGEST_SEARCH_STRETCH = 1 << 26 };

typedef struct {
    Sentry *sentry;
    uint64_t after, before; // a stop must lie between
    Stop stop;
} HitSearch;

static bool note_hit(HitSearch *search, bool has_hit) {
    const uint64_t moment = search->sentry->hit.cause_moment;
    const bool is_later =
        search->stop.reason != STOP_HIT || moment >= search->stop.hit.cause_moment;
    if (has_hit && moment >= search->after && moment < search->before && is_later) {
        search->stop = (Stop){STOP_HIT, .hit = search->sentry->hit};
    }
    return true;
}

static bool search_arrival(void *owner) {
    HitSearch *search = owner;
    return note_hit(search, sentry_arrive(search->sentry));
}

static bool search_step(void *owner, const Machine *machine, const Step *step) {
    HitSearch *search = owner;
    (void)machine;
    return note_hit(search, sentry_step(search->sentry, step));
}

static bool has_enabled(const BreakpointList *breakpoints) {
    for (size_t i = 0; i < breakpoints->count; i++) {
        if (!breakpoints->items[i].is_disabled) {
            return true;
        }
    }
    return false;
}

// The last hit from `after` on, and before `before`. The machine is left anywhere.
static Stop find_last_hit(Debugger *debugger, BreakpointList *breakpoints, uint64_t after,
                          uint64_t before) {
    HitSearch search = {.after = after, .before = before};
    bool is_done = !has_enabled(breakpoints);
    for (uint64_t end = before, stretch = FIRST_STRETCH; !is_done;) {
        const bool is_at_start = go_before(debugger, end, stretch);
        const uint64_t begin = present(debugger);
        search.sentry = sentry_new(debugger, breakpoints, false);
        if (is_at_start) {
            search_arrival(&search);
        }
        const Journey journey = {search_step, search_arrival, &search, search.sentry};
        if (make_journey(debugger, &journey, end) == STOP_INTERRUPTED) {
            search.stop.reason = STOP_INTERRUPTED;
        }
        // What the statement under way at `begin` changed shows only at its end.
        const uint64_t first_statement = search.sentry->first_statement;
        end = !search.sentry->watches_values ? begin : first_statement ? first_statement : end;
        sentry_free(search.sentry);
        is_done = search.stop.reason != STOP_NONE || is_at_start || end < after;
        stretch *=
            stretch < LONGEST_SEARCH_STRETCH || end > begin + stretch / 2 ? STRETCH_GROWTH : 1;
    }
    return search.stop;
}

// How many stopping places lie at one depth and at all those outside it.
typedef struct {
    uint32_t depth;
    uint64_t total;
} Tally;

// Numbers the stopping places. When a routine returns, those inside it give their numbers back, so
// the last place to be given a number is the one that a stride over calls would count.
typedef struct {
    Debugger *debugger;
    Stride stride;
    uint64_t before;
    LIST(Tally) tallies;
    uint64_t wanted, moment;
} Census;

static uint64_t total_outside(Census *census, uint32_t depth) {
    while (census->tallies.count &&
           census->tallies.items[census->tallies.count - 1].depth >= depth) {
        census->tallies.count--;
    }
    return census->tallies.count ? census->tallies.items[census->tallies.count - 1].total : 0;
}

static uint32_t depth_now(const Census *census) {
    const bool may_go_in = census->stride == STRIDE_INSTRUCTION || census->stride == STRIDE_LINE;
    return may_go_in ? 0 : innermost_frame(&census->debugger->calls)->depth;
}

static void count_place(Census *census, bool is_place) {
    const uint32_t depth = depth_now(census);
    const uint64_t number = total_outside(census, depth + 1) + 1;
    if (is_place && present(census->debugger) < census->before) {
        total_outside(census, depth);
        LIST_APPEND(&census->tallies, (Tally){depth, number});
        census->moment = number == census->wanted ? present(census->debugger) : census->moment;
    }
}

static bool count_step(void *owner, const Machine *machine, const Step *step) {
    Census *census = owner;
    const BasicEvent event = call_stack_step(&census->debugger->calls, machine, step);
    count_place(census, is_stopping_place(census->debugger, census->stride, step, event));
    return true;
}

// From the present to `before`. False if it was interrupted.
static bool take_census(Census *census, bool is_at_start) {
    Debugger *debugger = census->debugger;
    census->tallies.count = 0;
    begin_calls(debugger, stride_hides_firmware(census->stride));
    const bool by_instruction =
        census->stride == STRIDE_INSTRUCTION || census->stride == STRIDE_INSTRUCTION_OVER;
    count_place(census, is_at_start && (by_instruction || !is_in_basic(debugger)));
    return make_journey(debugger, &(Journey){count_step, .owner = census}, census->before) ==
           STOP_NONE;
}

// Sets `*moment` to the end of `count` strides back. The machine is left anywhere.
static StopReason find_stride_end(Debugger *debugger, Stride stride, uint64_t count,
                                  uint64_t *moment) {
    Census census = {debugger, stride, present(debugger)};
    StopReason reason = STOP_NONE;
    for (uint64_t stretch = FIRST_STRETCH; reason == STOP_NONE && !census.wanted;
         stretch *= STRETCH_GROWTH) {
        const bool is_at_start = go_before(debugger, census.before, stretch);
        if (!take_census(&census, is_at_start)) {
            reason = STOP_INTERRUPTED;
            break;
        }
        const uint64_t total = total_outside(&census, depth_now(&census) + (stride != STRIDE_OUT));
        if (total >= count) {
            census.wanted = total - count + 1;
            go_before(debugger, census.before, stretch);
            reason = take_census(&census, is_at_start) ? STOP_NONE : STOP_INTERRUPTED;
        } else if (is_at_start) {
            reason = STOP_START_OF_HISTORY;
        }
    }
    free(census.tallies.items);
    *moment = reason == STOP_NONE ? census.moment : *moment;
    return reason;
}

Stop go_backward(Debugger *debugger, BreakpointList *breakpoints, Stride stride, uint64_t count) {
    const uint64_t origin = present(debugger);
    uint64_t moment = debugger->session->start_cycles;
    const StopReason reason = stride == STRIDE_ON
                                  ? STOP_START_OF_HISTORY
                                  : find_stride_end(debugger, stride, count, &moment);
    Stop stop = {STOP_NONE};
    if (reason != STOP_INTERRUPTED) {
        stop = find_last_hit(debugger, breakpoints, moment, origin);
    }
    stop.reason = stop.reason == STOP_NONE ? reason : stop.reason;
    stop.is_backward = true;
    go_to_moment(debugger, stop.reason == STOP_HIT           ? stop.hit.cause_moment
                           : stop.reason == STOP_INTERRUPTED ? origin
                                                             : moment);
    return stop;
}
