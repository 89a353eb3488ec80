// The instructions that move data or control: loads, exchanges, the stack, jumps and ports.
#ifndef EMU_CPU_TRANSFERS_INC_H
#define EMU_CPU_TRANSFERS_INC_H

#include "emu/cpu/arithmetic.inc.h"

// The operand of LD rr,nn. Programs patch one half of it just before it runs, and the host cannot
// pass a byte that it is still storing to the load of a word.
INLINE uint32_t patchable_word(Core *core) {
    uint32_t low = operand_byte(core, 2);
    KEEP_WHOLE(low); // or the compiler would load both at once
    return operand_byte(core, 1) << 8 | low;
}

// IX+d or IY+d, where d lies `distance` bytes before the instruction's end.
INLINE uint32_t indexed(Core *core, uint32_t base, uint32_t distance) {
    const uint32_t address = displaced(base, operand_byte(core, distance));
    set_wz(core, address);
    return address;
}

INLINE void store_byte(Core *core, uint32_t address, uint32_t value) {
    if (may_write(core, address, 1)) {
        write_byte(core, address, value);
    }
}

// Replaces the byte at `where` with `result`, an expression of its old `value`.
#define MODIFY(where, result)                                                                      \
    const uint32_t address = where;                                                                \
    if (may_write(core, address, 1)) {                                                             \
        const uint32_t value = read_byte(core, address);                                           \
        write_byte(core, address, result);                                                         \
    }

// Runs `statement` with the byte at `where` as its `value`.
#define WITH_BYTE(where, statement)                                                                \
    const uint32_t address = where;                                                                \
    if (may_read(core, address, 1)) {                                                              \
        const uint32_t value = read_byte(core, address);                                           \
        statement;                                                                                 \
    }

INLINE void load_a(Core *core, uint32_t source) {
    WITH_BYTE(source, set_a(core, value); set_wz(core, source + 1))
}

INLINE void set_wz_after_sending_a(Core *core, uint32_t address) {
    set_wz(core, get_a(core) << 8 | ((address + 1) & 0xFF));
}

INLINE void store_a(Core *core, uint32_t address) {
    store_byte(core, address, get_a(core));
    set_wz_after_sending_a(core, address);
}

#define LOAD_DIRECT_WORD(pair)                                                                     \
    if (may_read(core, operand_word(core), 2)) {                                                   \
        set_wz(core, operand_word(core) + 1);                                                      \
        set_##pair(core, read_word(core, operand_word(core)));                                     \
    }

INLINE void store_direct_word(Core *core, uint32_t value) {
    const uint32_t address = operand_word(core);
    if (may_write(core, address, 2)) {
        write_word(core, address, value, LOW_FIRST);
        set_wz(core, address + 1);
    }
}

// LD A,I and LD A,R.
INLINE void load_a_showing_iff(Core *core, uint32_t value) {
    set_a(core, value);
    set_f(core, z80_flags.szxy[value] | Z80_FLAG_PV * cpu_of(core)->registers.iff2);
    leave_mark(core, MARK_FLAGS_FROM_IFF);
}

INLINE bool push(Core *core, uint32_t value) {
    const uint32_t address = wrap(get_sp(core) - 2);
    if (!may_write(core, address, 2)) {
        return false;
    }
    write_word(core, address, value, HIGH_FIRST);
    set_sp(core, address);
    return true;
}

// Runs `statement` with the word that is popped as its `value`.
#define WITH_POPPED(statement)                                                                     \
    const uint32_t address = get_sp(core);                                                         \
    if (may_read(core, address, 2)) {                                                              \
        const uint32_t value = read_word(core, address);                                           \
        set_sp(core, wrap(address + 2));                                                           \
        statement;                                                                                 \
    }

// Returns the register's new value.
INLINE uint32_t exchange_with_stack(Core *core, uint32_t value) {
    const uint32_t address = get_sp(core);
    if (!may_write(core, address, 2)) {
        return value;
    }
    const uint32_t top = read_word(core, address);
    write_word(core, address, value, HIGH_FIRST);
    set_wz(core, top);
    return top;
}

INLINE uint32_t exchange(uint16_t *alternate, uint32_t value) {
    const uint32_t old = *alternate;
    *alternate = (uint16_t)value;
    return old;
}

INLINE void exchange_af(Core *core) {
    set_af(core, exchange(&cpu_of(core)->registers.af_alt, get_af(core)));
}

