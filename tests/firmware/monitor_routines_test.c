#include "firmware/firmware.h"
#include "tests/firmware/monitor_routines.h"
#include "tests/support/unit.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

enum { SCREEN_SIZE = SCREEN_ROWS * SCREEN_COLUMNS, LONGEST_SYNC_WAIT = 120 };

static MonitorRig *start(void) {
    return monitor_rig_start(firmware_monitor.bytes);
}

static const char *sent(const MonitorRig *rig) {
    return buffer_text(&rig->io.transcript);
}

static void check_contract(const MonitorRoutine *routine, uint64_t seed) {
    MonitorRig *rig = start();
    Registers before;
    const RoutineResult result = try_monitor_routine(rig, routine, seed, &before);
    const uint32_t spoiled = differing_parts(&before, &result.registers) & ~routine->changes;
    const uint64_t slack = routine->cycles / 8;
    const bool keeps_pace =
        !routine->cycles || (result.cycles + slack >= routine->cycles &&
                             result.cycles <= routine->cycles + slack + LONGEST_SYNC_WAIT);
    if (!result.returned || spoiled || result.stack_bytes > routine->stack_bytes || !keeps_pace) {
        fail_msg("%s, seed %u: returned %d, spoiled parts %X, %u bytes of stack, %u T-states",
                 routine->name, (unsigned)seed, result.returned, spoiled, result.stack_bytes,
                 (unsigned)result.cycles);
    }
    monitor_rig_free(rig);
}

TEST(each_routine_keeps_its_registers_stack_depth_and_pace) {
    for (size_t i = 0; i < monitor_routine_count; i++) {
        for (uint64_t seed = 1; seed <= 4; seed++) {
            check_contract(&monitor_routines[i], seed);
        }
    }
}

TEST(the_jump_table_leads_to_the_inner_addresses) {
    const uint16_t targets[] = {0,      0xE0E8, 0,      0xE030, 0xE045, 0xE2DA, 0xE2EE, 0xEAD1,
                                0xEB1C, 0xE9F0, 0xE776, 0xE77F, 0xE28A, 0xE2AF, 0xE65A, 0xE799};
    assert_int_equal(firmware_monitor.size, MONITOR_SIZE);
    for (size_t i = 0; i < COUNT_OF(targets); i++) {
        assert_int_equal(firmware_monitor.bytes[3 * i], 0xC3);
        assert_true(!targets[i] || word_at(firmware_monitor.bytes + 3 * i + 1) == targets[i]);
    }
}

TEST(each_hex_digit_can_be_sent_alone) {
    MonitorRig *rig = start();
    for (uint16_t digit = 0; digit < 16; digit++) {
        monitor_rig_call(rig, 0xE1FA, (Registers){.af = (uint16_t)(digit << 8)});
        const char expected[] = {"0123456789ABCDEF"[digit], 0};
        assert_string_equal(buffer_text(&rig->io.transcript), expected);
    }
    monitor_rig_free(rig);
}

TEST(e990_enters_the_rom_pac_with_every_register_kept) {
    uint8_t pac[PAC_SIZE] = {[PAC_WARM_START - PAC_START] = 0xC9}; // RET
    MonitorRig *rig = monitor_rig_new(firmware_monitor.bytes, pac, RIG_RAM_SIZE);
    const Registers before = monitor_rig_registers(&(Random){3});
    const RoutineResult result = monitor_rig_call(rig, 0xE990, before);
    assert_true(result.returned);
    assert_int_equal(differing_parts(&before, &result.registers), 0);
    monitor_rig_free(rig);
}

