// A person's keys and tapes at a running machine, a frame at a time.
#include "asm/assembler.h"
#include "emu/host/live_keys.h"
#include "emu/host/tape_deck.h"
#include "emu/session/session.h"
#include "firmware/firmware.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    Session session;
    ImageList images;
    LiveKeys keys;
    TapeDeck deck;
    Recorder recorders[CASSETTE_UNITS];
    uint32_t frames, hurried_frames;
} Rig;

// With no `source`, the Monitor's prompt.
static Rig *rig_running(const char *source) {
    Rig *rig = allocate(1, sizeof *rig);
    Context context = {0};
    if (source) {
        Buffer text = {0};
        buffer_printf(&text, " INCLUDE \"sorcerer.inc\"\n ORG 100h\n%s", source);
        const AsmOptions options = {.standard_include = (const char *)firmware_include.bytes};
        LIST_APPEND(&rig->images, asm_assemble_text(&context, "test.asm", &text, &options));
        buffer_free(&text);
        assert_int_equal(context.error_count, 0);
    }
    const BootOptions boot = {firmware_monitor.bytes, firmware_chargen.bytes};
    assert_true(session_start(&context, &rig->session, &boot, &rig->images));
    live_keys_init(&rig->keys, &rig->session.io);
    context_free(&context);
    return rig;
}

static void rig_free(Rig *rig) {
    session_free(&rig->session);
    image_list_free(&rig->images);
    free(rig);
}

static void run_frames(Rig *rig, uint32_t count) {
    Machine *machine = &rig->session.machine;
    MachineIo *io = &rig->session.io;
    for (; count > 0; count--, rig->frames++) {
        live_keys_update(&rig->keys, machine, io, 0);
        session_run(&rig->session, FRAME_CYCLES);
        rig->hurried_frames += tape_deck_is_busy(&rig->deck, machine, rig->recorders) ||
                               live_keys_want_full_speed(&rig->keys, machine, io);
    }
}

static void send(Rig *rig, DisplayEventKind kind, uint8_t code) {
    live_keys_take(&rig->keys, &(DisplayEvent){kind, key_stroke_for_code(code, code)},
                   &rig->session.machine, &rig->session.io);
}

static void tap(Rig *rig, uint8_t code) {
    send(rig, EVENT_PRESS, code);
    send(rig, EVENT_RELEASE, code);
}

static const char *transcript(const Rig *rig) {
    return buffer_text(&rig->session.io.transcript);
}

// Each echoes its keys. The first is busy for a while after each; the second scans by itself, and
// shows a key as it goes down.
static const char monitor_echo[] =
    "next: call MON_KEYBOARD\n jr z,next\n call MON_VIDEO\n"
    " ld hl,5000\nbusy: dec hl\n ld a,h\n or l\n jr nz,busy\n jr next\n";
static const char own_echo[] =
    "scan: ld ix,were\n ld bc,15*256+1\n ld de,5\n"
    "row: ld a,c\n out (0FEh),a\n in a,(0FEh)\n cpl\n and 31\n ld h,(ix)\n ld (ix),a\n xor h\n"
    " and (ix)\n jr nz,new\n inc ix\n inc c\n ld a,e\n add a,5\n ld e,a\n djnz row\n jr scan\n"
    "new: inc e\n rrca\n jr nc,new\n xor a\n out (0FEh),a\n in a,(0FEh)\n and 10h\n"
    " ld hl,0EDAEh-1\n jr nz,plain\n ld hl,0ED0Eh-1\n"
    "plain: add hl,de\n ld a,(hl)\n call MON_VIDEO\n jr scan\nwere: DS 16\n";

TEST(no_key_is_lost_doubled_or_changed_at_any_pace) {
    static const char symbols[] = "aabAB1!:*; ";
    Random random = {5};
    for (int trial = 0; trial < 24; trial++) {
        Rig *rig = rig_running(trial % 2 ? monitor_echo : own_echo);
        run_frames(rig, 2);
        char text[31] = {0};
        const uint32_t slowness = 1 + (uint32_t)trial / 2;
        for (size_t i = 0; i + 1 < sizeof text; i++) {
            text[i] = symbols[random_below(&random, sizeof symbols - 1)];
            send(rig, EVENT_PRESS, (uint8_t)text[i]);
            run_frames(rig, random_below(&random, slowness));
            send(rig, EVENT_RELEASE, (uint8_t)text[i]);
            run_frames(rig, random_below(&random, slowness));
        }
        run_frames(rig, 300);
        assert_string_equal(transcript(rig), text);
        rig_free(rig);
    }
}

TEST(a_game_sees_keys_for_as_long_as_they_are_held) {
    Rig *rig = rig_running(own_echo);
    const Keyboard *keyboard = &rig->session.machine.keyboard;
    run_frames(rig, 2);
    send(rig, EVENT_PRESS, 'z');
    send(rig, EVENT_PRESS, ' ');
    for (int frame = 0; frame < 60; frame++) {
        run_frames(rig, 1);
        assert_int_equal(keyboard->rows[keyboard_row_of(keyboard_main_key('z'))],
                         keyboard_bit_of(keyboard_main_key('z')));
        assert_int_equal(keyboard->rows[keyboard_row_of(MATRIX_SPACE)],
                         keyboard_bit_of(MATRIX_SPACE));
        send(rig, EVENT_REPEAT, ' ');
    }
    send(rig, EVENT_RELEASE, 'z');
    send(rig, EVENT_RELEASE, ' ');
    run_frames(rig, 1);
    assert_memory_equal(keyboard, &(Keyboard){0}, sizeof *keyboard);
    run_frames(rig, 30);
    assert_string_equal(transcript(rig), " z");
    rig_free(rig);
}

