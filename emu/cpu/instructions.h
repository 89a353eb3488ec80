// The instruction set, as one table. Z80_INSTRUCTIONS(X) calls, for each instruction,
//     X(name, code, bytes, T-states, statement)
// The code is a page plus an opcode. A branch that is taken adds to the T-states itself. In names,
// `n` and `nn` are operands, `m` is (HL), and `mbc`, `mnn` or `mix` is (BC), (nn) or (IX+d).
#ifndef EMU_CPU_INSTRUCTIONS_H
#define EMU_CPU_INSTRUCTIONS_H

enum {
    PAGE_CB = 0x100,
    PAGE_ED = 0x200,
    PAGE_ix = 0x300,
    PAGE_iy = 0x400,
    PAGE_CB_ix = 0x500,
    PAGE_CB_iy = 0x600,
    Z80_CODE_COUNT = 0x700,
};

// clang-format off
// NOLINTBEGIN(bugprone-macro-parentheses)

// Each of these calls F(arguments..., name, the field that stands for it in an opcode).
#define EACH_PLAIN_REGISTER(F, ...) \
    F(__VA_ARGS__, b, 0) F(__VA_ARGS__, c, 1) F(__VA_ARGS__, d, 2) F(__VA_ARGS__, e, 3) \
    F(__VA_ARGS__, a, 7)
#define EACH_REGISTER(F, ...) \
    EACH_PLAIN_REGISTER(F, __VA_ARGS__) F(__VA_ARGS__, h, 4) F(__VA_ARGS__, l, 5)
#define EACH_PAIR(F, X, hl) F(X, hl, bc, 0x00) F(X, hl, de, 0x10) F(X, hl, hl, 0x20) F(X, hl, sp, 0x30)
#define EACH_OF_EIGHT(F, n0, n1, n2, n3, n4, n5, n6, n7, ...) \
    F(__VA_ARGS__, n0, 0x00) F(__VA_ARGS__, n1, 0x08) F(__VA_ARGS__, n2, 0x10) \
    F(__VA_ARGS__, n3, 0x18) F(__VA_ARGS__, n4, 0x20) F(__VA_ARGS__, n5, 0x28) \
    F(__VA_ARGS__, n6, 0x30) F(__VA_ARGS__, n7, 0x38)
#define EACH_OPERATION(F, ...) EACH_OF_EIGHT(F, add, adc, sub, sbc, and, xor, or, cp, __VA_ARGS__)
#define EACH_SHIFT(F, ...) EACH_OF_EIGHT(F, rlc, rrc, rl, rr, sla, sra, sll, srl, __VA_ARGS__)
#define EACH_CONDITION(F, ...) EACH_OF_EIGHT(F, nz, z, nc, c, po, pe, p, m, __VA_ARGS__)
#define EACH_NUMBER(F, ...) EACH_OF_EIGHT(F, 0, 1, 2, 3, 4, 5, 6, 7, __VA_ARGS__)

// A prefix takes one more byte and four more T-states.
#define PAGE_hl 0
#define Z80_PREFIXED(X, name, page, opcode, bytes, cycles, ...) \
    X(name, (page) + (opcode), (bytes) + ((page) > 0), (cycles) + 4 * ((page) > 0), __VA_ARGS__)

