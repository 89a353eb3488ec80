// The pitch of the two tones gives the speed. A matched filter for each, tuned along that speed,
// gives its strength over any one bit's time; where the two differ most lie the bits' middles.
#include "pack/audio/demodulator_300.h"

#include "common/alloc.h"
#include "pack/audio/levels.h"
#include "pack/audio/math/wide.h"

#include <math.h>
#include <stdlib.h>

// A tick is half a cycle of the low tone, and a bit has as many as it has samples at 1200 baud.
enum { TICKS_PER_BIT = SAMPLES_PER_BIT, TICK_LIMIT = AUDIO_WINDOW_SIZE / 3, SAMPLES_PER_TICK = 4 };
enum { CIRCLE_BITS = 10, CIRCLE = 1 << CIRCLE_BITS, LEVEL_REACH = 3, SHARE_REACH = 8 };
enum { LOW, HIGH, FEWEST_TONE_BLOCKS = 12, PITCH_REACH = 2, STEADY_PITCH_REACH = 40 };

static const float clock_weight = 900;
static const float pitch_step_cost = 0.06F, pitch_jump_cost = 2;
// How far the bits may run ahead of the pitch or behind it, when that is followed closely and when
// it is steadied.
static const float close_slack = 0.015F, steady_slack = 0.03F;
// The share of a block's power that shows a tone to be there.
static const float least_tone_share = 0.22F;
// A bit of a steadied window with less is silence, which says nothing of the noise.
static const float silent_power = 1;

// The score of the best path to each band of a block, between two bands that no path reaches.
typedef struct {
    float padded[BAND_COUNT + 2];
    int best; // the band
} BandScores;

struct Demodulator300 {
    Quad circle[CIRCLE];         // the low tone's cosine and sine, then the high tone's
    int blocks;                  // in the window
    float (*shares)[BAND_COUNT]; // for each block
    BandScores *scores;          // likewise
    float speeds[AUDIO_WINDOW_BLOCKS];
    size_t ticks;
    // These have TICK_LIMIT values each.
    Quad *sums;       // of the samples times the tones, up to each tick
    double *energies; // likewise, of their squares
    float *tick_times;
    float *strengths[2]; // over the bit's time around each tick
    float *pulses;
};

// The bits of a window, as the matched filters heard them.
typedef struct {
    size_t count;
    float starts[AUDIO_WINDOW_BIT_LIMIT];
    float strengths[2][AUDIO_WINDOW_BIT_LIMIT];
    float powers[AUDIO_WINDOW_BIT_LIMIT];
    float levels[AUDIO_WINDOW_BIT_LIMIT];
    bool ones[AUDIO_WINDOW_BIT_LIMIT];
    float gains[2]; // of each tone
} Tones;

Demodulator300 *demodulator_300_new(void) {
    Demodulator300 *slow = allocate(1, sizeof *slow);
    slow->shares = reallocate(NULL, AUDIO_WINDOW_BLOCKS, sizeof *slow->shares);
    slow->scores = reallocate(NULL, AUDIO_WINDOW_BLOCKS, sizeof *slow->scores);
    slow->sums = reallocate(NULL, TICK_LIMIT, sizeof *slow->sums);
    slow->energies = reallocate(NULL, TICK_LIMIT, sizeof *slow->energies);
    slow->tick_times = reallocate(NULL, TICK_LIMIT, sizeof *slow->tick_times);
    slow->strengths[LOW] = reallocate(NULL, TICK_LIMIT, sizeof(float));
    slow->strengths[HIGH] = reallocate(NULL, TICK_LIMIT, sizeof(float));
    slow->pulses = reallocate(NULL, TICK_LIMIT, sizeof *slow->pulses);
    for (int i = 0; i < CIRCLE; i++) {
        const float angle = 2 * (float)M_PI * (float)i / CIRCLE;
        slow->circle[i] = (Quad){cosf(angle), sinf(angle), cosf(2 * angle), sinf(2 * angle)};
    }
    return slow;
}

void demodulator_300_free(Demodulator300 *demodulator) {
    free(demodulator->shares);
    free(demodulator->scores);
    free(demodulator->sums);
    free(demodulator->energies);
    free(demodulator->tick_times);
    free(demodulator->strengths[LOW]);
    free(demodulator->strengths[HIGH]);
    free(demodulator->pulses);
    free(demodulator);
}

