#include "pack/audio/echo.h"

#include "common/alloc.h"
#include "pack/audio/math/convolver.h"
#include "pack/audio/math/fourier.h"
#include "pack/audio/math/wide.h"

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

// Undoing a room rings on for longer than the room does, and must not wrap round.
enum { ROOM_TRANSFORM_SIZE = 32768 };
_Static_assert(AUDIO_WINDOW_SIZE + 4 * TAPS <= ROOM_TRANSFORM_SIZE, "a window and its ringing fit");
_Static_assert((int)TAPS <= CONVOLVER_SPAN_LIMIT, "the response fits");

typedef struct {
    Fourier fourier;
    ComplexQuad *inverse, *work; // NULL until a room is first learnt
} Room;

struct EchoRemover {
    size_t size;          // of the window
    size_t taps;          // of the response
    Convolver *convolver; // NULL until an echo is first sought, as is `sent`
    float *sent;
    Room room;
    size_t bounds[AUDIO_WINDOW_BIT_LIMIT];     // where each bit's part of `sent` begins
    float padded_response[WIDE + TAPS + WIDE]; // with zeros on each side of the taps
    float *response;
    double variety;      // of `sent`: the share of it that its own past does not foretell
    double room_variety; // 0 if no room is known
    bool room_is_slow;
};

EchoRemover *echo_remover_new(void) {
    EchoRemover *remover = allocate(1, sizeof *remover);
    remover->response = remover->padded_response + WIDE;
    echo_remover_reset(remover);
    return remover;
}

void echo_remover_free(EchoRemover *remover) {
    convolver_free(remover->convolver);
    free(remover->sent);
    fourier_free(&remover->room.fourier);
    free(remover->room.inverse);
    free(remover->room.work);
    free(remover);
}

void echo_remover_reset(EchoRemover *remover) {
    remover->room_variety = 0;
}

void echo_start_window(EchoRemover *remover, size_t size) {
    remover->size = size;
    remover->taps = size / SAMPLES_PER_TAP < TAPS ? size / SAMPLES_PER_TAP : TAPS;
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

// A point that goes round the unit circle.
typedef struct {
    double cosine, sine;
} Phasor;

static Phasor phasor_at(float angle) {
    return (Phasor){cosf(angle), sinf(angle)};
}

static Phasor turn_by(Phasor at, Phasor turn) {
    return (Phasor){at.cosine * turn.cosine - at.sine * turn.sine,
                    at.sine * turn.cosine + at.cosine * turn.sine};
}

static void send_sine(Phasor at, Phasor turn, float size, size_t count, float *sent) {
    for (size_t n = 0; n < count; n++, at = turn_by(at, turn)) {
        sent[n] = size * (float)at.sine;
    }
}

// The clock is too coarse to give a tone's phase, so that is taken from the samples.
static Phasor phase_of_tone(const float *samples, size_t count, Phasor turn) {
    Phasor at = {1, 0};
    double parts[2] = {0};
    for (size_t n = 0; n < count; n++, at = turn_by(at, turn)) {
        parts[0] += samples[n] * at.cosine;
        parts[1] += samples[n] * at.sine;
    }
    const double size = sqrt(parts[0] * parts[0] + parts[1] * parts[1]);
    return size > 0 ? (Phasor){parts[1] / size, parts[0] / size} : (Phasor){0, 1};
}

// A doubtful bit is sent faintly.
static void send_bits(EchoRemover *remover, const HeardBits *hearing, const float *samples) {
    memset(remover->sent, 0, remover->size * sizeof *remover->sent);
    for (size_t k = 0; k + 1 < hearing->count; k++) {
        const size_t first = remover->bounds[k];
        const size_t count = remover->bounds[k + 1] - first;
        const float size = tanhf(hearing->odds[k] / 2);
        const float angle = turn_per_sample(hearing, k);
        if (hearing->slow) {
            const Phasor turn = phasor_at(angle * (size > 0 ? 8 : 4));
            send_sine(phase_of_tone(samples + first, count, turn), turn, fabsf(size), count,
                      remover->sent + first);
        } else {
            send_sine(phasor_at(angle * ((float)first - hearing->starts[k])), phasor_at(angle),
                      size, count, remover->sent + first);
        }
    }
}

// So many neighbouring values, anywhere in an array.
enum { RUN = WIDE / 2 };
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
        turned_lags[count - i] = lags[i];
    }
    turned[count - 1] = 1;
    double error = lags[0] * (1 + cost) + DSP_TINY;
    fitted[0] = matches[0] / error;
    double miss = lags[1];
    double matched = fitted[0] * lags[1];
    for (size_t size = 1; size < count; size++) {
        const size_t first = count - 1 - size;
        const double reflection = -miss / error;
        error *= 1 - reflection * reflection;
        const double step = (matches[size] - matched) / error;
        // The same pass finds how the new predictor and taps fare at the next lag.
        Run misses = {0};
        Run matcheds = {0};
        for (size_t i = 0; i <= size; i += RUN) {
            const Run lag = *(const Run *)(turned_lags + (first + i));
            const Run early = *(Run *)(predictor + i);
            const Run late = *(Run *)(turned + (first + i));
            const Run next_early = early + reflection * late;
            const Run next_late = late + reflection * early;
            const Run next_fitted = *(Run *)(fitted + i) + step * next_late;
            *(Run *)(predictor + i) = next_early;
            *(Run *)(turned + (first + i)) = next_late;
            *(Run *)(fitted + i) = next_fitted;
            misses += next_early * lag;
            matcheds += next_fitted * lag;
        }
        miss = matched = 0;
        for (size_t i = 0; i < RUN; i++) {
            miss += misses[i];
            matched += matcheds[i];
        }
    }
    memcpy(taps, fitted, count * sizeof *taps);
    double explained = 0;
    for (size_t i = 0; i < count; i++) {
        explained += taps[i] * matches[i];
    }
    return (Fit){explained, error};
}

