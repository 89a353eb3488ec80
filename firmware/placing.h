// Fits a ROM's free routines into the gaps between its pinned ones. firmware/basic/placing.inc is
// the half of this that the source sees.
#ifndef FIRMWARE_PLACING_H
#define FIRMWARE_PLACING_H

#include "asm/assembler.h"

// Assembles `path`, and places its pieces if it defines PLACING_START and PLACING_END. Bytes
// between those that no piece uses are FF, as in a blank EPROM. Returns NULL after reporting
// errors.
Image *assemble_and_place(Context *context, const char *path, AsmOptions options);

#endif
