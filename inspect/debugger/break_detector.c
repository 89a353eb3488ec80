#include "inspect/debugger/break_detector.h"

#include "inspect/analysis/opcodes.h"

#include <stdlib.h>
#include <string.h>

// `interest` says why each number matters, so that most steps cost one look-up. It has a bit for
// each Z80AccessKind that is watched there, and these for a breakpoint at that address or BASIC
// line.
enum { AWAITS_PC = 0x10, AWAITS_LINE = 0x20 };

// An instruction that is about to repeat leaves its own address plus one in the CPU's WZ register.
bool debugger_is_mid_repeat(const Debugger *debugger) {
    const Z80 *cpu = &debugger->machine->cpu;
    const uint16_t pc = cpu->registers.pc;
    return cpu->wz == (uint16_t)(pc + 1) &&
           opcode_at(debugger->info->opcodes, cpu->memory, pc)->flow == FLOW_REPEAT;
}

// What cannot be worked out, such as an element before its DIM, counts as BASIC's 0.
static BasicValue watched_value(BreakDetector *detector, const DebugBreakpoint *breakpoint) {
    DebugValue value;
    debugger_evaluate(detector->debugger, &detector->silent, breakpoint->trigger.value, &value);
    return value.basic;
}

static bool is_same_value(const BasicValue *left, const BasicValue *right) {
    return left->number == right->number && left->length == right->length &&
           memcmp(left->text, right->text, left->length) == 0;
}

// A value that the person has set since the stop is no change by the program.
static BasicValue first_value(BreakDetector *detector, const DebugBreakpoint *breakpoint) {
    const Debugger *debugger = detector->debugger;
    const BasicValue present = watched_value(detector, breakpoint);
    const bool goes_on =
        detector->counts_hits && debugger->watched_moment == debugger_now(debugger);
    for (size_t i = 0; goes_on && i < debugger->watched_values.count; i++) {
        const WatchedValue *kept = &debugger->watched_values.items[i];
        if (kept->number == breakpoint->number && is_same_value(&kept->at_stop, &present)) {
            return kept->before_statement;
        }
    }
    return present;
}

void break_detector_keep_values(BreakDetector *detector) {
    Debugger *debugger = detector->debugger;
    debugger->watched_values.count = 0;
    debugger->watched_moment = debugger_now(debugger);
    for (size_t i = 0; detector->watches_values && i < detector->breakpoints->count; i++) {
        const DebugBreakpoint *breakpoint = &detector->breakpoints->items[i];
        if (!breakpoint->is_disabled && breakpoint->trigger.kind == DEBUG_WATCH_VALUE) {
            LIST_APPEND(&debugger->watched_values,
                        (WatchedValue){breakpoint->number, detector->values[i],
                                       watched_value(detector, breakpoint)});
        }
    }
}

// A bit for each Z80AccessKind.
static uint8_t watched_accesses(const DebugTrigger *trigger) {
    return (uint8_t)(trigger->kind == DEBUG_WATCH_PORT
                         ? trigger->on_read << Z80_IN | trigger->on_write << Z80_OUT
                         : trigger->on_read << Z80_READ | trigger->on_write << Z80_WRITE);
}

static void note_interest(BreakDetector *detector, size_t index) {
    const DebugBreakpoint *breakpoint = &detector->breakpoints->items[index];
    for (size_t i = 0; i < breakpoint->trigger.location.targets.count; i++) {
        detector->interest[breakpoint->trigger.location.targets.items[i].value] |=
            breakpoint->trigger.location.is_basic ? AWAITS_LINE : AWAITS_PC;
    }
    for (uint32_t i = 0; i < breakpoint->trigger.length; i++) {
        detector->interest[(uint16_t)(breakpoint->trigger.start + i)] |=
            watched_accesses(&breakpoint->trigger);
    }
    if (breakpoint->trigger.kind == DEBUG_WATCH_VALUE) {
        detector->values[index] = first_value(detector, breakpoint);
        detector->watches_values = true;
    }
    detector->watches_ports |= breakpoint->trigger.kind == DEBUG_WATCH_PORT;
    detector->has_watchpoints |= breakpoint->trigger.kind != DEBUG_BREAK_AT_CODE;
}

