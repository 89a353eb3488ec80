// The run-time checks on quiet steps (concerns.h). A stretch of those follows a step that
// checks_step has seen. It stays within code that has source or within code that has none, and
// within our ROMs or outside them. It leaves the checks just as checks_step would.
#ifndef INSPECT_ANALYSIS_CHECKS_QUIET_CHECKS_H
#define INSPECT_ANALYSIS_CHECKS_QUIET_CHECKS_H

#include "emu/cpu/tentative.h"
#include "inspect/analysis/checks/checks.h"

enum { TEMPORARY_CONCERN_LIMIT = ORIGINAL_ROMS_TEMPORARY_LIMIT + COPY_STORE_LIMIT };

// These change only at the addresses that a step shown to checks_step runs at or writes to, unless
// it counts among their `sweeps`.
Concerns checks_concerns(const Checks *checks, const Machine *machine, uint16_t address);
// Lists the addresses at which everything concerns them for the present, and gives their number.
size_t checks_temporary_concerns(const Checks *checks, uint16_t *addresses);

// What holds for the whole of a stretch.
typedef struct {
    Checks *checks;
    uint32_t highest_sp; // above it, the last call to code with no source is over
    bool in_our_roms;
} QuietChecks;

// False if the next step cannot be quiet, whatever it is.
bool quiet_checks_begin(QuietChecks *quiet, Checks *checks, const Machine *machine);
// After a stretch of at least one step.
void quiet_checks_end(const QuietChecks *quiet, const Machine *machine, uint16_t last_pc,
                      bool has_returned);

static inline bool quiet_checks_in_room(const QuietChecks *quiet, uint32_t word) {
    return word >= quiet->checks->stack_floor && word + 1 < quiet->checks->stack_top;
}

// For a step that meets none of their concerns. False if it is not quiet all the same.
static inline __attribute__((always_inline)) bool
quiet_checks_pass(const QuietChecks *quiet, const Machine *machine, const Z80Effect *effect) {
    const Checks *checks = quiet->checks;
    if (effect->stack_use != Z80_LEAVES_STACK && effect->stack_use != Z80_PUSHES_WORD &&
        effect->next_sp > quiet->highest_sp) {
        return false;
    }
    if (effect->stack_use == Z80_LOADS_SP) {
        return checks_room_holds(checks, (uint16_t)effect->next_sp) ||
               (checks->stack_floor == checks->stack_top &&
                !source_index_has_span(checks->index, (uint16_t)(effect->next_sp - 1)));
    }
    return effect->flow != Z80_JUMPS_INDIRECTLY || !quiet->in_our_roms ||
           !original_roms_is_driver(machine, (uint16_t)effect->next_pc);
}

static inline __attribute__((always_inline)) void quiet_checks_note(const QuietChecks *quiet,
                                                                    const Z80Effect *effect) {
    Checks *checks = quiet->checks;
    const uint32_t pc = (uint32_t)effect->pc, sp = effect->sp;
    const Z80StackUse use = effect->stack_use;
    const bool loads_other_sp = use == Z80_LOADS_SP && effect->next_sp != sp;
    if (effect->read_size && use != Z80_POPS_WORD && !loads_other_sp) {
        checks->last_read = (uint16_t)(effect->read_address + effect->read_size - 1);
    }
    if (use == Z80_PUSHES_WORD) {
        blame_note_push(&checks->blame, effect->flow == Z80_CALLS, pc, effect->write_address);
        blame_note_push(&checks->blame, effect->flow == Z80_CALLS, pc, effect->write_address + 1);
    } else if (effect->write_size) {
        blame_note_store(&checks->blame, pc, effect->write_address);
    }
    if (use != Z80_PUSHES_WORD && effect->write_size == 2) {
        blame_note_store(&checks->blame, pc, effect->write_address + 1);
    }
    if ((use == Z80_PUSHES_WORD || use == Z80_EXCHANGES_TOP) && quiet->in_our_roms) {
        original_roms_note_pushed(&checks->roms, (uint16_t)effect->written);
    }
    if (use == Z80_POPS_WORD || (loads_other_sp && effect->next_sp == (uint16_t)(sp + 2))) {
        blame_note_pop(&checks->blame, use == Z80_POPS_WORD && effect->flow == Z80_GOES_ON, pc, sp);
    }
    if (loads_other_sp && checks->stack_floor == checks->stack_top) {
        checks->stack_floor = checks->stack_top = (uint16_t)effect->next_sp;
    }
}

#endif
