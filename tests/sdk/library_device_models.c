// Models of the library's keys, joystick, timing and sound.
#include "tests/sdk/library_trial.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

// In the order of the matrix: each key's name in library.inc, and its code from inkey.
static const char key_names[] =
    "RUN_STOP GRAPHIC CTRL SHIFT_LOCK SHIFT CLEAR REPEAT SPACE SKIP ESC X Z A Q 1 C D S W 2 "
    "F R E 4 3 B V G T 5 M N H Y 6 K I J U 7 COMMA L O 9 8 SLASH POINT SEMICOLON P 0 "
    "BACKSLASH AT RIGHT_BRACKET LEFT_BRACKET COLON RUB RETURN LINE_FEED CARET MINUS "
    "PAD_PLUS PAD_TIMES PAD_DIVIDE PAD_MINUS - PAD_0 PAD_1 PAD_4 PAD_8 PAD_7 "
    "PAD_POINT PAD_2 PAD_5 PAD_6 PAD_9 - - - PAD_EQUALS PAD_3 ";

enum { KEY_COUNT = KEYBOARD_ROWS * KEYBOARD_COLUMNS, STICK_BITS = 0x1F };

// Its KEY_ code, or 0 where the matrix has no key.
static uint8_t key_code(const LibraryTrial *trial, Key key) {
    const char *word = key_names;
    for (Key i = 0; i < key; i++) {
        word = strchr(word, ' ') + 1;
    }
    char name[sizeof "KEY_RIGHT_BRACKET"] = "KEY_";
    memcpy(name + strlen(name), word, strcspn(word, " "));
    return *word == '-' ? 0 : (uint8_t)library_symbol(trial, name);
}

static Key pick_key(LibraryTrial *trial) {
    for (;;) {
        const Key key = (Key)library_pick(trial, 0, KEY_COUNT - 1);
        if (key_code(trial, key)) {
            return key;
        }
    }
}

static bool is_down(const LibraryTrial *trial, Key key) {
    return trial->rig->machine.keyboard.rows[keyboard_row_of(key)] & keyboard_bit_of(key);
}

static void hold_any_keys(LibraryTrial *trial) {
    for (size_t row = 0; row < KEYBOARD_ROWS; row++) {
        trial->rig->machine.keyboard.rows[row] = (uint8_t)library_pick(trial, 0, 0x1F);
    }
}

// A scan must leave the motors and the rate as the Monitor set them.
static void call_and_let_go(LibraryTrial *trial) {
    const uint8_t bits = (uint8_t)(library_pick(trial, 0, 15) << 4);
    library_poke(trial, RIG_CONTROL, bits);
    library_call(trial);
    library_expect(trial, "port FE's high digit", trial->rig->machine.uart.control & 0xF0, bits);
    trial->rig->machine.keyboard = (Keyboard){0};
}

static void key_down(LibraryTrial *trial) {
    hold_any_keys(trial);
    const Key key = pick_key(trial);
    const bool expected = is_down(trial, key);
    library_set_a(trial, key_code(trial, key));
    call_and_let_go(trial);
    library_expect_answer(trial, expected);
}

static void read_keys(LibraryTrial *trial) {
    hold_any_keys(trial);
    const int32_t count = library_pick(trial, 1, 9);
    uint32_t expected = 0;
    for (int32_t i = 0; i < count; i++) {
        const Key key = pick_key(trial);
        library_poke(trial, (uint32_t)(LIBRARY_TRIAL_DATA + i), key_code(trial, key));
        expected |= (uint32_t)is_down(trial, key) << i;
    }
    library_poke(trial, (uint32_t)(LIBRARY_TRIAL_DATA + count), 0);
    trial->in.hl = LIBRARY_TRIAL_DATA;
    call_and_let_go(trial);
    library_expect_answer(trial, (uint8_t)expected);
}

static void read_joystick(LibraryTrial *trial) {
    const uint8_t lines = trial->rig->io.joystick = (uint8_t)library_pick_word(trial);
    trial->rig->io.has_joystick = true;
    uint32_t expected = lines & STICK_BITS;
    if (trial->variant) {
        const Key keys[] = {keyboard_pad_key('4'), keyboard_pad_key('6'), keyboard_pad_key('8'),
                            keyboard_pad_key('2'), MATRIX_SPACE};
        hold_any_keys(trial);
        for (size_t i = 0; i < COUNT_OF(keys); i++) {
            expected |= (uint32_t)is_down(trial, keys[i]) << i;
        }
        call_and_let_go(trial);
    } else {
        library_call(trial);
    }
    library_expect_answer(trial, (uint8_t)expected);
}

