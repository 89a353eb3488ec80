// What going forward and going backward share.
#include "common/search.h"
#include "inspect/debugger/motion.h"

#include <string.h>

enum {
    ATTEND_CYCLES = 2000000,
    // Calls made in this much time are followed; older ones are guessed from the stack.
    FOLLOWED_CYCLES = 4000000,
};

typedef struct {
    uint16_t addresses[MACHINE_WATCH_LIMIT];
    size_t count, room;
    size_t store_count; // the first ones are the instructions that set BASIC's line
} Watches;

static void add_watch(Watches *watches, uint32_t address) {
    if (watches->count < watches->room) {
        watches->addresses[watches->count] = (uint16_t)address;
    }
    watches->count++;
}

// Finds each LD (0147),rr, so that any BASIC can run at full speed from one line to the next.
static void add_line_stores(Watches *watches, const uint8_t *memory) {
    const uint8_t operand[] = {BASIC_CURRENT_LINE & 0xFF, BASIC_CURRENT_LINE >> 8};
    const uint8_t *const end = memory + PAC_START + PAC_SIZE;
    for (const uint8_t *at = memory + PAC_START;
         (at = bytes_find(at, (size_t)(end - at), operand, sizeof operand)); at++) {
        if (at[-1] == 0x22) {
            add_watch(watches, (uint32_t)(at - 1 - memory));
        } else if (at[-2] == 0xED && (at[-1] & 0xCF) == 0x43) {
            add_watch(watches, (uint32_t)(at - 2 - memory));
        }
    }
    watches->store_count = watches->count;
}

// False if the journey must be made a step at a time.
static bool plan_watches(const Debugger *debugger, const Journey *journey, Watches *watches) {
    if (!journey->arrive || journey->sentry->needs_every_step) {
        return false;
    }
    // The search for waiting needs one too.
    watches->room = MACHINE_WATCH_LIMIT - debugger->machine->watch_count - 1;
    if (debugger->info->is_basic) {
        add_line_stores(watches, debugger->machine->cpu.memory);
    }
    if (journey->landmark) {
        add_watch(watches, journey->landmark);
    }
    const BreakpointList *breakpoints = journey->sentry->breakpoints;
    for (size_t i = 0; i < breakpoints->count; i++) {
        const CodeLocation *location = &breakpoints->items[i].location;
        for (size_t j = 0; j < location->targets.count && !location->is_basic; j++) {
            if (sentry_awaits(journey->sentry, location->targets.items[j].value)) {
                add_watch(watches, location->targets.items[j].value);
            }
        }
    }
    return watches->count <= watches->room;
}

static bool is_at_line_store(const Watches *watches, const Machine *machine) {
    for (size_t i = 0; i < watches->store_count; i++) {
        if (watches->addresses[i] == machine->cpu.registers.pc) {
            return true;
        }
    }
    return false;
}

// `watches` is NULL for a step at a time.
static StopReason run_leg(Debugger *debugger, const Journey *journey, const Watches *watches,
                          uint64_t until) {
    MachineIo *io = &debugger->session->io;
    io->observer_owner = journey->owner;
    while (present(debugger) < until) {
        const bool takes_one_step = watches && is_at_line_store(watches, debugger->machine);
        io->observer = !watches || takes_one_step ? journey->observer : NULL;
        const MachineStop stop =
            history_run(debugger->history, takes_one_step ? present(debugger) + 1 : until,
                        journey->finds_waiting);
        if (stop == MACHINE_OBSERVED ||
            (stop == MACHINE_WATCHED && !io->observer && !journey->arrive(journey->owner))) {
            return STOP_HIT;
        }
        if (journey->is_live && debugger->machine->cpu.halted) {
            return STOP_HALTED;
        }
        if (stop == MACHINE_HALTED && journey->finds_waiting) {
            return STOP_WAITING;
        }
    }
    return STOP_NONE;
}

StopReason make_journey(Debugger *debugger, const Journey *journey, uint64_t moment) {
    Machine *machine = &debugger->session->machine;
    const uint64_t leg =
        journey->is_live && debugger->host.has_keyboard ? FRAME_CYCLES : ATTEND_CYCLES;
    Watches watches = {0};
    const bool is_fast = plan_watches(debugger, journey, &watches);
    for (size_t i = 0; is_fast && i < watches.count; i++) {
        machine_watch(machine, watches.addresses[i]);
    }
    StopReason reason = STOP_NONE;
    while (reason == STOP_NONE && present(debugger) < moment) {
        const bool is_last = moment - present(debugger) <= leg;
        reason = run_leg(debugger, journey, is_fast ? &watches : NULL,
                         is_last ? moment : present(debugger) + leg);
        if (journey->is_live) {
            show_transcript(debugger);
        }
        if (reason == STOP_NONE && !debugger->host.attend(debugger->host.owner, journey->is_live)) {
            reason = STOP_INTERRUPTED;
        }
    }
    for (size_t i = is_fast ? watches.count : 0; i > 0; i--) {
        machine_unwatch(machine, watches.addresses[i - 1]);
    }
    debugger->session->io.observer = NULL;
    return reason;
}

bool go_before(Debugger *debugger, uint64_t moment, uint64_t cycles) {
    const uint64_t start = debugger->session->start_cycles;
    go_to_moment(debugger, moment - start > cycles ? moment - cycles : start);
    return present(debugger) == start;
}

void begin_calls(Debugger *debugger, bool hides_firmware) {
    const bool is_start = present(debugger) == debugger->session->start_cycles &&
                          !(debugger->info->image && debugger->info->image->kind == IMAGE_SNAPSHOT);
    (is_start ? call_stack_start : call_stack_guess)(&debugger->calls, debugger->info,
                                                     debugger->machine, hides_firmware);
}

static bool follow_calls(void *calls, const Machine *machine, const Step *step) {
    call_stack_step(calls, machine, step);
    return true;
}

const CallStack *current_calls(Debugger *debugger, bool hides_firmware) {
    if (debugger->calls_are_current && debugger->calls.hides_firmware == hides_firmware) {
        return &debugger->calls;
    }
    MachineIo *io = &debugger->session->io;
    const uint64_t moment = present(debugger);
    go_before(debugger, moment, FOLLOWED_CYCLES);
    begin_calls(debugger, hides_firmware);
    io->observer = follow_calls;
    io->observer_owner = &debugger->calls;
    while (present(debugger) < moment) {
        history_run(debugger->history, moment, false);
    }
    io->observer = NULL;
    go_to_moment(debugger, moment);
    debugger->calls_are_current = true;
    return &debugger->calls;
}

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
    const SourceSpan *span = running_span(debugger->info, cpu->memory, pc);
    const SourceSpan *last = running_span(debugger->info, cpu->memory, step->pc);
    return !span || span->kind != SPAN_CODE || last != span - 1 || !is_same_line(span, last);
}

bool is_stopping_place(const Debugger *debugger, Stride stride, const Step *step,
                       BasicEvent event) {
    switch (stride) {
    case STRIDE_INSTRUCTION:
        return true;
    case STRIDE_INSTRUCTION_OVER:
        return !is_repeating(debugger->machine);
    case STRIDE_OUT:
        return event == BASIC_LINE_BEGUN || event == BASIC_STATEMENT_BEGUN ||
               !is_in_basic(debugger);
    default:
        return event == BASIC_LINE_BEGUN || begins_line(debugger, step);
    }
}
