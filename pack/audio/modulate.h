// A tape's bytes as the tones that the machine would record.
#ifndef PACK_AUDIO_MODULATE_H
#define PACK_AUDIO_MODULATE_H

#include "pack/tape/layout.h"

bool audio_modulate_to_file(const PackOutput *output, const TapeLayout *layout);

#endif
