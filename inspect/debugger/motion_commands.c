// The commands that run the machine, either way.
#include "emu/session/keys.h"
#include "inspect/debugger/commands.h"
#include "inspect/debugger/show.h"

#include <stdlib.h>
#include <string.h>

enum { BACKWARD = 0x100 };

static bool run_stride(Debugger *debugger, Request request) {
    const Stride stride = (Stride)(request.variant & ~BACKWARD);
    int64_t count = 1;
    if (*request.text &&
        !evaluate_integer(debugger, request.text, "a count", 1, INT32_MAX, &count)) {
        return false;
    }
    if (stride == STRIDE_OUT && innermost_frame(current_calls(debugger, true))->depth == 0) {
        return refuse(debugger, "nothing has called this routine");
    }
    Stop stop = (request.variant & BACKWARD ? go_backward : go_forward)(
        debugger, &debugger->breakpoints, stride, (uint64_t)count);
    show_stop(debugger, &stop, stride == STRIDE_INSTRUCTION || stride == STRIDE_INSTRUCTION_OVER);
    return true;
}

static bool run_from_start(Debugger *debugger, Request request) {
    go_to_start(debugger);
    Sentry *sentry = sentry_new(debugger, &debugger->breakpoints, true);
    const bool is_at_breakpoint = sentry_arrive(sentry);
    Stop stop = {STOP_HIT, .hit = sentry->hit};
    sentry_free(sentry);
    if (!is_at_breakpoint) {
        return run_stride(debugger, request);
    }
    show_stop(debugger, &stop, false);
    return true;
}

static bool run_start(Debugger *debugger, Request request) {
    go_to_start(debugger);
    if (debugger->info->is_basic) {
        return run_stride(debugger, request);
    }
    debugger_greet(debugger);
    return true;
}

static bool run_until(Debugger *debugger, Request request) {
    Breakpoint goal = {.kind = BREAK_AT_CODE};
    if (!*request.text) {
        return refuse(debugger, "name a place to run to");
    }
    if (!find_location(debugger, request.text, &goal.location)) {
        return false;
    }
    BreakpointList *breakpoints = &debugger->breakpoints;
    LIST_APPEND(breakpoints, goal);
    Stop stop = go_forward(debugger, breakpoints, STRIDE_ON, 1);
    show_stop(debugger, &stop, false);
    delete_breakpoint(debugger, &breakpoints->items[breakpoints->count - 1]);
    return true;
}

static bool run_last_write(Debugger *debugger, Request request) {
    const uint64_t origin = present(debugger);
    Breakpoint watch;
    if (!parse_watchpoint(debugger, request.text, false, true, &watch)) {
        return false;
    }
    Stop stop = go_backward(debugger, &(BreakpointList){&watch, 1, 1}, STRIDE_ON, 1);
    if (stop.reason == STOP_START_OF_HISTORY) {
        go_to_moment(debugger, origin);
        say(debugger, "Nothing has written %s since the start.\n", watch.description);
    } else {
        show_stop(debugger, &stop, false);
    }
    breakpoint_free(&watch);
    return true;
}

static bool run_type(Debugger *debugger, Request request) {
    char *text = request.text;
    const size_t length = strlen(text);
    if (length >= 2 && text[0] == '"' && text[length - 1] == '"') {
        text[length - 1] = '\0';
        text++;
    }
    Buffer codes = {0};
    const bool ok = *text ? keys_from_text(debugger->context, debugger->where, text, &codes)
                          : refuse(debugger, "give some text to type");
    if (ok) {
        debugger_type(debugger, &codes);
    }
    buffer_free(&codes);
    return ok;
}

// clang-format off
const DebugCommand motion_commands[] = {
    {"run", "r", "", "run from the start", run_from_start, STRIDE_ON},
    {"start", NULL, "", "go to the first line", run_start, STRIDE_LINE},
    {"continue", "c", "", "run on; Ctrl-C interrupts", run_stride, STRIDE_ON, true},
    {"step", "s", "[N]", "run a line, going into calls", run_stride, STRIDE_LINE, true},
    {"next", "n", "[N]", "run a line, and any call in it", run_stride, STRIDE_LINE_OVER, true},
    {"stepi", "si", "[N]", "run an instruction", run_stride, STRIDE_INSTRUCTION, true},
    {"nexti", "ni", "[N]", "run an instruction, or a whole call", run_stride,
     STRIDE_INSTRUCTION_OVER, true},
    {"finish", "fin", "", "run until this routine returns", run_stride, STRIDE_OUT, true},
    {"until", "u", "PLACE", "run to a place", run_until},
    {"reverse-continue", "rc", "", "go back to a breakpoint or watchpoint", run_stride,
     BACKWARD | STRIDE_ON, true},
    {"reverse-step", "rs", "[N]", "go back a line, going into calls", run_stride,
     BACKWARD | STRIDE_LINE, true},
    {"reverse-next", "rn", "[N]", "go back a line, and any call in it", run_stride,
     BACKWARD | STRIDE_LINE_OVER, true},
    {"reverse-stepi", "rsi", "[N]", "go back an instruction", run_stride,
     BACKWARD | STRIDE_INSTRUCTION, true},
    {"reverse-nexti", "rni", "[N]", "go back an instruction, or a whole call", run_stride,
     BACKWARD | STRIDE_INSTRUCTION_OVER, true},
    {"reverse-finish", "rf", "", "go back to the call of this routine", run_stride,
     BACKWARD | STRIDE_OUT, true},
    {"last-write", "lw", "WHAT", "go back to the last write of it", run_last_write, 0, true},
    {"type", NULL, "TEXT", "give the program keys; \\n is RETURN", run_type},
    {0},
};
// clang-format on
