// From bits to bytes: the likeliest way to cut a window into bytes, idle tone and no signal.
#ifndef PACK_AUDIO_FRAMING_H
#define PACK_AUDIO_FRAMING_H

#include "pack/audio/window.h"
#include "pack/tape/tape.h"

typedef enum { SPAN_OF_NOTHING, SPAN_OF_IDLE, SPAN_OF_BYTE } SpanOf;

typedef struct {
    float start, length; // in samples
    uint8_t value;
    SpanOf before, after;
    Evidence evidence; // but for its time and HEARD_AFTER_PAUSE
} Frame;

enum { SLOT_SIZE = WORK_RATE / TRACE_POINTS_PER_SECOND, SLOT_COUNT = WINDOW_SIZE / SLOT_SIZE };
enum { FRAME_LIMIT = 2 * WINDOW_BIT_LIMIT / FRAME_BITS };

// All zero where there is no signal.
typedef struct {
    float merit; // the share of its power that the bytes and the idle tone account for
    float speed;
    float clarity;
} Slot;

typedef struct {
    Frame frames[FRAME_LIMIT];
    size_t count;
    Slot slots[SLOT_COUNT];
} Framing;

// A run of equal bytes can be cut in more than one way, so `known_start` is where the window before
// found one to start; it is negative if there was none.
void frame_bits(const Hearing *hearing, float known_start, Framing *framing);

#endif
