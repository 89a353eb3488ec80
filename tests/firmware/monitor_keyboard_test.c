#include "firmware/firmware.h"
#include "tests/firmware/monitor_rig.h"
#include "tests/support/unit.h"

enum { BREAK_CHECK = 0xE015, SCAN = 0xE018, STROKE = CPU_HZ / 25, NONE = MATRIX_NO_KEY };

static const Key KEY_COUNT = KEYBOARD_ROWS * KEYBOARD_COLUMNS;

static MonitorRig *start(void) {
    MonitorRig *rig = monitor_rig_start(firmware_monitor.bytes);
    rig->release_after = STROKE;
    return rig;
}

static uint8_t read_with(MonitorRig *rig, uint16_t routine, Key key, Key second, Key third) {
    keyboard_set(&rig->machine.keyboard, key, true);
    keyboard_set(&rig->machine.keyboard, second, true);
    keyboard_set(&rig->machine.keyboard, third, true);
    const RoutineResult result = monitor_rig_call(rig, routine, (Registers){0});
    assert_true(result.returned);
    assert_int_equal(result.zero, result.a == 0);
    return result.a;
}

static uint8_t scan(MonitorRig *rig, Key key, Key modifier) {
    return read_with(rig, SCAN, key, modifier, NONE);
}

TEST(every_code_comes_from_its_chord) {
    MonitorRig *rig = start();
    for (uint16_t code = 0; code <= 0xFF; code++) {
        const Chord chord = keyboard_chord_for((uint8_t)code);
        rig->machine.keyboard.rows[0] = chord.modifiers;
        assert_int_equal(scan(rig, chord.key, NONE), code);
    }
    monitor_rig_free(rig);
}

TEST(shift_lock_changes_only_letters) {
    MonitorRig *rig = start();
    for (Key key = MATRIX_SPACE; key < KEY_COUNT; key++) {
        const uint8_t plain = scan(rig, key, NONE);
        const bool letter = plain >= 'a' && plain <= 'z';
        assert_int_equal(scan(rig, key, MATRIX_SHIFT_LOCK), letter ? plain - 'a' + 'A' : plain);
    }
    monitor_rig_free(rig);
}

TEST(the_pad_and_run_stop_answer_to_ctrl_and_shift_alike) {
    MonitorRig *rig = start();
    const Key modifiers[] = {MATRIX_CTRL, MATRIX_SHIFT};
    for (size_t i = 0; i < COUNT_OF(modifiers); i++) {
        for (size_t k = 0; k < 6; k++) {
            assert_int_equal(scan(rig, keyboard_pad_key("468257"[k]), modifiers[i]),
                             "\x01\x13\x17\x1A\x11\x37"[k]);
        }
        assert_int_equal(scan(rig, MATRIX_RUN_STOP, modifiers[i]), 0x03);
    }
    assert_int_equal(scan(rig, MATRIX_RUN_STOP, NONE), 0x1B);
    monitor_rig_free(rig);
}

TEST(graphic_comes_before_ctrl_and_ctrl_before_shift) {
    MonitorRig *rig = start();
    assert_int_equal(read_with(rig, SCAN, keyboard_main_key('a'), MATRIX_GRAPHIC, MATRIX_CTRL),
                     0x9A);
    assert_int_equal(read_with(rig, SCAN, keyboard_main_key('a'), MATRIX_SHIFT, MATRIX_CTRL), 0x01);
    assert_int_equal(scan(rig, MATRIX_CLEAR, MATRIX_GRAPHIC), 0x8C);
    assert_int_equal(scan(rig, MATRIX_RETURN, MATRIX_GRAPHIC), '\r');
    assert_int_equal(read_with(rig, SCAN, keyboard_pad_key('5'), MATRIX_GRAPHIC, MATRIX_SHIFT),
                     0x11);
    assert_int_equal(read_with(rig, SCAN, MATRIX_CTRL, MATRIX_GRAPHIC, MATRIX_SHIFT), 0);
    monitor_rig_free(rig);
}

TEST(a_key_counts_once_it_is_released_and_a_bounce_does_not) {
    MonitorRig *rig = start();
    keyboard_set(&rig->machine.keyboard, keyboard_main_key('x'), true);
    assert_in_range(monitor_rig_call(rig, SCAN, (Registers){0}).cycles, STROKE, STROKE + 1000);
    rig->release_after = 3000;
    assert_int_equal(scan(rig, keyboard_main_key('x'), NONE), 0);
    monitor_rig_free(rig);
}

TEST(repeat_gives_the_last_key) {
    MonitorRig *rig = start();
    assert_int_equal(scan(rig, MATRIX_REPEAT, NONE), 0);
    scan(rig, keyboard_main_key('q'), MATRIX_SHIFT);
    assert_int_equal(scan(rig, NONE, NONE), 0);
    assert_int_equal(scan(rig, MATRIX_REPEAT, NONE), 'Q');
    monitor_rig_free(rig);
}

TEST(the_break_check_knows_three_keys) {
    MonitorRig *rig = start();
    for (Key key = 0; key < KEY_COUNT; key++) {
        const uint8_t alone = key == MATRIX_RUN_STOP || key == MATRIX_ESC ? 0x1B : 0;
        assert_int_equal(read_with(rig, BREAK_CHECK, key, NONE, NONE), alone);
        assert_int_equal(read_with(rig, BREAK_CHECK, key, MATRIX_CTRL, NONE),
                         key == keyboard_main_key('c') ? 0x03 : alone);
    }
    monitor_rig_free(rig);
}

// BASIC programs read the shift keys with INP(254), in the row that the break check left.
TEST(scans_keep_the_motors_and_rate_and_leave_a_known_row) {
    MonitorRig *rig = start();
    monitor_rig_poke(rig, RIG_CONTROL, 0xE0);
    scan(rig, NONE, NONE);
    assert_int_equal(rig->machine.uart.control, 0xEF);
    scan(rig, keyboard_main_key('f'), NONE);
    assert_int_equal(rig->machine.uart.control, 0xE4);
    read_with(rig, BREAK_CHECK, NONE, NONE, NONE);
    assert_int_equal(rig->machine.uart.control, 0xE0);
    monitor_rig_free(rig);
}

TEST(the_tables_lie_where_the_word_processor_reads_them) {
    const uint16_t tables[] = {0xEC6E, 0xECBE, 0xED0E, 0xED5E, 0xEDAE};
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        const uint8_t *table = firmware_monitor.bytes + (tables[i] - MONITOR_START);
        assert_int_equal(table[keyboard_main_key('x')], (uint8_t) "\xA8\x18XXx"[i]);
        assert_int_equal(table[keyboard_main_key('1')], (uint8_t) "\x80\x31!11"[i]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_code_comes_from_its_chord),
        cmocka_unit_test(shift_lock_changes_only_letters),
        cmocka_unit_test(the_pad_and_run_stop_answer_to_ctrl_and_shift_alike),
        cmocka_unit_test(graphic_comes_before_ctrl_and_ctrl_before_shift),
        cmocka_unit_test(a_key_counts_once_it_is_released_and_a_bounce_does_not),
        cmocka_unit_test(repeat_gives_the_last_key),
        cmocka_unit_test(the_break_check_knows_three_keys),
        cmocka_unit_test(scans_keep_the_motors_and_rate_and_leave_a_known_row),
        cmocka_unit_test(the_tables_lie_where_the_word_processor_reads_them),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