TEST(hex_survives_sending_and_parsing) {
    MonitorRig *rig = start();
    Random random = {1};
    for (int i = 0; i < 300; i++) {
        const uint16_t number = (uint16_t)random_next(&random);
        char text[16];
        snprintf(text, sizeof text, "%04X: ", number);
        monitor_rig_call(rig, 0xE20F, (Registers){.de = number});
        assert_string_equal(sent(rig), text);

        snprintf(text, sizeof text, i % 2 ? "%X/" : "F%04X/", number);
        monitor_rig_put(rig, RIG_SCRATCH, text, strlen(text));
        const RoutineResult parsed = monitor_rig_call(rig, 0xE23D, (Registers){.hl = RIG_SCRATCH});
        assert_int_equal(parsed.registers.de, number);
        assert_int_equal(parsed.registers.hl, RIG_SCRATCH + strlen(text) - 1);
    }
    monitor_rig_free(rig);
}

TEST(only_hex_digits_are_parsed) {
    MonitorRig *rig = start();
    for (const char *other = ":@G`a"; *other; other++) {
        monitor_rig_put(rig, RIG_SCRATCH, (const char[]){'1', *other, ' '}, 3);
        rig->machine.cpu.registers.hl = RIG_SCRATCH;
        machine_call(&rig->machine, 0xE23D, 0);
        buffer_truncate(&rig->io.transcript, 0);
        assert_true(monitor_rig_run_to(rig, rig->machine.scan_entry));
        assert_string_equal(sent(rig), "ERROR - INVALID PARAMETER\n>");
    }
    monitor_rig_free(rig);
}

TEST(only_letters_are_folded) {
    MonitorRig *rig = start();
    for (uint16_t code = 0; code <= 0xFF; code++) {
        const Registers registers = {.af = (uint16_t)(code << 8)};
        assert_int_equal(monitor_rig_call(rig, 0xE845, registers).a, toupper(code));
    }
    monitor_rig_free(rig);
}

TEST(drivers_get_the_work_area_and_may_spoil_registers) {
    // ld (0200h),a; ld (0202h),iy; ld iy,0; ld hl,0; ld a,'k'; or a; ret
    const uint8_t driver[] = {0x32, 0, 2,    0xFD, 0x22, 2,    2,   0xFD, 0x21,
                              0,    0, 0x21, 0,    0,    0x3E, 'k', 0xB7, 0xC9};
    MonitorRig *rig = start();
    monitor_rig_put(rig, RIG_SCRATCH, driver, sizeof driver);
    machine_set_word(&rig->machine, RIG_OUTPUT, RIG_SCRATCH);
    machine_set_word(&rig->machine, RIG_INPUT, RIG_SCRATCH);
    const Registers before = {.af = 'x' << 8 | 0xFF, .hl = 0x1234, .iy = 0x5678};

    RoutineResult result = monitor_rig_call(rig, 0xE00C, before);
    assert_int_equal(differing_parts(&before, &result.registers), 0);
    assert_int_equal(rig->machine.cpu.memory[0x200], 'x');
    assert_int_equal(machine_word(&rig->machine, 0x202), RIG_WORK_AREA);

    machine_set_word(&rig->machine, 0x202, 0);
    result = monitor_rig_call(rig, 0xE009, before);
    assert_int_equal(differing_parts(&before, &result.registers), PART_AF);
    assert_int_equal(result.a, 'k');
    assert_int_equal(machine_word(&rig->machine, 0x202), RIG_WORK_AREA);
    monitor_rig_free(rig);
}

TEST(each_unit_of_delay_is_about_6700_t_states) {
    MonitorRig *rig = start();
    monitor_rig_poke(rig, RIG_SEND_DELAY, 100);
    assert_in_range(monitor_rig_call(rig, 0xE00C, (Registers){0}).cycles, 660000, 680000);
    monitor_rig_free(rig);
}

typedef struct {
    uint8_t cells[SCREEN_SIZE];
    size_t row, column;
    bool cursor_hidden;
} ScreenModel;

