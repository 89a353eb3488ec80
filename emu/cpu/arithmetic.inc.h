// The instructions that compute: their results, and all eight flags.
#ifndef EMU_CPU_ARITHMETIC_INC_H
#define EMU_CPU_ARITHMETIC_INC_H

#include "emu/cpu/engine.inc.h"
#include "emu/cpu/flags.h"

// Sets all but the carry.
INLINE void set_flags(Core *core, uint32_t flags) {
    set_f(core, flags);
    leave_mark(core, MARK_FLAGS);
}

// The carry or borrow is the ninth bit of a result.
INLINE uint32_t nine_bits(uint32_t result) {
    return result & 0x1FF;
}

INLINE void add_to_a(Core *core, uint32_t value, uint32_t carry) {
    const uint32_t sum = get_a(core) + value + carry;
    set_flags(core, z80_flags.sum[sum] ^ z80_flags.operand[get_a(core) ^ value]);
    set_a(core, sum & 0xFF);
    set_carry(core, sum >> 8);
}

INLINE void subtract_into_a(Core *core, uint32_t left, uint32_t right, uint32_t carry) {
    const uint32_t difference = nine_bits(left - right - carry);
    set_flags(core, z80_flags.difference[difference] ^ z80_flags.operand[left ^ right]);
    set_a(core, difference & 0xFF);
    set_carry(core, difference >> 8);
    hint_zero(core, difference & 0xFF);
}

INLINE void logic_result(Core *core, uint32_t result, uint32_t half_carry) {
    set_a(core, result);
    set_carry(core, 0);
    set_flags(core, z80_flags.szxyp[result] | half_carry);
    hint_zero(core, result);
}

INLINE void alu_add(Core *core, uint32_t value) {
    add_to_a(core, value, 0);
}

INLINE void alu_adc(Core *core, uint32_t value) {
    add_to_a(core, value, get_carry(core));
}

INLINE void alu_sub(Core *core, uint32_t value) {
    subtract_into_a(core, get_a(core), value, 0);
}

INLINE void alu_sbc(Core *core, uint32_t value) {
    subtract_into_a(core, get_a(core), value, get_carry(core));
}

INLINE void alu_and(Core *core, uint32_t value) {
    logic_result(core, get_a(core) & value, Z80_FLAG_H);
}

INLINE void alu_xor(Core *core, uint32_t value) {
    logic_result(core, get_a(core) ^ value, 0);
}

INLINE void alu_or(Core *core, uint32_t value) {
    logic_result(core, get_a(core) | value, 0);
}

// The carry and Z come from the operands, so that a branch on them is one comparison of the host's.
INLINE void alu_cp(Core *core, uint32_t value) {
    const uint32_t difference = nine_bits(get_a(core) - value);
    set_flags(core, z80_flags.comparison[difference] ^ z80_flags.operand[get_a(core)] ^
                        z80_flags.compared[value]);
    set_carry(core, get_a(core) < value);
    hint_zero(core, get_a(core) ^ value);
}

INLINE uint32_t increment(Core *core, uint32_t value) {
    const uint32_t result = (value + 1) & 0xFF;
    set_flags(core, z80_flags.increment[result]);
    hint_zero(core, result);
    return result;
}

INLINE uint32_t decrement(Core *core, uint32_t value) {
    const uint32_t result = (value - 1) & 0xFF;
    set_flags(core, z80_flags.decrement[result]);
    hint_zero(core, result);
    return result;
}

INLINE uint32_t add_words(Core *core, uint32_t left, uint32_t right) {
    const uint32_t sum = left + right;
    set_wz(core, left + 1);
    set_carry(core, sum >> 16);
    const uint32_t high = (sum ^ ((left ^ right) & Z80_FLAG_H << 8)) >> 8;
    set_flags(core, (get_f(core) & Z80_FLAGS_SZP) | (high & (Z80_FLAG_H | Z80_FLAGS_XY)));
    return wrap(sum);
}

// Ends ADC HL or SBC HL.
INLINE void word_result(Core *core, uint32_t right, uint32_t result, const uint8_t *by_high_part) {
    const uint32_t left = get_hl(core);
    set_wz(core, left + 1);
    set_hl(core, wrap(result));
    set_carry(core, result >> 16 & 1);
    const uint32_t flags =
        by_high_part[nine_bits(result >> 8)] ^ z80_flags.operand[(left ^ right) >> 8];
    set_flags(core, (flags & ~Z80_FLAG_Z) | Z80_FLAG_Z * (wrap(result) == 0));
}