static void measure_shares(const Harmonics *harmonics, const float *block, float *shares) {
    const float scale = 2 / (CLOCK_BLOCK * dsp_dot(block, block, CLOCK_BLOCK) + 1e-6F);
    for (int band = 0; band < BAND_COUNT; band += WIDE) {
        Wide power = {0};
        for (int part = 0; part < 4; part++) {
            const Wide size = wide_at(&harmonics->parts[part][band]);
            power += size * size;
        }
        wide_store(shares + band, scale * power);
    }
}

static float jump_score(const BandScores *before) {
    return before->padded[1 + before->best] - pitch_jump_cost;
}

// `before` is NULL for the first block.
static void score_bands(const BandScores *before, const float *shares, BandScores *scores) {
    for (int band = 0; band < BAND_COUNT; band += WIDE) {
        Wide score = {0};
        if (before) {
            const float *near = before->padded + band;
            const Wide stepped = wide_max(wide_at(near), wide_at(near + 2)) - pitch_step_cost;
            score = wide_max(wide_max(stepped, wide_at(near + 1)), wide_of(jump_score(before)));
        }
        wide_store(scores->padded + 1 + band, score + wide_at(shares + band));
    }
    scores->padded[0] = scores->padded[1 + BAND_COUNT] = -INFINITY;
    int best = 0;
    float most = -INFINITY;
    for (int band = 0; band < BAND_COUNT; band++) {
        best = scores->padded[1 + band] > most ? band : best;
        most = dsp_max(most, scores->padded[1 + band]);
    }
    scores->best = best;
}

// The band before `band` on the best path to it.
static int band_before(const BandScores *before, int band) {
    int from = before->best;
    float score = jump_score(before);
    for (int near = band - 1; near <= band + 1; near++) {
        const float candidate = before->padded[1 + near] - (near == band ? 0 : pitch_step_cost);
        from = candidate > score ? near : from;
        score = dsp_max(score, candidate);
    }
    return from;
}

// The peak of the nearby blocks' shares, to a fraction of a band.
static float refine_band(const Demodulator300 *slow, int block, int band) {
    band = band < 1 ? 1 : band > BAND_COUNT - 2 ? BAND_COUNT - 2 : band;
    float sums[3] = {0};
    for (int i = block - PITCH_REACH; i <= block + PITCH_REACH; i++) {
        for (int j = 0; j < 3 && i >= 0 && i < slow->blocks; j++) {
            sums[j] += slow->shares[i][band - 1 + j];
        }
    }
    const float curve = dsp_max(2 * sums[1] - sums[0] - sums[2], 0.05F);
    return (float)band + dsp_clamp((sums[2] - sums[0]) / (2 * curve), -1, 1);
}

// False if there are no tones to follow.
static bool follow_pitch(Demodulator300 *slow, const BitClock *clock, const float *samples) {
    Harmonics batch[HARMONICS_BATCH];
    for (int block = 0; block < slow->blocks; block++) {
        const float *first = samples + block * CLOCK_BLOCK;
        if (block % HARMONICS_BATCH == 0) {
            bit_clock_harmonics(clock, first, (size_t)(slow->blocks - block), ALL_SPEEDS, batch);
        }
        measure_shares(&batch[block % HARMONICS_BATCH], first, slow->shares[block]);
        score_bands(block ? &slow->scores[block - 1] : NULL, slow->shares[block],
                    &slow->scores[block]);
    }
    float speeds[AUDIO_WINDOW_BLOCKS];
    float shares[AUDIO_WINDOW_BLOCKS];
    int band = slow->scores[slow->blocks - 1].best;
    for (int block = slow->blocks - 1; block >= 0; block--) {
        speeds[block] = bit_clock_band_speed(refine_band(slow, block, band));
        shares[block] = slow->shares[block][band];
        if (block) {
            band = band_before(&slow->scores[block - 1], band);
        }
    }
    dsp_moving_mean(speeds, (size_t)slow->blocks, PITCH_REACH, slow->speeds);
    dsp_moving_mean(shares, (size_t)slow->blocks, FEWEST_TONE_BLOCKS, speeds);
    float most = 0;
    for (int block = 0; block < slow->blocks; block++) {
        most = dsp_max(most, speeds[block]);
    }
    return most >= least_tone_share;
}

