// Finding the channel and the baud rate on which a window holds a tape's signal.
#ifndef PACK_AUDIO_SEARCH_H
#define PACK_AUDIO_SEARCH_H

#include "pack/audio/framing.h"

typedef struct {
    Framing framing;
    float levels[SLOT_COUNT]; // RMS of the channel that was used, without offset or hum
    const float *samples;     // likewise, at a steady level
} Found;

typedef struct Search Search;

Search *search_new(size_t channel_count);
void search_free(Search *search);

// `channels` has a window of each in turn. What worked for the window before is tried first.
const Found *search_window(Search *search, const float *channels, float known_start);

#endif
