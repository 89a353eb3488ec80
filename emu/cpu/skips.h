// Skips: short forward jumps on the carry, as in multiplying, dividing, checksums and random
// numbers. The host cannot predict such a jump, and a wrong guess costs it more than twenty
// instructions. So one handler runs both the jump and what it would pass over, and drops the
// results if the jump was taken:
//
//           JR NC,over     or JP NC
//           ADD HL,DE      the body: it changes only registers, so it is easily undone
//     over:
//
// The handler chooses by the carry, with no branch, between the old and the new value of all that
// the body changes, the time included. A longer body would cost as much as the wrong guesses.
#ifndef EMU_CPU_SKIPS_H
#define EMU_CPU_SKIPS_H

#include "emu/cpu/phrases.h"

// clang-format off

// SKIP_BODIES(X) calls X(name, ...) for each body. The longest is as long as a phrase may be, and
// with its jump still takes less time than a phrase may.
#define BODIES_ON(X, r) \
    X(ld_a_##r) X(ld_##r##_a) X(inc_##r) X(dec_##r) X(add_##r) X(xor_##r) X(xor_##r, ld_##r##_a) \
    X(xor_n, ld_##r##_a) X(ld_a_##r, xor_n, ld_##r##_a) X(ld_a_n, xor_##r, ld_##r##_a)
#define XOR_WITH(r, operand) ld_a_##r, xor_##operand, ld_##r##_a
#define XOR_INTO(r) ld_a_n, xor_##r, ld_##r##_a
#define EITHER_ORDER(X, first, second) X(first, second) X(second, first)
#define XOR_WORD(X, high, low) \
    EITHER_ORDER(X, XOR_WITH(high, n), XOR_WITH(low, n)) EITHER_ORDER(X, XOR_INTO(high), XOR_INTO(low))
#define WORD_SUM(X, rr, r, s) \
    X(add_hl_##rr) X(add_hl_##rr, adc_n) X(add_hl_##rr, adc_##r) X(add_hl_##rr, adc_##s) \
    X(add_hl_##rr, inc_a) X(add_hl_##rr, dec_a) X(add_hl_##rr, dec_##s) X(adc_hl_##rr)
#define SKIP_BODIES(X) \
    BODIES_ON(X, b) BODIES_ON(X, c) BODIES_ON(X, d) BODIES_ON(X, e) BODIES_ON(X, h) BODIES_ON(X, l) \
    XOR_WORD(X, b, c) XOR_WORD(X, d, e) XOR_WORD(X, h, l) \
    EITHER_ORDER(X, XOR_WITH(h, b), XOR_WITH(l, c)) EITHER_ORDER(X, XOR_WITH(h, d), XOR_WITH(l, e)) \
    X(ld_a_n) X(xor_n) X(add_n) X(adc_n) X(or_n) X(inc_a) X(dec_a) \
    WORD_SUM(X, bc, d, e) WORD_SUM(X, de, b, c) X(ex_de_hl, add_hl_bc, ex_de_hl) \
    X(inc_hl) X(inc_de) X(ex_de_hl)

// clang-format on

#endif