BreakDetector *break_detector_new(Debugger *debugger, DebugBreakpointList *breakpoints,
                                  bool counts_hits) {
    BreakDetector *detector = allocate(1, sizeof *detector);
    detector->debugger = debugger;
    detector->breakpoints = breakpoints;
    detector->counts_hits = counts_hits;
    detector->cursor = basic_cursor_at(debugger->machine);
    detector->statement_line = detector->cursor.line;
    detector->values = allocate(breakpoints->count + 1, sizeof *detector->values);
    for (size_t i = 0; i < breakpoints->count; i++) {
        if (!breakpoints->items[i].is_disabled) {
            note_interest(detector, i);
        }
    }
    if (detector->has_watchpoints) {
        memcpy(detector->memory, debugger->machine->cpu.memory, ADDRESS_SPACE);
    }
    return detector;
}

void break_detector_free(BreakDetector *detector) {
    free(detector->values);
    free(detector);
}

bool break_detector_awaits(const BreakDetector *detector, uint16_t address) {
    return detector->interest[address] & AWAITS_PC;
}

Concerns break_detector_concerns(const BreakDetector *detector, uint16_t address) {
    // Even a byte that is watched only for reading must have its old value kept.
    const bool is_watched = detector->interest[address] & (1 << Z80_READ | 1 << Z80_WRITE);
    return (break_detector_awaits(detector, address) ? CONCERN_RUN : 0) |
           (detector->interest[address] & 1 << Z80_READ ? CONCERN_READ : 0) |
           (is_watched ? CONCERN_WRITE : 0) |
           (detector->debugger->info->is_basic ? basic_follow_concerns(address) : 0);
}

static bool is_true(const DebugValue *value) {
    if (value->language == DEBUG_ASSEMBLY) {
        return value->integer != 0;
    }
    return value->basic.is_string ? value->basic.length > 0 : value->basic.number != 0;
}

// Applies the breakpoint's condition and its count, and returns true if it stops the machine.
// Unless another already has at this moment (`has_hit`), it then becomes the detector's hit.
static bool takes_hit(BreakDetector *detector, DebugBreakpoint *breakpoint, bool has_hit) {
    bool condition_failed = false;
    if (breakpoint->condition) {
        DebugValue value;
        condition_failed = !debugger_evaluate(detector->debugger, &detector->silent,
                                              breakpoint->condition, &value);
        if (!condition_failed && !is_true(&value)) {
            return false;
        }
    }
    breakpoint->hits += detector->counts_hits;
    if (detector->counts_hits && breakpoint->hits_to_ignore) {
        breakpoint->hits_to_ignore--;
        return false;
    }
    const DebugHitFilter *filter = &breakpoint->filter;
    if (filter->stops && detector->counts_hits) {
        detector->debugger->filtered_hits++;
        debugger_send_output(detector->debugger); // it goes before whatever the filter shows
    }
    if (filter->stops && !condition_failed &&
        !filter->stops(filter->owner, detector->counts_hits ? DEBUG_FORWARD : DEBUG_BACKWARD)) {
        return false;
    }
    if (!has_hit) {
        detector->hit =
            (BreakDetection){breakpoint, debugger_now(detector->debugger), condition_failed};
    }
    return true;
}

static bool has_target(const BreakDetector *detector, const DebugLocation *location,
                       uint16_t value) {
    const Debugger *debugger = detector->debugger;
    for (size_t i = 0; i < location->targets.count; i++) {
        const DebugTarget target = location->targets.items[i];
        if (target.value == value &&
            (!target.span ||
             target.span ==
                 source_index_span(debugger->info->index, debugger->machine->cpu.memory, value))) {
            return true;
        }
    }
    return false;
}

static bool check_code(BreakDetector *detector, bool is_basic, uint16_t value, bool has_hit) {
    for (size_t i = 0; i < detector->breakpoints->count; i++) {
        DebugBreakpoint *breakpoint = &detector->breakpoints->items[i];
        if (!breakpoint->is_disabled && breakpoint->trigger.location.is_basic == is_basic &&
            has_target(detector, &breakpoint->trigger.location, value)) {
            has_hit |= takes_hit(detector, breakpoint, has_hit);
        }
    }
    return has_hit;
}

static bool check_address(BreakDetector *detector, bool has_hit) {
    const Machine *machine = detector->debugger->machine;
    const uint16_t pc = machine->cpu.registers.pc;
    return break_detector_awaits(detector, pc) && !debugger_is_mid_repeat(detector->debugger) &&
                   !machine->cpu.halted
               ? check_code(detector, false, pc, has_hit)
               : has_hit;
}

bool break_detector_arrive(BreakDetector *detector) {
    return check_address(detector, false);
}

static bool is_port(Z80AccessKind kind) {
    return kind == Z80_IN || kind == Z80_OUT;
}

