// What the tentative engine (tentative.inc.h) shares with its judge: how a chain of its handlers
// begins and ends, and what it tells of an instruction.
#ifndef EMU_CPU_TENTATIVE_H
#define EMU_CPU_TENTATIVE_H

#include "emu/cpu/handler.h"

// The user of the engine defines this.
typedef struct Judge Judge;

// Its handlers keep A, F and HL in `running` too, which leaves the host's registers to the judge.
// `note` is the judge's own, to pass from one function of a chain to the next.
#define TENTATIVE_PARAMETERS                                                                       \
    Z80 *cpu, Judge *judge, size_t pc, int64_t clock, __attribute__((unused)) uint32_t note
#define TENTATIVE_ARGUMENTS cpu, judge, pc, clock, note
typedef Exit TentativeHandler(TENTATIVE_PARAMETERS);

#pragma GCC visibility push(hidden)
TentativeHandler tentative_pause, tentative_decline;
// Runs a chain from `first`, which must dispatch on PC, to the first instruction boundary at or
// after `until`. It ends sooner if an instruction is declined or a port asks for a stop.
void tentative_run(Z80 *cpu, const Z80Ports *ports, Judge *judge, TentativeHandler *first,
                   uint64_t until);
#pragma GCC visibility pop

typedef enum {
    Z80_GOES_ON, // to the next instruction
    Z80_JUMPS_AWAY,
    Z80_JUMPS_INDIRECTLY, // JP (HL) and its kin
    Z80_CALLS,
    Z80_RETURNS_FROM_CALL,
    Z80_REPEATS, // a round of LDIR or its kin, and not the last
} Z80Flow;

typedef enum {
    Z80_LEAVES_STACK,
    Z80_PUSHES_WORD, // calls too
    Z80_POPS_WORD,   // returns too
    Z80_EXCHANGES_TOP,
    Z80_STEPS_SP, // INC SP and DEC SP
    Z80_LOADS_SP,
} Z80StackUse;

// What one instruction would do. Most of this is constant within a handler, so code that is inlined
// there pays only for what applies.
typedef struct {
    size_t pc;
    uint32_t size, cycles;
    bool is_prefixed;
    Z80Flow flow;
    size_t next_pc;
    Z80StackUse stack_use;
    uint32_t sp, next_sp; // unless it leaves the stack alone
    // Of memory: 0, 1 or 2 bytes. A word at FFFF runs past the end, and must be refused.
    uint32_t read_size, read_address;
    uint32_t write_size, write_address, written;
} Z80Effect;

#endif
