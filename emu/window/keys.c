// The host's keyboard. By symbol, a key gives what the host's layout says, so the text that SDL
// sends after a press is what counts. By position, it is the Sorcerer's key in the same place.
#include "emu/window/window.h"

#include "common/text/charset.h"
#include "common/text/text.h"

// The Sorcerer's key in each place, named by its character.
static const char main_places[] = {
    [SDL_SCANCODE_MINUS] = ':',        [SDL_SCANCODE_EQUALS] = '-',
    [SDL_SCANCODE_GRAVE] = '^',        [SDL_SCANCODE_LEFTBRACKET] = '[',
    [SDL_SCANCODE_RIGHTBRACKET] = ']', [SDL_SCANCODE_BACKSLASH] = '\\',
    [SDL_SCANCODE_NONUSHASH] = '\\',   [SDL_SCANCODE_SEMICOLON] = ';',
    [SDL_SCANCODE_APOSTROPHE] = '@',   [SDL_SCANCODE_COMMA] = ',',
    [SDL_SCANCODE_PERIOD] = '.',       [SDL_SCANCODE_SLASH] = '/',
    [SDL_SCANCODE_SPACE] = ' ',        [SDL_SCANCODE_BACKSPACE] = '_',
    [SDL_SCANCODE_TAB] = CODE_SKIP,    [SDL_SCANCODE_0] = '0',
};
static const char pad_places[] = {
    [SDL_SCANCODE_KP_DIVIDE] = '/', [SDL_SCANCODE_KP_MULTIPLY] = '*',
    [SDL_SCANCODE_KP_MINUS] = '-',  [SDL_SCANCODE_KP_PLUS] = '+',
    [SDL_SCANCODE_KP_PERIOD] = '.', [SDL_SCANCODE_KP_EQUALS] = '=',
    [SDL_SCANCODE_KP_0] = '0',
};

static char main_place(SDL_Scancode place) {
    if (place >= SDL_SCANCODE_A && place <= SDL_SCANCODE_Z) {
        return (char)('a' + (place - SDL_SCANCODE_A));
    }
    if (place >= SDL_SCANCODE_1 && place <= SDL_SCANCODE_9) {
        return (char)('1' + (place - SDL_SCANCODE_1));
    }
    return (char)((size_t)place < sizeof main_places ? main_places[place] : 0);
}

static char pad_place(SDL_Scancode place) {
    if (place >= SDL_SCANCODE_KP_1 && place <= SDL_SCANCODE_KP_9) {
        return (char)('1' + (place - SDL_SCANCODE_KP_1));
    }
    return (char)((size_t)place < sizeof pad_places ? pad_places[place] : 0);
}

static Key key_in_place(SDL_Scancode place) {
    return pad_place(place) ? keyboard_pad_key(pad_place(place))
                            : keyboard_main_key(main_place(place));
}

// The right Alt key is left to the layout, which may need it for symbols.
static uint8_t modifiers_of(const Display *display, uint16_t held) {
    return (uint8_t)((held & KMOD_SHIFT ? keyboard_bit_of(MATRIX_SHIFT) : 0) |
                     (held & KMOD_CTRL ? keyboard_bit_of(MATRIX_CTRL) : 0) |
                     (held & KMOD_LALT ? keyboard_bit_of(MATRIX_GRAPHIC) : 0) |
                     (held & KMOD_CAPS && display->positional ? keyboard_bit_of(MATRIX_SHIFT_LOCK)
                                                              : 0));
}

// The keys that print nothing.
static bool named_stroke(SDL_Keysym key, KeyStroke *stroke) {
    static const struct {
        SDL_Keycode key;
        uint8_t code;
    } codes[] = {
        {SDLK_RETURN, '\r'},     {SDLK_KP_ENTER, '\r'},      {SDLK_PAGEDOWN, '\n'},
        {SDLK_ESCAPE, CODE_ESC}, {SDLK_END, CODE_ESC},       {SDLK_PAGEUP, CODE_CLEAR},
        {SDLK_DELETE, CODE_RUB}, {SDLK_BACKSPACE, CODE_RUB}, {SDLK_TAB, CODE_SKIP},
        {SDLK_HOME, CODE_HOME},  {SDLK_LEFT, CODE_LEFT},     {SDLK_RIGHT, CODE_RIGHT},
        {SDLK_UP, CODE_UP},      {SDLK_DOWN, CODE_DOWN},
    };
    if (key.sym == SDLK_INSERT) {
        *stroke = (KeyStroke){key.scancode, {MATRIX_REPEAT}};
        return true;
    }
    for (size_t i = 0; i < COUNT_OF(codes); i++) {
        if (codes[i].key == key.sym) {
            const bool tabs = key.sym == SDLK_TAB && key.mod & KMOD_SHIFT;
            *stroke = key_stroke_for_code(key.scancode, tabs ? CODE_TAB : codes[i].code);
            stroke->chord.key = key.sym == SDLK_END ? MATRIX_RUN_STOP : stroke->chord.key;
            return true;
        }
    }
    return false;
}

static bool stroke_by_position(const Display *display, SDL_Keysym key, KeyStroke *stroke) {
    const Key place = named_stroke(key, stroke) ? stroke->chord.key : key_in_place(key.scancode);
    *stroke = (KeyStroke){key.scancode, {place, modifiers_of(display, key.mod)}};
    return place != MATRIX_NO_KEY;
}

// With CTRL or GRAPHIC there is no text to go by, so the key's own label counts, or else its place.
static bool modified_stroke(const Display *display, SDL_Keysym key, KeyStroke *stroke) {
    const Key labelled =
        key.sym > 0 && key.sym < CODE_RUB ? keyboard_main_key((char)key.sym) : MATRIX_NO_KEY;
    const Key place = labelled != MATRIX_NO_KEY ? labelled : key_in_place(key.scancode);
    *stroke = (KeyStroke){key.scancode, {place, modifiers_of(display, key.mod)}};
    const bool graphic = key.mod & KMOD_LALT;
    for (uint32_t code = 0; code <= UINT8_MAX && !stroke->has_code; code++) {
        const Chord chord = keyboard_chord_for((uint8_t)code);
        stroke->code = (uint8_t)code;
        stroke->has_code =
            graphic ? chord.key == place && chord.modifiers == stroke->chord.modifiers
                    : code < ' ' && keyboard_chord_for((uint8_t)(code + '@')).key == place;
    }
    return place != MATRIX_NO_KEY;
}

static bool stroke_by_symbol(const Display *display, SDL_Keysym key, KeyStroke *stroke) {
    if (key.mod & (KMOD_CTRL | KMOD_LALT) && !(key.mod & KMOD_RALT)) {
        return modified_stroke(display, key, stroke) || named_stroke(key, stroke);
    }
    const char character = pad_place(key.scancode);
    if (character) {
        *stroke =
            (KeyStroke){key.scancode, {keyboard_pad_key(character)}, true, (uint8_t)character};
        return true;
    }
    return named_stroke(key, stroke);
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
    display->modifiers = modifiers_of(display, symbol.mod);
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
    if (display->positional ? stroke_by_position(display, symbol, &stroke)
                            : stroke_by_symbol(display, symbol, &stroke)) {
        return press(window, stroke, event);
    }
    window->ignores_text = false;
    return false;
}

bool window_key_up(Window *window, const SDL_KeyboardEvent *key, DisplayEvent *event) {
    window->display.modifiers = modifiers_of(&window->display, key->keysym.mod);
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
