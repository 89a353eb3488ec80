// Phrases: runs of two to six instructions that share one handler, such as LD A,(HL); CP n; JR NZ.
// The jump from one handler to the next costs the host more than most instructions do, and within
// a phrase the compiler drops the flags that nothing reads. A branch that is taken leaves the
// phrase early. A jump into its middle is no trouble, since that address has an entry of its own.
//
// Z80_PHRASES(X) calls X(name, name, ...) for each phrase, with the names of instructions.h. The
// entries, the handlers, the decoder and the tests are all made from that one list. Most of it is
// written as pairs of kinds: Z80_JOIN(X, Z80_TESTS, Z80_BRANCHES) is every test followed by every
// branch. The pairs follow the way that data flows in Z80 code. Each phrase takes some milliseconds
// to compile, which is what keeps the lists short.
//
// No phrase may use a port, since a request to stop is noticed only at a handler's end. SCF and CCF
// may come only first, since they read Q, which is recorded only at a handler's end.
#ifndef EMU_CPU_PHRASES_H
#define EMU_CPU_PHRASES_H

enum { PHRASE_LIMIT = 6 };

// clang-format off

// A kind of instruction calls F(arguments..., name) for each of its members.
#define KIND_2(F, a, b, ...) F(__VA_ARGS__, a) F(__VA_ARGS__, b)
#define KIND_3(F, a, b, c, ...) KIND_2(F, a, b, __VA_ARGS__) F(__VA_ARGS__, c)
#define KIND_4(F, a, b, c, d, ...) KIND_2(F, a, b, __VA_ARGS__) KIND_2(F, c, d, __VA_ARGS__)

#define A_FROM_REGISTER(F, ...) \
    KIND_3(F, ld_a_b, ld_a_c, ld_a_d, __VA_ARGS__) KIND_3(F, ld_a_e, ld_a_h, ld_a_l, __VA_ARGS__)
#define A_FROM_MEMORY(F, ...) KIND_4(F, ld_a_m, ld_a_mde, ld_a_mnn, ld_a_mix, __VA_ARGS__)
#define A_LOADS(F, ...) A_FROM_REGISTER(F, __VA_ARGS__) A_FROM_MEMORY(F, __VA_ARGS__)
#define A_TO_REGISTER(F, ...) \
    KIND_3(F, ld_b_a, ld_c_a, ld_d_a, __VA_ARGS__) KIND_3(F, ld_e_a, ld_h_a, ld_l_a, __VA_ARGS__)
#define A_TO_MEMORY(F, ...) KIND_4(F, ld_m_a, ld_mde_a, ld_mnn_a, ld_mix_a, __VA_ARGS__)
#define A_STORES(F, ...) A_TO_REGISTER(F, __VA_ARGS__) A_TO_MEMORY(F, __VA_ARGS__)
#define A_WITH_CONSTANT(F, ...) \
    KIND_4(F, and_n, or_n, xor_n, add_n, __VA_ARGS__) KIND_3(F, sub_n, inc_a, dec_a, __VA_ARGS__)
#define A_SHIFTS(F, ...) KIND_4(F, rra, rla, rrca, rlca, __VA_ARGS__) F(__VA_ARGS__, add_a)
#define A_ALONE(F, ...) A_WITH_CONSTANT(F, __VA_ARGS__) A_SHIFTS(F, __VA_ARGS__)
#define A_WITH_VARIABLE(F, ...) \
    KIND_4(F, xor_b, xor_c, xor_d, xor_e, __VA_ARGS__) KIND_3(F, xor_h, xor_l, xor_m, __VA_ARGS__) \
    KIND_4(F, add_b, add_c, add_e, add_l, __VA_ARGS__) KIND_3(F, add_m, adc_m, adc_n, __VA_ARGS__) \
    KIND_4(F, sub_c, sub_e, sub_l, sub_m, __VA_ARGS__) KIND_4(F, sbc_b, sbc_d, sbc_h, sbc_m, __VA_ARGS__) \
    KIND_4(F, or_c, or_e, or_l, or_m, __VA_ARGS__)
#define COMMON_TESTS(F, ...) KIND_3(F, cp_n, cp_m, or_a, __VA_ARGS__)
#define Z80_TESTS(F, ...) \
    COMMON_TESTS(F, __VA_ARGS__) KIND_4(F, cp_b, cp_c, cp_d, cp_e, __VA_ARGS__) F(__VA_ARGS__, and_a)
