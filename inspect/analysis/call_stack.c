#include "inspect/analysis/call_stack.h"

#include "inspect/analysis/basic_statements.h"
#include "inspect/analysis/opcodes.h"

#include <stdlib.h>

enum {
    // If SP is further than this above a frame, the program has changed stacks, and the frame lives
    // on.
    STACK_REACH = 1024,
    // BASIC may hold a word on the stack as it begins a line; a GOSUB holds more.
    STATEMENT_SLACK = 2,
    CALL_LENGTH = 3,
};

static inline bool has_flow(const CallStack *stack, const Machine *machine, uint16_t address,
                            Flow flow) {
    return opcode_at(stack->info->opcodes, machine->cpu.memory, address)->flow == flow;
}

static inline void leave_to(CallStack *stack, size_t count) {
    while (stack->frames.count > count) {
        if (stack->listener) {
            stack->listener(stack->listener_owner, call_stack_innermost(stack), false);
        }
        stack->frames.count--;
    }
}

static inline __attribute__((always_inline)) void enter(CallStack *stack, CallFrame frame) {
    if (stack->frames.count == CALL_FRAME_LIMIT) {
        leave_to(stack, 1);
    }
    if (stack->frames.count) {
        frame.depth = call_stack_innermost(stack)->depth + !frame.by_jump;
        frame.sp = frame.by_jump ? call_stack_innermost(stack)->sp : frame.sp;
    }
    LIST_APPEND(&stack->frames, frame);
    if (stack->listener) {
        stack->listener(stack->listener_owner, call_stack_innermost(stack), true);
    }
}

static inline bool is_hidden(const CallStack *stack, uint16_t address) {
    return stack->hides_firmware && stack->info->is_firmware[address];
}

// The frame that code entered at `address` would have.
static inline __attribute__((always_inline)) CallFrame frame_for(const CallStack *stack,
                                                                 const Machine *machine,
                                                                 uint16_t address, uint16_t from_pc,
                                                                 uint16_t sp) {
    const SourceSpan *span = program_running_span(stack->info, machine->cpu.memory, address);
    return (CallFrame){span ? program_routine_of(stack->info, span) : address,
                       span                        ? CODE_WITH_SOURCE
                       : is_hidden(stack, address) ? CODE_FIRMWARE
                                                   : CODE_WITHOUT_SOURCE,
                       .sp = sp, .from_pc = from_pc, .from_line = stack->basic.line};
}

// True if the frame's return address has been taken off the stack.
static bool is_abandoned(const CallFrame *frame, uint32_t sp) {
    return frame->depth > 0 && frame->code != CODE_BASIC && sp > frame->sp &&
           sp - frame->sp < STACK_REACH;
}

static void leave_abandoned(CallStack *stack, uint32_t sp) {
    while (is_abandoned(call_stack_innermost(stack), sp)) {
        leave_to(stack, stack->frames.count - 1);
    }
}

static bool continues(const CallFrame *frame, const CallFrame *arrival) {
    return arrival->code == CODE_WITH_SOURCE
               ? frame->routine == arrival->routine
               : frame->code == arrival->code ||
                     (frame->code == CODE_BASIC && arrival->code == CODE_FIRMWARE);
}

// PC has come to other code, though not by a call.
static inline void arrive(CallStack *stack, CallFrame arrival) {
    if (stack->frames.count == 0) {
        arrival.routine = arrival.code == CODE_FIRMWARE ? ROUTINE_FIRMWARE : arrival.routine;
        enter(stack, arrival);
        return;
    }
    for (size_t count = stack->frames.count; count > 0; count--) {
        const CallFrame *frame = &stack->frames.items[count - 1];
        if (continues(frame, &arrival)) {
            leave_to(stack, count);
            return;
        }
        if (!frame->by_jump && !is_abandoned(frame, arrival.sp)) {
            break;
        }
    }
    leave_abandoned(stack, arrival.sp);
    // Firmware calls a driver or USR by a jump, with the return address already pushed.
    arrival.by_jump = call_stack_innermost(stack)->code < CODE_FIRMWARE;
    enter(stack, arrival);
}

