// From a key of the host's keyboard to the Sorcerer's, for the window and the web page alike. By
// symbol, a key gives what the host's layout says. By position, it is the key in the same place.
#ifndef EMU_HOST_HOST_KEYS_H
#define EMU_HOST_HOST_KEYS_H

#include "emu/host/display.h"

enum { HELD_SHIFT = 1, HELD_CTRL = 2, HELD_LEFT_ALT = 4, HELD_RIGHT_ALT = 8, HELD_CAPS_LOCK = 16 };
enum { HOST_KEY_NAMED = 1 << 30 };

typedef struct {
    uint32_t place; // as USB numbers them
    // What the layout makes of it alone: a character, or HOST_KEY_NAMED and that key's usual place.
    uint32_t label;
    uint8_t held; // HELD_ bits
} HostKey;

// The keys of row 0 that the HELD_ bits stand for.
uint8_t host_key_modifiers(const Display *display, uint8_t held);
// False if the Sorcerer has no such key, or if the text that the key types must decide.
bool host_key_stroke(const Display *display, HostKey key, KeyStroke *stroke);

#endif
