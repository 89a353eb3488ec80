// Fitting images to a format, and saying what that loses.
#ifndef PACK_CONVERT_H
#define PACK_CONVERT_H

#include "pack/format.h"

// Appends copies of `images` that the output's format can hold to `fitted`, or reports why not.
bool pack_convert_for(const PackOutput *output, const ImageList *images, ImageList *fitted);

#endif
