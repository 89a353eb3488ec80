// The handlers of skips. `running.skipping` is all ones from a head whose jump is taken until
// `running.landing` is reached, and 0 at all other times. A skipped handler changes nothing but PC,
// so the skip may be cut short anywhere by going straight to the landing.
//
// UNLESS_SKIPPING gives `old` while skipping and otherwise `new`, without a branch.
#define UNLESS_SKIPPING(core, old, new) ((new) ^ (((old) ^ (new)) & (uint32_t)(core)->skipping))
#include "emu/cpu/threaded.inc.h"

// Goes on with the skip while there is skippable code before the landing, and otherwise ends it.
// Most skips pass over one handler.
INLINE Exit next_skipping_handler(Core *core, bool is_head) {
    Z80 *cpu = core->cpu;
    const size_t landing = cpu->running.landing;
    if (__builtin_expect(core->pc < landing, is_head) && !RARELY(core->clock < 0) &&
        !RARELY(!decoded_is_skippable(cpu->decoded[core->pc]))) {
        return dispatch(cpu, core->pc, core->a, core->f, core->hl, core->clock);
    }
    if (RARELY(core->pc != landing)) {
        KEEP_WHOLE(core->pc);
        core->pc = core->skipping ? landing : core->pc;
    }
    cpu->running.skipping = 0;
    core->mark = MARK_NONE;
    return next_handler(core);
}

INLINE void begin_skip(Core *core, uint32_t landing) {
    core->skipping = (int64_t)get_carry(core) - 1;
    core->cpu->running.skipping = core->skipping;
    core->cpu->running.landing = landing;
}

INLINE void skip_jr_nc(Core *core) {
    begin_instruction(core, 2, 7, 1);
    const uint32_t landing = relative_target(core);
    begin_skip(core, landing);
    add_cycles(core, 5 & (uint32_t)core->skipping);
    core->cpu->wz = (uint16_t)UNLESS_SKIPPING(core, landing, core->cpu->wz);
}

INLINE void skip_jp_nc(Core *core) {
    begin_instruction(core, 3, 10, 1);
    set_wz(core, operand_word(core));
    begin_skip(core, operand_word(core));
}

#define DEFINE_HEAD(instruction, jump)                                                             \
    DECLARE_HANDLER(z80_head, instruction, jump)                                                   \
    Exit PHRASE_NAME(z80_head, instruction, jump)(HANDLER_PARAMETERS) {                            \
        Core core = CORE_FROM_ARGUMENTS;                                                           \
        run_##instruction(&core);                                                                  \
        skip_##jump(&core);                                                                        \
        return next_skipping_handler(&core, true);                                                 \
    }
SKIP_HEADS(DEFINE_HEAD)

// Puts back what was in the host's registers, if the instructions just run were to be skipped.
INLINE void drop_if_skipping(Core *core, uint32_t a, uint32_t f, uint32_t hl, int64_t clock) {
    if (core->mark != MARK_NONE) {
        // A skipped instruction leaves no mark, and a stamp of all ones reads as none.
        core->cpu->running.stamp = (core->clock + core->mark) | core->skipping;
    }
    core->a = UNLESS_SKIPPING(core, a, core->a);
    core->f = UNLESS_SKIPPING(core, f, core->f);
    core->hl = UNLESS_SKIPPING(core, hl, core->hl);
    core->clock += (clock - core->clock) & core->skipping;
}

#define RUN_STRAIGHT(name, place) run_##name(&core);
#define DEFINE_SKIPPABLE(...)                                                                      \
    DECLARE_HANDLER(z80_skippable, __VA_ARGS__)                                                    \
    Exit PHRASE_NAME(z80_skippable, __VA_ARGS__)(HANDLER_PARAMETERS) {                             \
        Core core = CORE_FROM_ARGUMENTS;                                                           \
        core.skipping = cpu->running.skipping;                                                     \
        EACH_IN_PHRASE(RUN_STRAIGHT, __VA_ARGS__)                                                  \
        drop_if_skipping(&core, a, f, hl, clock);                                                  \
        return next_skipping_handler(&core, false);                                                \
    }
Z80_SKIPPABLES(DEFINE_SKIPPABLE)
