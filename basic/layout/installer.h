// How machine code travels on a BASIC program's tape. The file loads from 01D5 like any other, with
// the code and a small installer after the final link. An added line 0 calls the installer, which
// moves the code into place, keeps it from BASIC, turns that line into a remark, and starts again.
#ifndef BASIC_LAYOUT_INSTALLER_H
#define BASIC_LAYOUT_INSTALLER_H

#include "basic/program.h"

// The size of the RAM that the image needs in order to load and to install its code.
uint32_t basic_ram_needed(const Image *image);
// A new image of the code that a program carries, at its own addresses; NULL if there is none.
Image *basic_carried_code(const Image *image);

// Appends the tokenized text of the added line.
void basic_append_installer_line(Buffer *out, const BasicCarriedCode *code);
// Appends the installer and the code, to lie at `address`, which is also where LOG must enter.
void basic_append_installer(Buffer *out, const BasicCarriedCode *code, uint32_t address);
// Reports code that cannot be installed from `address`. `ram_size` is 0 if it is not known.
bool basic_code_fits(Context *context, const BasicCarriedCode *code, uint32_t address,
                     uint32_t ram_size);
// If the image is exactly as the above would make it, fills `code` and returns the installer's
// address. Otherwise 0.
uint32_t basic_find_installer(const Image *image, BasicCarriedCode *code);

#endif
