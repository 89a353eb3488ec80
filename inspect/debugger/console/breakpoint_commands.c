// The commands that set and manage breakpoints and watchpoints.
#include "inspect/debugger/console/commands.h"
#include "inspect/debugger/console/operands.h"
#include "inspect/debugger/console/show.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { READS = 1, WRITES = 2 };
typedef enum { DELETE, DISABLE, ENABLE } Management;

static void append_title(Buffer *out, const DebugBreakpoint *breakpoint) {
    buffer_printf(out, "%s %u: %s",
                  breakpoint->trigger.kind == DEBUG_BREAK_AT_CODE ? "Breakpoint" : "Watchpoint",
                  breakpoint->number, breakpoint->description);
    if (breakpoint->condition) {
        buffer_printf(out, " if %s", debugger_expression_text(breakpoint->condition));
    }
}

// Frees the description.
static bool add(Console *console, DebugBreakpointRequest *wanted, Buffer *description) {
    wanted->description = buffer_text(description);
    const DebugBreakpoint *breakpoint =
        debugger_add_breakpoint(console->debugger, console->context, console->where, wanted);
    buffer_free(description);
    if (!breakpoint) {
        return false;
    }
    Buffer out = {0};
    append_title(&out, breakpoint);
    buffer_append_byte(&out, '\n');
    console_print_and_free(console, &out);
    return true;
}

static void append_location(Buffer *out, const Console *console, const DebugLocation *location) {
    const DebugTarget first = location->targets.items[0];
    if (location->is_basic) {
        console_append_basic_position(out, console, first.value);
    } else {
        console_append_address(out, console, first.value);
        console_append_at(out, console, debugger_source_of(console->debugger, false, first));
    }
    const size_t others = location->targets.count - 1;
    if (others) {
        buffer_printf(out, ", and %zu more place%s", others, others == 1 ? "" : "s");
    }
}

static bool run_break(Console *console, ConsoleRequest request) {
    DebugBreakpointRequest wanted = {{DEBUG_BREAK_AT_CODE},
                                     console_split_at(request.text, "if"),
                                     .is_temporary = request.variant};
    if (!console_read_location(console, request.text, &wanted.trigger.location)) {
        return false;
    }
    Buffer description = {0};
    append_location(&description, console, &wanted.trigger.location);
    return add(console, &wanted, &description);
}

static bool run_watch(Console *console, ConsoleRequest request) {
    static const char *const verbs[] = {NULL, "reads of ", "writes to ", "reads and writes of "};
    DebugBreakpointRequest wanted = {
        {.on_read = request.variant & READS, .on_write = request.variant & WRITES},
        console_split_at(request.text, "if")};
    if (!console_read_watched(console, request.text, &wanted.trigger)) {
        return false;
    }
    Buffer description = {0};
    buffer_append_text(&description, wanted.trigger.kind == DEBUG_WATCH_VALUE
                                         ? "changes of "
                                         : verbs[request.variant]);
    console_append_watched(&description, console, &wanted.trigger);
    return add(console, &wanted, &description);
}

// Takes a breakpoint's number from the start of `*text`. 0 after reporting an error.
static uint32_t take_number(Console *console, char **text) {
    const char *word = *text;
    const int length = (int)strcspn(word, " \t");
    const unsigned long long number = strtoull(word, text, 10);
    if (*text == word + length && number <= UINT32_MAX &&
        debugger_find_breakpoint(console->debugger, (uint32_t)number)) {
        *text += strspn(*text, " \t");
        return (uint32_t)number;
    }
    (void)(length ? console_error(console, "there is no breakpoint %.*s", length, word)
                  : console_error(console, "give a breakpoint's number"));
    return 0;
}

static void manage(Console *console, uint32_t number, Management management) {
    if (management == DELETE) {
        debugger_delete_breakpoint(console->debugger, number);
    } else {
        debugger_enable_breakpoint(console->debugger, number, management == ENABLE);
    }
}

static bool run_management(Console *console, ConsoleRequest request) {
    const DebugBreakpointList *all = debugger_breakpoints(console->debugger);
    for (size_t i = *request.text ? 0 : all->count; i > 0; i--) {
        manage(console, all->items[i - 1].number, (Management)request.variant);
    }
    while (*request.text) {
        const uint32_t number = take_number(console, &request.text);
        if (!number) {
            return false;
        }
        manage(console, number, (Management)request.variant);
    }
    return true;
}

static bool run_condition(Console *console, ConsoleRequest request) {
    const uint32_t number = take_number(console, &request.text);
    return number && debugger_set_condition(console->debugger, console->context, console->where,
                                            number, *request.text ? request.text : NULL);
}

static bool run_ignore(Console *console, ConsoleRequest request) {
    const uint32_t number = take_number(console, &request.text);
    int64_t count = 0;
    if (!number || !console_read_integer(console, request.text, "a count", 0, INT32_MAX, &count)) {
        return false;
    }
    debugger_ignore_hits(console->debugger, number, (uint64_t)count);
    return true;
}

bool console_info_breakpoints(Console *console, ConsoleRequest request) {
    Buffer out = {0};
    const DebugBreakpointList *all = debugger_breakpoints(console->debugger);
    (void)request;
    for (size_t i = 0; i < all->count; i++) {
        const DebugBreakpoint *breakpoint = &all->items[i];
        append_title(&out, breakpoint);
        buffer_printf(&out, "; %" PRIu64 " hit%s%s%s", breakpoint->hits,
                      breakpoint->hits == 1 ? "" : "s", breakpoint->is_disabled ? "; disabled" : "",
                      breakpoint->is_temporary ? "; temporary" : "");
        if (breakpoint->hits_to_ignore) {
            buffer_printf(&out, "; %" PRIu64 " to ignore", breakpoint->hits_to_ignore);
        }
        buffer_append_byte(&out, '\n');
    }
    buffer_append_text(&out, out.length ? "" : "There are no breakpoints.\n");
    console_print_and_free(console, &out);
    return true;
}

// clang-format off
const ConsoleCommand console_breakpoint_commands[] = {
    {"break", "b", "[PLACE] [if TEST]", "stop there", run_break, false},
    {"tbreak", "tb", "[PLACE] [if TEST]", "stop there once", run_break, true},
    {"watch", "w", "WHAT [if TEST]", "stop when it is written", run_watch, WRITES},
    {"rwatch", NULL, "WHAT [if TEST]", "stop when it is read", run_watch, READS},
    {"awatch", NULL, "WHAT [if TEST]", "stop when it is read or written", run_watch,
     READS | WRITES},
    {"delete", "d", "[N...]", "remove these breakpoints, or all", run_management, DELETE},
    {"disable", NULL, "[N...]", "switch them off", run_management, DISABLE},
    {"enable", NULL, "[N...]", "switch them on", run_management, ENABLE},
    {"condition", NULL, "N [TEST]", "change or remove a breakpoint's test", run_condition},
    {"ignore", NULL, "N COUNT", "pass it so many times", run_ignore},
    {0},
};
// clang-format on
