// The editor's breakpoints. Each is kept as it was asked for, since it may come before the launch,
// and a restart builds a new program in which to place it.
#include "editor/dap/hit_rules.h"
#include "editor/dap/state.h"
#include "inspect/debugger/console/operands.h"

#include <stdlib.h>

typedef enum { AT_LINE, AT_FUNCTION, AT_INSTRUCTION, ON_DATA } Family;

struct DapBreakpoint {
    DapAdapter *adapter;
    Family family;
    json_t *source; // for AT_LINE
    json_t *wanted;
    uint32_t id;     // the editor's
    uint32_t number; // the engine's; 0 if it is not placed
    bool is_kept;    // while its group is being replaced
    uint64_t hits;
    DapHitCount count;
    DapLogMessage log;
};

// Hits are counted only going forward, so going back stops at every one.
static bool stops(void *owner, DebugDirection direction) {
    DapBreakpoint *breakpoint = owner;
    if (direction == DEBUG_FORWARD && !dap_hit_counts(&breakpoint->count, ++breakpoint->hits)) {
        return false;
    }
    if (direction == DEBUG_FORWARD && breakpoint->log.count) {
        Buffer line = {0};
        dap_log_append(&line, breakpoint->adapter->debugger, &breakpoint->log);
        buffer_append_byte(&line, '\n');
        dap_send_output(breakpoint->adapter, "console", buffer_text(&line));
        buffer_free(&line);
    }
    return !breakpoint->log.count;
}

// The code may lie inside a macro or an included file, but the editor's mark stays in its own file.
static void put_line(const DapAdapter *adapter, DebugPlace asked, const DebugLocation *location,
                     json_t *answer) {
    const SourceMap *map = debugger_program(adapter->debugger)->map;
    const DebugTarget target = location->targets.items[0];
    const SourcePlace *inner = debugger_source_of(adapter->debugger, location->is_basic, target);
    const SourcePlace *best = asked.kind == DEBUG_PLACE_SOURCE_LINE ? NULL : inner;
    for (const SourcePlace *place = inner; place && asked.kind == DEBUG_PLACE_SOURCE_LINE;
         place = place->caller == NO_CALLER ? NULL : &map->callers.items[place->caller]) {
        if (place->file == asked.file && place->line >= asked.number &&
            (!best || place->line < best->line)) {
            best = place;
        }
    }
    if (best) {
        dap_put_place(adapter, answer, "source", *best);
    } else if (location->is_basic) {
        dap_put_listed_line(adapter, answer, target.value);
    }
    if (!location->is_basic) {
        json_put(adapter->json, answer, "instructionReference", dap_address(adapter, target.value));
    }
}

static bool read_place(DapAdapter *adapter, const DapBreakpoint *breakpoint, DebugPlace *place) {
    int64_t number = 0;
    if (breakpoint->family == AT_LINE) {
        return dap_read_number(adapter, breakpoint->wanted, "line", adapter->first_line, INT32_MAX,
                               &number) &&
               dap_read_source_line(adapter, breakpoint->source,
                                    (uint32_t)(number + 1 - adapter->first_line), place);
    }
    const bool ok = dap_read_address(adapter, breakpoint->wanted, "instructionReference", &number);
    *place = (DebugPlace){DEBUG_PLACE_ADDRESS, (uint32_t)number};
    return ok && ((number >= 0 && number < ADDRESS_SPACE) ||
                  dap_error(adapter, "the address is outside the memory"));
}

static bool read_trigger(DapAdapter *adapter, const DapBreakpoint *breakpoint,
                         DebugTrigger *trigger, json_t *answer) {
    if (breakpoint->family == ON_DATA) {
        return dap_read_watched(adapter, breakpoint->wanted, trigger);
    }
    DebugPlace place = {0};
    const char *name = NULL;
    const bool ok = breakpoint->family == AT_FUNCTION
                        ? dap_read_text(adapter, breakpoint->wanted, "name", &name) &&
                              console_read_location(adapter->console, name, &trigger->location)
                        : read_place(adapter, breakpoint, &place) &&
                              debugger_locate(adapter->debugger, &adapter->context, in_file(NULL),
                                              place, &trigger->location);
    if (ok) {
        put_line(adapter, place, &trigger->location, answer);
    }
    return ok;
}

