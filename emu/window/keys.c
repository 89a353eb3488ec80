// SDL's keyboard. Where a key goes by its symbol, the text that SDL sends after the press counts.
#include "emu/window/window.h"

#include "common/text/charset.h"
#include "common/text/text.h"
#include "emu/host/host_keys.h"

_Static_assert(HOST_KEY_NAMED == SDLK_SCANCODE_MASK, "SDL labels its keys as a HostKey does");

static HostKey host_key_of(SDL_Keysym key) {
    const int held =
        (key.mod & KMOD_SHIFT ? HELD_SHIFT : 0) | (key.mod & KMOD_CTRL ? HELD_CTRL : 0) |
        (key.mod & KMOD_LALT ? HELD_LEFT_ALT : 0) | (key.mod & KMOD_RALT ? HELD_RIGHT_ALT : 0) |
        (key.mod & KMOD_CAPS ? HELD_CAPS_LOCK : 0);
    return (HostKey){key.scancode, (uint32_t)key.sym, (uint8_t)held};
}

static bool press(Window *window, KeyStroke stroke, DisplayEvent *event) {
    window->display.shows_help = false;
    *event = (DisplayEvent){window->last_key_repeats ? EVENT_REPEAT : EVENT_PRESS,
                            key_stroke_for_stick(&window->display, stroke)};
    return true;
}

static bool asks_to_paste(SDL_Keysym key) {
    return (key.sym == SDLK_INSERT && key.mod & KMOD_SHIFT) ||
           (key.sym == SDLK_v &&
            ((key.mod & KMOD_SHIFT && key.mod & KMOD_CTRL) || key.mod & KMOD_GUI));
}

bool window_key_down(Window *window, const SDL_KeyboardEvent *key, DisplayEvent *event) {
    Display *display = &window->display;
    const SDL_Keysym symbol = key->keysym;
    display->modifiers = host_key_modifiers(display, host_key_of(symbol).held);
    window->last_key = symbol.scancode;
    window->last_key_repeats = key->repeat;
    window->ignores_text = true;
    if (symbol.sym >= SDLK_F1 && symbol.sym <= SDLK_F12) {
        const bool snapshot = symbol.sym == SDLK_F12 && symbol.mod & KMOD_SHIFT;
        const DisplayAction action =
            snapshot ? ACTION_SNAPSHOT : (DisplayAction)(symbol.sym - SDLK_F1);
        // With Alt the key is the desktop's.
        return !key->repeat && !(symbol.mod & KMOD_ALT) && display_act(display, action, event);
    }
    if (asks_to_paste(symbol)) {
        *event = (DisplayEvent){EVENT_PASTE};
        return !key->repeat;
    }
    KeyStroke stroke;
    if (host_key_stroke(display, host_key_of(symbol), &stroke)) {
        return press(window, stroke, event);
    }
    window->ignores_text = false;
    return false;
}

bool window_key_up(Window *window, const SDL_KeyboardEvent *key, DisplayEvent *event) {
    window->display.modifiers = host_key_modifiers(&window->display, host_key_of(key->keysym).held);
    if (key->keysym.scancode == window->last_key) {
        window->last_key = SDL_SCANCODE_UNKNOWN;
        window->last_key_repeats = false;
        window->ignores_text = false;
    }
    *event = (DisplayEvent){EVENT_RELEASE, {key->keysym.scancode}};
    return true;
}

bool window_text(Window *window, const char *text, DisplayEvent *event) {
    if (window->ignores_text || window->display.positional) {
        return false;
    }
    uint32_t character = 0;
    uint8_t code = 0;
    const size_t size = utf8_decode(text, strlen(text), &character);
    // An input method's text belongs to no key, so no release will follow it.
    if (window->last_key == SDL_SCANCODE_UNKNOWN || text[size] != '\0') {
        snprintf(window->composed, sizeof window->composed, "%s", text);
        *event = (DisplayEvent){EVENT_PASTE, .text = window->composed};
        return true;
    }
    return size > 0 && code_for_character(character, &code) &&
           press(window, key_stroke_for_code(window->last_key, code), event);
}
