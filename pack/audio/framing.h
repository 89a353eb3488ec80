// From bits to bytes: the likeliest way to cut a window into bytes, idle tone and no signal.
#ifndef PACK_AUDIO_FRAMING_H
#define PACK_AUDIO_FRAMING_H

#include "pack/audio/window.h"
#include "pack/tape/tape.h"

typedef enum { FRAMING_NOTHING, FRAMING_IDLE, FRAMING_BYTE } FramingSpan;

typedef struct {
    float start, length; // in samples
    uint8_t value;
    FramingSpan before, after;
    ByteEvidence evidence; // but for its time and HEARD_AFTER_PAUSE
} FramedByte;

enum {
    SIGNAL_SLOT_SIZE = AUDIO_WORK_RATE / SIGNAL_POINTS_PER_SECOND,
    SIGNAL_SLOT_COUNT = AUDIO_WINDOW_SIZE / SIGNAL_SLOT_SIZE
};
enum { FRAMED_BYTE_LIMIT = 2 * AUDIO_WINDOW_BIT_LIMIT / BITS_PER_FRAMED_BYTE };

// All zero where there is no signal.
typedef struct {
    float merit; // the share of its power that the bytes and the idle tone account for
    float speed;
    float clarity;
} SignalSlot;

typedef struct {
    FramedByte frames[FRAMED_BYTE_LIMIT];
    size_t count;
    SignalSlot slots[SIGNAL_SLOT_COUNT];
} Framing;

size_t framing_slot_of(const FramedByte *frame);
// A run of equal bytes can be cut in more than one way, so `known_start` is where the window before
// found one to start; it is negative if there was none.
void framing_cut_bytes(const HeardBits *hearing, float known_start, Framing *framing);
// For a tape that was played backwards. Times, and what lies before and after, are the recording's.
void framing_cut_bytes_backwards(const HeardBits *hearing, float known_start, Framing *framing);

#endif