static void mix(Demodulator300 *slow, const float *samples) {
    const Quad *circle = slow->circle;
    Quad *sums = slow->sums;
    double *energies = slow->energies;
    float *times = slow->tick_times;
    Quad sum = {0};
    double energy = 0;
    uint32_t phase = 0;
    size_t ticks = 0;
    for (int block = 0; block < slow->blocks; block++) {
        const uint32_t step = (uint32_t)(slow->speeds[block] * (0x1p32F / SAMPLES_PER_BIT));
        for (int n = block * CLOCK_BLOCK; n < (block + 1) * CLOCK_BLOCK; n++) {
            sum += samples[n] * circle[phase >> (32 - CIRCLE_BITS)];
            energy += samples[n] * samples[n];
            if ((phase ^ (phase + step)) >> 31) {
                sums[ticks] = sum;
                energies[ticks] = energy;
                times[ticks++] = (float)n + 0.5F;
            }
            phase += step;
        }
    }
    slow->ticks = ticks;
}

static size_t tick_before(size_t tick) {
    return tick > TICKS_PER_BIT / 2 ? tick - TICKS_PER_BIT / 2 : 0;
}

static size_t tick_after(const Demodulator300 *slow, size_t tick) {
    return tick + TICKS_PER_BIT / 2 < slow->ticks ? tick + TICKS_PER_BIT / 2 : slow->ticks - 1;
}

// A strength squared is the energy of that tone over the bit.
static void measure_strengths(Demodulator300 *slow) {
    for (size_t tick = 0; tick < slow->ticks; tick++) {
        const size_t first = tick_before(tick);
        const size_t last = tick_after(slow, tick);
        Quad parts = slow->sums[last] - slow->sums[first];
        parts *= parts * (2 / (slow->tick_times[last] - slow->tick_times[first]));
        slow->strengths[LOW][tick] = sqrtf(parts[0] + parts[1]);
        slow->strengths[HIGH][tick] = sqrtf(parts[2] + parts[3]);
    }
}

static void find_bits(Demodulator300 *slow, BitClock *clock, float slack, Tones *tones) {
    // A tone that the recorder all but lost is not worth raising to the other's level.
    const float balance = dsp_clamp(tones->gains[LOW] / tones->gains[HIGH], 0.25F, 4);
    for (size_t tick = 0; tick < slow->ticks; tick += WIDE) {
        const size_t left = slow->ticks - tick;
        const Wide high = wide_at_most(slow->strengths[HIGH] + tick, left);
        const Wide low = wide_at_most(slow->strengths[LOW] + tick, left);
        wide_store_at_most(slow->pulses + tick, left, wide_abs(balance * high - low));
    }
    float middles[AUDIO_WINDOW_BIT_LIMIT];
    tones->count =
        bit_clock_follow(clock, slow->pulses, slow->ticks,
                         bit_clock_speeds_between(1 - slack, 1 + slack), clock_weight, middles);
    for (size_t k = 0; k < tones->count; k++) {
        const size_t tick = (size_t)(middles[k] + 0.5F);
        const size_t first = tick_before(tick);
        tones->strengths[LOW][k] = slow->strengths[LOW][tick];
        tones->strengths[HIGH][k] = slow->strengths[HIGH][tick];
        tones->powers[k] = (float)(slow->energies[tick_after(slow, tick)] - slow->energies[first]);
        tones->ones[k] = balance * tones->strengths[HIGH][k] > tones->strengths[LOW][k];
        tones->starts[k] = slow->tick_times[first] + (middles[k] - (float)tick) * SAMPLES_PER_TICK;
    }
}

// Compares the tones only where they meet, since the level may differ anywhere else.
static void measure_gains(Tones *tones) {
    double sums[2] = {DSP_TINY, DSP_TINY};
    for (size_t k = 1; k < tones->count; k++) {
        if (tones->ones[k] != tones->ones[k - 1]) {
            const float now = tones->strengths[tones->ones[k]][k];
            const float before = tones->strengths[tones->ones[k - 1]][k - 1];
            const float share = (now * now + before * before) /
                                (tones->powers[k] + tones->powers[k - 1] + DSP_TINY);
            const float weight = dsp_min(share * share, 1) / (now + before + DSP_TINY);
            sums[tones->ones[k]] += weight * now;
            sums[tones->ones[k - 1]] += weight * before;
        }
    }
    float sizes[AUDIO_WINDOW_BIT_LIMIT] = {0};
    for (int tone = LOW; tone <= HIGH; tone++) {
        tones->gains[tone] = (float)((sums[tone] + 0.05) / (fmax(sums[LOW], sums[HIGH]) + 0.05));
    }
    for (size_t k = 0; k < tones->count; k++) {
        sizes[k] = tones->strengths[tones->ones[k]][k] / tones->gains[tones->ones[k]];
    }
    levels_follow_signal(sizes, tones->count, LEVEL_REACH, tones->levels);
}

