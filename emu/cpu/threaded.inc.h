// The threaded engine, which z80_run uses. Each of its handlers (handler.h) runs an instruction or
// a phrase of several (phrases.h), and finds the next in the cache of decoded code (decoded.h).
#ifndef EMU_CPU_THREADED_INC_H
#define EMU_CPU_THREADED_INC_H

#include "common/buffer.h"
#include "emu/cpu/blocks.inc.h"
#include "emu/cpu/decoded.h"
#include "emu/cpu/transfers.inc.h"

#pragma GCC visibility push(hidden)
extern Handler *const z80_handlers[];
Handler z80_write_guarded, z80_decode, z80_decode_live;
Handler z80_bulk_ldir, z80_bulk_lddr, z80_bulk_cpir, z80_bulk_cpdr;
#pragma GCC visibility pop

// A handler's working state. It never exists in memory: once the instructions are inlined, the
// compiler keeps each field in a register, or knows its value and drops it.
struct Core {
    Z80 *cpu;
    size_t pc; // up to Z80_MEMORY_SIZE
    uint32_t a, f, hl;
    int64_t clock;
    int64_t skipping;
    uint32_t handler;   // the entry of the handler that is running
    size_t starting_pc; // `pc` and `clock` before this instruction, in case it is declined
    int64_t starting_clock;
    Mark mark;
    // As last set within this handler, if `hinted`, `carry_known` and `sp_known`.
    uint32_t result, carry, sp;
    bool hinted, carry_known, sp_known;
    bool jumped, declined, met_guard, used_port;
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
    return core->hinted ? core->result == 0 : (core->f & Z80_FLAG_Z) != 0;
}

INLINE void hint_zero(Core *core, uint32_t result) {
    core->result = result;
    core->hinted = true;
}

// The value to store in a register. skips.c defines this to keep the old one while skipping.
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

// Pushes and pops come in runs, so SP is loaded at most once in a handler.
INLINE uint32_t get_sp(Core *core) {
    return core->sp_known ? core->sp : ((volatile Z80 *)core->cpu)->running.sp;
}

INLINE void set_sp(Core *core, uint32_t value) {
    ((volatile Z80 *)core->cpu)->running.sp = core->sp = value;
    core->sp_known = true;
}

INLINE uint32_t get_carry(Core *core) {
    return core->carry_known ? core->carry : ((volatile Z80 *)core->cpu)->running.carry;
}

INLINE void set_carry(Core *core, uint32_t value) {
    core->cpu->running.carry = core->carry = UNLESS_SKIPPING(core, get_carry(core), value);
    core->carry_known = true;
}

INLINE uint32_t get_wz(Core *core) {
    return core->cpu->wz;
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

INLINE uint32_t get_r(Core *core) {
    return refreshed(core->cpu->registers.r, fetches_at(core->clock));
}

INLINE void set_r(Core *core, uint32_t value) {
    core->cpu->registers.r = refreshed(value, -fetches_at(core->clock));
}

INLINE void leave_mark(Core *core, Mark mark) {
    core->mark = mark;
}

INLINE uint32_t previous_q(Core *core) {
    return q_at(core->cpu, core->f, core->starting_clock);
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

// A relative jump's target is PC plus a byte from memory, and PC came from the jump before, so in a
// short loop the host would wait for one load after another. Instead this returns where the same
// handler jumped last time, which the host can fetch early. The comparison with the true target is
// a branch that the host predicts, so it runs on without waiting for that either.
INLINE uint32_t predict_target(Core *core, uint32_t target) {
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
    return word_at(core->cpu->memory + address);
}

INLINE bool may_read(Core *core, uint32_t address, uint32_t count) {
    core->declined = decoded_is_device(core->cpu, address, count);
    return !RARELY(core->declined);
}

INLINE bool may_write(Core *core, uint32_t address, uint32_t count) {
    core->declined = count == 1 ? decoded_is_guarded(core->cpu, address)
                                : decoded_is_word_guarded(core->cpu, address);
    if (RARELY(core->declined)) {
        core->met_guard = true;
        core->cpu->running.write_start = address;
        core->cpu->running.write_count = count;
        return false;
    }
    return true;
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
    KEEP_WHOLE(value); // a POP would wait for two stores of a byte each
    set_word_at(core->cpu->memory + address, (uint16_t)value);
}

INLINE const Z80Ports *prepare_ports(Core *core) {
    core->used_port = true;
    return ports_at(core->cpu, core->pc, core->clock);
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
    core->mark = MARK_NONE;
    core->pc += size;
    core->clock += (int64_t)fetches * CLOCK_FETCH;
    add_cycles(core, cycles);
}

#define AS_INLINE_FUNCTION(name, code, size, cycles, ...)                                          \
    INLINE void run_##name(Core *core) {                                                           \
        begin_instruction(core, size, cycles, 1 + ((code) > 0xFF));                                \
        __VA_ARGS__;                                                                               \
    }
Z80_INSTRUCTIONS(AS_INLINE_FUNCTION)

INLINE Exit dispatch(HANDLER_PARAMETERS) {
    return z80_handlers[cpu->decoded[pc]](HANDLER_ARGUMENTS);
}

INLINE Exit next_handler(Core *core) {
    Z80 *cpu = core->cpu;
    if (core->mark != MARK_NONE) {
        cpu->running.stamp = core->clock + core->mark;
    }
    if (RARELY(core->clock < 0 || (core->used_port && cpu->stop_requested))) {
        return z80_pause(cpu, core->pc, core->a, core->f, core->hl, core->clock);
    }
    return dispatch(cpu, core->pc, core->a, core->f, core->hl, core->clock);
}

INLINE Exit decline(Core *core) {
    Handler *const next = core->met_guard ? z80_write_guarded : z80_decline;
    return next(core->cpu, core->starting_pc, core->a, core->f, core->hl, core->starting_clock);
}

// Runs one instruction within a handler, and leaves the handler if it jumped or was declined.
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
        __VA_ARGS__ return next_handler(&core);                                                    \
    jumped:                                                                                        \
        __asm__ volatile("");                                                                      \
        return next_handler(&core);                                                                \
    declined:                                                                                      \
        return decline(&core);                                                                     \
    }

#define DECLARE_HANDLER(prefix, ...)                                                               \
    __attribute__((visibility("hidden"))) Handler PHRASE_NAME(prefix, __VA_ARGS__);
#define DEFINE_PHRASE(...)                                                                         \
    DECLARE_HANDLER(z80_phrase, __VA_ARGS__)                                                       \
    DEFINE_HANDLER(PHRASE_NAME(z80_phrase, __VA_ARGS__), PHRASE_NAME(ENTRY_PHRASE, __VA_ARGS__),   \
                   EACH_IN_PHRASE(RUN, __VA_ARGS__))

#endif
