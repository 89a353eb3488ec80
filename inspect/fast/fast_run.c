#include "inspect/fast/state.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

enum {
    // Clearing the permits takes about as long as so many steps, which a short run never earns
    // back.
    FIRST_STEPS = 200,
    // The first access to a group of so many bytes gives permits to them all.
    GROUP_SIZE = 16,
};

FastRun *fast_run_new(void) {
    return allocate(1, sizeof(FastRun));
}

void fast_run_free(FastRun *fast) {
    free(fast);
}

static Concerns concerns_at(const FastRun *fast, const Machine *machine, uint16_t address) {
    const FastPlan *plan = &fast->plan;
    Concerns concerns = z80_is_device(&machine->cpu, address) ? CONCERN_READ : 0;
    concerns |= z80_is_guarded(&machine->cpu, address) ? CONCERN_WRITE : 0;
    concerns |= plan->checks ? checks_concerns(plan->checks, machine, address) : 0;
    concerns |= plan->profile ? profile_concerns(plan->profile, address) : 0;
    concerns |= plan->tally ? tally_concerns(plan->tally, address) : 0;
    concerns |= plan->concerns ? plan->concerns(plan->owner, address) : 0;
    return concerns & CONCERN_READ ? concerns | CONCERN_READ_BY_PROGRAM : concerns;
}

static void review_access(FastRun *fast, const Machine *machine, uint16_t address) {
    const uint32_t count = fast->permits[address] & PERMIT_KNOWN ? 1 : GROUP_SIZE;
    const uint32_t first = address & ~(count - 1);
    for (uint32_t at = first; at < first + count; at++) {
        fast->permits[at] = (uint8_t)~concerns_at(fast, machine, (uint16_t)at);
    }
}

static uint8_t zone_of(FastRun *fast, uint16_t address) {
    const FastPlan *plan = &fast->plan;
    const SourceSpan *span = fast->index ? source_index_span(fast->index, NULL, address) : NULL;
    uint8_t zone = ZONE_OPEN;
    if (span) {
        FastCounter *counter = &fast->counters[address];
        if (plan->profile) {
            counter->profile.span = &plan->profile->spans[span - fast->spans];
            counter->profile.routine = counter->profile.span->routine;
        } else if (plan->tally) {
            counter->tally.count = span->address == address
                                       ? &plan->tally->spans[span - fast->spans]
                                       : &fast->unwanted;
            counter->tally.end = (uint16_t)(address + span->length);
        }
        zone |= plan->profile && span->kind != SPAN_RESERVED ? ZONE_SPAN | ZONE_SOURCE : ZONE_SPAN;
    }
    zone |= plan->checks && original_roms_is_ours(&plan->checks->roms, address) ? ZONE_OUR_ROMS : 0;
    zone |= plan->profile && plan->profile->info->is_firmware[address] ? ZONE_FIRMWARE : 0;
    return zone;
}

static void review_code(FastRun *fast, const Machine *machine, uint16_t address) {
    if (!fast->zones[address] && address < ADDRESS_SPACE - Z80_SIZE_LIMIT &&
        !z80_is_blank(&machine->cpu, address) && !z80_has_trap(&machine->cpu, address) &&
        !(concerns_at(fast, machine, address) & CONCERN_RUN)) {
        fast->zones[address] = zone_of(fast, address);
    }
}

static void review_instruction(FastRun *fast, const Machine *machine, uint16_t pc) {
    const uint8_t *memory = machine->cpu.memory;
    const uint32_t code = z80_code_at(memory, pc, memory[pc]);
    const Checks *checks = fast->plan.checks;
    if (fast->handlers[code] == tentative_decline &&
        !(fast->plan.watches_ports && z80_code_uses_port(code)) &&
        !(checks && unset_registers_concern(&checks->registers, checks->opcodes, memory, pc))) {
        fast->handlers[code] = fast_handlers[z80_op_by_code[code]];
    }
}

