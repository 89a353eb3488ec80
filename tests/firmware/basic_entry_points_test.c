// The routines that machine code calls in BASIC, and the keys that BASIC watches.
#include "tests/firmware/basic_rig.h"
#include "tests/support/unit.h"

#include <stdio.h>
#include <string.h>

enum {
    REPORT_ERROR = 0xC322,
    RELINK = 0xC3DD,
    RESET = 0xC426,
    COMPARE_HL_DE = 0xC574,
    PRINT_CHAR = 0xC585,
    WAIT_KEY = 0xC5B4,
    GET_INTEGER = 0xC7D0,
    FC_ERROR = 0xC7E5,
    PARSE_DECIMAL = 0xC7EA,
    FRESH_LINE = 0xC9B2,
    NEWLINE = 0xC9BF,
    RETURN_BYTE = 0xCF1A,
    PRINT_TEXT = 0xD015,
    GET_BYTE = 0xD290,
    RETURN_INTEGER = 0xD60E,
    PRINT_DECIMAL = 0xD7BB,
    READY_TEXT = 0xC2AF,
    TEXT = 0x0010,
    ESCAPE = 0x1B,
    TRIALS = 200,
};

// Machine code may keep its own values in the registers that Exidy BASIC never uses.
static RoutineResult call(MonitorRig *rig, uint16_t routine, Registers before) {
    const RoutineResult result = monitor_rig_call(rig, routine, before);
    assert_true(result.returned);
    assert_int_equal(result.registers.ix, before.ix);
    assert_int_equal(result.registers.iy, before.iy);
    assert_int_equal(result.registers.af_alt, before.af_alt);
    assert_int_equal(result.registers.bc_alt, before.bc_alt);
    assert_int_equal(result.registers.de_alt, before.de_alt);
    assert_int_equal(result.registers.hl_alt, before.hl_alt);
    return result;
}

static RoutineResult call_keeping_pairs(MonitorRig *rig, uint16_t routine, Registers before) {
    const RoutineResult result = call(rig, routine, before);
    assert_int_equal(result.registers.bc, before.bc);
    assert_int_equal(result.registers.de, before.de);
    assert_int_equal(result.registers.hl, before.hl);
    return result;
}

static const char *printed(const MonitorRig *rig) {
    return buffer_text(&rig->io.transcript);
}

TEST(numbers_pass_through_the_accumulator) {
    MonitorRig *rig = basic_rig_start("");
    Random random = {1};
    for (int trial = 0; trial < TRIALS; trial++) {
        Registers registers = monitor_rig_registers(&random);
        const uint8_t a = (uint8_t)(registers.af >> 8);
        call(rig, RETURN_BYTE, registers);
        assert_int_equal(basic_rig_number_at(rig, BASIC_ACCUMULATOR), stored_nearest(a));
        assert_int_equal(call(rig, GET_BYTE, registers).a, a);

        registers.bc = 0x9800;
        call(rig, RETURN_INTEGER, registers);
        assert_int_equal(basic_rig_number_at(rig, BASIC_ACCUMULATOR),
                         stored_nearest((int8_t)a * 65536 + registers.de));

        const double value = (int16_t)registers.hl + (trial % 4) / 4.0;
        basic_rig_put_number(rig, BASIC_ACCUMULATOR, stored_nearest(value));
        const RoutineResult result = call(rig, GET_INTEGER, registers);
        assert_int_equal(result.registers.de, registers.hl);
        assert_int_equal(result.registers.hl, registers.hl);
    }
    monitor_rig_free(rig);
}

TEST(decimals_are_printed_and_read) {
    MonitorRig *rig = basic_rig_start("");
    Random random = {2};
    for (int trial = 0; trial < TRIALS; trial++) {
        Registers registers = monitor_rig_registers(&random);
        const uint16_t number = (uint16_t)(random_below(&random, BASIC_LAST_LINE) >> trial % 16);
        char text[16];
        snprintf(text, sizeof text, "%u", number);
        registers.hl = number;
        call(rig, NEWLINE, registers);
        call(rig, PRINT_DECIMAL, registers);
        assert_string_equal(printed(rig), text);

        const int length = snprintf(text, sizeof text, " %u X", number);
        monitor_rig_put(rig, TEXT, text, (size_t)length);
        registers.hl = TEXT;
        const RoutineResult result = call(rig, PARSE_DECIMAL, registers);
        assert_int_equal(result.registers.de, number);
        assert_int_equal(result.registers.hl, TEXT + length - 1);
        assert_int_equal(result.registers.bc, registers.bc);
    }
    monitor_rig_free(rig);
}

TEST(pairs_are_compared) {
    MonitorRig *rig = basic_rig_start("");
    Random random = {3};
    for (int trial = 0; trial < TRIALS; trial++) {
        Registers registers = monitor_rig_registers(&random);
        registers.de = trial % 2 ? registers.de : (uint16_t)(registers.hl + trial % 3 - 1);
        const RoutineResult result = call_keeping_pairs(rig, COMPARE_HL_DE, registers);
        assert_int_equal(result.zero, registers.hl == registers.de);
        assert_int_equal(result.registers.af & RIG_CARRY, registers.hl < registers.de);
    }
    monitor_rig_free(rig);
}

