// A dull recorder leaves the high tone of 300 baud far weaker than the low one, and a thin
// loudspeaker does the opposite. Everything that follows a level needs them to be alike.
#ifndef PACK_AUDIO_BALANCE_H
#define PACK_AUDIO_BALANCE_H

#include "pack/audio/window.h"

// Stores the window with its two tones at one level, and unit power. False if they nearly are
// already, or if it is not keyed between two such tones; then `balanced` holds nothing of use.
bool balance_tones(const float *samples, size_t size, float *balanced);

#endif
