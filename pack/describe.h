// What `sorc info` says of tapes and images.
#ifndef PACK_DESCRIBE_H
#define PACK_DESCRIBE_H

#include "pack/tape/takes.h"

// A line on the tape as a whole: for a recording, its length, rate, speed and quality.
void pack_describe_tape(Buffer *out, const Tape *tape);
// Its header, and each bad or repaired block. `number` counts from 1.
void pack_describe_file(Buffer *out, const TapeFile *file, size_t number);
void pack_describe_image(Buffer *out, const Image *image, const PackFormat *format);

#endif
