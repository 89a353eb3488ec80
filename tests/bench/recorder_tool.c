// recorder_tool PROGRAM KEYS CYCLES RECORDING: starts the program as `sorc run --keys KEYS` does,
// and records it until it halts or has run for so many T-states. It prints the T-states, the
// percentage of them spent scanning keys, and an address for a watchpoint that never fires.
#include "tests/bench/recording.h"
#include "tests/bench/start.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// The time between two choices of a key row counts as scanning if it is no longer than this.
enum { SCAN_CYCLES = 500, KEYBOARD_PORT = 0xFE };

typedef struct {
    Session session;
    Recording recording;
    Buffer inputs;
    uint64_t writes[ADDRESS_SPACE];
    uint64_t last_scan, scanning;
} Recorder;

static bool observe(void *owner, const Machine *machine, const Step *step) {
    Recorder *recorder = owner;
    for (size_t i = 0; i < step->accesses.count; i++) {
        const uint16_t address = step->accesses.items[i].address;
        if (step->accesses.items[i].kind == Z80_WRITE) {
            recorder->writes[address]++;
            recorder->recording.loses_writes |= !recorder->recording.is_writable[address];
        } else if (step->accesses.items[i].kind == Z80_IN) {
            buffer_append_byte(&recorder->inputs, step->accesses.items[i].value);
        } else if (step->accesses.items[i].kind == Z80_OUT && (uint8_t)address == KEYBOARD_PORT) {
            const uint64_t gap = machine->cpu.cycles - recorder->last_scan;
            recorder->scanning += gap <= SCAN_CYCLES ? gap : 0;
            recorder->last_scan = machine->cpu.cycles;
        }
    }
    return !machine->cpu.halted;
}

static void record(Recorder *recorder, uint64_t cycles) {
    Session *session = &recorder->session;
    const Z80 *cpu = &session->machine.cpu;
    Recording *recording = &recorder->recording;
    recording->registers = cpu->registers;
    memcpy(recording->memory, cpu->memory, ADDRESS_SPACE);
    for (uint32_t address = 0; address < ADDRESS_SPACE; address++) {
        recording->is_writable[address] = z80_is_writable(cpu, (uint16_t)address);
    }
    session->io.observer = observe;
    session->io.observer_owner = recorder;
    session_run(session, cycles);
    recording->cycles = session_cycles(session);
    recording->input_count = recorder->inputs.length;
}

// The first byte never written past the one written most, as a real watchpoint lies among busy
// data.
static uint16_t quiet_address(const Recorder *recorder) {
    uint16_t address = 0;
    for (uint32_t other = 0; other < ADDRESS_SPACE; other++) {
        address = recorder->writes[other] > recorder->writes[address] ? (uint16_t)other : address;
    }
    for (uint32_t tried = 0; tried < ADDRESS_SPACE && recorder->writes[address]; tried++) {
        address++;
    }
    return address;
}

static bool save(const Recorder *recorder, const char *path) {
    FILE *file = fopen(path, "wb");
    const Buffer *inputs = &recorder->inputs;
    const bool written = file && fwrite(&recorder->recording, sizeof(Recording), 1, file) == 1 &&
                         (!inputs->length || fwrite(inputs->bytes, inputs->length, 1, file) == 1);
    return file && fclose(file) == 0 && written;
}

int main(int argc, char **argv) {
    if (argc != 5) {
        fputs("usage: recorder_tool PROGRAM KEYS CYCLES RECORDING\n", stderr);
        return 2;
    }
    Context context = {0};
    ImageList images = {0};
    DiskSet *disks = NULL;
    Recorder *recorder = allocate(1, sizeof *recorder);
    bool ok = start_program(&context, &recorder->session, argv[1], argv[2], &images, &disks);
    if (ok) {
        record(recorder, strtoull(argv[3], NULL, 10));
        ok = save(recorder, argv[4]);
    }
    if (ok) {
        const uint64_t cycles = recorder->recording.cycles;
        printf("%" PRIu64 " %" PRIu64 " %u\n", cycles, recorder->scanning * 100 / cycles,
               quiet_address(recorder));
    } else {
        fprintf(stderr, "recorder_tool: cannot record %s\n", argv[1]);
    }
    session_free(&recorder->session);
    buffer_free(&recorder->inputs);
    free(recorder);
    disk_set_free(disks);
    image_list_free(&images);
    context_free(&context);
    return !ok;
}
