// The fast engine. A handler runs one entry of `decoded` and ends in a tail call to the next
// handler, so that its six parameters stay in the host's registers for a whole run.
#ifndef EMU_CPU_THREADED_H
#define EMU_CPU_THREADED_H

#include "common/buffer.h"
#include "emu/cpu/blocks.h"
#include "emu/cpu/decoded.h"
#include "emu/cpu/transfers.h"

// One addition to `clock` counts the T-states left down, in its high bits, and the opcode fetches
// up, in its low bits. The run ends when it turns negative. No two instructions end at the same
// value, so `running.stamp`, which is a clock plus a Trace, tells whether the last one left a
// trace, and those that leave none need not say so.
enum { CLOCK_FETCH = 4, CLOCK_CYCLE = 1 << 24 };

// Why the handlers returned, with the Z80's own fields up to date.
typedef enum { EXIT_PAUSED, EXIT_DECLINED } Exit;

#define HANDLER_PARAMETERS Z80 *cpu, size_t pc, uint32_t a, uint32_t f, uint32_t hl, int64_t clock
#define HANDLER_ARGUMENTS cpu, pc, a, f, hl, clock
typedef Exit Handler(HANDLER_PARAMETERS);

#pragma GCC visibility push(hidden)
extern Handler *const z80_handlers[];
Handler z80_pause, z80_decline, z80_decode, z80_decode_live;
Handler z80_bulk_ldir, z80_bulk_lddr, z80_bulk_cpir, z80_bulk_cpdr;
#pragma GCC visibility pop

// All of this is gone once a handler is compiled.
struct Core {
    Z80 *cpu;
    size_t pc; // up to Z80_MEMORY_SIZE
    uint32_t a, f, hl;
    int64_t clock;
    int64_t skipping;
    uint32_t handler;   // its entry
    size_t starting_pc; // of the instruction, as is the next
    int64_t starting_clock;
    Trace trace;
    uint32_t result, carry;
    bool hinted, carry_known; // whether those two hold anything
    bool jumped, declined, used_port;
};

#define CORE_FROM_ARGUMENTS                                                                        \
    { .cpu = cpu, .pc = pc, .a = a, .f = f, .hl = hl, .clock = clock }

INLINE Z80 *cpu_of(Core *core) {
    return core->cpu;
}

#define DEFINE_IN_PARAMETER(name)                                                                  \
    INLINE uint32_t get_##name(Core *core) {                                                       \
        return core->name;                                                                         \
    }                                                                                              \
    INLINE void set_##name(Core *core, uint32_t value) {                                           \
        core->name = value;                                                                        \
    }
DEFINE_IN_PARAMETER(a)
DEFINE_IN_PARAMETER(hl)

INLINE uint32_t get_f(Core *core) {
    return core->f;
}

INLINE void set_f(Core *core, uint32_t value) {
    core->f = value;
    core->hinted = false;
}

INLINE bool get_zero(Core *core) {
    return core->hinted ? core->result == 0 : (core->f & FLAG_Z) != 0;
}

INLINE void hint_zero(Core *core, uint32_t result) {
    core->result = result;
    core->hinted = true;
}

// Only in skips.c can a store be without effect.
#ifndef UNLESS_SKIPPING
#define UNLESS_SKIPPING(core, old, new) (new)
#endif

// `volatile` keeps the compiler from narrowing an access, which would stall the host.
#define DEFINE_IN_MEMORY(name)                                                                     \
    INLINE uint32_t get_##name(Core *core) {                                                       \
        return ((volatile Z80 *)core->cpu)->running.name;                                          \
    }                                                                                              \
    INLINE void set_##name(Core *core, uint32_t value) {                                           \
        ((volatile Z80 *)core->cpu)->running.name =                                                \
            UNLESS_SKIPPING(core, get_##name(core), value);                                        \
    }
