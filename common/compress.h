// Packs bytes for the library's `unpack` routine. docs/compression.md gives the format.
#ifndef COMMON_COMPRESS_H
#define COMMON_COMPRESS_H

#include "common/buffer.h"

enum { COMPRESS_SIZE_LIMIT = 0xFF00 };

// Appends the packed form of 1 to COMPRESS_SIZE_LIMIT bytes. Returns its margin: to be unpacked in
// place, the packed data must end at least so many bytes past the end of what it becomes.
size_t compress_append(Buffer *packed, const uint8_t *bytes, size_t count);

#endif
