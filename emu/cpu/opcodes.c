#include "emu/cpu/opcodes.h"

#define AS_FACTS(name, code, size, cycles, ...)                                                    \
    [Z80_OP_##name] = {size, cycles, 1 + ((code) > 0xFF)},
const Z80OpFacts z80_op_facts[Z80_OP_COUNT] = {Z80_INSTRUCTIONS(AS_FACTS)};

#define AS_OP_BY_CODE(name, code, ...) [code] = Z80_OP_##name,
const uint16_t z80_op_by_code[Z80_CODE_COUNT] = {Z80_INSTRUCTIONS(AS_OP_BY_CODE)};
