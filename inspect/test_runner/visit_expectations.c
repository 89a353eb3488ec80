#include "inspect/test_runner/visit_expectations.h"

#include "inspect/test_runner/script_operands.h"

#include <inttypes.h>

static const Visits *watched(TestRun *test_run, const ScriptOperand *label) {
    uint16_t address = 0;
    if (!script_operand_routine(test_run, label, &address)) {
        return NULL;
    }
    const Visits *visits = visits_to(&test_run->visits, address);
    if (!visits) {
        emit_error(test_run->context, label->where,
                   "this is not being watched; put 'watch %s' before the run", label->text);
    }
    return visits;
}

static void compare(const ScriptAction *action, const char *subject, uint64_t actual,
                    uint64_t expected, Finding *finding) {
    finding->holds = relation_holds(action->relation, (actual > expected) - (actual < expected));
    buffer_printf(&finding->expected, "%s %s %s %" PRIu64, subject, action->operands.items->text,
                  relation_name(action->relation), expected);
}

bool find_worst_gap(TestRun *test_run, const ScriptAction *action, Finding *finding) {
    const ScriptOperand *label = action->operands.items;
    const Visits *visits = watched(test_run, label);
    uint64_t expected = 0;
    if (!visits || !script_operand_time(test_run, label + 1, 0, SCRIPT_CYCLE_LIMIT, &expected)) {
        return false;
    }
    const uint64_t absence = visits->worst_absence;
    if (visits->worst_gap == 0) {
        return report_error(test_run->context, label->where,
                            "there is no gap to time: the program %s %s",
                            visits->count ? "did not come back to" : "never came to", label->text);
    }
    const uint64_t worst = absence > visits->worst_gap ? absence : visits->worst_gap;
    compare(action, "the worst gap at", worst, expected, finding);
    buffer_append_text(&finding->expected, " T-states");
    buffer_printf(&finding->actual, "it is %" PRIu64 " (%.2f frames), ", worst,
                  (double)worst / FRAME_CYCLES);
    if (absence > visits->worst_gap) {
        buffer_printf(&finding->actual, "from the last of %" PRIu64 " visits to the run's end",
                      visits->absent_after);
    } else {
        buffer_printf(&finding->actual, "before visit %" PRIu64 " of %" PRIu64, visits->worst_end,
                      visits->count);
    }
    return true;
}

bool find_visit_count(TestRun *test_run, const ScriptAction *action, Finding *finding) {
    const ScriptOperand *label = action->operands.items;
    const Visits *visits = watched(test_run, label);
    int64_t expected = 0;
    if (!visits ||
        !script_operand_in_range(test_run, label + 1, 0, SCRIPT_CYCLE_LIMIT, &expected)) {
        return false;
    }
    compare(action, "the visits to", visits->count, (uint64_t)expected, finding);
    buffer_printf(&finding->actual, "the count is %" PRIu64, visits->count);
    return true;
}