DEFINE_IN_MEMORY(bc)
DEFINE_IN_MEMORY(de)
DEFINE_IN_MEMORY(ix)
DEFINE_IN_MEMORY(iy)
DEFINE_IN_MEMORY(sp)

INLINE uint32_t get_carry(Core *core) {
    return core->carry_known ? core->carry : ((volatile Z80 *)core->cpu)->running.carry;
}

INLINE void set_carry(Core *core, uint32_t value) {
    core->cpu->running.carry = core->carry = UNLESS_SKIPPING(core, get_carry(core), value);
    core->carry_known = true;
}

INLINE void set_wz(Core *core, uint32_t value) {
    core->cpu->wz = (uint16_t)UNLESS_SKIPPING(core, core->cpu->wz, value);
}

INLINE uint32_t get_pc(Core *core) {
    return (uint32_t)core->pc;
}

INLINE void set_pc(Core *core, uint32_t value) {
    core->pc = value;
    core->jumped = true;
}

INLINE uint64_t fetches_at(int64_t clock) {
    return (uint64_t)clock / CLOCK_FETCH;
}

INLINE uint64_t cycles_at(const Z80 *cpu, int64_t clock) {
    return cpu->running.deadline - (uint64_t)(clock >> __builtin_ctz(CLOCK_CYCLE));
}

INLINE uint32_t get_r(Core *core) {
    return refreshed(core->cpu->registers.r, fetches_at(core->clock));
}

INLINE void set_r(Core *core, uint32_t value) {
    core->cpu->registers.r = refreshed(value, -fetches_at(core->clock));
}

INLINE void leave_trace(Core *core, Trace trace) {
    core->trace = trace;
}

// A stamp of TRACE_NONE marks the start of a run, when the Z80's own fields hold the trace.
INLINE uint32_t previous_q(Core *core) {
    const uint64_t trace = (uint64_t)(core->cpu->running.stamp - core->starting_clock);
    if (RARELY(trace == TRACE_NONE)) {
        return core->cpu->q;
    }
    return trace <= TRACE_FLAGS_FROM_IFF ? core->f : 0;
}

INLINE void add_cycles(Core *core, uint32_t cycles) {
    core->clock -= (int64_t)cycles * CLOCK_CYCLE;
}

INLINE uint32_t operand_byte(Core *core, uint32_t distance) {
    return core->cpu->memory[core->pc - distance];
}

INLINE uint32_t operand_word(Core *core) {
    return word_at(core->cpu->memory + core->pc - 2);
}

// Each relative jump's target is worked out from the one before, which would set the pace of a
// short loop. So a handler goes where it went last time, and the host checks that while it runs on.
INLINE uint32_t foresee(Core *core, uint32_t target) {
    uint32_t *memo = &core->cpu->last_targets[core->handler % COUNT_OF(core->cpu->last_targets)];
    const uint32_t guess = *memo;
    uint32_t error = guess ^ target;
    KEEP_WHOLE(error); // or the compiler would see that the guess is needless
    if (RARELY(error)) {
        *memo = target;
        return target;
    }
    return guess;
}

INLINE uint32_t read_byte(Core *core, uint32_t address) {
    return core->cpu->memory[address];
}

INLINE uint32_t read_word(Core *core, uint32_t address) {
    if (RARELY(address == 0xFFFF)) {
        return read_byte(core, 0xFFFF) | read_byte(core, 0) << 8;
    }
    return word_at(core->cpu->memory + address);
}

INLINE bool may_write(Core *core, uint32_t address, uint32_t count) {
    core->declined =
        count == 1 ? is_guarded(core->cpu, address) : is_word_guarded(core->cpu, address);
    return !RARELY(core->declined);
}

INLINE bool may_do_rare_work(Core *core) {
    core->declined = true;
    return false;
}

INLINE void write_byte(Core *core, uint32_t address, uint32_t value) {
    core->cpu->memory[address] = (uint8_t)value;
}

