#include "emu/host/display.h"

#include "common/library.h"

#include <stdlib.h>

static const struct {
    uint8_t code;
    char pad_key;
    StickSwitch stick;
} arrows[] = {
    {CODE_LEFT, '4', STICK_LEFT},
    {CODE_RIGHT, '6', STICK_RIGHT},
    {CODE_UP, '8', STICK_UP},
    {CODE_DOWN, '2', STICK_DOWN},
};

KeyStroke key_stroke_for_code(uint32_t id, uint8_t code) {
    KeyStroke stroke = {id, keyboard_chord_for(code), true, code};
    for (size_t i = 0; i < COUNT_OF(arrows); i++) {
        if (arrows[i].code == code) {
            stroke.chord =
                (Chord){keyboard_pad_key(arrows[i].pad_key), keyboard_bit_of(MATRIX_SHIFT)};
        }
    }
    if (code == CODE_HOME) {
        stroke.chord = (Chord){keyboard_pad_key('5'), keyboard_bit_of(MATRIX_SHIFT)};
    }
    return stroke;
}

KeyStroke key_stroke_for_stick(const Display *display, KeyStroke stroke) {
    uint8_t stick = stroke.chord.key == MATRIX_SPACE ? 1U << STICK_FIRE : 0;
    for (size_t i = 0; i < COUNT_OF(arrows); i++) {
        if (stroke.chord.key == keyboard_pad_key(arrows[i].pad_key)) {
            stick = (uint8_t)(1U << arrows[i].stick);
        }
    }
    return display->stick_keys && stick ? (KeyStroke){stroke.id, {MATRIX_NO_KEY}, .stick = stick}
                                        : stroke;
}

bool display_act(Display *display, DisplayAction action, DisplayEvent *event) {
    bool *setting = action == ACTION_HELP         ? &display->shows_help
                    : action == ACTION_KEY_MODE   ? &display->positional
                    : action == ACTION_STICK_KEYS ? &display->stick_keys
                                                  : NULL;
    if (setting) {
        *setting = !*setting;
        return false;
    }
    *event = (DisplayEvent){EVENT_ACTION, .action = action};
    return true;
}

static bool is_set(const char *variable) {
    const char *value = getenv(variable);
    return value && *value;
}

bool display_has_desktop(void) {
#ifdef __APPLE__
    // macOS names its desktop in no variable. It is there unless the login is a remote one.
    return !is_set("SSH_CONNECTION");
#else
    return is_set("DISPLAY") || is_set("WAYLAND_DISPLAY");
#endif
}

#ifndef SORC_SDL
Display *window_open(const char *title, Buffer *why_not) {
    (void)title;
    buffer_append_text(why_not, LIBRARY_LEFT_OUT("SDL2"));
    return NULL;
}
#endif

#ifndef SORC_CURSES
Display *terminal_open(Buffer *why_not) {
    buffer_append_text(why_not, LIBRARY_LEFT_OUT("ncursesw"));
    return NULL;
}
#endif
