// pack/audio/ turns a recording into the bytes that were sent, and bytes into a recording. To read,
// call the function below, which needs no settings; to write, see modulate.h. The last section of
// docs/tape-recovery.md lists the decoder's stages and their files.
#ifndef PACK_AUDIO_DECODE_H
#define PACK_AUDIO_DECODE_H

#include "pack/input.h"
#include "pack/tape/tape.h"

// False, with a message that names the cause, if no bytes were heard. The trace is filled anyway.
bool audio_decode(const PackInput *input, Tape *tape);

#endif
