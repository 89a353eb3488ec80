#include "pack/audio/echo.h"

#include "common/alloc.h"
#include "pack/audio/math/dsp.h"
#include "pack/audio/math/fourier.h"

#include <math.h>
#include <stdlib.h>

// In samples. The response begins LEAD before the direct sound, and lasts an eighth of a second.
enum { LEAD = 12, DIRECT_TAPS = 2 * LEAD + 1, TAPS = AUDIO_WORK_RATE / 8 };
// A short window has fewer taps, or they would fit its noise.
enum { SAMPLES_PER_TAP = 19 };
// How long after its end a bit's sound is still its own, at 1200 and at 300 baud.
enum { FAST_RINGING = 10, SLOW_RINGING = 2 };
// In bits on each side.
enum { PITCH_REACH = 4 };

// What a tap costs, as a share of the wave's energy. It decides what the data leaves open.
static const double direct_tap_cost = 1e-4, echo_tap_cost = 4e-3;
// Of what the direct sound leaves unexplained. So many taps explain a twentieth of mere noise.
static const double least_echo_share = 0.2;
// Undoing a room leaves alone a frequency that it gives less than this share of the greatest power.
static const float faintest_power = 0.004F;

// A megabyte that a clear recording never needs.
typedef struct {
    Fourier fourier;
    Spectrum sent, work, room_inverse;
} Spectra;

struct EchoRemover {
    size_t size; // of the window
    size_t taps; // of the response
    size_t transform_size;
    Spectra *spectra; // NULL until an echo is first sought
    float sent[AUDIO_WINDOW_SIZE];
    size_t bounds[AUDIO_WINDOW_BIT_LIMIT]; // where each bit's part of `sent` begins
    float response[TAPS];
    double variety;      // of `sent`: the share of it that its own past does not foretell
    double room_variety; // 0 if no room is known
    bool room_is_slow;
};

EchoRemover *echo_remover_new(void) {
    EchoRemover *remover = allocate(1, sizeof *remover);
    echo_remover_reset(remover);
    return remover;
}

void echo_remover_free(EchoRemover *remover) {
    free(remover->spectra);
    free(remover);
}

void echo_remover_reset(EchoRemover *remover) {
    remover->transform_size = 1;
    remover->room_variety = 0;
}

void echo_start_window(EchoRemover *remover, size_t size) {
    remover->size = size;
    remover->taps = size / SAMPLES_PER_TAP < TAPS ? size / SAMPLES_PER_TAP : TAPS;
    // Undoing a room rings on for longer than the room does, and must not wrap round.
    while (remover->transform_size < size + 4 * remover->taps) {
        remover->transform_size *= 2;
        remover->room_variety = 0;
    }
}

// At 1200 baud a decision is about an edge, so its part reaches half a bit to each side.
static void find_bounds(EchoRemover *remover, const HeardBits *hearing) {
    for (size_t k = 0; k < hearing->count; k++) {
        const float start = hearing->slow || !k ? hearing->starts[k]
                                                : (hearing->starts[k - 1] + hearing->starts[k]) / 2;
        const float least = k ? (float)remover->bounds[k - 1] : 0;
        remover->bounds[k] = (size_t)dsp_clamp(ceilf(start), least, (float)remover->size);
    }
}

static float turn_per_sample(const HeardBits *hearing, size_t bit) {
    const size_t first = bit > PITCH_REACH ? bit - PITCH_REACH : 0;
    const size_t last = bit + PITCH_REACH < hearing->count ? bit + PITCH_REACH : hearing->count - 1;
    return 2 * (float)M_PI * (float)(last - first) /
           dsp_max(hearing->starts[last] - hearing->starts[first], 1);
}

// The clock is too coarse to give a tone's phase, so that is taken from the samples.
static void send_tone(const float *samples, size_t count, float turn, float size, float *sent) {
    float parts[2] = {0};
    for (size_t n = 0; n < count; n++) {
        parts[0] += samples[n] * cosf(turn * (float)n);
        parts[1] += samples[n] * sinf(turn * (float)n);
    }
    const float phase = atan2f(parts[1], parts[0]);
    for (size_t n = 0; n < count; n++) {
        sent[n] = size * cosf(turn * (float)n - phase);
    }
}

// A doubtful bit is sent faintly.
static void send_bits(EchoRemover *remover, const HeardBits *hearing, const float *samples) {
    memset(remover->sent, 0, remover->size * sizeof *remover->sent);
    for (size_t k = 0; k + 1 < hearing->count; k++) {
        const size_t first = remover->bounds[k];
        const size_t end = remover->bounds[k + 1];
        const float size = tanhf(hearing->odds[k] / 2);
        const float turn = turn_per_sample(hearing, k);
        if (hearing->slow) {
            send_tone(samples + first, end - first, turn * (size > 0 ? 8 : 4), fabsf(size),
                      remover->sent + first);
        }
        for (size_t n = first; !hearing->slow && n < end; n++) {
            remover->sent[n] = size * sinf(turn * ((float)n - hearing->starts[k]));
        }
    }
}

