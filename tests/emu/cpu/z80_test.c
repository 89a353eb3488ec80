// The CPU's contract by example: interrupts, traps, ROM, ports and the list of accesses.
#include "common/alloc.h"
#include "common/buffer.h"
#include "tests/support/unit.h"
#include "tests/support/z80_trials.h"

#include <stdlib.h>

enum { ORIGIN = 0x1000, STACK = 0x8000 };

typedef struct {
    Z80 cpu;
    TrialPorts traffic;
    Z80Ports ports;
} Bench;

static int create_bench(void **state) {
    Bench *bench = allocate(1, sizeof *bench);
    z80_init(&bench->cpu);
    bench->cpu.registers.pc = ORIGIN;
    bench->cpu.registers.sp = STACK;
    bench->traffic.cpu = &bench->cpu;
    bench->ports = trial_ports(&bench->traffic);
    *state = bench;
    return 0;
}

static int free_bench(void **state) {
    free(*state);
    return 0;
}

static Z80 *load(void **state, const uint8_t *bytes, size_t count) {
    Bench *bench = *state;
    z80_load(&bench->cpu, ORIGIN, bytes, count);
    return &bench->cpu;
}

#define PROGRAM(...)                                                                               \
    load(state, (const uint8_t[]){__VA_ARGS__}, sizeof(const uint8_t[]){__VA_ARGS__})

static Z80Stop run(void **state, uint64_t cycles) {
    Bench *bench = *state;
    return z80_run(&bench->cpu, &bench->ports, bench->cpu.cycles + cycles);
}

static Z80Accesses step(void **state) {
    Bench *bench = *state;
    Z80Accesses accesses;
    z80_step(&bench->cpu, &bench->ports, &accesses);
    return accesses;
}

static bool interrupt(void **state, uint8_t bus) {
    Bench *bench = *state;
    return z80_interrupt(&bench->cpu, &bench->ports, bus);
}

// Runs IM, EI and HALT, and expects the interrupt to call `target`.
static void expect_interrupt(void **state, uint8_t im_opcode, uint8_t bus, int target, int cycles) {
    Z80 *cpu = PROGRAM(0xED, im_opcode, 0xFB, 0x76);
    assert_false(interrupt(state, bus));
    assert_int_equal(run(state, 1000), Z80_HALTED);
    assert_true(interrupt(state, bus));
    assert_int_equal(cpu->registers.pc, target);
    assert_int_equal(cpu->wz, target);
    assert_int_equal(cpu->cycles, 16 + cycles);
    assert_int_equal(cpu->registers.r, 5);
    assert_int_equal(cpu->registers.sp, STACK - 2);
    assert_int_equal(word_at(cpu->memory + STACK - 2), ORIGIN + 4);
    assert_false(cpu->halted || cpu->registers.iff1 || cpu->registers.iff2);
}

TEST(mode_0_runs_the_byte_on_the_bus) {
    expect_interrupt(state, 0x46, 0xD7, 0x10, 13);
}

TEST(mode_1_calls_38) {
    expect_interrupt(state, 0x56, 0xD7, 0x38, 13);
}

TEST(mode_2_calls_through_its_table) {
    Z80 *cpu = PROGRAM(0);
    cpu->registers.i = 0x20;
    z80_load(cpu, 0x20FF, (const uint8_t[]){0x34, 0x12}, 2);
    expect_interrupt(state, 0x5E, 0xFF, 0x1234, 19);
}

TEST(no_interrupt_follows_ei_or_a_prefix) {
    PROGRAM(0xFB, 0xDD, 0xFD, 0x23);
    step(state);
    assert_false(interrupt(state, 0xFF));
    assert_int_equal(step(state).length, 1);
    assert_false(interrupt(state, 0xFF));
    assert_int_equal(step(state).length, 2);
    assert_true(interrupt(state, 0xFF));
}

TEST(an_interrupt_after_ld_a_i_clears_parity) {
    const Z80 *cpu = PROGRAM(0xFB, 0xED, 0x57);
    run(state, 13);
    assert_int_equal(cpu->registers.af & 4, 4);
    assert_true(interrupt(state, 0xFF));
    assert_int_equal(cpu->registers.af & 4, 0);
}

TEST(retn_undoes_an_nmi) {
    Z80 *cpu = PROGRAM(0xFB, 0x76);
    z80_load(cpu, 0x66, (const uint8_t[]){0xED, 0x45}, 2);
    run(state, 100);
    z80_nmi(cpu, NULL);
    assert_int_equal(cpu->registers.pc, 0x66);
    assert_int_equal(cpu->cycles, 8 + 11);
    assert_true(!cpu->halted && !cpu->registers.iff1 && cpu->registers.iff2);
    step(state);
    assert_int_equal(cpu->registers.pc, ORIGIN + 2);
    assert_true(cpu->registers.iff1);
}

