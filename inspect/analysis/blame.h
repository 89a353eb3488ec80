// Which earlier instruction is to blame for a wild jump: one that unbalanced the stack, or wrote
// over a word that the Monitor trusts. It is plain data, and a part of the run-time checks.
#ifndef INSPECT_ANALYSIS_BLAME_H
#define INSPECT_ANALYSIS_BLAME_H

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
    Deed stack[BLAME_STACK_BYTES];
} Blame;

void blame_start(Blame *blame, const Machine *machine);
// For each byte of RAM that a step writes.
void blame_note_write(Blame *blame, const Opcode *opcode, const Step *step, uint16_t address);
// For each step that takes a word off the stack.
void blame_note_pop(Blame *blame, const Opcode *opcode, const Step *step);

// These give DEED_NONE if they know of no cause.

// For a RET that took its address from `sp`.
Deed blame_for_return(const Blame *blame, uint16_t sp);
// For a jump by the Monitor to `target`.
Deed blame_for_driver(const Blame *blame, const Machine *machine, uint16_t target);
// For the Monitor having lost its work area.
Deed blame_for_top(const Blame *blame, const Machine *machine);

#endif
