// The firmware that a program runs on: the built-in ROMs, or files in their place.
#ifndef LOAD_ROMS_H
#define LOAD_ROMS_H

#include "load/request.h"

typedef struct {
    const uint8_t *monitor, *chargen; // these point into the files below, or at the built-in ROMs
    const uint8_t *pac;               // likewise; NULL for an empty slot
    const uint8_t *boot;              // the disk controller's
    const uint8_t *cpm;
    const uint8_t *bdos;
    size_t bdos_size;
    // How much RAM a program needs under that BASIC. The emulator cannot work this out by itself.
    uint32_t (*basic_ram_needed)(const Image *program);
    Buffer monitor_file, chargen_file, boot_file, pac_file;
} LoadedRoms;

// False if a file cannot be read or has the wrong size. Free the ROMs even then.
bool load_roms(Context *context, const LoadRomPaths *paths, LoadedRoms *roms);
void load_roms_free(LoadedRoms *roms);

// True if the bytes, which are as many as that ROM has, are the built-in ROM's.
bool load_is_built_in_monitor(const uint8_t *bytes);
bool load_is_built_in_basic(const uint8_t *bytes);
// The address of the instruction with which the built-in BASIC does a PEEK.
uint16_t load_built_in_peek(void);

#endif
