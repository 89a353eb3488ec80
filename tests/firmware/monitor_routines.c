#include "tests/firmware/monitor_routines.h"

#include <string.h>

static void set_high(uint16_t *pair, uint32_t byte) {
    *pair = (uint16_t)(byte << 8 | (*pair & 0xFF));
}

static char one_of(Random *random, const char *choices) {
    return choices[random_below(random, (uint32_t)strlen(choices))];
}

static void put_random_text(MonitorRig *rig, uint16_t address, Random *random, const char *choices,
                            uint8_t end) {
    for (uint32_t left = random_below(random, 9); left > 0; left--) {
        monitor_rig_poke(rig, address++, (uint8_t)one_of(random, choices));
    }
    monitor_rig_poke(rig, address, end);
}

static void printable(MonitorRig *rig, Registers *registers, Random *random) {
    (void)rig;
    set_high(&registers->af, ' ' + random_below(random, 0x100 - ' '));
}

static void hex_digit(MonitorRig *rig, Registers *registers, Random *random) {
    (void)rig;
    set_high(&registers->af, random_below(random, 16));
}

static void cursor_move(MonitorRig *rig, Registers *registers, Random *random) {
    (void)rig;
    set_high(&registers->af, (uint8_t)one_of(random, "\r\n\x01\x13\x17\x1A\x11\x07\t"));
}

static void cursor_move_in_a_corner(MonitorRig *rig, Registers *registers, Random *random) {
    const uint32_t row = random_below(random, 2) * (SCREEN_ROWS - 1);
    const uint32_t column = random_below(random, 2) * (SCREEN_COLUMNS - 1);
    machine_set_word(&rig->machine, RIG_CURSOR_ROW, (uint16_t)(row * SCREEN_COLUMNS));
    machine_set_word(&rig->machine, RIG_CURSOR_COLUMN, (uint16_t)column);
    set_high(&registers->af, (uint8_t)one_of(random, "\r\x01\x13\x17\x1A\x11x"));
}

static void line_feed_on_last_row(MonitorRig *rig, Registers *registers, Random *random) {
    (void)random;
    machine_set_word(&rig->machine, RIG_CURSOR_ROW, (SCREEN_ROWS - 1) * SCREEN_COLUMNS);
    set_high(&registers->af, '\n');
}

static void small_b(MonitorRig *rig, Registers *registers, Random *random) {
    (void)rig;
    set_high(&registers->bc, 1 + random_below(random, 2));
}

static void text_at_hl(MonitorRig *rig, Registers *registers, Random *random) {
    put_random_text(rig, registers->hl = RIG_SCRATCH, random, "aZ \r\n\x8A", 0);
}

static void words_at_hl(MonitorRig *rig, Registers *registers, Random *random) {
    put_random_text(rig, registers->hl = RIG_SCRATCH, random, "  ,-./09AZ", '\r');
    put_random_text(rig, RIG_WORK_AREA, random, "  ,-./09AZ", '\r');
}

static void digits_at_hl(MonitorRig *rig, Registers *registers, Random *random) {
    put_random_text(rig, registers->hl = RIG_SCRATCH, random, "0123456789ABCDEF",
                    (uint8_t)one_of(random, " /\r"));
}

static void start_motor(MonitorRig *rig) {
    monitor_rig_call(rig, 0xE024, (Registers){.bc = 0x100});
}

static void checksum_on_tape(MonitorRig *rig, Registers *registers, Random *random) {
    (void)registers;
    const uint8_t checksum = (uint8_t)random_next(random);
    monitor_rig_poke(rig, RIG_CHECKSUM, checksum);
    buffer_append_byte(&rig->io.tapes[0], checksum);
    start_motor(rig);
}

static void leader_on_tape(MonitorRig *rig, Registers *registers, Random *random) {
    (void)registers;
    buffer_append_repeated(&rig->io.tapes[0], 0, 9);
    buffer_append_text(&rig->io.tapes[0], "\x01noise");
    buffer_append_repeated(&rig->io.tapes[0], 0, 10 + random_below(random, 5));
    buffer_append_text(&rig->io.tapes[0], "noise");
    buffer_append_repeated(&rig->io.tapes[0], 0, 10 + random_below(random, 5));
    buffer_append_text(&rig->io.tapes[0], "\x01more");
    start_motor(rig);
}

static void recording(MonitorRig *rig, Registers *registers, Random *random) {
    (void)registers;
    monitor_rig_poke(rig, RIG_CHECKSUM, (uint8_t)random_next(random));
    start_motor(rig);
}

