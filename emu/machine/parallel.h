// The parallel port, and what people hang on it: a Centronics printer, a speaker, a joystick.
#ifndef EMU_MACHINE_PARALLEL_H
#define EMU_MACHINE_PARALLEL_H

#include "emu/machine/io.h"
#include "emu/machine/mishaps.h"

typedef struct {
    uint8_t output;
    uint64_t busy_until; // the printer's
    uint64_t changes;    // counts changes of the output
    bool is_unasked;     // nothing has read the printer's state since its last strobe
} Parallel;

uint8_t parallel_read(Parallel *port, const MachineIo *io, uint64_t now);
MishapKind parallel_write(Parallel *port, MachineIo *io, uint8_t value, uint64_t now);

// Port FE's bit 6, "output was taken", and bit 7, "input waits".
static inline uint8_t parallel_handshake(Parallel *port, const MachineIo *io, uint64_t now) {
    port->is_unasked = false;
    return (now >= port->busy_until ? 0x40 : 0) | (io->has_joystick ? 0x80 : 0);
}

#endif
