// The tentative engine's handlers, with the tests for a quiet step inlined in each.
#include "emu/cpu/tentative.inc.h"
#include "inspect/fast/state.h"

INLINE bool may_reach(const FastRun *judge, size_t address) {
    return judge->zones[address] == judge->zone;
}

INLINE bool has_permits(const FastRun *fast, size_t address, uint32_t size, uint32_t wanted) {
    return size == 1 ? fast->permits[address] & wanted
                     : (~word_at(fast->permits + address) & wanted) == 0;
}

// The analyses look at an opcode after it has run, so a step that changes its own must be shown.
// The checks already ask that for its first byte. The others would notice a change only in a push
// or a block copy.
INLINE bool may_overwrite_itself(const Z80Effect *effect) {
    return (effect->is_prefixed || effect->stack_use == Z80_PUSHES_WORD) &&
           (uint32_t)(effect->write_address + effect->write_size - 1 - effect->pc) <
               effect->size + effect->write_size - 1;
}

INLINE bool may_write_quietly(const FastRun *fast, const Z80Effect *effect) {
    const uint32_t address = effect->write_address;
    if (effect->stack_use == Z80_PUSHES_WORD &&
        has_permits(fast, address, 2, (CONCERN_WRITE | CONCERN_PUSH) * BOTH_BYTES)) {
        return true;
    }
    return has_permits(fast, address, effect->write_size, CONCERN_WRITE * BOTH_BYTES) &&
           (effect->stack_use != Z80_PUSHES_WORD ||
            (fast->checks.checks && quiet_checks_in_room(&fast->checks, address)));
}

INLINE bool may_stand(const FastRun *judge, const Z80 *cpu, const Z80Effect *effect) {
    if (effect->read_size &&
        !has_permits(judge, effect->read_address, effect->read_size, judge->read_permits)) {
        return false;
    }
    if (effect->write_size && (may_overwrite_itself(effect) || !may_write_quietly(judge, effect))) {
        return false;
    }
    return !judge->checks.checks || quiet_checks_pass(&judge->checks, fast_machine_of(cpu), effect);
}

INLINE uint32_t kinds_of(const Z80Effect *effect) {
    return STEP_ANY | (effect->flow == Z80_CALLS) * STEP_CALL |
           (effect->flow == Z80_RETURNS_FROM_CALL) * STEP_RETURN |
           (effect->flow == Z80_JUMPS_INDIRECTLY) * STEP_INDIRECT |
           (effect->flow == Z80_REPEATS) * STEP_REPEAT |
           (effect->stack_use != Z80_LEAVES_STACK) * STEP_MOVES_SP;
}

INLINE Exit has_stood(TENTATIVE_PARAMETERS, const Z80Effect *effect, bool pauses) {
    const uint32_t kinds = kinds_of(effect);
    judge->last = note =
        (uint32_t)effect->pc + (kinds << LAST_KINDS_SHIFT) + (effect->cycles << LAST_CYCLES_SHIFT);
    if (kinds & STEP_MOVES_SP) {
        judge->last_sp = effect->sp;
    }
    if ((effect->read_size || effect->write_size || kinds & STEP_MOVES_SP) &&
        judge->checks.checks) {
        quiet_checks_note(&judge->checks, effect);
    }
    if (RARELY(pauses || judge->followed & kinds)) {
        return judge->follower(TENTATIVE_ARGUMENTS);
    }
    return judge->handlers[cpu->memory[pc]](TENTATIVE_ARGUMENTS);
}

Z80_INSTRUCTIONS(DEFINE_TENTATIVE)

#define AS_ROW(name, ...) [Z80_OP_##name] = tentative_##name,
TentativeHandler *const fast_handlers[Z80_OP_COUNT] = {[Z80_OP_NONE] = tentative_decline,
                                                       Z80_INSTRUCTIONS(AS_ROW)};

Exit fast_dispatch(TENTATIVE_PARAMETERS) {
    return judge->handlers[cpu->memory[pc]](TENTATIVE_ARGUMENTS);
}

#define DEFINE_PREFIX(name, page, distance)                                                        \
    static Exit name(TENTATIVE_PARAMETERS) {                                                       \
        return judge->handlers[(page) + cpu->memory[pc + (distance)]](TENTATIVE_ARGUMENTS);        \
    }
DEFINE_PREFIX(after_cb, PAGE_CB, 1)
DEFINE_PREFIX(after_ed, PAGE_ED, 1)
DEFINE_PREFIX(after_dd, PAGE_ix, 1)
DEFINE_PREFIX(after_fd, PAGE_iy, 1)
DEFINE_PREFIX(after_dd_cb, PAGE_CB_ix, 3)
DEFINE_PREFIX(after_fd_cb, PAGE_CB_iy, 3)

void fast_forbid_instructions(FastRun *fast) {
    for (size_t code = 0; code < Z80_CODE_COUNT; code++) {
        fast->handlers[code] = tentative_decline;
    }
    fast->handlers[PREFIX_CB] = after_cb;
    fast->handlers[PREFIX_ED] = after_ed;
    fast->handlers[PREFIX_IX] = after_dd;
    fast->handlers[PREFIX_IY] = after_fd;
    fast->handlers[PAGE_ix + PREFIX_CB] = after_dd_cb;
    fast->handlers[PAGE_iy + PREFIX_CB] = after_fd_cb;
}
