// The options that choose the firmware and what is typed or played into the machine.
#ifndef CLI_MACHINE_SETUP_H
#define CLI_MACHINE_SETUP_H

#include "cli/command.h"
#include "emu/host/boot_options.h"

extern const Option firmware_options[];      // --monitor, --pac, --chargen, --ram
extern const Option machine_input_options[]; // --type, --keys, --tape, --tape2
extern const Option disk_options[];          // --disk, --write-disks and their kin

typedef struct {
    LoadedRoms roms;
    BootOptions boot; // points into `roms`
} Firmware;

// As options_to_request, with the disks and the command tail taken out of the operands.
LoadRequest options_to_run_request(const Context *context, const Arguments *arguments);

// Reads the ROMs that the options or the environment name. Free it even after a failure.
bool options_load_firmware(Context *context, const Arguments *arguments, Firmware *firmware);
void firmware_free(Firmware *firmware);

// Fills in the keys and the tapes.
bool options_load_machine_inputs(Context *context, const Arguments *arguments, MachineIo *io);

#endif
