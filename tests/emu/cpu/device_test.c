// A page that belongs to a device: what reaches the device, when, and polling loops.
#include "common/alloc.h"
#include "tests/support/unit.h"
#include "tests/support/z80_trials.h"

#include <stdlib.h>

enum { ORIGIN = 0x1000, WINDOW = 0xBC00, REGISTER = 0xBE00, PERIOD = 26329, PULSE = 63 };

// Its register counts periods, and has bit 7 set at the start of each.
typedef struct {
    Z80 cpu;
    Z80Ports ports;
    uint32_t wait;
    uint64_t accesses, times[4];
    uint8_t written;
} Board;

static void note(Board *board) {
    board->times[board->accesses++ % COUNT_OF(board->times)] = board->cpu.cycles;
    z80_wait(&board->cpu, board->wait);
}

static uint8_t read_board(void *owner, uint16_t address) {
    Board *board = owner;
    const uint64_t period = board->cpu.cycles / PERIOD;
    const bool pulse = board->cpu.cycles % PERIOD < PULSE;
    note(board);
    if (address == REGISTER && board->wait == 0) {
        z80_promise_steady(&board->cpu, period * PERIOD + (pulse ? PULSE : PERIOD));
    }
    return (uint8_t)(period % 16 | (pulse ? 0x80 : 0));
}

static void write_board(void *owner, uint16_t address, uint8_t value) {
    Board *board = owner;
    (void)address;
    board->written = value;
    note(board);
}

static uint8_t read_nothing(void *owner, uint16_t port) {
    (void)owner, (void)port;
    return 0xFF;
}

static void write_nothing(void *owner, uint16_t port, uint8_t value) {
    (void)owner, (void)port, (void)value;
}

// Every pointer aims at the register.
static Board *new_board(const uint8_t *program, size_t size) {
    Board *board = allocate(1, sizeof *board);
    z80_init(&board->cpu);
    z80_set_device(&board->cpu, WINDOW, WINDOW + Z80_PAGE_SIZE);
    z80_load(&board->cpu, ORIGIN, program, size);
    board->ports = (Z80Ports){read_nothing, write_nothing, board, read_board, write_board};
    board->cpu.registers = (Registers){.pc = ORIGIN,
                                       .bc = REGISTER,
                                       .de = REGISTER,
                                       .hl = REGISTER,
                                       .ix = REGISTER,
                                       .sp = REGISTER};
    return board;
}

// The times are sums of the machine cycles in Zilog's manual.
TEST(each_access_comes_at_its_own_time) {
    static const struct {
        uint8_t bytes[4];
        uint8_t times[4];
    } cases[] = {
        {{0x7E}, {7}},                        // LD A,(HL)
        {{0x36, 0}, {10}},                    // LD (HL),n
        {{0x12}, {7}},                        // LD (DE),A
        {{0x3A, 0x00, 0xBE}, {13}},           // LD A,(nn)
        {{0x2A, 0x00, 0xBE}, {13, 16}},       // LD HL,(nn)
        {{0xED, 0x43, 0x00, 0xBE}, {17, 20}}, // LD (nn),BC
        {{0xDD, 0xA6, 1}, {19}},              // AND (IX+1)
        {{0x34}, {7, 11}},                    // INC (HL)
        {{0xDD, 0x35, 1}, {19, 23}},          // DEC (IX+1)
        {{0xCB, 0x7E}, {11}},                 // BIT 7,(HL)
        {{0xCB, 0xC6}, {11, 15}},             // SET 0,(HL)
        {{0xDD, 0xCB, 1, 0x00}, {19, 23}},    // RLC (IX+1),B
        {{0xC5}, {8, 11}},                    // PUSH BC
        {{0xDD, 0xE1}, {11, 14}},             // POP IX
        {{0xCD}, {14, 17}},                   // CALL
        {{0xC0}, {8, 11}},                    // RET NZ
        {{0xED, 0x4D}, {11, 14}},             // RETI
        {{0xE3}, {7, 10, 14, 17}},            // EX (SP),HL
        {{0xED, 0x6F}, {11, 18}},             // RLD
        {{0xED, 0xB0}, {11, 14}},             // LDIR
        {{0xED, 0xA9}, {11}},                 // CPD
        {{0xED, 0xA2}, {16}},                 // INI
        {{0xED, 0xA3}, {12}},                 // OUTI
    };
    (void)state;
    for (size_t index = 0; index < 2 * COUNT_OF(cases); index++) {
        const uint8_t *times = cases[index / 2].times;
        Board *board = new_board(cases[index / 2].bytes, sizeof cases->bytes);
        board->wait = index % 2 * 100;
        z80_run(&board->cpu, &board->ports, 1);
        for (size_t place = 0; place < COUNT_OF(cases->times); place++) {
            assert_int_equal(board->times[place],
                             times[place] ? times[place] + place * board->wait : 0);
        }
        assert_true(board->cpu.cycles >= times[0] + board->accesses * board->wait);
        free(board);
    }
}