// The log of how much likelier a strength is with the tone than without, its phase being unknown.
static float presence(float strength, float level, float variance) {
    const float product = strength * level / variance;
    return sqrtf(product * product + 4) - 2 - level * level / (2 * variance);
}

static void weigh_bits(const Tones *tones, HeardBits *hearing) {
    float rest[AUDIO_WINDOW_BIT_LIMIT] = {0};
    float noise[AUDIO_WINDOW_BIT_LIMIT];
    float whole[AUDIO_WINDOW_BIT_LIMIT];
    for (size_t k = 0; k < tones->count; k++) {
        const float strength = tones->strengths[tones->ones[k]][k];
        rest[k] = dsp_max(tones->powers[k] - strength * strength, 0.02F * tones->powers[k]);
    }
    levels_follow_noise(rest, tones->count, 12, noise);
    dsp_moving_mean(tones->powers, tones->count, SHARE_REACH, whole);
    dsp_moving_mean(rest, tones->count, SHARE_REACH, hearing->explained);
    // The filter for the tone that was not sent hears the noise that lies near it.
    double sums[2] = {0.3, 0.3};
    double counts[2] = {4, 4};
    for (size_t k = 0; k < tones->count; k++) {
        const float silent = tones->strengths[!tones->ones[k]][k];
        if (tones->powers[k] > silent_power) {
            sums[!tones->ones[k]] += dsp_min(silent * silent / noise[k], 2);
            counts[!tones->ones[k]]++;
        }
    }
    for (size_t k = 0; k < tones->count; k++) {
        float odds[2];
        float clarity = 0;
        for (int tone = LOW; tone <= HIGH; tone++) {
            const float variance = noise[k] * (float)(sums[tone] / counts[tone] / 2) + DSP_TINY;
            const float heard = tones->levels[k] * tones->gains[tone];
            const float level = sqrtf(dsp_max(0, heard * heard - 2 * variance));
            odds[tone] = presence(tones->strengths[tone][k], level, variance);
            clarity += level * level / variance / 4;
        }
        hearing->odds[k] = odds[HIGH] - odds[LOW];
        hearing->clarity[k] = clarity;
        // Half of this noise lies above the band in which the other demodulator measures it.
        const float signal = dsp_max(whole[k] - hearing->explained[k], 0);
        hearing->explained[k] = signal / (signal + fabsf(hearing->explained[k]) / 2 + DSP_TINY);
    }
    memcpy(hearing->starts, tones->starts, tones->count * sizeof *tones->starts);
    hearing->count = tones->count;
}

// Returns the energy of the tones that it decided on.
static float hear_tones(Demodulator300 *slow, BitClock *clock, const float *samples, float slack,
                        Tones *tones) {
    mix(slow, samples);
    measure_strengths(slow);
    tones->gains[LOW] = tones->gains[HIGH] = 1;
    for (int round = 0; round < 2; round++) {
        find_bits(slow, clock, slack, tones);
        measure_gains(tones);
    }
    float energy = 0;
    for (size_t k = 0; k < tones->count; k++) {
        energy += tones->strengths[tones->ones[k]][k] * tones->strengths[tones->ones[k]][k];
    }
    return energy;
}

// An echo turns a tone's phase soon after it starts, so where the tones change often their pitch
// seems to wander, though the speed does not. False if it hardly wanders.
static bool steady_pitch(Demodulator300 *slow) {
    float close[AUDIO_WINDOW_BLOCKS];
    memcpy(close, slow->speeds, sizeof close);
    dsp_moving_mean(close, (size_t)slow->blocks, STEADY_PITCH_REACH, slow->speeds);
    int astray = 0;
    for (int block = 0; block < slow->blocks; block++) {
        astray += fabsf(close[block] - slow->speeds[block]) > close_slack;
    }
    return astray > 2 * PITCH_REACH;
}

void demodulator_300_hear(Demodulator300 *demodulator, BitClock *clock, const float *samples,
                          size_t size, HeardBits *hearing) {
    hearing->slow = true;
    hearing->count = 0;
    demodulator->blocks = (int)(size / CLOCK_BLOCK);
    if (!follow_pitch(demodulator, clock, samples)) {
        return;
    }
    Tones close;
    Tones steady;
    const float energy = hear_tones(demodulator, clock, samples, close_slack, &close);
    const bool is_steady = steady_pitch(demodulator) &&
                           hear_tones(demodulator, clock, samples, steady_slack, &steady) > energy;
    weigh_bits(is_steady ? &steady : &close, hearing);
}
