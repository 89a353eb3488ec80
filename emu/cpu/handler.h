// What the two fast engines share. In each, a handler is a function that runs the code at one
// address, and ends with a tail call to the next. So a run is a chain of jumps, and the handlers'
// parameters stay in the host's registers throughout. The threaded engine has six:
//
//     cpu    the Z80. BC, DE, SP, IX, IY and the carry are in cpu->running, for want of registers
//     pc     the address of the code to run
//     a, hl  those registers
//     f      the flags, without the carry
//     clock  the time that is left and the count for R, as described below
//
// The chain ends in z80_pause when time is up or a port asks for a stop. It ends in z80_decline at
// an instruction that is left to z80_step, before that has changed anything. Both copy the
// parameters back to the Z80's own fields, and return.
#ifndef EMU_CPU_HANDLER_H
#define EMU_CPU_HANDLER_H

#include "emu/cpu/opcodes.h"
#include "emu/cpu/z80.h"

#define INLINE static inline __attribute__((always_inline, unused))
#define RARELY(condition) __builtin_expect(!!(condition), 0)

// What an instruction leaves for the next one, or for an interrupt, to notice: that it set flags
// (which SCF and CCF see as Q), that it was LD A,I or LD A,R, that it was EI, or nothing.
typedef enum { MARK_FLAGS, MARK_FLAGS_FROM_IFF, MARK_EI, MARK_NONE } Mark;

// `clock` holds two counts, so that one addition for each instruction keeps both:
//
//     bits 24 up  the T-states that are left. The chain ends when `clock` turns negative
//     bits 2-23   the opcode fetches so far. R is worked out from them when it is wanted
//     bits 0-1    always 0, which leaves room to add a Mark
//
// It also serves for Q, which is F if the last instruction set flags, and otherwise 0. Keeping Q
// itself would cost every instruction a store. Instead, a handler whose last instruction leaves a
// Mark stores `clock` plus that Mark in `running.stamp`, and the others store nothing. No two
// instructions end at the same `clock`, so `stamp - clock` is a Mark only if the very last one
// left it.
enum { CLOCK_FETCH = 4, CLOCK_CYCLE = 1 << 24 };

// Why the handlers returned, with the Z80's own fields up to date.
typedef enum { EXIT_PAUSED, EXIT_DECLINED } Exit;

#define HANDLER_PARAMETERS Z80 *cpu, size_t pc, uint32_t a, uint32_t f, uint32_t hl, int64_t clock
#define HANDLER_ARGUMENTS cpu, pc, a, f, hl, clock
typedef Exit Handler(HANDLER_PARAMETERS);

#pragma GCC visibility push(hidden)
__attribute__((cold)) Handler z80_pause, z80_decline;
#pragma GCC visibility pop

INLINE uint64_t fetches_at(int64_t clock) {
    return (uint64_t)clock / CLOCK_FETCH;
}

INLINE uint64_t cycles_at(const Z80 *cpu, int64_t clock) {
    return cpu->running.deadline - (uint64_t)(clock >> __builtin_ctz(CLOCK_CYCLE));
}

// A stamp of MARK_NONE marks the start of a chain, when the Z80's own fields hold the mark.
INLINE uint32_t q_at(const Z80 *cpu, uint32_t f, int64_t clock) {
    const uint64_t mark = (uint64_t)(cpu->running.stamp - clock);
    if (RARELY(mark == MARK_NONE)) {
        return cpu->q;
    }
    return mark <= MARK_FLAGS_FROM_IFF ? f : 0;
}

// Brings up to date what a port may look at.
INLINE const Z80Ports *ports_at(Z80 *cpu, size_t pc, int64_t clock) {
    cpu->cycles = cycles_at(cpu, clock);
    cpu->registers.pc = (uint16_t)pc;
    return cpu->running.ports;
}

#endif