#define Z80_COPY(X, page, to, to_field, from, from_field) \
    Z80_PREFIXED(X, ld_##to##_##from, page, 0x40 + 8 * to_field + from_field, 1, 4, \
             set_##to(core, get_##from(core)))
#define COPIES_TO(X, to, field) EACH_REGISTER(Z80_COPY, X, 0, to, field)
#define Z80_COPIES(X) \
    COPIES_TO(X, b, 0) COPIES_TO(X, c, 1) COPIES_TO(X, d, 2) COPIES_TO(X, e, 3) \
    COPIES_TO(X, h, 4) COPIES_TO(X, l, 5) COPIES_TO(X, a, 7)

#define OPERATION_ON(X, page, r, field, operation, operation_field) \
    Z80_PREFIXED(X, operation##_##r, page, 0x80 + operation_field + field, 1, 4, \
             alu_##operation(core, get_##r(core)))

// For the seven registers, and for the halves of IX and IY.
#define ON_BYTE(X, page, r, field) \
    Z80_PREFIXED(X, inc_##r,     page, 0x04 + 8 * field, 1, 4, increment(core, get_##r(core)); step_##r(core, 1)) \
    Z80_PREFIXED(X, dec_##r,     page, 0x05 + 8 * field, 1, 4, decrement(core, get_##r(core)); step_##r(core, 0xFF)) \
    Z80_PREFIXED(X, ld_##r##_n,  page, 0x06 + 8 * field, 2, 7, set_##r(core, operand_byte(core, 1))) \
    EACH_OPERATION(OPERATION_ON, X, page, r, field)

#define SHIFT_ON(X, r, field, shift, shift_field) \
    X(shift##_##r, PAGE_CB + shift_field + field, 2, 8, \
      set_##r(core, shift_result(core, shift_##shift(core, get_##r(core)))))
#define BITS_ON(X, r, field, n, n_field) \
    X(bit_##n##_##r, PAGE_CB + 0x40 + n_field + field, 2, 8, test_bit(core, n, get_##r(core), get_##r(core))) \
    X(res_##n##_##r, PAGE_CB + 0x80 + n_field + field, 2, 8, set_##r(core, get_##r(core) & ~(1U << n))) \
    X(set_##n##_##r, PAGE_CB + 0xC0 + n_field + field, 2, 8, set_##r(core, get_##r(core) | 1U << n))

#define ON_REGISTER(X, r, field) \
    ON_BYTE(X, 0, r, field) \
    EACH_SHIFT(SHIFT_ON, X, r, field) \
    EACH_NUMBER(BITS_ON, X, r, field) \
    X(in_##r##_c,  PAGE_ED + 0x40 + 8 * field, 2, 12, set_##r(core, input_by_bc(core))) \
    X(out_c_##r,   PAGE_ED + 0x41 + 8 * field, 2, 12, output_by_bc(core, get_##r(core)))

// `m` names the operand, and `at` is its address. A displacement takes `d` bytes and `t` T-states.
#define MEMORY_COPIES(X, m, page, at, d, t, r, field) \
    X(ld_##r##_##m, page + 0x46 + 8 * field, 1 + d, 7 + t, WITH_BYTE(at, set_##r(core, value))) \
    X(ld_##m##_##r, page + 0x70 + field,     1 + d, 7 + t, store_byte(core, at, get_##r(core)))
#define MEMORY_OPERATION(X, m, page, at, d, t, operation, field) \
    X(operation##_##m, page + 0x86 + field, 1 + d, 7 + t, WITH_BYTE(at, alu_##operation(core, value)))
#define ON_MEMORY(X, m, page, at, d, t) \
    EACH_REGISTER(MEMORY_COPIES, X, m, page, at, d, t) \
    EACH_OPERATION(MEMORY_OPERATION, X, m, page, at, d, t) \
    X(inc_##m, page + 0x34, 1 + d, 11 + t, MODIFY(at, increment(core, value))) \
    X(dec_##m, page + 0x35, 1 + d, 11 + t, MODIFY(at, decrement(core, value)))

#define MEMORY_SHIFT(X, m, page, at, d, t, shift, field) \
    X(shift##_##m, page + 0x06 + field, 2 + d, 15 + t, \
      MODIFY(at, shift_result(core, shift_##shift(core, value))))
#define MEMORY_BITS(X, m, page, at, d, t, n, field) \
    X(bit_##n##_##m, page + 0x46 + field, 2 + d, 12 + t, test_memory_bit(core, n, at)) \
    X(res_##n##_##m, page + 0x86 + field, 2 + d, 15 + t, MODIFY(at, value & ~(1U << n))) \
    X(set_##n##_##m, page + 0xC6 + field, 2 + d, 15 + t, MODIFY(at, value | 1U << n))
#define ON_MEMORY_BITS(X, m, page, at, d, t) \
    EACH_SHIFT(MEMORY_SHIFT, X, m, page, at, d, t) \
    EACH_NUMBER(MEMORY_BITS, X, m, page, at, d, t)

#define ON_WORD(X, page, rr, field) \
    Z80_PREFIXED(X, ld_##rr##_nn, page, 0x01 + field, 3, 10, set_##rr(core, patchable_word(core))) \
    Z80_PREFIXED(X, inc_##rr,     page, 0x03 + field, 1, 6,  set_##rr(core, wrap(get_##rr(core) + 1))) \
    Z80_PREFIXED(X, dec_##rr,     page, 0x0B + field, 1, 6,  set_##rr(core, wrap(get_##rr(core) - 1)))
#define ON_STACK(X, page, rr, field) \
    Z80_PREFIXED(X, pop_##rr,  page, 0xC1 + field, 1, 10, WITH_POPPED(set_##rr(core, value))) \
    Z80_PREFIXED(X, push_##rr, page, 0xC5 + field, 1, 11, push(core, get_##rr(core)))
#define ADD_PAIR(X, hl, rr, field) \
    Z80_PREFIXED(X, add_##hl##_##rr, PAGE_##hl, 0x09 + field, 1, 11, \
             set_##hl(core, add_words(core, get_##hl(core), get_##rr(core))))
#define EXTENDED_ON_PAIR(X, hl, rr, field) \
    X(sbc_hl_##rr,       PAGE_ED + 0x42 + field, 2, 15, sbc_hl(core, get_##rr(core))) \
    X(adc_hl_##rr,       PAGE_ED + 0x4A + field, 2, 15, adc_hl(core, get_##rr(core))) \
    X(ed_ld_mnn_##rr,    PAGE_ED + 0x43 + field, 4, 20, store_direct_word(core, get_##rr(core))) \
    X(ed_ld_##rr##_mnn,  PAGE_ED + 0x4B + field, 4, 20, LOAD_DIRECT_WORD(rr))

// For HL, IX and IY.
#define ON_POINTER(X, hl) \
    ON_WORD(X, PAGE_##hl, hl, 0x20) \
    ON_STACK(X, PAGE_##hl, hl, 0x20) \
    EACH_PAIR(ADD_PAIR, X, hl) \
    Z80_PREFIXED(X, ld_mnn_##hl,    PAGE_##hl, 0x22, 3, 16, store_direct_word(core, get_##hl(core))) \
    Z80_PREFIXED(X, ld_##hl##_mnn,  PAGE_##hl, 0x2A, 3, 16, LOAD_DIRECT_WORD(hl)) \
    Z80_PREFIXED(X, ex_msp_##hl,    PAGE_##hl, 0xE3, 1, 19, set_##hl(core, exchange_with_stack(core, get_##hl(core)))) \
    Z80_PREFIXED(X, jp_##hl,        PAGE_##hl, 0xE9, 1, 4,  set_pc(core, get_##hl(core))) \
    Z80_PREFIXED(X, ld_sp_##hl,     PAGE_##hl, 0xF9, 1, 6,  set_sp(core, get_##hl(core)))

#define HALF_COPIES(X, page, half, half_field, r, field) \
    Z80_COPY(X, page, half, half_field, r, field) Z80_COPY(X, page, r, field, half, half_field)
#define ON_HALF(X, page, half, field, other, other_field) \
    ON_BYTE(X, page, half, field) \
    EACH_PLAIN_REGISTER(HALF_COPIES, X, page, half, field) \
    Z80_COPY(X, page, half, field, half, field) Z80_COPY(X, page, half, field, other, other_field)
#define ON_INDEX(X, ix) \
    ON_POINTER(X, ix) \
    ON_HALF(X, PAGE_##ix, ix##h, 4, ix##l, 5) \
    ON_HALF(X, PAGE_##ix, ix##l, 5, ix##h, 4) \
    ON_MEMORY(X, m##ix, PAGE_##ix, indexed(core, get_##ix(core), 1), 2, 12) \
    ON_MEMORY_BITS(X, m##ix, PAGE_CB_##ix, indexed(core, get_##ix(core), 2), 2, 8) \
    X(ld_m##ix##_n, PAGE_##ix + 0x36, 4, 19, \
      store_byte(core, indexed(core, get_##ix(core), 2), operand_byte(core, 1)))

#define Z80_IMMEDIATE(X, operation, field) \
    X(operation##_n, 0xC6 + field, 2, 7, alu_##operation(core, operand_byte(core, 1)))
#define ON_CONDITION(X, cc, field) \
    X(ret_##cc,  0xC0 + field, 1, 5,  RETURN_IF(IS_##cc)) \
    X(jp_##cc,   0xC2 + field, 3, 10, JUMP_IF(IS_##cc)) \
    X(call_##cc, 0xC4 + field, 3, 10, CALL_IF(IS_##cc))
// NEG, RETN and IM fill whole columns; the modes run 0, 0, 1, 2, and again.
#define ON_NUMBER(X, n, field) \
    X(rst_##n,  0xC7 + field,           1, 11, call(core, field, 0)) \
    X(neg_##n,  PAGE_ED + 0x44 + field, 2, 8,  subtract_into_a(core, 0, get_a(core), 0)) \
    X(retn_##n, PAGE_ED + 0x45 + field, 2, 14, return_from_interrupt(core)) \
    X(im_##n,   PAGE_ED + 0x46 + field, 2, 8,  cpu_of(core)->registers.interrupt_mode = n % 4 - (n % 4 > 0))
#define Z80_BLOCKS(X, action, field, up, down, up_repeating, down_repeating) \
    X(up,             PAGE_ED + 0xA0 + field, 2, 16, action(core, UPWARD, false)) \
    X(down,           PAGE_ED + 0xA8 + field, 2, 16, action(core, DOWNWARD, false)) \
    X(up_repeating,   PAGE_ED + 0xB0 + field, 2, 16, action(core, UPWARD, true)) \
    X(down_repeating, PAGE_ED + 0xB8 + field, 2, 16, action(core, DOWNWARD, true))

#define Z80_INSTRUCTIONS(X) \
    X(nop,       0x00, 1, 4,  (void)core) \
    X(ld_mbc_a,  0x02, 1, 7,  store_a(core, get_bc(core))) \
    X(rlca,      0x07, 1, 4,  rotate_a_result(core, shift_rlc(core, get_a(core)))) \
    X(ex_af,     0x08, 1, 4,  exchange_af(core)) \
    X(ld_a_mbc,  0x0A, 1, 7,  load_a(core, get_bc(core))) \
    X(rrca,      0x0F, 1, 4,  rotate_a_result(core, shift_rrc(core, get_a(core)))) \
    X(djnz,      0x10, 2, 8,  count_down_and_jump(core)) \
    X(ld_mde_a,  0x12, 1, 7,  store_a(core, get_de(core))) \
    X(rla,       0x17, 1, 4,  rotate_a_result(core, shift_rl(core, get_a(core)))) \
    X(jr,        0x18, 2, 7,  JUMP_RELATIVE_IF(true)) \
    X(ld_a_mde,  0x1A, 1, 7,  load_a(core, get_de(core))) \
    X(rra,       0x1F, 1, 4,  rotate_a_result(core, shift_rr(core, get_a(core)))) \
    X(jr_nz,     0x20, 2, 7,  JUMP_RELATIVE_IF(IS_nz)) \
    X(daa,       0x27, 1, 4,  decimal_adjust(core)) \
    X(jr_z,      0x28, 2, 7,  JUMP_RELATIVE_IF(IS_z)) \
    X(cpl,       0x2F, 1, 4,  complement_a(core)) \
    X(jr_nc,     0x30, 2, 7,  JUMP_RELATIVE_IF(IS_nc)) \
    X(ld_mnn_a,  0x32, 3, 13, store_a(core, operand_word(core))) \
    X(ld_m_n,    0x36, 2, 10, store_byte(core, get_hl(core), operand_byte(core, 1))) \
    X(scf,       0x37, 1, 4,  force_carry(core, 1, 0)) \
    X(jr_c,      0x38, 2, 7,  JUMP_RELATIVE_IF(IS_c)) \
    X(ld_a_mnn,  0x3A, 3, 13, load_a(core, operand_word(core))) \
    X(ccf,       0x3F, 1, 4,  force_carry(core, get_carry(core) ^ 1, get_carry(core))) \
    X(halt,      0x76, 1, 4,  halt(core)) \
    X(jp,        0xC3, 3, 10, JUMP_IF(true)) \
    X(ret,       0xC9, 1, 4,  RETURN_IF(true)) \
    X(call,      0xCD, 3, 10, CALL_IF(true)) \
    X(out_n_a,   0xD3, 2, 11, output_direct(core)) \
    X(exx,       0xD9, 1, 4,  exchange_pairs(core)) \
    X(in_a_n,    0xDB, 2, 11, input_direct(core)) \
    X(ex_de_hl,  0xEB, 1, 4,  exchange_de_hl(core)) \
    X(di,        0xF3, 1, 4,  enable_interrupts(core, false)) \
    X(ei,        0xFB, 1, 4,  enable_interrupts(core, true)) \
    X(ed_nop,    PAGE_ED + 0x00, 2, 8,  (void)core) \
    X(ld_i_a,    PAGE_ED + 0x47, 2, 9,  cpu_of(core)->registers.i = (uint8_t)get_a(core)) \
    X(ld_r_a,    PAGE_ED + 0x4F, 2, 9,  set_r(core, get_a(core))) \
    X(ld_a_i,    PAGE_ED + 0x57, 2, 9,  load_a_showing_iff(core, cpu_of(core)->registers.i)) \
    X(ld_a_r,    PAGE_ED + 0x5F, 2, 9,  load_a_showing_iff(core, get_r(core))) \
    X(rrd,       PAGE_ED + 0x67, 2, 18, rotate_digits(core, false)) \
    X(rld,       PAGE_ED + 0x6F, 2, 18, rotate_digits(core, true)) \
    X(in_f_c,    PAGE_ED + 0x70, 2, 12, input_by_bc(core)) \
    X(out_c_0,   PAGE_ED + 0x71, 2, 12, output_by_bc(core, 0)) \
    Z80_COPIES(X) \
    EACH_REGISTER(ON_REGISTER, X) \
    ON_MEMORY(X, m, 0, get_hl(core), 0, 0) \
    ON_MEMORY_BITS(X, m, PAGE_CB, get_hl(core), 0, 0) \
    EACH_OPERATION(Z80_IMMEDIATE, X) \
    ON_WORD(X, 0, bc, 0x00) ON_WORD(X, 0, de, 0x10) ON_WORD(X, 0, sp, 0x30) \
    ON_STACK(X, 0, bc, 0x00) ON_STACK(X, 0, de, 0x10) ON_STACK(X, 0, af, 0x30) \
    ON_POINTER(X, hl) \
    EACH_PAIR(EXTENDED_ON_PAIR, X, hl) \
    ON_INDEX(X, ix) \
    ON_INDEX(X, iy) \
    EACH_CONDITION(ON_CONDITION, X) \
    EACH_NUMBER(ON_NUMBER, X) \
    Z80_BLOCKS(X, block_load,    0, ldi,  ldd,  ldir, lddr) \
    Z80_BLOCKS(X, block_compare, 1, cpi,  cpd,  cpir, cpdr) \
    Z80_BLOCKS(X, block_input,   2, ini,  ind,  inir, indr) \
    Z80_BLOCKS(X, block_output,  3, outi, outd, otir, otdr)

// NOLINTEND(bugprone-macro-parentheses)
// clang-format on

#endif
