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

void machine_io_free(MachineIo *io) {
    buffer_free(&io->keys);
    buffer_free(&io->transcript);
    for (size_t unit = 0; unit < CASSETTE_UNITS; unit++) {
        buffer_free(&io->tapes[unit]);
        buffer_free(&io->recorded[unit]);
    }
    buffer_free(&io->serial_in);
    buffer_free(&io->serial_out);
    buffer_free(&io->paper);
    free(io->parallel_writes.items);
    *io = (MachineIo){0};
}