// The address that an access touched. The Sorcerer ignores the high byte of a port's.
static uint16_t accessed(const Z80Accesses *accesses, size_t index) {
    return accesses->items[index].address & (is_port(accesses->items[index].kind) ? 0xFF : 0xFFFF);
}

static void describe_access(const BreakDetector *detector, const DebugTrigger *trigger,
                            const Z80Accesses *accesses, size_t index, DebugHit *hit) {
    const Machine *machine = detector->debugger->machine;
    const Z80AccessKind kind = accesses->items[index].kind;
    hit->is_write = kind == Z80_WRITE || kind == Z80_OUT;
    hit->cause_line = machine_word(machine, BASIC_CURRENT_LINE);
    hit->size = trigger->length == 2 && !is_port(kind) ? 2 : 1;
    hit->address = hit->size == 2 ? trigger->start : accessed(accesses, index);
    hit->old_word = detector->memory[hit->address];
    hit->new_word = accesses->items[index].value;
    if (hit->size == 2) {
        hit->old_word |= (uint16_t)(detector->memory[(uint16_t)(hit->address + 1)] << 8);
        hit->new_word = machine_word(machine, hit->address);
    }
}

static bool check_accesses(BreakDetector *detector, const Step *step) {
    const Z80Accesses *accesses = &step->accesses;
    bool has_hit = false;
    for (size_t i = 0; i < detector->breakpoints->count; i++) {
        DebugBreakpoint *breakpoint = &detector->breakpoints->items[i];
        for (size_t j = 0; j < accesses->count && !breakpoint->is_disabled; j++) {
            if (watched_accesses(&breakpoint->trigger) >> accesses->items[j].kind & 1 &&
                (uint16_t)(accessed(accesses, j) - breakpoint->trigger.start) <
                    breakpoint->trigger.length) {
                if (takes_hit(detector, breakpoint, has_hit) && !has_hit) {
                    has_hit = true;
                    detector->hit.cause_moment -= step->cycles;
                    detector->hit.details.cause_pc = step->pc;
                    describe_access(detector, &breakpoint->trigger, accesses, j,
                                    &detector->hit.details);
                }
                break;
            }
        }
    }
    for (size_t j = 0; j < accesses->count; j++) {
        const uint16_t address = accesses->items[j].address;
        detector->memory[address] = detector->debugger->machine->cpu.memory[address];
    }
    return has_hit;
}

static bool check_statement(BreakDetector *detector, bool has_hit) {
    for (size_t i = 0; i < detector->breakpoints->count && detector->watches_values; i++) {
        DebugBreakpoint *breakpoint = &detector->breakpoints->items[i];
        if (breakpoint->is_disabled || breakpoint->trigger.kind != DEBUG_WATCH_VALUE) {
            continue;
        }
        const BasicValue value = watched_value(detector, breakpoint);
        if (!is_same_value(&detector->values[i], &value) &&
            takes_hit(detector, breakpoint, has_hit) && !has_hit) {
            has_hit = true;
            detector->hit.cause_moment = detector->statement_moment;
            detector->hit.details = (DebugHit){.cause_line = detector->statement_line,
                                               .old_value = detector->values[i],
                                               .new_value = value};
        }
        detector->values[i] = value;
    }
    detector->statement_moment = debugger_now(detector->debugger);
    detector->statement_line = detector->cursor.line;
    if (!detector->first_statement) {
        detector->first_statement = detector->statement_moment;
    }
    const uint16_t line = detector->cursor.line;
    return detector->event == BASIC_LINE_BEGUN && detector->interest[line] & AWAITS_LINE
               ? check_code(detector, true, line, has_hit)
               : has_hit;
}

bool break_detector_step(BreakDetector *detector, const Step *step) {
    const Debugger *debugger = detector->debugger;
    const Z80Accesses *accesses = &step->accesses;
    bool is_of_interest = false;
    for (size_t i = 0; i < accesses->count; i++) {
        is_of_interest |= detector->interest[accessed(accesses, i)] >> accesses->items[i].kind & 1;
    }
    bool has_hit = is_of_interest && check_accesses(detector, step);
    if (debugger->info->is_basic) {
        detector->event = basic_follow(&detector->cursor, debugger->machine, step);
        if (detector->event != BASIC_NO_EVENT && detector->event != BASIC_LINE_RESUMED) {
            has_hit = check_statement(detector, has_hit);
        }
    }
    return check_address(detector, has_hit);
}
