// One round of each block instruction. `stride` is UPWARD or DOWNWARD.
#ifndef EMU_CPU_BLOCKS_INC_H
#define EMU_CPU_BLOCKS_INC_H

#include "emu/cpu/arithmetic.inc.h"

enum { UPWARD = 1, DOWNWARD = 0xFFFF };

// Goes back for another round, which leaves part of PC in X and Y.
INLINE void repeat(Core *core) {
    const uint32_t start = wrap(get_pc(core) - 2);
    add_cycles(core, 5);
    set_pc(core, start);
    set_wz(core, start + 1);
    set_flags(core, (get_f(core) & ~Z80_FLAGS_XY) | (start >> 8 & Z80_FLAGS_XY));
}

// Counts BC down, and returns P/V, with X and Y from bits 3 and 1 of `xy_source`.
INLINE uint32_t count_round(Core *core, uint32_t xy_source) {
    const uint32_t count = wrap(get_bc(core) - 1);
    set_bc(core, count);
    return Z80_FLAG_PV * (count != 0) | (xy_source & Z80_FLAG_X) | (xy_source << 4 & Z80_FLAG_Y);
}

INLINE void block_load(Core *core, uint32_t stride, bool repeating) {
    const uint32_t target = get_de(core);
    if (!may_read(core, get_hl(core), 1) || !may_write(core, target, 1)) {
        return;
    }
    const uint32_t byte = read_byte(core, get_hl(core));
    write_byte(core, target, byte);
    set_hl(core, wrap(get_hl(core) + stride));
    set_de(core, wrap(target + stride));
    set_flags(core,
              (get_f(core) & (Z80_FLAG_S | Z80_FLAG_Z)) | count_round(core, byte + get_a(core)));
    if (repeating && get_f(core) & Z80_FLAG_PV) {
        repeat(core);
    }
}

INLINE void block_compare(Core *core, uint32_t stride, bool repeating) {
    if (!may_read(core, get_hl(core), 1)) {
        return;
    }
    const uint32_t byte = read_byte(core, get_hl(core));
    const uint32_t difference = (get_a(core) - byte) & 0xFF;
    const uint32_t half_carry = (get_a(core) ^ byte ^ difference) & Z80_FLAG_H;
    set_hl(core, wrap(get_hl(core) + stride));
    set_wz(core, get_wz(core) + stride);
    set_flags(core, (z80_flags.szxy[difference] & ~Z80_FLAGS_XY) | half_carry | Z80_FLAG_N |
                        count_round(core, difference - (half_carry >> 4)));
    if (repeating && difference != 0 && get_f(core) & Z80_FLAG_PV) {
        repeat(core);
    }
}

// A round that goes on has begun to count B again, which shows in H and P/V.
INLINE void repeat_port_round(Core *core) {
    const uint32_t b = get_b(core);
    const uint32_t next = !get_carry(core) ? b : get_f(core) & Z80_FLAG_N ? b - 1 : b + 1;
    const uint32_t odd = ~(uint32_t)z80_flags.szxyp[next & 7] & Z80_FLAG_PV;
    set_flags(core, ((get_f(core) & ~Z80_FLAG_H) ^ odd) | ((b ^ next) & Z80_FLAG_H));
    repeat(core);
}

INLINE void end_port_round(Core *core, uint32_t byte, uint32_t addend, bool repeating) {
    const uint32_t sum = byte + (addend & 0xFF);
    const uint32_t b = get_b(core);
    set_carry(core, sum >> 8);
    set_flags(core, z80_flags.szxy[b] | (byte >> 6 & Z80_FLAG_N) | (sum >> 8) * Z80_FLAG_H |
                        (z80_flags.szxyp[(sum & 7) ^ b] & Z80_FLAG_PV));
    if (repeating && b != 0) {
        repeat_port_round(core);
    }
}

// The port might change the memory map between the question and the write.
INLINE void block_input(Core *core, uint32_t stride, bool repeating) {
    if (may_do_rare_work(core)) {
        const uint32_t port = get_bc(core);
        const uint32_t byte = read_port(core, port);
        write_byte(core, get_hl(core), byte);
        set_wz(core, port + stride);
        set_bc(core, wrap(port - 0x100));
        set_hl(core, wrap(get_hl(core) + stride));
        end_port_round(core, byte, port + stride, repeating);
    }
}

INLINE void block_output(Core *core, uint32_t stride, bool repeating) {
    if (!may_do_rare_work(core)) {
        return;
    }
    const uint32_t byte = read_byte(core, get_hl(core));
    const uint32_t port = wrap(get_bc(core) - 0x100);
    write_port(core, port, byte);
    set_wz(core, port + stride);
    set_bc(core, port);
    set_hl(core, wrap(get_hl(core) + stride));
    end_port_round(core, byte, get_l(core), repeating);
}

#endif
