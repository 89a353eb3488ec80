// A person's keystrokes, brought to the key matrix in the way that suits the running program.
//
// The Monitor takes one key at a time and misses any that it is not looking for, so its keys go
// through the typist, which loses none. A program that scans the matrix by itself, as games do, has
// each key held for as long as the person holds it, and always long enough to be seen.
#ifndef EMU_HOST_LIVE_KEYS_H
#define EMU_HOST_LIVE_KEYS_H

#include "emu/host/display.h"

enum { KEY_PRESS_LIMIT = 1024, TYPE_AHEAD_LIMIT = 1024 * 1024 };

typedef struct {
    KeyStroke stroke;
    bool released;  // by the person
    uint32_t frame; // when it went down
} KeyPress;

typedef struct {
    KeyPress items[KEY_PRESS_LIMIT];
    size_t count;
} KeyPresses;

typedef struct {
    KeyPresses waiting, down; // not yet in the matrix, and in it
    size_t script_length; // of the keys that were there at the start, which a restart types again
    uint32_t frame;
    uint32_t scan_frames_left; // while not 0, the program counts as scanning by itself
    size_t typed;              // how many keys the typist had typed at the last update
    uint32_t typed_frame;      // when that last rose, or the typist had nothing to type
    Key lifted;                // the last key to go up
    uint32_t lifted_frame;
    uint8_t stick; // a bit for each StickSwitch that keys hold
} LiveKeys;

void live_keys_init(LiveKeys *keys, const MachineIo *io);
// Takes a press, a repeat or a release.
void live_keys_take(LiveKeys *keys, const DisplayEvent *event, const Machine *machine,
                    MachineIo *io);
// Types the UTF-8 `text`, and returns how many of its characters had to be left out.
size_t live_keys_paste(const LiveKeys *keys, const char *text, MachineIo *io);
// Call it before each frame. `modifiers` are the keys of row 0 that the person holds.
void live_keys_update(LiveKeys *keys, Machine *machine, MachineIo *io, uint8_t modifiers);
// True while a long text is going in, which is best done at full speed.
bool live_keys_want_full_speed(const LiveKeys *keys, const Machine *machine, const MachineIo *io);
// Forgets all that is not yet typed.
void live_keys_clear(LiveKeys *keys, Machine *machine, MachineIo *io);
// Likewise, but the keys that were there at the start are typed again.
void live_keys_restart(LiveKeys *keys, Machine *machine, MachineIo *io);

#endif
