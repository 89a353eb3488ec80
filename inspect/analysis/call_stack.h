// Which routines are under way, found by following each instruction. Z80 code jumps between
// routines, drops return addresses and reads data after its CALL, so SP decides what has ended.
#ifndef INSPECT_ANALYSIS_CALL_STACK_H
#define INSPECT_ANALYSIS_CALL_STACK_H

#include "inspect/analysis/program_info.h"

// Memory cannot hold more return addresses than this, so the limit is reached only when frames have
// ended without our noticing.
enum { CALL_FRAME_LIMIT = ADDRESS_SPACE / 2 };

typedef enum { CODE_WITH_SOURCE, CODE_WITHOUT_SOURCE, CODE_FIRMWARE, CODE_BASIC } CodeKind;

typedef struct {
    Routine routine;
    CodeKind code;
    bool by_jump;       // it will return for the frame before it too
    uint32_t depth;     // how many calls led here; jumps do not count
    uint16_t sp;        // where its return address lies
    uint16_t from_pc;   // the instruction that entered it
    uint16_t from_line; // and BASIC's line at the time
} CallFrame;

typedef void CallFrameListener(void *owner, const CallFrame *frame, bool entered);

// A zeroed CallStack is ready for call_stack_start.
typedef struct {
    LIST(CallFrame) frames; // the outermost first; never empty
    BasicCursor basic;
    CallFrameListener *listener; // may be NULL; `frame` is the innermost during the call
    void *listener_owner;

    // Private.
    const ProgramInfo *info;
    bool hides_firmware;
    bool is_guess;
    BasicCursor statement; // the last to begin
    uint16_t statement_sp;
} CallStack;

// Starts at a program's first instruction. If it hides the firmware, then a call into that is one
// frame, and a BASIC program's frames are its GOSUBs.
void call_stack_start(CallStack *stack, const ProgramInfo *info, const Machine *machine,
                      bool hides_firmware);
// Likewise in mid-run, taking what looks like a return address on the machine's stack for one.
void call_stack_guess(CallStack *stack, const ProgramInfo *info, const Machine *machine,
                      bool hides_firmware);
// Call it after every step.
BasicEvent call_stack_step(CallStack *stack, const Machine *machine, const Step *step);
// Leaves every frame.
void call_stack_free(CallStack *stack);

static inline const CallFrame *call_stack_innermost(const CallStack *stack) {
    return &stack->frames.items[stack->frames.count - 1];
}

// Within hidden firmware, only a return that takes its address from this SP or above changes
// anything.
static inline uint32_t call_stack_lowest_return(const CallStack *stack) {
    const CallFrame *frame = call_stack_innermost(stack);
    return frame->code == CODE_BASIC ? ADDRESS_SPACE : frame->sp;
}

#endif