// So many neighbouring values, anywhere in an array.
enum { RUN = 8 };
typedef double Run __attribute__((vector_size(RUN * sizeof(double)), aligned(8), may_alias));

typedef struct {
    double explained;  // the energy that the taps account for
    double unforetold; // the wave's own energy that as many taps cannot predict
} Fit;

// Levinson's recursion for the taps that best give `matches` from a wave that matches itself as
// `lags` say.
static Fit fit_taps(const double *lags, double cost, const double *matches, size_t count,
                    double *taps) {
    // The predictor grows backwards from the end of `turned`, so that every loop runs forwards.
    double predictor[TAPS + RUN] = {1};
    double turned[TAPS + RUN] = {0};
    double turned_lags[TAPS + RUN] = {0};
    double fitted[TAPS + RUN] = {0};
    for (size_t i = 1; i < count; i++) {
        turned_lags[count - 1 - i] = lags[i];
    }
    turned[count - 1] = 1;
    double error = lags[0] * (1 + cost) + DSP_TINY;
    fitted[0] = matches[0] / error;
    for (size_t size = 1; size < count; size++) {
        const size_t first = count - 1 - size;
        Run misses = {0};
        Run matched = {0};
        for (size_t i = 0; i < size; i += RUN) {
            const Run lag = *(const Run *)(turned_lags + first + i);
            misses += *(const Run *)(predictor + i) * lag;
            matched += *(const Run *)(fitted + i) * lag;
        }
        double miss = 0;
        double rest = matches[size];
        for (size_t i = 0; i < RUN; i++) {
            miss += misses[i];
            rest -= matched[i];
        }
        const double reflection = -miss / error;
        error *= 1 - reflection * reflection;
        const double step = rest / error;
        for (size_t i = 0; i <= size; i += RUN) {
            Run *early = (Run *)(predictor + i);
            Run *late = (Run *)(turned + first + i);
            const Run next_late = *late + reflection * *early;
            *early += reflection * *late;
            *late = next_late;
            *(Run *)(fitted + i) += step * next_late;
        }
    }
    memcpy(taps, fitted, count * sizeof *taps);
    double explained = 0;
    for (size_t i = 0; i < count; i++) {
        explained += taps[i] * matches[i];
    }
    return (Fit){explained, error};
}

// A leader repeats itself, so its echoes look just like its direct sound. The direct sound is
// therefore fitted first, and echoes explain only what it leaves.
static bool measure_response(EchoRemover *remover, const HeardBits *hearing, const float *recorded,
                             const float *samples) {
    find_bounds(remover, hearing);
    send_bits(remover, hearing, samples);
    remover->spectra = remover->spectra ? remover->spectra : allocate(1, sizeof(Spectra));
    fourier_start(&remover->spectra->fourier, remover->transform_size);
    const Fourier *fourier = &remover->spectra->fourier;
    Spectrum *work = &remover->spectra->work;
    double lags[TAPS] = {0};
    double matches[TAPS] = {0};
    fourier_transform(fourier, remover->sent, remover->size, &remover->spectra->sent);
    fourier_correlate(fourier, &remover->spectra->sent, &remover->spectra->sent, work);
    for (size_t i = 0; i < remover->taps; i++) {
        lags[i] = fourier_value(work, i);
    }
    fourier_transform(fourier, recorded, remover->size, work);
    fourier_correlate(fourier, work, &remover->spectra->sent, work);
    for (size_t i = 0; i < remover->taps; i++) {
        matches[i] = fourier_value(work, (fourier->size + i - LEAD) % fourier->size);
    }
    double direct[DIRECT_TAPS];
    const double unexplained =
        dsp_dot(recorded, recorded, remover->size) -
        fit_taps(lags, direct_tap_cost, matches, DIRECT_TAPS, direct).explained;
    for (int i = 0; i < (int)remover->taps; i++) {
        for (int j = 0; j < DIRECT_TAPS; j++) {
            matches[i] -= direct[j] * lags[abs(i - j)];
        }
    }
    double echoes[TAPS] = {0};
    const Fit fit = fit_taps(lags, echo_tap_cost, matches, remover->taps, echoes);
    remover->variety = fit.unforetold / (lags[0] + 1);
    for (size_t i = 0; i < remover->taps; i++) {
        remover->response[i] = (float)(echoes[i] + (i < DIRECT_TAPS ? direct[i] : 0));
    }
    return lags[0] > 1 && fit.explained > least_echo_share * unexplained;
}

