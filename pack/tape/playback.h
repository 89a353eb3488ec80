// A tape's bytes for the emulator to play.
#ifndef PACK_TAPE_PLAYBACK_H
#define PACK_TAPE_PLAYBACK_H

#include "common/context.h"
#include "pack/tape/tape.h"

// Appends every byte. A recording gets the repairs that a conversion would make, and warnings of
// its damage.
void tape_append_repaired(Context *context, const Tape *tape, Buffer *bytes);

#endif
