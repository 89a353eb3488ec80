// The commands that set and manage breakpoints and watchpoints.
#include "inspect/debugger/commands.h"
#include "inspect/debugger/show.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { READS = 1, WRITES = 2 };
typedef enum { DELETE, DISABLE, ENABLE } Management;

void delete_breakpoint(Debugger *debugger, Breakpoint *breakpoint) {
    BreakpointList *list = &debugger->breakpoints;
    breakpoint_free(breakpoint);
    list->count--;
    memmove(breakpoint, breakpoint + 1,
            (size_t)(list->items + list->count - breakpoint) * sizeof *breakpoint);
}

// A condition is in the language of the code that it will be asked in.
static bool parse_condition(Debugger *debugger, const Breakpoint *breakpoint, const char *text,
                            Formula *condition) {
    const bool is_basic = breakpoint->kind == BREAK_ON_ACCESS
                              ? is_in_basic(debugger)
                              : breakpoint->kind == BREAK_ON_VALUE || breakpoint->location.is_basic;
    return !text || formula_parse(debugger, text, is_basic, condition);
}

static void append_title(Buffer *out, const Breakpoint *breakpoint) {
    buffer_printf(out, "%s %u: %s", breakpoint->kind == BREAK_AT_CODE ? "Breakpoint" : "Watchpoint",
                  breakpoint->number, breakpoint->description);
    if (breakpoint->condition.text) {
        buffer_printf(out, " if %s", breakpoint->condition.text);
    }
}

// Takes the breakpoint over, even if it fails.
static bool add(Debugger *debugger, Breakpoint *breakpoint, const char *condition) {
    const bool ok = debugger->breakpoints.count < BREAKPOINT_LIMIT
                        ? parse_condition(debugger, breakpoint, condition, &breakpoint->condition)
                        : refuse(debugger, "there may be %d breakpoints at most", BREAKPOINT_LIMIT);
    if (!ok) {
        breakpoint_free(breakpoint);
        return false;
    }
    Buffer out = {0};
    breakpoint->number = ++debugger->last_breakpoint;
    append_title(&out, breakpoint);
    buffer_append_byte(&out, '\n');
    say_text(debugger, &out);
    LIST_APPEND(&debugger->breakpoints, *breakpoint);
    return true;
}

static char *describe_location(const Debugger *debugger, const CodeLocation *location) {
    const Target first = location->targets.items[0];
    const SourcePlace *place = target_place(debugger, location->is_basic, first);
    Buffer out = {0};
    if (location->is_basic) {
        append_basic_position(&out, debugger, first.value);
    } else {
        append_named_address(&out, debugger, first.value);
    }
    if (place && !location->is_basic) {
        buffer_append_text(&out, " at ");
        append_source_place(&out, debugger, *place);
    }
    const size_t others = location->targets.count - 1;
    if (others) {
        buffer_printf(&out, ", and %zu more place%s", others, others == 1 ? "" : "s");
    }
    return (char *)out.bytes;
}

static bool run_break(Debugger *debugger, Request request) {
    const char *condition = split_at(request.text, "if");
    Breakpoint breakpoint = {.kind = BREAK_AT_CODE, .is_temporary = request.variant};
    if (!find_location(debugger, request.text, &breakpoint.location)) {
        return false;
    }
    breakpoint.description = describe_location(debugger, &breakpoint.location);
    return add(debugger, &breakpoint, condition);
}

uint32_t length_of_data(const Debugger *debugger, uint16_t address) {
    const SourceSpan *span = source_index_span(debugger->info->index, NULL, address);
    return span && span->kind != SPAN_CODE && span->address == address ? span->length : 0;
}

// In BASIC, a name is a variable's unless a symbol has it.
static bool names_variable(const Debugger *debugger, const char *text) {
    char *name = copy_substring(text, strcspn(text, " \t+-*/,"));
    const ProgramInfo *info = debugger->info;
    const bool is_symbol =
        info->is_basic && (symbols_find(&info->image->symbols, name) ||
                           (info->firmware && symbols_find(info->firmware, name)));
    free(name);
    return is_in_basic(debugger) && isalpha((uint8_t)text[0]) && !is_symbol;
}

static bool parse_port(Debugger *debugger, const char *text, bool reads, bool writes,
                       Breakpoint *watch) {
    int64_t port = 0;
    if (!evaluate_integer(debugger, text, "a port", 0, UINT8_MAX, &port)) {
        return false;
    }
    watch->accesses = (uint8_t)(reads << Z80_IN | writes << Z80_OUT);
    watch->start = (uint16_t)port;
    watch->length = 1;
    watch->description = format_string("port %02X", watch->start);
    return true;
}

static bool parse_range(Debugger *debugger, char *text, bool reads, bool writes,
                        Breakpoint *watch) {
    const char *length_text = split_at(text, ",");
    int64_t length = 0;
    if (!evaluate_address(debugger, text + (*text == '*'), &watch->start) ||
        (length_text &&
         !evaluate_integer(debugger, length_text, "a length", 1, ADDRESS_SPACE, &length))) {
        return false;
    }
    watch->accesses = (uint8_t)(reads << Z80_READ | writes << Z80_WRITE);
    watch->length = length ? (uint32_t)length : length_of_data(debugger, watch->start);
    watch->length += watch->length == 0;
    Buffer out = {0};
    if (watch->length > 1) {
        buffer_printf(&out, "%u bytes from ", watch->length);
    }
    append_named_address(&out, debugger, watch->start);
    watch->description = (char *)out.bytes;
    return true;
}

