// The phrases (phrases.h), in shares that compile side by side. tests/bench/choose_phrases.sh
// writes this file.
#ifndef EMU_CPU_PHRASE_LIST_H
#define EMU_CPU_PHRASE_LIST_H

// clang-format off

#define PHRASE_SHARE_1(X) \
    X(adc_hl_de, exx) \
    X(adc_hl_hl, djnz) \
    X(adc_hl_hl, exx) \
    X(adc_hl_hl, exx, adc_hl_hl) \
    X(adc_hl_hl, sbc_hl_de) \
    X(adc_hl_hl, sbc_hl_de, jr_nc) \
    X(adc_hl_hl, sbc_hl_de, jr_nc, add_hl_de) \
    X(adc_n, ld_d_a) \
    X(add_a, add_a) \
    X(add_a, add_a, add_a) \
    X(add_a, add_a, add_a, add_a) \
    X(add_a, add_l) \
    X(add_a, add_l, ld_l_a, adc_h, sub_l, ld_h_a) \
    X(add_a, call_z) \
    X(add_a, jp_c) \
    X(add_a, jp_nc) \
    X(add_a, jr_c) \
    X(add_a, jr_nc) \
    X(add_a, jr_nc, add_a) \
    X(add_a, ld_e_a) \
    X(add_a, ld_hl_nn) \
    X(add_a, ld_l_a) \
    X(add_a, rl_c) \
    X(add_b, ld_b_a) \
    X(add_b, ld_m_a, ld_a_b, ld_mde_a, pop_de, pop_bc) \
    X(add_c, ld_c_a) \
    X(add_d, ld_d_a) \
    X(add_e, ld_e_a) \
    X(add_e, ld_e_a, jr_nc) \
    X(add_e, ld_e_a, jr_nc, inc_d) \
    X(add_hl_bc, add_hl_bc) \
    X(add_hl_bc, add_hl_hl) \
    X(add_hl_bc, call) \
    X(add_hl_bc, dec_hl) \
    X(add_hl_bc, ex_de_hl) \
    X(add_hl_bc, ex_de_hl, add_hl_bc) \
    X(add_hl_bc, ex_de_hl, pop_bc) \
    X(add_hl_bc, ex_de_hl, pop_hl) \
    X(add_hl_bc, exx) \
    X(add_hl_bc, jp) \
    X(add_hl_bc, jp_c) \
    X(add_hl_bc, jp_nc) \
    X(add_hl_bc, jr) \
    X(add_hl_bc, jr_c) \
    X(add_hl_bc, jr_nc) \
    X(add_hl_bc, ld_b_a) \
    X(add_hl_bc, ld_bc_nn) \
    X(add_hl_bc, ld_mnn_hl) \
    X(add_hl_bc, pop_bc) \
    X(add_hl_bc, pop_bc, dec_c) \
    X(add_hl_bc, pop_bc, dec_c, jr_nz) \
    X(add_hl_bc, pop_bc, djnz) \
    X(add_hl_bc, push_hl) \
    X(add_hl_bc, ret) \
    X(add_hl_de, add_hl_de) \
    X(add_hl_de, add_hl_hl) \
    X(add_hl_de, add_hl_hl, add_hl_hl, add_hl_hl, add_hl_hl, ld_de_nn) \
    X(add_hl_de, call) \
    X(add_hl_de, dec_a) \
    X(add_hl_de, djnz) \
    X(add_hl_de, djnz, ret) \
    X(add_hl_de, ex_de_hl) \
    X(add_hl_de, ex_de_hl, pop_hl) \
    X(add_hl_de, exx) \
    X(add_hl_de, exx, adc_hl_de) \
    X(add_hl_de, exx, adc_hl_de, exx) \
    X(add_hl_de, inc_ix) \
    X(add_hl_de, jp) \
    X(add_hl_de, jp_c) \
    X(add_hl_de, jp_nc) \
    X(add_hl_de, jr) \
    X(add_hl_de, jr_c) \
    X(add_hl_de, jr_nc) \
    X(add_hl_de, ld_de_nn) \
    X(add_hl_de, ld_mnn_hl) \
    X(add_hl_de, pop_de) \
    X(add_hl_de, push_hl) \
    X(add_hl_de, ret) \
    X(add_hl_hl, adc_a) \
    X(add_hl_hl, add_hl_bc) \
    X(add_hl_hl, add_hl_de) \
    X(add_hl_hl, add_hl_hl) \
    X(add_hl_hl, add_hl_hl, add_hl_bc) \
    X(add_hl_hl, add_hl_hl, add_hl_de) \
    X(add_hl_hl, add_hl_hl, add_hl_hl) \
    X(add_hl_hl, add_hl_hl, add_hl_hl, add_hl_hl) \
    X(add_hl_hl, add_hl_hl, add_hl_hl, add_hl_hl, add_hl_hl, ld_a_n) \
    X(add_hl_hl, add_hl_hl, add_hl_hl, add_hl_hl, add_hl_hl, ld_b_n) \
    X(add_hl_hl, add_hl_hl, ex_de_hl, ld_hl_nn, add_hl_de, ex_de_hl) \
    X(add_hl_hl, ex_de_hl) \
    X(add_hl_hl, exx) \
    X(add_hl_hl, exx, adc_hl_hl) \
    X(add_hl_hl, jp_c) \
    X(add_hl_hl, jp_nc) \
    X(add_hl_hl, jr_c) \
    X(add_hl_hl, jr_nc) \
    X(add_hl_hl, ld_e_a, ld_d_n, add_hl_de, ex_de_hl, inc_ix) \
    X(add_hl_hl, rl_c) \
    X(add_hl_hl, rl_c, rla) \
    X(add_hl_hl, rl_e) \
    X(add_hl_hl, rl_e, rl_d) \
    X(add_hl_hl, rla) \
    X(add_hl_sp, ld_sp_hl) \
    X(add_ix_de, djnz) \
    X(add_l, ld_l_a) \
    X(add_l, ld_l_a, jp_nc) \
    X(add_l, ld_l_a, jr_nc) \
    X(add_l, ld_l_a, jr_nc, inc_h) \
    X(add_n, and_n) \
    X(add_n, call) \
    X(add_n, cp_n) \
    X(add_n, cp_n, jr_nc) \
    X(add_n, jr) \
    X(add_n, ld_c_a) \
    X(add_n, ld_d_a) \
    X(add_n, ld_e_a) \
    X(add_n, ld_h_a) \
    X(add_n, ld_l_a) \
    X(add_n, ld_l_a, jp_hl) \
    X(add_n, ld_m_a) \
    X(add_n, ld_mde_a, inc_hl, inc_de, dec_c, jr_nz) \
    X(add_n, ld_mnn_a) \
    X(add_n, or_n) \
    X(add_n, ret) \
    X(and_a, jp_nz) \
    X(and_a, jp_z) \
    X(and_a, jr_nz) \
    X(and_a, jr_nz, ld_a_b, cp_n, jr_nc, inc_iy) \
    X(and_a, jr_z) \
    X(and_a, ret) \
    X(and_a, ret_z) \
    X(and_a, sbc_hl_de) \
    X(and_d, jr_nz, call) \
    X(and_d, ld_m_a) \
    X(and_l, jr_z, pop_af, jr) \
    X(and_n, add_a) \
    X(and_n, add_n) \
    X(and_n, and_n) \
    X(and_n, call) \
    X(and_n, cp_n) \
    X(and_n, cp_n, jr_nz) \
    X(and_n, cp_n, jr_z) \
    X(and_n, jp_nz) \
    X(and_n, jp_z) \
    X(and_n, jr_nz) \
    X(and_n, jr_nz, ld_a_e) \
    X(and_n, jr_z) \
    X(and_n, jr_z, ld_a_c) \
    X(and_n, jr_z, ld_hl_mnn, jp) \
    X(and_n, ld_b_a) \
    X(and_n, ld_c_a) \
    X(and_n, ld_d_a) \
    X(and_n, ld_e_a) \
    X(and_n, ld_hl_nn) \
    X(and_n, ld_l_a) \
    X(and_n, ld_m_a) \
    X(and_n, ld_mnn_a) \
    X(and_n, or_b) \
    X(and_n, or_c) \
    X(and_n, or_n) \
    X(and_n, ret) \
    X(and_n, ret_nz) \
    X(and_n, ret_z) \
    X(and_n, rra) \
    X(and_n, rrca) \
    X(bit_0_a, jr_z) \
    X(bit_0_a, jr_z, and_n, jr_nz) \
    X(bit_0_b, jr_z) \
    X(bit_1_a, jr_nz) \
    X(bit_1_a, jr_z) \
    X(bit_2_a, jr_nz) \
    X(bit_3_a, jr_nz) \
    X(bit_3_a, jr_nz, set_2_mix, ld_a_n) \
    X(bit_3_a, jr_z) \
    X(bit_4_a, jr_z) \
    X(bit_5_a, jr_z) \
    X(bit_5_a, jr_z, pop_af, ld_b_n, djnz) \
    X(bit_6_a, jr_nz) \
    X(bit_6_a, jr_z) \
    X(bit_6_d, jr_nz, set_5_d, jp) \
    X(bit_7_a, jp_z) \
    X(bit_7_a, jr_nz) \
    X(bit_7_a, jr_z) \
    X(bit_7_c, call_nz, ld_a_d, rla, sbc_a, xor_h) \
    X(bit_7_d, jr_z) \
    X(bit_7_d, ret_z) \
    X(bit_7_e, jr_nz, ld_a_e, ex_de_hl, ld_hl_nn, call) \
    X(bit_7_h, jr_nz, rl_e, rl_d, adc_hl_hl, inc_a) \
    X(bit_7_h, jr_z) \
    X(call_nz, call) \
    X(call_nz, pop_de, push_de, call) \
    X(call_z, cp_n) \
    X(ccf, adc_hl_hl, djnz, ld_e_a, ex_de_hl, ret) \
    X(ccf, ed_ld_bc_mnn, dec_hl, sbc_hl_bc, jr_nz) \
    X(ccf, ed_ld_bc_mnn, sbc_hl_bc, jr_z, jp_p, ed_ld_bc_mnn) \
    X(ccf, ld_de_nn, sbc_hl_de, jp_m, ld_hl_nn, ed_ld_de_mnn) \
    X(ccf, push_de, ld_de_nn, ex_de_hl, sbc_hl_de, pop_de) \
    X(ccf, ret) \
    X(ccf, ret_nc, cp_n, ret) \
    X(ccf, rra, sbc_n, jp_c, jp) \
    X(ccf, sbc_a, xor_c, jp) \
    X(cp_a, ret) \
    X(cp_b, inc_hl, ret_z, inc_hl, inc_hl, inc_hl) \
    X(cp_b, jp_nz) \
    X(cp_b, jp_z) \
    X(cp_b, jr_c) \
    X(cp_b, jr_c, call) \
    X(cp_b, jr_nc) \
    X(cp_b, jr_nz) \
    X(cp_b, jr_z) \
    X(cp_c, jp_nz) \
    X(cp_c, jr_c) \
    X(cp_c, jr_nc) \
    X(cp_c, jr_nz) \
    X(cp_c, jr_z) \
    X(cp_d, jp_nz) \
    X(cp_d, jr_c) \
    X(cp_d, jr_nz) \
    X(cp_d, jr_z) \
    X(cp_e, jp_nz) \
    X(cp_e, jr_c) \
    X(cp_e, jr_nz) \
    X(cp_e, jr_z) \
    X(cp_h, jr_nz) \
    X(cp_l, jr_nz) \
    X(cp_n, call_z) \
    X(cp_n, jp_c) \
    X(cp_n, jp_c, cp_n) \
    X(cp_n, jp_c, cp_n, jp_nc) \
    X(cp_n, jp_m) \
    X(cp_n, jp_nc) \
    X(cp_n, jp_nc, cp_n) \
    X(cp_n, jp_nc, inc_ix, ld_b_a, sub_n, ld_hl_nn) \
    X(cp_n, jp_nz) \
    X(cp_n, jp_nz, call) \
    X(cp_n, jp_nz, inc_hl) \
    X(cp_n, jp_nz, ld_a_n) \
    X(cp_n, jp_p) \
    X(cp_n, jp_z) \
    X(cp_n, jp_z, add_hl_bc, pop_de, ex_de_hl, ld_b_n) \
    X(cp_n, jp_z, call) \
    X(cp_n, jp_z, cp_n) \
    X(cp_n, jp_z, cp_n, jp_z) \
    X(cp_n, jp_z, cp_n, jp_z, cp_n) \
    X(cp_n, jp_z, cp_n, jp_z, cp_n, jp_z) \
    X(cp_n, jp_z, cp_n, jr_z) \
    X(cp_n, jp_z, jp) \
    X(cp_n, jp_z, jp_c, ld_b_n, inc_de, ret) \
    X(cp_n, jr_c) \
    X(cp_n, jr_c, cp_n) \
    X(cp_n, jr_c, cp_n, jr_c) \
    X(cp_n, jr_c, cp_n, jr_nc) \
    X(cp_n, jr_c, cp_n, jr_nc, sub_n) \
    X(cp_n, jr_c, jr_z) \
    X(cp_n, jr_c, ld_a_e, cp_n, jr_nz, set_7_d) \
    X(cp_n, jr_c, ld_a_n) \
    X(cp_n, jr_c, ld_m_a, push_de, ld_e_n, call) \
    X(cp_n, jr_c, sub_n) \
    X(cp_n, jr_nc) \
    X(cp_n, jr_nc, add_n) \
    X(cp_n, jr_nc, cp_n) \
    X(cp_n, jr_nc, sub_n) \
    X(cp_n, jr_nz) \
    X(cp_n, jr_nz, call) \
    X(cp_n, jr_nz, inc_de) \
    X(cp_n, jr_nz, inc_hl) \
    X(cp_n, jr_nz, jr) \
    X(cp_n, jr_nz, ld_a_n) \
    X(cp_n, jr_nz, ld_hl_nn) \
    X(cp_n, jr_nz, xor_a) \
    X(cp_n, jr_z) \
    X(cp_n, jr_z, call) \
    X(cp_n, jr_z, cp_n) \
    X(cp_n, jr_z, cp_n, jp_z) \
    X(cp_n, jr_z, cp_n, jp_z, cp_n) \
    X(cp_n, jr_z, cp_n, jr_nz) \
    X(cp_n, jr_z, cp_n, jr_z) \
    X(cp_n, jr_z, cp_n, jr_z, call) \
    X(cp_n, jr_z, cp_n, jr_z, cp_n) \
    X(cp_n, jr_z, cp_n, jr_z, cp_n, jr_z) \
    X(cp_n, jr_z, cp_n, ret_c, cp_n, ret_nc) \
    X(cp_n, jr_z, cp_n, ret_nz) \
    X(cp_n, jr_z, inc_hl) \
    X(cp_n, jr_z, jr) \
    X(cp_n, jr_z, ld_a_n) \
    X(cp_n, jr_z, ld_mnn_a, and_n, ld_mnn_a, ret_z) \
    X(cp_n, jr_z, or_a) \
    X(cp_n, jr_z, push_bc) \
    X(cp_n, jr_z, push_hl) \
    X(cp_n, ld_a_n) \
    X(cp_n, ret) \
    X(cp_n, ret_c) \
    X(cp_n, ret_c, cp_n) \
    X(cp_n, ret_nc) \
    X(cp_n, ret_nz) \
    X(cp_n, ret_z) \
    X(cp_n, ret_z, cp_n) \
    X(cp_n, ret_z, cp_n, ret_z) \
    X(cp_n, ret_z, jr) \
    X(cpl, and_c, pop_bc, ret_z, ld_a_n, ret) \
    X(cpl, and_n) \
    X(cpl, and_n, ret) \
    X(cpl, ld_h_a) \
    X(cpl, ld_l_a) \
    X(cpl, ld_m_a) \
    X(cpl, ld_m_a, inc_hl) \
    X(cpl, ld_mnn_a) \
    X(dec_a, cp_b, jr_c, call) \
    X(dec_a, dec_a) \
    X(dec_a, dec_a, dec_a) \
    X(dec_a, djnz) \
    X(dec_a, jp) \
    X(dec_a, jp_nz) \
    X(dec_a, jp_nz, pop_af, ex_msp_hl, pop_iy, ret) \
    X(dec_a, jp_z) \
    X(dec_a, jp_z, dec_a) \
    X(dec_a, jp_z, dec_a, jp_z) \
    X(dec_a, jp_z, dec_a, jp_z, dec_a) \
    X(dec_a, jp_z, dec_a, jp_z, dec_a, jp_z) \
    X(dec_a, jr) \
    X(dec_a, jr_nz) \
    X(dec_a, jr_nz, ret) \
    X(dec_a, jr_z) \
    X(dec_a, jr_z, dec_a) \
    X(dec_a, jr_z, dec_a, jr_z) \
    X(dec_a, jr_z, dec_a, jr_z, dec_a) \
    X(dec_a, jr_z, dec_a, jr_z, dec_a, jr_z) \
    X(dec_a, ld_mnn_a) \
    X(dec_a, ret_z) \
    X(dec_b, dec_b) \
    X(dec_b, dec_b, dec_b) \
    X(dec_b, jp_nz) \
    X(dec_b, jp_z) \
    X(dec_b, jr_nz) \
    X(dec_b, jr_z) \
    X(dec_b, ret_z) \
    X(dec_bc, dec_bc) \
    X(dec_bc, dec_bc, dec_bc) \
    X(dec_bc, jp) \
    X(dec_bc, jr) \
    X(dec_bc, ld_a_b) \
    X(dec_bc, ld_a_b, or_c) \
    X(dec_bc, ld_a_b, or_c, jp_nz) \
    X(dec_bc, ld_a_b, or_c, jp_z) \
    X(dec_bc, ld_a_b, or_c, jr_nz) \
    X(dec_bc, ld_a_b, or_c, jr_nz, ret) \
    X(dec_bc, ld_a_b, or_c, jr_z) \
    X(dec_bc, ld_a_c, or_b, jp_nz) \
    X(dec_bc, ld_a_c, or_b, jr_nz) \
    X(dec_bc, ld_a_c, or_b, jr_z) \
    X(dec_c, dec_c) \
    X(dec_c, dec_c, dec_c) \
    X(dec_c, djnz) \
    X(dec_c, jp_nz) \
    X(dec_c, jp_nz, pop_hl, pop_de, pop_bc, pop_af) \
    X(dec_c, jp_z) \
    X(dec_c, jr_nz) \
    X(dec_c, jr_nz, pop_bc) \
    X(dec_c, jr_nz, ret) \
    X(dec_c, jr_z) \
    X(dec_c, ld_a_c, jr_nz, ld_hl_nn, add_hl_sp, ld_bc_nn) \
    X(dec_c, ld_a_n, call_z, pop_af, or_a, jr_z) \
    X(dec_c, ret_z) \
    X(dec_d, dec_d) \
    X(dec_d, dec_d, dec_d) \
    X(dec_d, djnz) \
    X(dec_d, jp_nz) \
    X(dec_d, jr_nz) \
    X(dec_d, jr_z) \
    X(dec_de, dec_de) \
    X(dec_de, dec_de, dec_de) \
    X(dec_de, djnz) \
    X(dec_de, jr) \
    X(dec_de, ld_a_d) \
    X(dec_de, ld_a_d, and_e, jr_nz, djnz, pop_bc) \
    X(dec_de, ld_a_d, or_e) \
    X(dec_de, ld_a_d, or_e, jp_nz) \
    X(dec_de, ld_a_d, or_e, jp_z) \
    X(dec_de, ld_a_d, or_e, jr_nz) \
    X(dec_de, ld_a_d, or_e, jr_z) \
    X(dec_de, ld_a_e, or_d, jr_nz) \
    X(dec_e, dec_e) \
    X(dec_e, jp_nz) \
    X(dec_e, jr_nz) \
    X(dec_e, jr_nz, ret) \
    X(dec_h, dec_h) \
    X(dec_h, dec_h, dec_h) \
    X(dec_h, djnz) \
    X(dec_h, jp_nz) \
    X(dec_h, jr_nz) \
    X(dec_hl, call) \
    X(dec_hl, dec_hl) \
    X(dec_hl, dec_hl, dec_hl) \
    X(dec_hl, djnz) \
    X(dec_hl, jp) \
    X(dec_hl, jr) \
    X(dec_hl, ld_a_h) \
    X(dec_hl, ld_a_h, or_l) \
    X(dec_hl, ld_a_h, or_l, jp_nz) \
    X(dec_hl, ld_a_h, or_l, jp_z) \
    X(dec_hl, ld_a_h, or_l, jr_nz) \
    X(dec_hl, ld_a_h, or_l, jr_nz, ret) \
    X(dec_hl, ld_a_h, or_l, jr_z) \
    X(dec_hl, ld_a_l, or_h, jp_z) \
    X(dec_hl, ld_a_l, or_h, jr_nz) \
    X(dec_hl, ld_a_l, or_h, jr_z) \
    X(dec_hl, ld_a_n) \
    X(dec_hl, ld_m_a) \
    X(dec_hl, ld_m_e) \
    X(dec_hl, ld_m_n) \
    X(dec_hl, ld_m_n, dec_bc, ld_a_b, or_c, jr_nz) \
    X(dec_hl, ld_mnn_hl) \
    X(dec_hl, push_hl) \
    X(dec_hl, ret) \
    X(dec_hl, rl_m) \
    X(dec_hl, rl_m, dec_hl) \
    X(dec_hl, rl_m, dec_hl, rl_m) \
    X(dec_ix, dec_ix) \
    X(dec_ix, dec_ix, dec_ix) \
    X(dec_ix, djnz) \
    X(dec_iy, dec_iy) \
    X(dec_l, dec_l) \
    X(dec_l, dec_l, dec_l) \
    X(dec_l, djnz) \
    X(dec_l, jr_nz) \
    X(di, call) \
    X(di, ld_a_n) \
    X(di, ld_hl_nn) \
    X(djnz, call) \
    X(djnz, dec_c) \
    X(djnz, dec_c, jp_nz) \
    X(djnz, dec_c, jr_nz) \
    X(djnz, ex_de_hl) \
    X(djnz, exx) \
    X(djnz, exx, rra, ret) \
    X(djnz, inc_hl) \
    X(djnz, jp) \
    X(djnz, jr) \
    X(djnz, ld_a_c) \
    X(djnz, ld_a_n) \
    X(djnz, ld_b_n) \
    X(djnz, ld_hl_nn) \
    X(djnz, ld_iy_mnn, ld_bc_nn, add_iy_bc, pop_bc, ret) \
    X(djnz, pop_af) \
    X(djnz, pop_bc) \
    X(djnz, pop_bc, dec_a, jr_nz, ret) \
    X(djnz, pop_de) \
    X(djnz, pop_hl) \
    X(djnz, pop_hl, ld_bc_nn) \
    X(djnz, pop_hl, ld_bc_nn, add_hl_bc) \
    X(djnz, pop_ix) \
    X(djnz, ret) \
    X(djnz, xor_a) \
    X(ed_ld_bc_mnn, add_hl_bc) \
    X(ed_ld_bc_mnn, call) \
    X(ed_ld_de_mnn, add_hl_de) \
    X(ed_ld_de_mnn, call) \
    X(ed_ld_de_mnn, dec_de, dec_de, dec_de, dec_de, call) \
    X(ed_ld_de_mnn, ld_hl_mnn) \
    X(ed_ld_mnn_bc, jr) \
    X(ed_ld_mnn_de, call) \
    X(ed_ld_mnn_de, jr) \
    X(ed_ld_mnn_de, ld_mnn_hl, ret) \
    X(ed_ld_mnn_sp, ld_sp_nn) \
    X(ei, ret) \
    X(ex_af, call) \
    X(ex_af, dec_a) \
    X(ex_af, dec_a, jr_nz) \
    X(ex_af, exx) \
    X(ex_af, ld_a_b) \
    X(ex_af, ld_a_b, exx, sub_b, jr_nc, neg_0) \
    X(ex_af, ld_a_n) \
    X(ex_af, ld_m_a) \
    X(ex_af, pop_af) \
    X(ex_af, push_af) \
    X(ex_de_hl, add_hl_bc) \
    X(ex_de_hl, add_hl_bc, ex_de_hl) \
    X(ex_de_hl, add_hl_hl) \
    X(ex_de_hl, call) \
    X(ex_de_hl, dec_hl) \
    X(ex_de_hl, djnz) \
    X(ex_de_hl, ex_msp_hl) \
    X(ex_de_hl, exx) \
    X(ex_de_hl, inc_hl) \
    X(ex_de_hl, jp) \
    X(ex_de_hl, jp_hl) \
    X(ex_de_hl, jr) \
    X(ex_de_hl, ld_a_n) \
    X(ex_de_hl, ld_b_n) \
    X(ex_de_hl, ld_bc_nn) \
    X(ex_de_hl, ld_bc_nn, add_hl_bc) \
    X(ex_de_hl, ld_de_nn) \
    X(ex_de_hl, ld_hl_mnn) \
    X(ex_de_hl, ld_hl_nn) \
    X(ex_de_hl, ld_hl_nn, add_hl_sp, call) \
    X(ex_de_hl, ld_m_c) \
    X(ex_de_hl, ld_m_e) \
    X(ex_de_hl, ld_m_e, inc_hl) \
    X(ex_de_hl, ld_m_e, inc_hl, ld_m_d) \
    X(ex_de_hl, ld_m_n) \
    X(ex_de_hl, ld_mnn_hl) \
    X(ex_de_hl, or_a) \
    X(ex_de_hl, pop_bc) \
    X(ex_de_hl, pop_bc, adc_hl_bc, pop_bc, ret_nc, rr_h) \
    X(ex_de_hl, pop_de) \
    X(ex_de_hl, pop_hl) \
    X(ex_de_hl, push_bc) \
    X(ex_de_hl, push_hl) \
    X(ex_de_hl, ret) \
    X(ex_de_hl, xor_a) \
    X(ex_msp_hl, call) \
    X(ex_msp_hl, ex_de_hl) \
    X(ex_msp_hl, ex_de_hl, add_hl_bc, ex_de_hl, ld_m_d, dec_hl) \
    X(ex_msp_hl, ex_msp_hl) \
    X(ex_msp_hl, ex_msp_hl, ex_msp_hl) \
    X(ex_msp_hl, ex_msp_hl, ex_msp_hl, ex_msp_hl) \
    X(ex_msp_hl, jp) \
    X(ex_msp_hl, ld_a_l, sub_c, ld_l_a) \
    X(ex_msp_hl, push_bc) \
    X(ex_msp_hl, push_hl) \
    X(ex_msp_hl, ret) \
    X(exx, adc_hl_de) \
    X(exx, adc_hl_de, exx) \
    X(exx, adc_hl_hl) \
    X(exx, adc_hl_hl, exx) \
    X(exx, add_hl_de) \
    X(exx, call) \
    X(exx, cp_b, jr_nz, exx, ld_a_h, exx) \
    X(exx, cpl, ld_c_a, ret) \
    X(exx, djnz) \
    X(exx, djnz, exx, push_bc, exx, pop_bc) \
    X(exx, ex_af) \
    X(exx, ex_de_hl) \
    X(exx, ex_msp_hl) \
    X(exx, inc_b, dec_b, jr_z, ld_b_a, ex_af) \
    X(exx, jp) \
    X(exx, jr) \
    X(exx, jr_nc) \
    X(exx, ld_a_d) \
    X(exx, ld_a_l) \
    X(exx, ld_a_n) \
    X(exx, ld_b_n) \
    X(exx, ld_bc_nn) \
    X(exx, ld_de_nn) \
    X(exx, ld_hl_nn) \
    X(exx, pop_af, ld_c_a, ret) \
    X(exx, pop_bc) \
    X(exx, pop_bc, pop_de, ld_l_a, ld_a_c, xor_e) \
    X(exx, pop_de) \
    X(exx, pop_de, pop_hl, pop_bc, call) \
    X(exx, pop_hl) \
    X(exx, pop_hl, call) \
    X(exx, pop_hl, exx) \
    X(exx, pop_hl, pop_de) \
    X(exx, pop_hl, push_hl, call) \
    X(exx, push_bc) \
    X(exx, push_bc, push_hl, push_de, call) \
    X(exx, push_de) \
    X(exx, push_hl) \
    X(exx, push_hl, exx) \
    X(exx, ret) \
    X(exx, rr_h) \
    X(exx, rr_h, rr_l) \
    X(exx, rr_h, rr_l, exx, rr_h, rr_l) \
    X(exx, sbc_hl_de) \
    X(exx, sub_c, jp_nz, or_c, ret_z, ld_a_b) \
    X(inc_a, and_n) \
    X(inc_a, cp_n) \
    X(inc_a, cp_n, jp_nz) \
    X(inc_a, cp_n, jr_nz) \
    X(inc_a, djnz) \
    X(inc_a, inc_a) \
    X(inc_a, inc_a, inc_a) \
    X(inc_a, jp_nz) \
    X(inc_a, jp_z) \
    X(inc_a, jr_nz) \
    X(inc_a, jr_z) \
    X(inc_a, ld_b_a) \
    X(inc_a, ld_mnn_a) \
    X(inc_a, ret) \
    X(inc_a, ret_z) \
    X(inc_b, call) \
    X(inc_b, dec_b) \
    X(inc_b, dec_b, jr_z) \
    X(inc_b, dec_b, jr_z, ld_b_a, ex_af, dec_a) \
    X(inc_b, dec_b, ret_z, call) \
    X(inc_b, dec_b, ret_z, exx, inc_b, dec_b) \
    X(inc_b, dec_b, ret_z, inc_d, ret_nz) \
    X(inc_b, inc_b) \
    X(inc_b, inc_b, inc_b) \
    X(inc_b, inc_hl) \
    X(inc_b, jp) \
    X(inc_b, jr) \
    X(inc_b, ld_a_b) \
    X(inc_b, ld_a_n) \
    X(inc_b, ret_nz) \
    X(inc_bc, inc_bc) \
    X(inc_bc, inc_bc, inc_bc) \
    X(inc_bc, jp) \
    X(inc_bc, jr) \
    X(inc_bc, push_bc) \
    X(inc_c, add_a) \
    X(inc_c, call) \
    X(inc_c, dec_c) \
    X(inc_c, dec_c, jr_nz, ld_c_a, jr) \
    X(inc_c, djnz) \
    X(inc_c, exx, ld_a_b, ld_b_c, ld_c_a, ex_de_hl) \
    X(inc_c, inc_c) \
    X(inc_c, inc_c, inc_c) \
    X(inc_c, jr) \
    X(inc_c, ld_a_c) \
    X(inc_d, call) \
    X(inc_d, dec_d) \
    X(inc_d, djnz) \
    X(inc_d, inc_d) \
    X(inc_d, inc_d, inc_d) \
    X(inc_d, inc_h) \
    X(inc_d, jr) \
    X(inc_d, ld_a_d) \
    X(inc_de, call) \
    X(inc_de, cp_n) \
    X(inc_de, dec_bc) \
    X(inc_de, dec_bc, ld_a_b) \
    X(inc_de, dec_bc, ld_a_b, or_c) \
    X(inc_de, dec_bc, ld_a_b, or_c, jr_nz) \
    X(inc_de, dec_hl) \
    X(inc_de, djnz) \
    X(inc_de, exx) \
    X(inc_de, inc_de) \
    X(inc_de, inc_de, inc_de) \
    X(inc_de, inc_de, jp) \
    X(inc_de, inc_hl) \
    X(inc_de, inc_hl, djnz) \
    X(inc_de, jp) \
    X(inc_de, jr) \
    X(inc_de, ld_a_n) \
    X(inc_de, ld_bc_nn) \
    X(inc_de, or_a) \
    X(inc_de, pop_bc) \
    X(inc_de, pop_bc, djnz) \
    X(inc_de, pop_hl) \
    X(inc_de, push_de) \
    X(inc_de, ret) \
    X(inc_e, dec_c) \
    X(inc_e, dec_c, jr_nz) \
    X(inc_e, dec_d) \
    X(inc_e, dec_d, jr_nz) \
    X(inc_e, djnz) \
    X(inc_e, inc_e) \
    X(inc_e, inc_e, inc_e) \
    X(inc_e, jr_nz) \
    X(inc_h, dec_h) \
    X(inc_h, djnz) \
    X(inc_h, inc_h) \
    X(inc_h, inc_h, inc_h) \
    X(inc_h, ld_a_h) \
    X(inc_h, pop_bc) \
    X(inc_h, pop_bc, djnz) \
    X(inc_hl, add_hl_bc) \
    X(inc_hl, add_hl_bc, add_hl_bc, add_hl_bc, add_hl_bc, ret) \
    X(inc_hl, call) \
    X(inc_hl, cp_n) \
    X(inc_hl, cp_n, jp_z) \
    X(inc_hl, cp_n, jr_nz) \
    X(inc_hl, cp_n, jr_z) \
    X(inc_hl, dec_b) \
    X(inc_hl, dec_b, jp_nz, ret) \
    X(inc_hl, dec_bc) \
    X(inc_hl, dec_bc, jr) \
    X(inc_hl, dec_bc, ld_a_b) \
    X(inc_hl, dec_bc, ld_a_b, or_c) \
    X(inc_hl, dec_bc, ld_a_b, or_c, jp_nz) \
    X(inc_hl, dec_bc, ld_a_b, or_c, jr_nz) \
    X(inc_hl, dec_c) \
    X(inc_hl, dec_c, jr_nz) \
    X(inc_hl, dec_de) \
    X(inc_hl, dec_e) \
    X(inc_hl, dec_e, jr_nz) \
    X(inc_hl, djnz) \
    X(inc_hl, djnz, dec_c) \
    X(inc_hl, djnz, dec_c, jr_nz) \
    X(inc_hl, djnz, pop_bc) \
    X(inc_hl, djnz, pop_hl) \
    X(inc_hl, djnz, ret) \
    X(inc_hl, ex_de_hl) \
    X(inc_hl, ex_de_hl, add_hl_de, ex_de_hl, ret) \
    X(inc_hl, exx) \
    X(inc_hl, inc_b) \
    X(inc_hl, inc_bc) \
    X(inc_hl, inc_c) \
    X(inc_hl, inc_d) \
    X(inc_hl, inc_de) \
    X(inc_hl, inc_de, dec_bc) \
    X(inc_hl, inc_de, djnz) \
    X(inc_hl, inc_de, jr) \
    X(inc_hl, inc_e) \
    X(inc_hl, inc_hl) \
    X(inc_hl, inc_hl, djnz) \
    X(inc_hl, inc_hl, inc_hl) \
    X(inc_hl, inc_hl, inc_hl, inc_hl) \
    X(inc_hl, inc_hl, jp) \
    X(inc_hl, inc_hl, jr) \
    X(inc_hl, inc_hl, push_hl) \
    X(inc_hl, inc_ix) \
    X(inc_hl, inc_m) \
    X(inc_hl, jp) \
    X(inc_hl, jp_z, dec_hl, inc_hl, inc_hl, inc_hl) \
    X(inc_hl, jr) \
    X(inc_hl, jr_nz) \
    X(inc_hl, jr_z) \
    X(inc_hl, ld_a_b) \
    X(inc_hl, ld_a_c) \
    X(inc_hl, ld_a_d) \
    X(inc_hl, ld_a_n) \
    X(inc_hl, ld_b_n) \
    X(inc_hl, ld_de_nn) \
    X(inc_hl, ld_m_a) \
    X(inc_hl, ld_m_a, inc_hl) \
    X(inc_hl, ld_m_b) \
    X(inc_hl, ld_m_b, inc_hl) \
    X(inc_hl, ld_m_c) \
    X(inc_hl, ld_m_c, inc_hl) \
    X(inc_hl, ld_m_d) \
    X(inc_hl, ld_m_d, inc_hl) \
    X(inc_hl, ld_m_e) \
    X(inc_hl, ld_m_e, inc_hl) \
    X(inc_hl, ld_m_e, inc_hl, ld_m_d) \
    X(inc_hl, ld_m_n) \
    X(inc_hl, ld_m_n, inc_hl) \
    X(inc_hl, ld_m_n, inc_hl, ld_m_n) \
    X(inc_hl, ld_m_n, inc_hl, ld_m_n, inc_hl) \
    X(inc_hl, ld_m_n, inc_hl, ld_m_n, inc_hl, ld_m_n) \
    X(inc_hl, ld_mnn_hl) \
    X(inc_hl, ld_mnn_hl, ld_a_l, and_n, jr_nz, inc_c) \
    X(inc_hl, or_a) \
    X(inc_hl, or_a, jr_nz) \
    X(inc_hl, or_a, jr_z) \
    X(inc_hl, pop_af) \
    X(inc_hl, pop_bc) \
    X(inc_hl, pop_de) \
    X(inc_hl, push_bc) \
    X(inc_hl, push_de) \
    X(inc_hl, push_hl) \
    X(inc_hl, push_hl, call) \
    X(inc_hl, push_hl, pop_ix, ld_hl_nn, ld_mnn_hl, call) \
    X(inc_hl, push_hl, push_bc) \
    X(inc_hl, push_hl, push_de, call) \
    X(inc_hl, ret) \
    X(inc_hl, ret_z, inc_hl, inc_hl, inc_hl, inc_hl) \
    X(inc_hl, rla) \
    X(inc_hl, rr_m) \
    X(inc_hl, rr_m, inc_hl) \
    X(inc_hl, rr_m, inc_hl, rr_m) \
    X(inc_hl, sla_b, jr_nz) \
    X(inc_hl, xor_a) \
    X(inc_ix, call) \
    X(inc_ix, djnz) \
    X(inc_ix, inc_ix) \
    X(inc_ix, inc_ix, djnz) \
    X(inc_ix, inc_ix, inc_ix) \
    X(inc_ix, jr) \
    X(inc_ix, ld_a_n) \
    X(inc_ix, ld_b_n, ld_c_b, call) \
    X(inc_ix, push_de, push_bc, call) \
    X(inc_iy, djnz) \
    X(inc_iy, djnz, xor_a, pop_bc, ret) \
    X(inc_iy, inc_iy) \
    X(inc_iy, inc_iy, inc_ix, inc_ix, djnz, call) \
    X(inc_l, dec_c) \
    X(inc_l, djnz) \
    X(inc_l, inc_l) \
    X(inc_l, inc_l, inc_l) \
    X(inc_l, jr) \
    X(inc_l, jr_nz) \
    X(inc_mix, jp) \
    X(inc_sp, inc_sp) \
    X(jp_c, call) \
    X(jp_c, cp_n) \
    X(jp_c, cp_n, jp_nc) \
    X(jp_c, ex_de_hl) \
    X(jp_c, jp) \
    X(jp_c, ld_a_n) \
    X(jp_c, ld_h_d, ld_l_e, add_hl_hl, add_hl_hl, add_hl_de) \
    X(jp_c, ld_hl_nn) \
    X(jp_c, push_hl) \
    X(jp_c, sub_n) \
    X(jp_m, call) \
    X(jp_nc, add_hl_bc) \
    X(jp_nc, add_hl_de) \
    X(jp_nc, call) \
    X(jp_nc, cp_n) \
    X(jp_nc, dec_hl, push_hl, pop_ix, ret) \
    X(jp_nc, inc_d) \
    X(jp_nc, inc_h) \
    X(jp_nc, inc_hl) \
    X(jp_nc, jp) \
    X(jp_nc, ld_a_n) \
    X(jp_nc, ld_b_a, ld_c_n, inc_ix, call) \
    X(jp_nc, ld_e_a) \
    X(jp_nc, ld_hl_nn) \
    X(jp_nc, ld_hl_nn, call) \
    X(jp_nc, pop_de, pop_hl, inc_hl, push_hl, push_de) \
    X(jp_nz, call) \
    X(jp_nz, djnz) \
    X(jp_nz, ex_de_hl) \
    X(jp_nz, inc_de) \
    X(jp_nz, inc_hl) \
    X(jp_nz, jp) \
    X(jp_nz, jr) \
    X(jp_nz, ld_a_b) \
    X(jp_nz, ld_a_c) \
    X(jp_nz, ld_a_e) \
    X(jp_nz, ld_a_e, cp_l, jp) \
    X(jp_nz, ld_a_l) \
    X(jp_nz, ld_a_n) \
    X(jp_nz, ld_bc_nn) \
    X(jp_nz, ld_de_nn) \
    X(jp_nz, ld_hl_nn) \
    X(jp_nz, ld_sp_hl, push_ix, push_hl, pop_ix, call) \
    X(jp_nz, pop_af) \
    X(jp_nz, pop_bc) \
    X(jp_nz, pop_de) \
    X(jp_nz, pop_hl) \
    X(jp_nz, push_de) \
    X(jp_nz, push_hl) \
    X(jp_nz, push_ix, pop_hl, ld_mnn_hl, call) \
    X(jp_nz, ret) \
    X(jp_nz, xor_a) \
    X(jp_z, call) \
    X(jp_z, cp_n) \
    X(jp_z, cp_n, jp_nc) \
    X(jp_z, cp_n, jp_nc, cp_n, jr_nc, cp_n) \
    X(jp_z, cp_n, jp_nz) \
    X(jp_z, cp_n, jp_z) \
    X(jp_z, cp_n, jp_z, cp_n) \
    X(jp_z, cp_n, jp_z, cp_n, jp_z) \
    X(jp_z, cp_n, jp_z, cp_n, jp_z, cp_n) \
    X(jp_z, cp_n, jp_z, cp_n, jr_z) \
    X(jp_z, cp_n, jr_z) \
    X(jp_z, dec_a) \
    X(jp_z, dec_a, jp_z) \
    X(jp_z, dec_a, jp_z, dec_a) \
    X(jp_z, dec_a, jp_z, dec_a, jp_z) \
    X(jp_z, dec_a, jp_z, dec_a, jp_z, dec_a) \
    X(jp_z, dec_hl) \
    X(jp_z, djnz)

