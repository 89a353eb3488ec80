// A tape may have been dubbed at another speed, or played backwards. Some of those playings give
// well-formed bytes that are wrong: 300 baud at half speed has the very tones of 1200 baud, and
// text frames as neatly backwards as forwards. So playings are compared by what their bytes prove.
#ifndef PACK_AUDIO_PLAYING_H
#define PACK_AUDIO_PLAYING_H

#include "pack/tape/tape.h"

// Fewer clear bytes than this, in all, are chance.
enum { FEWEST_CLEAR_BYTES = 8 };

typedef struct {
    size_t clear_bytes;
    size_t leaders;
    size_t proofs; // leaders followed by a block that fits its checksum; or 1 for lines of text
} PlayingScore;

PlayingScore playing_score(const Tape *tape);
// True if there is no need to try another playing.
bool playing_is_proven(PlayingScore score);
bool playing_is_better(PlayingScore score, PlayingScore than);

// Puts the bytes of a tape that was heard backwards in their true order. Times then count from the
// end of the recording.
void playing_turn_round(Tape *tape);

#endif
