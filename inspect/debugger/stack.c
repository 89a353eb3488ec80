// Where the program stands, and the calls that led there.
#include "inspect/analysis/basic_statements.h"
#include "inspect/debugger/state.h"

// Calls made in the last so many T-states are replayed; older ones are guessed from the stack.
enum { FOLLOWED_CYCLES = 4000000 };

void debugger_begin_calls(Debugger *debugger, bool hides_firmware) {
    const bool is_start = debugger_now(debugger) == debugger->session->start_cycles &&
                          !(debugger->info->image && debugger->info->image->kind == IMAGE_SNAPSHOT);
    (is_start ? call_stack_start : call_stack_guess)(&debugger->calls, debugger->info,
                                                     debugger->machine, hides_firmware);
}

static bool follow_calls(void *calls, const Machine *machine, const Step *step) {
    call_stack_step(calls, machine, step);
    return true;
}

const CallStack *debugger_calls(Debugger *debugger, bool hides_firmware) {
    if (debugger->calls_are_current && debugger->calls.hides_firmware == hides_firmware) {
        return &debugger->calls;
    }
    MachineIo *io = &debugger->session->io;
    const uint64_t moment = debugger_now(debugger);
    debugger_seek_before(debugger, moment, FOLLOWED_CYCLES);
    debugger_begin_calls(debugger, hides_firmware);
    io->observer = follow_calls;
    io->observer_owner = &debugger->calls;
    while (debugger_now(debugger) < moment) {
        history_run(debugger->history, moment, false);
    }
    io->observer = NULL;
    debugger_seek(debugger, moment);
    debugger->calls_are_current = true;
    return &debugger->calls;
}

size_t debugger_frame_count(Debugger *debugger) {
    return debugger_calls(debugger, true)->frames.count;
}

DebugFrame debugger_frame(Debugger *debugger, size_t index) {
    const CallStack *calls = debugger_calls(debugger, true);
    const CallFrame *own = call_stack_innermost(calls) - index;
    const CallFrame *inner = index > 0 ? own + 1 : NULL;
    const bool is_basic = own->code == CODE_BASIC;
    DebugFrame frame = {
        .routine = own->routine,
        .language = is_basic ? DEBUG_BASIC : DEBUG_ASSEMBLY,
        .address = inner ? inner->from_pc : running_address(debugger->machine),
        .basic_line = inner ? inner->from_line : calls->basic.line,
        .called_from = own->from_pc,
        .left_by_jump = inner && inner->by_jump,
    };
    frame.place = debugger_source_of(debugger, is_basic,
                                     (DebugTarget){is_basic ? frame.basic_line : frame.address});
    return frame;
}

DebugPosition debugger_position(const Debugger *debugger) {
    const uint8_t *memory = debugger_memory(debugger);
    const bool is_basic = debugger_is_in_basic(debugger);
    const uint16_t address = running_address(debugger->machine);
    const BasicCursor cursor = basic_cursor_at(debugger->machine);
    const SourceSpan *span = program_running_span(debugger->info, memory, address);
    return (DebugPosition){
        .language = is_basic ? DEBUG_BASIC : DEBUG_ASSEMBLY,
        .address = address,
        .basic_line = cursor.line,
        .statement = is_basic ? basic_statement_position(memory, cursor.statement, cursor.line) : 0,
        .routine = span ? program_routine_of(debugger->info, span) : ROUTINE_BASIC_MAIN,
        .place =
            debugger_source_of(debugger, is_basic, (DebugTarget){is_basic ? cursor.line : address}),
    };
}
