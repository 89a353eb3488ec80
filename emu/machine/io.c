#include "emu/machine/io.h"

#include "common/text/charset.h"

#include <stdlib.h>

void transcript_append(Buffer *transcript, uint8_t code) {
    if (code == '\n') {
        buffer_append_byte(transcript, code);
    } else {
        append_code(transcript, code);
    }
}

MachineIo machine_io_borrow_inputs(const MachineIo *io) {
    return (MachineIo){.keys = io->keys,
                       .tapes = {io->tapes[0], io->tapes[1]},
                       .tape_baud = {io->tape_baud[0], io->tape_baud[1]},
                       .serial_in = io->serial_in,
                       .serial_format = io->serial_format,
                       .serial_overruns = io->serial_overruns,
                       .parallel_in = io->parallel_in,
                       .parallel_levels = io->parallel_levels,
                       .has_printer = io->has_printer,
                       .has_joystick = io->has_joystick,
                       .joystick = io->joystick,
                       .drives = io->drives};
}

void machine_io_free_outputs(MachineIo *io) {
    buffer_free(&io->transcript);
    for (size_t unit = 0; unit < CASSETTE_UNITS; unit++) {
        buffer_free(&io->recorded[unit]);
    }
    buffer_free(&io->serial_out);
    buffer_free(&io->paper);
    buffer_free(&io->parallel_out);
    free(io->parallel_writes.items);
}

void machine_io_free(MachineIo *io) {
    machine_io_free_outputs(io);
    buffer_free(&io->keys);
    for (size_t unit = 0; unit < CASSETTE_UNITS; unit++) {
        buffer_free(&io->tapes[unit]);
    }
    buffer_free(&io->serial_in);
    buffer_free(&io->parallel_in);
    free(io->parallel_levels.items);
    drives_free(io->drives);
    *io = (MachineIo){0};
}