#define Z80_COUNTS(F, ...) KIND_4(F, dec_b, dec_c, dec_d, dec_e, __VA_ARGS__)
#define POINTER_STEPS(F, ...) KIND_4(F, inc_hl, dec_hl, inc_de, ex_de_hl, __VA_ARGS__)
#define WORD_SUMS(F, ...) KIND_3(F, add_hl_bc, add_hl_de, add_hl_hl, __VA_ARGS__)
#define WORD_STEPS(F, ...) \
    POINTER_STEPS(F, __VA_ARGS__) WORD_SUMS(F, __VA_ARGS__) F(__VA_ARGS__, inc_bc)
#define WORD_LOADS(F, ...) \
    KIND_3(F, ld_bc_nn, ld_de_nn, ld_hl_nn, __VA_ARGS__) KIND_2(F, ld_hl_mnn, ld_mnn_hl, __VA_ARGS__)
#define MEMORY_MOVES(F, ...) \
    KIND_4(F, ld_b_m, ld_c_m, ld_d_m, ld_e_m, __VA_ARGS__) \
    KIND_4(F, ld_m_b, ld_m_c, ld_m_d, ld_m_e, __VA_ARGS__) F(__VA_ARGS__, ld_m_n)
#define Z80_PUSHES(F, ...) KIND_4(F, push_af, push_bc, push_de, push_hl, __VA_ARGS__)
#define Z80_POPS(F, ...) KIND_4(F, pop_af, pop_bc, pop_de, pop_hl, __VA_ARGS__)
#define RELATIVE_BRANCHES(F, ...) KIND_4(F, jr_nz, jr_z, jr_nc, jr_c, __VA_ARGS__)
#define Z80_BRANCHES(F, ...) \
    RELATIVE_BRANCHES(F, __VA_ARGS__) KIND_4(F, jp_nz, jp_z, jp_nc, jp_c, __VA_ARGS__)
#define ZERO_BRANCHES(F, ...) KIND_4(F, jr_nz, jr_z, jp_nz, jp_z, __VA_ARGS__)
#define CARRY_BRANCHES(F, ...) KIND_4(F, jr_nc, jr_c, jp_nc, jp_c, __VA_ARGS__)
#define Z80_RETURNS(F, ...) KIND_4(F, ret_nz, ret_z, ret_nc, ret_c, __VA_ARGS__)
#define Z80_JUMPS(F, ...) KIND_3(F, djnz, jr, jp, __VA_ARGS__) KIND_2(F, call, ret, __VA_ARGS__)

// Every member of `leaders`, followed by every member of `followers`. The preprocessor will not
// expand a macro within itself, so the followers wait for a second scan.
#define Z80_NOTHING()
#define SCAN_AGAIN(...) __VA_ARGS__
#define Z80_ROW(X, followers, leader) followers Z80_NOTHING()(X, leader)
#define Z80_JOIN(X, leaders, followers) SCAN_AGAIN(leaders(Z80_ROW, X, followers))

#define AFTER_A_LOAD(...) \
    A_ALONE(__VA_ARGS__) A_WITH_VARIABLE(__VA_ARGS__) Z80_TESTS(__VA_ARGS__) A_STORES(__VA_ARGS__) \
    POINTER_STEPS(__VA_ARGS__)
#define AFTER_A_STORE(...) \
    A_LOADS(__VA_ARGS__) POINTER_STEPS(__VA_ARGS__) Z80_JUMPS(__VA_ARGS__) Z80_POPS(__VA_ARGS__)
#define LOAD_PHRASES(X) \
    Z80_JOIN(X, A_LOADS, AFTER_A_LOAD) \
    Z80_JOIN(X, A_STORES, AFTER_A_STORE) \
    A_STORES(X, ld_a_n) A_STORES(X, xor_a) Z80_JUMPS(X, ld_a_n)

#define AFTER_A_ALONE(...) A_ALONE(__VA_ARGS__) A_STORES(__VA_ARGS__) Z80_BRANCHES(__VA_ARGS__)
#define AFTER_TEST(...) Z80_BRANCHES(__VA_ARGS__) Z80_RETURNS(__VA_ARGS__)
#define AFTER_BRANCH(...) \
    A_LOADS(__VA_ARGS__) POINTER_STEPS(__VA_ARGS__) RELATIVE_BRANCHES(__VA_ARGS__)
#define ARITHMETIC_PHRASES(X) \
    Z80_JOIN(X, A_ALONE, AFTER_A_ALONE) \
    Z80_JOIN(X, A_WITH_VARIABLE, A_TO_REGISTER) \
    Z80_JOIN(X, Z80_TESTS, AFTER_TEST) \
    Z80_JOIN(X, Z80_COUNTS, ZERO_BRANCHES) \
    Z80_JOIN(X, WORD_SUMS, CARRY_BRANCHES) \
    Z80_JOIN(X, RELATIVE_BRANCHES, AFTER_BRANCH)

