// The host's side of all that is plugged into a machine: it empties the outputs of a MachineIo into
// files, and fills its serial input.
#ifndef EMU_DEVICES_DEVICES_H
#define EMU_DEVICES_DEVICES_H

#include "emu/devices/printer.h"
#include "emu/devices/recorder.h"
#include "emu/devices/serial_line.h"
#include "emu/devices/sound_track.h"

// Any may be left zero. The paths must outlive the devices.
typedef struct {
    const char *printer;
    bool printer_is_raw;
    const char *audio;
    bool plays_sound;     // the caller wants `samples`, with or without a file
    uint8_t speaker_bits; // as for speaker_init
    SerialOptions serial;
    const char *recordings[CASSETTE_UNITS];
} DeviceOptions;

// A zeroed Devices is ready for devices_open, and safe to close.
typedef struct {
    Context *context;
    Printer printer;
    Speaker speaker;
    SpeakerSamples samples; // the sound of the last exchange
    SoundTrack sound_track;
    SerialLine serial;
    Recorder recorders[CASSETTE_UNITS];
} Devices;

// Finds out now whether each file can be written, rather than at the end of a long run.
bool devices_open(Devices *devices, Context *context, const DeviceOptions *options, MachineIo *io);
// Call it whenever the machine has been started or replaced.
void devices_connect(Devices *devices, const Machine *machine);
// The most T-states that should pass between exchanges, if that is less than `wanted`.
uint64_t devices_interval(const Devices *devices, uint64_t wanted);
// False if the run should stop; the cause is reported by the time the devices are closed.
bool devices_exchange(Devices *devices, Machine *machine, MachineIo *io);
// Saves what would be lost if the run were killed while it sleeps. False if the run should stop.
bool devices_settle(Devices *devices);
// With `keep`, puts the new files in place.
void devices_close(Devices *devices, bool keep);

#endif
