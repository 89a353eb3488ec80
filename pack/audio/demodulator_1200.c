// A matched filter gives the clock and first decisions. From those come the recorder's own pulse,
// an equalizer for it and a finer clock, and so better decisions, until they stop improving.
#include "pack/audio/demodulator_1200.h"

#include "common/alloc.h"
#include "pack/audio/equalizer.h"
#include "pack/audio/levels.h"
#include "pack/audio/math/wide.h"

#include <math.h>
#include <stdlib.h>

enum { MATCHED_REACH = SAMPLES_PER_BIT - 1 };
// In edges on each side.
enum { LEVEL_REACH = 5, TRUST_REACH = 24, TIMING_REACH = 8, STEADY_REACH = 32 };
enum { FEWEST_TRUSTED = 64, ROUND_LIMIT = 5, PADDED = AUDIO_WINDOW_BIT_LIMIT + 2 * EDGE_PADDING };

// A steady clock rides out noise, and a nimble one follows a tape that snags.
static const float steady_clock_weight = 400, nimble_clock_weight = 1600;
// A stretch is rough if its spread is above this, and this many times the window's usual one.
static const float rough_spread = 0.06F, rough_ratio = 3;
// In a steadied window, less than this is what the filter lets through of hum or an offset.
static const float faintest_level = 0.08F;
// The variance of the sizes of decisions, for a level of 1, beyond which they are only noise.
static const float noise_spread = 0.25F;
// An equalizer that gains this much over the matched filter has found real distortion.
static const float distortion_gain = 1.1F;
// A spread this small everywhere leaves nothing to gain.
static const float ample_spread = 0.03F;
// The level and the noise are themselves estimates. With this factor, errors in the model of wear
// come as often as the odds say.
static const float caution = 0.82F;
// Gaussian noise does not reach this many variances, so a larger error shows a worse kind.
static const float outlier = 20;

struct Demodulator1200 {
    float *matched[2]; // in phase, and a quarter cycle on
    float *filtered, *sizes;
    float *integral; // one longer than the window
    size_t size;     // of the window
    float clock_weight;
    size_t count;
    float times[AUDIO_WINDOW_BIT_LIMIT];
    float levels[AUDIO_WINDOW_BIT_LIMIT], weights[AUDIO_WINDOW_BIT_LIMIT],
        spreads[AUDIO_WINDOW_BIT_LIMIT];
    float padded_soft[PADDED], padded_hard[PADDED];
    float *padded_wave, *padded_model, *residue;
    // Into the padded arrays: each edge as filtered and as decided, and the wave as heard and as
    // the edges would make it.
    float *soft, *hard, *wave, *model;
    EdgePulse pulse;
    EdgeFilter filter;
};

// The padding at its end is cleared whenever it is filled.
static float *padded_wave_new(void) {
    float *wave = reallocate(NULL, PADDED * EDGE_PARTS, sizeof *wave);
    memset(wave, 0, EDGE_PADDING * EDGE_PARTS * sizeof *wave);
    return wave;
}

Demodulator1200 *demodulator_1200_new(void) {
    Demodulator1200 *fast = allocate(1, sizeof *fast);
    fast->matched[0] = audio_window_array_new();
    fast->matched[1] = audio_window_array_new();
    fast->filtered = audio_window_array_new();
    fast->sizes = audio_window_array_new();
    fast->integral = reallocate(NULL, AUDIO_WINDOW_SIZE + 1, sizeof *fast->integral);
    fast->padded_wave = padded_wave_new();
    fast->padded_model = padded_wave_new();
    fast->residue = reallocate(NULL, AUDIO_WINDOW_BIT_LIMIT * EDGE_PARTS, sizeof(float));
    fast->soft = fast->padded_soft + EDGE_PADDING;
    fast->hard = fast->padded_hard + EDGE_PADDING;
    fast->wave = fast->padded_wave + EDGE_PADDING * EDGE_PARTS;
    fast->model = fast->padded_model + EDGE_PADDING * EDGE_PARTS;
    return fast;
}

void demodulator_1200_free(Demodulator1200 *demodulator) {
    free(demodulator->matched[0]);
    free(demodulator->matched[1]);
    free(demodulator->filtered);
    free(demodulator->sizes);
    free(demodulator->integral);
    free(demodulator->padded_wave);
    free(demodulator->padded_model);
    free(demodulator->residue);
    free(demodulator);
}