TEST(text_is_printed_and_keys_are_read) {
    MonitorRig *rig = basic_rig_start("");
    Registers registers = monitor_rig_registers(&(Random){4});
    call_keeping_pairs(rig, FRESH_LINE, registers);
    assert_string_equal(printed(rig), "");
    registers.af = 'Q' << 8;
    assert_int_equal(call_keeping_pairs(rig, PRINT_CHAR, registers).registers.af, registers.af);
    assert_string_equal(printed(rig), "Q");
    assert_int_equal(rig->machine.cpu.memory[BASIC_COLUMN], 1);
    call_keeping_pairs(rig, FRESH_LINE, registers);
    assert_string_equal(printed(rig), "\n");
    call_keeping_pairs(rig, NEWLINE, registers);
    assert_string_equal(printed(rig), "\n");

    buffer_append_text(&rig->io.keys, "k");
    assert_int_equal(call_keeping_pairs(rig, WAIT_KEY, registers).a, 'k');

    monitor_rig_put(rig, TEXT, "HI\"THERE", 9);
    registers.hl = TEXT;
    call(rig, PRINT_TEXT, registers);
    assert_string_equal(printed(rig), "HI");
    registers.hl = READY_TEXT;
    call(rig, PRINT_TEXT, registers);
    assert_string_equal(printed(rig), "READY\n");
    monitor_rig_free(rig);
}

static const char *jump(MonitorRig *rig, uint16_t address) {
    buffer_truncate(&rig->io.transcript, 0);
    rig->machine.cpu.registers.pc = address;
    assert_true(monitor_rig_run_to(rig, rig->machine.scan_entry));
    return printed(rig);
}

TEST(control_is_handed_back) {
    MonitorRig *rig = basic_rig_start("0 PRINT A;\"ZERO\"\r10 END\rA=5\r");
    rig->machine.cpu.registers.de = 0x14;
    assert_string_equal(jump(rig, REPORT_ERROR), "?/0 ERROR\nREADY\n");
    assert_string_equal(jump(rig, FC_ERROR), "?FC ERROR\nREADY\n");
    assert_string_equal(jump(rig, BASIC_READY), "READY\n");
    assert_string_equal(jump(rig, BASIC_WORK_AREA), "READY\n");
    assert_string_equal(jump(rig, PAC_WARM_START), "READY\n");
    assert_contains(monitor_rig_type(rig, "GOTO 0\r"), " 5 ZERO");
    assert_string_equal(jump(rig, BASIC_AUTORUN_ENTRY), " 0 ZERO\nREADY\n");

    machine_set_word(&rig->machine, BASIC_PROGRAM_START, 0x7777);
    assert_string_equal(jump(rig, RELINK), "");
    assert_contains(monitor_rig_type(rig, "LIST\r"), "\"\n10 END\n");

    monitor_rig_type(rig, "A=5\r");
    assert_int_equal(monitor_rig_call(rig, RESET, (Registers){0}).registers.hl,
                     BASIC_PROGRAM_START - 1);
    assert_string_equal(basic_rig_run(rig), " 0 ZERO\n");

    assert_contains(jump(rig, PAC_COLD_START), "\n31976 BYTES FREE\n");
    assert_string_equal(monitor_rig_type(rig, "LIST\r"), "LIST\nREADY\n");
    monitor_rig_free(rig);
}

// Holds ESC once `command` has begun to print, and expects nothing more until it is let go.
static void check_pause(const char *command) {
    MonitorRig *rig = basic_rig_start("10 PRINT \"ONE\"\r20 PRINT \"TWO\"\r30 PRINT \"THREE\"\r");
    buffer_truncate(&rig->io.transcript, 0);
    buffer_append_text(&rig->io.keys, command);
    rig->io.awaited = "ONE";
    assert_int_equal(machine_run(&rig->machine, &rig->io, UINT32_MAX), MACHINE_AWAITED);
    rig->io.awaited = NULL;

    const Key escape = keyboard_chord_for(ESCAPE).key;
    rig->machine.keyboard.rows[keyboard_row_of(escape)] = keyboard_bit_of(escape);
    machine_run(&rig->machine, &rig->io, rig->machine.cpu.cycles + 3ULL * CPU_HZ);
    assert_null(strstr(printed(rig), "TWO"));
    rig->machine.keyboard = (Keyboard){0};
    assert_true(monitor_rig_run_to(rig, BASIC_READY));
    assert_contains(printed(rig), "THREE");
    monitor_rig_free(rig);
}

TEST(escape_pauses_a_run_and_a_list) {
    check_pause("RUN\r");
    check_pause("LIST\r");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_pass_through_the_accumulator),
        cmocka_unit_test(decimals_are_printed_and_read),
        cmocka_unit_test(pairs_are_compared),
        cmocka_unit_test(text_is_printed_and_keys_are_read),
        cmocka_unit_test(control_is_handed_back),
        cmocka_unit_test(escape_pauses_a_run_and_a_list),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
