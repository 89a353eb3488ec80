// The 8 KB inside a ROM-PAC, as a file holds them and as the emulator's slot does. The Monitor
// enters it through two vectors: a JP to its warm start at DFFA, and to its cold start at DFFD.
#ifndef COMMON_CARTRIDGE_H
#define COMMON_CARTRIDGE_H

#include "common/image.h"

// What an EPROM holds where nothing was written.
enum { CARTRIDGE_BLANK = 0xFF };

// Fills the PAC_SIZE bytes of `rom` from an image that lies wholly in the slot, and then sets its
// vectors as below.
bool cartridge_from_image(Context *context, const Image *image, uint16_t start, uint8_t *rom);
// Points each blank vector at `start`. False, with a message about `image`, if one holds something
// other than a JP.
bool cartridge_set_vectors(Context *context, const Image *image, uint8_t *rom, uint16_t start);
// Appends what lies from C000 in a ROM-PAC of a program for RAM: a copier, and the program's bytes.
void cartridge_append_copier(const Image *image, uint16_t start, Buffer *code);
// For a ROM-PAC that begins so, the end of what it copies below the slot. For any other image, 0.
uint32_t cartridge_copy_end(const Image *image);

#endif
