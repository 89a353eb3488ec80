// A game that is played in the debugger's window, here a made-up one, and then played back.
#include "asm/assembler.h"
#include "emu/devices/speaker.h"
#include "firmware/firmware.h"
#include "inspect/debugger/window.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <stdlib.h>
#include <string.h>

// Each pass notes the row of the A key and the joystick, mixes them into a sum, and makes a click.
static const char game[] = "        org 100h\n"
                           "again:  ld a,2\n"
                           "        out (0FEh),a\n"
                           "        in a,(0FEh)\n"
                           "        cpl\n"
                           "        and 1Fh\n"
                           "        ld c,a\n"
                           "        in a,(0FFh)\n"
                           "        cpl\n"
                           "        ld b,a\n"
                           "        ld (200h),bc\n"
                           "        add hl,bc\n"
                           "        ld (202h),hl\n"
                           "        inc e\n"
                           "        ld a,e\n"
                           "        out (0FFh),a\n"
                           "        jr again\n";
enum { KEY_ROW = 0x200, STICK = 0x201, SUM = 0x202, MOVES = 60 };

typedef struct {
    Display display; // first, so that its address is this one's
    DisplayEvent event;
    bool has_event;
    size_t samples, loud_samples;
    int frames_left;
    Context context;
    ImageList images;
    Session session;
    Debugger *debugger;
    DebugWindow *window;
} Rig;

static bool poll_event(Display *display, DisplayEvent *event) {
    Rig *rig = (Rig *)display;
    const bool had_event = rig->has_event;
    *event = rig->event;
    rig->has_event = false;
    return had_event;
}

static void show(Display *display, const DisplayView *view) {
    (void)display, (void)view;
}

static bool play(Display *display, const int16_t *samples, size_t count) {
    Rig *rig = (Rig *)display;
    rig->samples += count;
    for (size_t i = 0; i < count; i++) {
        rig->loud_samples += abs(samples[i]) > 1000;
    }
    return true;
}

static bool keep_running(void *owner, bool is_live) {
    Rig *rig = owner;
    debug_window_attend_run(rig->window, is_live);
    return !is_live || --rig->frames_left > 0;
}

static Rig *rig_new(bool full_speed) {
    Rig *rig = allocate(1, sizeof *rig);
    Buffer text = {0};
    buffer_append_text(&text, game);
    LIST_APPEND(&rig->images, asm_assemble_text(&rig->context, "a.asm", &text, &(AsmOptions){0}));
    buffer_free(&text);
    const BootOptions boot = {firmware_monitor.bytes, firmware_chargen.bytes, firmware_basic.bytes};
    assert_true(session_start(&rig->context, &rig->session, &boot, &rig->images));
    rig->display = (Display){poll_event, show, .play = play, .stick_keys = true};
    rig->debugger = debugger_new(&rig->context, &rig->session, &(DebuggerOptions){&rig->images},
                                 (DebuggerHost){NULL, keep_running, rig, true});
    rig->window =
        debug_window_new(rig->debugger, &rig->display,
                         &(DebugWindowOptions){full_speed, .stick_lines = {1, 2, 4, 8, 16}});
    return rig;
}

static void rig_free(Rig *rig) {
    debug_window_free(rig->window);
    debugger_free(rig->debugger);
    session_free(&rig->session);
    image_list_free(&rig->images);
    context_free(&rig->context);
    free(rig);
}

static void move(Rig *rig, DebugDirection direction, int frames) {
    rig->frames_left = frames;
    DebugStop stop = debugger_move(rig->debugger, direction, DEBUG_CONTINUE, 1);
    assert_int_equal(stop.reason,
                     direction == DEBUG_FORWARD ? DEBUG_STOP_PAUSED : DEBUG_STOP_START_OF_HISTORY);
    debugger_stop_free(&stop);
}