static inline __attribute__((always_inline)) void follow_call(CallStack *stack, CallFrame callee) {
    // A routine that has popped its return address to read data may still make calls.
    const size_t count = stack->frames.count;
    const uint32_t sp = callee.sp + 2U;
    if (call_stack_innermost(stack)->code != CODE_WITH_SOURCE ||
        (count > 1 && is_abandoned(&stack->frames.items[count - 2], sp))) {
        leave_abandoned(stack, sp);
    }
    enter(stack, callee);
}

// False if no frame's return address lay at `sp`.
static bool follow_return(CallStack *stack, uint16_t sp) {
    for (size_t count = stack->frames.count; count > 0; count--) {
        const CallFrame *frame = &stack->frames.items[count - 1];
        if (frame->sp > sp || frame->code == CODE_BASIC) {
            return false;
        }
        if (frame->sp == sp && !frame->by_jump) {
            leave_to(stack, count - 1);
            return true;
        }
    }
    return false;
}

static void enter_gosub(CallStack *stack, uint16_t target, uint16_t from_line, uint16_t sp) {
    enter(stack,
          (CallFrame){FIRST_BASIC_ROUTINE + target, CODE_BASIC, .sp = sp, .from_line = from_line});
}

static void guess_gosubs(CallStack *stack, const Machine *machine) {
    leave_to(stack, 1);
    for (BasicGosub gosub = {0}; basic_next_gosub(machine, &gosub);) {
        enter_gosub(stack, gosub.target, gosub.line, (uint16_t)(gosub.address - STATEMENT_SLACK));
    }
}

// Time at BASIC's prompt is not the program's.
static void choose_basic_root(CallStack *stack) {
    const Routine root = stack->basic.running ? ROUTINE_BASIC_MAIN : ROUTINE_FIRMWARE;
    if (stack->frames.count == 0 || stack->frames.items[0].routine != root) {
        leave_to(stack, 0);
        enter(stack, (CallFrame){root, CODE_BASIC});
    }
}

static void follow_statement(CallStack *stack, const Machine *machine, BasicEvent event) {
    const uint16_t sp = machine->cpu.registers.sp;
    choose_basic_root(stack);
    while (stack->frames.count > 1 && (call_stack_innermost(stack)->code != CODE_BASIC ||
                                       sp > call_stack_innermost(stack)->sp + STATEMENT_SLACK)) {
        leave_to(stack, stack->frames.count - 1);
    }
    if (event != BASIC_LEFT_PROGRAM && stack->is_guess) {
        // The first guess may have come while a GOSUB was half done.
        guess_gosubs(stack, machine);
    } else if (event == BASIC_LINE_BEGUN && sp + STATEMENT_SLACK < stack->statement_sp &&
               basic_statement_has(machine->cpu.memory, stack->statement.statement,
                                   KEYWORD_GOSUB)) {
        enter_gosub(stack, stack->basic.line, stack->statement.line, sp);
    }
    stack->is_guess = false;
    stack->statement = stack->basic;
    stack->statement_sp = event == BASIC_LEFT_PROGRAM ? 0 : sp;
}

static bool follows_basic(const CallStack *stack) {
    return stack->hides_firmware && stack->info->is_basic;
}

// True for JP (HL) and its kin.
static inline bool jumps_indirectly(const CallStack *stack, const Machine *machine,
                                    const Step *step) {
    return step->accesses.count == 0 && has_flow(stack, machine, step->pc, FLOW_INDIRECT);
}

BasicEvent call_stack_step(CallStack *stack, const Machine *machine, const Step *step) {
    const BasicEvent event =
        follows_basic(stack) ? basic_follow(&stack->basic, machine, step) : BASIC_NO_EVENT;
    if (event != BASIC_NO_EVENT && event != BASIC_LINE_RESUMED) {
        follow_statement(stack, machine, event);
    }
    const uint16_t pc = running_address(machine), sp = machine->cpu.registers.sp;
    const bool returns =
        sp == (uint16_t)(step->sp + 2) && has_flow(stack, machine, step->pc, FLOW_RETURN);
    const bool has_returned = returns && follow_return(stack, step->sp);
    if (!has_returned && is_hidden(stack, step->pc) && is_hidden(stack, pc)) {
        return event;
    }
    const CallFrame frame = frame_for(stack, machine, pc, step->pc, sp);
    if (sp == (uint16_t)(step->sp - 2) && has_flow(stack, machine, step->pc, FLOW_CALL)) {
        follow_call(stack, frame);
        return event;
    }
    if (!has_returned && call_stack_innermost(stack)->code != CODE_WITH_SOURCE &&
        (returns || jumps_indirectly(stack, machine, step))) {
        leave_abandoned(stack, sp);
    }
    // A function of C takes its arguments off the stack, and then returns by JP (HL).
    const CallFrame *innermost = has_returned ? NULL : call_stack_innermost(stack);
    if (innermost && is_compiled(&stack->info->map->compiled) && is_abandoned(innermost, sp) &&
        pc == (uint16_t)(innermost->from_pc + CALL_LENGTH) && !innermost->by_jump &&
        (returns || jumps_indirectly(stack, machine, step))) {
        leave_to(stack, stack->frames.count - 1);
    }
    arrive(stack, frame);
    return event;
}

