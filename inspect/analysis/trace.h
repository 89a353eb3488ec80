// A line of text for each instruction that runs, and for each BASIC line.
#ifndef INSPECT_ANALYSIS_TRACE_H
#define INSPECT_ANALYSIS_TRACE_H

#include "inspect/analysis/program_info.h"

typedef struct {
    const ProgramInfo *info;
    uint64_t start_cycles;
    bool hides_firmware;
    BasicCursor basic; // zero at first
} InstructionTrace;

// Call it after every step. Returns how many lines it has appended.
uint32_t instruction_trace_step(InstructionTrace *trace, Buffer *out, const Machine *machine,
                                const Step *step);

#endif