TEST(code_in_the_page_runs_from_memory_and_is_never_overwritten) {
    // LD A,5; LD (BC00),A; JR back
    static const uint8_t rom[] = {0x3E, 0x05, 0x32, 0x00, 0xBC, 0x18, 0xF9};
    (void)state;
    Board *board = new_board((const uint8_t[]){0xC3, 0x00, 0xBC}, 3);
    z80_load(&board->cpu, WINDOW, rom, sizeof rom);
    z80_run(&board->cpu, &board->ports, 10 + 100 * 32);
    assert_int_equal(board->accesses, 100);
    assert_int_equal(board->written, 5);
    assert_memory_equal(board->cpu.memory + WINDOW, rom, sizeof rom);
    free(board);
}

TEST(a_saved_state_holds_the_page) {
    (void)state;
    Board *board = new_board((const uint8_t[]){0x7E, 0x18, 0xFD}, 3);
    SavedZ80 *saved = allocate(1, sizeof *saved);
    board->wait = 1; // so that no round is passed over
    z80_save(&board->cpu, saved);
    z80_set_writable(&board->cpu, WINDOW, WINDOW + Z80_PAGE_SIZE, true);
    z80_run(&board->cpu, &board->ports, 1000);
    assert_int_equal(board->accesses, 0);
    z80_restore(&board->cpu, saved);
    z80_run(&board->cpu, &board->ports, 50 * UINT64_C(20));
    assert_int_equal(board->accesses, 50);
    free(saved);
    free(board);
}

// Runs the program both ways, in slices of random length, and gives the share of its accesses, in
// percent, that z80_run made.
static uint64_t share_of_accesses(const uint8_t *program, size_t size) {
    Board *running = new_board(program, size), *stepping = new_board(program, size);
    Random random = {1};
    for (int slice = 0; slice < 40; slice++) {
        const uint64_t until = running->cpu.cycles + 1 + random_below(&random, 2 * PERIOD);
        z80_run(&running->cpu, &running->ports, until);
        while (stepping->cpu.cycles < until) {
            z80_step(&stepping->cpu, &stepping->ports, NULL);
        }
        assert_string_equal(z80_difference(&running->cpu, &stepping->cpu), "");
    }
    const uint64_t share = 100 * running->accesses / stepping->accesses;
    free(running);
    free(stepping);
    return share;
}

#define SHARE_OF(...)                                                                              \
    share_of_accesses((const uint8_t[]){__VA_ARGS__}, sizeof(const uint8_t[]){__VA_ARGS__})

TEST(a_loop_that_only_polls_is_passed_over) {
    (void)state;
    // LD A,(HL); AND 8F; CP 85; JR NZ,back; INC DE; JR back
    assert_in_range(SHARE_OF(0x7E, 0xE6, 0x8F, 0xFE, 0x85, 0x20, 0xF9, 0x13, 0x18, 0xF6), 0, 3);
}

TEST(a_loop_that_does_more_than_poll_is_run) {
    (void)state;
    assert_int_equal(SHARE_OF(0x7E, 0x13, 0x18, 0xFC), 100);             // it counts in DE
    assert_int_equal(SHARE_OF(0x7E, 0x77, 0x18, 0xFC), 100);             // it writes
    assert_int_equal(SHARE_OF(0x7E, 0xD3, 0xFF, 0x18, 0xFB), 100);       // it uses a port
    assert_int_equal(SHARE_OF(0xED, 0x5F, 0x7E, 0x18, 0xFB), 100);       // it reads R
    assert_int_equal(SHARE_OF(0x3A, 0x01, 0xBE, 0x7E, 0x18, 0xFA), 100); // one read is not steady
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_access_comes_at_its_own_time),
        cmocka_unit_test(code_in_the_page_runs_from_memory_and_is_never_overwritten),
        cmocka_unit_test(a_saved_state_holds_the_page),
        cmocka_unit_test(a_loop_that_only_polls_is_passed_over),
        cmocka_unit_test(a_loop_that_does_more_than_poll_is_run),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
