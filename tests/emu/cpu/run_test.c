// z80_run must give just what z80_step gives, whatever it has decoded, fused or done in bulk.
#include "common/alloc.h"
#include "emu/cpu/decoded.h"
#include "tests/support/unit.h"
#include "tests/support/z80_trials.h"

#include <stdlib.h>
#include <string.h>

#define AS_ELEMENT(name, place) Z80_OP_##name,
#define AS_ROW(...) {EACH_IN_PHRASE(AS_ELEMENT, __VA_ARGS__)},
static const Z80Op phrases[][PHRASE_LIMIT] = {Z80_PHRASES(AS_ROW)};
static const Z80Op bodies[][PHRASE_LIMIT] = {SKIP_BODIES(AS_ROW)};

enum { PHRASE_SIZE_LIMIT = PHRASE_LIMIT * Z80_SIZE_LIMIT, PROGRAM_SIZE = 96 };

typedef struct {
    Random random;
    Z80 running, stepping;
    TrialPorts running_ports, stepping_ports;
} Twins;

static uint32_t below(Twins *twins, uint32_t limit) {
    return random_below(&twins->random, limit);
}

static void load(Twins *twins, uint16_t address, const uint8_t *bytes, size_t count) {
    for (size_t index = 0; index < count; index++, address++) {
        z80_load(&twins->running, address, bytes + index, 1);
        z80_load(&twins->stepping, address, bytes + index, 1);
    }
}

static int create_twins(void **state) {
    Twins *twins = allocate(1, sizeof *twins);
    uint8_t *bytes = allocate(Z80_MEMORY_SIZE, 1);
    twins->random.state = 1;
    random_fill(&twins->random, bytes, Z80_MEMORY_SIZE);
    z80_init(&twins->running);
    z80_load(&twins->running, 0, bytes, Z80_MEMORY_SIZE);
    twins->stepping = twins->running;
    twins->running_ports = (TrialPorts){.cpu = &twins->running, .stop_odds = 8};
    twins->stepping_ports = (TrialPorts){.cpu = &twins->stepping, .stop_odds = 8};
    free(bytes);
    *state = twins;
    return 0;
}

static int free_twins(void **state) {
    free(*state);
    return 0;
}

static void set_registers(Twins *twins, const Registers *registers) {
    twins->running.registers = twins->stepping.registers = *registers;
}

static Registers shuffle_registers(Twins *twins) {
    Random same = twins->random;
    trial_registers(&same, &twins->running);
    trial_registers(&twins->random, &twins->stepping);
    return twins->running.registers;
}

static void add_device(Twins *twins, uint32_t start) {
    z80_set_device(&twins->running, start, start + Z80_PAGE_SIZE);
    z80_set_device(&twins->stepping, start, start + Z80_PAGE_SIZE);
}

// A machine with no device has handlers of its own, so the devices often go again.
static void shuffle_rom(Twins *twins) {
    if (twins->running.device_pages && below(twins, 8) == 0) {
        z80_set_writable(&twins->running, 0, Z80_MEMORY_SIZE, true);
        z80_set_writable(&twins->stepping, 0, Z80_MEMORY_SIZE, true);
    }
    const uint32_t start = trial_address(&twins->random) / Z80_PAGE_SIZE * Z80_PAGE_SIZE;
    const bool writable = below(twins, 4) != 0;
    z80_set_writable(&twins->running, start, start + Z80_PAGE_SIZE, writable);
    z80_set_writable(&twins->stepping, start, start + Z80_PAGE_SIZE, writable);
    if (!writable && below(twins, 3) == 0) {
        add_device(twins, start);
    }
}

static void expect_same_run(Twins *twins, uint32_t cycles) {
    const Z80Ports ports = trial_ports(&twins->running_ports);
    const uint64_t until = twins->running.cycles + cycles;
    const uint16_t pc = twins->running.registers.pc;
    const Z80Stop stop = z80_run(&twins->running, &ports, until);
    const Z80Stop expected = run_by_steps(&twins->stepping_ports, until);
    const char *difference = z80_difference(&twins->running, &twins->stepping);
    if (*difference) {
        fail_msg("%s differs after %u T-states from %04X", difference, cycles, pc);
    }
    assert_int_equal(stop, expected);
    assert_int_equal(twins->running_ports.digest, twins->stepping_ports.digest);
}