static bool give_to_engine(DapAdapter *adapter, DapBreakpoint *breakpoint, json_t *answer) {
    DebugBreakpointRequest request = {.filter = {stops, breakpoint}};
    const json_t *wanted = breakpoint->wanted;
    const char *count = NULL, *log = NULL;
    const bool ok =
        dap_read_optional_text(adapter, wanted, "condition", &request.condition) &&
        dap_read_optional_text(adapter, wanted, "hitCondition", &count) &&
        dap_read_optional_text(adapter, wanted, "logMessage", &log) &&
        (!count || dap_hit_count_parse(&adapter->context, count, &breakpoint->count)) &&
        read_trigger(adapter, breakpoint, &request.trigger, answer) &&
        (!log ||
         dap_log_parse(adapter->debugger, &adapter->context,
                       request.trigger.location.is_basic || request.trigger.value ? DEBUG_BASIC
                                                                                  : DEBUG_ASSEMBLY,
                       log, &breakpoint->log));
    const DebugBreakpoint *added =
        ok ? debugger_add_breakpoint(adapter->debugger, &adapter->context, in_file(NULL), &request)
           : NULL;
    debugger_trigger_free(&request.trigger);
    breakpoint->number = added ? added->number : 0;
    return added != NULL;
}

static void take_from_engine(const DapAdapter *adapter, DapBreakpoint *breakpoint) {
    if (adapter->debugger) {
        debugger_delete_breakpoint(adapter->debugger, breakpoint->number);
    }
    breakpoint->number = 0;
    dap_log_free(&breakpoint->log);
}

// Returns the protocol's Breakpoint.
static json_t *place(DapAdapter *adapter, DapBreakpoint *breakpoint) {
    const Json *json = adapter->json;
    json_t *answer = json_make(json, "{s:i}", "id", (int)breakpoint->id);
    dap_forget_messages(adapter);
    const bool ok = !adapter->program    ? dap_error(adapter, "the program has not been built yet")
                    : adapter->only_runs ? dap_error(adapter, "this run is not being debugged")
                                         : give_to_engine(adapter, breakpoint, answer);
    json_put(json, answer, "verified", ok ? json->json_true() : json->json_false());
    json_put(json, answer, "message", dap_first_message(adapter));
    if (!ok) {
        json_put(json, answer, "reason", json_text(json, adapter->program ? "failed" : "pending"));
    }
    return answer;
}

void dap_place_breakpoints(DapAdapter *adapter) {
    for (size_t i = 0; i < adapter->breakpoints.count; i++) {
        DapBreakpoint *breakpoint = adapter->breakpoints.items[i];
        dap_log_free(&breakpoint->log);
        breakpoint->number = 0;
        breakpoint->hits = 0;
        dap_send_event(adapter, "breakpoint",
                       json_make(adapter->json, "{s:s, s:o}", "reason", "changed", "breakpoint",
                                 place(adapter, breakpoint)));
    }
}

static void free_breakpoint(const DapAdapter *adapter, DapBreakpoint *breakpoint) {
    take_from_engine(adapter, breakpoint);
    json_release(adapter->json, breakpoint->source);
    json_release(adapter->json, breakpoint->wanted);
    free(breakpoint);
}

void dap_free_breakpoints(DapAdapter *adapter) {
    for (size_t i = 0; i < adapter->breakpoints.count; i++) {
        free_breakpoint(adapter, adapter->breakpoints.items[i]);
    }
    free(adapter->breakpoints.items);
}

static const json_t *source_key(const Json *json, const json_t *source) {
    const bool is_listing = json_integer_at(json, source, "sourceReference", 0) > 0;
    return json_at(json, source, is_listing ? "sourceReference" : "path");
}

// One that the editor asks for again keeps its id and its count of hits.
static DapBreakpoint *keep_or_add(DapAdapter *adapter, Family family, json_t *source,
                                  json_t *wanted) {
    for (size_t i = 0; i < adapter->breakpoints.count; i++) {
        DapBreakpoint *old = adapter->breakpoints.items[i];
        if (!old->is_kept && adapter->json->json_equal(old->wanted, wanted)) {
            old->is_kept = true;
            return old;
        }
    }
    DapBreakpoint *added = allocate(1, sizeof *added);
    *added = (DapBreakpoint){adapter,
                             family,
                             json_incref(source),
                             json_incref(wanted),
                             ++adapter->last_breakpoint,
                             .is_kept = true};
    LIST_APPEND(&adapter->breakpoints, added);
    return added;
}

