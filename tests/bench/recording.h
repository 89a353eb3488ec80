// What recorder_tool saw of one run on the whole machine, from which z80ex_tool does the same work
// on a bare Z80. In a file, the byte that each IN read follows it, in order.
#ifndef TESTS_BENCH_RECORDING_H
#define TESTS_BENCH_RECORDING_H

#include "common/registers.h"
#include "common/sorcerer.h"

typedef struct {
    uint64_t cycles;
    uint64_t input_count;
    bool loses_writes; // the program writes where there is no RAM
    Registers registers;
    uint8_t memory[ADDRESS_SPACE];
    bool is_writable[ADDRESS_SPACE];
} Recording;

#endif
