// How to boot the machine that a request asks for.
#ifndef EMU_HOST_BOOT_OPTIONS_H
#define EMU_HOST_BOOT_OPTIONS_H

#include "emu/session/boot.h"
#include "load/roms.h"

// The result points into `roms`.
static inline BootOptions boot_options_for(const LoadRequest *request, const LoadedRoms *roms) {
    return (BootOptions){.monitor = roms->monitor,
                         .chargen = roms->chargen,
                         .pac = roms->pac,
                         .pac_was_chosen = request->roms.pac_was_chosen,
                         .bdos = roms->bdos,
                         .bdos_size = roms->bdos_size,
                         .ram_size = request->ram_size,
                         .basic_ram_needed = roms->basic_ram_needed,
                         .boot_rom = roms->boot,
                         .cpm = roms->cpm};
}

#endif
