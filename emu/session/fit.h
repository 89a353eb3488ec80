// How much RAM a program needs, and whether its bytes have a place in it.
#ifndef EMU_SESSION_FIT_H
#define EMU_SESSION_FIT_H

#include "common/image.h"
#include "emu/machine/machine.h"

enum {
    RAM_32K = 32 * 1024,
    RAM_48K = 48 * 1024,
    RAM_56K = 56 * 1024,
};

// 32 or 48 KB; for CP/M, 56; for a snapshot, what its machine had.
// `basic_ram_needed` is as in BootOptions.
uint32_t fit_ram_needed(const Image *image, uint32_t (*basic_ram_needed)(const Image *));
// False, with a message that names the address, if some of the image would not land in free RAM.
bool fit_check(Context *context, const Image *image, const MachineModel *model);
// Likewise if it would land on a CP/M system that lies from `start` up to `end`.
bool fit_check_under_system(Context *context, const Image *image, uint32_t start, uint32_t end);
// False, with such a message, if the two hold different bytes for one address.
bool fit_check_no_clash(Context *context, const Image *first, const Image *second);
// For a program that unpacks itself: it needs no memory from `limit` on.
bool fit_check_unpacks_below(Context *context, const Image *image, uint32_t limit);

#endif
