// What no X server can send: game pads, dropped files, the clipboard and sound. SDL's dummy drivers
// stand in for the hardware.
#include "tests/support/unit.h"

#ifdef SORC_SDL
#include "emu/devices/speaker.h"
#include "emu/window/window.h"

#include <stdlib.h>

// clang-format off
#define TEST_FUNCTIONS(X)                                                                          \
    X(SDL_PushEvent) X(SDL_strdup) X(SDL_SetClipboardText) X(SDL_JoystickAttachVirtual)            \
    X(SDL_JoystickDetachVirtual) X(SDL_JoystickOpen) X(SDL_JoystickSetVirtualAxis)                 \
    X(SDL_JoystickSetVirtualButton)
// clang-format on

typedef struct {
    TEST_FUNCTIONS(LIBRARY_MEMBER)
    Display *display;
} Rig;

static Rig open_rig(void) {
    static const char *const names[] = {TEST_FUNCTIONS(LIBRARY_NAME) NULL};
    Rig rig;
    Buffer why_not = {0};
    assert_true(library_load(SDL_LIBRARY, names, &rig, &why_not));
    rig.display = window_open("test", &why_not);
    assert_string_equal(buffer_text(&why_not), "");
    return rig;
}

static DisplayEvent event_from(const Rig *rig, SDL_Event sent) {
    DisplayEvent event;
    rig->SDL_PushEvent(&sent);
    // A poll may first finish SDL's previous round of events.
    assert_true(rig->display->poll(rig->display, &event) ||
                rig->display->poll(rig->display, &event));
    return event;
}

static uint8_t pad_now(const Rig *rig) {
    for (int pass = 0; pass < 2; pass++) {
        for (DisplayEvent event; rig->display->poll(rig->display, &event);) {
        }
    }
    return rig->display->pad;
}

TEST(a_game_pad_is_the_joystick) {
    const Rig rig = open_rig();
    const int index = rig.SDL_JoystickAttachVirtual(
        SDL_JOYSTICK_TYPE_GAMECONTROLLER, SDL_CONTROLLER_AXIS_MAX, SDL_CONTROLLER_BUTTON_MAX, 0);
    SDL_Joystick *pad = rig.SDL_JoystickOpen(index);
    assert_int_equal(pad_now(&rig), 0);
    assert_true(rig.display->has_pad);
    rig.SDL_JoystickSetVirtualAxis(pad, SDL_CONTROLLER_AXIS_LEFTX, -30000);
    rig.SDL_JoystickSetVirtualAxis(pad, SDL_CONTROLLER_AXIS_LEFTY, 3000);
    rig.SDL_JoystickSetVirtualButton(pad, SDL_CONTROLLER_BUTTON_A, SDL_PRESSED);
    assert_int_equal(pad_now(&rig), 1 << STICK_LEFT | 1 << STICK_FIRE);
    rig.SDL_JoystickSetVirtualButton(pad, SDL_CONTROLLER_BUTTON_DPAD_UP, SDL_PRESSED);
    assert_int_equal(pad_now(&rig), 1 << STICK_LEFT | 1 << STICK_UP | 1 << STICK_FIRE);
    rig.SDL_JoystickDetachVirtual(index);
    assert_int_equal(pad_now(&rig), 0);
    rig.display->close(rig.display);
}

TEST(files_and_text_come_in) {
    const Rig rig = open_rig();
    DisplayEvent event =
        event_from(&rig, (SDL_Event){.drop = {SDL_DROPFILE, .file = rig.SDL_strdup("game.tape")}});
    assert_int_equal(event.kind, EVENT_DROP);
    assert_string_equal(event.text, "game.tape");

    rig.SDL_SetClipboardText("10 PRINT\n");
    const SDL_Keysym paste = {SDL_SCANCODE_INSERT, SDLK_INSERT, KMOD_LSHIFT};
    event = event_from(&rig, (SDL_Event){.key = {SDL_KEYDOWN, .keysym = paste}});
    assert_int_equal(event.kind, EVENT_PASTE);
    assert_string_equal(event.text, "10 PRINT\n");

    event = event_from(&rig, (SDL_Event){SDL_QUIT});
    assert_true(event.kind == EVENT_ACTION && event.action == ACTION_QUIT);
    rig.display->close(rig.display);
}

TEST(sound_is_queued_but_never_far_behind) {
    const Rig rig = open_rig();
    const Window *window = (const Window *)rig.display;
    int16_t frame[SOUND_RATE / 60] = {0};
    assert_true(rig.display->play(rig.display, frame, COUNT_OF(frame)));
    assert_int_equal(window->sound, SOUND_UNTRIED);
    frame[0] = 1000;
    assert_true(rig.display->play(rig.display, frame, COUNT_OF(frame)));
    window->sdl.PauseAudioDevice(window->speaker, 1);
    for (int i = 0; i < 600; i++) {
        assert_true(rig.display->play(rig.display, frame, COUNT_OF(frame)));
    }
    assert_in_range(window->sdl.GetQueuedAudioSize(window->speaker) / sizeof *frame,
                    SOUND_RATE / 10, SOUND_RATE / 4);
    rig.display->close(rig.display);
}

int main(void) {
    setenv("SDL_VIDEODRIVER", "dummy", 1);
    setenv("SDL_AUDIODRIVER", "dummy", 1);
    setenv("SDL_JOYSTICK_ALLOW_BACKGROUND_EVENTS", "1", 1);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_game_pad_is_the_joystick),
        cmocka_unit_test(files_and_text_come_in),
        cmocka_unit_test(sound_is_queued_but_never_far_behind),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
#else
#include "emu/host/display.h"

TEST(a_build_without_sdl_says_so) {
    Buffer why_not = {0};
    assert_null(window_open("test", &why_not));
    assert_contains(buffer_text(&why_not), "built without SDL2");
    buffer_free(&why_not);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_build_without_sdl_says_so)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
#endif