static void restore_own_sound(const EchoRemover *remover, const HeardBits *hearing,
                              float *samples) {
    for (size_t k = 0; k + 1 < hearing->count; k++) {
        const size_t rung = remover->bounds[k + 1] + (hearing->slow ? SLOW_RINGING : FAST_RINGING);
        const size_t end = rung < remover->size ? rung : remover->size;
        for (size_t from = remover->bounds[k]; from < remover->bounds[k + 1]; from++) {
            const size_t first = from > LEAD ? from - LEAD : 0;
            const size_t tap = first + LEAD - from;
            const size_t count =
                end - first < remover->taps - tap ? end - first : remover->taps - tap;
            dsp_add_scaled(samples + first, remover->response + tap, count, remover->sent[from]);
        }
    }
}

// Where the sound stops short, a filter rings on, and that could pass for bytes.
static void keep_silence(const float *recorded, size_t size, float *samples) {
    enum { STRETCH = 64, GREATEST_POWER_GAIN = 100 };
    for (size_t n = 0; n < size; n += STRETCH) {
        if (dsp_dot(samples + n, samples + n, STRETCH) >
            GREATEST_POWER_GAIN * dsp_dot(recorded + n, recorded + n, STRETCH)) {
            memcpy(samples + n, recorded + n, STRETCH * sizeof *samples);
        }
    }
}

bool echo_remove(EchoRemover *remover, const HeardBits *hearing, const float *recorded,
                 float *samples) {
    if (!measure_response(remover, hearing, recorded, samples)) {
        return false;
    }
    Spectrum *work = &remover->spectra->work;
    fourier_transform(&remover->spectra->fourier, remover->response, remover->taps, work);
    fourier_convolve(&remover->spectra->fourier, work, &remover->spectra->sent, work);
    for (size_t n = 0; n < remover->size; n++) {
        samples[n] = recorded[n] - fourier_value(work, n + LEAD);
    }
    restore_own_sound(remover, hearing, samples);
    keep_silence(recorded, remover->size, samples);
    return true;
}

// Wiener's filter from the whole response to the direct sound alone.
static void invert_response(EchoRemover *remover) {
    Spectrum *direct = &remover->spectra->room_inverse;
    const Spectrum *whole = &remover->spectra->work;
    fourier_transform(&remover->spectra->fourier, remover->response, DIRECT_TAPS, direct);
    fourier_transform(&remover->spectra->fourier, remover->response, remover->taps,
                      &remover->spectra->work);
    float least = DSP_TINY;
    for (size_t i = 0; i < remover->spectra->fourier.size / 4; i++) {
        const ComplexQuad wanted = direct->quads[i];
        const Quad powers = wanted.real * wanted.real + wanted.imaginary * wanted.imaginary;
        for (int j = 0; j < 4; j++) {
            least = dsp_max(least, faintest_power * powers[j]);
        }
    }
    for (size_t i = 0; i < remover->spectra->fourier.size / 4; i++) {
        const ComplexQuad wanted = direct->quads[i];
        const ComplexQuad given = whole->quads[i];
        const Quad power = given.real * given.real + given.imaginary * given.imaginary + least;
        direct->quads[i] = (ComplexQuad){
            (wanted.real * given.real + wanted.imaginary * given.imaginary + least) / power,
            (wanted.imaginary * given.real - wanted.real * given.imaginary) / power};
    }
}

void echo_learn_room(EchoRemover *remover, const HeardBits *hearing, const float *recorded,
                     const float *samples) {
    if (remover->taps == TAPS && measure_response(remover, hearing, recorded, samples) &&
        (remover->variety > remover->room_variety || hearing->slow != remover->room_is_slow)) {
        remover->room_variety = remover->variety;
        remover->room_is_slow = hearing->slow;
        invert_response(remover);
    }
}

void echo_doubt_room(EchoRemover *remover) {
    remover->room_variety *= 0.8;
}

bool echo_knows_room(const EchoRemover *remover) {
    return remover->room_variety > 0;
}

bool echo_room_is_slow(const EchoRemover *remover) {
    return remover->room_is_slow;
}

void echo_undo_room(EchoRemover *remover, const float *recorded, float *samples) {
    fourier_transform(&remover->spectra->fourier, recorded, remover->size, &remover->spectra->work);
    fourier_convolve(&remover->spectra->fourier, &remover->spectra->work,
                     &remover->spectra->room_inverse, &remover->spectra->work);
    for (size_t n = 0; n < remover->size; n += 4) {
        quad_store(samples + n, remover->spectra->work.quads[n / 4].real);
    }
    keep_silence(recorded, remover->size, samples);
}
