#include "pack/audio/playing.h"

#include "pack/audio/math/dsp.h"
#include "pack/tape/layout.h"

// Zeros fit their checksum however they are played, and a few stray bytes among them fit it often.
enum { FEWEST_PROVING_BYTES = 3 };

static bool block_fits(const Tape *tape, size_t start, size_t length) {
    const uint8_t *bytes = tape->bytes.bytes + start;
    return start + length < tape->bytes.length && tape_checksum(bytes, length) == bytes[length] &&
           tape_count_data(tape, start, start + length) >= FEWEST_PROVING_BYTES;
}

static bool is_text(uint8_t byte) {
    return (byte >= ' ' && byte <= '~') || byte == '\r' || byte == '\n';
}

PlayingScore playing_score(const Tape *tape) {
    PlayingScore score = {0};
    size_t zeros = 0;
    size_t text = 0;
    size_t lines = 0;
    size_t changes = 0;
    for (size_t at = 0; at < tape->bytes.length; at++) {
        const uint8_t byte = tape->bytes.bytes[at];
        if (byte == LEADER_END && zeros >= SHORTEST_LEADER) {
            score.leaders++;
            score.proofs += block_fits(tape, at + 1, TAPE_HEADER_SIZE) ||
                            block_fits(tape, at + 1, TAPE_BLOCK_SIZE);
        }
        zeros = byte ? 0 : zeros + 1;
        text += is_text(byte);
        lines += byte == '\r';
        changes += at > 0 && byte != tape->bytes.bytes[at - 1];
        score.clear_bytes += !tape_heard(tape, at, HEARD_LOST);
    }
    const size_t data = tape_count_data(tape, 0, tape->bytes.length);
    // A run of one letter, such as a leader of 55s, looks like text however it is played.
    const bool is_varied = changes * 2 >= text;
    score.proofs +=
        !score.proofs && lines && is_varied && text >= FEWEST_CLEAR_BYTES && text * 20 >= data * 19;
    return score;
}

// One false leader in 128 is followed by a fitting checksum.
bool playing_is_proven(PlayingScore score) {
    return score.proofs && score.leaders <= (score.proofs == 1 ? 2 : 16 * score.proofs);
}

// With nothing proved either way, the earlier and more ordinary playing stays unless it heard far
// less.
bool playing_is_better(PlayingScore score, PlayingScore than) {
    if (score.proofs != than.proofs) {
        return score.proofs > than.proofs;
    }
    return score.leaders > 2 * than.leaders && score.clear_bytes > than.clear_bytes / 2;
}

void playing_turn_round(Tape *tape) {
    ByteEvidence *evidence = tape->evidence.items;
    const size_t count = tape->evidence.count;
    dsp_reverse(tape->bytes.bytes, count, 1);
    dsp_reverse(evidence, count, sizeof *evidence);
    dsp_reverse(tape->trace.items, tape->trace.count, sizeof *tape->trace.items);
    // A pause that was heard before a byte lies after it.
    for (size_t i = count; i-- > 0;) {
        const int pause = i ? evidence[i - 1].flags & HEARD_AFTER_PAUSE : HEARD_AFTER_PAUSE;
        evidence[i].flags = (uint8_t)((evidence[i].flags & ~HEARD_AFTER_PAUSE) | pause);
        evidence[i].seconds = (float)tape->seconds - evidence[i].seconds;
    }
}
