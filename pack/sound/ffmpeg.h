// Samples from the formats that phones record, through the ffmpeg program if it is installed.
#ifndef PACK_SOUND_FFMPEG_H
#define PACK_SOUND_FFMPEG_H

#include "pack/sound/reader.h"

extern const SoundSource ffmpeg_source;

#endif
