// The options that plug things into the machine.
#ifndef CLI_RUN_DEVICE_OPTIONS_H
#define CLI_RUN_DEVICE_OPTIONS_H

#include "cli/command.h"
#include "emu/host/run.h"

#define SPEAKER_CHOICES "auto|dac|0|1|2|3|4|5|6|7"

extern const Option device_options[];

DeviceOptions device_options_from(const Arguments *arguments);
bool device_options_mute_window(const Arguments *arguments);
// Which needs of these options the open devices meet.
Needs device_needs_met(const Devices *devices);
// These two are false after a usage error.
bool device_options_read_serial(Context *context, const Arguments *arguments, MachineIo *io);
bool device_options_read_joystick(Context *context, const Arguments *arguments, uint8_t *lines);

#endif
