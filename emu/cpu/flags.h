// The bits of F, and tables of them. No table holds the carry, which is kept apart so that a chain
// of shifts or additions never waits for a look-up.
#ifndef EMU_CPU_FLAGS_H
#define EMU_CPU_FLAGS_H

#include <stdint.h>

#define Z80_FLAG_C 0x01U
#define Z80_FLAG_N 0x02U
#define Z80_FLAG_PV 0x04U
#define Z80_FLAG_X 0x08U
#define Z80_FLAG_H 0x10U
#define Z80_FLAG_Y 0x20U
#define Z80_FLAG_Z 0x40U
#define Z80_FLAG_S 0x80U
#define Z80_FLAGS_XY (Z80_FLAG_X | Z80_FLAG_Y)
#define Z80_FLAGS_SZP (Z80_FLAG_S | Z80_FLAG_Z | Z80_FLAG_PV)

typedef struct {
    // By result.
    uint8_t szxy[256];
    uint8_t szxyp[256];
    uint8_t increment[256];
    uint8_t decrement[256];
    // H is the carry into bit 4, and V is the carries into bits 7 and 8, XORed. Each such carry is
    // the XOR of that bit of both operands and of the result. So all the flags are the XOR of a row
    // for the nine bits of the result, and a row for each operand, or one for the operands' XOR.
    uint8_t sum[512];
    uint8_t difference[512];
    uint8_t comparison[512]; // without X and Y
    uint8_t operand[256];
    uint8_t compared[256]; // as `operand`, with X and Y
} Z80FlagTables;

extern const Z80FlagTables z80_flags __attribute__((visibility("hidden")));

#endif