// An edge's pulse is two bits of a 900 Hz tone, under half a cosine.
static void match(Demodulator1200 *fast, const float *restrict samples) {
    float taps[2][MATCHED_REACH + 1];
    for (int i = 0; i <= MATCHED_REACH; i++) {
        const float angle = (float)M_PI / 2 * (float)i / SAMPLES_PER_BIT;
        taps[0][i] = cosf(angle) * sinf(3 * angle) / SAMPLES_PER_BIT;
        taps[1][i] = cosf(angle) * cosf(3 * angle) / SAMPLES_PER_BIT;
    }
    const size_t end = fast->size - MATCHED_REACH;
    for (int i = 0; i < 2; i++) {
        memset(fast->matched[i], 0, MATCHED_REACH * sizeof(float));
        memset(fast->matched[i] + end, 0, MATCHED_REACH * sizeof(float));
    }
    for (size_t n = MATCHED_REACH; n < end; n += WIDE) {
        const size_t at = n < end - WIDE ? n : end - WIDE;
        Wide odd = {0};
        Wide even = taps[1][0] * wide_at(samples + at);
        for (size_t i = 1; i <= MATCHED_REACH; i++) {
            const Wide after = wide_at(samples + (at + i));
            const Wide before = wide_at(samples + (at - i));
            odd += taps[0][i] * (after - before);
            even += taps[1][i] * (after + before);
        }
        wide_store(fast->matched[0] + at, odd);
        wide_store(fast->matched[1] + at, even);
    }
}

static float value_at(const float *values, float time) {
    const int whole = (int)time;
    return values[whole] + (values[whole + 1] - values[whole]) * (time - (float)whole);
}

// Decides each edge, and how far to trust its neighbourhood. Returns a measure of the whole.
static float decide(Demodulator1200 *fast) {
    const size_t count = fast->count;
    float sizes[AUDIO_WINDOW_BIT_LIMIT] = {0};
    for (size_t k = 0; k < count; k++) {
        sizes[k] = fabsf(fast->soft[k]);
    }
    levels_follow_signal(sizes, count, LEVEL_REACH, fast->levels);
    for (size_t k = 0; k < count; k++) {
        const float error = (sizes[k] - fast->levels[k]) / (fast->levels[k] + DSP_TINY);
        sizes[k] = fast->levels[k] > faintest_level ? dsp_min(error * error, 2) : 1;
        fast->hard[k] = copysignf(fast->levels[k], fast->soft[k]);
    }
    dsp_moving_mean(sizes, count, TRUST_REACH, fast->spreads);
    float merit = 0;
    for (size_t k = 0; k < count; k++) {
        const float trust = dsp_max(0, 1 - fast->spreads[k] / noise_spread);
        const float variance = (fast->spreads[k] + 0.01F) * fast->levels[k] * fast->levels[k];
        fast->weights[k] = trust * trust / (variance + 0.001F);
        merit += trust * trust;
    }
    memset(fast->soft + count, 0, EDGE_PADDING * sizeof *fast->soft);
    memset(fast->hard + count, 0, EDGE_PADDING * sizeof *fast->hard);
    return merit;
}

static float decide_filtered(Demodulator1200 *fast) {
    for (size_t k = 0; k < fast->count; k++) {
        fast->soft[k] = value_at(fast->filtered, fast->times[k]);
    }
    return decide(fast);
}

// Takes the clock and the first decisions from the filtered window.
static float follow_filtered(Demodulator1200 *fast, BitClock *clock, SpeedRange range) {
    for (size_t n = 0; n < fast->size; n += WIDE) {
        wide_store(fast->sizes + n, wide_abs(wide_at(fast->filtered + n)));
    }
    fast->count =
        bit_clock_follow(clock, fast->sizes, fast->size, range, fast->clock_weight, fast->times);
    return decide_filtered(fast);
}

static void filter_with_shift(Demodulator1200 *fast, int shift) {
    const float angle = (float)M_PI * (float)shift / SHIFT_COUNT;
    const float cosine = cosf(angle);
    const float sine = sinf(angle);
    for (size_t n = 0; n < fast->size; n += WIDE) {
        wide_store(fast->filtered + n,
                   cosine * wide_at(fast->matched[0] + n) + sine * wide_at(fast->matched[1] + n));
    }
}

static float start_from(Demodulator1200 *fast, BitClock *clock, SpeedRange range, int shift) {
    filter_with_shift(fast, shift);
    return follow_filtered(fast, clock, range);
}

