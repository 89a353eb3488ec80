// pack/tape/ turns a tape's bytes into files and back. Reading starts at takes.h, which scans each
// tape for files, judges their blocks, and merges copies. Writing starts at layout.h.
//
// A Tape is one playing of a cassette: the bytes that reach the UART and, if they came from audio,
// how sure the decoder is of each one.
#ifndef PACK_TAPE_TAPE_H
#define PACK_TAPE_TAPE_H

#include "common/buffer.h"

// Margins are counted in quarters of a nat, which is a factor of e in the odds.
enum { MARGIN_COUNT = 9, MARGIN_PER_NAT = 4, SURE_MARGIN = UINT8_MAX };

typedef enum {
    HEARD_SLOW = 1 << 0,        // at 300 baud
    HEARD_AFTER_PAUSE = 1 << 1, // idle tone or silence lies before it
    HEARD_LOST = 1 << 2,        // it only stands for a byte's time in a dropout
} HeardFlag;

typedef struct {
    float seconds;
    // A margin is the log of the odds on a decision that made the byte. At 300 baud decision n is
    // bit n. At 1200 baud it is the direction of the edge before bit n, so it turns bits n - 1 and
    // n.
    uint8_t margins[MARGIN_COUNT];
    uint8_t flags;
} ByteEvidence;

enum { SIGNAL_POINTS_PER_SECOND = 20 };

typedef struct {
    float level;      // RMS, as a fraction of full scale
    float speed;      // 1 is the nominal rate; 0 where no signal was followed
    float confidence; // the signal-to-noise ratio of the decisions, in dB
} SignalPoint;

typedef struct Tape {
    char *path;
    Buffer bytes;
    // The rest is empty unless it came from audio.
    LIST(ByteEvidence) evidence; // one for each byte
    LIST(SignalPoint) trace;
    uint32_t sample_rate, channel_count;
    double seconds;
    char *if_no_files; // what it sounds like, should no header be found
} Tape;

void tape_free(Tape *tape);

static inline bool tape_heard(const Tape *tape, size_t position, HeardFlag flag) {
    return position < tape->evidence.count && tape->evidence.items[position].flags & flag;
}

// Appends "1:02.5".
void tape_append_time(Buffer *out, double seconds);
// Appends "at 1:02.5" for audio, and otherwise "at byte 1234".
void tape_append_place(Buffer *out, const Tape *tape, size_t position);
// How many of the bytes from `start` up to `end` are neither 00 nor lost.
size_t tape_count_data(const Tape *tape, size_t start, size_t end);

#endif
