// Whether a program can be loaded where it lies.
#ifndef PACK_PLACEMENT_H
#define PACK_PLACEMENT_H

#include "pack/format.h"

// Warns of bytes that a loader would put over the Monitor's stack or a ROM. Unless the format holds
// gaps, the zeros that fill them count too.
void pack_warn_of_hazards(Context *context, const PackFormat *format, const Image *image);
// Likewise, for a file that is being written. It leaves one that unpacks itself to the options'
// `finish`, if they have one, which also knows where the program will lie.
void pack_warn_of_placement(const PackOutput *output, const Image *image);

#endif
