#include "firmware/firmware.h"
#include "tests/firmware/monitor_rig.h"
#include "tests/support/unit.h"

#include <stdio.h>
#include <string.h>

#define HEADING "\nADDR   0  1  2  3   4  5  6  7   8  9  A  B   C  D  E  F\n\n"
#define ESC "\x1B"

static MonitorRig *start(void) {
    return monitor_rig_start(firmware_monitor.bytes);
}

TEST(the_line_can_be_edited) {
    MonitorRig *rig = start();
    assert_string_equal(monitor_rig_type(rig, "\x7F"
                                              "dx\x7Fu\x01\x8A 0\r"),
                        "DX{$08}U{$01}{$8A} 0\n\n0000:  00\n>");
    assert_memory_equal(rig->machine.cpu.memory + RIG_WORK_AREA, "DU 0\r", 5);
    assert_string_equal(monitor_rig_type(rig, "XX@dump,1\r"), "XX\nDUMP,1\n\n0001:  00\n>");
    monitor_rig_free(rig);
}

TEST(a_long_line_stays_in_its_buffer) {
    MonitorRig *rig = start();
    char line[100] = {0};
    memset(line, 'X', sizeof line - 2);
    line[sizeof line - 2] = '\r';
    assert_contains(monitor_rig_type(rig, line), "INVALID COMMAND");
    assert_memory_equal(rig->machine.cpu.memory + RIG_WORK_AREA + 58, "X\r\0\x40", 4);
    monitor_rig_free(rig);
}

TEST(bad_arguments_are_refused) {
    const char *const lines[] = {
        "DU",       "DU 1G",  "DU 0 /",   "EN",         "EN 0\rG",      "GO",       "GO /",
        "MO 1",     "MO 1 2", "MO 1 2 S", "MO 5 4 100", "SA",           "SA 1 0 1", "SA A 1",
        "SA A 5 4", "SE",     "SE T",     "SE T=",      "SE T=4",       "SE Q=1",   "SE O=K",
        "SE I=V",   "TE 1",   "TE 2 1",   "TE 0 7F00",  "TE EFFF F000", "LO A X",   "FI X"};
    MonitorRig *rig = start();
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        monitor_rig_type(rig, lines[i]);
        assert_contains(monitor_rig_type(rig, "\r"), "ERROR - INVALID PARAMETER\n>");
    }
    monitor_rig_free(rig);
}

TEST(what_is_entered_is_dumped) {
    MonitorRig *rig = start();
    assert_string_equal(monitor_rig_type(rig, "EN 20E\r1 2,3\r\r1234 . A remark\rFF/\r"),
                        "EN 20E\n\n020E: 1 2,3\n0211: \n0211: 1234 . A REMARK\n0212: FF/\n\n>");
    assert_string_equal(monitor_rig_type(rig, "DU 20E 213\r"),
                        "DU 20E 213\n\n" HEADING
                        "0200:  00 00 00 00  00 00 00 00  00 00 00 00  00 00 01 02\n"
                        "0210:  03 34 FF 00\n\n>");
    assert_contains(monitor_rig_type(rig, "DU 10 110\r"), "00\n" HEADING "0110:  00\n\n>");
    assert_contains(monitor_rig_type(rig, "DU FFF0 FFFF\r"), "00 00\n\n>");
    assert_string_equal(monitor_rig_type(rig, "DU 0 FFFF\r" ESC), "DU 0 FFFF\n\n" HEADING "\n>");
    monitor_rig_free(rig);
}

TEST(moves_copy_upward_a_byte_at_a_time) {
    MonitorRig *rig = start();
    Random random = {1};
    uint8_t model[0x800];
    for (int i = 0; i < 40; i++) {
        random_fill(&random, model, sizeof model);
        monitor_rig_put(rig, 0, model, sizeof model);
        const uint32_t from = random_below(&random, 0x400);
        const uint32_t to = random_below(&random, 0x400);
        const uint32_t extra = i < 2 ? 0 : random_below(&random, 0x300);
        char line[32];
        snprintf(line, sizeof line, i % 2 ? "MO %X %X %X\r" : "MO %X %X S%X\r", from,
                 i % 2 ? from + extra : to, i % 2 ? to : extra);
        monitor_rig_type(rig, line);
        for (uint32_t k = 0; k <= extra; k++) {
            model[to + k] = model[from + k];
        }
        assert_memory_equal(rig->machine.cpu.memory, model, sizeof model);
    }
    monitor_rig_free(rig);
}