static void begin(CallStack *stack, const ProgramInfo *info, const Machine *machine,
                  bool hides_firmware) {
    leave_to(stack, 0);
    stack->info = info;
    stack->hides_firmware = hides_firmware;
    stack->is_guess = false;
    stack->statement_sp = 0;
    stack->basic = (BasicCursor){.line = BASIC_DIRECT_MODE};
    if (follows_basic(stack)) {
        stack->basic = basic_cursor_at(machine);
        choose_basic_root(stack);
    }
}

void call_stack_start(CallStack *stack, const ProgramInfo *info, const Machine *machine,
                      bool hides_firmware) {
    const Registers *registers = &machine->cpu.registers;
    begin(stack, info, machine, hides_firmware);
    arrive(stack, frame_for(stack, machine, registers->pc, registers->pc, registers->sp));
}

// Adds the frame whose return address would be the word at `sp`, if a call lies before that.
static void guess_call(CallStack *stack, const Machine *machine, uint16_t sp) {
    const uint8_t *memory = machine->cpu.memory;
    const uint16_t after = machine_word(machine, sp);
    const SourceSpan *span = program_running_span(stack->info, memory, (uint16_t)(after - 1));
    const uint16_t call = span ? span->address : (uint16_t)(after - CALL_LENGTH);
    const bool fits = !span || (span->kind == SPAN_CODE && call + span->length == after);
    const Opcode *opcode = opcode_at(stack->info->opcodes, memory, call);
    const bool is_restart = opcode->family == OPCODE_RESTART;
    // The CALL's own opcode is three bytes back, whatever prefix lies before it.
    if (fits && !is_hidden(stack, call) && opcode->flow == FLOW_CALL && !opcode->indexed &&
        (span || !is_restart)) {
        const uint16_t target = is_restart ? opcode->restart : machine_word(machine, call + 1);
        arrive(stack, frame_for(stack, machine, call, call, sp + 2));
        enter(stack, frame_for(stack, machine, target, call, sp));
    }
}

void call_stack_guess(CallStack *stack, const ProgramInfo *info, const Machine *machine,
                      bool hides_firmware) {
    const Registers *registers = &machine->cpu.registers;
    begin(stack, info, machine, hides_firmware);
    stack->is_guess = true;
    if (follows_basic(stack) && stack->basic.running) {
        guess_gosubs(stack, machine);
    }
    const SourceSpan *room = source_index_span(info->index, NULL, registers->sp);
    uint32_t end = room ? room->address + room->length : registers->sp + (uint32_t)STACK_REACH;
    end = end < ADDRESS_SPACE ? end : ADDRESS_SPACE;
    for (uint32_t words = (end - registers->sp) / 2; words > 0; words--) {
        guess_call(stack, machine, (uint16_t)(registers->sp + 2 * (words - 1)));
    }
    const uint16_t pc = running_address(machine);
    arrive(stack, frame_for(stack, machine, pc, pc, registers->sp));
    // Where the outermost would return to is not known, so no RET may be taken for its end.
    for (size_t i = 0; i < stack->frames.count && stack->frames.items[i].depth == 0; i++) {
        stack->frames.items[i].sp = UINT16_MAX;
    }
}

void call_stack_free(CallStack *stack) {
    leave_to(stack, 0);
    free(stack->frames.items);
    *stack = (CallStack){0};
}