INLINE void write_word(Core *core, uint32_t address, uint32_t value, ByteOrder order) {
    (void)order;
    set_word_at(core->cpu->memory + address, (uint16_t)value);
}

INLINE const Z80Ports *prepare_ports(Core *core) {
    core->used_port = true;
    core->cpu->cycles = cycles_at(core->cpu, core->clock);
    core->cpu->registers.pc = (uint16_t)core->pc;
    return core->cpu->running.ports;
}

INLINE uint32_t read_port(Core *core, uint32_t port) {
    const Z80Ports *ports = prepare_ports(core);
    return ports->in(ports->owner, (uint16_t)port);
}

INLINE void write_port(Core *core, uint32_t port, uint32_t value) {
    const Z80Ports *ports = prepare_ports(core);
    ports->out(ports->owner, (uint16_t)port, (uint8_t)value);
}

INLINE void begin_instruction(Core *core, uint32_t size, uint32_t cycles, uint32_t fetches) {
    core->starting_pc = core->pc;
    core->starting_clock = core->clock;
    core->trace = TRACE_NONE;
    core->pc += size;
    core->clock += (int64_t)fetches * CLOCK_FETCH;
    add_cycles(core, cycles);
}

#define AS_INLINE_FUNCTION(name, code, size, cycles, ...)                                          \
    INLINE void run_##name(Core *core) {                                                           \
        begin_instruction(core, size, cycles, 1 + ((code) > 0xFF));                                \
        __VA_ARGS__;                                                                               \
    }
INSTRUCTIONS(AS_INLINE_FUNCTION)

INLINE Exit dispatch(HANDLER_PARAMETERS) {
    return z80_handlers[cpu->decoded[pc]](HANDLER_ARGUMENTS);
}

INLINE Exit go_on(Core *core) {
    Z80 *cpu = core->cpu;
    if (core->trace != TRACE_NONE) {
        cpu->running.stamp = core->clock + core->trace;
    }
    if (RARELY(core->clock < 0 || (core->used_port && cpu->stop_requested))) {
        return z80_pause(cpu, core->pc, core->a, core->f, core->hl, core->clock);
    }
    return dispatch(cpu, core->pc, core->a, core->f, core->hl, core->clock);
}

// Runs one instruction within a handler, and leaves the handler unless the next in memory is due.
#define RUN(name, ...)                                                                             \
    run_##name(&core);                                                                             \
    if (RARELY(core.declined)) {                                                                   \
        goto declined;                                                                             \
    }                                                                                              \
    if (core.jumped) {                                                                             \
        goto jumped;                                                                               \
    }

// The empty asm keeps a taken branch's dispatch apart from the other, for the host to predict.
#define DEFINE_HANDLER(name, entry, ...)                                                           \
    Exit name(HANDLER_PARAMETERS) {                                                                \
        Core core = CORE_FROM_ARGUMENTS;                                                           \
        core.handler = entry;                                                                      \
        __VA_ARGS__ return go_on(&core);                                                           \
    jumped:                                                                                        \
        __asm__ volatile("");                                                                      \
        return go_on(&core);                                                                       \
    declined:                                                                                      \
        return z80_decline(cpu, core.starting_pc, core.a, core.f, core.hl, core.starting_clock);   \
    }

#define DECLARE_HANDLER(prefix, ...)                                                               \
    __attribute__((visibility("hidden"))) Handler PHRASE_NAME(prefix, __VA_ARGS__);
#define DEFINE_PHRASE(...)                                                                         \
    DECLARE_HANDLER(z80_phrase, __VA_ARGS__)                                                       \
    DEFINE_HANDLER(PHRASE_NAME(z80_phrase, __VA_ARGS__), PHRASE_NAME(ENTRY_PHRASE, __VA_ARGS__),   \
                   EACH_IN_PHRASE(RUN, __VA_ARGS__))

#endif
