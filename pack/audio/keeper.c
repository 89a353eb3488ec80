#include "pack/audio/keeper.h"

#include <math.h>
#include <string.h>

// A longer gap in the middle of data is not counted out in lost bytes.
enum { DROPOUT_SECONDS_LIMIT = 30 };
enum { LOST_BYTE = 0xFF, CLICK_BYTES = 3, RECENT_BYTES = 32 };

// How much longer or shorter than those before it a byte may be, and still be trusted.
static const double greatest_lurch = 1.2;

static void keep_byte(Tape *tape, uint8_t value, ByteEvidence evidence, double start) {
    evidence.seconds = (float)(start / AUDIO_WORK_RATE);
    buffer_append_byte(&tape->bytes, value);
    LIST_APPEND(&tape->evidence, evidence);
}

// Lost bytes count only between clear ones.
static void drop_lost_tail(Tape *tape) {
    while (tape->evidence.count && tape_heard(tape, tape->evidence.count - 1, HEARD_LOST)) {
        buffer_truncate(&tape->bytes, --tape->evidence.count);
    }
}

// Standing in for the bytes that a dropout took keeps the later blocks in their places.
static bool bridge_dropout(ByteKeeper *keeper, const FramedByte *frame, double start) {
    const double gap = start - keeper->last_start;
    if (!keeper->run || frame->before == FRAMING_IDLE || keeper->after_last == FRAMING_IDLE ||
        gap > DROPOUT_SECONDS_LIMIT * AUDIO_WORK_RATE ||
        fabs(frame->length / keeper->byte_length - 1) > 0.5) {
        return false;
    }
    const long count = lround(gap / keeper->byte_length);
    const ByteEvidence lost = {.flags = HEARD_LOST | (frame->evidence.flags & HEARD_SLOW)};
    for (long i = 1; i < count; i++) {
        keep_byte(&keeper->tape, LOST_BYTE, lost,
                  keeper->last_start + gap * (double)i / (double)count);
    }
    return true;
}

// What lies beyond the clear bytes on one side of a frame, if they are few. Lost ones are nothing.
static FramingSpan span_beyond(const Framing *framing, size_t index, bool after) {
    for (int i = 0; i < CLICK_BYTES; i++) {
        const FramingSpan span =
            after ? framing->frames[index].after : framing->frames[index].before;
        index = after ? index + 1 : index - 1;
        if (span != FRAMING_BYTE || index >= framing->count) {
            return span;
        }
        if (framing->frames[index].evidence.flags & HEARD_LOST) {
            return FRAMING_NOTHING;
        }
    }
    return FRAMING_BYTE;
}

// The click with which an idle tone starts or stops can pass for a byte or two.
static bool lies_between_silence_and_tone(const Framing *framing, size_t index) {
    const FramingSpan before = span_beyond(framing, index, false);
    const FramingSpan after = span_beyond(framing, index, true);
    return before != after && before != FRAMING_BYTE && after != FRAMING_BYTE;
}

// Where the speed lurches further than the clock can follow, bytes may be lost or gained. Among
// zeros no checksum shows that.
static bool lurches(ByteKeeper *keeper, const FramedByte *frame) {
    const bool slow = frame->evidence.flags & HEARD_SLOW;
    const double length = frame->length / (slow ? 4 : 1);
    const double ratio = keeper->run > RECENT_BYTES ? length / keeper->recent_length : 1;
    keeper->recent_length +=
        (length - keeper->recent_length) / fmin((double)keeper->run, RECENT_BYTES);
    return ratio > greatest_lurch || ratio < 1 / greatest_lurch;
}

static void keep_frame(ByteKeeper *keeper, const Framing *framing, size_t index,
                       int64_t window_start) {
    const FramedByte *frame = &framing->frames[index];
    const double start = (double)window_start + frame->start;
    const double gap = start - keeper->last_start;
    if (keeper->run && gap < frame->length / 2) {
        return;
    }
    ByteEvidence evidence = frame->evidence;
    const bool adjoins = keeper->run && gap < 1.6 * frame->length;
    if (!adjoins && evidence.flags & HEARD_LOST) {
        return;
    }
    if (!adjoins && !bridge_dropout(keeper, frame, start)) {
        if (lies_between_silence_and_tone(framing, index)) {
            return;
        }
        evidence.flags |= gap < 2 * frame->length ? 0 : HEARD_AFTER_PAUSE;
        keeper->run = 0;
        drop_lost_tail(&keeper->tape);
    }
    keeper->run++;
    if (lurches(keeper, frame)) {
        memset(evidence.margins, 0, sizeof evidence.margins);
    }
    keep_byte(&keeper->tape, frame->value, evidence, start);
    const double length = adjoins ? gap : frame->length;
    keeper->byte_length += (length - keeper->byte_length) / fmin((double)keeper->run, 400);
    keeper->last_start = start;
    keeper->after_last = frame->after;
}

float keeper_known_start(const ByteKeeper *keeper, const AudioWindow *window) {
    return keeper->run ? (float)(keeper->last_start - (double)window->start) : -1;
}

void keeper_add(ByteKeeper *keeper, const AudioWindow *window, const Framing *framing) {
    for (size_t i = 0; i < framing->count; i++) {
        // A byte near the margin may have been just past it in the window before.
        const FramedByte *frame = &framing->frames[i];
        if (frame->start >= (float)window->first_kept - frame->length &&
            frame->start < (float)window->end_kept) {
            keep_frame(keeper, framing, i, window->start);
        }
    }
}

void keeper_finish(ByteKeeper *keeper, double seconds) {
    Tape *tape = &keeper->tape;
    drop_lost_tail(tape);
    tape->seconds = seconds;
    tape->trace.count = (size_t)fmin((double)tape->trace.count, seconds * SIGNAL_POINTS_PER_SECOND);
}
