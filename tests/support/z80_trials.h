// Random Z80s and programs, and ports that remember their traffic.
#ifndef TESTS_SUPPORT_Z80_TRIALS_H
#define TESTS_SUPPORT_Z80_TRIALS_H

#include "emu/cpu/opcodes.h"
#include "emu/cpu/z80.h"
#include "tests/support/random.h"

// Often near an end of memory or of a page, where the mistakes are.
uint16_t trial_address(Random *random);
void trial_registers(Random *random, Z80 *cpu);
// Writes the instruction with random operands, and returns its size.
size_t trial_instruction(Random *random, Z80Op op, uint8_t *bytes);

// What is read depends on all the traffic so far, and on its timing.
typedef struct {
    Z80 *cpu;
    uint64_t digest;
    uint32_t stop_odds; // one access in so many asks for a stop; 0 for none
    bool asked_to_stop;
} TrialPorts;

Z80Ports trial_ports(TrialPorts *ports);

// What z80_run promises, done with z80_step.
Z80Stop run_by_steps(TrialPorts *ports, uint64_t until);
// The name of the first part of their state that differs, or "".
const char *z80_difference(const Z80 *left, const Z80 *right);

#endif
