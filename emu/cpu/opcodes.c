#include "emu/cpu/opcodes.h"

#define AS_FACTS(name, code, size, cycles, ...) [OP_##name] = {size, cycles, 1 + ((code) > 0xFF)},
const OpFacts z80_op_facts[OP_COUNT] = {INSTRUCTIONS(AS_FACTS)};

#define AS_OP_BY_CODE(name, code, ...) [code] = OP_##name,
const uint16_t z80_op_by_code[CODE_COUNT] = {INSTRUCTIONS(AS_OP_BY_CODE)};