TEST(go_gives_a_program_the_work_area_and_takes_it_back) {
    // ld (0200h),iy; ld a,(de); ld (0202h),a; ld iy,0; ret
    const uint8_t program[] = {0xFD, 0x22, 0, 2, 0x1A, 0x32, 2, 2, 0xFD, 0x21, 0, 0, 0xC9};
    MonitorRig *rig = start();
    monitor_rig_put(rig, RIG_SCRATCH, program, sizeof program);
    assert_string_equal(monitor_rig_type(rig, "GO 100,\r"), "GO 100,\n\n>");
    assert_contains(monitor_rig_type(rig, "DU 200 202\r"), "0200:  91 7F 2C\n");
    monitor_rig_free(rig);
}

TEST(programs_can_call_the_handlers) {
    const struct {
        uint16_t handler;
        const char *line, *keys, *answer;
    } calls[] = {
        {0xE538, "EN 0\r", "C9/\r", "\n0000: C9/\n"},
        {0xE562, "MO 0 0 1\r", "", ""},
        {0xE4D3, "DU 1\r", "", "\n0001:  C9"},
        {0xE597, "GO 1\r", "", ""},
        {0xE5A2, "SE F=41\r", "", ""},
        {0xE638, "SA A 0 1\r", "", ""},
        {0xE8A1, "TE 0 FF\r", "", "PASS 01: GOOD\n"},
        {0xE85C, "CR\r", "\r", "*\n"},
    };
    MonitorRig *rig = start();
    for (size_t i = 0; i < COUNT_OF(calls); i++) {
        monitor_rig_put(rig, RIG_WORK_AREA, calls[i].line, strlen(calls[i].line));
        buffer_append_text(&rig->io.keys, calls[i].keys);
        assert_true(
            monitor_rig_call(rig, calls[i].handler, (Registers){.iy = RIG_WORK_AREA}).returned);
        assert_string_equal(buffer_text(&rig->io.transcript), calls[i].answer);
    }
    assert_memory_equal(rig->io.recorded[0].bytes + 101, "A    UA", 7);
    monitor_rig_free(rig);
}

TEST(se_chooses_each_driver) {
    const struct {
        const char *line;
        uint16_t field, driver;
    } settings[] = {
        {"SE O=V\r", RIG_OUTPUT, 0xE01B},  {"SE O=P\r", RIG_OUTPUT, 0xE021},
        {"SE O=S\r", RIG_OUTPUT, 0xE012},  {"SE O = L\r", RIG_OUTPUT, 0xE993},
        {"SE O=ABC\r", RIG_OUTPUT, 0xABC}, {"SE I=K\r", RIG_INPUT, 0xE018},
        {"SE I=P\r", RIG_INPUT, 0xE01E},   {"SE I=S\r", RIG_INPUT, 0xE00F},
        {"SE I=123\r", RIG_INPUT, 0x123},
    };
    MonitorRig *rig = start();
    for (size_t i = 0; i < COUNT_OF(settings); i++) {
        monitor_rig_put(rig, RIG_WORK_AREA, settings[i].line, strlen(settings[i].line));
        monitor_rig_call(rig, 0xE5A2, (Registers){.iy = RIG_WORK_AREA});
        assert_int_equal(machine_word(&rig->machine, settings[i].field), settings[i].driver);
    }
    monitor_rig_free(rig);
}

TEST(se_t_acts_at_once_and_outlasts_scans_and_errors) {
    MonitorRig *rig = start();
    for (int rate = 3; rate >= 0; rate--) {
        char line[32];
        snprintf(line, sizeof line, "SE T=%d\rXX\r", rate);
        monitor_rig_type(rig, line);
        const uint8_t bits = (uint8_t) "\x40\x00\xC0\x80"[rate];
        assert_int_equal(rig->machine.uart.control & 0xF0, bits);
        assert_int_equal(rig->machine.cpu.memory[RIG_TAPE_RATE], bits);
    }
    monitor_rig_free(rig);
}