TEST(a_halted_cpu_only_passes_time_until_reset) {
    Z80 *cpu = PROGRAM(0x76);
    assert_int_equal(run(state, 100), Z80_HALTED);
    assert_int_equal(run(state, 1001), Z80_TIME_UP);
    assert_int_equal(cpu->cycles, 1008);
    assert_int_equal(cpu->registers.r, 252 % 128);
    assert_int_equal(cpu->registers.pc, ORIGIN + 1);
    z80_reset(cpu);
    assert_true(!cpu->halted && cpu->registers.pc == 0 && cpu->registers.r == 0);
}

TEST(traps_nest_and_stop_code_that_has_already_run) {
    Z80 *cpu = PROGRAM(0x23, 0x13, 0x18, 0xFC); // INC HL; INC DE; JR back
    assert_int_equal(run(state, 2400), Z80_TIME_UP);
    z80_add_trap(cpu, ORIGIN + 1);
    z80_add_trap(cpu, ORIGIN + 1);
    assert_int_equal(run(state, 2400), Z80_TRAPPED);
    assert_true(cpu->registers.hl == 101 && cpu->registers.de == 100);
    z80_remove_trap(cpu, ORIGIN + 1);
    assert_int_equal(run(state, 24), Z80_TRAPPED);
    assert_int_equal(cpu->registers.hl, 102);
    assert_int_equal(run(state, 0), Z80_TIME_UP);
    z80_remove_trap(cpu, ORIGIN + 1);
    assert_int_equal(run(state, 2400), Z80_TIME_UP);
}

TEST(a_port_stops_the_run_after_its_instruction) {
    const Z80 *cpu = PROGRAM(0x00, 0xD3, 0xFE, 0x00);
    ((Bench *)*state)->traffic.stop_odds = 1;
    assert_int_equal(run(state, 1000), Z80_REQUESTED);
    assert_int_equal(cpu->registers.pc, ORIGIN + 3);
    assert_int_equal(run(state, 1000), Z80_TIME_UP);
}

TEST(rom_takes_only_its_half_of_a_word) {
    Z80 *cpu = PROGRAM(0x21, 0x34, 0x12, 0x22, 0xFF, 0x3F, 0x76); // LD HL,1234; LD (3FFF),HL
    z80_set_writable(cpu, 0x4000, 0x4400, false);
    z80_load(cpu, 0x4000, (const uint8_t[]){0x99}, 1);
    run(state, 1000);
    assert_int_equal(word_at(cpu->memory + 0x3FFF), 0x9934);
    assert_true(z80_is_writable(cpu, 0x3FFF) && z80_is_writable(cpu, 0x4400));
    assert_false(z80_is_writable(cpu, 0x43FF));
}

TEST(a_step_lists_its_accesses_in_order) {
    Z80 *cpu = PROGRAM(0xDD, 0xE3); // EX (SP),IX
    cpu->registers.ix = 0x1234;
    z80_load(cpu, STACK, (const uint8_t[]){0x78, 0x56}, 2);
    z80_set_writable(cpu, STACK, STACK + Z80_PAGE_SIZE, false);
    const Z80Accesses accesses = step(state);
    const int expected[][3] = {{Z80_READ, STACK, 0x78},
                               {Z80_READ, STACK + 1, 0x56},
                               {Z80_WRITE, STACK + 1, 0x12},
                               {Z80_WRITE, STACK, 0x34}};
    assert_int_equal(accesses.length, 2);
    assert_int_equal(accesses.count, COUNT_OF(expected));
    for (size_t index = 0; index < COUNT_OF(expected); index++) {
        assert_int_equal(accesses.items[index].kind, expected[index][0]);
        assert_int_equal(accesses.items[index].address, expected[index][1]);
        assert_int_equal(accesses.items[index].value, expected[index][2]);
    }
}

TEST(an_undefined_ed_opcode_does_nothing) {
    const Z80 *cpu = PROGRAM(0xED, 0x00, 0xED, 0xFF, 0xED, 0xA4, 0x76);
    assert_int_equal(run(state, 1000), Z80_HALTED);
    assert_int_equal(cpu->cycles, 3 * 8 + 4);
    assert_int_equal(cpu->registers.r, 7);
}

#define ON_BENCH(test) cmocka_unit_test_setup_teardown(test, create_bench, free_bench)

int main(void) {
    const struct CMUnitTest tests[] = {
        ON_BENCH(mode_0_runs_the_byte_on_the_bus),
        ON_BENCH(mode_1_calls_38),
        ON_BENCH(mode_2_calls_through_its_table),
        ON_BENCH(no_interrupt_follows_ei_or_a_prefix),
        ON_BENCH(an_interrupt_after_ld_a_i_clears_parity),
        ON_BENCH(retn_undoes_an_nmi),
        ON_BENCH(a_halted_cpu_only_passes_time_until_reset),
        ON_BENCH(traps_nest_and_stop_code_that_has_already_run),
        ON_BENCH(a_port_stops_the_run_after_its_instruction),
        ON_BENCH(rom_takes_only_its_half_of_a_word),
        ON_BENCH(a_step_lists_its_accesses_in_order),
        ON_BENCH(an_undefined_ed_opcode_does_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