static void expect_same_trapped_run(Twins *twins, uint16_t trapped, uint32_t cycles) {
    z80_add_trap(&twins->running, trapped);
    z80_add_trap(&twins->stepping, trapped);
    expect_same_run(twins, cycles);
    z80_remove_trap(&twins->running, trapped);
    z80_remove_trap(&twins->stepping, trapped);
}

static size_t write_phrase(Twins *twins, const Z80Op *ops, uint8_t *bytes) {
    size_t size = 0;
    for (size_t place = 0; place < PHRASE_LIMIT && ops[place]; place++) {
        size += trial_instruction(&twins->random, ops[place], bytes + size);
    }
    return size;
}

static Z80Op last_of(const Z80Op *ops) {
    size_t place = PHRASE_LIMIT - 1;
    while (ops[place] == Z80_OP_NONE) {
        place--;
    }
    return ops[place];
}

#define ANY_OF(rows) (rows)[below(twins, COUNT_OF(rows))]

TEST(random_memory_runs_as_it_steps) {
    Twins *twins = *state;
    for (int trial = 0; trial < 3000; trial++) {
        const uint16_t pc = shuffle_registers(twins).pc;
        shuffle_rom(twins);
        expect_same_trapped_run(twins, (uint16_t)(pc + below(twins, 24)), below(twins, 300));
        expect_same_run(twins, below(twins, 3000));
        uint8_t fresh[32];
        random_fill(&twins->random, fresh, sizeof fresh);
        load(twins, trial_address(&twins->random), fresh, sizeof fresh);
    }
}

// Only the plain engine has every check of the sanitizers, so this takes each instruction there.
TEST(every_instruction_runs_as_it_steps) {
    Twins *twins = *state;
    for (size_t index = 8; index < 8 * (size_t)Z80_OP_COUNT; index++) {
        const uint16_t pc = shuffle_registers(twins).pc;
        uint8_t bytes[Z80_SIZE_LIMIT];
        load(twins, pc, bytes, trial_instruction(&twins->random, (Z80Op)(index / 8), bytes));
        expect_same_run(twins, 200);
    }
}

static void expect_same_phrases(Twins *twins) {
    for (size_t index = 0; index < 8 * COUNT_OF(phrases); index++) {
        const uint16_t pc = shuffle_registers(twins).pc;
        uint8_t bytes[PHRASE_SIZE_LIMIT];
        const size_t size = write_phrase(twins, phrases[index / 8], bytes);
        if (index % 8 == 0 && z80_op_facts[last_of(phrases[index / 8])].size == 2) {
            bytes[size - 1] = (uint8_t)-size; // a relative jump then closes a loop
        }
        load(twins, pc, bytes, size);
        expect_same_trapped_run(twins, (uint16_t)(pc + size), 110 + below(twins, 90));
    }
}

TEST(every_phrase_runs_as_it_steps) {
    expect_same_phrases(*state);
}

TEST(every_phrase_runs_as_it_steps_among_devices) {
    for (uint32_t start = 0; start < Z80_MEMORY_SIZE; start += 3 * Z80_PAGE_SIZE) {
        add_device(*state, start);
    }
    expect_same_phrases(*state);
}

// What was decoded for a machine with no device would read straight past one.
TEST(a_first_device_is_seen_by_code_that_has_run) {
    enum { WINDOW = 0x8000 };
    static const uint8_t loop[] = {0x86, 0x18, 0xFD}; // ADD A,(HL); JR back
    Twins *twins = *state;
    load(twins, 0, loop, sizeof loop);
    set_registers(twins, &(Registers){.hl = WINDOW});
    expect_same_run(twins, 1000);
    const uint64_t untouched = twins->running_ports.digest;
    add_device(twins, WINDOW);
    expect_same_run(twins, 1000);
    assert_int_not_equal(twins->running_ports.digest, untouched);
}

