// What the Z80 has no one instruction for, so that programmers all write it much the same way. A
// few profiled programs cannot show every spelling, so these need no profile. Each word is a choice
// of instructions.
//
// A spelling becomes a phrase only if real code holds it, and one place is enough. phrases_tool.c
// searches the sources and the binary files that choose_phrases.sh names, and prints how often it
// met each idiom. The benchmark's loops are not searched.
#ifndef TESTS_BENCH_IDIOMS_H
#define TESTS_BENCH_IDIOMS_H

// clang-format off
#define ON_ZERO " jr_nz|jr_z|jp_nz|jp_z"
#define ON_CARRY " jr_nc|jr_c|jp_nc|jp_c"
#define ON_EITHER ON_ZERO "|jr_nc|jr_c|jp_nc|jp_c"
#define COUNT_DOWN(pair, high, low) \
    "dec_" pair " ld_a_" high " or_" low ON_ZERO, "dec_" pair " ld_a_" low " or_" high ON_ZERO
#define UPDATE(r) "ld_a_" r " and_n|xor_n|add_n|adc_n|rra|rla|xor_m ld_" r "_a"
#define REPEATED(op) op " " op, op " " op " " op
#define STEPPED(r) REPEATED("inc_" r), REPEATED("dec_" r), "inc_" r "|dec_" r " djnz"

static const char *const idioms[] = {
    // Counting in 16 bits
    COUNT_DOWN("bc", "b", "c"), COUNT_DOWN("de", "d", "e"), COUNT_DOWN("hl", "h", "l"),
    // Adding a small number to a register, and stepping one in a counted loop
    STEPPED("a"), STEPPED("c"), STEPPED("d"), STEPPED("e"), STEPPED("h"), STEPPED("l"),
    REPEATED("inc_b"), REPEATED("dec_b"), REPEATED("inc_bc"), REPEATED("dec_bc"),
    STEPPED("de"), STEPPED("hl"), STEPPED("ix"), STEPPED("iy"),
    // Working on a register through A
    UPDATE("b"), UPDATE("c"), UPDATE("d"), UPDATE("e"), UPDATE("h"), UPDATE("l"),
    "ld_a_b|ld_a_c|ld_a_d|ld_a_e|ld_a_h|ld_a_l rra|rla|xor_b|xor_c|xor_d|xor_e|xor_h|xor_l|xor_m",
    "xor_b|xor_c|xor_d|xor_e|xor_h|xor_l ld_d_a|ld_e_a|ld_h_a|ld_l_a",
    "and_n|or_n|xor_n|add_n and_n|or_n|ld_m_a|ld_mnn_a",
    // Branching on a byte, or on one half of a pointer
    "ld_a_m|ld_a_mde|ld_a_h|ld_a_l cp_n" ON_EITHER, "ld_a_m|ld_a_mde or_a" ON_ZERO,
    // "Less or equal", which takes two jumps
    "cp_n|cp_m jr_c jr_z",
    // Filling and copying
    "ld_m_a|ld_m_n inc_hl djnz", "ld_m_n inc_hl|jr|jp|add_hl_de|add_hl_bc",
    "ld_m_a|ld_mde_a inc_hl inc_de", "ld_m_a|ld_mde_a inc_de inc_hl",
    "inc_hl inc_de djnz", "inc_de inc_hl djnz",
    "ld_a_m ld_mde_a inc_hl inc_de", "ld_a_mde ld_m_a inc_hl inc_de",
    // Adding to a pointer, and multiplying one
    "push_de ld_de_nn add_hl_de pop_de", "push_bc ld_bc_nn add_hl_bc pop_bc",
    "add_hl_hl add_hl_hl add_hl_hl", "add_hl_bc|add_hl_de|add_hl_hl" ON_CARRY,
    // Closing a loop whose count was saved
    "pop_bc|pop_de|pop_hl djnz|dec_bc|inc_hl|inc_de", "pop_bc|pop_de|pop_hl dec_b|dec_c jr_nz|jp_nz",
    // A frame of variables at IX
    "push_ix ld_ix_nn add_ix_sp", "ld_sp_ix pop_ix ret", "ld_l_mix ld_h_mix", "ld_mix_l ld_mix_h",
    "ld_c_mix ld_b_mix", "ld_e_mix ld_d_mix", "ld_a_mix add_mix|adc_mix|sub_mix|sbc_mix|sub_n|sbc_n",
    "ld_a_l add_mix ld_l_a", "ld_a_h adc_mix ld_h_a",
};
// clang-format on

#endif
