// The places at which a step may end, in either direction.
#include "inspect/debugger/motion.h"

static bool is_same_line(const SourceSpan *left, const SourceSpan *right) {
    return left->place.file == right->place.file && left->place.line == right->place.line &&
           left->place.caller == right->place.caller;
}

// In a program's code that has no source, each instruction counts as a line.
static bool begins_line(const Debugger *debugger, const Step *step) {
    const Z80 *cpu = &debugger->machine->cpu;
    const uint16_t pc = cpu->registers.pc;
    if (debugger->info->is_firmware[pc] || pc == step->pc) {
        return false;
    }
    const SourceSpan *span = program_running_span(debugger->info, cpu->memory, pc);
    const SourceSpan *last = program_running_span(debugger->info, cpu->memory, step->pc);
    return !span || span->kind != SPAN_CODE || last != span - 1 || !is_same_line(span, last);
}

bool debugger_move_may_end(const Debugger *debugger, DebugMove move, const Step *step,
                           BasicEvent event) {
    switch (move) {
    case DEBUG_STEP_INSTRUCTION:
        return true;
    case DEBUG_NEXT_INSTRUCTION:
        return !debugger_is_mid_repeat(debugger);
    case DEBUG_STEP_OUT:
        return event == BASIC_LINE_BEGUN || event == BASIC_STATEMENT_BEGUN ||
               !debugger_is_in_basic(debugger);
    default:
        return event == BASIC_LINE_BEGUN || begins_line(debugger, step);
    }
}
