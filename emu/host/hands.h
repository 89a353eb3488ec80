// A person's keystrokes, brought to the key matrix in the way that suits the running program.
//
// The Monitor takes one key at a time and misses any that it is not looking for, so its keys go
// through the typist, which loses none. A program that scans the matrix by itself, as games do, has
// each key held for as long as the person holds it, and always long enough to be seen.
#ifndef EMU_HOST_HANDS_H
#define EMU_HOST_HANDS_H

#include "emu/host/display.h"

enum { STROKE_LIMIT = 1024, TYPE_AHEAD_LIMIT = 1024 * 1024 };

typedef struct {
    Stroke stroke;
    bool released;  // by the person
    uint32_t frame; // when it went down
} Touch;

typedef struct {
    Touch items[STROKE_LIMIT];
    size_t count;
} Touches;

typedef struct {
    Touches waiting, down;
    size_t script_length; // of the keys that were there at the start, which a restart types again
    uint32_t frame;
    uint32_t scan_frames_left; // while not 0, the program counts as scanning by itself
    size_t typed;              // the typist's count
    uint32_t typed_frame;      // when it last rose, or had nothing to type
    Key lifted;                // the last key to go up
    uint32_t lifted_frame;
    uint8_t stick; // a bit for each Stick switch that keys hold
} Hands;

void hands_init(Hands *hands, const MachineIo *io);
// Takes a press, a repeat or a release.
void hands_take(Hands *hands, const Event *event, const Machine *machine, MachineIo *io);
// Types the UTF-8 `text`, and returns how many of its characters had to be left out.
size_t hands_paste(const Hands *hands, const char *text, MachineIo *io);
// Call it before each frame. `modifiers` are the keys of row 0 that the person holds.
void hands_update(Hands *hands, Machine *machine, MachineIo *io, uint8_t modifiers);
// True while a long text is going in, which is best done at full speed.
bool hands_are_hurried(const Hands *hands, const Machine *machine, const MachineIo *io);
// Forgets all that is not yet typed.
void hands_clear(Hands *hands, Machine *machine, MachineIo *io);
// Likewise, but the keys that were there at the start are typed again.
void hands_restart(Hands *hands, Machine *machine, MachineIo *io);

#endif
