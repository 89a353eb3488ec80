// Skips: short forward jumps on a bit that has just been shifted out, as in multiplying, dividing,
// checksums and random numbers. The host cannot predict such a jump, and a wrong guess costs it
// more than twenty instructions. So what the jump would pass over is always run, and its results
// are dropped if the jump was taken:
//
//           SRL C          the head: an instruction that sets the carry,
//           JR NC,over       and the jump
//           ADD HL,DE      skippable: it changes only registers, so it is easily undone
//     over:                the landing
//
// The head's handler turns the carry into a mask, `running.skipping`. Each skippable handler uses
// that mask, with no branch, to choose between the old and the new value of all that it changes,
// the time included. The mask is 0 outside a skip, so a jump straight to such a handler runs it in
// the ordinary way.
#ifndef EMU_CPU_SKIPS_H
#define EMU_CPU_SKIPS_H

#include "emu/cpu/phrases.h"

// The most handlers that a skip may pass over.
enum { SKIP_LIMIT = 3 };

// clang-format off

// These call F(arguments..., name) for each name.
#define KIND_3(F, a, b, c, ...) F(__VA_ARGS__, a) F(__VA_ARGS__, b) F(__VA_ARGS__, c)
#define A_SHIFTS(F, ...) KIND_3(F, rra, rla, rrca, __VA_ARGS__) F(__VA_ARGS__, rlca) F(__VA_ARGS__, add_a)

// A skip's head is one of these with JR NC or JP NC. Calls X(instruction, jump).
#define Z80_HEAD(X, instruction) X(instruction, jr_nc) X(instruction, jp_nc)
#define SHIFT_HEADS(X, r, field) Z80_HEAD(X, rl_##r) Z80_HEAD(X, rr_##r) Z80_HEAD(X, sla_##r) Z80_HEAD(X, srl_##r)
#define SKIP_HEADS(X) \
    A_SHIFTS(Z80_HEAD, X) EACH_REGISTER(SHIFT_HEADS, X) KIND_3(Z80_HEAD, add_hl_hl, sbc_hl_bc, sbc_hl_de, X)

// What may be passed over: phrases, and single instructions, that change only registers.
#define SKIPPABLE_ON(X, r) \
    X(ld_a_##r) X(ld_##r##_a) X(inc_##r) X(add_##r) X(xor_##r) X(xor_##r, ld_##r##_a) \
    X(xor_n, ld_##r##_a) X(ld_a_##r, xor_n, ld_##r##_a) X(ld_a_n, xor_##r, ld_##r##_a)
#define XOR_WITH(r, operand) ld_a_##r, xor_##operand, ld_##r##_a
#define XOR_INTO(r) ld_a_n, xor_##r, ld_##r##_a
#define EITHER_ORDER(X, first, second) X(first, second) X(second, first)
#define XOR_WORD(X, high, low) \
    EITHER_ORDER(X, XOR_WITH(high, n), XOR_WITH(low, n)) EITHER_ORDER(X, XOR_INTO(high), XOR_INTO(low))
#define Z80_SKIPPABLES(X) \
    KIND_3(SKIPPABLE_ON, b, c, d, X) KIND_3(SKIPPABLE_ON, e, h, l, X) \
    XOR_WORD(X, b, c) XOR_WORD(X, d, e) XOR_WORD(X, h, l) \
    EITHER_ORDER(X, XOR_WITH(h, b), XOR_WITH(l, c)) EITHER_ORDER(X, XOR_WITH(h, d), XOR_WITH(l, e)) \
    X(ld_a_n) X(xor_n) X(add_n) X(adc_n) X(or_n) X(inc_a) X(dec_a) \
    X(add_hl_bc) X(add_hl_de) X(inc_hl) X(inc_de) X(ex_de_hl)

// clang-format on

#endif
