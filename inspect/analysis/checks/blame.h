// Which earlier instruction is to blame for a wild jump: one that unbalanced the stack, or wrote
// over a word that the Monitor trusts. It is plain data, and a part of the run-time checks.
#ifndef INSPECT_ANALYSIS_CHECKS_BLAME_H
#define INSPECT_ANALYSIS_CHECKS_BLAME_H

#include "emu/machine/machine.h"
#include "inspect/analysis/opcodes.h"

typedef enum {
    DEED_NONE,
    DEED_CALLED,       // it pushed a return address, and so is not to blame
    DEED_RETURNED,     // it was a RET that took that address
    DEED_PUSHED,       // it pushed the word that a RET took
    DEED_POPPED,       // it popped the return address, so a RET took the word beyond
    DEED_OVERWROTE,    // it wrote over the return address
    DEED_WROTE_TOP,    // it wrote the word at F000
    DEED_WROTE_DRIVER, // it wrote the address of the Monitor's output or input driver
} DeedKind;

typedef struct {
    uint8_t kind;     // a DeedKind
    uint16_t pc;      // of the instruction
    uint16_t address; // of the byte
} Deed;

// Bytes of the stack that lie this far apart share a place, and the later one keeps it.
enum { BLAME_STACK_BYTES = 512 };

typedef struct {
    uint16_t top_of_ram, work_area; // at the start
    Deed top, drivers[2];
    // Each is a Deed in one word, since every push stores two: PC in the high half, and in the low
    // the address, with the kind in place of the bits that the position gives.
    uint32_t stack[BLAME_STACK_BYTES];
} Blame;

void blame_start(Blame *blame, const Machine *machine);
// For each byte of RAM that a step writes.
void blame_note_write(Blame *blame, const Opcode *opcode, const Step *step, uint16_t address);
// True for the bytes of the words that the Monitor trusts. For any other byte, blame_note_write is
// one of the next two.
bool blame_is_trusted(const Blame *blame, uint16_t address);

static inline void blame_put(Blame *blame, DeedKind kind, uint32_t pc, uint32_t address) {
    blame->stack[address % BLAME_STACK_BYTES] =
        (pc << 16 | (address & ~(BLAME_STACK_BYTES - 1U))) + kind;
}

// The kind of the last deed to a byte of the stack.
static inline DeedKind blame_kind_at(const Blame *blame, uint32_t address) {
    const uint32_t kind =
        (uint16_t)blame->stack[address % BLAME_STACK_BYTES] ^ (address & ~(BLAME_STACK_BYTES - 1U));
    return kind < BLAME_STACK_BYTES ? (DeedKind)kind : DEED_NONE;
}

static inline void blame_note_push(Blame *blame, bool is_call, uint32_t pc, uint32_t address) {
    blame_put(blame, is_call ? DEED_CALLED : DEED_PUSHED, pc, address);
}

static inline void blame_note_store(Blame *blame, uint32_t pc, uint32_t address) {
    const DeedKind held = blame_kind_at(blame, address);
    if (__builtin_expect(held != DEED_NONE, 0)) {
        blame_put(blame, held == DEED_CALLED || held == DEED_OVERWROTE ? DEED_OVERWROTE : DEED_NONE,
                  pc, address);
    }
}

// For each step that takes the word at `sp` off the stack, by POP or in another way.
static inline void blame_note_pop(Blame *blame, bool is_pop, uint32_t pc, uint32_t sp) {
    const DeedKind held = blame_kind_at(blame, sp);
    if (is_pop) {
        blame_put(blame, held == DEED_PUSHED ? DEED_NONE : DEED_POPPED, pc, sp);
    } else if (held == DEED_CALLED) {
        blame_put(blame, DEED_RETURNED, pc, sp);
    }
}

// These give DEED_NONE if they know of no cause.

// For a RET that took its address from `sp`.
Deed blame_for_return(const Blame *blame, uint16_t sp);
// For a jump by the Monitor to `target`.
Deed blame_for_driver(const Blame *blame, const Machine *machine, uint16_t target);
// For the Monitor having lost its work area.
Deed blame_for_top(const Blame *blame, const Machine *machine);

#endif
