#include "emu/machine/parallel.h"

enum { STROBE = 0x80, BUSY = 0x80, PRINTER_BUSY_CYCLES = 200 };

uint8_t parallel_read(const Parallel *port, const MachineIo *io, uint64_t now) {
    const bool printer_ready = io->has_printer && now >= port->busy_until;
    return (uint8_t) ~(io->joystick | (printer_ready ? BUSY : 0));
}

void parallel_write(Parallel *port, MachineIo *io, uint8_t value, uint64_t now) {
    if (value == port->output) {
        return;
    }
    if (io->has_printer && port->output & STROBE && !(value & STROBE)) {
        buffer_append_byte(&io->paper, value);
        port->busy_until = now + PRINTER_BUSY_CYCLES;
    }
    if (io->has_speaker) {
        LIST_APPEND(&io->parallel_writes, (ParallelWrite){now, value});
    }
    port->output = value;
    port->changes++;
}
