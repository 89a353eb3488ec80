// What a person's hands do to a machine from moment to moment, so that it can be recorded.
#ifndef EMU_MACHINE_CONTROLS_H
#define EMU_MACHINE_CONTROLS_H

#include "emu/machine/machine.h"

#include <string.h>

typedef struct {
    Keyboard keyboard;
    bool has_joystick;
    uint8_t joystick;
    // A person can make the typist pass over keys that nothing reads.
    TypistPhase phase;
    size_t typed;
} Controls;

static inline Controls controls_of(const Machine *machine, const MachineIo *io) {
    return (Controls){machine->keyboard, io->has_joystick, io->joystick, machine->typist.phase,
                      machine->typist.typed};
}

static inline void controls_set(Machine *machine, MachineIo *io, const Controls *controls) {
    machine->keyboard = controls->keyboard;
    io->has_joystick = controls->has_joystick;
    io->joystick = controls->joystick;
    machine->typist.phase = controls->phase;
    machine->typist.typed = controls->typed;
}

static inline bool controls_are_same(const Controls *left, const Controls *right) {
    return memcmp(left->keyboard.rows, right->keyboard.rows, sizeof left->keyboard.rows) == 0 &&
           left->has_joystick == right->has_joystick && left->joystick == right->joystick &&
           left->phase == right->phase && left->typed == right->typed;
}

#endif