#define AFTER_WORD(...) \
    WORD_STEPS(__VA_ARGS__) WORD_LOADS(__VA_ARGS__) Z80_PUSHES(__VA_ARGS__) Z80_POPS(__VA_ARGS__) \
    Z80_JUMPS(__VA_ARGS__) A_LOADS(__VA_ARGS__)
#define AFTER_MEMORY_MOVE(...) POINTER_STEPS(__VA_ARGS__) A_TO_MEMORY(__VA_ARGS__)
#define WORD_PHRASES(X) \
    Z80_JOIN(X, WORD_STEPS, AFTER_WORD) \
    Z80_JOIN(X, WORD_LOADS, AFTER_WORD) \
    Z80_JOIN(X, Z80_PUSHES, AFTER_WORD) \
    Z80_JOIN(X, Z80_POPS, AFTER_WORD) \
    Z80_JOIN(X, POINTER_STEPS, MEMORY_MOVES) \
    Z80_JOIN(X, MEMORY_MOVES, AFTER_MEMORY_MOVE) \
    Z80_JOIN(X, POINTER_STEPS, COMMON_TESTS) \
    Z80_JOIN(X, POINTER_STEPS, A_TO_MEMORY)

// LD A,r, then an operation, then LD r,A.
#define Z80_UPDATE(X, r, operation) X(ld_a_##r, operation, ld_##r##_a)
#define Z80_UPDATES(X, r) \
    KIND_4(Z80_UPDATE, and_n, xor_n, add_n, adc_n, X, r) KIND_3(Z80_UPDATE, rra, rla, xor_m, X, r)
#define TESTED_AND_BRANCHING(...) \
    Z80_BRANCHES(__VA_ARGS__, cp_n) ZERO_BRANCHES(__VA_ARGS__, or_a) ZERO_BRANCHES(__VA_ARGS__, and_n)
