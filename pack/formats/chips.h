// A ROM-PAC's four chips, given one by one.
#ifndef PACK_FORMATS_CHIPS_H
#define PACK_FORMATS_CHIPS_H

#include "common/image.h"

// True if these are four files of a chip's size, the last with the start vectors.
bool pack_chips_are_a_set(char *const *paths, size_t count);
// NULL after reporting why not.
Image *pack_chips_read(Context *context, char *const *paths);

#endif
