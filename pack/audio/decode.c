#include "pack/audio/decode.h"

#include "pack/audio/diagnose.h"
#include "pack/audio/resample.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

// A longer gap in the middle of data is not counted out in lost bytes.
enum { DROPOUT_SECONDS_LIMIT = 30 };
// Fewer clear bytes than this, in all, are chance.
enum { FEWEST_BYTES = 8, LOST_BYTE = 0xFF };

typedef struct {
    Tape *tape;
    int64_t window_start; // in samples at AUDIO_WORK_RATE
    // Of the last byte kept.
    double last_start;
    FramingSpan after_last;
    double byte_length; // a long mean, which wow does not move
    size_t run;         // of bytes since the last pause
    size_t clear_bytes;
    AudioDiagnosis diagnosis;
} Decoder;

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
static bool bridge_dropout(Decoder *decoder, const FramedByte *frame, double start) {
    const double gap = start - decoder->last_start;
    if (!decoder->run || frame->before == FRAMING_IDLE || decoder->after_last == FRAMING_IDLE ||
        gap > DROPOUT_SECONDS_LIMIT * AUDIO_WORK_RATE ||
        fabs(frame->length / decoder->byte_length - 1) > 0.5) {
        return false;
    }
    const long count = lround(gap / decoder->byte_length);
    const ByteEvidence lost = {.flags = HEARD_LOST | (frame->evidence.flags & HEARD_SLOW)};
    for (long i = 1; i < count; i++) {
        keep_byte(decoder->tape, LOST_BYTE, lost,
                  decoder->last_start + gap * (double)i / (double)count);
    }
    return true;
}

static void keep_frame(Decoder *decoder, const FramedByte *frame) {
    const double start = (double)decoder->window_start + frame->start;
    const double gap = start - decoder->last_start;
    if (decoder->run && gap < frame->length / 2) {
        return;
    }
    ByteEvidence evidence = frame->evidence;
    const bool adjoins = decoder->run && gap < 1.6 * frame->length;
    if (!adjoins && evidence.flags & HEARD_LOST) {
        return;
    }
    if (!adjoins && !bridge_dropout(decoder, frame, start)) {
        evidence.flags |= gap < 2 * frame->length ? 0 : HEARD_AFTER_PAUSE;
        decoder->run = 0;
        drop_lost_tail(decoder->tape);
    }
    keep_byte(decoder->tape, frame->value, evidence, start);
    decoder->run++;
    const double length = adjoins ? gap : frame->length;
    decoder->byte_length += (length - decoder->byte_length) / fmin((double)decoder->run, 400);
    decoder->last_start = start;
    decoder->after_last = frame->after;
    decoder->clear_bytes += !(evidence.flags & HEARD_LOST);
}

static void keep_window(Decoder *decoder, const FoundSignal *found) {
    const Framing *framing = &found->framing;
    for (size_t i = 0; i < framing->count; i++) {
        // A byte near the margin may have been just past it in the window before.
        const FramedByte *frame = &framing->frames[i];
        if (frame->start >= AUDIO_WINDOW_MARGIN - frame->length &&
            frame->start < AUDIO_WINDOW_MARGIN + AUDIO_WINDOW_STEP) {
            keep_frame(decoder, frame);
        }
    }
    for (size_t i = AUDIO_WINDOW_MARGIN / SIGNAL_SLOT_SIZE;
         i < (AUDIO_WINDOW_MARGIN + AUDIO_WINDOW_STEP) / SIGNAL_SLOT_SIZE; i++) {
        const SignalSlot *slot = &framing->slots[i];
        const float confidence = slot->speed > 0 ? 10 * log10f(fminf(slot->clarity, 1e4F)) : 0;
        LIST_APPEND(&decoder->tape->trace,
                    (SignalPoint){found->levels[i], slot->speed, confidence});
    }
    audio_diagnosis_add(&decoder->diagnosis, found);
}

static double seconds_read(const Resampler *resampler) {
    return (double)resampler->frames_read / resampler->reader->sample_rate;
}

// Holding the first value spares a recording with an offset from beginning with a click.
static void read_first_window(Resampler *resampler, float *channels) {
    resampler_read(resampler, channels + AUDIO_WINDOW_MARGIN, AUDIO_WINDOW_SIZE,
                   AUDIO_WINDOW_SIZE - AUDIO_WINDOW_MARGIN);
    for (size_t channel = 0; channel < resampler->channels; channel++) {
        float *window = channels + channel * AUDIO_WINDOW_SIZE;
        float mean = 0;
        for (size_t n = 0; n < AUDIO_WINDOW_MARGIN; n++) {
            mean += window[AUDIO_WINDOW_MARGIN + n] / AUDIO_WINDOW_MARGIN;
        }
        for (size_t n = 0; n < AUDIO_WINDOW_MARGIN; n++) {
            window[n] = mean;
        }
    }
}