// The pointers aim at the program, so it keeps overwriting code that has been decoded.
TEST(code_that_rewrites_itself_runs_as_it_steps) {
    Twins *twins = *state;
    for (int trial = 0; trial < 400; trial++) {
        const uint16_t origin = trial_address(&twins->random);
        uint8_t program[PROGRAM_SIZE + PHRASE_SIZE_LIMIT];
        for (size_t size = 0; size < PROGRAM_SIZE;) {
            size += below(twins, 3)
                        ? write_phrase(twins, ANY_OF(phrases), program + size)
                        : trial_instruction(&twins->random, 1 + below(twins, Z80_OP_COUNT - 1),
                                            program + size);
        }
        load(twins, origin, program, PROGRAM_SIZE);
        shuffle_rom(twins);
        for (int pass = 0; pass < 40; pass++) {
            Registers r = shuffle_registers(twins);
            uint16_t *const pointers[] = {&r.pc, &r.bc, &r.de, &r.hl, &r.ix, &r.sp};
            for (size_t index = 0; index < COUNT_OF(pointers); index++) {
                *pointers[index] = (uint16_t)(origin + below(twins, PROGRAM_SIZE / 2));
            }
            set_registers(twins, &r);
            expect_same_trapped_run(twins, (uint16_t)(origin + below(twins, 4 * PROGRAM_SIZE)),
                                    below(twins, 400));
        }
    }
}

// Later passes start within the skip, move its jump's target, and trap part of it.
TEST(skips_run_as_they_step) {
    Twins *twins = *state;
    for (size_t trial = 0; trial < 16 * COUNT_OF(bodies); trial++) {
        const uint16_t origin = (uint16_t)(0x100 + below(twins, 0x7000));
        uint8_t bytes[3 * PHRASE_SIZE_LIMIT];
        const Z80Op head[PHRASE_LIMIT] = {below(twins, 2) ? Z80_OP_rra : Z80_OP_ld_a_b,
                                          trial % 2 ? Z80_OP_jr_nc : Z80_OP_jp_nc};
        const size_t head_size = write_phrase(twins, head, bytes), operand = 2;
        size_t size = head_size + write_phrase(twins, bodies[trial / 16], bytes + head_size);
        if (head[1] == Z80_OP_jr_nc) {
            bytes[operand] = (uint8_t)(size - head_size);
        } else {
            set_word_at(bytes + operand, (uint16_t)(origin + size));
        }
        // CCF shows Q.
        size +=
            write_phrase(twins, (const Z80Op[PHRASE_LIMIT]){Z80_OP_ccf, Z80_OP_halt}, bytes + size);
        load(twins, origin, bytes, size);
        for (int pass = 0; pass < 8; pass++) {
            Registers r = shuffle_registers(twins);
            r.pc = (uint16_t)(origin + (pass == 3 ? head_size : 0));
            set_registers(twins, &r);
            if (pass == 5) {
                // The program's own store leaves the head's entry standing, as z80_load would not.
                const uint8_t moved = (uint8_t)(bytes[operand] + below(twins, 7) - 3);
                twins->running.memory[origin + operand] = moved;
                twins->stepping.memory[origin + operand] = moved;
            }
            const uint32_t trapped = pass < 7 ? 0 : origin + below(twins, (uint32_t)size);
            expect_same_trapped_run(twins, (uint16_t)trapped, pass ? 100 + below(twins, 120) : 300);
            assert_true(pass > 0 || decoded_is_skip(twins->running.decoded[origin + 1]));
        }
    }
}

TEST(block_instructions_run_as_they_step) {
    static const Z80Op ops[] = {Z80_OP_ldir, Z80_OP_lddr, Z80_OP_cpir, Z80_OP_cpdr};
    Twins *twins = *state;
    for (int trial = 0; trial < 3000; trial++) {
        Registers r = shuffle_registers(twins);
        r.bc = (uint16_t)below(twins, 1U << below(twins, 11));
        const uint16_t neighbours[] = {r.hl, r.pc, r.de};
        r.de = (uint16_t)(neighbours[below(twins, 3)] + below(twins, 41) - 20);
        set_registers(twins, &r);
        shuffle_rom(twins);
        uint8_t bytes[300];
        random_fill(&twins->random, bytes, sizeof bytes);
        load(twins, (uint16_t)(r.hl - sizeof bytes / 2), bytes, sizeof bytes);
        load(twins, r.pc, bytes, trial_instruction(&twins->random, ops[trial % 4], bytes));
        expect_same_trapped_run(twins, (uint16_t)(r.pc + 2), below(twins, 12000));
    }
}