TEST(repeats_stop_when_the_key_is_let_go) {
    Rig *rig = rig_running(monitor_echo);
    send(rig, EVENT_PRESS, 'x');
    for (int frame = 0; frame < 120; frame++) {
        send(rig, EVENT_REPEAT, 'x');
        run_frames(rig, 1);
    }
    send(rig, EVENT_RELEASE, 'x');
    const size_t typed = strlen(transcript(rig));
    run_frames(rig, 120);
    assert_in_range(typed, 10, 60);
    assert_in_range(strlen(transcript(rig)), typed, typed + 3);
    assert_int_equal(rig->hurried_frames, 0);
    rig_free(rig);
}

TEST(a_break_key_passes_keys_that_nothing_reads) {
    Rig *rig = rig_running("busy: call MON_BREAK_CHECK\n jr z,busy\n ret\n");
    tap(rig, 'a');
    tap(rig, 'b');
    tap(rig, CODE_CTRL_C);
    run_frames(rig, 60);
    assert_string_equal(transcript(rig), "\n>");
    rig_free(rig);
}

TEST(run_stop_is_down_for_as_long_as_it_is_held) {
    Rig *rig = rig_running("up: call MON_BREAK_CHECK\n jr z,up\n"
                           "down: call MON_BREAK_CHECK\n jr nz,down\n ret\n");
    const KeyStroke stroke = {1, {MATRIX_RUN_STOP}, true, CODE_ESC};
    live_keys_take(&rig->keys, &(DisplayEvent){EVENT_PRESS, stroke}, &rig->session.machine,
                   &rig->session.io);
    run_frames(rig, 60);
    assert_string_equal(transcript(rig), "");
    send(rig, EVENT_RELEASE, 1);
    run_frames(rig, 10);
    assert_string_equal(transcript(rig), "\n>");
    rig_free(rig);
}

TEST(keys_that_a_game_ignores_do_not_block_it) {
    Rig *rig = rig_running("scan: ld a,2\n out (0FEh),a\n in a,(0FEh)\n rra\n jr c,scan\n ret\n");
    run_frames(rig, 2);
    for (const char *key = "56789"; *key; key++) {
        tap(rig, (uint8_t)*key);
    }
    send(rig, EVENT_PRESS, 'x');
    run_frames(rig, 60);
    assert_contains(transcript(rig), ">");
    rig_free(rig);
}

TEST(a_paste_is_hurried_and_takes_any_line_end) {
    Rig *rig = rig_running(monitor_echo);
    const char *text = "one\r\ntwo\rthree\n\xE2\x99\xA5{$8A}\xC3\xA9\xFF and some more to type";
    assert_int_equal(live_keys_paste(&rig->keys, text, &rig->session.io), 2);
    assert_memory_equal(rig->session.io.keys.bytes, "one\rtwo\rthree\r\x99\x8A and", 20);
    run_frames(rig, 400);
    assert_contains(transcript(rig), "{$99}{$8A} and some more to type");
    assert_in_range(rig->hurried_frames, 50, 250);
    assert_int_equal(rig->session.io.keys.length, 0);

    char *flood = allocate(TYPE_AHEAD_LIMIT + 4, 1);
    memset(flood, 'x', TYPE_AHEAD_LIMIT + 3);
    assert_int_equal(live_keys_paste(&rig->keys, flood, &rig->session.io), 3);
    free(flood);
    rig_free(rig);
}

TEST(a_tape_is_hurried_only_while_it_is_read) {
    Rig *rig = rig_running(" ld b,1\n call MON_MOTOR_ON\n ld b,200\nread: call MON_SERIAL_IN\n"
                           " djnz read\n ld a,'!'\n call MON_VIDEO\nplay: jr play\n");
    buffer_append_repeated(&rig->session.io.tapes[0], 0x55, 400);
    while (!*transcript(rig)) {
        run_frames(rig, 1);
        assert_true(rig->frames < 1000);
    }
    assert_int_equal(rig->hurried_frames, rig->frames);
    // The motor is still on.
    run_frames(rig, 61);
    rig->hurried_frames = 0;
    run_frames(rig, 10);
    assert_int_equal(rig->hurried_frames, 0);
    Buffer status = {0};
    tape_deck_describe(&rig->deck, &rig->session.machine, &rig->session.io, rig->recorders,
                       &status);
    assert_string_equal(buffer_text(&status), "Tape 1:ON 50%  2:off");
    buffer_free(&status);
    rig_free(rig);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_key_is_lost_doubled_or_changed_at_any_pace),
        cmocka_unit_test(a_game_sees_keys_for_as_long_as_they_are_held),
        cmocka_unit_test(repeats_stop_when_the_key_is_let_go),
        cmocka_unit_test(a_break_key_passes_keys_that_nothing_reads),
        cmocka_unit_test(run_stop_is_down_for_as_long_as_it_is_held),
        cmocka_unit_test(keys_that_a_game_ignores_do_not_block_it),
        cmocka_unit_test(a_paste_is_hurried_and_takes_any_line_end),
        cmocka_unit_test(a_tape_is_hurried_only_while_it_is_read),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
