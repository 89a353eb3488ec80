// Makes the map by which firmware moves itself to any page. firmware/cpm/cpm.asm is the source's
// half of this.
#ifndef FIRMWARE_RELOCATION_H
#define FIRMWARE_RELOCATION_H

#include "asm/assembler.h"

// If `image`, which was assembled from `path` for page 0, defines MOVABLE_MAP, this sets a bit
// there (the highest first) for each byte from MOVABLE_START to MOVABLE_END that holds a page's
// number. It finds them by assembling again with another SYSTEM_BASE. False after reporting an
// error.
bool add_relocation_map(Context *context, const char *path, AsmOptions options, Image *image);

#endif
