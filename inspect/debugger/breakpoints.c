// The list of breakpoints and watchpoints. break_detector.c is what notices them during a run.
#include "inspect/debugger/state.h"

#include <stdlib.h>
#include <string.h>

void debugger_trigger_free(DebugTrigger *trigger) {
    free(trigger->location.targets.items);
    debugger_expression_free(trigger->value);
    *trigger = (DebugTrigger){0};
}

const DebugBreakpointList *debugger_breakpoints(const Debugger *debugger) {
    return &debugger->breakpoints;
}

static DebugBreakpoint *numbered(const Debugger *debugger, uint32_t number) {
    for (size_t i = 0; i < debugger->breakpoints.count; i++) {
        if (debugger->breakpoints.items[i].number == number) {
            return &debugger->breakpoints.items[i];
        }
    }
    return NULL;
}

const DebugBreakpoint *debugger_find_breakpoint(const Debugger *debugger, uint32_t number) {
    return numbered(debugger, number);
}

// Either language may touch memory or a port, so those take the one that is running now.
static DebugLanguage condition_language(const Debugger *debugger, const DebugTrigger *trigger) {
    const bool is_basic =
        trigger->kind == DEBUG_BREAK_AT_CODE
            ? trigger->location.is_basic
            : trigger->kind == DEBUG_WATCH_VALUE || debugger_is_in_basic(debugger);
    return is_basic ? DEBUG_BASIC : DEBUG_ASSEMBLY;
}

static bool parse_condition(const Debugger *debugger, Context *context, Location where,
                            const DebugTrigger *trigger, const char *text,
                            DebugExpression **condition) {
    const DebugLanguage language = condition_language(debugger, trigger);
    *condition = text ? debugger_parse(debugger, context, where, language, text) : NULL;
    return !text || *condition;
}

const DebugBreakpoint *debugger_add_breakpoint(Debugger *debugger, Context *context, Location where,
                                               DebugBreakpointRequest *request) {
    DebugBreakpointList *list = &debugger->breakpoints;
    DebugBreakpoint added = {.trigger = request->trigger,
                             .is_temporary = request->is_temporary,
                             .filter = request->filter};
    request->trigger = (DebugTrigger){0};
    const bool ok = list->count < DEBUG_BREAKPOINT_LIMIT
                        ? parse_condition(debugger, context, where, &added.trigger,
                                          request->condition, &added.condition)
                        : report_error(context, where, "there may be %d breakpoints at most",
                                       DEBUG_BREAKPOINT_LIMIT);
    if (!ok) {
        debugger_trigger_free(&added.trigger);
        return NULL;
    }
    added.number = ++debugger->last_breakpoint;
    added.description = copy_string(request->description ? request->description : "");
    LIST_APPEND(list, added);
    return &list->items[list->count - 1];
}

void debugger_delete_breakpoint(Debugger *debugger, uint32_t number) {
    DebugBreakpointList *list = &debugger->breakpoints;
    DebugBreakpoint *breakpoint = numbered(debugger, number);
    if (breakpoint) {
        debugger_trigger_free(&breakpoint->trigger);
        debugger_expression_free(breakpoint->condition);
        free(breakpoint->description);
        list->count--;
        memmove(breakpoint, breakpoint + 1,
                (size_t)(list->items + list->count - breakpoint) * sizeof *breakpoint);
    }
}

void debugger_enable_breakpoint(Debugger *debugger, uint32_t number, bool is_enabled) {
    DebugBreakpoint *breakpoint = numbered(debugger, number);
    if (breakpoint) {
        breakpoint->is_disabled = !is_enabled;
    }
}

void debugger_ignore_hits(Debugger *debugger, uint32_t number, uint64_t count) {
    DebugBreakpoint *breakpoint = numbered(debugger, number);
    if (breakpoint) {
        breakpoint->hits_to_ignore = count;
    }
}

bool debugger_set_condition(Debugger *debugger, Context *context, Location where, uint32_t number,
                            const char *condition) {
    DebugBreakpoint *breakpoint = numbered(debugger, number);
    DebugExpression *parsed = NULL;
    if (!breakpoint) {
        return report_error(context, where, "there is no breakpoint %u", number);
    }
    if (!parse_condition(debugger, context, where, &breakpoint->trigger, condition, &parsed)) {
        return false;
    }
    debugger_expression_free(breakpoint->condition);
    breakpoint->condition = parsed;
    return true;
}