static void key_held(MonitorRig *rig, Registers *registers, Random *random) {
    (void)registers;
    keyboard_set(&rig->machine.keyboard, keyboard_main_key(one_of(random, "acq17;/-")), true);
    keyboard_set(&rig->machine.keyboard, (Key)(MATRIX_GRAPHIC + random_below(random, 4)), true);
    rig->release_after = CPU_HZ / 25;
}

static void repeat_held(MonitorRig *rig, Registers *registers, Random *random) {
    (void)registers;
    monitor_rig_poke(rig, RIG_WORK_AREA + 0x6C, (uint8_t)random_next(random));
    keyboard_set(&rig->machine.keyboard, MATRIX_REPEAT, true);
}

static void any_break_keys(MonitorRig *rig, Registers *registers, Random *random) {
    (void)registers;
    const Key keys[] = {MATRIX_RUN_STOP, MATRIX_ESC, MATRIX_CTRL, MATRIX_SHIFT,
                        keyboard_main_key('c')};
    for (int i = 0; i < 2; i++) {
        keyboard_set(&rig->machine.keyboard, keys[random_below(random, COUNT_OF(keys))], true);
    }
}

static void joystick(MonitorRig *rig, Registers *registers, Random *random) {
    (void)registers;
    rig->io.has_joystick = true;
    rig->io.joystick = (uint8_t)random_next(random);
}

static void printer(MonitorRig *rig, Registers *registers, Random *random) {
    rig->io.has_printer = true;
    set_high(&registers->af, (uint8_t)one_of(random, "a~\r\n\xC1"));
}

static void short_length(MonitorRig *rig, Registers *registers, Random *random) {
    (void)rig;
    const uint16_t lengths[] = {0, 1, 255, 256, 257, 512};
    registers->de = lengths[random_below(random, COUNT_OF(lengths))];
}

static void driver_letter(MonitorRig *rig, Registers *registers, Random *random) {
    (void)rig;
    set_high(&registers->af, (uint8_t)one_of(random, "KPS?"));
}

const MonitorRoutine monitor_routines[] = {
    {"receive nothing", 0xE009, PART_AF, 16, 8855},
    {"receive a key", 0xE009, PART_AF, 16, 0, false, key_held},
    {"send", 0xE00C, 0, 20, 1445, false, printable},
    {"serial in", 0xE00F, PART_AF, 12, 0, false, checksum_on_tape},
    {"serial out", 0xE012, 0, 8, 0, false, recording},
    {"break check, no key", 0xE015, PART_AF, 8, 468},
    {"break check", 0xE015, PART_AF, 8, 0, false, any_break_keys},
    {"scan, no key", 0xE018, PART_AF, 10, 8486},
    {"scan", 0xE018, PART_AF, 10, 0, false, key_held},
    {"scan, REPEAT", 0xE018, PART_AF, 10, 130481, false, repeat_held},
    {"show a character", 0xE01B, 0, 14, 1008, false, printable},
    {"move the cursor", 0xE01B, 0, 14, 960, false, cursor_move},
    {"move from a corner", 0xE01B, 0, 14, 0, false, cursor_move_in_a_corner},
    {"scroll", 0xE01B, 0, 14, 42467, false, line_feed_on_last_row},
    {"parallel in", 0xE01E, PART_AF, 0, 0, false, joystick},
    {"parallel out", 0xE021, 0, 2},
    {"motor on", 0xE024, PART_AF | PART_B, 8, 6816208, false, small_b},
    {"motor off", 0xE027, PART_AF | PART_B, 8, 1704333},
    {"find the work area", 0xE1A2, PART_IY, 4, 229},
    {"send text", 0xE1BA, PART_AF | PART_HL, 22, 0, false, text_at_hl},
    {"send a word", 0xE1E8, PART_AF, 26, 6045},
    {"send a byte", 0xE1ED, PART_AF, 24, 3010},
    {"send a digit", 0xE1FA, PART_AF, 22, 0, false, hex_digit},
    {"send a new line", 0xE205, PART_A, 22, 2801},
    {"send an address", 0xE20F, PART_AF, 28},
    {"send a spaced byte", 0xE21C, PART_AF, 24},
    {"skip delimiters", 0xE225, PART_AF | PART_HL, 0, 0, false, words_at_hl},
    {"first argument", 0xE22F, PART_AF | PART_HL, 2, 0, true, words_at_hl},
    {"next argument", 0xE232, PART_AF | PART_HL, 0, 0, false, words_at_hl},
    {"parse hex", 0xE23D, PART_AF | PART_B | PART_DE | PART_HL, 0, 0, false, digits_at_hl},
    {"motor off now", 0xE2B4, PART_AF, 8},
    {"write a leader", 0xE2C2, PART_AF | PART_B, 10, 0, true, recording},
    {"send spaces", 0xE2D2, PART_A | PART_B, 22, 0, false, small_b},
    {"set the output driver", 0xE615, 0, 0, 0, true},
    {"choose the input driver", 0xE620, PART_F | PART_DE, 0, 0, true, driver_letter},
    {"set the input driver", 0xE631, 0, 0, 0, true},
    {"start a block", 0xE6A9, PART_AF | PART_B | PART_DE, 0, 0, true, short_length},
    {"read a checksum", 0xE74E, PART_AF | PART_B, 14, 0, true, checksum_on_tape},
    {"read a leader", 0xE759, PART_AF, 16, 0, true, leader_on_tape},
    {"write a checksum", 0xE89B, PART_A, 8, 0, true, recording},
    {"print", 0xE993, 0, 18, 0, false, printer},
    {"reset the screen", 0xE9B1, PART_AF | PART_B | PART_C | PART_DE | PART_HL, 2, 72517, true},
    {"show the cursor", 0xE9CC, PART_AF | PART_DE | PART_HL, 2, 181, true},
    {"find the cursor", 0xE9D6, PART_F | PART_DE | PART_HL, 0, 118, true},
    {"hide the cursor", 0xE9E8, PART_AF | PART_DE | PART_HL, 2, 171, true},
    {"load the graphics", 0xEB10, PART_F | PART_B | PART_C | PART_DE | PART_HL, 0, 10787},
};
const size_t monitor_routine_count = COUNT_OF(monitor_routines);

