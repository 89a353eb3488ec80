// Finds a program that works with A, BC, DE or IX before it has set them. They hold what the
// firmware happened to leave, which depends on the ROM and on how the program was loaded.
#ifndef INSPECT_ANALYSIS_CHECKS_UNSET_REGISTERS_H
#define INSPECT_ANALYSIS_CHECKS_UNSET_REGISTERS_H

#include "emu/machine/machine.h"
#include "inspect/analysis/opcodes.h"

// Zeroed, it takes every register for set.
typedef struct {
    uint8_t unset; // a bit for each
    Registers at_start;
} UnsetRegisters;

UnsetRegisters unset_registers_at_start(const Machine *machine);
// Call it after each step while any is unset. It gives the name of one that the step counted,
// calculated or addressed with, which is then taken for set; or NULL. To copy one is no use of it.
const char *unset_registers_step(UnsetRegisters *registers, const Opcode *opcode,
                                 const Machine *machine, const Step *step);

// False if the instruction at `pc` can neither use nor change any that is unset, whatever its
// operands.
bool unset_registers_concern(const UnsetRegisters *registers, const OpcodeTable *opcodes,
                             const uint8_t *memory, uint16_t pc);

#endif
