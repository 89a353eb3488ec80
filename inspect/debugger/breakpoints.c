#include "inspect/debugger/breakpoints.h"

#include "inspect/debugger/state.h"

#include <stdlib.h>
#include <string.h>

// An address's interest is these, and a bit for each Z80AccessKind.
enum { AWAITS_PC = 0x10, AWAITS_LINE = 0x20 };

void breakpoint_free(Breakpoint *breakpoint) {
    free(breakpoint->description);
    free(breakpoint->location.targets.items);
    formula_free(&breakpoint->condition);
    formula_free(&breakpoint->watched);
}

bool is_repeating(const Machine *machine) {
    const uint16_t pc = machine->cpu.registers.pc, next = (uint16_t)(pc + 1);
    return machine->cpu.memory[pc] == 0xED && (machine->cpu.memory[next] & 0xF4) == 0xB0 &&
           machine->cpu.wz == next;
}

// What cannot be worked out, such as an element before its DIM, counts as BASIC's 0.
static BasicValue watched_value(const Sentry *sentry, const Breakpoint *breakpoint) {
    Context silent = {0};
    Value value;
    formula_evaluate(sentry->debugger, &silent, &breakpoint->watched, &value);
    return value.basic;
}

static void enlist(Sentry *sentry, size_t index) {
    const Breakpoint *breakpoint = &sentry->breakpoints->items[index];
    for (size_t i = 0; i < breakpoint->location.targets.count; i++) {
        sentry->interest[breakpoint->location.targets.items[i].value] |=
            breakpoint->location.is_basic ? AWAITS_LINE : AWAITS_PC;
    }
    for (uint32_t i = 0; i < breakpoint->length; i++) {
        sentry->interest[(uint16_t)(breakpoint->start + i)] |= breakpoint->accesses;
    }
    if (breakpoint->kind == BREAK_ON_VALUE) {
        sentry->values[index] = watched_value(sentry, breakpoint);
        sentry->watches_values = true;
    }
    sentry->needs_every_step |= breakpoint->kind != BREAK_AT_CODE;
}

Sentry *sentry_new(Debugger *debugger, BreakpointList *breakpoints, bool counts_hits) {
    Sentry *sentry = allocate(1, sizeof *sentry);
    sentry->debugger = debugger;
    sentry->breakpoints = breakpoints;
    sentry->counts_hits = counts_hits;
    sentry->cursor = basic_cursor_at(debugger->machine);
    sentry->statement_line = sentry->cursor.line;
    sentry->values = allocate(breakpoints->count + 1, sizeof *sentry->values);
    for (size_t i = 0; i < breakpoints->count; i++) {
        if (!breakpoints->items[i].is_disabled) {
            enlist(sentry, i);
        }
    }
    if (sentry->needs_every_step) {
        memcpy(sentry->memory, debugger->machine->cpu.memory, ADDRESS_SPACE);
    }
    return sentry;
}

void sentry_free(Sentry *sentry) {
    free(sentry->values);
    free(sentry);
}

bool sentry_awaits(const Sentry *sentry, uint16_t address) {
    return sentry->interest[address] & AWAITS_PC;
}

// Weighs the condition and the count. Of several hits at one moment, the first is kept.
static bool weigh(Sentry *sentry, Hit *hit, bool has_hit) {
    Breakpoint *breakpoint = hit->breakpoint;
    if (breakpoint->condition.text) {
        Context silent = {0};
        Value value;
        hit->condition_failed =
            !formula_evaluate(sentry->debugger, &silent, &breakpoint->condition, &value);
        if (!hit->condition_failed && !value_is_true(&value)) {
            return has_hit;
        }
    }
    breakpoint->hits += sentry->counts_hits;
    if (sentry->counts_hits && breakpoint->hits_to_ignore) {
        breakpoint->hits_to_ignore--;
        return has_hit;
    }
    if (!has_hit) {
        sentry->hit = *hit;
    }
    return true;
}

static bool has_target(const Sentry *sentry, const CodeLocation *location, uint16_t value) {
    const Debugger *debugger = sentry->debugger;
    for (size_t i = 0; i < location->targets.count; i++) {
        const Target target = location->targets.items[i];
        if (target.value == value &&
            (!target.span ||
             target.span ==
                 source_index_span(debugger->info->index, debugger->machine->cpu.memory, value))) {
            return true;
        }
    }
    return false;
}

static bool meet_code(Sentry *sentry, bool is_basic, uint16_t value, bool has_hit) {
    for (size_t i = 0; i < sentry->breakpoints->count; i++) {
        Breakpoint *breakpoint = &sentry->breakpoints->items[i];
        if (!breakpoint->is_disabled && breakpoint->location.is_basic == is_basic &&
            has_target(sentry, &breakpoint->location, value)) {
            has_hit = weigh(sentry, &(Hit){breakpoint, present(sentry->debugger)}, has_hit);
        }
    }
    return has_hit;
}

