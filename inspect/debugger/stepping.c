// The places at which a step may end, in either direction.
#include "inspect/debugger/motion.h"

#include "inspect/analysis/opcodes.h"

static bool is_same_line(const SourceSpan *left, const SourceSpan *right) {
    return left->place.file == right->place.file && left->place.line == right->place.line &&
           left->place.caller == right->place.caller;
}

// A line of C has jumps and calls within it, and coming back from those begins nothing.
static bool begins_c_line(const Debugger *debugger, const Step *step, const SourceSpan *span,
                          const SourceSpan *last) {
    const SourceSpan *before = span == debugger->info->map->spans.items ? NULL : span - 1;
    if (!before || before->kind != SPAN_CODE || !is_same_line(span, before) ||
        program_routine_of(debugger->info, span) != program_routine_of(debugger->info, before)) {
        return true;
    }
    const Flow flow =
        opcode_at(debugger->info->opcodes, debugger->machine->cpu.memory, step->pc)->flow;
    return last && flow == FLOW_JUMP && !is_same_line(span, last);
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
    if (span && span->is_from_c) {
        return begins_c_line(debugger, step, span, last);
    }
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
