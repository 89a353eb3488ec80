#include "pack/audio/decode.h"

#include "pack/audio/bit_clock.h"
#include "pack/audio/diagnose.h"
#include "pack/audio/playing.h"
#include "pack/audio/resample.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

// A longer gap in the middle of data is not counted out in lost bytes.
enum { DROPOUT_SECONDS_LIMIT = 30 };
enum { LOST_BYTE = 0xFF, CLICK_BYTES = 3 };

typedef struct {
    double speed;
    bool backwards;
} Playing;

// In the order in which they are tried. Each backward one follows its forward one.
static const Playing playings[] = {{1}, {1, true}, {2}, {2, true}, {0.5}, {0.5, true}};

typedef struct {
    Tape *tape;
    Playing playing;
    int64_t window_start; // in samples at AUDIO_WORK_RATE
    // Of the last byte kept.
    double last_start;
    FramingSpan after_last;
    double byte_length; // a long mean, which wow does not move
    size_t run;         // of bytes since the last pause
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

static void keep_frame(Decoder *decoder, const Framing *framing, size_t index) {
    const FramedByte *frame = &framing->frames[index];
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
        if (lies_between_silence_and_tone(framing, index)) {
            return;
        }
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
}

static void keep_window(Decoder *decoder, const AudioWindow *window, const FoundSignal *found) {
    const Framing *framing = &found->framing;
    for (size_t i = 0; i < framing->count; i++) {
        // A byte near the margin may have been just past it in the window before.
        const FramedByte *frame = &framing->frames[i];
        if (frame->start >= (float)window->first_kept - frame->length &&
            frame->start < (float)window->end_kept) {
            keep_frame(decoder, framing, i);
        }
    }
    for (size_t i = window->first_kept / SIGNAL_SLOT_SIZE; i < window->end_kept / SIGNAL_SLOT_SIZE;
         i++) {
        const SignalSlot *slot = &framing->slots[i];
        const float confidence = slot->speed > 0 ? 10 * log10f(fminf(slot->clarity, 1e4F)) : 0;
        LIST_APPEND(&decoder->tape->trace,
                    (SignalPoint){found->levels[i], slot->speed * (float)decoder->playing.speed,
                                  confidence});
    }
    const double rate = AUDIO_WORK_RATE * decoder->playing.speed;
    audio_diagnosis_add(&decoder->diagnosis, found,
                        (double)(decoder->window_start + (int64_t)window->first_kept) / rate,
                        (double)(decoder->window_start + (int64_t)window->end_kept) / rate);
}

// Reads on to the end of the window's second margin, or to a slot past the end of the recording.
static void fill_window(Resampler *resampler, int64_t start, AudioWindow *window) {
    const size_t full_end = window->first_kept + AUDIO_WINDOW_STEP;
    while (window->size < full_end + AUDIO_WINDOW_MARGIN &&
           (double)(start + (int64_t)window->size - SIGNAL_SLOT_SIZE) <
               resampler->seconds * AUDIO_WORK_RATE) {
        resampler_read(resampler, window->channels + window->size, AUDIO_WINDOW_SIZE,
                       AUDIO_WINDOW_GRAIN);
        window->size += AUDIO_WINDOW_GRAIN;
    }
    const size_t heard_end = window->size - SIGNAL_SLOT_SIZE;
    window->end_kept = heard_end < full_end ? heard_end : full_end;
}

// Holding the first value spares a recording with an offset from beginning with a click.
static void fill_first_margin(AudioWindow *window) {
    for (size_t channel = 0; channel < window->channel_count; channel++) {
        float *samples = window->channels + channel * AUDIO_WINDOW_SIZE;
        float mean = 0;
        for (size_t n = 0; n < window->first_kept; n++) {
            mean += samples[window->first_kept + n] / (float)window->first_kept;
        }
        for (size_t n = 0; n < window->first_kept; n++) {
            samples[n] = mean;
        }
    }
}

// Returns how far it moved.
static size_t move_window_on(AudioWindow *window) {
    const size_t step = window->end_kept - AUDIO_WINDOW_MARGIN;
    window->size -= step;
    window->first_kept = AUDIO_WINDOW_MARGIN;
    for (size_t channel = 0; channel < window->channel_count; channel++) {
        float *samples = window->channels + channel * AUDIO_WINDOW_SIZE;
        memmove(samples, samples + step, window->size * sizeof *samples);
    }
    return step;
}

static void decode_windows(Decoder *decoder, SignalSearch *search, SoundReader *reader) {
    const PackInput *input = reader->input;
    PackProgress *progress = input->options->progress;
    Resampler resampler;
    resampler_start(&resampler, reader, decoder->playing.speed);
    signal_search_start(search, decoder->playing.backwards);
    AudioWindow window = {allocate(resampler.channels * AUDIO_WINDOW_SIZE, sizeof(float)),
                          resampler.channels, .size = AUDIO_WINDOW_GRAIN,
                          .first_kept = AUDIO_WINDOW_GRAIN};
    decoder->window_start = -AUDIO_WINDOW_GRAIN;
    fill_window(&resampler, decoder->window_start, &window);
    fill_first_margin(&window);
    for (;;) {
        const double known_start =
            decoder->run ? decoder->last_start - (double)decoder->window_start : -1;
        keep_window(decoder, &window, signal_search_window(search, &window, (float)known_start));
        if ((double)(decoder->window_start + (int64_t)window.end_kept) >=
            resampler.seconds * AUDIO_WORK_RATE) {
            break;
        }
        if (progress) {
            progress(input->path, fmin(0.99, reader->progress));
        }
        decoder->window_start += (int64_t)move_window_on(&window);
        fill_window(&resampler, decoder->window_start, &window);
    }
    if (progress) {
        progress(input->path, 1);
    }
    Tape *tape = decoder->tape;
    drop_lost_tail(tape);
    tape->seconds = resampler.seconds;
    tape->trace.count =
        (size_t)fmin((double)tape->trace.count, tape->seconds * SIGNAL_POINTS_PER_SECOND);
    free(window.channels);
    resampler_free(&resampler);
}

// What all the passes through one recording share.
typedef struct {
    const PackInput *input;
    EchoRemover *echoes;
    SignalSearch *search;
    int sample_rate;
    double seconds; // that the first pass read
} Recording;

// What one pass heard.
typedef struct {
    Tape tape;
    AudioDiagnosis diagnosis;
    PlayingScore score;
} Pass;

static Pass decode(const Recording *recording, SoundReader *reader, Playing playing) {
    Tape tape = {.sample_rate = (uint32_t)reader->sample_rate,
                 .channel_count = (uint32_t)reader->channel_count};
    Decoder decoder = {&tape, playing, .last_start = -AUDIO_WORK_RATE};
    decode_windows(&decoder, recording->search, reader);
    if (playing.backwards) {
        playing_turn_round(&tape);
    }
    return (Pass){tape, decoder.diagnosis, playing_score(&tape)};
}

// Keeps one of the two in `best`, and frees the other.
static void replace_if(bool wanted, Pass *best, Pass other) {
    tape_free(wanted ? &best->tape : &other.tape);
    *best = wanted ? other : *best;
}

// Whatever is wrong with the file has been reported already, so this is quiet. It hears nothing
// unless it reads as much as the first pass did.
static Pass decode_again(const Recording *recording, Playing playing) {
    Context quiet = {0};
    PackInput again = *recording->input;
    again.context = &quiet;
    Pass pass = {0};
    SoundReader reader;
    if (sound_open(&reader, &again)) {
        pass = decode(recording, &reader, playing);
        replace_if(reader.seconds < recording->seconds - 0.01, &pass, (Pass){0});
        sound_close(&reader);
    }
    context_free(&quiet);
    return pass;
}

// A room is learnt from a file's data, too late for its header. So all is heard a second time.
static void hear_again_in_room(const Recording *recording, Playing playing, Pass *pass) {
    if (echo_knows_room(recording->echoes)) {
        const Pass again = decode_again(recording, playing);
        replace_if(again.tape.bytes.length, pass, again);
    }
}

// False if the recording is too short, or has too few samples a second, for bytes at that speed.
static bool may_hold_bytes(const Recording *recording, double speed) {
    const double fastest_baud = 1200 * bit_clock_band_speed(BAND_COUNT) * speed;
    return recording->seconds * fastest_baud >= FEWEST_CLEAR_BYTES * BITS_PER_FRAMED_BYTE &&
           recording->sample_rate / speed >= SOUND_LOWEST_RATE;
}

// `best` begins as the ordinary playing.
static void try_other_playings(const Recording *recording, Pass *best) {
    size_t clear_bytes = best->score.clear_bytes;
    for (size_t i = 1; i < COUNT_OF(playings) && !playing_is_proven(best->score); i++) {
        // Bytes that were sent backwards give some sort of bytes forwards too.
        if (!may_hold_bytes(recording, playings[i].speed) ||
            (playings[i].backwards && clear_bytes < FEWEST_CLEAR_BYTES)) {
            continue;
        }
        echo_remover_reset(recording->echoes);
        Pass other = decode_again(recording, playings[i]);
        hear_again_in_room(recording, playings[i], &other);
        clear_bytes = other.score.clear_bytes;
        replace_if(playing_is_better(other.score, best->score), best, other);
    }
}

static bool decode_best(Recording *recording, SoundReader *reader, Tape *tape) {
    const PackInput *input = recording->input;
    Pass best = decode(recording, reader, playings[0]);
    const AudioDiagnosis ordinary = best.diagnosis;
    recording->seconds = reader->seconds;
    const bool was_read = sound_report(reader);
    if (was_read && (ordinary.sounding || best.tape.bytes.length)) {
        hear_again_in_room(recording, playings[0], &best);
        try_other_playings(recording, &best);
    }
    best.tape.path = tape->path;
    *tape = best.tape;
    if (!was_read) {
        return false;
    }
    if (best.score.proofs) {
        audio_diagnosis_warn(&best.diagnosis, input);
    }
    Buffer cause = {0};
    audio_diagnosis_explain(&ordinary, &cause);
    tape->if_no_files = (char *)cause.bytes;
    return best.score.clear_bytes >= FEWEST_CLEAR_BYTES ||
           report_error(input->context, in_file(input->path), "%s", buffer_text(&cause));
}

bool audio_decode(const PackInput *input, Tape *tape) {
    SoundReader reader;
    if (!sound_open(&reader, input)) {
        return false;
    }
    Recording recording = {input, echo_remover_new(), .sample_rate = reader.sample_rate};
    recording.search = signal_search_new(recording.echoes);
    const bool ok = decode_best(&recording, &reader, tape);
    signal_search_free(recording.search);
    echo_remover_free(recording.echoes);
    sound_close(&reader);
    return ok;
}