// Gives or takes back the permits at each address that the step touched.
static void review_step(FastRun *fast, const Machine *machine, const Step *step) {
    for (size_t i = 0; i < step->accesses.count; i++) {
        const uint16_t address = step->accesses.items[i].address;
        if (step->accesses.items[i].kind == Z80_WRITE) { // any code there is new
            fast->zones[address] = 0;
        }
        if (step->accesses.items[i].kind == Z80_WRITE || step->accesses.items[i].kind == Z80_READ) {
            review_access(fast, machine, address);
        }
    }
    // A byte that has just run for the first time may no longer be written quietly.
    if (!fast->zones[step->pc] && fast->permits[step->pc]) {
        review_access(fast, machine, step->pc);
    }
    review_instruction(fast, machine, step->pc);
    review_code(fast, machine, step->pc);
    review_code(fast, machine, machine->cpu.registers.pc);
}

// Traps and temporary concerns come and go, so their addresses lose all permits before each
// stretch.
static void withdraw_for_now(FastRun *fast, const Z80 *cpu) {
    for (size_t i = 0; i < cpu->trap_count; i++) {
        fast->zones[cpu->traps[i]] = 0;
    }
    uint16_t addresses[TEMPORARY_CONCERN_LIMIT];
    const Checks *checks = fast->plan.checks;
    for (size_t i = checks ? checks_temporary_concerns(checks, addresses) : 0; i > 0; i--) {
        fast->zones[addresses[i - 1]] = 0;
        fast->permits[addresses[i - 1]] = PERMIT_KNOWN;
    }
}

static void run_stretch(FastRun *fast, Machine *machine, const Z80Ports *ports, uint64_t until) {
    Z80 *cpu = &machine->cpu;
    Checks *checks = fast->plan.checks;
    withdraw_for_now(fast, cpu);
    fast->zone = fast->zones[cpu->registers.pc];
    fast->checks.checks = NULL;
    if (!fast->zone || (checks && !quiet_checks_begin(&fast->checks, checks, machine))) {
        return;
    }
    fast_choose_followed(fast);
    fast->read_permits =
        (fast->zone & ZONE_OUR_ROMS ? CONCERN_READ : CONCERN_READ_BY_PROGRAM) * BOTH_BYTES;
    fast->last = 0;
    tentative_run(cpu, ports, fast, fast_dispatch, until);
    if (fast->plan.profile) {
        profile_catch_up(fast->plan.profile, fast->zone & ZONE_SOURCE);
    }
    if (checks && fast->last) {
        quiet_checks_end(&fast->checks, machine, (uint16_t)fast->last,
                         fast->last >> LAST_KINDS_SHIFT & STEP_RETURN);
    }
}

// A sweep is a step that may end permits at addresses that it did not touch, as when RAM is marked
// blank. All permits are cleared after one.
static uint32_t count_sweeps(const FastRun *fast, const Machine *machine) {
    return !machine->marks_blank_at_scan + (fast->plan.checks ? fast->plan.checks->sweeps : 0);
}

static void hurry(void *owner, Machine *machine, const Step *step, const Z80Ports *ports,
                  uint64_t until) {
    FastRun *fast = owner;
    if (fast->steps_to_wait > 1) {
        fast->steps_to_wait--;
        return;
    }
    const uint32_t sweeps = count_sweeps(fast, machine);
    if (fast->steps_to_wait || fast->sweeps != sweeps) {
        fast->steps_to_wait = 0;
        fast->sweeps = sweeps;
        memset(fast->zones, 0, sizeof fast->zones);
        memset(fast->permits, 0, sizeof fast->permits);
        fast_forbid_instructions(fast);
    }
    review_step(fast, machine, step);
    if (machine->cpu.cycles < until && fast->zones[machine->cpu.registers.pc]) {
        run_stretch(fast, machine, ports, until);
    }
}

void fast_run_start(FastRun *fast, MachineIo *io, FastPlan plan) {
    assert(!plan.profile || !plan.tally);
    fast->plan = plan;
    fast->index = plan.checks    ? plan.checks->index
                  : plan.profile ? plan.profile->info->index
                  : plan.tally   ? plan.tally->index
                                 : NULL;
    fast->spans = fast->index ? source_index_map(fast->index)->spans.items : NULL;
    fast->steps_to_wait = FIRST_STEPS;
    io->hurry = hurry;
    io->hurry_owner = fast;
}
