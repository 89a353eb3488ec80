// One pass through a recording, window by window, on one guess at how the tape was played.
#ifndef PACK_AUDIO_PASS_H
#define PACK_AUDIO_PASS_H

#include "pack/audio/diagnose.h"
#include "pack/audio/playing.h"
#include "pack/sound/reader.h"

typedef struct {
    double speed;
    bool backwards;
} Playing;

typedef struct {
    Tape tape;
    AudioDiagnosis diagnosis;
    PlayingScore score;
    bool may_be_backwards; // the same bits, read from their end, show a leader or text
} Pass;

// Reads to the end. Free the pass's tape.
Pass pass_decode(SignalSearch *search, SoundReader *reader, Playing playing);

#endif
