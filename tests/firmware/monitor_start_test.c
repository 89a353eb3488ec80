#include "firmware/firmware.h"
#include "tests/firmware/monitor_rig.h"
#include "tests/support/unit.h"

#include <stdio.h>
#include <string.h>

enum { USER_START = 0xE006, PAC_WARM_CODE = PAC_START, PAC_COLD_CODE = PAC_START + 3 };

// Its two starts lead straight back to the prompt.
static MonitorRig *new_rig_with_pac(uint8_t warm_opcode, uint8_t cold_opcode) {
    uint8_t pac[PAC_SIZE] = {0xC3, 0x03, 0xE0, 0xC3, 0x03, 0xE0};
    memcpy(pac + PAC_SIZE - 6, (const uint8_t[]){warm_opcode, 0, 0xC0, cold_opcode, 3, 0xC0}, 6);
    return monitor_rig_new(firmware_monitor.bytes, pac, RIG_RAM_SIZE);
}

static void assert_enters(MonitorRig *rig, uint16_t address, uint16_t work_area) {
    assert_true(monitor_rig_run_to(rig, address));
    assert_int_equal(rig->machine.cpu.registers.iy, work_area);
    assert_int_equal(rig->machine.cpu.registers.sp, work_area);
}

TEST(cold_start_finds_each_size_of_ram_and_leaves_it_alone) {
    const uint32_t sizes[] = {0x2000, 0x4000, 0x8000, 0xC000, 0xE000};
    uint8_t noise[0xE000];
    random_fill(&(Random){1}, noise, sizeof noise);
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        MonitorRig *rig = monitor_rig_new(firmware_monitor.bytes, NULL, sizes[i]);
        monitor_rig_put(rig, 0, noise, sizes[i]);
        assert_true(monitor_rig_run_to(rig, rig->machine.scan_entry));
        char banner[64];
        snprintf(banner, sizeof banner, "SORC MONITOR\nRAM 0000-%04X\n\n>", sizes[i] - 1);
        assert_string_equal(buffer_text(&rig->io.transcript), banner);
        assert_int_equal(machine_word(&rig->machine, TOP_OF_RAM_WORD), sizes[i] - 1);
        assert_memory_equal(rig->machine.cpu.memory, noise, sizes[i] - MONITOR_RAM_SIZE);
        assert_in_range(rig->machine.cpu.cycles, 0, 150000);
        monitor_rig_free(rig);
    }
}

TEST(cold_start_fills_the_work_area_and_enters_a_rom_pac) {
    MonitorRig *rig = new_rig_with_pac(0xC3, 0xC3);
    uint8_t noise[WORK_AREA_OFFSET];
    random_fill(&(Random){2}, noise, sizeof noise);
    monitor_rig_put(rig, RIG_WORK_AREA, noise, sizeof noise);
    assert_enters(rig, PAC_COLD_CODE, RIG_WORK_AREA);
    const uint8_t expected[WORK_AREA_OFFSET] = {[0x3D] = 0x40, 0, 0xF0, 0xE9,        0x1C,
                                                0xEB,          0, '>',  [0x67] = ' '};
    assert_memory_equal(rig->machine.cpu.memory + RIG_WORK_AREA, expected, sizeof expected);
    assert_int_equal(rig->io.transcript.length, 0);
    assert_int_equal(rig->machine.uart.control & 0xF0, 0);
    monitor_rig_free(rig);
}

TEST(a_rom_pac_needs_both_jumps) {
    for (int warm = 0; warm <= 1; warm++) {
        MonitorRig *rig = new_rig_with_pac(warm ? 0xC3 : 0, warm ? 0 : 0xC3);
        assert_contains(monitor_rig_type(rig, "PP\r"), "MONITOR");
        assert_contains(buffer_text(&rig->io.transcript), "INVALID COMMAND");
        monitor_rig_free(rig);
    }
}

TEST(pp_enters_the_rom_pac_warm_or_cold) {
    MonitorRig *rig = new_rig_with_pac(0xC3, 0xC3);
    buffer_append_text(&rig->io.keys, "PP\r");
    assert_enters(rig, PAC_WARM_CODE, RIG_WORK_AREA);
    buffer_append_text(&rig->io.keys, "PP X\r");
    assert_enters(rig, PAC_COLD_CODE, RIG_WORK_AREA);
    monitor_rig_free(rig);
}

TEST(a_break_key_held_through_reset_keeps_the_work_area) {
    for (int with_pac = 0; with_pac <= 1; with_pac++) {
        MonitorRig *rig = new_rig_with_pac(with_pac ? 0xC3 : 0, 0xC3);
        monitor_rig_type(rig, "SE F=41\r");
        machine_reset(&rig->machine, true);
        assert_true(monitor_rig_run_to(rig, with_pac ? PAC_WARM_CODE : rig->machine.scan_entry));
        assert_int_equal(rig->machine.cpu.memory[RIG_HEADER + 6], 0x41);
        machine_reset(&rig->machine, false);
        assert_true(monitor_rig_run_to(rig, rig->machine.scan_entry));
        assert_int_equal(rig->machine.cpu.memory[RIG_HEADER + 6], 0);
        monitor_rig_free(rig);
    }
}

TEST(user_start_takes_its_top_of_ram_from_hl) {
    MonitorRig *rig = new_rig_with_pac(0xC3, 0xC3);
    rig->machine.cpu.registers.pc = USER_START;
    rig->machine.cpu.registers.hl = 0x3F40;
    assert_enters(rig, PAC_WARM_CODE, 0x3F40 - WORK_AREA_OFFSET);
    // This work area crosses a page boundary.
    assert_contains(monitor_rig_type(rig, "SA NAME 0 0\rDU 3F19\r"), "3F19:  4E");
    monitor_rig_free(rig);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(cold_start_finds_each_size_of_ram_and_leaves_it_alone),
        cmocka_unit_test(cold_start_fills_the_work_area_and_enters_a_rom_pac),
        cmocka_unit_test(a_rom_pac_needs_both_jumps),
        cmocka_unit_test(pp_enters_the_rom_pac_warm_or_cold),
        cmocka_unit_test(a_break_key_held_through_reset_keeps_the_work_area),
        cmocka_unit_test(user_start_takes_its_top_of_ram_from_hl),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