static bool meet_address(Sentry *sentry, bool has_hit) {
    const Machine *machine = sentry->debugger->machine;
    const uint16_t pc = machine->cpu.registers.pc;
    return sentry_awaits(sentry, pc) && !is_repeating(machine) && !machine->cpu.halted
               ? meet_code(sentry, false, pc, has_hit)
               : has_hit;
}

bool sentry_arrive(Sentry *sentry) {
    return meet_address(sentry, false);
}

static bool is_port(Z80AccessKind kind) {
    return kind == Z80_IN || kind == Z80_OUT;
}

// Only a port's low byte is decoded.
static uint16_t accessed(const Z80Accesses *accesses, size_t index) {
    return accesses->items[index].address & (is_port(accesses->items[index].kind) ? 0xFF : 0xFFFF);
}

// A watched word is shown whole, and anything else a byte at a time.
static void describe_access(const Sentry *sentry, const Z80Accesses *accesses, size_t index,
                            Hit *hit) {
    const Machine *machine = sentry->debugger->machine;
    hit->access = accesses->items[index].kind;
    hit->cause_line = machine_word(machine, BASIC_CURRENT_LINE);
    hit->size = hit->breakpoint->length == 2 && !is_port(hit->access) ? 2 : 1;
    hit->address = hit->size == 2 ? hit->breakpoint->start : accessed(accesses, index);
    hit->old_word = sentry->memory[hit->address];
    hit->new_word = accesses->items[index].value;
    if (hit->size == 2) {
        hit->old_word |= (uint16_t)(sentry->memory[(uint16_t)(hit->address + 1)] << 8);
        hit->new_word = machine_word(machine, hit->address);
    }
}

static bool meet_accesses(Sentry *sentry, const Step *step) {
    const Z80Accesses *accesses = &step->accesses;
    bool has_hit = false;
    for (size_t i = 0; i < sentry->breakpoints->count; i++) {
        Breakpoint *breakpoint = &sentry->breakpoints->items[i];
        for (size_t j = 0; j < accesses->count && !breakpoint->is_disabled; j++) {
            if (breakpoint->accesses >> accesses->items[j].kind & 1 &&
                (uint16_t)(accessed(accesses, j) - breakpoint->start) < breakpoint->length) {
                Hit hit = {breakpoint, present(sentry->debugger) - step->cycles, step->pc};
                describe_access(sentry, accesses, j, &hit);
                has_hit = weigh(sentry, &hit, has_hit);
                break;
            }
        }
    }
    for (size_t j = 0; j < accesses->count; j++) {
        const uint16_t address = accesses->items[j].address;
        sentry->memory[address] = sentry->debugger->machine->cpu.memory[address];
    }
    return has_hit;
}

static bool is_same_value(const BasicValue *left, const BasicValue *right) {
    return left->number == right->number && left->length == right->length &&
           memcmp(left->text, right->text, left->length) == 0;
}

static bool meet_statement(Sentry *sentry, bool has_hit) {
    for (size_t i = 0; i < sentry->breakpoints->count && sentry->watches_values; i++) {
        Breakpoint *breakpoint = &sentry->breakpoints->items[i];
        if (breakpoint->is_disabled || breakpoint->kind != BREAK_ON_VALUE) {
            continue;
        }
        Hit hit = {breakpoint, sentry->statement_moment, .cause_line = sentry->statement_line,
                   .old_value = sentry->values[i], .new_value = watched_value(sentry, breakpoint)};
        sentry->values[i] = hit.new_value;
        has_hit =
            is_same_value(&hit.old_value, &hit.new_value) ? has_hit : weigh(sentry, &hit, has_hit);
    }
    sentry->statement_moment = present(sentry->debugger);
    sentry->statement_line = sentry->cursor.line;
    if (!sentry->first_statement) {
        sentry->first_statement = sentry->statement_moment;
    }
    const uint16_t line = sentry->cursor.line;
    return sentry->event == BASIC_LINE_BEGUN && sentry->interest[line] & AWAITS_LINE
               ? meet_code(sentry, true, line, has_hit)
               : has_hit;
}

bool sentry_step(Sentry *sentry, const Step *step) {
    const Debugger *debugger = sentry->debugger;
    const Z80Accesses *accesses = &step->accesses;
    bool is_of_interest = false;
    for (size_t i = 0; i < accesses->count; i++) {
        is_of_interest |= sentry->interest[accessed(accesses, i)] >> accesses->items[i].kind & 1;
    }
    bool has_hit = is_of_interest && meet_accesses(sentry, step);
    if (debugger->info->is_basic) {
        sentry->event = basic_follow(&sentry->cursor, debugger->machine, step);
        if (sentry->event != BASIC_NO_EVENT && sentry->event != BASIC_LINE_RESUMED) {
            has_hit = meet_statement(sentry, has_hit);
        }
    }
    return meet_address(sentry, has_hit);
}