// The code runs into blank bytes, and writes them singly and by the block. Every other run starts
// from a restore, over a machine that has since written more of them.
TEST(blank_bytes_run_as_they_step) {
    static const uint8_t zeros[200];
    Twins *twins = *state;
    SavedZ80 *saved = allocate(1, sizeof *saved);
    for (int trial = 0; trial < 2000; trial++) {
        Registers r = shuffle_registers(twins);
        const uint16_t start = r.pc = (uint16_t)below(twins, Z80_MEMORY_SIZE - sizeof zeros);
        r.de = (uint16_t)(start + below(twins, sizeof zeros));
        r.sp = (uint16_t)(start + below(twins, sizeof zeros));
        r.bc = (uint16_t)below(twins, sizeof zeros);
        set_registers(twins, &r);
        shuffle_rom(twins);
        load(twins, start, zeros, sizeof zeros);
        z80_mark_blank(&twins->running, start, start + sizeof zeros, 0);
        z80_mark_blank(&twins->stepping, start, start + sizeof zeros, 0);
        const Z80Op copy[PHRASE_LIMIT] = {below(twins, 2) ? Z80_OP_ldir : Z80_OP_lddr};
        uint8_t bytes[PHRASE_SIZE_LIMIT];
        const size_t size = write_phrase(twins, trial % 3 ? copy : ANY_OF(phrases), bytes);
        load(twins, start, bytes, size);
        assert_false(z80_is_blank(&twins->running, (uint16_t)(start + size - 1)));
        assert_true(z80_is_blank(&twins->running, (uint16_t)(start + size)));
        if (trial % 2) {
            z80_save(&twins->running, saved);
            TrialPorts elsewhere = {.cpu = &twins->running};
            const Z80Ports ports = trial_ports(&elsewhere);
            z80_run(&twins->running, &ports, twins->running.cycles + 3000);
            z80_restore(&twins->running, saved);
        }
        expect_same_run(twins, below(twins, 3000));
        expect_same_run(twins, below(twins, 300));
    }
    free(saved);
}

TEST(a_blank_byte_after_a_prefix_may_be_written_once_it_has_run) {
    Twins *twins = *state;
    // CB and a blank byte make RLC B. Then LD (0101),A turns that into SET 0,C, and JR goes back.
    static const uint8_t prefix[] = {0xCB, 0x00}, rest[] = {0x32, 0x01, 0x01, 0x18, 0xF9};
    load(twins, 0x100, prefix, sizeof prefix);
    load(twins, 0x102, rest, sizeof rest);
    z80_mark_blank(&twins->running, 0x101, 0x102, 0);
    z80_mark_blank(&twins->stepping, 0x101, 0x102, 0);
    set_registers(twins, &(Registers){.pc = 0x100, .af = 0xC100, .bc = 0x0100});
    expect_same_run(twins, 1000);
    assert_int_equal(twins->running.registers.bc, 0x0201);
}

TEST(a_long_run_ends_on_time) {
    Twins *twins = *state;
    // LD A,R; ADD A,(HL); LD (HL),A; INC L; CCF; JR back
    const uint8_t loop[] = {0xED, 0x5F, 0x86, 0x77, 0x2C, 0x3F, 0x18, 0xF8};
    load(twins, 0, loop, sizeof loop);
    set_registers(twins, &(Registers){.hl = 0x8000});
    expect_same_run(twins, 3000001);
    assert_in_range(twins->running.cycles, 3000001, 3000012);
}

TEST(a_copy_runs_on_like_its_original) {
    Twins *twins = *state;
    for (int trial = 0; trial < 200; trial++) {
        shuffle_registers(twins);
        expect_same_run(twins, 500);
        twins->stepping = twins->running;
        expect_same_run(twins, 500);
        twins->running = twins->stepping;
    }
}

