// What comes after a quiet step for coverage, the profile and the stack's gauge. Each step in code
// with source is counted. The few that may change the call stack, or that move a gauged stack, are
// reported to those, but without leaving the chain of handlers.
//
// `note` is a copy of the judge's `last`. If that were loaded, the host would wait for one step's
// count before it could find the next one's.
#include "inspect/fast/state.h"

INLINE Exit go_on(TENTATIVE_PARAMETERS) {
    if (RARELY(clock < 0 || cpu->stop_requested)) {
        return tentative_pause(TENTATIVE_ARGUMENTS);
    }
    return judge->handlers[cpu->memory[pc]](TENTATIVE_ARGUMENTS);
}

INLINE bool was_of_kind(uint32_t last, uint8_t kinds) {
    return (uint8_t)(last >> LAST_KINDS_SHIFT) & kinds;
}

static __attribute__((noinline)) Exit report(TENTATIVE_PARAMETERS) {
    const FastPlan *plan = &judge->plan;
    cpu->cycles = cycles_at(cpu, clock);
    cpu->registers.pc = (uint16_t)pc;
    cpu->registers.sp = (uint16_t)cpu->running.sp;
    judge->step.pc = (uint16_t)note;
    judge->step.sp =
        (uint16_t)(was_of_kind(note, STEP_MOVES_SP) ? judge->last_sp : cpu->running.sp);
    if (plan->gauge) {
        stack_gauge_step(plan->gauge, fast_machine_of(cpu), &judge->step);
    }
    if (plan->profile) {
        profile_catch_up(plan->profile, judge->zone & ZONE_SOURCE);
        profile_follow(plan->profile, &judge->step);
    }
    if (judge->zone & ZONE_FIRMWARE) {
        fast_choose_followed(judge);
    }
    return go_on(TENTATIVE_ARGUMENTS);
}

static Exit follow_uncounted(TENTATIVE_PARAMETERS) {
    if (was_of_kind(note, judge->reported) && judge->last_sp >= judge->lowest_return) {
        return report(TENTATIVE_ARGUMENTS);
    }
    return go_on(TENTATIVE_ARGUMENTS);
}

static Exit follow_for_tally(TENTATIVE_PARAMETERS) {
    const FastCounter *counter = &judge->counters[(uint16_t)note];
    if (!RARELY(was_of_kind(note, STEP_REPEAT))) {
        tally_count(counter->tally.count, counter->tally.end, (uint16_t)pc);
    }
    if (RARELY(was_of_kind(note, judge->reported))) {
        return report(TENTATIVE_ARGUMENTS);
    }
    return go_on(TENTATIVE_ARGUMENTS);
}

INLINE bool changes_routine(const FastRun *fast, uint32_t last, size_t pc) {
    return fast->counters[(uint16_t)last].profile.routine != fast->counters[pc].profile.routine;
}

static __attribute__((noinline)) Exit follow_any_for_profile(TENTATIVE_PARAMETERS) {
    profile_count(judge->counters[(uint16_t)note].profile.span, note >> LAST_CYCLES_SHIFT,
                  was_of_kind(note, STEP_REPEAT));
    if (was_of_kind(note, judge->reported) || changes_routine(judge, note, pc)) {
        return report(TENTATIVE_ARGUMENTS);
    }
    return go_on(TENTATIVE_ARGUMENTS);
}

// The usual step is kept apart from the rest, so that it has registers enough.
static Exit follow_for_profile(TENTATIVE_PARAMETERS) {
    if (RARELY(was_of_kind(note, judge->reported | STEP_REPEAT)) ||
        RARELY(changes_routine(judge, note, pc)) ||
        RARELY(!profile_count_plainly(judge->counters[(uint16_t)note].profile.span,
                                      note >> LAST_CYCLES_SHIFT))) {
        return follow_any_for_profile(TENTATIVE_ARGUMENTS);
    }
    return go_on(TENTATIVE_ARGUMENTS);
}

void fast_choose_followed(FastRun *fast) {
    const Profile *profile = fast->plan.profile;
    fast->reported = fast->plan.gauge ? STEP_MOVES_SP : 0;
    fast->lowest_return = 0;
    if (profile && fast->zone & ZONE_FIRMWARE) {
        const uint32_t lowest = call_stack_lowest_return(&profile->stack);
        fast->reported |= lowest < ADDRESS_SPACE ? STEP_RETURN : 0;
        fast->lowest_return = fast->plan.gauge ? 0 : lowest;
    } else if (profile) {
        fast->reported |= STEP_CALL | STEP_RETURN | STEP_INDIRECT;
    }
    fast->follower = fast->zone & ZONE_SOURCE                     ? follow_for_profile
                     : fast->plan.tally && fast->zone & ZONE_SPAN ? follow_for_tally
                                                                  : follow_uncounted;
    fast->followed = fast->follower == follow_uncounted ? fast->reported : STEP_ANY;
}