#define PHRASE_SHARE_2(X) \
    X(jp_z, ex_de_hl) \
    X(jp_z, inc_a) \
    X(jp_z, inc_de) \
    X(jp_z, inc_hl) \
    X(jp_z, jp) \
    X(jp_z, jr) \
    X(jp_z, ld_a_b) \
    X(jp_z, ld_a_n) \
    X(jp_z, ld_bc_nn) \
    X(jp_z, ld_de_nn) \
    X(jp_z, ld_h_l, ld_l_d, ld_d_e, ld_e_n, ld_a_b) \
    X(jp_z, ld_hl_nn) \
    X(jp_z, or_a) \
    X(jp_z, pop_hl) \
    X(jp_z, push_af) \
    X(jp_z, push_bc) \
    X(jp_z, push_de) \
    X(jp_z, push_hl) \
    X(jp_z, ret) \
    X(jp_z, xor_a) \
    X(jr_c, add_hl_hl) \
    X(jr_c, add_n) \
    X(jr_c, call) \
    X(jr_c, cp_n) \
    X(jr_c, cp_n, jr_c) \
    X(jr_c, cp_n, jr_nc) \
    X(jr_c, cp_n, jr_nc, sub_n) \
    X(jr_c, cp_n, jr_z, sub_n, cp_n, jr_nc) \
    X(jr_c, djnz) \
    X(jr_c, ex_de_hl) \
    X(jr_c, inc_c) \
    X(jr_c, inc_hl) \
    X(jr_c, jr) \
    X(jr_c, jr_nz) \
    X(jr_c, jr_z) \
    X(jr_c, ld_a_b) \
    X(jr_c, ld_a_c) \
    X(jr_c, ld_a_d) \
    X(jr_c, ld_a_n) \
    X(jr_c, ld_b_a) \
    X(jr_c, ld_bc_nn) \
    X(jr_c, ld_hl_nn) \
    X(jr_c, ld_m_a, inc_l, bit_6_c, jr_z, jr) \
    X(jr_c, pop_af) \
    X(jr_c, pop_bc) \
    X(jr_c, push_bc) \
    X(jr_c, push_hl) \
    X(jr_c, sbc_hl_de) \
    X(jr_c, sub_c) \
    X(jr_c, sub_n) \
    X(jr_c, xor_a) \
    X(jr_nc, add_a) \
    X(jr_nc, add_hl_bc) \
    X(jr_nc, add_hl_de) \
    X(jr_nc, add_hl_de, djnz) \
    X(jr_nc, add_hl_de, exx) \
    X(jr_nc, add_hl_de, exx, adc_hl_de, exx) \
    X(jr_nc, add_n) \
    X(jr_nc, call) \
    X(jr_nc, cp_n) \
    X(jr_nc, cp_n, jp_z, cp_n, jp_z, cp_n) \
    X(jr_nc, djnz) \
    X(jr_nc, ex_af) \
    X(jr_nc, inc_b) \
    X(jr_nc, inc_d) \
    X(jr_nc, inc_h) \
    X(jr_nc, inc_hl) \
    X(jr_nc, jp) \
    X(jr_nc, jr) \
    X(jr_nc, ld_a_b) \
    X(jr_nc, ld_a_d) \
    X(jr_nc, ld_a_e) \
    X(jr_nc, ld_a_h) \
    X(jr_nc, ld_a_n) \
    X(jr_nc, ld_e_a) \
    X(jr_nc, ld_hl_mnn) \
    X(jr_nc, ld_hl_nn) \
    X(jr_nc, ld_mnn_a) \
    X(jr_nc, or_a) \
    X(jr_nc, pop_af) \
    X(jr_nc, pop_hl) \
    X(jr_nc, push_bc) \
    X(jr_nc, push_de) \
    X(jr_nc, push_hl) \
    X(jr_nc, sub_n) \
    X(jr_nc, xor_a) \
    X(jr_nz, and_n) \
    X(jr_nz, call) \
    X(jr_nz, cp_n) \
    X(jr_nz, dec_a) \
    X(jr_nz, dec_b) \
    X(jr_nz, dec_bc) \
    X(jr_nz, dec_c) \
    X(jr_nz, dec_d) \
    X(jr_nz, dec_d, jr_nz) \
    X(jr_nz, dec_e) \
    X(jr_nz, dec_hl) \
    X(jr_nz, djnz) \
    X(jr_nz, ed_ld_mnn_bc) \
    X(jr_nz, ex_de_hl) \
    X(jr_nz, exx) \
    X(jr_nz, inc_a) \
    X(jr_nz, inc_bc) \
    X(jr_nz, inc_c) \
    X(jr_nz, inc_d) \
    X(jr_nz, inc_de) \
    X(jr_nz, inc_e) \
    X(jr_nz, inc_hl) \
    X(jr_nz, inc_hl, djnz) \
    X(jr_nz, inc_hl, inc_de) \
    X(jr_nz, inc_hl, inc_hl) \
    X(jr_nz, inc_l) \
    X(jr_nz, jp) \
    X(jr_nz, jr) \
    X(jr_nz, ld_a_b) \
    X(jr_nz, ld_a_c) \
    X(jr_nz, ld_a_d) \
    X(jr_nz, ld_a_e) \
    X(jr_nz, ld_a_e, add_n) \
    X(jr_nz, ld_a_e, add_n, ld_e_a) \
    X(jr_nz, ld_a_e, add_n, ld_e_a, inc_c, cp_n) \
    X(jr_nz, ld_a_h) \
    X(jr_nz, ld_a_l) \
    X(jr_nz, ld_a_n) \
    X(jr_nz, ld_a_n, call) \
    X(jr_nz, ld_a_n, jr) \
    X(jr_nz, ld_a_n, ld_mnn_a) \
    X(jr_nz, ld_b_n) \
    X(jr_nz, ld_bc_nn) \
    X(jr_nz, ld_bc_nn, add_hl_bc) \
    X(jr_nz, ld_c_n) \
    X(jr_nz, ld_de_nn) \
    X(jr_nz, ld_de_nn, jp) \
    X(jr_nz, ld_e_n) \
    X(jr_nz, ld_hl_mnn) \
    X(jr_nz, ld_hl_nn) \
    X(jr_nz, ld_hl_nn, add_hl_de, ld_a_l, add_b, ld_l_a) \
    X(jr_nz, ld_hl_nn, call) \
    X(jr_nz, ld_l_n) \
    X(jr_nz, ld_m_n) \
    X(jr_nz, ld_m_n, inc_hl) \
    X(jr_nz, ld_mnn_hl) \
    X(jr_nz, or_a) \
    X(jr_nz, pop_af) \
    X(jr_nz, pop_bc) \
    X(jr_nz, pop_bc, djnz) \
    X(jr_nz, pop_de) \
    X(jr_nz, pop_hl) \
    X(jr_nz, push_bc) \
    X(jr_nz, push_de) \
    X(jr_nz, push_hl) \
    X(jr_nz, ret) \
    X(jr_nz, xor_a) \
    X(jr_z, add_hl_bc) \
    X(jr_z, add_hl_de) \
    X(jr_z, add_n) \
    X(jr_z, and_n) \
    X(jr_z, call) \
    X(jr_z, cp_b) \
    X(jr_z, cp_n) \
    X(jr_z, cp_n, jp_z) \
    X(jr_z, cp_n, jp_z, cp_n) \
    X(jr_z, cp_n, jr_nc) \
    X(jr_z, cp_n, jr_nz) \
    X(jr_z, cp_n, jr_z) \
    X(jr_z, cp_n, jr_z, call) \
    X(jr_z, cp_n, jr_z, cp_n) \
    X(jr_z, cp_n, jr_z, cp_n, jp_z) \
    X(jr_z, cp_n, jr_z, cp_n, jr_z) \
    X(jr_z, cp_n, jr_z, cp_n, jr_z, cp_n) \
    X(jr_z, cp_n, jr_z, jr) \
    X(jr_z, dec_a) \
    X(jr_z, dec_a, jr_z) \
    X(jr_z, dec_a, jr_z, dec_a) \
    X(jr_z, dec_a, jr_z, dec_a, jr_z) \
    X(jr_z, dec_a, jr_z, dec_a, jr_z, dec_a) \
    X(jr_z, dec_b) \
    X(jr_z, dec_bc) \
    X(jr_z, dec_c) \
    X(jr_z, dec_hl) \
    X(jr_z, djnz) \
    X(jr_z, ex_af) \
    X(jr_z, ex_de_hl) \
    X(jr_z, exx) \
    X(jr_z, inc_a) \
    X(jr_z, inc_b) \
    X(jr_z, inc_c) \
    X(jr_z, inc_de) \
    X(jr_z, inc_hl) \
    X(jr_z, inc_hl, inc_hl) \
    X(jr_z, inc_hl, jr) \
    X(jr_z, inc_l) \
    X(jr_z, jp) \
    X(jr_z, jr) \
    X(jr_z, jr_c) \
    X(jr_z, jr_nc) \
    X(jr_z, ld_a_b) \
    X(jr_z, ld_a_b, cp_n, jr_c, ld_a_e, cp_n) \
    X(jr_z, ld_a_c) \
    X(jr_z, ld_a_d) \
    X(jr_z, ld_a_d, and_n, cp_n, jr_nz, cp_e) \
    X(jr_z, ld_a_e) \
    X(jr_z, ld_a_h) \
    X(jr_z, ld_a_n) \
    X(jr_z, ld_a_n, jr) \
    X(jr_z, ld_a_n, ld_mnn_a) \
    X(jr_z, ld_b_a) \
    X(jr_z, ld_b_n) \
    X(jr_z, ld_bc_nn) \
    X(jr_z, ld_c_a) \
    X(jr_z, ld_c_n) \
    X(jr_z, ld_c_n, and_n, ld_e_a, bit_7_d, jr_z) \
    X(jr_z, ld_de_nn) \
    X(jr_z, ld_hl_mnn) \
    X(jr_z, ld_hl_nn) \
    X(jr_z, ld_m_a) \
    X(jr_z, ld_m_n) \
    X(jr_z, ld_m_n, inc_hl) \
    X(jr_z, ld_mde_a) \
    X(jr_z, ld_mnn_a) \
    X(jr_z, ld_mnn_hl) \
    X(jr_z, or_a) \
    X(jr_z, or_a, jr_z) \
    X(jr_z, or_a, ret_z, cp_n, ret) \
    X(jr_z, pop_af) \
    X(jr_z, pop_bc) \
    X(jr_z, pop_de) \
    X(jr_z, pop_hl) \
    X(jr_z, push_af) \
    X(jr_z, push_bc) \
    X(jr_z, push_de) \
    X(jr_z, push_hl) \
    X(jr_z, ret) \
    X(jr_z, rlca) \
    X(jr_z, sub_n) \
    X(jr_z, sub_n, cp_n, jr_c) \
    X(jr_z, xor_a) \
    X(ld_a_b, adc_n, ld_b_a) \
    X(ld_a_b, add_a) \
    X(ld_a_b, add_n) \
    X(ld_a_b, add_n, ld_b_a) \
    X(ld_a_b, and_c, pop_hl, pop_bc, ret_z, ld_a_n) \
    X(ld_a_b, and_n) \
    X(ld_a_b, and_n, ld_b_a) \
    X(ld_a_b, call) \
    X(ld_a_b, cp_n) \
    X(ld_a_b, cp_n, jr_c, ld_a_e, cp_n, jr_z) \
    X(ld_a_b, cp_n, jr_nc, push_hl, call) \
    X(ld_a_b, cp_n, jr_nz) \
    X(ld_a_b, cp_n, jr_z) \
    X(ld_a_b, ld_b_n) \
    X(ld_a_b, ld_mnn_a) \
    X(ld_a_b, or_a) \
    X(ld_a_b, or_a, jp_z) \
    X(ld_a_b, or_a, jp_z, ld_a_n, sub_b, jr_nc) \
    X(ld_a_b, or_a, jp_z, ld_e_d, ld_d_l, rl_h) \
    X(ld_a_b, or_a, jr_z) \
    X(ld_a_b, or_a, jr_z, exx, ld_b_n, rra) \
    X(ld_a_b, or_c) \
    X(ld_a_b, or_c, jp_nz) \
    X(ld_a_b, or_c, jp_z) \
    X(ld_a_b, or_c, jr_nz) \
    X(ld_a_b, or_c, jr_nz, ret) \
    X(ld_a_b, or_c, jr_z) \
    X(ld_a_b, or_c, jr_z, sla_e, rl_d, jr_nc) \
    X(ld_a_b, or_c, ret_z) \
    X(ld_a_b, pop_bc) \
    X(ld_a_b, rla) \
    X(ld_a_b, rla, ld_b_a) \
    X(ld_a_b, rra) \
    X(ld_a_b, rra, ld_b_a) \
    X(ld_a_b, sub_n) \
    X(ld_a_b, sub_n, jr_nc, ld_l_c, ld_h_n, add_hl_hl) \
    X(ld_a_b, xor_c) \
    X(ld_a_b, xor_d) \
    X(ld_a_b, xor_h) \
    X(ld_a_b, xor_n, ld_b_a) \
    X(ld_a_c, add_n) \
    X(ld_a_c, add_n, ld_c_a) \
    X(ld_a_c, and_n) \
    X(ld_a_c, and_n, ld_c_a) \
    X(ld_a_c, call) \
    X(ld_a_c, cp_n) \
    X(ld_a_c, cp_n, jr_nc) \
    X(ld_a_c, cp_n, jr_nz) \
    X(ld_a_c, cp_n, jr_z) \
    X(ld_a_c, cpl) \
    X(ld_a_c, exx, push_bc, xor_c, exx, push_hl) \
    X(ld_a_c, inc_hl) \
    X(ld_a_c, ld_mde_a) \
    X(ld_a_c, ld_mnn_a) \
    X(ld_a_c, or_a) \
    X(ld_a_c, or_a, jp_z) \
    X(ld_a_c, or_a, jr_z) \
    X(ld_a_c, or_b) \
    X(ld_a_c, pop_bc) \
    X(ld_a_c, rla) \
    X(ld_a_c, rla, ld_c_a) \
    X(ld_a_c, rlca, and_n, ld_mnn_a, ret) \
    X(ld_a_c, rra) \
    X(ld_a_c, rra, ld_c_a) \
    X(ld_a_c, rrca, rrca, rrca, rrca, and_n) \
    X(ld_a_c, sub_n) \
    X(ld_a_c, xor_b) \
    X(ld_a_c, xor_d) \
    X(ld_a_c, xor_e) \
    X(ld_a_c, xor_h) \
    X(ld_a_c, xor_l) \
    X(ld_a_c, xor_n, ld_c_a) \
    X(ld_a_d, adc_n) \
    X(ld_a_d, adc_n, ld_d_a) \
    X(ld_a_d, add_n) \
    X(ld_a_d, add_n, ld_d_a) \
    X(ld_a_d, and_n) \
    X(ld_a_d, and_n, cp_n, jr_nz, cp_e, jr_nz) \
    X(ld_a_d, and_n, cp_n, jr_nz, ld_a_e, cp_n) \
    X(ld_a_d, and_n, ld_d_a) \
    X(ld_a_d, call) \
    X(ld_a_d, cp_n) \
    X(ld_a_d, cpl, ld_d_a, ld_a_e, cpl, ld_e_a) \
    X(ld_a_d, exx) \
    X(ld_a_d, or_a) \
    X(ld_a_d, or_a, jp_nz, ld_a_e, ret) \
    X(ld_a_d, or_e) \
    X(ld_a_d, or_e, jp_nz) \
    X(ld_a_d, or_e, jp_z) \
    X(ld_a_d, or_e, jr_nz) \
    X(ld_a_d, or_e, jr_z) \
    X(ld_a_d, or_e, ret_z) \
    X(ld_a_d, rla) \
    X(ld_a_d, rla, ld_d_a) \
    X(ld_a_d, rla, sbc_a, ld_b_n, ld_h_a, ld_l_d) \
    X(ld_a_d, rra) \
    X(ld_a_d, rra, ld_d_a) \
    X(ld_a_d, xor_b) \
    X(ld_a_d, xor_e) \
    X(ld_a_d, xor_h) \
    X(ld_a_d, xor_l) \
    X(ld_a_d, xor_n, ld_d_a) \
    X(ld_a_e, adc_n, ld_e_a) \
    X(ld_a_e, add_n) \
    X(ld_a_e, add_n, ld_e_a) \
    X(ld_a_e, and_n) \
    X(ld_a_e, and_n, ld_e_a) \
    X(ld_a_e, call) \
    X(ld_a_e, cp_n) \
    X(ld_a_e, cp_n, jp_nz, ld_a_d, cp_n, jp_z) \
    X(ld_a_e, cp_n, jr_nc, inc_ix, jp) \
    X(ld_a_e, cp_n, jr_nz, jr) \
    X(ld_a_e, ld_mnn_a) \
    X(ld_a_e, ld_mnn_a, push_de, call) \
    X(ld_a_e, or_a) \
    X(ld_a_e, or_d) \
    X(ld_a_e, rla) \
    X(ld_a_e, rla, ld_e_a) \
    X(ld_a_e, rra) \
    X(ld_a_e, rra, ld_e_a) \
    X(ld_a_e, rrca) \
    X(ld_a_e, sub_c, ld_a_d, sbc_b, jp_nc, inc_sp) \
    X(ld_a_e, xor_b) \
    X(ld_a_e, xor_c) \
    X(ld_a_e, xor_h) \
    X(ld_a_e, xor_l) \
    X(ld_a_e, xor_n, ld_e_a) \
    X(ld_a_h, adc_n, ld_h_a) \
    X(ld_a_h, add_n) \
    X(ld_a_h, add_n, ld_b_a, ld_a_d, add_n, cp_b) \
    X(ld_a_h, add_n, ld_h_a) \
    X(ld_a_h, and_n) \
    X(ld_a_h, and_n, ld_h_a) \
    X(ld_a_h, call) \
    X(ld_a_h, cp_n) \
    X(ld_a_h, cp_n, jp_nc) \
    X(ld_a_h, cp_n, jp_nz) \
    X(ld_a_h, cp_n, jr_c) \
    X(ld_a_h, cp_n, jr_nc) \
    X(ld_a_h, cp_n, jr_nz) \
    X(ld_a_h, cp_n, jr_z) \
    X(ld_a_h, cpl) \
    X(ld_a_h, ld_mnn_a) \
    X(ld_a_h, or_a) \
    X(ld_a_h, or_a, jr_nz, or_l, or_d, or_e) \
    X(ld_a_h, or_l) \
    X(ld_a_h, or_l, jp_nz) \
    X(ld_a_h, or_l, jp_z) \
    X(ld_a_h, or_l, jr_nz) \
    X(ld_a_h, or_l, jr_z) \
    X(ld_a_h, or_l, ret_z) \
    X(ld_a_h, rla) \
    X(ld_a_h, rla, ld_a_n, jp_c, ld_a_h, or_l) \
    X(ld_a_h, rla, ld_h_a) \
    X(ld_a_h, rra) \
    X(ld_a_h, rra, ld_h_a) \
    X(ld_a_h, rra, ld_h_a, ld_a_l, rra, ld_l_a) \
    X(ld_a_h, sub_n) \
    X(ld_a_h, sub_n, ld_h_a) \
    X(ld_a_h, xor_b) \
    X(ld_a_h, xor_c) \
    X(ld_a_h, xor_d) \
    X(ld_a_h, xor_e) \
    X(ld_a_h, xor_l) \
    X(ld_a_h, xor_n) \
    X(ld_a_h, xor_n, ld_h_a) \
    X(ld_a_l, adc_n, ld_l_a) \
    X(ld_a_l, add_n) \
    X(ld_a_l, add_n, ld_l_a) \
    X(ld_a_l, and_n) \
    X(ld_a_l, and_n, ld_l_a) \
    X(ld_a_l, call) \
    X(ld_a_l, cp_n) \
    X(ld_a_l, cp_n, jp_c) \
    X(ld_a_l, cp_n, jp_nc) \
    X(ld_a_l, cp_n, jp_nz) \
    X(ld_a_l, cp_n, jp_z) \
    X(ld_a_l, cp_n, jr_c) \
    X(ld_a_l, cp_n, jr_nc) \
    X(ld_a_l, cp_n, jr_nz) \
    X(ld_a_l, cp_n, jr_z) \
    X(ld_a_l, cpl) \
    X(ld_a_l, ld_l_h, ld_h_n, exx, ld_b_l, ld_l_h) \
    X(ld_a_l, ld_mnn_a) \
    X(ld_a_l, or_a) \
    X(ld_a_l, or_h) \
    X(ld_a_l, pop_hl) \
    X(ld_a_l, rla) \
    X(ld_a_l, rla, ld_l_a) \
    X(ld_a_l, rra) \
    X(ld_a_l, rra, ld_l_a) \
    X(ld_a_l, sla_a, ld_c_a, sla_a, add_c, ld_hl_nn) \
    X(ld_a_l, sub_n) \
    X(ld_a_l, sub_n, ld_l_a) \
    X(ld_a_l, xor_c) \
    X(ld_a_l, xor_e) \
    X(ld_a_l, xor_n, ld_l_a) \
    X(ld_a_n, adc_h, ld_h_a, ld_a_l, add_b, ld_mix_a) \
    X(ld_a_n, add_e) \
    X(ld_a_n, add_e, ld_e_a) \
    X(ld_a_n, add_l) \
    X(ld_a_n, add_l, ld_l_a) \
    X(ld_a_n, call) \
    X(ld_a_n, call_nz) \
    X(ld_a_n, cp_b) \
    X(ld_a_n, cp_b, ret_c, ld_a_n, cp_c, ret_c) \
    X(ld_a_n, cp_e) \
    X(ld_a_n, cp_h) \
    X(ld_a_n, dec_a) \
    X(ld_a_n, dec_a, jp_nz, pop_af, ex_msp_hl, pop_iy) \
    X(ld_a_n, ex_af, ld_a_b, exx, sub_b, jr_nc) \
    X(ld_a_n, inc_a) \
    X(ld_a_n, jp) \
    X(ld_a_n, jp_z) \
    X(ld_a_n, jp_z, ld_a_n, nop, ld_mnn_hl, ld_mnn_a) \
    X(ld_a_n, jr) \
    X(ld_a_n, jr_nz) \
    X(ld_a_n, jr_z) \
    X(ld_a_n, ld_b_n) \
    X(ld_a_n, ld_bc_nn) \
    X(ld_a_n, ld_hl_nn) \
    X(ld_a_n, ld_m_a) \
    X(ld_a_n, ld_m_a, inc_hl) \
    X(ld_a_n, ld_mde_a) \
    X(ld_a_n, ld_mde_a, inc_de) \
    X(ld_a_n, ld_mnn_a) \
    X(ld_a_n, ld_mnn_a, call) \
    X(ld_a_n, ld_mnn_a, jp) \
    X(ld_a_n, ld_mnn_a, jr) \
    X(ld_a_n, ld_mnn_a, ld_a_n) \
    X(ld_a_n, ld_mnn_a, ld_a_n, ld_mnn_a) \
    X(ld_a_n, ld_mnn_a, ld_a_n, ld_mnn_a, ld_a_n) \
    X(ld_a_n, ld_mnn_a, ld_a_n, ld_mnn_a, ld_a_n, ld_mnn_a) \
    X(ld_a_n, ld_mnn_a, ld_hl_nn) \
    X(ld_a_n, ld_mnn_a, ld_hl_nn, ld_mnn_hl) \
    X(ld_a_n, ld_mnn_a, ld_mnn_a) \
    X(ld_a_n, ld_mnn_a, ret) \
    X(ld_a_n, ld_mnn_a, xor_a) \
    X(ld_a_n, ld_mnn_a, xor_a, ld_mnn_a, ld_mnn_a, call) \
    X(ld_a_n, or_a) \
    X(ld_a_n, or_c) \
    X(ld_a_n, push_af) \
    X(ld_a_n, ret) \
    X(ld_a_n, sbc_l, ld_l_a, sbc_a, sub_h, ld_h_a) \
    X(ld_a_n, sub_b) \
    X(ld_a_n, sub_c) \
    X(ld_a_r, jp_m, jr_z, cp_n, ret_m, ld_a_n) \
    X(ld_b_a, and_e, jp_nz, ld_a_b, or_e, ld_e_a) \
    X(ld_b_a, and_n) \
    X(ld_b_a, call) \
    X(ld_b_a, ex_af) \
    X(ld_b_a, jp) \
    X(ld_b_a, jr) \
    X(ld_b_a, ld_a_c) \
    X(ld_b_a, ld_a_d) \
    X(ld_b_a, ld_a_e) \
    X(ld_b_a, ld_a_h, sbc_n, push_bc, exx, pop_bc) \
    X(ld_b_a, ld_a_n) \
    X(ld_b_a, ld_c_a) \
    X(ld_b_a, ld_hl_nn) \
    X(ld_b_a, pop_af) \
    X(ld_b_a, push_bc) \
    X(ld_b_a, xor_a) \
    X(ld_b_d, ld_c_e) \
    X(ld_b_d, ld_c_e, ret) \
    X(ld_b_h, ld_c_l) \
    X(ld_b_h, ld_c_l, call) \
    X(ld_b_h, ld_c_l, ld_hl_nn) \
    X(ld_b_h, ld_c_l, pop_hl) \
    X(ld_b_h, ld_c_l, ret) \
    X(ld_b_n, add_hl_bc) \
    X(ld_b_n, add_hl_hl) \
    X(ld_b_n, call) \
    X(ld_b_n, cp_n) \
    X(ld_b_n, cp_n, jr_z, cp_n, jr_z, ld_b_n) \
    X(ld_b_n, cp_n, jr_z, cp_n, ret_c, cp_n) \
    X(ld_b_n, djnz) \
    X(ld_b_n, jp) \
    X(ld_b_n, jr) \
    X(ld_b_n, ld_a_d, or_a, call_m, ex_de_hl, ld_a_d) \
    X(ld_b_n, ld_a_l, or_a, jr_nz, ld_l_d, ld_d_e) \
    X(ld_b_n, ld_a_n) \
    X(ld_b_n, ld_c_a) \
    X(ld_b_n, ld_c_a, add_hl_bc) \
    X(ld_b_n, ld_c_n) \
    X(ld_b_n, ld_de_nn) \
    X(ld_b_n, ld_hl_nn) \
    X(ld_b_n, ld_m_a) \
    X(ld_b_n, ld_m_n) \
    X(ld_b_n, ld_m_n, inc_hl) \
    X(ld_b_n, or_a, ret_z) \
    X(ld_b_n, push_bc) \
    X(ld_b_n, push_hl) \
    X(ld_b_n, xor_a) \
    X(ld_bc_nn, add_hl_bc) \
    X(ld_bc_nn, add_hl_bc, ex_de_hl) \
    X(ld_bc_nn, add_hl_bc, ex_de_hl, pop_hl) \
    X(ld_bc_nn, add_hl_bc, pop_bc) \
    X(ld_bc_nn, add_hl_bc, pop_bc, djnz) \
    X(ld_bc_nn, call) \
    X(ld_bc_nn, dec_bc) \
    X(ld_bc_nn, dec_bc, ld_a_b) \
    X(ld_bc_nn, dec_bc, ld_a_b, or_c) \
    X(ld_bc_nn, ex_de_hl) \
    X(ld_bc_nn, jp) \
    X(ld_bc_nn, jr) \
    X(ld_bc_nn, ld_a_n) \
    X(ld_bc_nn, ld_de_nn) \
    X(ld_bc_nn, ld_de_nn, call) \
    X(ld_bc_nn, ld_hl_nn) \
    X(ld_bc_nn, ld_m_n) \
    X(ld_bc_nn, or_a) \
    X(ld_bc_nn, push_bc) \
    X(ld_bc_nn, push_bc, call) \
    X(ld_bc_nn, push_bc, push_hl, ex_de_hl, call) \
    X(ld_bc_nn, push_hl) \
    X(ld_bc_nn, sbc_hl_bc) \
    X(ld_bc_nn, xor_a) \
    X(ld_c_a, add_hl_bc) \
    X(ld_c_a, and_n) \
    X(ld_c_a, call) \
    X(ld_c_a, exx, call) \
    X(ld_c_a, inc_de) \
    X(ld_c_a, inc_hl) \
    X(ld_c_a, jp) \
    X(ld_c_a, jr) \
    X(ld_c_a, jr_nc) \
    X(ld_c_a, ld_a_b) \
    X(ld_c_a, ld_a_b, add_d, ld_h_n, rl_h, sub_l) \
    X(ld_c_a, ld_a_h) \
    X(ld_c_a, ld_a_l) \
    X(ld_c_a, ld_a_n) \
    X(ld_c_a, ld_b_n) \
    X(ld_c_a, ld_b_n, add_hl_bc) \
    X(ld_c_a, ld_hl_nn) \
    X(ld_c_a, or_a, jp_p) \
    X(ld_c_a, pop_af, dec_b, jp_nz) \
    X(ld_c_a, push_bc) \
    X(ld_c_a, ret) \
    X(ld_c_a, xor_a) \
    X(ld_c_l, call) \
    X(ld_c_l, ld_b_h) \
    X(ld_c_l, ld_hl_nn) \
    X(ld_c_l, pop_hl) \
    X(ld_c_n, add_hl_bc) \
    X(ld_c_n, call) \
    X(ld_c_n, jp) \
    X(ld_c_n, jr) \
    X(ld_c_n, ld_a_n) \
    X(ld_c_n, ld_b_n) \
    X(ld_c_n, ld_de_nn) \
    X(ld_c_n, ld_e_n) \
    X(ld_c_n, ld_hl_nn) \
    X(ld_c_n, push_hl) \
    X(ld_d_a, and_n) \
    X(ld_d_a, call) \
    X(ld_d_a, inc_hl) \
    X(ld_d_a, jp) \
    X(ld_d_a, jr) \
    X(ld_d_a, ld_a_b) \
    X(ld_d_a, ld_a_e) \
    X(ld_d_a, ld_a_n) \
    X(ld_d_a, ld_e_a) \
    X(ld_d_a, ld_e_n) \
    X(ld_d_a, ret) \
    X(ld_d_b, ld_e_c) \
    X(ld_d_e, ld_e_n, ld_c_e, or_a, call_m, ld_a_h) \
    X(ld_d_h, ld_e_l) \
    X(ld_d_h, ld_e_l, add_hl_hl) \
    X(ld_d_h, ld_e_l, inc_de) \
    X(ld_d_n, add_hl_de) \
    X(ld_d_n, call) \
    X(ld_d_n, ld_b_n, ld_c_a, srl_c, sla_c, sub_c) \
    X(ld_d_n, ld_e_a) \
    X(ld_d_n, ld_hl_nn) \
    X(ld_d_n, ld_hl_nn, add_hl_de) \
    X(ld_de_nn, add_hl_de) \
    X(ld_de_nn, add_hl_de, djnz) \
    X(ld_de_nn, add_hl_de, ex_de_hl) \
    X(ld_de_nn, add_hl_de, ld_mnn_hl) \
    X(ld_de_nn, add_hl_de, pop_de) \
    X(ld_de_nn, add_ix_de) \
    X(ld_de_nn, call) \
    X(ld_de_nn, dec_de, ld_a_d, and_e, jr_nz, djnz) \
    X(ld_de_nn, ed_ld_mnn_de) \
    X(ld_de_nn, ex_de_hl) \
    X(ld_de_nn, ex_de_hl, add_hl_de, ex_de_hl, jp_nc, inc_hl) \
    X(ld_de_nn, jp) \
    X(ld_de_nn, jr) \
    X(ld_de_nn, ld_a_n) \
    X(ld_de_nn, ld_b_n) \
    X(ld_de_nn, ld_bc_nn) \
    X(ld_de_nn, ld_bc_nn, call) \
    X(ld_de_nn, ld_bc_nn, ld_m_n) \
    X(ld_de_nn, ld_c_n) \
    X(ld_de_nn, ld_hl_nn) \
    X(ld_de_nn, ld_hl_nn, call) \
    X(ld_de_nn, or_a) \
    X(ld_de_nn, or_a, sbc_hl_de) \
    X(ld_de_nn, push_bc) \
    X(ld_de_nn, push_de) \
    X(ld_de_nn, xor_a) \
    X(ld_e_a, add_hl_de) \
    X(ld_e_a, call) \
    X(ld_e_a, inc_hl) \
    X(ld_e_a, jp) \
    X(ld_e_a, jr) \
    X(ld_e_a, jr_nc) \
    X(ld_e_a, jr_nc, inc_d) \
    X(ld_e_a, ld_a_b) \
    X(ld_e_a, ld_a_d) \
    X(ld_e_a, ld_a_d, adc_n) \
    X(ld_e_a, ld_a_d, adc_n, ld_d_a) \
    X(ld_e_a, ld_a_h) \
    X(ld_e_a, ld_a_n) \
    X(ld_e_a, ld_d_n) \
    X(ld_e_a, ld_d_n, add_hl_de) \
    X(ld_e_a, ld_d_n, or_a, sbc_hl_de, ld_a_h, or_l) \
    X(ld_e_c, ld_d_b) \
    X(ld_e_c, pop_bc, ex_msp_hl, ld_a_n, sub_b, jp_c) \
    X(ld_e_l, add_hl_hl) \
    X(ld_e_l, inc_de) \
    X(ld_e_l, ld_d_h) \
    X(ld_e_n, call) \
    X(ld_e_n, jp) \
    X(ld_e_n, ld_d_n, inc_ix, push_de, push_bc, call) \
    X(ld_h_a, call) \
    X(ld_h_a, jp) \
    X(ld_h_a, ld_a_b) \
    X(ld_h_a, ld_a_b, exx, ret) \
    X(ld_h_a, ld_a_e) \
    X(ld_h_a, ld_a_l) \
    X(ld_h_a, ld_l_a) \
    X(ld_h_a, ld_l_n) \
    X(ld_h_a, ld_l_n, ld_d_l, ld_e_l, ld_b_n, jr) \
    X(ld_h_a, ld_mnn_hl) \
    X(ld_h_a, push_hl) \
    X(ld_h_a, ret) \
    X(ld_h_b, ld_l_c) \
    X(ld_h_d, ld_l_e) \
    X(ld_h_l, ld_l_a) \
    X(ld_h_n, add_hl_hl) \
    X(ld_h_n, add_hl_hl, add_hl_hl) \
    X(ld_h_n, add_hl_hl, add_hl_hl, add_hl_hl) \
    X(ld_h_n, add_hl_hl, ld_iy_nn, push_bc, ld_c_l, ld_b_h) \
    X(ld_h_n, call) \
    X(ld_h_n, jp) \
    X(ld_h_n, jr) \
    X(ld_h_n, ld_l_a) \
    X(ld_h_n, ld_l_b) \
    X(ld_h_n, ret) \
    X(ld_hl_mnn, add_hl_bc) \
    X(ld_hl_mnn, add_hl_de) \
    X(ld_hl_mnn, call) \
    X(ld_hl_mnn, dec_hl) \
    X(ld_hl_mnn, ed_ld_de_mnn) \
    X(ld_hl_mnn, ed_ld_de_mnn, call) \
    X(ld_hl_mnn, ex_de_hl) \
    X(ld_hl_mnn, inc_hl) \
    X(ld_hl_mnn, inc_hl, ld_mnn_hl) \
    X(ld_hl_mnn, jp) \
    X(ld_hl_mnn, jr) \
    X(ld_hl_mnn, ld_a_h) \
    X(ld_hl_mnn, ld_a_h, or_l) \
    X(ld_hl_mnn, ld_a_l) \
    X(ld_hl_mnn, ld_b_a, ld_a_l, cp_n, jp_z, ld_mnn_hl) \
    X(ld_hl_mnn, ld_bc_nn) \
    X(ld_hl_mnn, ld_de_nn) \
    X(ld_hl_mnn, ld_de_nn, add_hl_de) \
    X(ld_hl_mnn, ld_de_nn, add_hl_de, ld_mnn_hl) \
    X(ld_hl_mnn, ld_de_nn, add_hl_de, sbc_hl_sp, ret_c) \
    X(ld_hl_mnn, ld_m_a) \
    X(ld_hl_mnn, ld_mnn_hl) \
    X(ld_hl_mnn, ld_mnn_hl, ld_hl_mnn) \
    X(ld_hl_mnn, or_a) \
    X(ld_hl_mnn, or_a, sbc_hl_de) \
    X(ld_hl_mnn, push_de, call) \
    X(ld_hl_mnn, push_hl) \
    X(ld_hl_mnn, push_hl, call) \
    X(ld_hl_mnn, push_hl, ld_hl_mnn) \
    X(ld_hl_mnn, push_hl, ld_hl_mnn, push_hl) \
    X(ld_hl_mnn, push_hl, ld_hl_mnn, push_hl, push_de, ld_a_d) \
    X(ld_hl_mnn, ret) \
    X(ld_hl_nn, add_hl_bc) \
    X(ld_hl_nn, add_hl_de) \
    X(ld_hl_nn, add_hl_de, ex_de_hl) \
    X(ld_hl_nn, add_hl_sp) \
    X(ld_hl_nn, add_hl_sp, call) \
    X(ld_hl_nn, add_hl_sp, ld_sp_hl) \
    X(ld_hl_nn, call) \
    X(ld_hl_nn, cp_n) \
    X(ld_hl_nn, dec_m) \
    X(ld_hl_nn, exx) \
    X(ld_hl_nn, exx, ex_msp_hl, ld_b_d, ld_c_e, ex_de_hl) \
    X(ld_hl_nn, inc_m) \
    X(ld_hl_nn, jp) \
    X(ld_hl_nn, jr) \
    X(ld_hl_nn, ld_a_n) \
    X(ld_hl_nn, ld_b_n) \
    X(ld_hl_nn, ld_b_n, call) \
    X(ld_hl_nn, ld_b_n, ld_c_a, sbc_hl_bc) \
    X(ld_hl_nn, ld_bc_nn) \
    X(ld_hl_nn, ld_c_a) \
    X(ld_hl_nn, ld_d_h) \
    X(ld_hl_nn, ld_d_h, ld_e_h, ld_b_h) \
    X(ld_hl_nn, ld_d_h, ld_e_h, ld_b_h, ld_c_h, ret) \
    X(ld_hl_nn, ld_d_n) \
    X(ld_hl_nn, ld_de_nn) \
    X(ld_hl_nn, ld_de_nn, call) \
    X(ld_hl_nn, ld_de_nn, ld_bc_nn) \
    X(ld_hl_nn, ld_de_nn, ld_bc_nn, ld_m_n) \
    X(ld_hl_nn, ld_e_n) \
    X(ld_hl_nn, ld_m_a) \
    X(ld_hl_nn, ld_m_n) \
    X(ld_hl_nn, ld_mnn_hl) \
    X(ld_hl_nn, ld_mnn_hl, call) \
    X(ld_hl_nn, ld_mnn_hl, ld_a_n) \
    X(ld_hl_nn, ld_mnn_hl, ld_hl_nn) \
    X(ld_hl_nn, ld_mnn_hl, ld_hl_nn, ld_mnn_hl) \
    X(ld_hl_nn, ld_mnn_hl, ld_hl_nn, ld_mnn_hl, ld_hl_nn) \
    X(ld_hl_nn, ld_mnn_hl, ld_mnn_hl) \
    X(ld_hl_nn, ld_mnn_hl, ret) \
    X(ld_hl_nn, or_a) \
    X(ld_hl_nn, push_hl) \
    X(ld_hl_nn, push_hl, call) \
    X(ld_hl_nn, push_hl, ld_hl_nn) \
    X(ld_hl_nn, push_hl, ld_hl_nn, push_hl) \
    X(ld_hl_nn, ret) \
    X(ld_hl_nn, ret_nc, inc_hl, ret) \
    X(ld_hl_nn, sbc_hl_de) \
    X(ld_hl_nn, xor_a) \
    X(ld_ix_nn, add_ix_sp) \
    X(ld_ix_nn, call) \
    X(ld_iy_nn, call) \
    X(ld_l_a, add_hl_hl) \
    X(ld_l_a, add_hl_hl, add_hl_hl) \
    X(ld_l_a, call) \
    X(ld_l_a, djnz) \
    X(ld_l_a, exx) \
    X(ld_l_a, jp) \
    X(ld_l_a, jp_nc) \
    X(ld_l_a, jp_nc, inc_h) \
    X(ld_l_a, jr) \
    X(ld_l_a, jr_nc) \
    X(ld_l_a, jr_nc, inc_h) \
    X(ld_l_a, ld_a_b) \
    X(ld_l_a, ld_a_h) \
    X(ld_l_a, ld_b_n) \
    X(ld_l_a, ld_h_a) \
    X(ld_l_a, ld_h_n) \
    X(ld_l_a, ld_h_n, add_hl_hl) \
    X(ld_l_a, ld_mnn_hl) \
    X(ld_l_a, pop_af) \
    X(ld_l_a, push_hl) \
    X(ld_l_a, ret) \
    X(ld_l_a, sbc_a) \
    X(ld_l_a, xor_a) \
    X(ld_l_c, call) \
    X(ld_l_c, ld_h_b) \
    X(ld_l_c, ret) \
    X(ld_l_e, ld_h_d, add_hl_hl, add_hl_de, add_hl_hl) \
    X(ld_l_n, call) \
    X(ld_l_n, ret) \
    X(ld_m_a, add_hl_de) \
    X(ld_m_a, add_hl_de, djnz) \
    X(ld_m_a, and_n, ld_mnn_a, cp_n, jr_c, cp_n) \
    X(ld_m_a, call) \
    X(ld_m_a, cp_n, jp_nz) \
    X(ld_m_a, dec_hl) \
    X(ld_m_a, djnz) \
    X(ld_m_a, inc_de) \
    X(ld_m_a, inc_de, inc_hl) \
    X(ld_m_a, inc_hl) \
    X(ld_m_a, inc_hl, call) \
    X(ld_m_a, inc_hl, dec_bc) \
    X(ld_m_a, inc_hl, djnz) \
    X(ld_m_a, inc_hl, inc_a, ld_m_a, inc_hl, inc_a) \
    X(ld_m_a, inc_hl, inc_de) \
    X(ld_m_a, inc_hl, ld_m_a) \
    X(ld_m_a, inc_ix) \
    X(ld_m_a, inc_l) \
    X(ld_m_a, jp) \
    X(ld_m_a, jr) \
    X(ld_m_a, ld_a_b) \
    X(ld_m_a, ld_a_c) \
    X(ld_m_a, ld_a_e) \
    X(ld_m_a, ld_a_n) \
    X(ld_m_a, ld_bc_nn) \
    X(ld_m_a, ld_bc_nn, add_hl_bc) \
    X(ld_m_a, ld_de_nn) \
    X(ld_m_a, ld_hl_nn) \
    X(ld_m_a, pop_af) \
    X(ld_m_a, pop_bc) \
    X(ld_m_a, pop_hl) \
    X(ld_m_a, ret) \
    X(ld_m_b, dec_hl) \
    X(ld_m_b, inc_hl) \
    X(ld_m_b, inc_hl, ld_m_n, inc_hl, ld_m_e, inc_hl) \
    X(ld_m_c, inc_hl) \
    X(ld_m_c, inc_hl, ld_m_b) \
    X(ld_m_c, inc_hl, ld_m_b, inc_hl) \
    X(ld_m_d, dec_hl) \
    X(ld_m_d, dec_hl, ld_m_e) \
    X(ld_m_d, inc_hl) \
    X(ld_m_d, inc_hl, ld_m_e) \
    X(ld_m_d, inc_hl, ld_mnn_hl, ld_a_n, ld_mnn_a, ret) \
    X(ld_m_e, ex_de_hl, ex_msp_hl) \
    X(ld_m_e, inc_hl) \
    X(ld_m_e, inc_hl, ld_m_d) \
    X(ld_m_e, inc_hl, ld_m_d, inc_hl)