static void read_next_window(Resampler *resampler, float *channels) {
    for (size_t channel = 0; channel < resampler->channels; channel++) {
        float *window = channels + channel * AUDIO_WINDOW_SIZE;
        memmove(window, window + AUDIO_WINDOW_STEP,
                (AUDIO_WINDOW_SIZE - AUDIO_WINDOW_STEP) * sizeof *window);
    }
    resampler_read(resampler, channels + AUDIO_WINDOW_SIZE - AUDIO_WINDOW_STEP, AUDIO_WINDOW_SIZE,
                   AUDIO_WINDOW_STEP);
}

static void decode_windows(Decoder *decoder, const PackInput *input, SoundReader *reader) {
    PackProgress *progress = input->options->progress;
    Resampler resampler;
    resampler_start(&resampler, reader);
    SignalSearch *search = signal_search_new(resampler.channels);
    float *channels = allocate(resampler.channels * AUDIO_WINDOW_SIZE, sizeof *channels);
    read_first_window(&resampler, channels);
    for (double done = 0; done < seconds_read(&resampler) && done < SOUND_SECONDS_LIMIT;) {
        const double known_start =
            decoder->run ? decoder->last_start - (double)decoder->window_start : -1;
        keep_window(decoder, signal_search_window(search, channels, (float)known_start));
        read_next_window(&resampler, channels);
        decoder->window_start += AUDIO_WINDOW_STEP;
        done = (double)(decoder->window_start + AUDIO_WINDOW_MARGIN) / AUDIO_WORK_RATE;
        if (progress) {
            progress(input->path,
                     fmin(0.99, (double)reader->stream.position / (double)input->size));
        }
    }
    if (progress) {
        progress(input->path, 1);
    }
    Tape *tape = decoder->tape;
    drop_lost_tail(tape);
    tape->seconds = seconds_read(&resampler);
    tape->trace.count =
        (size_t)fmin((double)tape->trace.count, tape->seconds * SIGNAL_POINTS_PER_SECOND);
    free(channels);
    signal_search_free(search);
    resampler_free(&resampler);
}

static void warn_of_length(const PackInput *input, const SoundReader *reader, double seconds) {
    const double promised = reader->promised_seconds;
    if (!reader->promises_length || fabs(promised - seconds) < 0.1) {
        return;
    }
    Buffer text = {0};
    buffer_append_text(&text, "the audio header gives a length of ");
    tape_append_time(&text, promised);
    buffer_append_text(&text, ", but the file holds ");
    tape_append_time(&text, seconds);
    report_warning(input->context, in_file(input->path), WARNING_AUDIO_LENGTH, "%s: %s",
                   buffer_text(&text),
                   promised > seconds ? "it is truncated, or its header has the wrong size"
                                      : "its header has the wrong size, and all of it was read");
    buffer_free(&text);
}

static bool check_outcome(const Decoder *decoder, const PackInput *input,
                          const SoundReader *reader) {
    const Location where = in_file(input->path);
    const double seconds = decoder->tape->seconds;
    if (reader->stream.first_errno) {
        return report_error(input->context, where, "cannot read: %s",
                            strerror(reader->stream.first_errno));
    }
    if (seconds == 0) {
        return report_error(input->context, where,
                            "the audio file is empty or truncated: it has no samples");
    }
    if (seconds >= SOUND_SECONDS_LIMIT) {
        return report_error(input->context, where,
                            "the recording is longer than the limit of %d hours",
                            SOUND_SECONDS_LIMIT / 3600);
    }
    warn_of_length(input, reader, seconds);
    Buffer cause = {0};
    audio_diagnosis_explain(&decoder->diagnosis, &cause);
    decoder->tape->if_no_files = (char *)cause.bytes;
    return decoder->clear_bytes >= FEWEST_BYTES ||
           report_error(input->context, where, "%s", buffer_text(&cause));
}

bool audio_decode(const PackInput *input, Tape *tape) {
    SoundReader reader;
    if (!sound_open(&reader, input)) {
        return false;
    }
    tape->sample_rate = (uint32_t)reader.sample_rate;
    tape->channel_count = (uint32_t)reader.channel_count;
    Decoder decoder = {
        .tape = tape, .window_start = -AUDIO_WINDOW_MARGIN, .last_start = -AUDIO_WORK_RATE};
    decode_windows(&decoder, input, &reader);
    const bool ok = check_outcome(&decoder, input, &reader);
    sound_close(&reader);
    return ok;
}
