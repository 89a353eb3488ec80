#include "emu/session/idle.h"

#include <string.h>

enum {
    // Longer than a byte at 300 baud, or the typist's longest pause.
    QUIET_CYCLES = 180000,
    FIRST_PROBE_INTERVAL = 50000,
    LONGEST_PROBE_INTERVAL = 8000000,
    SHORTEST_TRACE = 128,
    LONGEST_TRACE_SHIFT = 12,
    FEWEST_PASSES = 3,
    COMPARE_BLOCK = 256,
};

// R counts every instruction, so it is left out.
static uint32_t digest(const Registers *r) {
    const uint16_t values[] = {r->af, r->bc, r->de,     r->hl,     r->ix,     r->iy,    r->sp,
                               r->pc, r->i,  r->af_alt, r->bc_alt, r->de_alt, r->hl_alt};
    uint32_t sum = 0;
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        sum = (sum ^ sum >> 15 ^ values[i]) * 0x9E3779B1U;
    }
    return sum;
}

static void take(IdleCheckpoint *checkpoint, const Machine *machine) {
    checkpoint->taken = true;
    checkpoint->registers = machine->cpu.registers;
    checkpoint->cycles = machine->cpu.cycles;
    checkpoint->activity = machine_activity(machine);
    memcpy(checkpoint->memory, machine->cpu.memory, ADDRESS_SPACE);
}

static bool same_registers(const IdleCheckpoint *checkpoint, const Machine *machine) {
    return digest(&checkpoint->registers) == digest(&machine->cpu.registers) &&
           checkpoint->activity == machine_activity(machine);
}

static bool same_memory(IdleCheckpoint *checkpoint, const Machine *machine) {
    for (uint32_t done = 0; done < ADDRESS_SPACE; done += COMPARE_BLOCK) {
        const uint32_t at = (checkpoint->last_difference + done) % ADDRESS_SPACE;
        if (memcmp(checkpoint->memory + at, machine->cpu.memory + at, COMPARE_BLOCK) != 0) {
            checkpoint->last_difference = at;
            return false;
        }
    }
    return true;
}

// An animation is not waiting, even if it comes round again. One cell may blink, as a cursor does.
static bool same_picture(const IdleCheckpoint *checkpoint, const Machine *machine) {
    const uint8_t *before = checkpoint->memory + SCREEN_START;
    const uint8_t *now = machine->cpu.memory + SCREEN_START;
    const size_t size = ADDRESS_SPACE - SCREEN_START;
    if (memcmp(before, now, size) == 0) {
        return true;
    }
    size_t cell = 0;
    while (before[cell] == now[cell]) {
        cell++;
    }
    return cell < (size_t)SCREEN_ROWS * SCREEN_COLUMNS &&
           memcmp(before + cell + 1, now + cell + 1, size - cell - 1) == 0;
}

// A program that polls a drive may be waiting for a sector to come round.
static uint64_t quiet_cycles(const Machine *machine) {
    return controller_is_in_use(&machine->controller, machine->cpu.cycles)
               ? QUIET_CYCLES + TURN_CYCLES
               : QUIET_CYCLES;
}

static bool quiet_since(const IdleCheckpoint *checkpoint, const Machine *machine) {
    return machine->cpu.cycles - checkpoint->cycles >= quiet_cycles(machine);
}

static bool waits_at_prompt(IdleDetector *idle, const Machine *machine) {
    IdleCheckpoint *prompt = &idle->prompt;
    const uint64_t now = machine->cpu.cycles;
    const bool is_still = prompt->taken && prompt->activity == machine_activity(machine) &&
                          same_picture(prompt, machine);
    if (is_still && same_registers(prompt, machine) && same_memory(prompt, machine) &&
        (!machine->controller.base || quiet_since(prompt, machine))) {
        return true;
    }
    if (!is_still || now - prompt->cycles >= idle->prompt_span) {
        idle->prompt_span = 2 * (is_still ? idle->prompt_span : QUIET_CYCLES);
        take(prompt, machine);
    }
    return false;
}

static void rest(IdleDetector *idle, uint64_t now) {
    const uint64_t interval = FIRST_PROBE_INTERVAL * ((uint64_t)idle->probes + 1);
    idle->phase = IDLE_RUNNING;
    idle->phase_end = now + (interval < LONGEST_PROBE_INTERVAL ? interval : LONGEST_PROBE_INTERVAL);
}

static void start_trace(IdleDetector *idle) {
    idle->phase = IDLE_TRACING;
    idle->probes++;
    idle->steps = 0;
    memset(idle->trace, 0, sizeof idle->trace);
}