// Of the edges that can be trusted: their mean period, and the speeds that they span.
static float measure_pace(const Demodulator1200 *fast, SpeedRange *range) {
    float sum = DSP_TINY * SAMPLES_PER_BIT;
    float total = DSP_TINY;
    float shortest = INFINITY;
    float longest = 1;
    for (size_t k = 1; k < fast->count; k++) {
        const float period = fast->times[k] - fast->times[k - 1];
        if (fast->weights[k] > 0) {
            sum += period;
            total++;
            shortest = dsp_min(shortest, period);
            longest = dsp_max(longest, period);
        }
    }
    if (total >= 1) {
        *range = bit_clock_speeds_between(SAMPLES_PER_BIT / longest - 0.01F,
                                          SAMPLES_PER_BIT / shortest + 0.01F);
    }
    return sum / total;
}

// Where the recorder delays one tone more than the other, only the equalizer shows the clock truly.
static float start_from_equalizer(Demodulator1200 *fast, BitClock *clock, const float *samples,
                                  SpeedRange range) {
    edge_filter_run(&fast->filter, measure_pace(fast, &range), samples, fast->size, fast->filtered);
    return follow_filtered(fast, clock, range);
}

// A clock that can be gone back to.
typedef struct {
    size_t count;
    float times[AUDIO_WINDOW_BIT_LIMIT];
} SavedClock;

static void save_clock(const Demodulator1200 *fast, SavedClock *saved) {
    saved->count = fast->count;
    memcpy(saved->times, fast->times, fast->count * sizeof *fast->times);
}

static float restore_clock(Demodulator1200 *fast, const SavedClock *saved) {
    fast->count = saved->count;
    memcpy(fast->times, saved->times, fast->count * sizeof *fast->times);
    return decide_filtered(fast);
}

// Any shift shows whether there is a signal at all.
static float start_from_best(Demodulator1200 *fast, BitClock *clock, SpeedRange range, int *shift) {
    float best = start_from(fast, clock, range, 0);
    *shift = 0;
    if (best < FEWEST_TRUSTED / 2.0F) {
        return best;
    }
    SavedClock best_clock;
    save_clock(fast, &best_clock);
    // Where most of the edges can be trusted already, the other shifts have the same speeds.
    if (best > (float)fast->count / 2) {
        measure_pace(fast, &range);
    }
    for (int i = 1; i < SHIFT_COUNT; i++) {
        const float merit = start_from(fast, clock, range, i);
        if (merit > best) {
            best = merit;
            *shift = i;
            save_clock(fast, &best_clock);
        }
    }
    filter_with_shift(fast, *shift);
    return restore_clock(fast, &best_clock);
}

// True if the decisions are poor for a moment, between stretches in which they are good.
static bool has_rough_stretch(const Demodulator1200 *fast) {
    enum { SIDE = 10 * TRUST_REACH };
    for (size_t k = SIDE; k + SIDE < fast->count; k++) {
        const float around = dsp_max(fast->spreads[k - SIDE], fast->spreads[k + SIDE]);
        if (fast->spreads[k] > dsp_max(rough_spread, rough_ratio * around)) {
            return true;
        }
    }
    return false;
}

// The speed may have changed there faster than the steady clock can follow.
static float try_nimble_clock(Demodulator1200 *fast, BitClock *clock, SpeedRange *range,
                              float merit) {
    SavedClock steady;
    save_clock(fast, &steady);
    fast->clock_weight = nimble_clock_weight;
    const float nimble = follow_filtered(fast, clock, ALL_SPEEDS);
    if (nimble > merit + TRUST_REACH / 2.0F) {
        *range = ALL_SPEEDS;
        return nimble;
    }
    fast->clock_weight = steady_clock_weight;
    return restore_clock(fast, &steady);
}

static bool is_clear_throughout(const Demodulator1200 *fast) {
    for (size_t k = 2 * TRUST_REACH; k + 2 * TRUST_REACH < fast->count; k++) {
        if (fast->spreads[k] > ample_spread) {
            return false;
        }
    }
    return true;
}

static void integrate(const float *restrict samples, size_t size, float *restrict integral) {
    float sum = integral[0] = 0;
    for (size_t n = 0; n < size; n += 4) {
        Quad sums = quad_at(samples + n);
        sums[0] += sum;
        sums[1] += sums[0];
        sums[2] += sums[1];
        sum = sums[3] += sums[2];
        quad_store(integral + n + 1, sums);
    }
}

