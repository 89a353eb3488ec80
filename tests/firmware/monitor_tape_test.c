#include "firmware/firmware.h"
#include "tests/firmware/monitor_rig.h"
#include "tests/support/unit.h"

#include <stdio.h>
#include <string.h>

#define HEADING "\n\nNAME   FILE BLCK ADDR GOADDRS\n\n"
#define ESC "\x1B"

enum { HEADER_SIZE = 16, EXIDY_MARK = 0x55, LEADER_SIZE = 101, MOTORS = 0x30 };

// ld a,'*'; jp SEND
static const uint8_t star_program[] = {0x3E, '*', 0xC3, 0x0C, 0xE0};

static MonitorRig *start(void) {
    return monitor_rig_start(firmware_monitor.bytes);
}

// The file loads and starts at RIG_SCRATCH.
static void append_file(Buffer *tape, const char *name, uint8_t mark, uint8_t type,
                        const uint8_t *bytes, size_t count) {
    uint8_t header[HEADER_SIZE] = {' ', ' ', ' ', ' ', ' ', mark, type};
    for (size_t i = 0; name[i]; i++) {
        header[i] = (uint8_t)name[i];
    }
    set_word_at(header + 7, (uint16_t)count);
    set_word_at(header + 9, RIG_SCRATCH);
    set_word_at(header + 11, RIG_SCRATCH);
    append_tape_section(tape, header, sizeof header);
    Buffer data = {0};
    append_tape_section(&data, bytes, count);
    const size_t skipped = mark ? 0 : LEADER_SIZE;
    buffer_append(tape, data.bytes + skipped, data.length - skipped);
    buffer_free(&data);
}

static void append_star(Buffer *tape, const char *name, uint8_t type) {
    append_file(tape, name, EXIDY_MARK, type, star_program, sizeof star_program);
}

static void append_batch_line(Buffer *tape, const char *line) {
    append_tape_section(tape, line, strlen(line));
}

TEST(a_file_of_any_size_goes_from_unit_1_to_unit_2_unchanged) {
    const size_t sizes[] = {1, 255, 256, 257, 512, 1000};
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        MonitorRig *rig = start();
        uint8_t bytes[1000];
        random_fill(&(Random){i + 1}, bytes, sizes[i]);
        append_file(&rig->io.tapes[0], "NOISE", EXIDY_MARK, 'T', bytes, sizes[i]);
        char keys[64];
        snprintf(keys, sizeof keys, "LO\rSE F=54\rSE X=100\rSA NOISEY 100 %zX 2\r",
                 0xFF + sizes[i]);
        monitor_rig_type(rig, keys);
        assert_memory_equal(rig->machine.cpu.memory + RIG_SCRATCH, bytes, sizes[i]);
        assert_int_equal(rig->machine.cpu.memory[RIG_SCRATCH + sizes[i]], 0);
        assert_true(buffer_equals(&rig->io.recorded[1], &rig->io.tapes[0]));
        assert_int_equal(rig->io.recorded[0].length, 0);
        assert_int_equal(rig->io.recorded_baud[1], 1200);
        assert_int_equal(rig->machine.uart.control & MOTORS, 0);
        monitor_rig_free(rig);
    }
}

TEST(log_passes_other_files_and_runs_the_named_one) {
    MonitorRig *rig = start();
    append_file(&rig->io.tapes[0], "ABC", EXIDY_MARK, 'x', (const uint8_t *)"123456789", 9);
    append_star(&rig->io.tapes[0], "AB", 'y');
    assert_string_equal(monitor_rig_type(rig, "LOG AB\r"),
                        "LOG AB\n\nFOUND - ABC     x   0009 0100 0100 \n"
                        "FOUND - AB      y   0005 0100 0100 \n\nLOADING -" HEADING
                        "AB      y   0005 0100 0100 \n*\n>");
    assert_int_equal(rig->machine.cpu.memory[RIG_SCRATCH + sizeof star_program], 0);
    monitor_rig_free(rig);
}

TEST(only_log_runs_a_file_and_only_of_a_type_below_80) {
    const struct {
        const char *line;
        uint8_t type;
        bool runs;
    } loads[] = {{"LO\r", 0, false},   {"LOAD\r", 0, false},   {"log\r", 0x7F, true},
                 {"LOADG\r", 0, true}, {"LOG\r", 0x80, false}, {"LO G\r", 0, false}};
    MonitorRig *rig = start();
    for (size_t i = 0; i < COUNT_OF(loads); i++) {
        append_star(&rig->io.tapes[0], "G", loads[i].type);
        assert_contains(monitor_rig_type(rig, loads[i].line), loads[i].runs ? " \n*\n>" : " \n\n>");
    }
    monitor_rig_free(rig);
}