TEST(the_printer_gets_all_but_line_feeds) {
    MonitorRig *rig = start();
    rig->io.has_printer = true;
    assert_contains(monitor_rig_type(rig, "SE O=L\rDU 0\r"), "0000:  00");
    assert_string_equal(buffer_text(&rig->io.paper), "\r>DU 0\r\r0000:  00\r>");
    monitor_rig_free(rig);
}

TEST(commands_come_and_answers_go_over_rs232) {
    MonitorRig *rig = start();
    monitor_rig_type(rig, "SE T=2\rSE O=S\rSE I=S\r");
    buffer_append_text(&rig->io.serial_in, "EN 0\r\n5A /\r\nDU 0\r\nSE I=K\r");
    assert_true(monitor_rig_run_to(rig, rig->machine.scan_entry));
    assert_contains(buffer_text(&rig->io.serial_out), "\r\n0000:  5A\r\n>");
    monitor_rig_free(rig);
}

TEST(the_memory_test_names_bad_bytes) {
    MonitorRig *rig = start();
    assert_string_equal(monitor_rig_type(rig, "TE 0 7EFF\r"), "TE 0 7EFF\nPASS 01: GOOD\n\n>");
    assert_string_equal(monitor_rig_type(rig, "TE FBFF FC01\r"),
                        "TE FBFF FC01\nFBFF: BAD BITS 0 1 2 3 4 5 6 7\nPASS 01: BAD\n\n>");
    assert_contains(monitor_rig_type(rig, "TE 0 FFF C\r"), "PASS 01: GOOD\nPASS 02: GOOD\n");
    assert_contains(monitor_rig_type(rig, ESC), "\n>");
    monitor_rig_free(rig);
}

// Bit 2 of 0205 reads 0 whatever is written.
static bool stick_a_bit(void *owner, const Machine *machine, const Step *step) {
    (void)step;
    monitor_rig_poke(owner, 0x205, machine->cpu.memory[0x205] & 0xFB);
    return true;
}

// Address line 4 is open at 0200, so a write there lands on 0210 too.
static bool join_two_cells(void *owner, const Machine *machine, const Step *step) {
    (void)machine;
    if (step->accesses.count == 1 && step->accesses.items[0].kind == Z80_WRITE &&
        (step->accesses.items[0].address | 0x10) == 0x210) {
        monitor_rig_poke(owner, step->accesses.items[0].address ^ 0x10,
                         step->accesses.items[0].value);
    }
    return true;
}

TEST(the_memory_test_finds_a_stuck_bit_and_a_shared_cell) {
    MonitorRig *rig = start();
    rig->io.observer_owner = rig;
    rig->io.observer = stick_a_bit;
    assert_string_equal(monitor_rig_type(rig, "TE 200 21F\r"),
                        "TE 200 21F\n0205: BAD BITS 2\nPASS 01: BAD\n\n>");
    rig->io.observer = join_two_cells;
    assert_contains(monitor_rig_type(rig, "TE 200 21F\r"), "\n0200: BAD BITS 4\n0210: BAD");
    monitor_rig_free(rig);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_line_can_be_edited),
        cmocka_unit_test(a_long_line_stays_in_its_buffer),
        cmocka_unit_test(bad_arguments_are_refused),
        cmocka_unit_test(what_is_entered_is_dumped),
        cmocka_unit_test(moves_copy_upward_a_byte_at_a_time),
        cmocka_unit_test(go_gives_a_program_the_work_area_and_takes_it_back),
        cmocka_unit_test(programs_can_call_the_handlers),
        cmocka_unit_test(se_chooses_each_driver),
        cmocka_unit_test(se_t_acts_at_once_and_outlasts_scans_and_errors),
        cmocka_unit_test(the_printer_gets_all_but_line_feeds),
        cmocka_unit_test(commands_come_and_answers_go_over_rs232),
        cmocka_unit_test(the_memory_test_names_bad_bytes),
        cmocka_unit_test(the_memory_test_finds_a_stuck_bit_and_a_shared_cell),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
