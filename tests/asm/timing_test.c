// The instruction table's lengths, T-states and targets, against the CPU that runs them.
#include "asm/disassembler/disassembler.h"
#include "emu/cpu/z80.h"
#include "tests/support/unit.h"

#include <stdlib.h>
#include <string.h>

enum { START = 0x4000 };

static uint8_t read_port(void *owner, uint16_t port) {
    (void)owner;
    return (uint8_t)port;
}

static void write_port(void *owner, uint16_t port, uint8_t value) {
    (void)owner;
    (void)port;
    (void)value;
}

// Between them, these make each condition hold and fail, and each loop end and go on.
static const Registers states[] = {
    {.af = 0x5500, .bc = 0x0001, .hl = 0x8000, .sp = 0x9000, .pc = START},
    {.af = 0x55FF, .bc = 0x0100, .hl = 0x8000, .sp = 0x9000, .pc = START},
};

static void assert_matches_cpu(Z80 *cpu, const uint8_t *bytes) {
    const Disassembly code = disassemble_instruction(bytes, START, NULL);
    bool was_taken = false;
    bool was_passed = false;
    for (size_t i = 0; i < COUNT_OF(states); i++) {
        z80_load(cpu, START, bytes, INSTRUCTION_LENGTH_LIMIT);
        cpu->registers = states[i];
        cpu->halted = false;
        const uint64_t before = cpu->cycles;
        Z80Accesses accesses;
        z80_step(cpu, &(Z80Ports){read_port, write_port}, &accesses);
        const bool is_taken = cpu->registers.pc != START + code.length && code.flow != FLOW_HALT;
        if (cpu->cycles - before != (is_taken ? code.t_states_taken : code.t_states) ||
            accesses.length != code.length) {
            fail_msg("%s took %d T-states and %d bytes", code.text, (int)(cpu->cycles - before),
                     accesses.length);
        }
        if (is_taken && (code.flow == FLOW_JUMP || code.flow == FLOW_CALL)) {
            assert_int_equal(cpu->registers.pc, code.target);
        }
        was_taken |= is_taken;
        was_passed |= !is_taken;
    }
    assert_int_equal(was_taken, code.flow != FLOW_NEXT && code.flow != FLOW_HALT);
    assert_int_equal(was_taken && was_passed, code.conditional || code.flow == FLOW_REPEAT);
}

TEST(every_instruction_runs_as_the_table_says) {
    static const uint8_t pages[][4] = {{0},       {1, 0xCB},          {1, 0xED},         {1, 0xDD},
                                       {1, 0xFD}, {3, 0xDD, 0xCB, 1}, {3, 0xFD, 0xCB, 1}};
    Z80 *cpu = allocate(1, sizeof *cpu);
    z80_init(cpu);
    size_t count = 0;
    for (size_t page = 0; page < COUNT_OF(pages); page++) {
        for (uint32_t opcode = 0; opcode <= UINT8_MAX; opcode++) {
            uint8_t bytes[INSTRUCTION_LENGTH_LIMIT] = {0, 0x10, 0x10, 0x10};
            memcpy(bytes, pages[page] + 1, pages[page][0]);
            bytes[pages[page][0]] = (uint8_t)opcode;
            // The CPU takes a prefix that has no effect in one step with what follows it.
            const Disassembly code = disassemble_instruction(bytes, START, NULL);
            if (code.length > 1 || strncmp(code.text, "db ", 3) != 0) {
                assert_matches_cpu(cpu, bytes);
                count++;
            }
        }
    }
    assert_int_equal(count, 254 + 2 * 256 + 2 * 86 + 2 * 256);
    free(cpu);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_instruction_runs_as_the_table_says)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
