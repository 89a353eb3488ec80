// z80ex_tool PROGRAM DUMP: runs a binary at 0100 under libz80ex until it halts, saves all 64 KB,
// and prints the T-states. As the peer to beat, it does the least that it can: flat memory, no
// devices, and a look for the halt only now and then.
#include <stdint.h>
#include <stdio.h>
#include <z80ex/z80ex.h>

enum { MEMORY_SIZE = 0x10000, ORIGIN = 0x100, STEPS_BETWEEN_LOOKS = 4096 };

static Z80EX_BYTE read_memory(Z80EX_CONTEXT *cpu, Z80EX_WORD address, int m1, void *memory) {
    (void)cpu, (void)m1;
    return ((const uint8_t *)memory)[address];
}

static void write_memory(Z80EX_CONTEXT *cpu, Z80EX_WORD address, Z80EX_BYTE value, void *memory) {
    (void)cpu;
    ((uint8_t *)memory)[address] = value;
}

static uint64_t run(uint8_t *memory) {
    Z80EX_CONTEXT *cpu =
        z80ex_create(read_memory, memory, write_memory, memory, NULL, NULL, NULL, NULL, NULL, NULL);
    z80ex_set_reg(cpu, regPC, ORIGIN);
    uint64_t cycles = 0;
    while (!z80ex_doing_halt(cpu)) {
        for (int step = 0; step < STEPS_BETWEEN_LOOKS; step++) {
            cycles += (uint64_t)z80ex_step(cpu);
        }
    }
    z80ex_destroy(cpu);
    return cycles;
}

int main(int argc, char **argv) {
    if (argc != 3) {
        fputs("usage: z80ex_tool PROGRAM DUMP\n", stderr);
        return 2;
    }
    uint8_t memory[MEMORY_SIZE] = {0};
    FILE *program = fopen(argv[1], "rb");
    if (!program || fread(memory + ORIGIN, 1, MEMORY_SIZE - ORIGIN, program) == 0) {
        perror(argv[1]);
        return 1;
    }
    fclose(program);
    printf("%llu\n", (unsigned long long)run(memory));
    FILE *dump = fopen(argv[2], "wb");
    if (!dump || fwrite(memory, MEMORY_SIZE, 1, dump) != 1 || fclose(dump) != 0) {
        perror(argv[2]);
        return 1;
    }
    return 0;
}
