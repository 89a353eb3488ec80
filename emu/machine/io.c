#include "emu/machine/io.h"

#include <stdlib.h>

void machine_io_clear_outputs(MachineIo *io) {
    buffer_free(&io->transcript);
    for (size_t unit = 0; unit < CASSETTE_UNITS; unit++) {
        buffer_free(&io->recorded[unit]);
    }
    buffer_free(&io->serial_out);
    buffer_free(&io->paper);
    io->parallel_writes.count = 0;
}

void machine_io_free(MachineIo *io) {
    machine_io_clear_outputs(io);
    buffer_free(&io->keys);
    for (size_t unit = 0; unit < CASSETTE_UNITS; unit++) {
        buffer_free(&io->tapes[unit]);
    }
    buffer_free(&io->serial_in);
    free(io->parallel_writes.items);
    *io = (MachineIo){0};
}
