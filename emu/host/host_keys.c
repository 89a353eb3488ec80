#include "emu/host/host_keys.h"

// The USB numbers of the places that begin a run below, or that print nothing.
enum {
    USB_A = 0x04,
    USB_INSERT = 0x49,
    USB_HOME,
    USB_PAGE_UP,
    USB_END = 0x4D,
    USB_PAGE_DOWN,
    USB_RIGHT,
    USB_LEFT,
    USB_DOWN,
    USB_UP,
    USB_PAD_DIVIDE = 0x54,
    USB_PAD_ENTER = 0x58,
};

// The Sorcerer's key in each place, named by its character. A 0 is a place with none.
static const char main_places[] = "abcdefghijklmnopqrstuvwxyz1234567890\0\0_\v :-[]\\\\;@^,./";
static const char pad_places[] = "/*-+\0"
                                 "1234567890.\0\0\0=";

static char main_place(uint32_t place) {
    return (char)(place - USB_A < sizeof main_places ? main_places[place - USB_A] : 0);
}

static char pad_place(uint32_t place) {
    return (char)(place - USB_PAD_DIVIDE < sizeof pad_places ? pad_places[place - USB_PAD_DIVIDE]
                                                             : 0);
}

static Key key_in_place(uint32_t place) {
    return pad_place(place) ? keyboard_pad_key(pad_place(place))
                            : keyboard_main_key(main_place(place));
}

// The right Alt key is left to the layout, which may need it for symbols.
uint8_t host_key_modifiers(const Display *display, uint8_t held) {
    const bool is_locked = held & HELD_CAPS_LOCK && display->positional;
    return (uint8_t)((held & HELD_SHIFT ? keyboard_bit_of(MATRIX_SHIFT) : 0) |
                     (held & HELD_CTRL ? keyboard_bit_of(MATRIX_CTRL) : 0) |
                     (held & HELD_LEFT_ALT ? keyboard_bit_of(MATRIX_GRAPHIC) : 0) |
                     (is_locked ? keyboard_bit_of(MATRIX_SHIFT_LOCK) : 0));
}

// The keys that print nothing.
static bool named_stroke(HostKey key, KeyStroke *stroke) {
    static const struct {
        uint32_t label;
        uint8_t code;
    } codes[] = {
        {'\r', '\r'},
        {'\t', CODE_SKIP},
        {'\b', CODE_RUB},
        {CODE_RUB, CODE_RUB},
        {CODE_ESC, CODE_ESC},
        {HOST_KEY_NAMED | USB_PAD_ENTER, '\r'},
        {HOST_KEY_NAMED | USB_PAGE_DOWN, '\n'},
        {HOST_KEY_NAMED | USB_PAGE_UP, CODE_CLEAR},
        {HOST_KEY_NAMED | USB_END, CODE_ESC},
        {HOST_KEY_NAMED | USB_HOME, CODE_HOME},
        {HOST_KEY_NAMED | USB_LEFT, CODE_LEFT},
        {HOST_KEY_NAMED | USB_RIGHT, CODE_RIGHT},
        {HOST_KEY_NAMED | USB_UP, CODE_UP},
        {HOST_KEY_NAMED | USB_DOWN, CODE_DOWN},
    };
    if (key.label == (HOST_KEY_NAMED | USB_INSERT)) {
        *stroke = (KeyStroke){key.place, {MATRIX_REPEAT}};
        return true;
    }
    for (size_t i = 0; i < COUNT_OF(codes); i++) {
        if (codes[i].label == key.label) {
            const bool tabs = key.label == '\t' && key.held & HELD_SHIFT;
            *stroke = key_stroke_for_code(key.place, tabs ? CODE_TAB : codes[i].code);
            if (key.label == (HOST_KEY_NAMED | USB_END)) {
                stroke->chord.key = MATRIX_RUN_STOP;
            }
            return true;
        }
    }
    return false;
}

static bool stroke_by_position(const Display *display, HostKey key, KeyStroke *stroke) {
    const Key place = named_stroke(key, stroke) ? stroke->chord.key : key_in_place(key.place);
    *stroke = (KeyStroke){key.place, {place, host_key_modifiers(display, key.held)}};
    return place != MATRIX_NO_KEY;
}

// With CTRL or GRAPHIC there is no text to go by, so the key's own label counts, or else its place.
static bool modified_stroke(const Display *display, HostKey key, KeyStroke *stroke) {
    const Key labelled = key.label < CODE_RUB ? keyboard_main_key((char)key.label) : MATRIX_NO_KEY;
    const Key place = labelled != MATRIX_NO_KEY ? labelled : key_in_place(key.place);
    *stroke = (KeyStroke){key.place, {place, host_key_modifiers(display, key.held)}};
    const bool graphic = key.held & HELD_LEFT_ALT;
    for (uint32_t code = 0; code <= UINT8_MAX && !stroke->has_code; code++) {
        const Chord chord = keyboard_chord_for((uint8_t)code);
        stroke->code = (uint8_t)code;
        stroke->has_code =
            graphic ? chord.key == place && chord.modifiers == stroke->chord.modifiers
                    : code < ' ' && keyboard_chord_for((uint8_t)(code + '@')).key == place;
    }
    return place != MATRIX_NO_KEY;
}

static bool stroke_by_symbol(const Display *display, HostKey key, KeyStroke *stroke) {
    if (key.held & (HELD_CTRL | HELD_LEFT_ALT) && !(key.held & HELD_RIGHT_ALT)) {
        return modified_stroke(display, key, stroke) || named_stroke(key, stroke);
    }
    const char character = pad_place(key.place);
    if (character) {
        *stroke = (KeyStroke){key.place, {keyboard_pad_key(character)}, true, (uint8_t)character};
        return true;
    }
    return named_stroke(key, stroke);
}

bool host_key_stroke(const Display *display, HostKey key, KeyStroke *stroke) {
    return (display->positional ? stroke_by_position : stroke_by_symbol)(display, key, stroke);
}