#define PHRASE_SHARE_3(X) \
    X(ld_m_n, add_hl_de) \
    X(ld_m_n, call) \
    X(ld_m_n, dec_hl) \
    X(ld_m_n, inc_hl) \
    X(ld_m_n, inc_hl, cp_h, jr_nz, ret) \
    X(ld_m_n, inc_hl, djnz) \
    X(ld_m_n, inc_hl, ld_a_n, cp_h, jr_nz, ld_a_n) \
    X(ld_m_n, inc_hl, ld_m_n) \
    X(ld_m_n, inc_hl, ld_m_n, inc_hl) \
    X(ld_m_n, inc_hl, ld_m_n, inc_hl, ld_m_n) \
    X(ld_m_n, inc_hl, ld_m_n, inc_hl, ld_m_n, inc_hl) \
    X(ld_m_n, jp) \
    X(ld_m_n, jr) \
    X(ld_m_n, pop_hl) \
    X(ld_m_n, ret) \
    X(ld_mbc_a, inc_bc) \
    X(ld_mbc_a, inc_bc, ld_a_c, cp_n, jr_nz, ret) \
    X(ld_mbc_a, ld_l_c, ld_h_b, inc_hl, inc_bc, inc_bc) \
    X(ld_mde_a, call) \
    X(ld_mde_a, inc_de) \
    X(ld_mde_a, inc_de, djnz) \
    X(ld_mde_a, inc_de, inc_hl) \
    X(ld_mde_a, inc_de, inc_hl, djnz) \
    X(ld_mde_a, inc_e) \
    X(ld_mde_a, inc_hl) \
    X(ld_mde_a, inc_hl, inc_de) \
    X(ld_mde_a, inc_hl, inc_de, dec_c, jr_nz, ex_msp_hl) \
    X(ld_mde_a, pop_de) \
    X(ld_mde_a, ret) \
    X(ld_mix_a, inc_hl) \
    X(ld_mix_a, inc_ix) \
    X(ld_mix_a, inc_ix, ret) \
    X(ld_mix_a, push_de, ld_e_a, rlca, sbc_a, ld_d_a) \
    X(ld_mix_l, ld_mix_h) \
    X(ld_mix_n, add_ix_de, ld_mix_b, ld_mix_c, pop_bc, dec_bc) \
    X(ld_mix_n, ld_mix_n) \
    X(ld_miy_e, ld_miy_d, ret) \
    X(ld_miy_l, ld_miy_h) \
    X(ld_miy_n, ld_miy_n) \
    X(ld_miy_n, ld_miy_n, ld_miy_n) \
    X(ld_mnn_a, call) \
    X(ld_mnn_a, cp_n) \
    X(ld_mnn_a, inc_hl) \
    X(ld_mnn_a, jp) \
    X(ld_mnn_a, jr) \
    X(ld_mnn_a, ld_a_b) \
    X(ld_mnn_a, ld_a_b, rra, ld_b_a, ld_a_c, rra) \
    X(ld_mnn_a, ld_a_c) \
    X(ld_mnn_a, ld_a_l) \
    X(ld_mnn_a, ld_a_n) \
    X(ld_mnn_a, ld_a_n, ld_mnn_a) \
    X(ld_mnn_a, ld_a_n, ld_mnn_a, ld_a_n) \
    X(ld_mnn_a, ld_a_n, ld_mnn_a, ld_a_n, ld_mnn_a) \
    X(ld_mnn_a, ld_bc_nn) \
    X(ld_mnn_a, ld_c_n) \
    X(ld_mnn_a, ld_de_nn) \
    X(ld_mnn_a, ld_hl_mnn) \
    X(ld_mnn_a, ld_hl_nn) \
    X(ld_mnn_a, ld_hl_nn, ld_mnn_hl) \
    X(ld_mnn_a, ld_mnn_a) \
    X(ld_mnn_a, ld_mnn_a, ld_a_n) \
    X(ld_mnn_a, ld_mnn_a, ld_a_n, ld_mnn_a) \
    X(ld_mnn_a, ld_mnn_a, ld_hl_nn) \
    X(ld_mnn_a, ld_mnn_a, ld_mnn_a) \
    X(ld_mnn_a, ld_mnn_hl) \
    X(ld_mnn_a, or_a) \
    X(ld_mnn_a, pop_af) \
    X(ld_mnn_a, pop_bc) \
    X(ld_mnn_a, pop_hl) \
    X(ld_mnn_a, push_bc) \
    X(ld_mnn_a, ret) \
    X(ld_mnn_a, xor_a) \
    X(ld_mnn_a, xor_a, ld_mnn_a) \
    X(ld_mnn_hl, call) \
    X(ld_mnn_hl, ed_ld_mnn_de) \
    X(ld_mnn_hl, ex_de_hl) \
    X(ld_mnn_hl, jp) \
    X(ld_mnn_hl, jr) \
    X(ld_mnn_hl, ld_a_n) \
    X(ld_mnn_hl, ld_a_n, ld_mnn_a) \
    X(ld_mnn_hl, ld_de_nn) \
    X(ld_mnn_hl, ld_hl_mnn) \
    X(ld_mnn_hl, ld_hl_mnn, ld_mnn_hl) \
    X(ld_mnn_hl, ld_hl_nn) \
    X(ld_mnn_hl, ld_hl_nn, ld_mnn_hl) \
    X(ld_mnn_hl, ld_hl_nn, ld_mnn_hl, ld_hl_nn) \
    X(ld_mnn_hl, ld_mnn_a) \
    X(ld_mnn_hl, ld_mnn_hl) \
    X(ld_mnn_hl, pop_bc) \
    X(ld_mnn_hl, pop_de) \
    X(ld_mnn_hl, pop_hl) \
    X(ld_mnn_hl, pop_hl, ld_mnn_hl) \
    X(ld_mnn_hl, ret) \
    X(ld_mnn_hl, xor_a) \
    X(ld_mnn_hl, xor_a, ld_mnn_a) \
    X(ld_mnn_ix, ld_mnn_ix, ld_ix_nn, ld_iy_nn) \
    X(ld_mnn_ix, pop_ix, jr_z, cp_n, ret_nz, call) \
    X(ld_mnn_ix, sub_n, cp_n, jr_nc, ld_e_a, or_a) \
    X(ld_sp_ix, pop_ix, ret) \
    X(nop, ld_m_a) \
    X(nop, nop) \
    X(nop, nop, ld_m_a) \
    X(nop, nop, nop) \
    X(nop, nop, nop, nop) \
    X(nop, nop, nop, nop, nop) \
    X(nop, nop, nop, nop, nop, nop) \
    X(or_a, call_nz) \
    X(or_a, jp_m) \
    X(or_a, jp_nz) \
    X(or_a, jp_p) \
    X(or_a, jp_z) \
    X(or_a, jp_z, call) \
    X(or_a, jp_z, cp_n) \
    X(or_a, jp_z, dec_a) \
    X(or_a, jr_nz) \
    X(or_a, jr_nz, call) \
    X(or_a, jr_nz, inc_hl) \
    X(or_a, jr_nz, ld_a_n) \
    X(or_a, jr_nz, ld_hl_nn) \
    X(or_a, jr_z) \
    X(or_a, jr_z, call) \
    X(or_a, jr_z, cp_n) \
    X(or_a, jr_z, cp_n, jr_z) \
    X(or_a, jr_z, dec_a) \
    X(or_a, jr_z, dec_a, jr_z) \
    X(or_a, jr_z, exx, ld_b_n, rra, jr_nc) \
    X(or_a, jr_z, inc_hl) \
    X(or_a, jr_z, ld_a_n) \
    X(or_a, jr_z, push_hl) \
    X(or_a, ret) \
    X(or_a, ret_nz) \
    X(or_a, ret_z) \
    X(or_a, ret_z, call) \
    X(or_a, ret_z, cp_n) \
    X(or_a, ret_z, cp_n, ret) \
    X(or_a, ret_z, inc_hl) \
    X(or_a, sbc_hl_bc) \
    X(or_a, sbc_hl_de) \
    X(or_a, sbc_hl_de, add_hl_de, ret) \
    X(or_a, sbc_hl_de, exx, sbc_hl_de, exx, jr_nc) \
    X(or_b, jr_z) \
    X(or_c, jp_nz) \
    X(or_c, jp_z) \
    X(or_c, jr_nz) \
    X(or_c, jr_nz, ret) \
    X(or_c, jr_z) \
    X(or_c, jr_z, sla_e, rl_d, jr_nc) \
    X(or_c, ld_c_a) \
    X(or_c, ld_m_a) \
    X(or_c, ld_m_a, inc_hl) \
    X(or_c, ret_z) \
    X(or_d, ld_m_a) \
    X(or_d, or_e) \
    X(or_e, jp_nz) \
    X(or_e, jp_z) \
    X(or_e, jr_nz) \
    X(or_e, jr_z) \
    X(or_e, ld_e_d, ld_d_l, ld_l_h, ld_h_n, jr) \
    X(or_e, ld_m_a) \
    X(or_e, ret_z) \
    X(or_h, jr_z) \
    X(or_h, or_l) \
    X(or_l, jp_nz) \
    X(or_l, jp_z) \
    X(or_l, jr_nz) \
    X(or_l, jr_z) \
    X(or_l, ld_l_a) \
    X(or_l, ret_z) \
    X(or_n, and_n) \
    X(or_n, ld_m_a) \
    X(or_n, ld_mnn_a) \
    X(or_n, or_n) \
    X(or_n, ret) \
    X(pop_af, call) \
    X(pop_af, cp_n) \
    X(pop_af, dec_a) \
    X(pop_af, dec_a, jp_nz) \
    X(pop_af, dec_a, jr_nz) \
    X(pop_af, ei) \
    X(pop_af, ei, ret) \
    X(pop_af, ex_af) \
    X(pop_af, exx) \
    X(pop_af, inc_a) \
    X(pop_af, inc_a, cp_n) \
    X(pop_af, inc_b, jr) \
    X(pop_af, jp) \
    X(pop_af, jp_po) \
    X(pop_af, jr) \
    X(pop_af, jr_nz) \
    X(pop_af, ld_m_a) \
    X(pop_af, ld_mnn_a) \
    X(pop_af, or_a) \
    X(pop_af, pop_af) \
    X(pop_af, pop_af, jr) \
    X(pop_af, pop_af, pop_af) \
    X(pop_af, pop_bc) \
    X(pop_af, pop_bc, pop_de) \
    X(pop_af, pop_bc, pop_de, pop_hl) \
    X(pop_af, pop_bc, pop_hl) \
    X(pop_af, pop_de) \
    X(pop_af, pop_de, pop_bc) \
    X(pop_af, pop_de, pop_hl) \
    X(pop_af, pop_hl) \
    X(pop_af, pop_hl, pop_de) \
    X(pop_af, pop_hl, pop_de, pop_bc) \
    X(pop_af, pop_hl, push_hl) \
    X(pop_af, pop_ix) \
    X(pop_af, pop_iy, pop_hl, ret) \
    X(pop_af, push_af) \
    X(pop_af, push_bc) \
    X(pop_af, push_hl) \
    X(pop_af, ret) \
    X(pop_bc, add_hl_bc) \
    X(pop_bc, call) \
    X(pop_bc, dec_b, jp_nz) \
    X(pop_bc, dec_b, jr_nz) \
    X(pop_bc, dec_bc) \
    X(pop_bc, dec_bc, ld_a_b) \
    X(pop_bc, dec_bc, ld_a_b, or_c) \
    X(pop_bc, dec_bc, ld_a_b, or_c, jr_nz) \
    X(pop_bc, dec_c) \
    X(pop_bc, dec_c, jp_nz) \
    X(pop_bc, dec_c, jr_nz) \
    X(pop_bc, djnz) \
    X(pop_bc, djnz, jp) \
    X(pop_bc, djnz, jr) \
    X(pop_bc, djnz, ret) \
    X(pop_bc, ex_de_hl) \
    X(pop_bc, ex_msp_hl) \
    X(pop_bc, exx) \
    X(pop_bc, inc_b) \
    X(pop_bc, inc_c) \
    X(pop_bc, inc_de) \
    X(pop_bc, inc_hl) \
    X(pop_bc, jp) \
    X(pop_bc, jp_c) \
    X(pop_bc, jr) \
    X(pop_bc, jr_c) \
    X(pop_bc, jr_nz) \
    X(pop_bc, jr_z) \
    X(pop_bc, ld_a_b) \
    X(pop_bc, ld_a_c) \
    X(pop_bc, ld_a_n) \
    X(pop_bc, ld_de_nn) \
    X(pop_bc, ld_hl_nn) \
    X(pop_bc, or_a) \
    X(pop_bc, pop_af) \
    X(pop_bc, pop_af, ret) \
    X(pop_bc, pop_bc) \
    X(pop_bc, pop_bc, pop_bc) \
    X(pop_bc, pop_de) \
    X(pop_bc, pop_de, pop_hl) \
    X(pop_bc, pop_de, pop_hl, pop_af, ret) \
    X(pop_bc, pop_de, pop_hl, push_hl) \
    X(pop_bc, pop_de, pop_hl, push_hl, push_de) \
    X(pop_bc, pop_de, pop_hl, push_hl, push_de, push_bc) \
    X(pop_bc, pop_de, pop_hl, ret) \
    X(pop_bc, pop_de, push_de) \
    X(pop_bc, pop_de, push_de, push_bc) \
    X(pop_bc, pop_de, ret) \
    X(pop_bc, pop_hl) \
    X(pop_bc, pop_hl, inc_hl) \
    X(pop_bc, pop_hl, pop_de) \
    X(pop_bc, pop_hl, push_de, ex_de_hl, inc_d, call) \
    X(pop_bc, pop_hl, push_hl) \
    X(pop_bc, pop_hl, ret) \
    X(pop_bc, pop_ix) \
    X(pop_bc, pop_iy, ret) \
    X(pop_bc, push_af) \
    X(pop_bc, push_bc) \
    X(pop_bc, push_bc, push_de) \
    X(pop_bc, push_bc, push_de, push_hl) \
    X(pop_bc, push_bc, push_hl) \
    X(pop_bc, push_hl) \
    X(pop_bc, ret) \
    X(pop_bc, xor_a) \
    X(pop_de, add_hl_de) \
    X(pop_de, call) \
    X(pop_de, dec_a, jr_z, inc_a, jr_z, rr_e) \
    X(pop_de, dec_bc) \
    X(pop_de, dec_c, jr_nz) \
    X(pop_de, djnz) \
    X(pop_de, djnz, pop_hl, inc_hl, dec_c, jr_nz) \
    X(pop_de, ex_de_hl) \
    X(pop_de, ex_msp_hl) \
    X(pop_de, exx) \
    X(pop_de, inc_de) \
    X(pop_de, inc_hl) \
    X(pop_de, jp) \
    X(pop_de, jr) \
    X(pop_de, jr_nz) \
    X(pop_de, jr_nz, ld_a_e, or_a, jp_nz, ld_a_d) \
    X(pop_de, jr_z) \
    X(pop_de, ld_a_c, or_a, ret) \
    X(pop_de, ld_a_d) \
    X(pop_de, ld_a_e) \
    X(pop_de, ld_a_e, inc_a, and_n, jr_z, inc_hl) \
    X(pop_de, ld_bc_nn) \
    X(pop_de, ld_hl_mnn, push_hl, ld_hl_mnn, push_hl, push_de) \
    X(pop_de, ld_hl_nn) \
    X(pop_de, ld_hl_nn, add_hl_sp, call) \
    X(pop_de, ld_m_e, inc_hl, ld_m_d, exx, pop_de) \
    X(pop_de, or_a) \
    X(pop_de, pop_af) \
    X(pop_de, pop_bc) \
    X(pop_de, pop_bc, djnz) \
    X(pop_de, pop_bc, exx) \
    X(pop_de, pop_bc, pop_af) \
    X(pop_de, pop_bc, pop_hl) \
    X(pop_de, pop_bc, push_bc) \
    X(pop_de, pop_bc, push_bc, push_de) \
    X(pop_de, pop_bc, push_bc, push_de, push_hl) \
    X(pop_de, pop_bc, ret) \
    X(pop_de, pop_de) \
    X(pop_de, pop_hl) \
    X(pop_de, pop_hl, inc_hl) \
    X(pop_de, pop_hl, pop_af) \
    X(pop_de, pop_hl, pop_bc) \
    X(pop_de, pop_hl, pop_bc, inc_a, jr_nz, call) \
    X(pop_de, pop_hl, pop_ix) \
    X(pop_de, pop_hl, push_hl) \
    X(pop_de, pop_hl, push_hl, push_de) \
    X(pop_de, pop_hl, push_hl, push_de, push_bc) \
    X(pop_de, pop_hl, ret) \
    X(pop_de, pop_ix) \
    X(pop_de, push_af) \
    X(pop_de, push_de) \
    X(pop_de, push_de, push_bc) \
    X(pop_de, push_de, push_hl) \
    X(pop_de, push_de, push_hl, push_bc) \
    X(pop_de, push_hl) \
    X(pop_de, ret) \
    X(pop_hl, add_hl_bc) \
    X(pop_hl, add_hl_de) \
    X(pop_hl, bit_7_h, jr_nz, set_7_h, push_ix, ld_de_nn) \
    X(pop_hl, call) \
    X(pop_hl, dec_a, jr_nz, ld_hl_mnn, ed_ld_de_mnn, pop_af) \
    X(pop_hl, dec_b, jp_nz) \
    X(pop_hl, dec_bc) \
    X(pop_hl, dec_c, jp_nz) \
    X(pop_hl, dec_c, jr_nz) \
    X(pop_hl, dec_hl) \
    X(pop_hl, djnz) \
    X(pop_hl, ex_de_hl) \
    X(pop_hl, ex_msp_hl) \
    X(pop_hl, exx) \
    X(pop_hl, inc_de) \
    X(pop_hl, inc_h) \
    X(pop_hl, inc_hl) \
    X(pop_hl, inc_hl, djnz) \
    X(pop_hl, inc_hl, jr) \
    X(pop_hl, inc_hl, push_hl, pop_hl, push_hl, ld_a_l) \
    X(pop_hl, inc_hl, push_hl, pop_hl, push_hl, ld_de_nn) \
    X(pop_hl, inc_l) \
    X(pop_hl, jp) \
    X(pop_hl, jp_c) \
    X(pop_hl, jr) \
    X(pop_hl, jr_c) \
    X(pop_hl, jr_nz) \
    X(pop_hl, jr_z) \
    X(pop_hl, ld_a_h) \
    X(pop_hl, ld_a_h, or_l) \
    X(pop_hl, ld_a_h, push_ix, call) \
    X(pop_hl, ld_a_n) \
    X(pop_hl, ld_b_n) \
    X(pop_hl, ld_bc_nn) \
    X(pop_hl, ld_bc_nn, add_hl_bc) \
    X(pop_hl, ld_bc_nn, add_hl_bc, pop_bc) \
    X(pop_hl, ld_bc_nn, add_hl_bc, pop_bc, djnz) \
    X(pop_hl, ld_c_n) \
    X(pop_hl, ld_de_nn) \
    X(pop_hl, ld_de_nn, add_hl_de) \
    X(pop_hl, ld_de_nn, add_hl_de, call) \
    X(pop_hl, ld_m_a) \
    X(pop_hl, ld_mnn_hl) \
    X(pop_hl, ld_mnn_hl, pop_hl) \
    X(pop_hl, or_a) \
    X(pop_hl, pop_af) \
    X(pop_hl, pop_af, ret) \
    X(pop_hl, pop_bc) \
    X(pop_hl, pop_bc, djnz) \
    X(pop_hl, pop_bc, exx, ret) \
    X(pop_hl, pop_bc, pop_de) \
    X(pop_hl, pop_bc, push_bc) \
    X(pop_hl, pop_bc, push_bc, push_hl) \
    X(pop_hl, pop_de) \
    X(pop_hl, pop_de, ex_msp_hl) \
    X(pop_hl, pop_de, ld_a_c, ld_mde_a, inc_de, pop_bc) \
    X(pop_hl, pop_de, pop_af) \
    X(pop_hl, pop_de, pop_af, pop_iy, ret) \
    X(pop_hl, pop_de, pop_bc) \
    X(pop_hl, pop_de, pop_bc, pop_af) \
    X(pop_hl, pop_de, pop_bc, push_bc) \
    X(pop_hl, pop_de, pop_bc, push_bc, push_de) \
    X(pop_hl, pop_de, pop_bc, push_bc, push_de, push_hl) \
    X(pop_hl, pop_de, pop_bc, ret) \
    X(pop_hl, pop_de, push_de) \
    X(pop_hl, pop_de, push_de, push_hl) \
    X(pop_hl, pop_de, push_de, push_hl, push_bc) \
    X(pop_hl, pop_de, ret) \
    X(pop_hl, pop_hl) \
    X(pop_hl, pop_ix) \
    X(pop_hl, push_af) \
    X(pop_hl, push_bc) \
    X(pop_hl, push_de) \
    X(pop_hl, push_hl) \
    X(pop_hl, push_hl, push_af) \
    X(pop_hl, push_hl, push_bc) \
    X(pop_hl, push_hl, push_de) \
    X(pop_hl, push_hl, push_de, push_bc) \
    X(pop_hl, ret) \
    X(pop_hl, xor_a) \
    X(pop_ix, call) \
    X(pop_ix, jp) \
    X(pop_ix, ld_hl_nn) \
    X(pop_ix, pop_af) \
    X(pop_ix, pop_af, ret) \
    X(pop_ix, pop_bc) \
    X(pop_ix, pop_de) \
    X(pop_ix, pop_hl) \
    X(pop_ix, pop_hl, pop_af, ret) \
    X(pop_ix, pop_hl, pop_de) \
    X(pop_ix, pop_hl, pop_de, pop_bc) \
    X(pop_ix, pop_iy) \
    X(pop_ix, ret) \
    X(pop_iy, pop_ix) \
    X(push_af, and_n) \
    X(push_af, call) \
    X(push_af, di) \
    X(push_af, ex_af) \
    X(push_af, jp) \
    X(push_af, jr) \
    X(push_af, ld_a_b, sub_n, jr_c, ld_b_a, pop_af) \
    X(push_af, ld_a_c) \
    X(push_af, ld_a_h) \
    X(push_af, ld_a_l) \
    X(push_af, ld_a_n) \
    X(push_af, ld_a_n, call) \
    X(push_af, ld_de_nn) \
    X(push_af, ld_hl_nn) \
    X(push_af, ld_hl_nn, call) \
    X(push_af, push_bc) \
    X(push_af, push_bc, call) \
    X(push_af, push_bc, push_de) \
    X(push_af, push_bc, push_de, ld_de_nn, ld_hl_nn) \
    X(push_af, push_bc, push_de, push_hl) \
    X(push_af, push_de) \
    X(push_af, push_de, push_hl, call) \
    X(push_af, push_hl) \
    X(push_af, push_hl, push_de) \
    X(push_af, push_hl, push_de, push_bc, ld_c_n, ld_hl_mnn) \
    X(push_af, push_ix) \
    X(push_af, xor_a) \
    X(push_bc, call) \
    X(push_bc, ed_ld_bc_mnn) \
    X(push_bc, ex_de_hl) \
    X(push_bc, exx) \
    X(push_bc, jp) \
    X(push_bc, ld_a_c) \
    X(push_bc, ld_a_n) \
    X(push_bc, ld_a_n, call) \
    X(push_bc, ld_b_a) \
    X(push_bc, ld_b_c) \
    X(push_bc, ld_b_d) \
    X(push_bc, ld_b_h) \
    X(push_bc, ld_b_h, ld_c_l) \
    X(push_bc, ld_b_n) \
    X(push_bc, ld_b_n, djnz, pop_bc, dec_a, jr_nz) \
    X(push_bc, ld_bc_nn) \
    X(push_bc, ld_bc_nn, add_hl_bc, pop_bc) \
    X(push_bc, ld_bc_nn, call) \
    X(push_bc, ld_c_a) \
    X(push_bc, ld_c_a, call) \
    X(push_bc, ld_c_l, ld_b_h) \
    X(push_bc, ld_de_nn) \
    X(push_bc, ld_hl_mnn) \
    X(push_bc, ld_hl_nn) \
    X(push_bc, ld_hl_nn, ld_de_nn) \
    X(push_bc, ld_hl_nn, ld_de_nn, ld_bc_nn) \
    X(push_bc, pop_hl) \
    X(push_bc, push_af) \
    X(push_bc, push_bc) \
    X(push_bc, push_de) \
    X(push_bc, push_de, call) \
    X(push_bc, push_de, push_hl) \
    X(push_bc, push_de, push_hl, call) \
    X(push_bc, push_de, push_hl, push_af) \
    X(push_bc, push_de, push_hl, push_ix) \
    X(push_bc, push_hl) \
    X(push_bc, push_hl, call) \
    X(push_bc, push_hl, push_de) \
    X(push_bc, push_hl, push_de, call) \
    X(push_bc, push_hl, push_de, exx, ld_hl_nn, call) \
    X(push_bc, push_ix) \
    X(push_bc, ret) \
    X(push_bc, xor_a) \
    X(push_bc, xor_a, ld_b_n, ld_mnn_a, ld_iy_mnn) \
    X(push_de, bit_6_e, jr_nz, call) \
    X(push_de, call) \
    X(push_de, ed_ld_de_mnn) \
    X(push_de, ex_de_hl) \
    X(push_de, ex_de_hl, call) \
    X(push_de, exx) \
    X(push_de, exx, pop_bc, ex_de_hl, jp_m, add_hl_bc) \
    X(push_de, exx, pop_de, pop_hl, call) \
    X(push_de, ld_a_n) \
    X(push_de, ld_b_n) \
    X(push_de, ld_bc_nn) \
    X(push_de, ld_d_n) \
    X(push_de, ld_de_nn) \
    X(push_de, ld_de_nn, add_hl_de) \
    X(push_de, ld_de_nn, add_hl_de, pop_de) \
    X(push_de, ld_e_c, push_bc, push_af) \
    X(push_de, ld_hl_mnn) \
    X(push_de, ld_hl_nn) \
    X(push_de, pop_ix) \
    X(push_de, push_af) \
    X(push_de, push_af, inc_b, dec_b, jr_nz) \
    X(push_de, push_bc) \
    X(push_de, push_bc, call) \
    X(push_de, push_bc, ld_hl_nn) \
    X(push_de, push_bc, push_af) \
    X(push_de, push_bc, push_hl) \
    X(push_de, push_de) \
    X(push_de, push_de, push_de) \
    X(push_de, push_de, push_de, push_de) \
    X(push_de, push_de, push_de, push_de, push_de) \
    X(push_de, push_de, push_de, push_de, push_de, push_de) \
    X(push_de, push_hl) \
    X(push_de, push_hl, call) \
    X(push_de, push_hl, exx) \
    X(push_de, push_hl, ld_hl_nn) \
    X(push_de, push_hl, push_af) \
    X(push_de, push_hl, push_bc) \
    X(push_de, push_hl, push_ix) \
    X(push_de, push_ix) \
    X(push_de, ret) \
    X(push_hl, add_hl_bc) \
    X(push_hl, add_hl_hl) \
    X(push_hl, call) \
    X(push_hl, dec_hl) \
    X(push_hl, ed_ld_bc_mnn) \
    X(push_hl, ex_de_hl) \
    X(push_hl, ex_de_hl, call) \
    X(push_hl, exx) \
    X(push_hl, exx, pop_hl) \
    X(push_hl, inc_hl) \
    X(push_hl, inc_hl, inc_hl) \
    X(push_hl, jp) \
    X(push_hl, jr) \
    X(push_hl, ld_a_n) \
    X(push_hl, ld_b_n) \
    X(push_hl, ld_bc_nn) \
    X(push_hl, ld_de_nn) \
    X(push_hl, ld_de_nn, add_hl_de) \
    X(push_hl, ld_h_b) \
    X(push_hl, ld_h_n) \
    X(push_hl, ld_hl_mnn) \
    X(push_hl, ld_hl_mnn, push_hl) \
    X(push_hl, ld_hl_nn) \
    X(push_hl, ld_hl_nn, add_hl_de) \
    X(push_hl, ld_hl_nn, call) \
    X(push_hl, ld_hl_nn, inc_m, pop_hl, add_a, add_a) \
    X(push_hl, ld_hl_nn, jr) \
    X(push_hl, ld_hl_nn, push_hl) \
    X(push_hl, or_a) \
    X(push_hl, pop_ix) \
    X(push_hl, pop_ix, ld_a_l, sub_e, jp) \
    X(push_hl, pop_iy) \
    X(push_hl, push_af) \
    X(push_hl, push_af, call) \
    X(push_hl, push_af, jp) \
    X(push_hl, push_bc) \
    X(push_hl, push_bc, call) \
    X(push_hl, push_bc, ld_hl_nn) \
    X(push_hl, push_bc, push_af) \
    X(push_hl, push_bc, push_de) \
    X(push_hl, push_de) \
    X(push_hl, push_de, call) \
    X(push_hl, push_de, exx, pop_de, ld_m_e, inc_hl) \
    X(push_hl, push_de, ld_bc_nn) \
    X(push_hl, push_de, push_af) \
    X(push_hl, push_de, push_bc) \
    X(push_hl, push_de, push_bc, call) \
    X(push_hl, push_de, push_bc, push_af) \
    X(push_hl, push_hl) \
    X(push_hl, push_hl, push_hl) \
    X(push_hl, push_hl, push_hl, push_hl) \
    X(push_hl, push_hl, push_hl, push_hl, push_hl) \
    X(push_hl, push_hl, push_hl, push_hl, push_hl, push_hl) \
    X(push_hl, push_ix) \
    X(push_hl, push_iy, push_af, call) \
    X(push_hl, xor_a) \
    X(push_ix, call) \
    X(push_ix, ld_ix_nn) \
    X(push_ix, ld_ix_nn, add_ix_sp) \
    X(push_ix, pop_bc) \
    X(push_ix, pop_de) \
    X(push_ix, pop_hl) \
    X(push_ix, push_af, ld_ix_nn, ld_mix_n, ld_a_n) \
    X(push_ix, push_hl) \
    X(push_ix, push_hl, pop_ix) \
    X(push_ix, push_iy) \
    X(push_ix, push_iy, call) \
    X(push_ix, push_iy, push_bc, push_af, ld_a_n, ld_ix_nn) \
    X(push_iy, call) \
    X(push_iy, pop_hl) \
    X(ret_c, call) \
    X(ret_c, cp_n) \
    X(ret_c, inc_hl) \
    X(ret_c, jr) \
    X(ret_m, inc_b, djnz) \
    X(ret_nc, cp_n) \
    X(ret_nc, jp) \
    X(ret_nc, sub_n, push_af, ld_a_n, call) \
    X(ret_nz, call) \
    X(ret_nz, inc_hl) \
    X(ret_nz, jp) \
    X(ret_nz, jr) \
    X(ret_nz, ld_a_n) \
    X(ret_nz, ld_hl_nn) \
    X(ret_nz, ld_mnn_hl, ret) \
    X(ret_nz, or_a) \
    X(ret_po, push_af, inc_miy, pop_af, push_bc, push_hl) \
    X(ret_z, call) \
    X(ret_z, cp_n) \
    X(ret_z, cp_n, ret_z) \
    X(ret_z, ex_de_hl, jr) \
    X(ret_z, inc_hl) \
    X(ret_z, jp) \
    X(ret_z, jr) \
    X(ret_z, ld_a_c, rla, sbc_a, or_n, ret) \
    X(ret_z, ld_a_n) \
    X(ret_z, ld_b_a) \
    X(ret_z, ld_hl_nn) \
    X(ret_z, push_af) \
    X(ret_z, push_bc) \
    X(ret_z, push_bc, exx, push_bc, exx, push_hl) \
    X(ret_z, push_de) \
    X(ret_z, push_hl) \
    X(ret_z, sub_n, jp_c, cp_n, jp_nc, ld_hl_nn) \
    X(rl_c, jr_nc) \
    X(rl_c, rl_b) \
    X(rl_c, rla) \
    X(rl_c, rr_h, ld_l_h, ld_h_b, ret) \
    X(rl_d, add_a) \
    X(rl_d, exx) \
    X(rl_d, jr_nc) \
    X(rl_d, rla) \
    X(rl_e, ld_e_n, ret_nc) \
    X(rl_e, rl_d) \
    X(rl_l, rl_h) \
    X(rl_m, dec_hl) \
    X(rl_m, dec_hl, rl_m) \
    X(rl_m, dec_hl, rl_m, dec_hl) \
    X(rl_m, dec_hl, rl_m, dec_hl, rl_m) \
    X(rl_mix, rl_mix) \
    X(rla, adc_hl_hl) \
    X(rla, add_hl_hl, exx, adc_hl_hl, exx, djnz) \
    X(rla, djnz) \
    X(rla, exx, push_hl, exx, pop_de, ld_a_n) \
    X(rla, jp_nc) \
    X(rla, jr_c) \
    X(rla, jr_nc) \
    X(rla, jr_nc, add_hl_de) \
    X(rla, ret_nc) \
    X(rla, rl_c) \
    X(rla, rla) \
    X(rla, rla, rla) \
    X(rla, sbc_a) \
    X(rla, sbc_a, or_n, ret) \
    X(rla, sub_e) \
    X(rlca, and_n) \
    X(rlca, djnz) \
    X(rlca, jr_c) \
    X(rlca, jr_nc) \
    X(rlca, rlca) \
    X(rlca, rlca, and_n) \
    X(rlca, rlca, rlca) \
    X(rlca, rlca, rlca, rlca) \
    X(rlca, sbc_a, ld_d_a, ld_l_e, ld_h_d, add_hl_hl) \
    X(rr_d, rr_e) \
    X(rr_e, djnz) \
    X(rr_e, rr_e, sbc_a, call) \
    X(rr_h, rr_l) \
    X(rr_l, djnz) \
    X(rr_l, exx) \
    X(rr_l, rr_d) \
    X(rr_l, rr_d, rr_e) \
    X(rr_l, rr_d, rr_e, jp) \
    X(rr_m, inc_hl) \
    X(rr_m, inc_hl, rr_m) \
    X(rr_m, inc_hl, rr_m, inc_hl) \
    X(rr_m, inc_hl, rr_m, inc_hl, rr_m) \
    X(rra, and_n) \
    X(rra, djnz) \
    X(rra, jp_c) \
    X(rra, jp_nc) \
    X(rra, jr_c) \
    X(rra, jr_nc) \
    X(rra, jr_nc, add_hl_de, exx, adc_hl_de, exx) \
    X(rra, ld_c_a) \
    X(rra, ld_d_a) \
    X(rra, ld_e_a) \
    X(rra, ld_l_a) \
    X(rra, rr_c) \
    X(rra, rra) \
    X(rra, rra, and_n) \
    X(rra, rra, rra) \
    X(rrca, and_n) \
    X(rrca, djnz) \
    X(rrca, jp_c) \
    X(rrca, jp_nc) \
    X(rrca, jr_c) \
    X(rrca, jr_c, sla_d, inc_e, jr) \
    X(rrca, jr_nc) \
    X(rrca, push_af, ld_a_n, call_c, xor_c, rrca) \
    X(rrca, rrca) \
    X(rrca, rrca, and_n) \
    X(rrca, rrca, rrca) \
    X(rrca, rrca, rrca, and_n) \
    X(rrca, rrca, rrca, rrca) \
    X(sbc_a, ld_h_a) \
    X(sbc_b, ld_h_a, jp) \
    X(sbc_hl_bc, ex_de_hl) \
    X(sbc_hl_bc, ex_de_hl, pop_bc, sbc_hl_bc, pop_bc, call_c) \
    X(sbc_hl_bc, jp_nc) \
    X(sbc_hl_bc, jr_nc) \
    X(sbc_hl_bc, jr_z) \
    X(sbc_hl_bc, ld_b_h) \
    X(sbc_hl_bc, ld_b_h, ld_c_l) \
    X(sbc_hl_de, add_hl_de) \
    X(sbc_hl_de, ex_de_hl) \
    X(sbc_hl_de, exx) \
    X(sbc_hl_de, exx, sbc_hl_de) \
    X(sbc_hl_de, jp_nc) \
    X(sbc_hl_de, jr_c) \
    X(sbc_hl_de, jr_nc) \
    X(sbc_hl_de, jr_nc, add_hl_de) \
    X(sbc_hl_de, jr_z) \
    X(sbc_hl_de, ld_mnn_hl) \
    X(sbc_hl_de, pop_de) \
    X(sbc_hl_de, pop_hl) \
    X(sbc_hl_de, pop_hl, ret_z, ld_bc_nn, add_hl_bc, jr) \
    X(scf, jp) \
    X(scf, jr) \
    X(scf, jr_nz) \
    X(scf, ld_d_b, ld_e_c, ret) \
    X(scf, ret) \
    X(scf, ret_nz) \
    X(scf, ret_z) \
    X(sla_c, jr_nc) \
    X(sla_e, rl_d) \
    X(sla_e, rl_d, adc_hl_hl, dec_b, ret_z, bit_7_h) \
    X(sla_e, rl_d, rl_l, rla, cp_n, jr_c) \
    X(sla_mix, rl_mix, sla_e, rl_d, rl_miy, rl_miy) \
    X(sra_h, rr_l) \
    X(srl_a, srl_a) \
    X(srl_b, rr_c) \
    X(srl_b, rr_c, jr_nc, add_hl_de, jr_c, ld_a_b) \
    X(srl_d, rr_e) \
    X(srl_e, srl_e) \
    X(srl_h, rr_l) \
    X(srl_h, rr_l, rr_d, rr_e) \
    X(sub_b, ld_b_a) \
    X(sub_n, cp_n) \
    X(sub_n, cp_n, ret) \
    X(sub_n, cp_n, ret_nc, add_a, jr_nz) \
    X(sub_n, cp_n, ret_nc, add_a, jr_nz, inc_a) \
    X(sub_n, inc_e, djnz, add_n, ret) \
    X(sub_n, jp_c) \
    X(sub_n, jp_nc) \
    X(sub_n, jr) \
    X(sub_n, jr_c) \
    X(sub_n, jr_nc) \
    X(sub_n, jr_nz) \
    X(sub_n, jr_z) \
    X(sub_n, ld_a_h, rla) \
    X(sub_n, ld_b_a) \
    X(sub_n, ld_b_a, jr_nc) \
    X(sub_n, ld_c_a) \
    X(sub_n, ld_h_a) \
    X(sub_n, ld_l_a) \
    X(sub_n, push_af, ld_a_n, call) \
    X(sub_n, ret) \
    X(xor_a, call) \
    X(xor_a, cp_d, jp_z, dec_a, cp_d, jp_nz) \
    X(xor_a, cp_d, jp_z, dec_a, cp_d, jp_z) \
    X(xor_a, jp) \
    X(xor_a, jr) \
    X(xor_a, ld_a_d, sub_b) \
    X(xor_a, ld_a_e, sub_c) \
    X(xor_a, ld_b_a) \
    X(xor_a, ld_b_n) \
    X(xor_a, ld_b_n, ld_hl_nn, ld_m_a, inc_hl, djnz) \
    X(xor_a, ld_c_a) \
    X(xor_a, ld_h_a) \
    X(xor_a, ld_l_a) \
    X(xor_a, ld_m_a) \
    X(xor_a, ld_m_a, inc_hl) \
    X(xor_a, ld_mde_a) \
    X(xor_a, ld_mnn_a) \
    X(xor_a, ld_mnn_a, call) \
    X(xor_a, ld_mnn_a, jp) \
    X(xor_a, ld_mnn_a, jr) \
    X(xor_a, ld_mnn_a, ld_a_n) \
    X(xor_a, ld_mnn_a, ld_hl_nn) \
    X(xor_a, ld_mnn_a, ld_mnn_a) \
    X(xor_a, ld_mnn_a, ret) \
    X(xor_a, push_af, call) \
    X(xor_a, push_af, ld_a_b, sub_n, jr_c, ld_b_a) \
    X(xor_a, ret) \
    X(xor_a, sbc_hl_bc) \
    X(xor_a, sub_c) \
    X(xor_a, sub_e, ld_e_a, ld_a_n, sbc_d, ld_d_a) \
    X(xor_b, ld_d_a) \
    X(xor_b, ld_e_a) \
    X(xor_b, ld_h_a) \
    X(xor_b, ld_l_a) \
    X(xor_b, or_e, dec_hl, call) \
    X(xor_c, and_n) \
    X(xor_c, and_n, xor_c) \
    X(xor_c, ld_d_a) \
    X(xor_c, ld_e_a) \
    X(xor_c, ld_h_a) \
    X(xor_c, ld_l_a) \
    X(xor_c, rrca, ld_c_a, pop_af, dec_b, jp_nz) \
    X(xor_d, ld_d_a) \
    X(xor_d, ld_e_a) \
    X(xor_d, ld_h_a) \
    X(xor_d, ld_m_a) \
    X(xor_e, ld_d_a) \
    X(xor_e, ld_e_a) \
    X(xor_e, ld_h_a) \
    X(xor_e, ld_l_a) \
    X(xor_e, ld_m_a) \
    X(xor_h, ld_d_a) \
    X(xor_h, ld_e_a) \
    X(xor_h, ld_h_a) \
    X(xor_h, ld_l_a) \
    X(xor_l, ld_d_a) \
    X(xor_l, ld_e_a) \
    X(xor_l, ld_h_a) \
    X(xor_l, ld_l_a) \
    X(xor_n, and_n) \
    X(xor_n, ld_m_a) \
    X(xor_n, ld_mnn_a)

