// Whether a program can be loaded where it lies.
#ifndef PACK_PLACEMENT_H
#define PACK_PLACEMENT_H

#include "pack/format.h"

// Warns of bytes that a loader would put over the Monitor's stack or a ROM. Unless the output's
// format holds gaps, the zeros that fill them count too.
void pack_warn_of_placement(const PackOutput *output, const Image *image);

#endif