static void touch(Rig *rig, DisplayEventKind kind, uint8_t code) {
    rig->event =
        (DisplayEvent){kind, key_stroke_for_stick(&rig->display, key_stroke_for_code(code, code))};
    rig->has_event = true;
}

static uint8_t byte_at(const Rig *rig, uint16_t address) {
    return debugger_memory(rig->debugger)[address];
}

TEST(a_key_is_held_until_it_is_let_go_even_at_a_stop) {
    Rig *rig = rig_new(true);
    touch(rig, EVENT_PRESS, 'a');
    move(rig, DEBUG_FORWARD, 5);
    touch(rig, EVENT_PRESS, CODE_RIGHT);
    move(rig, DEBUG_FORWARD, 100);
    assert_int_equal(byte_at(rig, KEY_ROW), keyboard_bit_of(keyboard_main_key('a')));
    assert_int_equal(byte_at(rig, STICK), 2);
    touch(rig, EVENT_RELEASE, 'a');
    debug_window_attend_stop(rig->window);
    touch(rig, EVENT_PRESS, 'z');
    debug_window_attend_stop(rig->window);
    move(rig, DEBUG_FORWARD, 10);
    assert_int_equal(byte_at(rig, KEY_ROW), 0);
    assert_int_equal(byte_at(rig, STICK), 2);
    rig_free(rig);
}

TEST(what_was_played_is_played_again_until_a_key_takes_over) {
    static const uint8_t codes[] = {'a', 'z', 'Q', CODE_LEFT, ' '};
    Random random = {1978};
    Rig *rig = rig_new(true);
    int frames[MOVES];
    uint16_t sums[MOVES];
    for (size_t i = 0; i < MOVES; i++) {
        touch(rig, i % 2 && i > 1 ? EVENT_RELEASE : EVENT_PRESS,
              codes[random_below(&random, COUNT_OF(codes))]);
        frames[i] = 1 + (int)random_below(&random, 8);
        move(rig, DEBUG_FORWARD, frames[i]);
        sums[i] = word_at(debugger_memory(rig->debugger) + SUM);
    }
    assert_int_not_equal(sums[0], sums[MOVES - 1]);
    move(rig, DEBUG_BACKWARD, 0);
    for (size_t i = 0; i < MOVES; i++) {
        move(rig, DEBUG_FORWARD, frames[i]);
        assert_int_equal(word_at(debugger_memory(rig->debugger) + SUM), sums[i]);
    }
    move(rig, DEBUG_BACKWARD, 0);
    touch(rig, EVENT_PRESS, CODE_DOWN);
    move(rig, DEBUG_FORWARD, 2);
    for (size_t i = 0; i < MOVES; i++) {
        move(rig, DEBUG_FORWARD, frames[i]);
        assert_int_equal(byte_at(rig, KEY_ROW), 0);
        assert_int_equal(byte_at(rig, STICK), 8);
    }
    rig_free(rig);
}

TEST(only_a_run_forward_is_heard) {
    enum { FRAMES = 6, FRAME_SAMPLES = (int64_t)FRAME_CYCLES * SOUND_RATE / CPU_HZ };
    Rig *rig = rig_new(false);
    for (int round = 0; round < 2; round++) {
        rig->samples = rig->loud_samples = 0;
        move(rig, DEBUG_FORWARD, FRAMES);
        assert_in_range(rig->samples, (FRAMES - 1) * FRAME_SAMPLES - 1,
                        FRAMES * (FRAME_SAMPLES + 1));
        assert_true(rig->loud_samples > rig->samples / 2);
        rig->samples = 0;
        move(rig, DEBUG_BACKWARD, 0);
        assert_int_equal(rig->samples, 0);
    }
    rig_free(rig);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_key_is_held_until_it_is_let_go_even_at_a_stop),
        cmocka_unit_test(what_was_played_is_played_again_until_a_key_takes_over),
        cmocka_unit_test(only_a_run_forward_is_heard),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
