// What the instructions ask of an engine. There are three: step.c, threaded.inc.h and
// tentative.inc.h. Each defines `struct Core` and these functions, and so gets its own compiled
// copy of every instruction. Values travel as uint32_t, and are always within their register's
// width.
//
// The files named .inc.h are the parts of that template.
#ifndef EMU_CPU_ENGINE_INC_H
#define EMU_CPU_ENGINE_INC_H

#include "emu/cpu/handler.h"

// Keeps the compiler from working out only part of a value, in part of a host register: the host
// would then wait for whatever last filled the rest.
#define KEEP_WHOLE(variable) __asm__("" : "+r"(variable))

typedef struct Core Core;

// For what no engine keeps elsewhere: I, the alternate set and the interrupt state.
INLINE Z80 *cpu_of(Core *core);

#define DECLARE_REGISTER(name)                                                                     \
    INLINE uint32_t get_##name(Core *core);                                                        \
    INLINE void set_##name(Core *core, uint32_t value);
DECLARE_REGISTER(a)
DECLARE_REGISTER(f) // without the carry, so bit 0 is clear
DECLARE_REGISTER(carry)
DECLARE_REGISTER(bc)
DECLARE_REGISTER(de)
DECLARE_REGISTER(hl)
DECLARE_REGISTER(ix)
DECLARE_REGISTER(iy)
DECLARE_REGISTER(sp)
DECLARE_REGISTER(pc) // already past the instruction, where it may be 0x10000
DECLARE_REGISTER(r)
DECLARE_REGISTER(wz) // which need not be wrapped when it is set

// A short cut to the Z flag. An instruction that has just set F also passes hint_zero a value that
// is 0 just if Z is set, such as its result. A branch in the same handler then tests that, and does
// not wait for the tables.
INLINE bool get_zero(Core *core);
INLINE void hint_zero(Core *core, uint32_t result);

INLINE void leave_mark(Core *core, Mark mark);
INLINE uint32_t previous_q(Core *core);
INLINE void add_cycles(Core *core, uint32_t cycles);

// The byte that lies `distance` before the instruction's end, and its last two bytes.
INLINE uint32_t operand_byte(Core *core, uint32_t distance);
INLINE uint32_t operand_word(Core *core);

// Always returns `target`, where a relative jump is about to go. The threaded engine has a way of
// letting the host know it sooner.
INLINE uint32_t predict_target(Core *core, uint32_t target);

INLINE uint32_t read_byte(Core *core, uint32_t address);
INLINE uint32_t read_word(Core *core, uint32_t address);
// An instruction asks one of these before it changes anything. If the answer is no, it does nothing
// more, and the engine hands it to z80_step, where the answer is always yes. What may be written
// may be read.
INLINE bool may_read(Core *core, uint32_t address, uint32_t count);
INLINE bool may_write(Core *core, uint32_t address, uint32_t count);
INLINE bool may_do_rare_work(Core *core);
INLINE void write_byte(Core *core, uint32_t address, uint32_t value);
typedef enum { LOW_FIRST, HIGH_FIRST } ByteOrder;
INLINE void write_word(Core *core, uint32_t address, uint32_t value, ByteOrder order);

INLINE uint32_t read_port(Core *core, uint32_t port);
INLINE void write_port(Core *core, uint32_t port, uint32_t value);

INLINE uint32_t wrap(uint32_t value) {
    return value & 0xFFFF;
}

// step_NAME adds to a byte. A high half need not be taken out of its pair for that.
#define DEFINE_HALVES(pair, high, low)                                                             \
    INLINE uint32_t get_##high(Core *core) {                                                       \
        return get_##pair(core) >> 8;                                                              \
    }                                                                                              \
    INLINE uint32_t get_##low(Core *core) {                                                        \
        return get_##pair(core) & 0xFF;                                                            \
    }                                                                                              \
    INLINE void set_##high(Core *core, uint32_t value) {                                           \
        set_##pair(core, (get_##pair(core) & 0xFF) | value << 8);                                  \
    }                                                                                              \
    INLINE void set_##low(Core *core, uint32_t value) {                                            \
        set_##pair(core, (get_##pair(core) & ~0xFFU) | value);                                     \
    }                                                                                              \
    INLINE void step_##high(Core *core, uint32_t step) {                                           \
        set_##pair(core, wrap(get_##pair(core) + (step << 8)));                                    \
    }                                                                                              \
    INLINE void step_##low(Core *core, uint32_t step) {                                            \
        set_##low(core, (get_##low(core) + step) & 0xFF);                                          \
    }
DEFINE_HALVES(bc, b, c)
DEFINE_HALVES(de, d, e)
DEFINE_HALVES(hl, h, l)
DEFINE_HALVES(ix, ixh, ixl)
DEFINE_HALVES(iy, iyh, iyl)

INLINE void step_a(Core *core, uint32_t step) {
    set_a(core, (get_a(core) + step) & 0xFF);
}

INLINE uint32_t get_af(Core *core) {
    return get_a(core) << 8 | get_f(core) | get_carry(core);
}

INLINE void set_af(Core *core, uint32_t value) {
    set_a(core, value >> 8);
    set_f(core, value & 0xFE);
    set_carry(core, value & 1);
}

INLINE uint32_t displaced(uint32_t base, uint32_t displacement) {
    int32_t signed_displacement = (int8_t)displacement; // NOLINT(bugprone-signed-char-misuse)
    KEEP_WHOLE(signed_displacement);
    return wrap(base + (uint32_t)signed_displacement);
}

INLINE uint32_t relative_target(Core *core) {
    return displaced(get_pc(core), operand_byte(core, 1));
}

INLINE void publish_mark(Z80 *cpu, Mark mark) {
    cpu->q = mark <= MARK_FLAGS_FROM_IFF ? (uint8_t)cpu->registers.af : 0;
    cpu->after_air = mark == MARK_FLAGS_FROM_IFF;
    cpu->after_ei = mark == MARK_EI;
}

#endif