// Takes from `matches` what the direct taps account for. Both arrays have room for a run more.
static void subtract_direct(const double *direct, const double *lags, size_t count,
                            double *matches) {
    for (size_t tap = 0; tap < DIRECT_TAPS; tap++) {
        for (size_t i = 0; i < tap; i++) {
            matches[i] -= direct[tap] * lags[tap - i];
        }
        for (size_t i = tap; i < count; i += RUN) {
            *(Run *)(matches + i) -= direct[tap] * *(const Run *)(lags + (i - tap));
        }
    }
}

// A leader repeats itself, so its echoes look just like its direct sound. The direct sound is
// therefore fitted first, and echoes explain only what it leaves.
static bool measure_response(EchoRemover *remover, const HeardBits *hearing, const float *recorded,
                             const float *samples) {
    if (!remover->convolver) {
        remover->convolver = convolver_new();
        remover->sent = audio_window_array_new();
    }
    find_bounds(remover, hearing);
    send_bits(remover, hearing, samples);
    double lags[TAPS + RUN] = {0};
    double matches[TAPS + RUN] = {0};
    convolver_hold(remover->convolver, remover->sent, remover->size, remover->taps);
    convolver_correlate(remover->convolver, remover->sent, 0, lags);
    convolver_correlate(remover->convolver, recorded, LEAD, matches);
    double direct[DIRECT_TAPS];
    const double unexplained =
        dsp_dot(recorded, recorded, remover->size) -
        fit_taps(lags, direct_tap_cost, matches, DIRECT_TAPS, direct).explained;
    subtract_direct(direct, lags, remover->taps, matches);
    double echoes[TAPS] = {0};
    const Fit fit = fit_taps(lags, echo_tap_cost, matches, remover->taps, echoes);
    remover->variety = fit.unforetold / (lags[0] + 1);
    for (size_t i = 0; i < remover->taps; i++) {
        remover->response[i] = (float)(echoes[i] + (i < DIRECT_TAPS ? direct[i] : 0));
    }
    memset(remover->response + remover->taps, 0, WIDE * sizeof *remover->response);
    return lags[0] > 1 && fit.explained > least_echo_share * unexplained;
}

// What the part of `sent` from `first` to `end` gives at sample `at` and those just after it.
static Wide sound_of(const EchoRemover *remover, size_t first, size_t end, size_t at) {
    const float *sent = remover->sent;
    const float *padded = remover->padded_response;
    const size_t tap = at + LEAD;
    first = first + remover->taps > tap ? first : tap - remover->taps;
    end = end < tap + WIDE ? end : tap + WIDE;
    Wide sound = {0};
    for (size_t from = first; from < end; from++) {
        sound += sent[from] * wide_at(padded + (WIDE + tap - from));
    }
    return sound;
}

static void restore_own_sound(const EchoRemover *remover, const HeardBits *hearing,
                              float *samples) {
    for (size_t k = 0; k + 1 < hearing->count; k++) {
        const size_t first = remover->bounds[k];
        const size_t next = remover->bounds[k + 1];
        const size_t rung = next + (hearing->slow ? SLOW_RINGING : FAST_RINGING);
        const size_t end = rung < remover->size ? rung : remover->size;
        for (size_t n = first > LEAD ? first - LEAD : 0; n < end; n += WIDE) {
            const Wide sound = sound_of(remover, first, next, n);
            wide_store_at_most(samples + n, end - n, wide_at_most(samples + n, end - n) + sound);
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
    memcpy(samples, recorded, remover->size * sizeof *samples);
    convolver_subtract(remover->convolver, remover->response, LEAD, samples);
    restore_own_sound(remover, hearing, samples);
    keep_silence(recorded, remover->size, samples);
    return true;
}

// Wiener's filter from the whole response to the direct sound alone.
static void invert_response(EchoRemover *remover) {
    Room *room = &remover->room;
    if (!room->inverse) {
        room->fourier = fourier_new(ROOM_TRANSFORM_SIZE);
        room->inverse = fourier_array_new(&room->fourier);
        room->work = fourier_array_new(&room->fourier);
    }
    ComplexQuad *direct = room->inverse;
    ComplexQuad *whole = room->work;
    fourier_transform(&room->fourier, remover->response, DIRECT_TAPS, direct);
    fourier_transform(&room->fourier, remover->response, remover->taps, whole);
    float least = DSP_TINY;
    for (size_t i = 0; i < ROOM_TRANSFORM_SIZE / 4; i++) {
        const ComplexQuad wanted = direct[i];
        const Quad powers = wanted.real * wanted.real + wanted.imaginary * wanted.imaginary;
        for (int j = 0; j < 4; j++) {
            least = dsp_max(least, faintest_power * powers[j]);
        }
    }
    for (size_t i = 0; i < ROOM_TRANSFORM_SIZE / 4; i++) {
        const ComplexQuad wanted = direct[i];
        const ComplexQuad given = whole[i];
        const Quad power = given.real * given.real + given.imaginary * given.imaginary + least;
        direct[i] = (ComplexQuad){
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
    const Room *room = &remover->room;
    fourier_transform(&room->fourier, recorded, remover->size, room->work);
    for (size_t i = 0; i < ROOM_TRANSFORM_SIZE / 4; i++) {
        room->work[i] = complex_product(room->work[i], room->inverse[i]);
    }
    fourier_back(&room->fourier, room->work);
    for (size_t n = 0; n < remover->size; n += 4) {
        quad_store(samples + n, room->work[n / 4].real);
    }
    keep_silence(recorded, remover->size, samples);
}
