// The threaded engine, which z80_run uses. Each of its handlers (handler.h) runs an instruction or
// a phrase of several (phrases.h), and finds the next in the cache of decoded code (decoded.h).
#ifndef EMU_CPU_THREADED_INC_H
#define EMU_CPU_THREADED_INC_H

#include "common/buffer.h"
#include "emu/cpu/chained.inc.h"
#include "emu/cpu/decoded.h"

#pragma GCC visibility push(hidden)
extern Handler *const z80_handlers[];
__attribute__((cold)) Handler z80_write_guarded;
Handler z80_decode, z80_decode_live;
Handler z80_bulk_ldir, z80_bulk_lddr, z80_bulk_cpir, z80_bulk_cpdr;
#pragma GCC visibility pop

// How far a handler has moved PC and the clock.
typedef struct {
    size_t bytes;
    int64_t time;
} Progress;

// A handler's working state. It never exists in memory: once the instructions are inlined, the
// compiler keeps each field in a register, or knows its value and drops it.
struct Core {
    Z80 *cpu;
    uint32_t a, f, hl;
    // PC and the clock are each a base, and a constant that is added to it only on the way out. So
    // one register of the host's serves for their values before and after each instruction.
    size_t pc;
    int64_t clock;
    Progress progress;
    Progress before; // as it was when this instruction began, in case that is declined
    uint32_t place;  // tells this instruction of this handler from others, for predict_target
    Mark mark;
    Held bc, de, sp, ix, iy, carry, wz;
    Held result;        // 0 just if Z is set
    bool defers_stores; // in a skip, which stores the registers only at its end
    bool is_direct;     // the machine has no device, so any byte may be read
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
    core->result.is_set = false;
}

INLINE bool get_zero(Core *core) {
    return core->result.is_set ? core->result.value == 0 : (core->f & Z80_FLAG_Z) != 0;
}

INLINE void hint_zero(Core *core, uint32_t result) {
    core->result.value = result;
    core->result.is_set = true;
}

#define DEFINE_IN_MEMORY(name, ...)                                                                \
    DEFINE_HELD(name, __VA_ARGS__)                                                                 \
    INLINE void set_##name(Core *core, uint32_t value) {                                           \
        hold_##name(core, value);                                                                  \
        if (!core->defers_stores) {                                                                \
            put_##name(core, value);                                                               \
        }                                                                                          \
    }
EACH_IN_MEMORY(DEFINE_IN_MEMORY)

INLINE uint32_t get_pc(Core *core) {
    return (uint32_t)(core->pc + core->progress.bytes);
}

INLINE int64_t get_clock(Core *core) {
    return core->clock + core->progress.time;
}

INLINE void set_pc(Core *core, uint32_t value) {
    core->pc = value;
    core->progress.bytes = 0;
    core->jumped = true;
}

INLINE void leave_mark(Core *core, Mark mark) {
    core->mark = mark;
}

INLINE uint32_t previous_q(Core *core) {
    return q_at(core->cpu, core->f, core->clock + core->before.time);
}

INLINE void add_cycles(Core *core, uint32_t cycles) {
    core->progress.time -= (int64_t)cycles * CLOCK_CYCLE;
}

INLINE uint32_t operand_byte(Core *core, uint32_t distance) {
    return core->cpu->memory[core->pc + core->progress.bytes - distance];
}

INLINE uint32_t operand_word(Core *core) {
    return word_at(core->cpu->memory + core->pc + core->progress.bytes - 2);
}

// A relative jump's target is PC plus a byte from memory, and PC came from the jump before, so in a
// short loop the host would wait for one load after another. Instead this returns where the same
// jump of this handler went last time, which the host can fetch early. The comparison with the true
// target is a branch that the host predicts, so it runs on without waiting for that either.
INLINE uint32_t predict_target(Core *core, uint32_t target) {
    Z80 *cpu = core->cpu;
    uint16_t *memo = &cpu->last_targets[core->place % COUNT_OF(cpu->last_targets)];
    if (RARELY(*memo != (uint16_t)target)) {
        *memo = (uint16_t)target;
    }
    return *(volatile uint16_t *)memo; // or the compiler would use `target` after all
}