// What the Monitor's own scan makes of the key, in capitals.
static uint8_t code_from_monitor(LibraryTrial *trial, Key key) {
    if (key == MATRIX_REPEAT || (key > MATRIX_RUN_STOP && key < MATRIX_CLEAR)) {
        return 0;
    }
    MonitorRig *rig = trial->rig;
    keyboard_set(&rig->machine.keyboard, key, true);
    rig->release_after = 3 * (uint64_t)INC_FRAME_T_STATES;
    const uint8_t code = monitor_rig_call(rig, INC_MON_KEYBOARD, (Registers){0}).a;
    rig->release_after = 0;
    memcpy(trial->expected, rig->machine.cpu.memory, ADDRESS_SPACE);
    return (uint8_t)toupper(code);
}

static void inkey(LibraryTrial *trial) {
    const Key key = pick_key(trial);
    const uint8_t expected = code_from_monitor(trial, key);
    trial->rig->machine.keyboard.rows[0] = (uint8_t)(library_pick(trial, 0, 15) << 1);
    keyboard_set(&trial->rig->machine.keyboard, key, true);
    call_and_let_go(trial);
    library_expect_answer(trial, expected);
}

// A key that is held from before does not count, however long.
static void wait_key(LibraryTrial *trial) {
    const uint8_t letter = (uint8_t)library_pick(trial, 'a', 'z');
    MonitorRig *rig = trial->rig;
    keyboard_set(&rig->machine.keyboard, MATRIX_SPACE, true);
    rig->release_after = (uint64_t)library_pick(trial, 1, INC_FRAME_T_STATES);
    buffer_append_byte(&rig->io.keys, letter);
    library_call(trial);
    rig->release_after = 0;
    library_expect_answer(trial, (uint8_t)toupper(letter));
    library_call_other(trial, "delay", UINT16_MAX);
    library_call_other(trial, "delay", UINT16_MAX);
}

static void delay(LibraryTrial *trial) {
    enum { SHORTEST = 97 };
    trial->in.hl = library_pick_word(trial);
    library_call(trial);
    library_expect_near(trial, "the time", (double)trial->cycles, fmax(trial->in.hl, SHORTEST),
                        trial->in.hl < SHORTEST ? 12 : 11);
}

static void wait_frames(LibraryTrial *trial) {
    const int32_t frames = trial->is_timed ? 255 : library_pick(trial, 0, 3);
    library_set_a(trial, frames);
    library_call(trial);
    library_expect_near(trial, "the time", (double)trial->cycles, frames * INC_FRAME_T_STATES,
                        60 + 11 * frames);
}

static void expect_rest_of_frame(LibraryTrial *trial, double tolerance) {
    const double rest = INC_FRAME_T_STATES - trial->in.hl;
    library_expect_near(trial, "the time", (double)trial->cycles, fmax(rest, 0),
                        rest < 1000 ? 1000 : tolerance);
}

static void end_frame(LibraryTrial *trial) {
    trial->in.hl = library_pick_word(trial);
    library_call(trial);
    expect_rest_of_frame(trial, 11);
}

static void listen(LibraryTrial *trial) {
    trial->rig->io.has_speaker = true;
    trial->rig->io.parallel_writes.count = 0;
}

// From the first rise to the last, within a stretch of time. 0 if there are fewer than two.
static double pitch_between(const LibraryTrial *trial, uint64_t start, uint64_t end) {
    const MachineIo *io = &trial->rig->io;
    uint64_t first = 0;
    uint64_t last = 0;
    uint32_t rises = 0;
    for (size_t i = 1; i < io->parallel_writes.count; i++) {
        const ParallelWrite *write = &io->parallel_writes.items[i];
        if (write->value == 0xFF && write[-1].value == 0 && write->cycles >= start &&
            write->cycles < end) {
            first = rises++ ? first : write->cycles;
            last = write->cycles;
        }
    }
    return rises > 1 ? (double)CPU_HZ * (rises - 1) / (double)(last - first) : 0;
}

static void expect_note(LibraryTrial *trial, int32_t note, uint64_t start, uint64_t end,
                        double share) {
    const double hertz = note == 1 ? 0 : 440 * pow(2, (note - 69) / 12.0);
    library_expect_near(trial, "the pitch", pitch_between(trial, start, end), hertz, hertz * share);
}

static int32_t pick_note(LibraryTrial *trial, const char *lowest) {
    return library_pick(trial, 0, 7) ? library_pick(trial, library_symbol(trial, lowest),
                                                    library_symbol(trial, "NOTE_B7"))
                                     : library_symbol(trial, "NOTE_REST");
}