TEST(a_file_loads_from_unit_2_at_another_address) {
    MonitorRig *rig = start();
    append_star(&rig->io.tapes[1], "A", 0);
    append_star(&rig->io.tapes[1], "B", 0);
    monitor_rig_type(rig, "LO 2 300\rLO B 2 400\r");
    assert_memory_equal(rig->machine.cpu.memory + 0x300, star_program, sizeof star_program);
    assert_memory_equal(rig->machine.cpu.memory + 0x400, star_program, sizeof star_program);
    assert_int_equal(rig->machine.cpu.memory[RIG_SCRATCH], 0);
    monitor_rig_free(rig);
}

TEST(a_processor_technology_file_has_no_second_leader) {
    MonitorRig *rig = start();
    append_file(&rig->io.tapes[0], "SOL", 0, 'A', star_program, sizeof star_program);
    assert_string_equal(monitor_rig_type(rig, "LOG\r"),
                        "LOG\n\n" HEADING "SOL     A   0005 0100 0100 \n*\n>");
    monitor_rig_free(rig);
}

// The end of a file, in which a run of zeros is followed by other bytes and then by a 01.
TEST(a_tape_may_begin_in_the_middle_of_a_file) {
    for (size_t zeros = 9; zeros < 300; zeros += zeros < 12 ? 1 : 122) {
        MonitorRig *rig = start();
        buffer_append_repeated(&rig->io.tapes[0], 0, zeros);
        buffer_append_text(&rig->io.tapes[0], "\x02\x01 the rest of a lost file");
        append_star(&rig->io.tapes[0], "B", 0);
        assert_contains(monitor_rig_type(rig, "LO\r"), "FOUND - B ");
        assert_memory_equal(rig->machine.cpu.memory + RIG_SCRATCH, star_program,
                            sizeof star_program);
        monitor_rig_free(rig);
    }
}

TEST(a_leader_is_ten_zeros_or_more) {
    const size_t lengths[] = {10, 11, 256, 257, 1000};
    for (size_t i = 0; i < COUNT_OF(lengths); i++) {
        MonitorRig *rig = start();
        Buffer *tape = &rig->io.tapes[0];
        buffer_append_repeated(tape, 0, 9);
        buffer_append_byte(tape, 1);
        buffer_append_repeated(tape, 0, lengths[i]);
        buffer_append_text(tape, "\x01*");
        monitor_rig_call(rig, INC_MON_MOTOR_ON, (Registers){.bc = 0x100});
        assert_true(
            monitor_rig_call(rig, INC_MON_READ_LEADER, (Registers){.iy = RIG_WORK_AREA}).returned);
        assert_int_equal(monitor_rig_call(rig, INC_MON_SERIAL_IN, (Registers){0}).a, '*');
        monitor_rig_free(rig);
    }
}

TEST(fi_lists_files_and_loads_nothing) {
    MonitorRig *rig = start();
    append_star(&rig->io.tapes[0], "ONE", 'a');
    buffer_append_text(&rig->io.tapes[0], "noise\x01");
    append_file(&rig->io.tapes[0], "TWO", 0, 'b', star_program, sizeof star_program);
    append_file(&rig->io.tapes[0], "EMPTY", EXIDY_MARK, 'c', star_program, 0);
    assert_string_equal(monitor_rig_type(rig, "FI\r"),
                        "FI\n" HEADING "ONE     a   0005 0100 0100 \nTWO     b   0005 0100 0100 \n"
                        "EMPTY   c   0000 0100 0100 \n");
    assert_string_equal(monitor_rig_type(rig, ESC), "\n>");
    assert_int_equal(rig->machine.cpu.memory[RIG_SCRATCH], 0);
    assert_int_equal(rig->machine.uart.control & MOTORS, 0);
    monitor_rig_free(rig);
}

TEST(damage_to_the_header_or_any_block_is_reported) {
    const size_t data = 2 * LEADER_SIZE + HEADER_SIZE + 1;
    const size_t places[] = {LEADER_SIZE + 2, data, data + 256, data + 300};
    const uint8_t bytes[300] = {1, 2, 3};
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        MonitorRig *rig = start();
        append_file(&rig->io.tapes[0], "BAD", EXIDY_MARK, 0, bytes, sizeof bytes);
        rig->io.tapes[0].bytes[places[i]] ^= 0x10;
        assert_contains(monitor_rig_type(rig, i % 2 ? "FI\r" : "LOG\r"),
                        "ERROR - TAPE CRC ERROR\n>");
        assert_int_equal(rig->machine.uart.control & MOTORS, 0);
        monitor_rig_free(rig);
    }
}

TEST(programs_save_through_the_jump_table) {
    MonitorRig *rig = start();
    Buffer expected = {0};
    append_star(&expected, "NAME", 'T');
    monitor_rig_put(rig, RIG_HEADER, "NAME \0T\0\0\0\1\0\1", 13);
    monitor_rig_put(rig, 0x300, star_program, sizeof star_program);
    monitor_rig_put(rig, 0x200, " 2\r", 3);
    const Registers registers = {.de = 0x304, .hl = 0x200, .iy = RIG_WORK_AREA};
    assert_true(monitor_rig_enter(rig, 0xE02A, registers, 0x300).returned);
    assert_true(buffer_equals(&rig->io.recorded[1], &expected));
    buffer_free(&expected);
    monitor_rig_free(rig);
}

