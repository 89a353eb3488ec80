// From a recording to the bytes that were sent, with no settings.
#ifndef PACK_AUDIO_DECODE_H
#define PACK_AUDIO_DECODE_H

#include "pack/input.h"
#include "pack/tape/tape.h"

// False, with a message that names the cause, if no bytes were heard. The trace is filled anyway.
bool decode_recording(const PackInput *input, Tape *tape);

#endif