bool parse_watchpoint(Debugger *debugger, char *text, bool reads, bool writes, Breakpoint *watch) {
    *watch = (Breakpoint){.kind = BREAK_ON_ACCESS};
    if (strncasecmp(text, "port ", strlen("port ")) == 0) {
        return parse_port(debugger, text + strlen("port "), reads, writes, watch);
    }
    if (!names_variable(debugger, text)) {
        return parse_range(debugger, text, reads, writes, watch);
    }
    if (reads) {
        return refuse(debugger, "a BASIC variable can be watched only for changes, with 'watch'");
    }
    if (!formula_parse(debugger, text, true, &watch->watched)) {
        return false;
    }
    watch->kind = BREAK_ON_VALUE;
    watch->description = copy_string(text);
    return true;
}

static bool run_watch(Debugger *debugger, Request request) {
    static const char *const verbs[] = {NULL, "reads of", "writes to", "reads and writes of"};
    const char *condition = split_at(request.text, "if");
    Breakpoint watch;
    if (!parse_watchpoint(debugger, request.text, request.variant & READS, request.variant & WRITES,
                          &watch)) {
        return false;
    }
    char *subject = watch.description;
    watch.description = format_string(
        "%s %s", watch.kind == BREAK_ON_VALUE ? "changes of" : verbs[request.variant], subject);
    free(subject);
    return add(debugger, &watch, condition);
}

// Takes a number from the start of `*text`. NULL after an error.
static Breakpoint *take_breakpoint(Debugger *debugger, char **text) {
    const char *word = *text;
    const int length = (int)strcspn(word, " \t");
    const unsigned long long number = strtoull(word, text, 10);
    for (size_t i = 0; *text == word + length && i < debugger->breakpoints.count; i++) {
        if (debugger->breakpoints.items[i].number == number) {
            *text += strspn(*text, " \t");
            return &debugger->breakpoints.items[i];
        }
    }
    (void)(length ? refuse(debugger, "there is no breakpoint %.*s", length, word)
                  : refuse(debugger, "give a breakpoint's number"));
    return NULL;
}

static void manage(Debugger *debugger, Breakpoint *breakpoint, Management management) {
    if (management == DELETE) {
        delete_breakpoint(debugger, breakpoint);
    } else {
        breakpoint->is_disabled = management == DISABLE;
    }
}

static bool run_management(Debugger *debugger, Request request) {
    for (size_t i = *request.text ? 0 : debugger->breakpoints.count; i > 0; i--) {
        manage(debugger, &debugger->breakpoints.items[i - 1], (Management)request.variant);
    }
    while (*request.text) {
        Breakpoint *breakpoint = take_breakpoint(debugger, &request.text);
        if (!breakpoint) {
            return false;
        }
        manage(debugger, breakpoint, (Management)request.variant);
    }
    return true;
}

static bool run_condition(Debugger *debugger, Request request) {
    Breakpoint *breakpoint = take_breakpoint(debugger, &request.text);
    Formula condition = {0};
    if (!breakpoint ||
        !parse_condition(debugger, breakpoint, *request.text ? request.text : NULL, &condition)) {
        return false;
    }
    formula_free(&breakpoint->condition);
    breakpoint->condition = condition;
    return true;
}

static bool run_ignore(Debugger *debugger, Request request) {
    Breakpoint *breakpoint = take_breakpoint(debugger, &request.text);
    int64_t count = 0;
    if (!breakpoint || !evaluate_integer(debugger, request.text, "a count", 0, INT32_MAX, &count)) {
        return false;
    }
    breakpoint->hits_to_ignore = (uint64_t)count;
    return true;
}

bool show_breakpoints(Debugger *debugger, Request request) {
    Buffer out = {0};
    (void)request;
    for (size_t i = 0; i < debugger->breakpoints.count; i++) {
        const Breakpoint *breakpoint = &debugger->breakpoints.items[i];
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
    say_text(debugger, &out);
    return true;
}

// clang-format off
const DebugCommand breakpoint_commands[] = {
    {"break", "b", "[PLACE] [if TEST]", "stop there", run_break, false},
    {"tbreak", "tb", "[PLACE] [if TEST]", "stop there once", run_break, true},
    {"watch", "w", "WHAT [if TEST]", "stop when it is written", run_watch, WRITES},
    {"rwatch", NULL, "WHAT [if TEST]", "stop when it is read", run_watch, READS},
    {"awatch", NULL, "WHAT [if TEST]", "stop when it is read or written", run_watch, READS | WRITES},
    {"delete", "d", "[N...]", "remove these breakpoints, or all", run_management, DELETE},
    {"disable", NULL, "[N...]", "switch them off", run_management, DISABLE},
    {"enable", NULL, "[N...]", "switch them on", run_management, ENABLE},
    {"condition", NULL, "N [TEST]", "change or remove a breakpoint's test", run_condition},
    {"ignore", NULL, "N COUNT", "pass it so many times", run_ignore},
    {0},
};
// clang-format on
