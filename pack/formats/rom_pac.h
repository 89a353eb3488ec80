// What a ROM-PAC in one file and one in four chips have in common.
#ifndef PACK_FORMATS_ROM_PAC_H
#define PACK_FORMATS_ROM_PAC_H

#include "common/image.h"

enum { CHIP_COUNT = 4, CHIP_SIZE = PAC_SIZE / CHIP_COUNT };

// `end` is just past the last byte of the ROM-PAC, or of its last chip.
bool rom_pac_has_vectors(const uint8_t *end);
// An image of the PAC_SIZE bytes.
NEVER_NULL Image *rom_pac_image(const char *origin, const uint8_t *rom);

#endif
