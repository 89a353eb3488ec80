#include "emu/cpu/flags.h"

#define FOR_4(F, n) F(n), F((n) + 1), F((n) + 2), F((n) + 3)
#define FOR_16(F, n) FOR_4(F, n), FOR_4(F, (n) + 4), FOR_4(F, (n) + 8), FOR_4(F, (n) + 12)
#define FOR_32(F, n) FOR_16(F, n), FOR_16(F, (n) + 16)
#define FOR_128(F, n) FOR_32(F, n), FOR_32(F, (n) + 32), FOR_32(F, (n) + 64), FOR_32(F, (n) + 96)
#define FOR_256(F) FOR_128(F, 0), FOR_128(F, 128)
#define FOR_512(F) FOR_256(F), FOR_128(F, 256), FOR_128(F, 384)

#define SZ(n) ((Z80_FLAG_S & (n)) | Z80_FLAG_Z * !(n))
#define SZXY(n) (SZ(n) | (Z80_FLAGS_XY & (n)))
// Bit k of 0x9669 says whether k has even parity.
#define SZXYP(n) (SZXY(n) | Z80_FLAG_PV * (0x9669 >> ((n) / 16 ^ (n) % 16) & 1))
#define INCREMENT(n) (SZXY(n) | Z80_FLAG_H * !((n) % 16) | Z80_FLAG_PV * !((n) ^ 0x80))
#define DECREMENT(n)                                                                               \
    (SZXY(n) | Z80_FLAG_H * !(((n) + 1) % 16) | Z80_FLAG_PV * !((n) ^ 0x7F) | Z80_FLAG_N)
#define OPERAND(n) ((Z80_FLAG_H & (n)) | Z80_FLAG_PV * (((n) / 128 + (n) / 256) % 2))
#define COMPARED(n) (OPERAND(n) | (Z80_FLAGS_XY & (n)))
#define SUM(n) (SZXY((n) % 256) | OPERAND(n))
#define DIFFERENCE(n) (SUM(n) | Z80_FLAG_N)
#define COMPARISON(n) (DIFFERENCE(n) & ~Z80_FLAGS_XY)

const Z80FlagTables z80_flags = {
    .szxy = {FOR_256(SZXY)},
    .szxyp = {FOR_256(SZXYP)},
    .increment = {FOR_256(INCREMENT)},
    .decrement = {FOR_256(DECREMENT)},
    .sum = {FOR_512(SUM)},
    .difference = {FOR_512(DIFFERENCE)},
    .comparison = {FOR_512(COMPARISON)},
    .operand = {FOR_256(OPERAND)},
    .compared = {FOR_256(COMPARED)},
};
