// Finding the channel and the baud rate on which a window holds a tape's signal.
#ifndef PACK_AUDIO_SEARCH_H
#define PACK_AUDIO_SEARCH_H

#include "pack/audio/echo.h"
#include "pack/audio/framing.h"

// Clarity beyond this, 19 dB, makes no more errors than any better would.
enum { AMPLE_CLARITY = 80 };

typedef struct {
    Framing framing;
    float levels[SIGNAL_SLOT_COUNT]; // RMS of the channel that was used, without offset or hum
    const float *samples;            // likewise, at a steady level
    size_t size;
} FoundSignal;

typedef struct SignalSearch SignalSearch;

// It borrows `echoes`, and leaves in it what it learns of the room.
SignalSearch *signal_search_new(EchoRemover *echoes);
void signal_search_free(SignalSearch *search);

// Call it before each pass through a recording. With `backwards`, it looks for bytes whose last bit
// comes first.
void signal_search_start(SignalSearch *search, bool backwards);
// What worked for the window before is tried first.
const FoundSignal *signal_search_window(SignalSearch *search, const AudioWindow *window,
                                        float known_start);
// The last window's best bits, cut into bytes as if the tape had been played backwards.
void signal_search_cut_backwards(const SignalSearch *search, float known_start, Framing *framing);

#endif