static void drop_unkept(DapAdapter *adapter) {
    const size_t count = adapter->breakpoints.count;
    adapter->breakpoints.count = 0;
    for (size_t i = 0; i < count; i++) {
        DapBreakpoint *breakpoint = adapter->breakpoints.items[i];
        if (breakpoint->is_kept) {
            adapter->breakpoints.items[adapter->breakpoints.count++] = breakpoint;
        } else {
            free_breakpoint(adapter, breakpoint);
        }
    }
}

// Each request gives the whole of its group: a family, or those of one source.
static bool replace_group(DapAdapter *adapter, Family family, const json_t *arguments,
                          json_t *body) {
    const Json *json = adapter->json;
    json_t *source = family == AT_LINE ? json_at(json, arguments, "source") : NULL;
    const json_t *list = json_at(json, arguments, "breakpoints");
    if (list && !json_is_array(list) && !json_is_null(list)) {
        return dap_error(adapter, "'breakpoints' must be a list");
    }
    size_t total = json_count(json, list);
    for (size_t i = 0; i < adapter->breakpoints.count; i++) {
        DapBreakpoint *old = adapter->breakpoints.items[i];
        old->is_kept =
            old->family != family ||
            (source && !json->json_equal(source_key(json, old->source), source_key(json, source)));
        total += old->is_kept;
    }
    if (total > DEBUG_BREAKPOINT_LIMIT) {
        return dap_error(adapter, "there may be %d breakpoints at most", DEBUG_BREAKPOINT_LIMIT);
    }
    for (size_t i = 0; i < adapter->breakpoints.count; i++) {
        if (!adapter->breakpoints.items[i]->is_kept) {
            take_from_engine(adapter, adapter->breakpoints.items[i]);
        }
    }
    json_t *answers = dap_put_list(adapter, body, "breakpoints");
    for (size_t i = 0; i < json_count(json, list); i++) {
        json_add(json, answers,
                 place(adapter, keep_or_add(adapter, family, source, json_item(json, list, i))));
    }
    drop_unkept(adapter);
    // The loop in which the machine waits may have a breakpoint now.
    adapter->state = adapter->state == DAP_WAITING ? DAP_RUNNING : adapter->state;
    return true;
}

bool dap_set_breakpoints(DapAdapter *adapter, const json_t *arguments, json_t *body) {
    const char *path = NULL;
    return (json_integer_at(adapter->json, arguments, "source.sourceReference", 0) > 0 ||
            dap_read_text(adapter, arguments, "source.path", &path)) &&
           replace_group(adapter, AT_LINE, arguments, body);
}

bool dap_set_function_breakpoints(DapAdapter *adapter, const json_t *arguments, json_t *body) {
    return replace_group(adapter, AT_FUNCTION, arguments, body);
}

bool dap_set_instruction_breakpoints(DapAdapter *adapter, const json_t *arguments, json_t *body) {
    return replace_group(adapter, AT_INSTRUCTION, arguments, body);
}

bool dap_set_data_breakpoints(DapAdapter *adapter, const json_t *arguments, json_t *body) {
    return replace_group(adapter, ON_DATA, arguments, body);
}

const char *dap_describe_breakpoint(const DapAdapter *adapter, uint32_t number, json_t *event) {
    static const char *const reasons[] = {"breakpoint", "function breakpoint",
                                          "instruction breakpoint", "data breakpoint"};
    for (size_t i = 0; number && i < adapter->breakpoints.count; i++) {
        const DapBreakpoint *breakpoint = adapter->breakpoints.items[i];
        if (breakpoint->number == number) {
            json_put(adapter->json, event, "hitBreakpointIds",
                     json_make(adapter->json, "[i]", (int)breakpoint->id));
            return reasons[breakpoint->family];
        }
    }
    return reasons[ON_DATA]; // the goal of `last-write`
}
