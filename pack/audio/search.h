// Finding the channel and the baud rate on which a window holds a tape's signal.
#ifndef PACK_AUDIO_SEARCH_H
#define PACK_AUDIO_SEARCH_H

#include "pack/audio/echo.h"
#include "pack/audio/framing.h"

typedef struct {
    Framing framing;
    float levels[SIGNAL_SLOT_COUNT]; // RMS of the channel that was used, without offset or hum
    const float *samples;            // likewise, at a steady level
} FoundSignal;

typedef struct SignalSearch SignalSearch;

// With `backwards`, it looks for bytes whose last bit comes first. It borrows `echoes`, and leaves
// in it what it learns of the room.
SignalSearch *signal_search_new(size_t channel_count, bool backwards, EchoRemover *echoes);
void signal_search_free(SignalSearch *search);

// `channels` has a window of each in turn. What worked for the window before is tried first.
const FoundSignal *signal_search_window(SignalSearch *search, const float *channels,
                                        float known_start);

#endif