#define ON_HALVES(X, rr, high, low) \
    Z80_UPDATES(X, high) Z80_UPDATES(X, low) \
    ZERO_BRANCHES(X, ld_a_##high, or_##low) ZERO_BRANCHES(X, dec_##rr, ld_a_##high, or_##low) \
    ZERO_BRANCHES(X, ld_a_##low, or_##high) ZERO_BRANCHES(X, dec_##rr, ld_a_##low, or_##high) \
    X(srl_##high, rr_##low) X(rr_##high, rr_##low) X(sla_##low, rl_##high) X(rl_##low, rl_##high) \
    CARRY_BRANCHES(X, srl_##high, rr_##low) CARRY_BRANCHES(X, rr_##high, rr_##low) \
    CARRY_BRANCHES(X, sla_##low, rl_##high) \
    CARRY_BRANCHES(X, srl_##high) CARRY_BRANCHES(X, srl_##low) CARRY_BRANCHES(X, rr_##low) \
    X(ld_##low##_mix, ld_##high##_mix) X(ld_mix_##low, ld_mix_##high) \
    X(ld_##low##_a, ld_##high##_n) X(ld_##high##_n, ld_##low##_a)
#define WORD_COPIES(X, high, low, from_high, from_low) \
    X(ld_##high##_##from_high, ld_##low##_##from_low) X(ld_##low##_##from_low, ld_##high##_##from_high) \
    X(ld_##from_high##_##high, ld_##from_low##_##low) X(ld_##from_low##_##low, ld_##from_high##_##high)
#define WITH_HL(X, rr, high, low) \
    WORD_COPIES(X, h, l, high, low) \
    X(ld_##low##_m, inc_hl, ld_##high##_m) X(ld_##low##_m, inc_hl, ld_##high##_m, inc_hl) \
    X(ld_m_##low, inc_hl, ld_m_##high) X(ld_m_##high, dec_hl, ld_m_##low) \
    X(or_a, sbc_hl_##rr) X(and_a, sbc_hl_##rr) Z80_BRANCHES(X, sbc_hl_##rr) \
    X(ld_##high##_n, add_hl_##rr) X(ld_m_n, add_hl_##rr) X(ld_m_a, add_hl_##rr) \
    X(add_hl_##rr, ld_m_n) X(add_hl_##rr, ld_m_a) X(jr_nc, add_hl_##rr)
#define Z80_SWAP(X, r) X(ld_##r##_m, ld_m_a, dec_hl, ld_m_##r, inc_hl) X(ld_m_a, dec_hl, ld_m_##r, inc_hl)
// There is no condition for "less or equal", so it takes two jumps.
#define LESS_OR_EQUAL(X, ...) \
    X(__VA_ARGS__, jr_c, jr_z) X(__VA_ARGS__, jr_z, jr_c) X(__VA_ARGS__, jp_c, jp_z) X(__VA_ARGS__, jp_z, jp_c)
#define Z80_IDIOMS(X) \
    Z80_JOIN(X, A_LOADS, TESTED_AND_BRANCHING) \
    Z80_BRANCHES(X, ld_a_m, inc_hl, cp_m) Z80_BRANCHES(X, ld_a_mde, cp_m) \
    ON_HALVES(X, bc, b, c) ON_HALVES(X, de, d, e) ON_HALVES(X, hl, h, l) \
    WITH_HL(X, bc, b, c) WITH_HL(X, de, d, e) WORD_COPIES(X, b, c, d, e) \
    ZERO_BRANCHES(X, inc_hl, dec_c) ZERO_BRANCHES(X, inc_hl, dec_b) \
    X(ld_m_a, inc_hl, djnz) X(ld_m_n, inc_hl, djnz) X(inc_hl, inc_de, djnz) X(inc_de, inc_hl, djnz) \
    X(ld_a_m, ld_mde_a, inc_hl, inc_de) X(ld_a_mde, ld_m_a, inc_hl, inc_de) \
    X(ld_a_m, inc_hl, ld_h_m, ld_l_a) X(add_hl_hl, add_hl_hl, add_hl_hl) X(ldi, ldi) \
    KIND_2(LESS_OR_EQUAL, cp_n, cp_m, X) KIND_4(LESS_OR_EQUAL, cp_b, cp_c, cp_d, cp_e, X) \
    LESS_OR_EQUAL(X, ld_a_m, inc_hl, cp_m) \
    KIND_4(Z80_SWAP, b, c, d, e, X) \
    X(ld_m_n, jr) X(ld_m_n, jp) X(ld_h_n, add_hl_hl) X(ld_hl_nn, add_hl_sp) \
    X(push_ix, ld_ix_nn, add_ix_sp) X(ld_sp_ix, pop_ix) X(pop_ix, ret) X(inc_sp, inc_sp) \
    X(ld_a_mix, add_mix) X(ld_a_mix, adc_mix) X(ld_a_mix, sub_mix) X(ld_a_mix, sbc_mix) \
    X(ld_a_mix, sbc_n) X(inc_mix, jr_nz)

#define Z80_PHRASES(X) LOAD_PHRASES(X) ARITHMETIC_PHRASES(X) WORD_PHRASES(X) Z80_IDIOMS(X)

#define BY_LENGTH(a, b, c, d, e, f, chosen, ...) chosen
#define NAME_1(prefix, a) prefix##_##a
#define NAME_2(prefix, a, b) prefix##_##a##_##b
#define NAME_3(prefix, a, ...) NAME_2(prefix##_##a, __VA_ARGS__)
#define NAME_4(prefix, a, ...) NAME_3(prefix##_##a, __VA_ARGS__)
#define NAME_5(prefix, a, ...) NAME_4(prefix##_##a, __VA_ARGS__)
#define NAME_6(prefix, a, ...) NAME_5(prefix##_##a, __VA_ARGS__)
#define PHRASE_NAME(prefix, ...) \
    BY_LENGTH(__VA_ARGS__, NAME_6, NAME_5, NAME_4, NAME_3, NAME_2, NAME_1, )(prefix, __VA_ARGS__)

// Calls F(name, place) for each instruction of a phrase.
#define EACH_1(F, a) F(a, 0)
#define EACH_2(F, a, b) F(a, 0) F(b, 1)
#define EACH_3(F, a, b, c) EACH_2(F, a, b) F(c, 2)
#define EACH_4(F, a, b, c, d) EACH_3(F, a, b, c) F(d, 3)
#define EACH_5(F, a, b, c, d, e) EACH_4(F, a, b, c, d) F(e, 4)
#define EACH_6(F, a, b, c, d, e, f) EACH_5(F, a, b, c, d, e) F(f, 5)
#define EACH_IN_PHRASE(F, ...) \
    BY_LENGTH(__VA_ARGS__, EACH_6, EACH_5, EACH_4, EACH_3, EACH_2, EACH_1, )(F, __VA_ARGS__)

// clang-format on

#endif
