// How deep the stack has gone. A zeroed StackGauge is ready for use.
#ifndef INSPECT_ANALYSIS_STACK_GAUGE_H
#define INSPECT_ANALYSIS_STACK_GAUGE_H

#include "emu/machine/machine.h"

// SP moving further than this at once is a change of stacks, not a use of one.
enum { LARGEST_STACK_FRAME = 0x400 };

typedef struct {
    int32_t level; // bytes pushed so far
    int32_t depth; // the most of those
} StackGauge;

static inline void stack_gauge_step(StackGauge *gauge, const Machine *machine, const Step *step) {
    const int16_t pushed = (int16_t)(step->sp - machine->cpu.registers.sp);
    if (pushed >= -LARGEST_STACK_FRAME && pushed <= LARGEST_STACK_FRAME) {
        gauge->level += pushed;
        gauge->depth = gauge->level > gauge->depth ? gauge->level : gauge->depth;
    }
}

#endif
