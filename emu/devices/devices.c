#include "emu/devices/devices.h"

#include <stdlib.h>

bool devices_open(Devices *devices, Context *context, const DeviceOptions *options, MachineIo *io) {
    devices->context = context;
    devices->printer.is_raw = options->printer_is_raw;
    io->has_printer = options->printer != NULL;
    io->has_speaker = options->audio || options->plays_sound;
    if (io->has_speaker) {
        speaker_init(&devices->speaker, options->speaker_bits);
    }
    // The line comes first, so that its input is known before any output is checked.
    bool ok = serial_line_open(&devices->serial, context, &options->serial, io) &&
              spool_open(&devices->printer.paper, context, options->printer) &&
              sound_track_open(&devices->sound_track, context, options->audio);
    for (size_t unit = 0; ok && unit < CASSETTE_UNITS; unit++) {
        ok = recorder_open(&devices->recorders[unit], context, options->recordings[unit]);
    }
    return ok;
}

void devices_connect(Devices *devices, const Machine *machine) {
    speaker_connect(&devices->speaker, machine->cpu.cycles, machine->parallel.output);
}

uint64_t devices_interval(const Devices *devices, uint64_t wanted) {
    if (devices->serial.port.name) {
        return FRAME_CYCLES;
    }
    for (size_t unit = 0; unit < CASSETTE_UNITS; unit++) {
        if (devices->recorders[unit].path) {
            return RECORDING_PAUSE_CYCLES;
        }
    }
    return wanted;
}

static bool take_sound(Devices *devices, const Machine *machine, MachineIo *io) {
    devices->samples.count = 0;
    if (io->has_speaker) {
        speaker_listen(&devices->speaker, io->parallel_writes.items, io->parallel_writes.count,
                       machine->cpu.cycles, &devices->samples);
        io->parallel_writes.count = 0;
    }
    return sound_track_write(&devices->sound_track, &devices->samples);
}

bool devices_exchange(Devices *devices, Machine *machine, MachineIo *io) {
    bool ok = take_sound(devices, machine, io);
    ok &= printer_take(&devices->printer, &io->paper);
    ok &= serial_line_exchange(&devices->serial, devices->context, machine, io);
    for (size_t unit = 0; unit < CASSETTE_UNITS; unit++) {
        ok &= recorder_take(&devices->recorders[unit], devices->context, machine, io, unit);
    }
    return ok;
}

bool devices_settle(Devices *devices) {
    bool ok = true;
    for (size_t unit = 0; unit < CASSETTE_UNITS; unit++) {
        ok &= recorder_settle(&devices->recorders[unit], devices->context);
    }
    return ok;
}

void devices_close(Devices *devices, bool keep) {
    for (size_t unit = 0; unit < CASSETTE_UNITS; unit++) {
        recorder_close(&devices->recorders[unit], devices->context, keep);
    }
    spool_close(&devices->printer.paper, keep);
    sound_track_close(&devices->sound_track, keep);
    serial_line_close(&devices->serial, devices->context, keep);
    free(devices->samples.items);
    devices->samples = (SpeakerSamples){0};
}