// Between the save and the restore, other code is decoded at the same addresses, under other traps
// and ROM pages. The stepping twin has no use for a cache, and simply stays where it was.
TEST(a_restore_over_other_code_runs_as_it_steps) {
    Twins *twins = *state;
    Z80 *cpu = &twins->running;
    SavedZ80 *saved = allocate(1, sizeof *saved);
    for (int trial = 0; trial < 1500; trial++) {
        const uint16_t pc = shuffle_registers(twins).pc;
        uint8_t bytes[PHRASE_SIZE_LIMIT];
        load(twins, pc, bytes, write_phrase(twins, ANY_OF(phrases), bytes));
        const uint16_t trap = (uint16_t)(pc + below(twins, 24));
        z80_add_trap(cpu, trap);
        z80_add_trap(&twins->stepping, trap);
        z80_save(cpu, saved);

        z80_remove_trap(cpu, trap);
        z80_add_trap(cpu, (uint16_t)(pc + below(twins, 24)));
        const size_t size = below(twins, 2) ? write_phrase(twins, ANY_OF(phrases), bytes) : 0;
        for (size_t index = 0; index < size; index++) {
            z80_load(cpu, (uint16_t)(pc + index), bytes + index, 1);
        }
        z80_set_writable(cpu, 0, Z80_PAGE_SIZE * below(twins, 3), below(twins, 2));
        TrialPorts elsewhere = {.cpu = cpu};
        const Z80Ports ports = trial_ports(&elsewhere);
        z80_run(cpu, &ports, cpu->cycles + 1000);
        if (trial % 100 == 0) {
            memset(cpu, 0, sizeof *cpu);
        }

        z80_restore(cpu, saved);
        expect_same_run(twins, 1000);
        z80_remove_trap(cpu, trap);
        z80_remove_trap(&twins->stepping, trap);
        shuffle_rom(twins);
    }
    free(saved);
}

// These states last for one instruction, so random programs seldom stop in them.
TEST(a_restore_brings_back_the_hidden_state) {
    static const uint8_t programs[][2] = {{0xFB}, {0xED, 0x57}, {0xDD, 0xDD}, {0x76}, {0x3D}};
    Twins *twins = *state;
    SavedZ80 *saved = allocate(1, sizeof *saved);
    const Z80Ports ports = trial_ports(&twins->stepping_ports);
    for (size_t index = 0; index < COUNT_OF(programs); index++) {
        load(twins, shuffle_registers(twins).pc, programs[index], sizeof programs[index]);
        z80_step(&twins->stepping, &ports, NULL);
        z80_save(&twins->stepping, saved);
        z80_restore(&twins->running, saved);
        assert_string_equal(z80_difference(&twins->running, &twins->stepping), "");
        assert_int_equal(twins->running.after_prefix, twins->stepping.after_prefix);
    }
    free(saved);
}

_Static_assert(sizeof(SavedZ80) < Z80_MEMORY_SIZE + Z80_MEMORY_SIZE / 8 + 256,
               "a saved state holds memory and the map of blank bytes, but no cache");

#define WITH_TWINS(test) cmocka_unit_test_setup_teardown(test, create_twins, free_twins)

int main(void) {
    const struct CMUnitTest tests[] = {
        WITH_TWINS(random_memory_runs_as_it_steps),
        WITH_TWINS(every_instruction_runs_as_it_steps),
        WITH_TWINS(every_phrase_runs_as_it_steps),
        WITH_TWINS(every_phrase_runs_as_it_steps_among_devices),
        WITH_TWINS(a_first_device_is_seen_by_code_that_has_run),
        WITH_TWINS(code_that_rewrites_itself_runs_as_it_steps),
        WITH_TWINS(skips_run_as_they_step),
        WITH_TWINS(block_instructions_run_as_they_step),
        WITH_TWINS(blank_bytes_run_as_they_step),
        WITH_TWINS(a_blank_byte_after_a_prefix_may_be_written_once_it_has_run),
        WITH_TWINS(a_long_run_ends_on_time),
        WITH_TWINS(a_restore_over_other_code_runs_as_it_steps),
        WITH_TWINS(a_restore_brings_back_the_hidden_state),
        WITH_TWINS(a_copy_runs_on_like_its_original),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