static void model_show(ScreenModel *model, uint8_t code) {
    model->cursor_hidden =
        (code == 0x01 && model->column == 0) || (code == 0x17 && model->row == 0);
    if (code >= ' ') {
        model->cells[model->row * SCREEN_COLUMNS + model->column] = code;
    }
    if (code >= ' ' || code == 0x13) {
        model->column += model->column < SCREEN_COLUMNS - 1;
    } else if (code == 0x01 || code == '\b') {
        model->column -= model->column > 0;
    } else if (code == 0x17) {
        model->row -= model->row > 0;
    } else if (code == '\r') {
        model->column = 0;
    } else if (code == 0x11 || code == '\f') {
        model->row = model->column = 0;
    } else if ((code == '\n' || code == 0x1A) && ++model->row == SCREEN_ROWS) {
        model->row--;
        memmove(model->cells, model->cells + SCREEN_COLUMNS, SCREEN_SIZE - SCREEN_COLUMNS);
        memset(model->cells + SCREEN_SIZE - SCREEN_COLUMNS, ' ', SCREEN_COLUMNS);
    }
    if (code == '\b') {
        model->cells[model->row * SCREEN_COLUMNS + model->column] = ' ';
    } else if (code == '\f') {
        memset(model->cells, ' ', SCREEN_SIZE);
    }
}

TEST(the_screen_follows_a_model_of_the_control_codes) {
    MonitorRig *rig = start();
    ScreenModel model = {0};
    Random random = {2};
    for (int burst = 0; burst < 400; burst++) {
        // Runs of one code are what reach the edges.
        const uint8_t code = burst == 0  ? '\f'
                             : burst % 2 ? (uint8_t)random_next(&random)
                                         : (uint8_t)random_below(&random, ' ');
        for (uint32_t left = 1 + random_below(&random, 40); left > 0; left--) {
            monitor_rig_call(rig, 0xE01B, (Registers){.af = (uint16_t)(code << 8)});
            model_show(&model, code);
        }
        ScreenModel shown = model;
        const size_t cursor = model.row * SCREEN_COLUMNS + model.column;
        shown.cells[cursor] = model.cursor_hidden ? model.cells[cursor] : '_';
        assert_memory_equal(rig->machine.cpu.memory + SCREEN_START, shown.cells, SCREEN_SIZE);
        assert_int_equal(rig->machine.cpu.memory[RIG_UNDER_CURSOR], model.cells[cursor]);
        assert_int_equal(
            monitor_rig_call(rig, 0xE9D6, (Registers){.iy = RIG_WORK_AREA}).registers.hl,
            SCREEN_START + cursor);
    }
    monitor_rig_free(rig);
}

TEST(clearing_keeps_a_programs_graphics_and_resetting_restores_the_standard_ones) {
    MonitorRig *rig = start();
    const uint8_t *memory = rig->machine.cpu.memory;
    monitor_rig_poke(rig, CHARACTER_RAM_START, 0x5A);
    monitor_rig_poke(rig, 0xFE00, 0x5A);
    monitor_rig_call(rig, 0xE01B, (Registers){.af = '\f' << 8});
    assert_int_equal(memory[CHARACTER_RAM_START], 0x5A);
    monitor_rig_call(rig, 0xE9B1, (Registers){.iy = RIG_WORK_AREA});
    assert_memory_equal(memory + CHARACTER_RAM_START, memory + 0xEDFE, 0x200);
    assert_int_equal(memory[0xFE00], 0x5A);
    monitor_rig_free(rig);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_routine_keeps_its_registers_stack_depth_and_pace),
        cmocka_unit_test(the_jump_table_leads_to_the_inner_addresses),
        cmocka_unit_test(each_hex_digit_can_be_sent_alone),
        cmocka_unit_test(e990_enters_the_rom_pac_with_every_register_kept),
        cmocka_unit_test(hex_survives_sending_and_parsing),
        cmocka_unit_test(only_hex_digits_are_parsed),
        cmocka_unit_test(only_letters_are_folded),
        cmocka_unit_test(drivers_get_the_work_area_and_may_spoil_registers),
        cmocka_unit_test(each_unit_of_delay_is_about_6700_t_states),
        cmocka_unit_test(the_screen_follows_a_model_of_the_control_codes),
        cmocka_unit_test(
            clearing_keeps_a_programs_graphics_and_resetting_restores_the_standard_ones),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
