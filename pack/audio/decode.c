#include "pack/audio/decode.h"

#include "pack/audio/bit_clock.h"
#include "pack/audio/pass.h"

// In the order in which they are tried.
static const double speeds[] = {1, 2, 0.5};

// What all the passes through one recording share.
typedef struct {
    const PackInput *input;
    EchoRemover *echoes;
    SignalSearch *search;
    int sample_rate;
    double seconds; // that the first pass read
} Recording;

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
        pass = pass_decode(recording->search, &reader, playing);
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

static Pass try_playing(const Recording *recording, Playing playing) {
    echo_remover_reset(recording->echoes);
    Pass pass = decode_again(recording, playing);
    hear_again_in_room(recording, playing, &pass);
    return pass;
}

static void keep_better(Pass *best, Pass other) {
    replace_if(playing_is_better(other.score, best->score), best, other);
}

// `best` begins as the ordinary playing.
static void try_other_playings(const Recording *recording, Pass *best) {
    const Pass ordinary = *best;
    for (size_t i = 0; i < COUNT_OF(speeds) && !playing_is_proven(best->score); i++) {
        // A slowed tape can pass for clear bytes, but a quickened one cannot.
        if (i && (!may_hold_bytes(recording, speeds[i]) ||
                  (speeds[i] > 1 && audio_diagnosis_is_mostly_clear(&ordinary.diagnosis)))) {
            continue;
        }
        const Pass forwards = i ? try_playing(recording, (Playing){speeds[i]}) : ordinary;
        if (i) {
            keep_better(best, forwards);
        }
        if (forwards.may_be_backwards && !playing_is_proven(best->score)) {
            keep_better(best, try_playing(recording, (Playing){speeds[i], .backwards = true}));
        }
    }
}

static bool decode_best(Recording *recording, SoundReader *reader, Tape *tape) {
    const PackInput *input = recording->input;
    Pass best = pass_decode(recording->search, reader, (Playing){1});
    const AudioDiagnosis ordinary = best.diagnosis;
    recording->seconds = reader->seconds;
    const bool was_read = sound_report(reader);
    if (was_read && (ordinary.sounding || best.tape.bytes.length)) {
        hear_again_in_room(recording, (Playing){1}, &best);
        try_other_playings(recording, &best);
    }
    best.tape.path = tape->path;
    *tape = best.tape;
    if (!was_read) {
        return false;
    }
    if (best.score.proofs || best.score.leaders) {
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