// A screen full of noise, with the cursor anywhere above the last row and often at an edge.
static void scramble_screen(MonitorRig *rig, Random *random) {
    uint8_t screen[SCREEN_ROWS * SCREEN_COLUMNS];
    random_fill(random, screen, sizeof screen);
    const uint32_t row = random_below(random, 4) ? random_below(random, SCREEN_ROWS - 1) : 0;
    const uint32_t column = random_below(random, 2)
                                ? random_below(random, SCREEN_COLUMNS)
                                : random_below(random, 2) * (SCREEN_COLUMNS - 1);
    monitor_rig_poke(rig, RIG_UNDER_CURSOR, screen[row * SCREEN_COLUMNS + column]);
    screen[row * SCREEN_COLUMNS + column] = '_';
    monitor_rig_put(rig, SCREEN_START, screen, sizeof screen);
    machine_set_word(&rig->machine, RIG_CURSOR_ROW, (uint16_t)(row * SCREEN_COLUMNS));
    machine_set_word(&rig->machine, RIG_CURSOR_COLUMN, (uint16_t)column);
}

RoutineResult try_monitor_routine(MonitorRig *rig, const MonitorRoutine *routine, uint64_t seed,
                                  Registers *before) {
    Random random = {seed};
    *before = monitor_rig_registers(&random);
    before->iy = routine->needs_iy ? RIG_WORK_AREA : (uint16_t)random_next(&random);
    scramble_screen(rig, &random);
    if (routine->prepare) {
        routine->prepare(rig, before, &random);
    }
    return monitor_rig_call(rig, routine->address, *before);
}

uint32_t differing_parts(const Registers *left, const Registers *right) {
    const uint32_t af = left->af ^ right->af;
    const uint32_t bc = left->bc ^ right->bc;
    const bool rest = left->ix != right->ix || left->af_alt != right->af_alt ||
                      left->bc_alt != right->bc_alt || left->de_alt != right->de_alt ||
                      left->hl_alt != right->hl_alt;
    return (af >> 8 ? PART_A : 0U) | (af & RIG_ZERO ? PART_ZERO : 0U) |
           (af & (0xFF - RIG_ZERO) ? PART_OTHER_FLAGS : 0U) | (bc >> 8 ? PART_B : 0U) |
           (bc & 0xFF ? PART_C : 0U) | (left->de != right->de ? PART_DE : 0U) |
           (left->hl != right->hl ? PART_HL : 0U) | (left->iy != right->iy ? PART_IY : 0U) |
           (rest ? PART_REST : 0U);
}
