// Joining the bytes of one window after another into a tape.
#ifndef PACK_AUDIO_KEEPER_H
#define PACK_AUDIO_KEEPER_H

#include "pack/audio/framing.h"

typedef struct {
    Tape tape;
    // Of the last byte kept.
    double last_start;
    FramingSpan after_last;
    double byte_length;   // a long mean, which wow does not move
    double recent_length; // a short one
    size_t run;           // of bytes since the last pause
} ByteKeeper;

#define EMPTY_KEEPER ((ByteKeeper){.last_start = -AUDIO_WORK_RATE})

// Where in the window the last byte kept begins; negative if there is none.
float keeper_known_start(const ByteKeeper *keeper, const AudioWindow *window);
void keeper_add(ByteKeeper *keeper, const AudioWindow *window, const Framing *framing);
// `seconds` is the length of the whole.
void keeper_finish(ByteKeeper *keeper, double seconds);

#endif
