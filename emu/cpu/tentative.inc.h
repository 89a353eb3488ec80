// The tentative engine, for running under observation. Each handler works one instruction out in
// local variables, and asks whether it may stand. If so, it stores the results; if not, it
// declines, and nothing has changed. It keeps no cache of code.
//
// The file that includes this is the one who is asked. It defines the functions declared below,
// which are inlined into every handler, and then makes the handlers with DEFINE_TENTATIVE.
#ifndef EMU_CPU_TENTATIVE_INC_H
#define EMU_CPU_TENTATIVE_INC_H

#include "emu/cpu/chained.inc.h"
#include "emu/cpu/tentative.h"

// Whether PC may come to `address`. The answer must be no if an instruction there could wrap round.
INLINE bool may_reach(const Judge *judge, size_t address);
// Asked only if that was yes. It may refuse only an instruction that uses memory or SP, or jumps.
// It must refuse a write to a byte that z80_is_guarded.
INLINE bool may_stand(const Judge *judge, const Z80 *cpu, const Z80Effect *effect);
// Told once the results are stored. It goes on to the next handler, or if `pauses` to
// tentative_pause.
INLINE Exit has_stood(TENTATIVE_PARAMETERS, const Z80Effect *effect, bool pauses);

struct Core {
    Z80 *cpu;
    size_t pc;
    Held a, f, hl, bc, de, sp, ix, iy, carry, wz; // stored only if the instruction may stand
    int64_t starting_clock, clock;
    Mark mark;
    bool jumped, is_rare, used_port;
    Z80Effect effect;
};

INLINE Z80 *cpu_of(Core *core) {
    return core->cpu;
}

#define EACH_PENDING(X)                                                                            \
    X(a, running.a, uint32_t)                                                                      \
    X(f, running.f, uint32_t) X(hl, running.hl, uint32_t) EACH_IN_MEMORY(X)
#define DEFINE_PENDING(name, ...)                                                                  \
    DEFINE_HELD(name, __VA_ARGS__)                                                                 \
    INLINE void set_##name(Core *core, uint32_t value) {                                           \
        hold_##name(core, value);                                                                  \
    }
EACH_PENDING(DEFINE_PENDING)
#define PUT_IF_SET(name, ...)                                                                      \
    if (core->name.is_set) {                                                                       \
        put_##name(core, core->name.value);                                                        \
    }

INLINE bool get_zero(Core *core) {
    return get_f(core) & Z80_FLAG_Z;
}

INLINE void hint_zero(Core *core, uint32_t result) {
    (void)core, (void)result;
}

INLINE uint32_t get_pc(Core *core) {
    return (uint32_t)core->pc;
}

INLINE void set_pc(Core *core, uint32_t value) {
    core->pc = value;
    core->jumped = true;
}

INLINE int64_t get_clock(Core *core) {
    return core->clock;
}

INLINE void leave_mark(Core *core, Mark mark) {
    core->mark = mark;
}

INLINE uint32_t previous_q(Core *core) {
    return q_at(core->cpu, get_f(core), core->starting_clock);
}

INLINE void add_cycles(Core *core, uint32_t cycles) {
    core->clock -= (int64_t)cycles * CLOCK_CYCLE;
    core->effect.cycles += cycles;
}

INLINE uint32_t operand_byte(Core *core, uint32_t distance) {
    return core->cpu->memory[core->effect.pc + core->effect.size - distance];
}

INLINE uint32_t operand_word(Core *core) {
    return word_at(core->cpu->memory + core->effect.pc + core->effect.size - 2);
}

INLINE uint32_t predict_target(Core *core, uint32_t target) {
    (void)core;
    return target;
}

INLINE bool may_read(Core *core, uint32_t address, uint32_t count) {
    (void)core, (void)address, (void)count;
    return true;
}

INLINE bool may_write(Core *core, uint32_t address, uint32_t count) {
    (void)core, (void)address, (void)count;
    return true;
}

INLINE bool may_do_rare_work(Core *core) {
    core->is_rare = true;
    return false;
}

INLINE uint32_t read_byte(Core *core, uint32_t address) {
    core->effect.read_size = 1;
    core->effect.read_address = address;
    return core->cpu->memory[address];
}

// At FFFF the second byte comes from the field that follows `memory`, and is never used.
INLINE uint32_t read_word(Core *core, uint32_t address) {
    core->effect.read_size = 2;
    core->effect.read_address = address;
    return word_at((const uint8_t *)core->cpu + offsetof(Z80, memory) + address);
}

INLINE void write_byte(Core *core, uint32_t address, uint32_t value) {
    core->effect.write_size = 1;
    core->effect.write_address = address;
    core->effect.written = value;
}

INLINE void write_word(Core *core, uint32_t address, uint32_t value, ByteOrder order) {
    write_byte(core, address, value);
    core->effect.write_size = 2;
    core->effect.stack_use = order == HIGH_FIRST ? Z80_EXCHANGES_TOP : Z80_LEAVES_STACK;
}