#define READING_PHRASES(X) \
    X(adc_m) \
    X(adc_mix) \
    X(adc_miy) \
    X(add_hl_bc, inc_m, ld_d_n, add_hl_de, ld_a_m, and_n) \
    X(add_hl_bc, ld_a_m) \
    X(add_hl_bc, ld_a_m, inc_hl) \
    X(add_hl_bc, ld_a_m, inc_hl, ld_h_m) \
    X(add_hl_bc, ld_a_m, inc_hl, ld_h_m, ld_l_a) \
    X(add_hl_bc, ld_a_mnn) \
    X(add_hl_bc, ld_c_m) \
    X(add_hl_de, ld_a_m) \
    X(add_hl_de, ld_a_m, cp_n) \
    X(add_hl_de, ld_a_m, cp_n, jp_z, ld_b_n) \
    X(add_hl_de, ld_a_m, inc_hl) \
    X(add_hl_de, ld_e_m) \
    X(add_hl_de, ld_e_m, inc_hl) \
    X(add_hl_de, ld_e_m, inc_hl, ld_d_m) \
    X(add_hl_de, pop_de, ld_a_l, add_mix, ld_l_a) \
    X(add_hl_sp, ld_a_m) \
    X(add_hl_sp, ld_c_m, inc_hl, ld_b_m, ld_hl_nn, add_hl_bc) \
    X(add_hl_sp, ld_e_m) \
    X(add_hl_sp, ld_e_m, inc_hl) \
    X(add_iy_bc, pop_bc, ld_a_miy, add_mix, ld_mix_a, pop_hl) \
    X(add_m) \
    X(add_mix) \
    X(add_mix, ld_l_a, ld_a_n, adc_mix, ld_h_a, ld_a_l) \
    X(add_mix, ld_mix_a, ld_a_h, adc_n, ld_mix_a, ld_l_mix) \
    X(add_miy) \
    X(and_a, jr_z, cp_n, jp_z, cp_n, ld_a_mnn) \
    X(and_m) \
    X(and_m, ld_m_a) \
    X(and_mix) \
    X(and_miy) \
    X(bit_0_m) \
    X(bit_0_mix) \
    X(bit_0_miy) \
    X(bit_1_m) \
    X(bit_1_mix) \
    X(bit_1_miy) \
    X(bit_2_m) \
    X(bit_2_mix) \
    X(bit_2_miy) \
    X(bit_3_m) \
    X(bit_3_mix) \
    X(bit_3_miy) \
    X(bit_4_m) \
    X(bit_4_mix) \
    X(bit_4_miy) \
    X(bit_5_a, jr_z, ex_af, ld_b_mix, ld_c_mix, ld_mix_n) \
    X(bit_5_a, jr_z, ld_a_miy, cp_h, jr_z, cp_l) \
    X(bit_5_d, jr_nz, set_6_d, ld_a_mnn, ld_e_a, ld_a_b) \
    X(bit_5_m) \
    X(bit_5_mix) \
    X(bit_5_miy) \
    X(bit_6_m) \
    X(bit_6_mix) \
    X(bit_6_miy) \
    X(bit_7_m) \
    X(bit_7_mix) \
    X(bit_7_miy) \
    X(call_nz, jp_nz, ld_a_m, cp_n, jr_z, jp) \
    X(call_nz, ld_ix_mnn, ld_hl_nn, ld_bc_nn, ld_a_mnn, bit_7_a) \
    X(cp_m) \
    X(cp_m, inc_hl) \
    X(cp_m, inc_hl, jr_nz, dec_hl, push_hl, pop_ix) \
    X(cp_m, jp_nz) \
    X(cp_m, jp_nz, inc_hl) \
    X(cp_m, jp_nz, ld_b_m, exx, ld_bc_nn, exx) \
    X(cp_m, jp_z) \
    X(cp_m, jp_z, inc_hl) \
    X(cp_m, jr_c, jr_z) \
    X(cp_m, jr_nc) \
    X(cp_m, jr_nz) \
    X(cp_m, jr_nz, inc_hl) \
    X(cp_m, jr_nz, inc_hl, inc_de) \
    X(cp_m, jr_z) \
    X(cp_m, jr_z, inc_hl) \
    X(cp_m, ret_nz) \
    X(cp_mix) \
    X(cp_mix, jr_nz) \
    X(cp_mix, ret) \
    X(cp_miy) \
    X(cp_n, jp_nz, ld_a_mnn) \
    X(cp_n, jr_nz, inc_hl, ld_a_m) \
    X(cp_n, jr_nz, ld_a_m) \
    X(cp_n, jr_nz, ld_a_mnn) \
    X(cpd) \
    X(cpi) \
    X(cpi, jp_pe) \
    X(cpl, and_m) \
    X(cpl, and_m, ld_m_a) \
    X(dec_a, ld_mnn_a, ld_a_mix, inc_ix, cp_n, jr_z) \
    X(dec_de, ld_a_mde) \
    X(dec_hl, ld_a_m) \
    X(dec_hl, ld_a_m, cp_n) \
    X(dec_hl, ld_a_m, cp_n, jp_nz, ld_hl_nn, pop_bc) \
    X(dec_hl, ld_b_m) \
    X(dec_hl, ld_c_m) \
    X(dec_hl, ld_d_m) \
    X(dec_hl, ld_d_m, dec_hl) \
    X(dec_hl, ld_e_m) \
    X(dec_hl, ld_e_m, dec_hl) \
    X(dec_hl, ld_l_m) \
    X(dec_ix, ld_a_mix, cp_n, jr_z, cp_n, ret_z) \
    X(djnz, ld_a_m) \
    X(djnz, ld_a_mnn) \
    X(djnz, ld_m_e, pop_bc, pop_de, inc_hl, ld_a_mnn) \
    X(ex_de_hl, exx, ld_c_n, ld_e_n, ld_ix_mnn, ld_d_mix) \
    X(ex_de_hl, ld_a_m) \
    X(ex_de_hl, ld_a_mnn) \
    X(ex_de_hl, ld_c_m) \
    X(ex_de_hl, ld_c_m, inc_hl, ld_b_m, ex_de_hl, ret) \
    X(ex_de_hl, ld_e_m) \
    X(ex_de_hl, ld_e_m, inc_hl) \
    X(ex_msp_hl, ld_a_mde, inc_de, ld_m_a, inc_hl, ld_a_mde) \
    X(exx, ld_a_m) \
    X(exx, ld_a_m, inc_hl) \
    X(exx, ld_a_mnn, ld_hl_nn, ld_de_nn, bit_7_a, jr_z) \
    X(exx, ld_hl_nn, cp_n, call_z, dec_ix, ld_a_mnn) \
    X(exx, ld_hl_nn, ld_a_mnn, add_m, ld_m_a, exx) \
    X(exx, ld_hl_nn, ld_c_m, add_n, sub_c, ld_mnn_a) \
    X(exx, push_ix, pop_hl, ld_de_nn, add_ix_de, ld_e_m) \
    X(inc_bc, ld_a_mbc) \
    X(inc_de, ld_a_m) \
    X(inc_de, ld_a_mde) \
    X(inc_de, ld_a_mde, cp_n) \
    X(inc_hl, cp_m) \
    X(inc_hl, inc_de, ld_a_mde) \
    X(inc_hl, inc_hl, ld_a_m) \
    X(inc_hl, inc_hl, ld_a_m, inc_hl) \
    X(inc_hl, inc_hl, ld_e_m) \
    X(inc_hl, inc_hl, ld_e_m, inc_hl) \
    X(inc_hl, inc_hl, ld_e_m, inc_hl, ld_d_m) \
    X(inc_hl, ld_a_m) \
    X(inc_hl, ld_a_m, and_n) \
    X(inc_hl, ld_a_m, cp_n) \
    X(inc_hl, ld_a_m, cp_n, call_nz, jp_hl) \
    X(inc_hl, ld_a_m, cp_n, jr_nz) \
    X(inc_hl, ld_a_m, cp_n, jr_z) \
    X(inc_hl, ld_a_m, inc_hl) \
    X(inc_hl, ld_a_m, inc_hl, ld_h_m) \
    X(inc_hl, ld_a_m, inc_hl, ld_h_m, ld_l_a) \
    X(inc_hl, ld_a_m, or_a) \
    X(inc_hl, ld_a_m, or_a, jr_nz) \
    X(inc_hl, ld_a_mde) \
    X(inc_hl, ld_a_mix) \
    X(inc_hl, ld_a_mnn) \
    X(inc_hl, ld_b_m) \
    X(inc_hl, ld_b_m, dec_hl, ld_e_a, ld_d_b, inc_de) \
    X(inc_hl, ld_b_m, inc_hl) \
    X(inc_hl, ld_c_m) \
    X(inc_hl, ld_c_m, inc_hl) \
    X(inc_hl, ld_c_m, inc_hl, ld_b_m) \
    X(inc_hl, ld_c_m, inc_hl, ld_b_m, inc_hl) \
    X(inc_hl, ld_d_m) \
    X(inc_hl, ld_d_m, ed_ld_mnn_de, jp) \
    X(inc_hl, ld_d_m, ex_de_hl) \
    X(inc_hl, ld_d_m, inc_hl) \
    X(inc_hl, ld_d_m, inc_hl, push_hl) \
    X(inc_hl, ld_d_m, push_de) \
    X(inc_hl, ld_e_m) \
    X(inc_hl, ld_e_m, inc_hl) \
    X(inc_hl, ld_e_m, inc_hl, ld_d_m) \
    X(inc_hl, ld_e_m, inc_hl, ld_d_m, inc_hl) \
    X(inc_hl, ld_h_m) \
    X(inc_hl, ld_h_m, ld_l_a) \
    X(inc_hl, or_m) \
    X(inc_ix, ld_a_mix, cp_n, jr_z, or_a, ret_z) \
    X(inc_sp, push_de, ld_mix_n, ld_a_mix, sub_n, jp_nc) \
    X(jp_c, ld_a_mnn) \
    X(jp_nz, ld_a_m) \
    X(jp_nz, ld_a_mnn) \
    X(jp_z, ld_a_m) \
    X(jp_z, ld_a_mde) \
    X(jp_z, ld_a_mnn) \
    X(jr_c, ld_a_m) \
    X(jr_c, ld_a_mnn) \
    X(jr_nc, ld_a_m) \
    X(jr_nc, ld_a_m, inc_hl, cp_c, jr_nz, ld_a_m) \
    X(jr_nc, ld_a_m, xor_c, ld_e_a, inc_hl, ld_a_m) \
    X(jr_nc, ld_a_mnn) \
    X(jr_nz, inc_hl, ld_a_m) \
    X(jr_nz, ld_a_m) \
    X(jr_nz, ld_a_mde) \
    X(jr_nz, ld_a_mix) \
    X(jr_nz, ld_a_mnn) \
    X(jr_nz, ld_a_mnn, cp_n) \
    X(jr_nz, ld_a_mnn, or_a) \
    X(jr_z, cp_m) \
    X(jr_z, ld_a_m) \
    X(jr_z, ld_a_m, inc_hl) \
    X(jr_z, ld_a_mde) \
    X(jr_z, ld_a_mnn) \
    X(jr_z, ld_a_mnn, cp_n) \
    X(jr_z, ldi) \
    X(jr_z, pop_af, ld_l_mix, ld_h_mix, ld_mnn_hl, ld_l_mix) \
    X(jr_z, push_hl, inc_hl, inc_hl, ld_a_m, inc_hl) \
    X(ld_a_b, xor_m) \
    X(ld_a_b, xor_m, ld_b_a) \
    X(ld_a_c, ld_hl_nn, and_m, ld_m_a, inc_iy, inc_iy) \
    X(ld_a_c, xor_m) \
    X(ld_a_c, xor_m, ld_c_a) \
    X(ld_a_d, xor_m) \
    X(ld_a_d, xor_m, ld_d_a) \
    X(ld_a_e, cp_n, jr_nz, ld_a_mnn, cp_n, jr_z) \
    X(ld_a_e, xor_m) \
    X(ld_a_e, xor_m, ld_e_a) \
    X(ld_a_h, adc_mix, ld_h_a) \
    X(ld_a_h, adc_n, ld_mix_a, ld_a_mix, add_b, ld_l_a) \
    X(ld_a_l, add_mix, ld_l_a) \
    X(ld_a_m) \
    X(ld_a_m, add_a, ld_b_a, ld_a_mix, rlca, and_n) \
    X(ld_a_m, and_a) \
    X(ld_a_m, and_a, jr_z) \
    X(ld_a_m, and_a, ret_z) \
    X(ld_a_m, and_d) \
    X(ld_a_m, and_d, ld_m_a) \
    X(ld_a_m, and_e) \
    X(ld_a_m, and_n) \
    X(ld_a_m, and_n, ld_m_a) \
    X(ld_a_m, call) \
    X(ld_a_m, cp_c) \
    X(ld_a_m, cp_e) \
    X(ld_a_m, cp_n) \
    X(ld_a_m, cp_n, call_nz, jp_hl) \
    X(ld_a_m, cp_n, jp_c) \
    X(ld_a_m, cp_n, jp_nc) \
    X(ld_a_m, cp_n, jp_nz) \
    X(ld_a_m, cp_n, jp_z) \
    X(ld_a_m, cp_n, jr_c) \
    X(ld_a_m, cp_n, jr_nc) \
    X(ld_a_m, cp_n, jr_nz) \
    X(ld_a_m, cp_n, jr_nz, inc_hl) \
    X(ld_a_m, cp_n, jr_nz, inc_hl, ld_a_m) \
    X(ld_a_m, cp_n, jr_z) \
    X(ld_a_m, cp_n, jr_z, call) \
    X(ld_a_m, cp_n, jr_z, cp_n) \
    X(ld_a_m, cp_n, jr_z, cp_n, jr_z) \
    X(ld_a_m, cp_n, ret_nz, push_hl, inc_hl, inc_hl) \
    X(ld_a_m, cp_n, ret_z) \
    X(ld_a_m, cpl) \
    X(ld_a_m, cpl, ld_m_a) \
    X(ld_a_m, dec_hl) \
    X(ld_a_m, exx) \
    X(ld_a_m, inc_a) \
    X(ld_a_m, inc_a, jr_nz, ld_a_n, jr) \
    X(ld_a_m, inc_a, ld_l_mix, ld_h_mix, ld_m_a, ld_a_mix) \
    X(ld_a_m, inc_a, rrc_a, ld_b_a, ld_a_mde, rlc_a) \
    X(ld_a_m, inc_hl) \
    X(ld_a_m, inc_hl, call) \
    X(ld_a_m, inc_hl, cp_n) \
    X(ld_a_m, inc_hl, exx) \
    X(ld_a_m, inc_hl, ld_h_m) \
    X(ld_a_m, inc_hl, ld_h_m, ld_l_a) \
    X(ld_a_m, inc_hl, ld_h_m, ld_l_a, ret) \
    X(ld_a_m, inc_hl, or_a) \
    X(ld_a_m, inc_hl, or_m) \
    X(ld_a_m, inc_hl, or_m, jr_z, inc_hl, ld_e_m) \
    X(ld_a_m, inc_hl, push_hl) \
    X(ld_a_m, ld_c_a) \
    X(ld_a_m, ld_hl_mnn, ld_m_a, pop_hl, ret) \
    X(ld_a_m, ld_l_a, rlca, sbc_a, ld_h_a, ret) \
    X(ld_a_m, ld_m_n) \
    X(ld_a_m, ld_mde_a) \
    X(ld_a_m, ld_mde_a, inc_de) \
    X(ld_a_m, ld_mde_a, inc_hl) \
    X(ld_a_m, ld_mde_a, inc_hl, inc_de) \
    X(ld_a_m, ld_miy_a, ld_m_n, ret) \
    X(ld_a_m, ld_mnn_a) \
    X(ld_a_m, or_a) \
    X(ld_a_m, or_a, jp_nz) \
    X(ld_a_m, or_a, jp_z) \
    X(ld_a_m, or_a, jr_nz) \
    X(ld_a_m, or_a, jr_z) \
    X(ld_a_m, or_a, jr_z, call) \
    X(ld_a_m, or_a, jr_z, cp_b, jr_z, cp_c) \
    X(ld_a_m, or_a, jr_z, inc_hl) \
    X(ld_a_m, or_a, ret_z) \
    X(ld_a_m, or_a, ret_z, inc_hl) \
    X(ld_a_m, or_d) \
    X(ld_a_m, or_d, ld_m_a) \
    X(ld_a_m, or_e) \
    X(ld_a_m, pop_hl) \
    X(ld_a_m, push_hl) \
    X(ld_a_m, ret) \
    X(ld_a_m, sub_n) \
    X(ld_a_m, sub_n, jr_z, ld_a_n) \
    X(ld_a_m, xor_d) \
    X(ld_a_m, xor_e) \
    X(ld_a_m, xor_n) \
    X(ld_a_m, xor_n, ld_m_a) \
    X(ld_a_mbc) \
    X(ld_a_mde) \
    X(ld_a_mde, and_m) \
    X(ld_a_mde, and_n) \
    X(ld_a_mde, call) \
    X(ld_a_mde, cp_m) \
    X(ld_a_mde, cp_m, jr_nz) \
    X(ld_a_mde, cp_m, jr_nz, inc_hl) \
    X(ld_a_mde, cp_m, ret_nz) \
    X(ld_a_mde, cp_n) \
    X(ld_a_mde, cp_n, jp_c) \
    X(ld_a_mde, cp_n, jp_nc) \
    X(ld_a_mde, cp_n, jp_nz) \
    X(ld_a_mde, cp_n, jp_z) \
    X(ld_a_mde, cp_n, jr_c) \
    X(ld_a_mde, cp_n, jr_nc) \
    X(ld_a_mde, cp_n, jr_nz) \
    X(ld_a_mde, cp_n, jr_z) \
    X(ld_a_mde, inc_de) \
    X(ld_a_mde, inc_de, call) \
    X(ld_a_mde, inc_de, inc_a, dec_a, jr_z, inc_c) \
    X(ld_a_mde, inc_de, ld_m_a, push_de, ld_de_nn, add_hl_de) \
    X(ld_a_mde, inc_de, sub_n, call_nc, inc_hl, inc_hl) \
    X(ld_a_mde, ld_b_a) \
    X(ld_a_mde, ld_c_a) \
    X(ld_a_mde, ld_m_a) \
    X(ld_a_mde, ld_m_a, inc_de) \
    X(ld_a_mde, ld_m_a, inc_hl) \
    X(ld_a_mde, ld_m_a, inc_hl, inc_de) \
    X(ld_a_mde, ld_mix_a, ld_l_mix, ld_h_n, add_hl_hl, ld_iy_nn) \
    X(ld_a_mde, ld_mnn_a) \
    X(ld_a_mde, or_a) \
    X(ld_a_mde, or_a, jp_nz) \
    X(ld_a_mde, or_a, jp_z) \
    X(ld_a_mde, or_a, jr_nz) \
    X(ld_a_mde, or_a, jr_z) \
    X(ld_a_mde, or_m) \
    X(ld_a_mde, xor_b, ld_b_m, ld_m_a, inc_de, inc_hl) \
    X(ld_a_mde, xor_m) \
    X(ld_a_mix) \
    X(ld_a_mix, adc_mix) \
    X(ld_a_mix, adc_n, ld_h_a, ld_a_m, ld_mix_a, sub_n) \
    X(ld_a_mix, add_mix) \
    X(ld_a_mix, and_n) \
    X(ld_a_mix, call) \
    X(ld_a_mix, cp_n) \
    X(ld_a_mix, cp_n, jr_z, or_a, ret_z, cp_n) \
    X(ld_a_mix, dec_ix, call) \
    X(ld_a_mix, inc_ix) \
    X(ld_a_mix, ld_m_a) \
    X(ld_a_mix, ld_m_a, inc_mix, jp) \
    X(ld_a_mix, ld_mix_a, ld_a_mix, ld_mix_a) \
    X(ld_a_mix, or_a) \
    X(ld_a_mix, or_a, ret_z, cp_n, ret_z, inc_ix) \
    X(ld_a_mix, or_a, ret_z, inc_ix, ret) \
    X(ld_a_mix, rld, pop_de, pop_bc, ret) \
    X(ld_a_mix, sbc_mix) \
    X(ld_a_mix, sbc_n) \
    X(ld_a_mix, sub_mix) \
    X(ld_a_mix, sub_n) \
    X(ld_a_mix, sub_n, jp_nc, ld_a_mde, ld_mix_a, ld_l_mix) \
    X(ld_a_miy) \
    X(ld_a_miy, cp_n) \
    X(ld_a_miy, cp_n, jr_z) \
    X(ld_a_mnn) \
    X(ld_a_mnn, add_a) \
    X(ld_a_mnn, add_b) \
    X(ld_a_mnn, add_n) \
    X(ld_a_mnn, and_a) \
    X(ld_a_mnn, and_a, jr_z) \
    X(ld_a_mnn, and_n) \
    X(ld_a_mnn, and_n, jr_nz) \
    X(ld_a_mnn, and_n, jr_z) \
    X(ld_a_mnn, call) \
    X(ld_a_mnn, cp_b) \
    X(ld_a_mnn, cp_c, call_c, ex_msp_hl, ld_a_m, add_hl_bc) \
    X(ld_a_mnn, cp_m) \
    X(ld_a_mnn, cp_mix, jr_nz, ld_a_c, or_a, ld_hl_nn) \
    X(ld_a_mnn, cp_n) \
    X(ld_a_mnn, cp_n, jp_nz) \
    X(ld_a_mnn, cp_n, jp_z) \
    X(ld_a_mnn, cp_n, jp_z, cp_n, jp_z, jp) \
    X(ld_a_mnn, cp_n, jr_nz) \
    X(ld_a_mnn, cp_n, jr_nz, ld_a_mnn, and_e, jr) \
    X(ld_a_mnn, cp_n, jr_z) \
    X(ld_a_mnn, cpl) \
    X(ld_a_mnn, dec_a) \
    X(ld_a_mnn, dec_a, jp_nz, ld_d_b, ld_e_c, pop_bc) \
    X(ld_a_mnn, dec_a, ld_mnn_a) \
    X(ld_a_mnn, inc_a) \
    X(ld_a_mnn, inc_a, ld_mnn_a) \
    X(ld_a_mnn, jp) \
    X(ld_a_mnn, jr) \
    X(ld_a_mnn, ld_b_a) \
    X(ld_a_mnn, ld_b_a, ld_a_mnn) \
    X(ld_a_mnn, ld_b_n) \
    X(ld_a_mnn, ld_bc_nn) \
    X(ld_a_mnn, ld_c_a) \
    X(ld_a_mnn, ld_c_a, srl_c, add_hl_bc, ld_bc_nn, add_hl_bc) \
    X(ld_a_mnn, ld_d_a) \
    X(ld_a_mnn, ld_e_a) \
    X(ld_a_mnn, ld_e_a, ld_a_b, cp_n, jr_c, ld_a_e) \
    X(ld_a_mnn, ld_h_a) \
    X(ld_a_mnn, ld_hl_nn) \
    X(ld_a_mnn, ld_hl_nn, cp_m, jr_nz, or_a, jr_nz) \
    X(ld_a_mnn, ld_hl_nn, xor_m, bit_7_a, jr_z, ld_a_n) \
    X(ld_a_mnn, ld_l_a) \
    X(ld_a_mnn, ld_m_a) \
    X(ld_a_mnn, ld_mnn_a) \
    X(ld_a_mnn, ld_mnn_a, xor_a, ld_mnn_a, ld_c_miy, call) \
    X(ld_a_mnn, or_a) \
    X(ld_a_mnn, or_a, call_nz) \
    X(ld_a_mnn, or_a, jp_nz) \
    X(ld_a_mnn, or_a, jp_z) \
    X(ld_a_mnn, or_a, jr_nz) \
    X(ld_a_mnn, or_a, jr_nz, ld_a_mnn, or_a, ret_nz) \
    X(ld_a_mnn, or_a, jr_z) \
    X(ld_a_mnn, or_a, ret) \
    X(ld_a_mnn, or_a, ret_z) \
    X(ld_a_mnn, or_c, ld_hl_nn, ld_b_n, ld_c_a, sbc_hl_bc) \
    X(ld_a_mnn, push_af) \
    X(ld_a_mnn, rra) \
    X(ld_a_mnn, sub_n) \
    X(ld_a_mnn, xor_n) \
    X(ld_a_mnn, xor_n, ld_mnn_a) \
    X(ld_a_n, adc_mix, ld_h_a, ld_a_l, add_mix, ld_l_a) \
    X(ld_a_n, cp_m) \
    X(ld_a_n, ld_mnn_a, ld_a_mnn) \
    X(ld_b_a, ld_a_m) \
    X(ld_b_a, ld_a_mde) \
    X(ld_b_a, ld_a_mnn) \
    X(ld_b_a, ld_a_mnn, add_b) \
    X(ld_b_m) \
    X(ld_b_m, dec_hl) \
    X(ld_b_m, inc_hl) \
    X(ld_b_m, inc_hl, ld_c_m) \
    X(ld_b_m, push_bc) \
    X(ld_b_mix) \
    X(ld_b_miy) \
    X(ld_b_n, ld_a_m) \
    X(ld_b_n, ld_a_mde) \
    X(ld_b_n, ld_a_mnn) \
    X(ld_bc_nn, ld_a_mnn) \
    X(ld_c_a, ld_a_m) \
    X(ld_c_a, ld_a_mde) \
    X(ld_c_a, ld_a_mix) \
    X(ld_c_a, ld_a_mnn) \
    X(ld_c_m) \
    X(ld_c_m, dec_hl) \
    X(ld_c_m, inc_hl) \
    X(ld_c_m, inc_hl, ld_b_m) \
    X(ld_c_m, inc_hl, ld_b_m, inc_hl) \
    X(ld_c_m, inc_hl, ld_b_m, ld_l_a, ld_h_c, set_7_h) \
    X(ld_c_m, ld_b_n, inc_hl, inc_hl, ld_a_m, inc_hl) \
    X(ld_c_m, ld_m_a) \
    X(ld_c_mix) \
    X(ld_c_mix, inc_ix) \
    X(ld_c_mix, ld_b_mix) \
    X(ld_c_miy) \
    X(ld_c_miy, ld_d_n, ld_a_mnn, ld_mnn_a, inc_d, call) \
    X(ld_c_n, ld_a_m) \
    X(ld_c_n, ld_a_mnn) \
    X(ld_d_a, ld_a_mnn) \
    X(ld_d_m) \
    X(ld_d_m, dec_hl) \
    X(ld_d_m, dec_hl, ld_e_m) \
    X(ld_d_m, ex_de_hl) \
    X(ld_d_m, inc_hl) \
    X(ld_d_m, inc_hl, ld_a_m) \
    X(ld_d_m, inc_hl, ld_a_m, inc_hl) \
    X(ld_d_m, inc_hl, ld_c_m) \
    X(ld_d_m, inc_hl, ld_c_m, inc_hl) \
    X(ld_d_m, inc_hl, ld_e_m) \
    X(ld_d_m, inc_hl, push_hl) \
    X(ld_d_m, push_de) \
    X(ld_d_mix) \
    X(ld_d_mix, ld_e_mix) \
    X(ld_d_miy) \
    X(ld_de_nn, add_hl_de, ld_a_m) \
    X(ld_de_nn, add_hl_de, ld_a_m, cp_n, jp_z, ld_b_n) \
    X(ld_de_nn, ld_a_m) \
    X(ld_de_nn, ld_a_mde) \
    X(ld_de_nn, ld_a_mnn) \
    X(ld_de_nn, ldi) \
    X(ld_e_a, inc_hl, ld_a_m, ld_d_a, ld_hl_nn, call) \
    X(ld_e_a, ld_a_m) \
    X(ld_e_a, ld_a_mnn) \
    X(ld_e_m) \
    X(ld_e_m, dec_hl) \
    X(ld_e_m, inc_hl) \
    X(ld_e_m, inc_hl, ld_d_m) \
    X(ld_e_m, inc_hl, ld_d_m, dec_hl, ld_a_d, or_e) \
    X(ld_e_m, inc_hl, ld_d_m, ex_de_hl) \
    X(ld_e_m, inc_hl, ld_d_m, inc_hl) \
    X(ld_e_m, inc_hl, ld_d_m, inc_hl, push_hl) \
    X(ld_e_m, inc_hl, ld_d_m, push_de) \
    X(ld_e_mix) \
    X(ld_e_mix, ld_d_mix) \
    X(ld_e_miy) \
    X(ld_e_n, ld_d_m, inc_hl, ld_a_m, inc_hl) \
    X(ld_h_a, ld_a_mnn) \
    X(ld_h_m) \
    X(ld_h_m, ld_l_a) \
    X(ld_h_m, ld_l_a, jr_nz, ed_ld_de_mnn, inc_de, call) \
    X(ld_h_m, ld_l_a, push_hl) \
    X(ld_h_m, ld_l_a, sbc_hl_bc, pop_hl, ex_de_hl, jr_c) \
    X(ld_h_mix) \
    X(ld_h_mix, jp) \
    X(ld_h_mix, ld_a_m, inc_a, jr_nz, push_de, ld_e_mix) \
    X(ld_h_mix, push_hl) \
    X(ld_h_miy) \
    X(ld_hl_mnn, ld_a_m) \
    X(ld_hl_mnn, ld_a_mnn) \
    X(ld_hl_mnn, ld_b_m, ld_hl_nn, ld_a_m, ld_c_a, rlca) \
    X(ld_hl_nn, add_hl_de, add_hl_bc, ld_a_mnn, cp_n, jr_nz) \
    X(ld_hl_nn, add_hl_de, ld_a_m) \
    X(ld_hl_nn, add_hl_sp, ld_a_m) \
    X(ld_hl_nn, add_hl_sp, ld_e_m) \
    X(ld_hl_nn, bit_7_m, ld_a_d, jr_z, neg_0, ld_hl_nn) \
    X(ld_hl_nn, cp_m) \
    X(ld_hl_nn, cp_m, jr_z, jp_m, jp) \
    X(ld_hl_nn, ld_a_m) \
    X(ld_hl_nn, ld_a_m, add_c, ld_m_a, ld_ix_mnn, ld_a_mix) \
    X(ld_hl_nn, ld_a_m, cp_n) \
    X(ld_hl_nn, ld_a_m, inc_hl) \
    X(ld_hl_nn, ld_a_mde) \
    X(ld_hl_nn, ld_a_mnn) \
    X(ld_hl_nn, ld_a_mnn, cp_m, jp_z, jp_nc, ld_b_a) \
    X(ld_hl_nn, ld_a_mnn, cp_m, jp_z, jp_nc, ld_c_a) \
    X(ld_hl_nn, ld_a_mnn, sub_m, ld_hl_nn, add_m, ld_m_a) \
    X(ld_hl_nn, ld_e_miy, ld_d_miy, add_hl_de, ld_e_miy, ld_d_miy) \
    X(ld_hl_nn, ld_e_n, ld_d_m, inc_hl, ld_a_m, inc_hl) \
    X(ld_iy_nn, ld_b_n, push_bc, ld_l_miy, ld_h_miy, push_hl) \
    X(ld_l_a, ld_a_m) \
    X(ld_l_a, ld_a_mnn) \
    X(ld_l_m) \
    X(ld_l_m, ld_h_a) \
    X(ld_l_m, ld_h_n) \
    X(ld_l_mix) \
    X(ld_l_mix, ld_h_mix) \
    X(ld_l_mix, ld_h_mix, ld_m_a, inc_b, jr) \
    X(ld_l_mix, ld_h_mix, push_hl) \
    X(ld_l_miy) \
    X(ld_l_miy, ld_h_miy, ld_de_nn, add_hl_de, ld_e_miy, ld_d_miy) \
    X(ld_l_n, ld_h_miy, inc_h, dec_h, call_nz, pop_af) \
    X(ld_m_a, cp_m, jr_z) \
    X(ld_m_a, inc_hl, ld_a_m) \
    X(ld_m_a, ld_a_mnn) \
    X(ld_mix_a, ld_a_b, or_mix, ld_b_a, ld_m_b, sla_mix) \
    X(ld_mnn_a, ld_a_mnn) \
    X(ld_mnn_a, ld_a_mnn, ld_mnn_a) \
    X(ld_mnn_a, ld_hl_mnn, add_hl_de, add_hl_de, ld_a_m, ld_hl_nn) \
    X(ld_mnn_a, ld_ix_mnn, ld_a_mix, cp_n, jp_z, ld_hl_nn) \
    X(ld_mnn_hl, ld_a_m, ld_b_n, ld_c_n, ld_hl_nn) \
    X(ld_mnn_hl, ld_a_mnn) \
    X(ldd) \
    X(ldd, ex_msp_hl, ex_msp_hl, jp_pe, pop_bc, ex_de_hl) \
    X(ldi) \
    X(ldi, jp_pe) \
    X(ldi, jr_nz) \
    X(ldi, ldi) \
    X(ldi, ldi, ldi) \
    X(ldi, ldi, ldi, ldi) \
    X(ldi, ldi, ldi, ldi, ldi) \
    X(ldi, ldi, ldi, ldi, ldi, ldi) \
    X(or_a, jr_nz, ld_a_mnn) \
    X(or_a, jr_z, ld_a_mnn) \
    X(or_m) \
    X(or_m, jr_nz) \
    X(or_m, ld_m_a) \
    X(or_m, ld_mde_a) \
    X(or_mix) \
    X(or_miy) \
    X(pop_af, cp_m, ret_nc, push_af, ld_d_m, call) \
    X(pop_af, cp_mix, ret_nz, inc_ix, ret) \
    X(pop_af, ld_hl_nn, cp_m, jp_nz, pop_hl, push_hl) \
    X(pop_bc, ld_a_mnn) \
    X(pop_de, ld_a_m) \
    X(pop_de, ld_a_mnn) \
    X(pop_de, ld_mix_l, ld_mix_h, ld_a_n, add_mix, ld_l_a) \
    X(pop_hl, inc_hl, ld_a_m, cp_n, call_nz, jp_hl) \
    X(pop_hl, ld_a_m) \
    X(pop_hl, ld_a_mnn) \
    X(pop_hl, ld_a_mnn, and_m, inc_hl, jp_z, and_m) \
    X(pop_hl, ld_c_m, inc_hl, ld_b_m, inc_hl, add_hl_bc) \
    X(pop_hl, ld_e_m) \
    X(pop_hl, ld_e_m, inc_hl) \
    X(pop_hl, ld_e_m, inc_hl, ld_d_m) \
    X(pop_hl, ld_e_m, inc_hl, ld_d_m, inc_hl) \
    X(push_af, ld_a_m) \
    X(push_af, ld_a_mnn) \
    X(push_af, ld_hl_nn, push_hl, ld_l_miy, ld_h_miy, jp_hl) \
    X(push_af, push_hl, ld_h_a, ld_a_mnn, or_a, jr_nz) \
    X(push_bc, ld_a_m) \
    X(push_bc, ld_a_mde) \
    X(push_bc, ld_a_mnn) \
    X(push_bc, ld_c_miy, call) \
    X(push_bc, push_de, ld_a_mnn, and_a) \
    X(push_bc, push_de, push_hl, ld_c_m, ld_de_nn, add_hl_de) \
    X(push_bc, push_hl, ld_a_m) \
    X(push_de, ld_a_m) \
    X(push_de, ld_a_mde) \
    X(push_de, ld_a_mnn) \
    X(push_de, ld_e_m) \
    X(push_hl, inc_hl, ld_a_m, ld_mix_a, ld_a_miy, add_mix) \
    X(push_hl, ld_a_m) \
    X(push_hl, ld_a_mnn) \
    X(push_hl, ld_a_mnn, srl_a, ld_h_n, ld_l_a, add_hl_hl) \
    X(push_hl, ld_de_nn, add_hl_de, xor_m, ld_l_a, ld_h_n) \
    X(push_hl, ld_h_m) \
    X(push_hl, ld_hl_nn, add_l, ld_l_a, ld_l_m, ex_msp_hl) \
    X(push_hl, ld_hl_nn, ld_a_mnn, cp_m, call_z, inc_m) \
    X(push_hl, push_de, ld_hl_mnn, ld_de_nn, add_hl_de, ld_a_m) \
    X(push_ix, pop_hl, add_hl_hl, pop_bc, add_hl_bc, ld_a_m) \
    X(push_ix, pop_hl, ed_ld_bc_mnn, add_hl_bc, ld_a_m, ld_mnn_a) \
    X(push_ix, pop_hl, xor_a, cp_m, inc_hl, jr_nz) \
    X(ret_nz, ld_a_mnn) \
    X(ret_z, ld_a_m) \
    X(ret_z, ld_a_mnn) \
    X(rl_mix, rl_mix, rl_mix, ld_a_b, sub_mix, jr_c) \
    X(sbc_m) \
    X(sbc_mix) \
    X(sbc_miy) \
    X(sla_a, ld_mnn_a, ld_hl_nn, ld_c_m, inc_l, ld_e_m) \
    X(srl_c, sla_c, sub_c, ld_mnn_a, xor_a, ld_a_mnn) \
    X(sub_m) \
    X(sub_mix) \
    X(sub_miy) \
    X(xor_a, cp_m) \
    X(xor_a, ld_hl_nn, ld_m_c, ld_a_mnn, ld_b_n, ld_c_a) \
    X(xor_a, ld_mnn_a, ld_a_mnn) \
    X(xor_m) \
    X(xor_m, ld_m_a) \
    X(xor_mix) \
    X(xor_miy)

// clang-format on

#endif
