// For the parts that put a little Z80 code into an image, and may not use the assembler:
//
//     EMIT(out, LD_HL, WORD(address), RET);
#ifndef COMMON_MACHINE_CODE_H
#define COMMON_MACHINE_CODE_H

#include "common/buffer.h"

enum {
    NOP = 0x00,
    LD_BC = 0x01,
    ADD_HL_BC = 0x09,
    LD_C = 0x0E,
    LD_DE = 0x11,
    ADD_HL_DE = 0x19,
    LD_E = 0x1E,
    JR_NZ = 0x20,
    LD_HL = 0x21,
    STORE_HL = 0x22,
    JR_Z = 0x28,
    FETCH_HL = 0x2A,
    JR_NC = 0x30,
    STORE_A = 0x32,
    JR_C = 0x38,
    DEC_A = 0x3D,
    LD_A = 0x3E,
    OR_A = 0xB7,
    JP = 0xC3,
    RET = 0xC9,
    CALL = 0xCD,
    POP_HL = 0xE1,
    PUSH_HL = 0xE5,
    JP_HL = 0xE9,
    EX_DE_HL = 0xEB,
    LD_SP_HL = 0xF9,
    WITH_IY = 0xFD,
    PREFIX = 0xED,
    SBC_HL_BC = 0x42,
    SBC_HL_DE = 0x52,
    LDIR = 0xB0,
    LDDR = 0xB8,
};

#define WORD(value) (uint8_t)(value), (uint8_t)((value) >> 8)
#define EMIT(out, ...)                                                                             \
    buffer_append(out, (const uint8_t[]){__VA_ARGS__}, sizeof((const uint8_t[]){__VA_ARGS__}))

#endif