INLINE void exchange_pairs(Core *core) {
    Registers *registers = &cpu_of(core)->registers;
    set_bc(core, exchange(&registers->bc_alt, get_bc(core)));
    set_de(core, exchange(&registers->de_alt, get_de(core)));
    set_hl(core, exchange(&registers->hl_alt, get_hl(core)));
}

INLINE void exchange_de_hl(Core *core) {
    const uint32_t de = get_de(core);
    set_de(core, get_hl(core));
    set_hl(core, de);
}

// A jump that the host takes costs it as much as a handler, so the likelier way of each branch is
// laid out straight. Profiles show which that is for Z and S. The carry goes either way, so it is
// taken not to jump, which lets a phrase go on; so is parity. GCC heeds such a hint only in the
// very function that branches, which is why the conditions and their users are macros.
#define MOSTLY(condition) __builtin_expect_with_probability(!!(condition), 1, 0.7)
#define SELDOM(condition) __builtin_expect_with_probability(!!(condition), 1, 0.3)
#define IS_nz MOSTLY(!get_zero(core))
#define IS_z SELDOM(get_zero(core))
#define IS_nc SELDOM(!get_carry(core))
#define IS_c SELDOM(get_carry(core))
#define IS_po SELDOM(!(get_f(core) & Z80_FLAG_PV))
#define IS_pe SELDOM(get_f(core) & Z80_FLAG_PV)
#define IS_p MOSTLY(!(get_f(core) & Z80_FLAG_S))
#define IS_m SELDOM(get_f(core) & Z80_FLAG_S)

INLINE void jump(Core *core, uint32_t target) {
    set_wz(core, target);
    set_pc(core, target);
}

#define JUMP_IF(condition)                                                                         \
    const uint32_t target = operand_word(core);                                                    \
    set_wz(core, target);                                                                          \
    if (condition) {                                                                               \
        set_pc(core, target);                                                                      \
    }

#define JUMP_RELATIVE_IF(condition)                                                                \
    if (condition) {                                                                               \
        add_cycles(core, 5);                                                                       \
        jump(core, predict_target(core, relative_target(core)));                                   \
    }

INLINE void count_down_and_jump(Core *core) {
    const uint32_t bc = wrap(get_bc(core) - 0x100);
    set_bc(core, bc);
    JUMP_RELATIVE_IF(MOSTLY(bc > 0xFF))
}

INLINE void call(Core *core, uint32_t target, uint32_t cycles) {
    add_cycles(core, cycles);
    if (push(core, wrap(get_pc(core)))) {
        jump(core, target);
    }
}

#define CALL_IF(condition)                                                                         \
    if (condition) {                                                                               \
        call(core, operand_word(core), 7);                                                         \
    } else {                                                                                       \
        set_wz(core, operand_word(core));                                                          \
    }

#define RETURN_IF(condition)                                                                       \
    if (condition) {                                                                               \
        add_cycles(core, 6);                                                                       \
        WITH_POPPED(jump(core, value))                                                             \
    }

INLINE void return_from_interrupt(Core *core) {
    cpu_of(core)->registers.iff1 = cpu_of(core)->registers.iff2;
    WITH_POPPED(jump(core, value))
}

INLINE void enable_interrupts(Core *core, bool enabled) {
    cpu_of(core)->registers.iff1 = cpu_of(core)->registers.iff2 = enabled;
    leave_mark(core, enabled ? MARK_EI : MARK_NONE);
}

INLINE void halt(Core *core) {
    if (may_do_rare_work(core)) {
        cpu_of(core)->halted = true;
    }
}

INLINE void input_direct(Core *core) {
    const uint32_t port = get_a(core) << 8 | operand_byte(core, 1);
    set_wz(core, port + 1);
    set_a(core, read_port(core, port));
}

INLINE void output_direct(Core *core) {
    const uint32_t port = get_a(core) << 8 | operand_byte(core, 1);
    set_wz_after_sending_a(core, port);
    write_port(core, port, get_a(core));
}

INLINE uint32_t input_by_bc(Core *core) {
    set_wz(core, get_bc(core) + 1);
    return shift_result(core, read_port(core, get_bc(core)));
}

INLINE void output_by_bc(Core *core, uint32_t value) {
    set_wz(core, get_bc(core) + 1);
    write_port(core, get_bc(core), value);
}

#endif
