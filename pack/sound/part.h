// A file may be several recordings joined end to end, or one with damage in it. libsndfile stops at
// the first join, so each part is shown to it as a file of its own.
#ifndef PACK_SOUND_PART_H
#define PACK_SOUND_PART_H

#include "pack/sound/peek.h"

typedef struct {
    int64_t start, end; // the same, if there are no more
    bool is_mpeg;
    int64_t junk;            // bytes before it that are no recording
    double junk_seconds;     // how long as many of its own bytes last
    double promised_seconds; // by an MP3 file's note of its length; or 0
    // A recorder that was stopped short leaves a WAV header with the wrong size.
    int64_t size_at; // in the part, of the four bytes that give it; 0 if they are right
    uint32_t true_size;
    double given_share; // the size that they give, as a share of the true one
} SoundPart;

// The first part from `position` on.
SoundPart sound_part_find(Peek *peek, int64_t position);
// True if what lies at `position` looks like a chunk or a tag, rather than like samples.
bool sound_part_has_notes_at(Peek *peek, int64_t position);

#endif
