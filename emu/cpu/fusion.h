// Which instructions share a handler. The jump from one handler to the next costs the host more
// than most instructions do, so every leader is compiled together with every follower. The lists
// hold the commonest instructions of Z80 code at large; their product sets the time to compile.
#ifndef EMU_CPU_FUSION_H
#define EMU_CPU_FUSION_H

// clang-format off
#define COMMON_INSTRUCTIONS(X, _) \
    X(_, ld_a_m) X(_, ld_m_a) X(_, ld_a_mde) X(_, ld_mde_a) X(_, ld_a_n) X(_, ld_a_mnn) X(_, ld_mnn_a) \
    X(_, ld_a_b) X(_, ld_a_c) X(_, ld_a_d) X(_, ld_a_e) X(_, ld_a_h) X(_, ld_a_l) \
    X(_, ld_b_a) X(_, ld_c_a) X(_, ld_d_a) X(_, ld_e_a) X(_, ld_h_a) X(_, ld_l_a) \
    X(_, ld_hl_nn) X(_, ld_de_nn) X(_, ld_hl_mnn) X(_, inc_hl) X(_, inc_de) X(_, dec_hl) \
    X(_, add_hl_de) X(_, add_hl_hl) X(_, ex_de_hl) \
    X(_, push_hl) X(_, push_de) X(_, push_bc) X(_, pop_hl) X(_, pop_de) X(_, pop_bc) \
    X(_, cp_n) X(_, and_n) X(_, or_a) X(_, jr_nz) X(_, jr_z) X(_, jr_nc) X(_, jr_c)

// Neither list may hold an instruction that uses a port. No follower may be SCF or CCF.
#define LEADERS(X, _) COMMON_INSTRUCTIONS(X, _)
#define FOLLOWERS(X, _) COMMON_INSTRUCTIONS(X, _) X(_, djnz) X(_, call) X(_, ret) X(_, jp_nz) X(_, jp_z)
// clang-format on

#endif