// Like value_at, for four times, each of which is first brought between 0 and `last`.
static inline Quad values_at(const float *values, Quad times, float last) {
    typedef int32_t QuadBits __attribute__((vector_size(sizeof(Quad))));
    times = (Quad)((QuadBits)times & (times > 0));
    const QuadBits inside = times < last;
    times = (Quad)(((QuadBits)times & inside) | ((QuadBits)quad_of(last) & ~inside));
    const QuadBits at = __builtin_convertvector(times, QuadBits);
    const Quad early = {values[at[0]], values[at[1]], values[at[2]], values[at[3]]};
    const Quad late = {values[at[0] + 1], values[at[1] + 1], values[at[2] + 1], values[at[3] + 1]};
    return early + (late - early) * (times - __builtin_convertvector(at, Quad));
}

// Each part is the mean of a quarter of a bit, which loses nothing of a square wave.
ALSO_FOR_AVX2 static void sample_wave(Demodulator1200 *fast) {
    const size_t count = fast->count;
    const float *times = fast->times;
    const float *integral = fast->integral;
    const float last = (float)fast->size - 1;
    float before =
        count ? value_at(integral, dsp_max(times[0] + 0.5F - SAMPLES_PER_BIT / 2.0F, 0)) : 0;
    float back = SAMPLES_PER_BIT;
    for (size_t k = 0; k < count; k++) {
        const float on = k + 1 < count ? times[k + 1] - times[k] : SAMPLES_PER_BIT;
        const Quad ends = times[k] + 0.5F + (Quad){-back / 4, 0, on / 4, on / 2};
        const Quad after = values_at(integral, ends, last);
        quad_store(fast->wave + k * EDGE_PARTS,
                   (after - (Quad){before, after[0], after[1], after[2]}) *
                       (0.5F * EDGE_PARTS / SAMPLES_PER_BIT));
        before = after[3];
        back = on;
    }
    memset(fast->wave + count * EDGE_PARTS, 0, sizeof *fast->wave * EDGE_PADDING * EDGE_PARTS);
}

static void find_residue(Demodulator1200 *fast, const float *edges) {
    edge_pulse_synthesize(&fast->pulse, edges, fast->count, fast->model);
    memset(fast->model + fast->count * EDGE_PARTS, 0, EDGE_PARTS * sizeof *fast->model);
    for (size_t n = 0; n < fast->count * EDGE_PARTS; n += EDGE_PARTS) {
        quad_store(fast->residue + n, quad_at(fast->wave + n) - quad_at(fast->model + n));
    }
}

static void smooth(float *values, size_t count, size_t reach) {
    float once[AUDIO_WINDOW_BIT_LIMIT];
    dsp_moving_mean(values, count, reach, once);
    dsp_moving_mean(once, count, reach, values);
}

// A clock that is late leaves the wave's slope in the residue.
static void correct_times(Demodulator1200 *fast) {
    float lateness[AUDIO_WINDOW_BIT_LIMIT] = {0};
    float steepness[AUDIO_WINDOW_BIT_LIMIT] = {0};
    for (size_t k = 0; k < fast->count; k++) {
        const float *model = fast->model + k * EDGE_PARTS;
        const Quad slope = (8 * (quad_at(model + 1) - quad_at(model - 1)) - quad_at(model + 2) +
                            quad_at(model - 2)) /
                           11;
        const float scale = 1 / (fast->levels[k] * fast->levels[k] + DSP_TINY);
        lateness[k] = scale * quad_sum(slope * quad_at(fast->residue + k * EDGE_PARTS));
        steepness[k] = scale * quad_sum(slope * slope);
        lateness[k] = dsp_clamp(lateness[k], -2 * steepness[k], 2 * steepness[k]);
    }
    smooth(lateness, fast->count, TIMING_REACH);
    smooth(steepness, fast->count, TIMING_REACH);
    for (size_t k = 0; k < fast->count; k++) {
        const float parts = dsp_clamp(lateness[k] / (fabsf(steepness[k]) + DSP_TINY), -0.5F, 0.5F);
        fast->times[k] -= parts * SAMPLES_PER_BIT / EDGE_PARTS;
    }
}

static float refine(Demodulator1200 *fast) {
    fast->pulse = edge_pulse_measure(fast->wave, fast->hard, fast->weights, fast->count);
    find_residue(fast, fast->hard);
    fast->filter =
        edge_filter_design(&fast->pulse, fast->residue, fast->hard, fast->weights, fast->count);
    correct_times(fast);
    sample_wave(fast);
    edge_filter_apply(&fast->filter, fast->wave, fast->count, fast->soft);
    return decide(fast);
}

static float refine_fully(Demodulator1200 *fast, float merit) {
    sample_wave(fast);
    float before = 0;
    for (int round = 0;
         round < ROUND_LIMIT && merit > 1.02F * before && (!round || !is_clear_throughout(fast));
         round++) {
        before = merit;
        merit = refine(fast);
    }
    return merit;
}

