#include "emu/machine/parallel.h"

enum { STROBE = 0x80, BUSY = 0x80, PRINTER_BUSY_CYCLES = 200 };

uint8_t parallel_read(Parallel *port, const MachineIo *io, uint64_t now) {
    port->is_unasked = false;
    const bool printer_ready = io->has_printer && now >= port->busy_until;
    return (uint8_t) ~(io->joystick | (printer_ready ? BUSY : 0));
}

MishapKind parallel_write(Parallel *port, MachineIo *io, uint8_t value, uint64_t now) {
    MishapKind mishap = MISHAP_NONE;
    if (value == port->output) {
        return mishap;
    }
    if (io->has_printer && port->output & STROBE && !(value & STROBE)) {
        mishap = port->is_unasked || now < port->busy_until ? MISHAP_PRINTER_BUSY : MISHAP_NONE;
        buffer_append_byte(&io->paper, value);
        port->is_unasked = true;
        port->busy_until = now + PRINTER_BUSY_CYCLES;
    }
    if (io->has_speaker) {
        LIST_APPEND(&io->parallel_writes, (ParallelWrite){now, value});
    }
    port->output = value;
    port->changes++;
    return mishap;
}
