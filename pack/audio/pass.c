#include "pack/audio/pass.h"

#include "pack/audio/keeper.h"
#include "pack/audio/resample.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    SignalSearch *search;
    Playing playing;
    ByteKeeper kept;
    AudioDiagnosis diagnosis;
    // Until the bytes prove their direction, the same bits are read from their end too. That costs
    // far less than the pass backwards that it usually spares.
    bool is_unsure;
    ByteKeeper turned;
    size_t next_check; // the count of bytes at which to look for that proof
} Decoder;

// Reads on to the end of the window's second margin, or to a slot past the end of the recording.
static void fill_window(Resampler *resampler, AudioWindow *window) {
    const size_t full_end = window->first_kept + AUDIO_WINDOW_STEP;
    while (window->size < full_end + AUDIO_WINDOW_MARGIN &&
           (double)(window->start + (int64_t)window->size - SIGNAL_SLOT_SIZE) <
               resampler->seconds * AUDIO_WORK_RATE) {
        resampler_read(resampler, window->channels + window->size, AUDIO_WINDOW_SIZE,
                       AUDIO_WINDOW_GRAIN);
        window->size += AUDIO_WINDOW_GRAIN;
    }
    const size_t heard_end = window->size - SIGNAL_SLOT_SIZE;
    window->end_kept = heard_end < full_end ? heard_end : full_end;
    window->end_recorded =
        (size_t)fmax(0, fmin(resampler->seconds * AUDIO_WORK_RATE - (double)window->start,
                             (double)window->size));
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

static void move_window_on(AudioWindow *window) {
    const size_t step = window->end_kept - AUDIO_WINDOW_MARGIN;
    window->start += (int64_t)step;
    window->size -= step;
    window->first_kept = AUDIO_WINDOW_MARGIN;
    for (size_t channel = 0; channel < window->channel_count; channel++) {
        float *samples = window->channels + channel * AUDIO_WINDOW_SIZE;
        memmove(samples, samples + step, window->size * sizeof *samples);
    }
}

static void keep_turned(Decoder *decoder, const AudioWindow *window) {
    Framing framing;
    signal_search_cut_backwards(decoder->search, keeper_known_start(&decoder->turned, window),
                                &framing);
    keeper_add(&decoder->turned, window, &framing);
    const Tape *tape = &decoder->kept.tape;
    if (tape->bytes.length >= decoder->next_check) {
        decoder->is_unsure = !playing_is_proven(playing_score(tape));
        decoder->next_check = 2 * tape->bytes.length;
    }
}

static void decode_window(Decoder *decoder, const AudioWindow *window) {
    const FoundSignal *found =
        signal_search_window(decoder->search, window, keeper_known_start(&decoder->kept, window));
    keeper_add(&decoder->kept, window, &found->framing);
    if (decoder->is_unsure) {
        keep_turned(decoder, window);
    }
    for (size_t i = window->first_kept / SIGNAL_SLOT_SIZE; i < window->end_kept / SIGNAL_SLOT_SIZE;
         i++) {
        const SignalSlot *slot = &found->framing.slots[i];
        const float confidence = slot->speed > 0 ? 10 * log10f(fminf(slot->clarity, 1e4F)) : 0;
        LIST_APPEND(&decoder->kept.tape.trace,
                    (SignalPoint){found->levels[i], slot->speed * (float)decoder->playing.speed,
                                  confidence});
    }
    const double rate = AUDIO_WORK_RATE * decoder->playing.speed;
    audio_diagnosis_add(&decoder->diagnosis, found,
                        (double)(window->start + (int64_t)window->first_kept) / rate,
                        (double)(window->start + (int64_t)window->end_kept) / rate);
}

// Returns the tape's length in seconds.
static double decode_windows(Decoder *decoder, SoundReader *reader) {
    const PackInput *input = reader->input;
    PackProgress *progress = input->options->progress;
    Resampler resampler;
    resampler_start(&resampler, reader, decoder->playing.speed);
    AudioWindow window = {reallocate(NULL, resampler.channels * AUDIO_WINDOW_SIZE, sizeof(float)),
                          resampler.channels, .start = -AUDIO_WINDOW_GRAIN,
                          .size = AUDIO_WINDOW_GRAIN, .first_kept = AUDIO_WINDOW_GRAIN};
    fill_window(&resampler, &window);
    fill_first_margin(&window);
    decode_window(decoder, &window);
    while ((double)(window.start + (int64_t)window.end_kept) <
           resampler.seconds * AUDIO_WORK_RATE) {
        if (progress) {
            progress(input->path, fmin(0.99, reader->progress));
        }
        move_window_on(&window);
        fill_window(&resampler, &window);
        decode_window(decoder, &window);
    }
    if (progress) {
        progress(input->path, 1);
    }
    const double seconds = resampler.seconds;
    free(window.channels);
    resampler_free(&resampler);
    return seconds;
}

Pass pass_decode(SignalSearch *search, SoundReader *reader, Playing playing) {
    Decoder decoder = {search, playing, .kept = EMPTY_KEEPER, .is_unsure = !playing.backwards,
                       .turned = EMPTY_KEEPER};
    Tape *tape = &decoder.kept.tape;
    tape->sample_rate = (uint32_t)reader->sample_rate;
    tape->channel_count = (uint32_t)reader->channel_count;
    signal_search_start(search, playing.backwards);
    keeper_finish(&decoder.kept, decode_windows(&decoder, reader));
    if (playing.backwards) {
        playing_turn_round(tape);
    }
    playing_turn_round(&decoder.turned.tape);
    const PlayingScore turned = playing_score(&decoder.turned.tape);
    tape_free(&decoder.turned.tape);
    // A proof may have been chance, and then the rest was not read backwards.
    const bool may_be_backwards = turned.leaders || turned.proofs || !decoder.is_unsure;
    return (Pass){*tape, decoder.diagnosis, playing_score(tape), may_be_backwards};
}