INLINE uint32_t read_byte(Core *core, uint32_t address) {
    return core->cpu->memory[address];
}

INLINE uint32_t read_word(Core *core, uint32_t address) {
    return word_at(core->cpu->memory + address);
}

// A word is always tested, since one at FFFF wraps round.
INLINE bool may_read(Core *core, uint32_t address, uint32_t count) {
    if (!(core->is_direct && count == 1) && RARELY(decoded_is_device(core->cpu, address, count))) {
        core->declined = true;
        return false;
    }
    return true;
}

INLINE bool may_write(Core *core, uint32_t address, uint32_t count) {
    if (RARELY(count == 1 ? decoded_is_guarded(core->cpu, address)
                          : decoded_is_word_guarded(core->cpu, address))) {
        core->declined = true;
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
    return ports_at(core->cpu, get_pc(core), get_clock(core));
}

INLINE void begin_instruction(Core *core, uint32_t size, uint32_t cycles, uint32_t fetches) {
    core->before = core->progress;
    core->mark = MARK_NONE;
    core->place++;
    core->progress.bytes += size;
    core->progress.time += (int64_t)fetches * CLOCK_FETCH;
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

// Adds the progress to PC and the clock. The empty asm keeps the compiler from doing that sooner.
INLINE void catch_up(Core *core) {
    __asm__ volatile("" : "+r"(core->pc), "+r"(core->clock));
    core->pc += core->progress.bytes;
    core->clock += core->progress.time;
    core->progress = (Progress){0};
}

INLINE Exit next_handler(Core *core) {
    Z80 *cpu = core->cpu;
    catch_up(core);
    KEEP_WHOLE(core->pc); // or the compiler would keep the old PC too, to find the entry from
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
    core->progress = core->before;
    catch_up(core);
    return next(core->cpu, core->pc, core->a, core->f, core->hl, core->clock);
}

// Runs one instruction within a handler, and leaves the handler if it jumped or was declined. The
// empty asm keeps each taken branch's dispatch apart from the others, for the host to predict.
#define RUN(name, ...)                                                                             \
    run_##name(&core);                                                                             \
    if (core.declined) {                                                                           \
        goto declined;                                                                             \
    }                                                                                              \
    if (core.jumped) {                                                                             \
        __asm__ volatile("");                                                                      \
        return next_handler(&core);                                                                \
    }

#define DEFINE_HANDLER(name, entry, ...)                                                           \
    Exit name(HANDLER_PARAMETERS) {                                                                \
        Core core = CORE_FROM_ARGUMENTS;                                                           \
        core.place = (entry)*PHRASE_LIMIT;                                                         \
        __VA_ARGS__ return next_handler(&core);                                                    \
    declined:                                                                                      \
        return decline(&core);                                                                     \
    }

#define DECLARE_HANDLER(prefix, ...)                                                               \
    __attribute__((visibility("hidden"))) Handler PHRASE_NAME(prefix, __VA_ARGS__);
#define DEFINE_PHRASE(...)                                                                         \
    DECLARE_HANDLER(z80_phrase, __VA_ARGS__)                                                       \
    DEFINE_HANDLER(PHRASE_NAME(z80_phrase, __VA_ARGS__), PHRASE_NAME(ENTRY_PHRASE, __VA_ARGS__),   \
                   EACH_IN_PHRASE(RUN, __VA_ARGS__))
#define DEFINE_DIRECT_PHRASE(...)                                                                  \
    DECLARE_HANDLER(z80_direct, __VA_ARGS__)                                                       \
    DEFINE_HANDLER(PHRASE_NAME(z80_direct, __VA_ARGS__), PHRASE_NAME(ENTRY_DIRECT, __VA_ARGS__),   \
                   core.is_direct = true;                                                          \
                   EACH_IN_PHRASE(RUN, __VA_ARGS__))

#endif
