#include "emu/machine/parallel.h"

enum { STROBE = 0x80, BUSY = 0x80, PRINTER_BUSY_CYCLES = 200 };

static uint8_t switch_levels(Parallel *port, const MachineIo *io, uint64_t now) {
    const ParallelWrite *levels = io->parallel_levels.items;
    while (port->levels_passed < io->parallel_levels.count &&
           levels[port->levels_passed].cycles <= now) {
        port->levels_passed++;
    }
    return port->levels_passed ? levels[port->levels_passed - 1].value : UINT8_MAX;
}

uint8_t parallel_read(Parallel *port, const MachineIo *io, uint64_t now) {
    port->is_unasked = false;
    if (port->bytes_taken < io->parallel_in.length) {
        port->changes++;
        return io->parallel_in.bytes[port->bytes_taken++];
    }
    const bool printer_ready = io->has_printer && now >= port->busy_until;
    return switch_levels(port, io, now) & (uint8_t) ~(io->joystick | (printer_ready ? BUSY : 0));
}

MishapKind parallel_write(Parallel *port, MachineIo *io, uint8_t value, uint64_t now) {
    MishapKind mishap = MISHAP_NONE;
    if (io->keeps_parallel_out && io->parallel_out.length <= PARALLEL_OUT_LIMIT) {
        buffer_append_byte(&io->parallel_out, value);
    }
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