static void power_by_edge(const float *wave, size_t count, float *powers) {
    for (size_t k = 0; k < count; k++) {
        const Quad parts = quad_at(wave + k * EDGE_PARTS);
        powers[k] = quad_sum(parts * parts);
    }
}

static void measure_share(Demodulator1200 *fast, HeardBits *hearing) {
    float powers[AUDIO_WINDOW_BIT_LIMIT] = {0};
    float whole[AUDIO_WINDOW_BIT_LIMIT];
    find_residue(fast, fast->hard);
    power_by_edge(fast->wave, fast->count, powers);
    dsp_moving_mean(powers, fast->count, STEADY_REACH, whole);
    power_by_edge(fast->residue, fast->count, powers);
    dsp_moving_mean(powers, fast->count, STEADY_REACH, hearing->explained);
    for (size_t k = 0; k < fast->count; k++) {
        hearing->explained[k] =
            dsp_clamp(1 - (hearing->explained[k] + DSP_TINY) / (whole[k] + DSP_TINY), 0, 1);
    }
}

// Three of an edge's four parts hold only noise, whatever was sent and however loud, so they show
// a burst of it even where it leaves the decision looking firm.
static void measure_variances(Demodulator1200 *fast, const float *steady, float *variances) {
    float powers[AUDIO_WINDOW_BIT_LIMIT] = {0};
    find_residue(fast, fast->soft);
    power_by_edge(fast->residue, fast->count, powers);
    levels_follow_noise(powers, fast->count, EDGE_PARTS - 1, variances);
    float ratio = 1;
    for (int round = 0; round < 2; round++) {
        double sum = 0;
        double total = DSP_TINY;
        for (size_t k = 0; k < fast->count; k++) {
            const float error = fabsf(fast->soft[k]) - steady[k];
            const float trust = fast->spreads[k] < noise_spread ? 1 : 1e-3F;
            sum += trust * dsp_min(error * error / variances[k], 9 * ratio);
            total += trust;
        }
        ratio = (float)(sum / total);
    }
    for (size_t k = 0; k < fast->count; k++) {
        variances[k] = ratio * variances[k] + DSP_TINY;
    }
}

static void weigh_edges(Demodulator1200 *fast, HeardBits *hearing) {
    float steady[AUDIO_WINDOW_BIT_LIMIT];
    float variances[AUDIO_WINDOW_BIT_LIMIT];
    dsp_moving_mean(fast->levels, fast->count, STEADY_REACH, steady);
    for (size_t k = 0; k < fast->count; k++) {
        const float change = fast->levels[k] - steady[k];
        const float allowed = dsp_min(fast->spreads[k], 0.1F) * steady[k] * steady[k];
        steady[k] = change * change < allowed ? steady[k] : fast->levels[k];
    }
    measure_variances(fast, steady, variances);
    for (size_t k = 0; k < fast->count; k++) {
        // Noise alone has a mean size too.
        const float power =
            dsp_max(0, steady[k] * steady[k] -
                           variances[k] * variances[k] / (steady[k] * steady[k] + DSP_TINY));
        const float error = fabsf(fast->soft[k]) - steady[k];
        const float variance = dsp_max(variances[k], error * error / outlier);
        hearing->odds[k] = 2 * caution * sqrtf(power) * fast->soft[k] / variance;
        hearing->clarity[k] = power / variances[k];
        hearing->starts[k] = fast->times[k];
    }
    hearing->count = fast->count;
}

void demodulator_1200_hear(Demodulator1200 *demodulator, BitClock *clock, const float *samples,
                           size_t size, SpeedRange range, int *shift, HeardBits *hearing) {
    Demodulator1200 *fast = demodulator;
    hearing->slow = false;
    hearing->count = 0;
    fast->size = size;
    match(fast, samples);
    fast->clock_weight = steady_clock_weight;
    float merit = *shift == ANY_SHIFT ? start_from_best(fast, clock, range, shift)
                                      : start_from(fast, clock, range, *shift);
    if (merit < FEWEST_TRUSTED) {
        return;
    }
    merit = has_rough_stretch(fast) ? try_nimble_clock(fast, clock, &range, merit) : merit;
    integrate(samples, size, fast->integral);
    const float refined = refine_fully(fast, merit);
    if (refined > distortion_gain * merit && !is_clear_throughout(fast)) {
        refine_fully(fast, start_from_equalizer(fast, clock, samples, range));
    }
    measure_share(fast, hearing);
    weigh_edges(fast, hearing);
}