// The outermost loop that was passed twice with the same registers.
static const IdleTraceSlot *steadiest_address(const IdleDetector *idle) {
    const IdleTraceSlot *best = NULL;
    for (size_t i = 0; i < IDLE_TRACE_SLOTS; i++) {
        const IdleTraceSlot *slot = &idle->trace[i];
        if (!slot->varied && slot->gap > (best ? best->gap : 0)) {
            best = slot;
        }
    }
    return best;
}

static void trace_step(IdleDetector *idle, const Machine *machine) {
    const Registers *registers = &machine->cpu.registers;
    IdleTraceSlot *slot = &idle->trace[registers->pc % IDLE_TRACE_SLOTS];
    idle->steps++;
    if (slot->last_step == 0) {
        *slot =
            (IdleTraceSlot){registers->pc, .last_step = idle->steps, .digest = digest(registers)};
    } else if (slot->pc == registers->pc) {
        slot->varied = slot->varied || slot->digest != digest(registers);
        slot->gap = idle->steps - slot->last_step;
        slot->last_step = idle->steps;
    }
    // Each length of trace comes half as often as the one before, and so costs the same in all.
    const int shift = __builtin_ctz(idle->probes | 1U << LONGEST_TRACE_SHIFT);
    if (idle->steps < (uint32_t)SHORTEST_TRACE << shift) {
        return;
    }
    const IdleTraceSlot *anchor = steadiest_address(idle);
    rest(idle, machine->cpu.cycles);
    if (anchor) {
        idle->phase = IDLE_CHECKING;
        idle->phase_end += 2 * quiet_cycles(machine) + 100 * (uint64_t)anchor->gap;
        idle->anchor = anchor->pc;
        idle->passes = 0;
    }
}

static bool loops_unchanged(IdleDetector *idle, const Machine *machine) {
    IdleCheckpoint *loop = &idle->loop;
    if (idle->passes++ == 0) {
        take(loop, machine);
        return false;
    }
    const bool long_enough = idle->passes > FEWEST_PASSES && quiet_since(loop, machine);
    const bool check_memory = idle->passes <= FEWEST_PASSES || long_enough;
    if (!same_registers(loop, machine) || (check_memory && !same_memory(loop, machine))) {
        rest(idle, machine->cpu.cycles);
        return false;
    }
    return long_enough;
}

// The trap is removed before this returns, so a saved state never holds it.
static MachineStop run_phase(const IdleDetector *idle, Machine *machine, MachineIo *io,
                             uint64_t until) {
    const bool checking = idle->phase == IDLE_CHECKING;
    const uint64_t end = idle->phase == IDLE_TRACING ? machine->cpu.cycles + 1 : idle->phase_end;
    io->scan_stop_from = idle->prompt.taken ? idle->prompt.cycles + QUIET_CYCLES : 1;
    if (checking) {
        machine_add_trap(machine, idle->anchor);
    }
    const MachineStop stop = machine_run(machine, io, until < end ? until : end);
    if (checking) {
        machine_remove_trap(machine, idle->anchor);
    }
    io->scan_stop_from = 0;
    return stop;
}

MachineStop idle_run(IdleDetector *idle, Machine *machine, MachineIo *io, uint64_t until) {
    while (machine->cpu.cycles < until) {
        if (idle->phase != IDLE_TRACING && machine->cpu.cycles >= idle->phase_end) {
            // A loop under watch stops at every pass, which would make waiting for a disk slow.
            if (controller_is_working(&machine->controller, machine->cpu.cycles)) {
                idle->phase = IDLE_RUNNING;
                idle->phase_end = machine->cpu.cycles + TURN_CYCLES;
            } else {
                start_trace(idle);
            }
        }
        const MachineStop stop = run_phase(idle, machine, io, until);
        bool waiting = false;
        if (stop == MACHINE_SCANNING) {
            waiting = waits_at_prompt(idle, machine);
        } else if (stop == MACHINE_TRAPPED &&
                   !machine_has_trap(machine, machine->cpu.registers.pc)) {
            waiting = loops_unchanged(idle, machine);
        } else if (stop != MACHINE_TIME_UP) {
            return stop;
        }
        if (waiting || controller_is_stuck(&machine->controller, machine->cpu.cycles)) {
            idle_forget(idle);
            return MACHINE_HALTED;
        }
        if (idle->phase == IDLE_TRACING) {
            trace_step(idle, machine);
        }
    }
    return MACHINE_TIME_UP;
}

void idle_forget(IdleDetector *idle) {
    idle->phase = IDLE_RUNNING;
    idle->phase_end = 0;
    idle->probes = 0;
    idle->prompt.taken = false;
}
