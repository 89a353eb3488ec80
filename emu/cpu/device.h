// Pages of memory that belong to a device: when each access happens, and passing over the time of a
// loop that only polls.
#ifndef EMU_CPU_DEVICE_H
#define EMU_CPU_DEVICE_H

#include "emu/cpu/opcodes.h"
#include "emu/cpu/z80.h"

// For an instruction whose T-states are already in `cycles`. `place` counts its accesses to memory,
// from 0.
uint8_t device_read(Z80 *cpu, const Z80Ports *ports, Z80Op op, uint32_t place, uint16_t address);
void device_write(Z80 *cpu, const Z80Ports *ports, Z80Op op, uint32_t place, uint16_t address,
                  uint8_t value);

// One round of what may be a polling loop, from a steady read onward. Zeroed, it is none.
typedef struct {
    uint32_t steps_left; // before it is taken for no such loop
    Registers registers;
    uint16_t wz;
    uint64_t cycles;
    uint64_t steady_until; // the earliest that any of its reads was promised
} PollingLoop;

// As z80_step. If that ends a round that changed nothing, the rounds that are sure to be like it
// pass too, though not beyond `until`.
void device_step(Z80 *cpu, const Z80Ports *ports, PollingLoop *loop, uint64_t until);

#endif