INLINE const Z80Ports *prepare_ports(Core *core) {
    core->used_port = true;
    return ports_at(core->cpu, core->pc, core->clock);
}

// Where the instruction goes if it does not simply go on.
#define FLOW_OF(code)                                                                              \
    ((code) < PAGE_CB                                                                              \
         ? ((code) == 0xE9                            ? Z80_JUMPS_INDIRECTLY                       \
            : (code) == 0xC9 || ((code)&0xC7) == 0xC0 ? Z80_RETURNS_FROM_CALL                      \
            : (code) == 0xCD || ((code)&0xC7) == 0xC4 || ((code)&0xC7) == 0xC7 ? Z80_CALLS         \
            : (code) == 0xC3 || ((code)&0xC7) == 0xC2 || ((code) >= 0x10 && ((code)&0xC7) == 0)    \
                ? Z80_JUMPS_AWAY                                                                   \
                : Z80_GOES_ON)                                                                     \
     : (code) == PAGE_ix + 0xE9 || (code) == PAGE_iy + 0xE9 ? Z80_JUMPS_INDIRECTLY                 \
     : ((code)&0xFC7) == PAGE_ED + 0x45                     ? Z80_RETURNS_FROM_CALL                \
     : ((code)&0xFF0) == PAGE_ED + 0xB0                     ? Z80_REPEATS                          \
                                                            : Z80_GOES_ON)

INLINE Z80StackUse stack_use_of(const Core *core, uint32_t code) {
    if (!core->sp.is_set) {
        return core->effect.stack_use;
    }
    return code == 0x33 || code == 0x3B                       ? Z80_STEPS_SP
           : core->effect.write_size                          ? Z80_PUSHES_WORD
           : core->effect.read_size && code != PAGE_ED + 0x7B ? Z80_POPS_WORD
                                                              : Z80_LOADS_SP;
}

// Asks, and stores the results if they may stand.
INLINE bool settle(Core *core, const Judge *judge, uint32_t code, Z80Flow flow) {
    Z80 *cpu = core->cpu;
    Z80Effect *effect = &core->effect;
    effect->flow = core->jumped ? flow : Z80_GOES_ON;
    effect->next_pc = core->pc;
    effect->stack_use = stack_use_of(core, code);
    if (effect->stack_use != Z80_LEAVES_STACK) {
        effect->sp = cpu->running.sp;
        effect->next_sp = core->sp.is_set ? core->sp.value : effect->sp;
    }
    if (RARELY(core->is_rare || (flow != Z80_GOES_ON && !may_reach(judge, core->pc)) ||
               !may_stand(judge, cpu, effect))) {
        return false;
    }
    if (effect->write_size == 1) {
        cpu->memory[effect->write_address] = (uint8_t)effect->written;
    } else if (effect->write_size == 2) {
        KEEP_WHOLE(effect->written); // a POP would wait for two stores of a byte each
        set_word_at(cpu->memory + effect->write_address, (uint16_t)effect->written);
    }
    EACH_PENDING(PUT_IF_SET)
    if (core->mark != MARK_NONE) {
        cpu->running.stamp = core->clock + core->mark;
    }
    return true;
}

#define END_TENTATIVE(code)                                                                        \
    if (!settle(core, judge, code, FLOW_OF(code))) {                                               \
        return tentative_decline(cpu, judge, pc, clock, 0);                                        \
    }                                                                                              \
    return has_stood(cpu, judge, core->pc, core->clock, 0, &core->effect,                          \
                     core->clock < 0 || (core->used_port && cpu->stop_requested));

// For Z80_INSTRUCTIONS. An instruction that cannot jump asks about the next address first, since
// some of those use a port or change a register that is not kept pending. One that can has two
// endings, so that each knows which way it went.
#define DEFINE_TENTATIVE(name, code, bytes, t_states, ...)                                         \
    static Exit tentative_##name(TENTATIVE_PARAMETERS) {                                           \
        if (FLOW_OF(code) == Z80_GOES_ON && RARELY(!may_reach(judge, pc + (bytes)))) {             \
            return tentative_decline(cpu, judge, pc, clock, 0);                                    \
        }                                                                                          \
        Core state = {cpu,                                                                         \
                      pc + (bytes),                                                                \
                      .starting_clock = clock,                                                     \
                      .clock = clock + (int64_t)(1 + ((code) > 0xFF)) * CLOCK_FETCH,               \
                      .mark = MARK_NONE,                                                           \
                      .effect = {pc, bytes, 0, (code) > 0xFF}};                                    \
        Core *const core = &state;                                                                 \
        add_cycles(core, t_states);                                                                \
        __VA_ARGS__;                                                                               \
        if (FLOW_OF(code) != Z80_GOES_ON && core->jumped) {                                        \
            __asm__ volatile("");                                                                  \
            END_TENTATIVE(code)                                                                    \
        }                                                                                          \
        END_TENTATIVE(code)                                                                        \
    }

#endif