static void tone(LibraryTrial *trial) {
    trial->in.hl = (uint16_t)(library_pick(trial, 40, 10000) >> library_pick(trial, 0, 7) | 40);
    trial->in.de = (uint16_t)library_pick(trial, 100, 300);
    listen(trial);
    library_call(trial);
    const double length = trial->in.de * (CPU_HZ / 1000.0);
    library_expect_near(trial, "the time", (double)trial->cycles, length, length / 100);
    library_expect_near(trial, "the pitch", pitch_between(trial, 0, UINT64_MAX), trial->in.hl,
                        trial->in.hl / 100.0);
}

static void play_note(LibraryTrial *trial) {
    const int32_t note = pick_note(trial, "NOTE_C2");
    const int32_t frames = library_pick(trial, 0, 50) ? library_pick(trial, 5, 12) : 255;
    library_set_a(trial, note);
    trial->in.bc = library_pair(frames, trial->in.bc);
    listen(trial);
    library_call(trial);
    library_expect_near(trial, "the frames", (double)trial->cycles / INC_FRAME_T_STATES, frames,
                        frames / 100.0);
    expect_note(trial, note, 0, UINT64_MAX, 0.005);
}

enum { TUNE_NOTES = 3 };

static void store_tune(LibraryTrial *trial, const char *lowest, int32_t shortest) {
    for (uint32_t i = 0; i < TUNE_NOTES; i++) {
        library_poke(trial, LIBRARY_TRIAL_DATA + 2 * i, (uint8_t)pick_note(trial, lowest));
        library_poke(trial, LIBRARY_TRIAL_DATA + 2 * i + 1,
                     (uint8_t)library_pick(trial, shortest, 2 * shortest + 1));
    }
    library_poke(trial, LIBRARY_TRIAL_DATA + 2 * TUNE_NOTES, 0);
}

static void play_tune(LibraryTrial *trial) {
    store_tune(trial, "NOTE_C2", 6);
    trial->in.hl = LIBRARY_TRIAL_DATA;
    uint64_t time = trial->rig->machine.cpu.cycles;
    listen(trial);
    library_call(trial);
    for (const uint8_t *note = &trial->expected[LIBRARY_TRIAL_DATA]; *note; note += 2) {
        const uint64_t end = time + (uint64_t)note[1] * INC_FRAME_T_STATES;
        expect_note(trial, *note, time + INC_FRAME_T_STATES / 4, end - INC_FRAME_T_STATES / 4,
                    0.005);
        time = end;
    }
    library_expect_near(trial, "the end", (double)trial->rig->machine.cpu.cycles, (double)time,
                        (double)trial->cycles / 100);
}

static void sound_frame(LibraryTrial *trial) {
    store_tune(trial, "NOTE_C4", 1);
    library_call_other(trial, "start_tune", LIBRARY_TRIAL_DATA);
    for (const uint8_t *note = &trial->expected[LIBRARY_TRIAL_DATA];; note += 2) {
        for (uint32_t frame = 0; frame < (*note ? note[1] : 2); frame++) {
            const bool is_busy = !library_pick(trial, 0, 3);
            trial->in.hl = (uint16_t)library_pick(trial, 0, is_busy ? UINT16_MAX : 9000);
            listen(trial);
            library_call(trial);
            library_expect_answer(trial, *note != 0);
            expect_rest_of_frame(trial, INC_FRAME_T_STATES / 100.0);
            if (!is_busy) {
                expect_note(trial, *note ? *note : 1, 0, UINT64_MAX, 0.01);
            }
        }
        if (!*note) {
            return;
        }
    }
}

static void start_tune(LibraryTrial *trial) {
    store_tune(trial, "NOTE_C4", 2);
    library_call_other(trial, "start_tune", LIBRARY_TRIAL_DATA + 2);
    library_call_other(trial, "sound_frame", 0);
    trial->in.hl = LIBRARY_TRIAL_DATA;
    library_call(trial);
    listen(trial);
    library_expect(trial, "whether it plays", library_call_other(trial, "sound_frame", 0).af >> 8,
                   trial->variant);
    expect_note(trial, trial->variant ? trial->expected[LIBRARY_TRIAL_DATA] : 1, 0, UINT64_MAX,
                0.01);
}

const LibraryModel library_device_models[] = {
    {"key_down", key_down, 0, 600},
    {"read_keys", read_keys, 0, 200},
    {"read_joystick", read_joystick, false, 100},
    {"read_controls", read_joystick, true, 200},
    {"inkey", inkey, 0, 600},
    {"delay", delay, 0, 300},
    {"wait_frames", wait_frames, 0, 12},
    {"end_frame", end_frame, 0, 200},
    {"tone", tone, 0, 40},
    {"play_note", play_note, 0, 150},
    {"play_tune", play_tune, 0, 10},
    {"start_tune", start_tune, true, 8},
    {"stop_tune", start_tune, false, 8},
    {"sound_frame", sound_frame, 0, 60},
    {"wait_key", wait_key, 0, 10},
    {0},
};