TEST(programs_load_through_the_jump_table) {
    MonitorRig *rig = start();
    for (const char *name = "ABC"; *name; name++) {
        append_star(&rig->io.tapes[0], (const char[]){*name, 0}, 0);
    }
    monitor_rig_put(rig, RIG_HEADER, "C    ", 5);
    monitor_rig_put(rig, 0x200, "\r", 1);
    Registers registers = {.af = RIG_ZERO, .iy = RIG_WORK_AREA};
    assert_true(monitor_rig_enter(rig, 0xE02D, registers, 0).returned);
    assert_int_equal(rig->machine.cpu.memory[RIG_FOUND_HEADER], 'A');
    assert_null(strchr(buffer_text(&rig->io.transcript), '*'));

    registers = (Registers){.hl = 0x200, .iy = RIG_WORK_AREA};
    assert_true(monitor_rig_enter(rig, 0xE02D, registers, RIG_ZERO).returned);
    assert_int_equal(rig->machine.cpu.memory[RIG_FOUND_HEADER], 'C');
    assert_non_null(strchr(buffer_text(&rig->io.transcript), '*'));
    monitor_rig_free(rig);
}

TEST(a_batch_tape_is_created_listed_and_run) {
    MonitorRig *rig = start();
    assert_string_equal(monitor_rig_type(rig, "CR\ren 0\r5A/\rDU 0\rOV\r\r"),
                        "CR\n*EN 0\n*5A/\n*DU 0\n*OV\n*\n\n>");
    const char *const lines[] = {"EN 0\r", "5A/\r", "DU 0\r", "OV\r"};
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        append_batch_line(&rig->io.tapes[0], lines[i]);
    }
    assert_true(buffer_equals(&rig->io.recorded[0], &rig->io.tapes[0]));

    assert_string_equal(monitor_rig_type(rig, "LI\r"), "LI\n\nEN 0\n5A/\nDU 0\nOV\n");
    monitor_rig_type(rig, ESC);
    assert_int_equal(rig->machine.cpu.memory[0], 0);
    rig->machine.uart.tape_positions[0] = 0;
    assert_string_equal(monitor_rig_type(rig, "BA\r"),
                        "BA\n\n>EN 0\n\n0000: 5A/\n\n>DU 0\n\n0000:  5A\n>OV\n\n>");
    monitor_rig_free(rig);
}

TEST(a_batch_can_load_a_file_and_stops_at_an_error) {
    MonitorRig *rig = start();
    append_batch_line(&rig->io.tapes[0], "LOG\r");
    append_star(&rig->io.tapes[0], "A", 0);
    append_batch_line(&rig->io.tapes[0], "XX\r");
    assert_contains(monitor_rig_type(rig, "BA\r"), "*\n>XX\nERROR - INVALID COMMAND\n>");
    assert_contains(monitor_rig_type(rig, "DU 0\r"), "0000:  00");
    monitor_rig_free(rig);
}

TEST(a_batch_line_cannot_overrun_the_work_area) {
    MonitorRig *rig = start();
    char line[200] = {0};
    memset(line, 'X', sizeof line - 1);
    append_batch_line(&rig->io.tapes[0], line);
    assert_string_equal(monitor_rig_type(rig, "BA\r"), "BA\n\n>ERROR - TAPE CRC ERROR\n>");
    assert_int_equal(rig->machine.cpu.memory[RIG_TAPE_RATE], 0x40);
    monitor_rig_free(rig);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_file_of_any_size_goes_from_unit_1_to_unit_2_unchanged),
        cmocka_unit_test(log_passes_other_files_and_runs_the_named_one),
        cmocka_unit_test(only_log_runs_a_file_and_only_of_a_type_below_80),
        cmocka_unit_test(a_file_loads_from_unit_2_at_another_address),
        cmocka_unit_test(a_processor_technology_file_has_no_second_leader),
        cmocka_unit_test(a_tape_may_begin_in_the_middle_of_a_file),
        cmocka_unit_test(a_leader_is_ten_zeros_or_more),
        cmocka_unit_test(fi_lists_files_and_loads_nothing),
        cmocka_unit_test(damage_to_the_header_or_any_block_is_reported),
        cmocka_unit_test(programs_save_through_the_jump_table),
        cmocka_unit_test(programs_load_through_the_jump_table),
        cmocka_unit_test(a_batch_tape_is_created_listed_and_run),
        cmocka_unit_test(a_batch_can_load_a_file_and_stops_at_an_error),
        cmocka_unit_test(a_batch_line_cannot_overrun_the_work_area),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
