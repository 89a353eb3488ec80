// The commands that run the machine, either way.
#include "emu/session/keys.h"
#include "inspect/debugger/console/commands.h"
#include "inspect/debugger/console/operands.h"
#include "inspect/debugger/console/show.h"

#include <stdlib.h>
#include <string.h>

// A command's variant is a DebugMove, plus this if it goes back.
enum { BACKWARD = 0x100 };

static bool run_move(Console *console, ConsoleRequest request) {
    const DebugMove move = (DebugMove)(request.variant & ~BACKWARD);
    int64_t count = 1;
    if (*request.text &&
        !console_read_integer(console, request.text, "a count", 1, INT32_MAX, &count)) {
        return false;
    }
    const DebugDirection direction = request.variant & BACKWARD ? DEBUG_BACKWARD : DEBUG_FORWARD;
    DebugStop stop = debugger_move(console->debugger, direction, move, (uint64_t)count);
    if (stop.reason == DEBUG_STOP_NO_CALLER) {
        return console_error(console, "nothing has called this routine");
    }
    console_show_stop(console, &stop,
                      move == DEBUG_STEP_INSTRUCTION || move == DEBUG_NEXT_INSTRUCTION);
    return true;
}

static bool run_from_start(Console *console, ConsoleRequest request) {
    DebugStop stop = debugger_run_from_start(console->debugger);
    (void)request;
    console_show_stop(console, &stop, false);
    return true;
}

// A BASIC program starts inside the interpreter, one step before its first line.
static bool run_start(Console *console, ConsoleRequest request) {
    debugger_restart(console->debugger);
    if (console->info->is_basic) {
        return run_move(console, request);
    }
    console_greet(console);
    return true;
}

static bool run_until(Console *console, ConsoleRequest request) {
    DebugLocation goal;
    if (!*request.text) {
        return console_error(console, "name a place to run to");
    }
    if (!console_read_location(console, request.text, &goal)) {
        return false;
    }
    DebugStop stop = debugger_run_to(console->debugger, &goal);
    free(goal.targets.items);
    console_show_stop(console, &stop, false);
    return true;
}

static bool run_last_write(Console *console, ConsoleRequest request) {
    DebugTrigger trigger = {.on_write = true};
    if (!console_read_watched(console, request.text, &trigger)) {
        return false;
    }
    DebugStop stop = debugger_go_back_to(console->debugger, &trigger);
    if (stop.reason == DEBUG_STOP_NOT_FOUND) {
        Buffer watched = {0};
        console_append_watched(&watched, console, &trigger);
        console_printf(console, "Nothing has written %s since the start.\n", buffer_text(&watched));
        buffer_free(&watched);
    } else {
        console_show_stop(console, &stop, false);
    }
    debugger_trigger_free(&trigger);
    return true;
}

static bool run_type(Console *console, ConsoleRequest request) {
    char *text = request.text;
    const size_t length = strlen(text);
    if (length >= 2 && text[0] == '"' && text[length - 1] == '"') {
        text[length - 1] = '\0';
        text++;
    }
    Buffer codes = {0};
    const bool ok = *text ? keys_from_text(console->context, console->where, text, &codes)
                          : console_error(console, "give some text to type");
    if (ok) {
        debugger_type(console->debugger, &codes);
    }
    buffer_free(&codes);
    return ok;
}

// clang-format off
const ConsoleCommand console_run_commands[] = {
    {"run", "r", "", "run from the start", run_from_start},
    {"start", NULL, "", "go to the first line", run_start, DEBUG_STEP_LINE},
    {"continue", "c", "", "run on; Ctrl-C interrupts", run_move, DEBUG_CONTINUE, true},
    {"step", "s", "[N]", "run a line, going into calls", run_move, DEBUG_STEP_LINE, true},
    {"next", "n", "[N]", "run a line, and any call in it", run_move, DEBUG_NEXT_LINE, true},
    {"stepi", "si", "[N]", "run an instruction", run_move, DEBUG_STEP_INSTRUCTION, true},
    {"nexti", "ni", "[N]", "run an instruction, or a whole call", run_move,
     DEBUG_NEXT_INSTRUCTION, true},
    {"finish", "fin", "", "run until this routine returns", run_move, DEBUG_STEP_OUT, true},
    {"until", "u", "PLACE", "run to a place", run_until},
    {"reverse-continue", "rc", "", "go back to a breakpoint or watchpoint", run_move,
     BACKWARD | DEBUG_CONTINUE, true},
    {"reverse-step", "rs", "[N]", "go back a line, going into calls", run_move,
     BACKWARD | DEBUG_STEP_LINE, true},
    {"reverse-next", "rn", "[N]", "go back a line, and any call in it", run_move,
     BACKWARD | DEBUG_NEXT_LINE, true},
    {"reverse-stepi", "rsi", "[N]", "go back an instruction", run_move,
     BACKWARD | DEBUG_STEP_INSTRUCTION, true},
    {"reverse-nexti", "rni", "[N]", "go back an instruction, or a whole call", run_move,
     BACKWARD | DEBUG_NEXT_INSTRUCTION, true},
    {"reverse-finish", "rf", "", "go back to the call of this routine", run_move,
     BACKWARD | DEBUG_STEP_OUT, true},
    {"last-write", "lw", "WHAT", "go back to the last write of it", run_last_write, 0, true},
    {"type", NULL, "TEXT", "give the program keys; \\n is RETURN", run_type},
    {0},
};
// clang-format on
