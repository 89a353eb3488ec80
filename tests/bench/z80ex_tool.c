// z80ex_tool RECORDING START END: does the recorded work under libz80ex, and saves all 64 KB before
// and after. As the peer to beat, it does the least that it can: memory is flat unless the program
// writes to ROM, an IN takes the next recorded byte, and an OUT goes nowhere.
#include "tests/bench/recording.h"

#include <stdio.h>
#include <stdlib.h>
#include <z80ex/z80ex.h>

typedef struct {
    const uint8_t *bytes;
    uint64_t count, taken;
} Inputs;

static Z80EX_BYTE read_memory(Z80EX_CONTEXT *cpu, Z80EX_WORD address, int m1, void *memory) {
    (void)cpu, (void)m1;
    return ((const uint8_t *)memory)[address];
}

static void write_memory(Z80EX_CONTEXT *cpu, Z80EX_WORD address, Z80EX_BYTE value, void *owner) {
    (void)cpu;
    ((Recording *)owner)->memory[address] = value;
}

static void write_ram(Z80EX_CONTEXT *cpu, Z80EX_WORD address, Z80EX_BYTE value, void *owner) {
    if (((const Recording *)owner)->is_writable[address]) {
        write_memory(cpu, address, value, owner);
    }
}

static Z80EX_BYTE read_port(Z80EX_CONTEXT *cpu, Z80EX_WORD port, void *owner) {
    (void)cpu, (void)port;
    Inputs *inputs = owner;
    const uint64_t next = inputs->taken++;
    return next < inputs->count ? inputs->bytes[next] : 0;
}

static void write_port(Z80EX_CONTEXT *cpu, Z80EX_WORD port, Z80EX_BYTE value, void *owner) {
    (void)cpu, (void)port, (void)value, (void)owner;
}

static void set_registers(Z80EX_CONTEXT *cpu, const Registers *from) {
    const struct {
        Z80_REG_T name;
        uint16_t value;
    } registers[] = {
        {regAF, from->af},      {regBC, from->bc},      {regDE, from->de},
        {regHL, from->hl},      {regAF_, from->af_alt}, {regBC_, from->bc_alt},
        {regDE_, from->de_alt}, {regHL_, from->hl_alt}, {regIX, from->ix},
        {regIY, from->iy},      {regPC, from->pc},      {regSP, from->sp},
        {regI, from->i},        {regR, from->r},        {regR7, from->r},
        {regIFF1, from->iff1},  {regIFF2, from->iff2},  {regIM, from->interrupt_mode},
    };
    for (size_t i = 0; i < sizeof registers / sizeof *registers; i++) {
        z80ex_set_reg(cpu, registers[i].name, registers[i].value);
    }
}

// False unless it ends at the very T-state, having read just what was recorded.
static bool replay(Recording *recording, Inputs *inputs) {
    Z80EX_CONTEXT *cpu = z80ex_create(read_memory, recording->memory,
                                      recording->loses_writes ? write_ram : write_memory, recording,
                                      read_port, inputs, write_port, NULL, NULL, NULL);
    set_registers(cpu, &recording->registers);
    const uint64_t end = recording->cycles;
    uint64_t cycles = 0;
    while (cycles < end) {
        cycles += (uint64_t)z80ex_step(cpu);
    }
    z80ex_destroy(cpu);
    return cycles == end && inputs->taken == inputs->count;
}

static bool save(const Recording *recording, const char *path) {
    FILE *file = fopen(path, "wb");
    const bool written = file && fwrite(recording->memory, ADDRESS_SPACE, 1, file) == 1;
    return file && fclose(file) == 0 && written;
}

int main(int argc, char **argv) {
    if (argc != 4) {
        fputs("usage: z80ex_tool RECORDING START END\n", stderr);
        return 2;
    }
    Recording recording = {0};
    FILE *file = fopen(argv[1], "rb");
    bool ok = file && fread(&recording, sizeof recording, 1, file) == 1;
    uint8_t *bytes = ok ? malloc(recording.input_count + 1) : NULL;
    Inputs inputs = {bytes, recording.input_count};
    ok = bytes && fread(bytes, 1, inputs.count, file) == inputs.count &&
         save(&recording, argv[2]) && replay(&recording, &inputs) && save(&recording, argv[3]);
    if (!ok) {
        fprintf(stderr, "z80ex_tool: cannot replay %s\n", argv[1]);
    }
    if (file) {
        fclose(file);
    }
    free(bytes);
    return !ok;
}
