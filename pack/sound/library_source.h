// Samples from the files that libsndfile reads, part after part and past any damage.
#ifndef PACK_SOUND_LIBRARY_SOURCE_H
#define PACK_SOUND_LIBRARY_SOURCE_H

#include "pack/sound/reader.h"

enum { SOUND_PART_LIMIT = 10000 };

extern const SoundSource library_source;

#endif
