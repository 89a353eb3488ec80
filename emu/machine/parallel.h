// The parallel port, and what people hang on it: a Centronics printer, a speaker, a joystick,
// switches, or a device that passes bytes with the handshake.
#ifndef EMU_MACHINE_PARALLEL_H
#define EMU_MACHINE_PARALLEL_H

#include "emu/machine/io.h"
#include "emu/machine/mishaps.h"

typedef struct {
    uint8_t output;
    uint64_t busy_until;  // the printer's
    uint64_t changes;     // counts changes of the output, and bytes taken
    bool is_unasked;      // nothing has read the printer's state since its last strobe
    size_t bytes_taken;   // of those that a device sends
    size_t levels_passed; // of the switches' changes
} Parallel;

// More than this is kept only so far as to show that there was more.
enum { PARALLEL_OUT_LIMIT = 16 * 1024 * 1024 };

uint8_t parallel_read(Parallel *port, const MachineIo *io, uint64_t now);
MishapKind parallel_write(Parallel *port, MachineIo *io, uint8_t value, uint64_t now);

// Port FE's bit 6, "output was taken", and bit 7, "input waits".
static inline uint8_t parallel_handshake(Parallel *port, const MachineIo *io, uint64_t now) {
    port->is_unasked = false;
    const bool input_waits = io->has_joystick || port->bytes_taken < io->parallel_in.length;
    return (now >= port->busy_until ? 0x40 : 0) | (input_waits ? 0x80 : 0);
}

#endif
