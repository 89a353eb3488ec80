// The Z80's registers as a snapshot holds them.
#ifndef COMMON_REGISTERS_H
#define COMMON_REGISTERS_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint16_t af, bc, de, hl, ix, iy, sp, pc;
    uint16_t af_alt, bc_alt, de_alt, hl_alt;
    uint8_t i, r, interrupt_mode;
    bool iff1, iff2;
} Registers;

#endif