INLINE void adc_hl(Core *core, uint32_t value) {
    word_result(core, value, get_hl(core) + value + get_carry(core), z80_flags.sum);
}

INLINE void sbc_hl(Core *core, uint32_t value) {
    word_result(core, value, get_hl(core) - value - get_carry(core), z80_flags.difference);
}

// The shifts set only the carry; shift_result or rotate_a_result sets the rest.
INLINE uint32_t shift_left(Core *core, uint32_t value, uint32_t entering) {
    set_carry(core, value >> 7);
    return (value * 2 + entering) & 0xFF;
}

INLINE uint32_t shift_right(Core *core, uint32_t value, uint32_t entering) {
    set_carry(core, value & 1);
    return value >> 1 | entering << 7;
}

#define DEFINE_SHIFT(name, direction, entering)                                                    \
    INLINE uint32_t shift_##name(Core *core, uint32_t value) {                                     \
        return shift_##direction(core, value, entering);                                           \
    }
DEFINE_SHIFT(rlc, left, value >> 7)
DEFINE_SHIFT(rrc, right, value & 1)
DEFINE_SHIFT(rl, left, get_carry(core))
DEFINE_SHIFT(rr, right, get_carry(core))
DEFINE_SHIFT(sla, left, 0)
DEFINE_SHIFT(sra, right, value >> 7)
DEFINE_SHIFT(sll, left, 1)
DEFINE_SHIFT(srl, right, 0)

INLINE uint32_t shift_result(Core *core, uint32_t result) {
    set_flags(core, z80_flags.szxyp[result]);
    return result;
}

INLINE void rotate_a_result(Core *core, uint32_t result) {
    set_a(core, result);
    set_flags(core, (get_f(core) & Z80_FLAGS_SZP) | (result & Z80_FLAGS_XY));
}

INLINE void test_bit(Core *core, uint32_t bit, uint32_t value, uint32_t xy_source) {
    set_flags(core, (z80_flags.szxyp[value & 1U << bit] & Z80_FLAGS_SZP) | Z80_FLAG_H |
                        (xy_source & Z80_FLAGS_XY));
    hint_zero(core, value & 1U << bit);
}

// Here X and Y show the high byte of WZ.
INLINE void test_memory_bit(Core *core, uint32_t bit, uint32_t address) {
    if (may_read(core, address, 1)) {
        test_bit(core, bit, read_byte(core, address), get_wz(core) >> 8);
    }
}

INLINE void decimal_adjust(Core *core) {
    const uint32_t a = get_a(core);
    const uint32_t subtracted = get_f(core) & Z80_FLAG_N;
    const uint32_t low_carry = (get_f(core) >> 4 & 1) | ((a & 15) > 9);
    const uint32_t high_carry = get_carry(core) | (a > 0x99);
    const uint32_t correction = low_carry * 0x06 + high_carry * 0x60;
    const uint32_t result = (subtracted ? a - correction : a + correction) & 0xFF;
    set_a(core, result);
    set_carry(core, high_carry);
    set_flags(core, z80_flags.szxyp[result] | subtracted | ((a ^ result) & Z80_FLAG_H));
}

INLINE void complement_a(Core *core) {
    set_a(core, get_a(core) ^ 0xFF);
    set_flags(core, (get_f(core) & Z80_FLAGS_SZP) | (get_a(core) & Z80_FLAGS_XY) | Z80_FLAG_H |
                        Z80_FLAG_N);
}

// SCF and CCF keep the old X and Y only if the instruction before left the flags alone.
INLINE void force_carry(Core *core, uint32_t carry, uint32_t half_carry) {
    const uint32_t xy = ((previous_q(core) ^ get_f(core)) | get_a(core)) & Z80_FLAGS_XY;
    set_carry(core, carry);
    set_flags(core, (get_f(core) & Z80_FLAGS_SZP) | xy | half_carry * Z80_FLAG_H);
}

// RLD and RRD.
INLINE void rotate_digits(Core *core, bool leftward) {
    const uint32_t address = get_hl(core);
    if (may_write(core, address, 1)) {
        const uint32_t a = get_a(core);
        const uint32_t byte = read_byte(core, address);
        write_byte(core, address, (leftward ? byte << 4 | (a & 15) : a << 4 | byte >> 4) & 0xFF);
        set_a(core, shift_result(core, (a & 0xF0) | (leftward ? byte >> 4 : byte & 15)));
        set_wz(core, address + 1);
    }
}

#endif
