// Samples from a TZX file, which was made for the ZX Spectrum but can describe any tape's pulses.
#ifndef PACK_SOUND_TZX_H
#define PACK_SOUND_TZX_H

#include "pack/sound/reader.h"

// Of those in the file, and of those played, with each turn of a loop.
enum { TZX_BLOCK_LIMIT = 1000000 };

extern const SoundSource tzx_source;

#endif
