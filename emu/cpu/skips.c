// The handlers of skips (skips.h).
#include "emu/cpu/threaded.inc.h"

#define AS_SIZE(name, code, size, ...) SIZE_OF_##name = (size),
enum { Z80_INSTRUCTIONS(AS_SIZE) };
#define PLUS_SIZE(name, place) +SIZE_OF_##name // NOLINT(bugprone-macro-parentheses)

// What would stand if the jump were taken, as far as the body could change it.
typedef struct {
    uint32_t carry; // the jump is taken if this is 0
    uint32_t a, f, hl;
    int64_t time;
} Skip;

// The compiler would make one branch of several choices on the same condition. With that hidden
// from it, and both values worked out already, each becomes a conditional move.
INLINE uint32_t choose(Skip *skip, uint32_t if_taken, uint32_t if_not) {
    __asm__ volatile("" : "+r"(skip->carry), "+r"(if_not) : "r"(if_taken));
    return skip->carry ? if_not : if_taken;
}

INLINE Skip skip_from(Core *core, uint32_t more_cycles) {
    core->defers_stores = true;
    return (Skip){get_carry(core), core->a, core->f, core->hl,
                  core->progress.time - (int64_t)more_cycles * CLOCK_CYCLE};
}

// The jump's operand may have been patched since it was decoded.
INLINE bool passes_just_body_jr(const Z80 *cpu, size_t pc, uint32_t body_size) {
    return cpu->memory[pc + 1] == body_size;
}

INLINE bool passes_just_body_jp(const Z80 *cpu, size_t pc, uint32_t body_size) {
    return word_at(cpu->memory + pc + 1) == pc + 3 + body_size;
}

INLINE Skip begin_skip_jr(Core *core, uint32_t body_size) {
    begin_instruction(core, 2, 7, 1);
    Skip skip = skip_from(core, 5);
    put_wz(core, choose(&skip, get_pc(core) + body_size, get_wz(core)));
    return skip;
}

INLINE Skip begin_skip_jp(Core *core, uint32_t body_size) {
    begin_instruction(core, 3, 10, 1);
    put_wz(core, get_pc(core) + body_size);
    return skip_from(core, 0);
}

#define PUT_CHOSEN(name, ...)                                                                      \
    if (core->name.is_set) {                                                                       \
        put_##name(core, choose(skip, stored_##name(core), core->name.value));                     \
    }

// No choice is needed where the compiler can see that the body left a register alone.
INLINE uint32_t choose_if_changed(Skip *skip, uint32_t before, uint32_t after) {
    return __builtin_constant_p(before == after) && before == after ? before
                                                                    : choose(skip, before, after);
}

// Keeps the body's results, or drops them.
INLINE Exit end_skip(Core *core, Skip *skip) {
    if (core->carry.is_set) { // a shorter way, since the old one is the condition
        put_carry(core, core->carry.value & skip->carry);
        core->carry.is_set = false;
    }
    EACH_IN_MEMORY(PUT_CHOSEN)
    core->a = choose_if_changed(skip, skip->a, core->a);
    core->f = choose_if_changed(skip, skip->f, core->f);
    core->hl = choose_if_changed(skip, skip->hl, core->hl);
    core->progress.time = skip->time + (core->progress.time - skip->time) * skip->carry;
    if (core->mark != MARK_NONE) {
        // A body that was passed over leaves no mark, and a stamp of all ones reads as none.
        core->cpu->running.stamp = (get_clock(core) + core->mark) | ((int64_t)skip->carry - 1);
        core->mark = MARK_NONE;
    }
    return next_handler(core);
}

#define RUN_STRAIGHT(name, place) run_##name(&core);
#define DEFINE_SKIP(jump, ...)                                                                     \
    DECLARE_HANDLER(z80_skip_##jump, __VA_ARGS__)                                                  \
    Exit PHRASE_NAME(z80_skip_##jump, __VA_ARGS__)(HANDLER_PARAMETERS) {                           \
        const uint32_t body_size = EACH_IN_PHRASE(PLUS_SIZE, __VA_ARGS__);                         \
        if (RARELY(!passes_just_body_##jump(cpu, pc, body_size))) {                                \
            return z80_decode_live(HANDLER_ARGUMENTS);                                             \
        }                                                                                          \
        Core core = CORE_FROM_ARGUMENTS;                                                           \
        Skip skip = begin_skip_##jump(&core, body_size);                                           \
        EACH_IN_PHRASE(RUN_STRAIGHT, __VA_ARGS__)                                                  \
        return end_skip(&core, &skip);                                                             \
    }
#define DEFINE_SKIPS(...) DEFINE_SKIP(jr, __VA_ARGS__) DEFINE_SKIP(jp, __VA_ARGS__)
SKIP_BODIES(DEFINE_SKIPS)
