// From bytes in memory to a row of the instruction table.
#ifndef EMU_CPU_OPCODES_H
#define EMU_CPU_OPCODES_H

#include "common/buffer.h"
#include "emu/cpu/instructions.h"

#include <stdbool.h>
#include <stdint.h>

#define AS_OP(name, ...) Z80_OP_##name,
// Z80_OP_NONE stands for what has no row: a DD or FD prefix that the next byte takes no notice of.
typedef enum { Z80_OP_NONE, Z80_INSTRUCTIONS(AS_OP) Z80_OP_COUNT } Z80Op;

enum { Z80_SIZE_LIMIT = 4, Z80_CYCLE_LIMIT = 23 };

typedef struct {
    uint8_t size;
    uint8_t cycles;
    uint8_t fetches; // of opcodes, which R counts
} Z80OpFacts;

extern const Z80OpFacts z80_op_facts[Z80_OP_COUNT];
extern const uint16_t z80_op_by_code[Z80_CODE_COUNT];

// R counts opcode fetches in its low seven bits.
static inline uint8_t refreshed(uint32_t r, uint64_t fetches) {
    return (uint8_t)((r & 0x80) | ((r + fetches) & 0x7F));
}

// The page and opcode of the instruction at `address`, which begins with `first`.
static inline uint32_t z80_code_at(const uint8_t *memory, uint32_t address, uint32_t first) {
    const uint32_t second = memory[(address + 1) & 0xFFFF];
    const uint32_t fourth = memory[(address + 3) & 0xFFFF];
    switch (first) {
    case 0xCB:
        return PAGE_CB + second;
    case 0xED:
        return z80_op_by_code[PAGE_ED + second] ? PAGE_ED + second : PAGE_ED;
    case 0xDD:
        return second == 0xCB ? PAGE_CB_ix + fourth : PAGE_ix + second;
    case 0xFD:
        return second == 0xCB ? PAGE_CB_iy + fourth : PAGE_iy + second;
    default:
        return first;
    }
}

// Z80_OP_NONE also for the DD CB forms that name a register.
static inline Z80Op z80_op_at(const uint8_t *memory, uint32_t address) {
    const Z80Op plain = z80_op_by_code[memory[address]];
    return plain ? plain : z80_op_by_code[z80_code_at(memory, address, memory[address])];
}

static inline bool z80_may_fall_through(Z80Op op) {
    return op != Z80_OP_jr && op != Z80_OP_jp && op != Z80_OP_ret && op != Z80_OP_jp_hl &&
           op != Z80_OP_halt;
}

static inline bool z80_code_uses_port(uint32_t code) {
    return code == 0xD3 || code == 0xDB || (code & 0xFC6) == PAGE_ED + 0x40 ||
           (code & 0xFE6) == PAGE_ED + 0xA2;
}

enum { Z80_NO_TARGET = 0x10001 };

// Where the instruction at `address` jumps or calls, if its operand says. It must not wrap round.
static inline uint32_t z80_branch_target(const uint8_t *memory, uint32_t address) {
    const uint8_t *bytes = memory + address;
    if (bytes[0] >= 0x10 && (bytes[0] & 0xC7) == 0) {
        return (uint16_t)((int32_t)address + 2 + (int8_t)bytes[1]);
    }
    const uint32_t column = bytes[0] & 0xC7;
    const bool absolute = column == 0xC2 || column == 0xC4 || bytes[0] == 0xC3 || bytes[0] == 0xCD;
    return absolute ? word_at(bytes + 1) : Z80_NO_TARGET;
}

#endif
