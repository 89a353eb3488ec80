#include "pack/audio/levels.h"

#include "pack/audio/math/wide.h"

#include <math.h>

// In degrees of freedom: a mean of this many is good to 8% and to 20%.
enum { LONG_FREEDOM = 320, SHORT_FREEDOM = 50 };

// Steadying leaves a level alone while it stays within this factor of the usual one, and clips what
// then still passes this many times the mean size.
static const float level_slack = 1.3F, click_size = 3.5F;
// In samples on each side.
enum { ENVELOPE_REACH = 2 * SAMPLES_PER_BIT, USUAL_REACH = AUDIO_WORK_RATE / 8 };

// For each value, the mean of the steadiest of the three spans that end at it, begin at it, and
// have it in the middle. The middle one is kept unless another is clearly steadier.
static void steadiest_mean(const float *restrict values, size_t count, size_t reach,
                           float *restrict means, float *restrict spreads, float *restrict result) {
    for (size_t i = 0; i < count; i += WIDE) {
        const Wide value = wide_at_most(values + i, count - i);
        wide_store_at_most(means + i, count - i, value * value);
    }
    dsp_moving_mean(means, count, reach, spreads);
    dsp_moving_mean(values, count, reach, means);
    for (size_t i = 0; i < count; i += WIDE) {
        const size_t left = count - i;
        const Wide mean = wide_at_most(means + i, left);
        const Wide square = wide_at_most(spreads + i, left);
        wide_store_at_most(spreads + i, left, square / (mean * mean + DSP_TINY * DSP_TINY) - 1);
        wide_store_at_most(result + i, left, wide_max(mean, wide_of(0)));
    }
    for (size_t i = reach; i + reach < count; i += WIDE) {
        const size_t left = count - reach - i;
        const Wide before = wide_at_most(spreads + (i - reach), left);
        const Wide after = wide_at_most(spreads + (i + reach), left);
        const Wide side = wide_if_less(before, after, wide_at_most(means + (i - reach), left),
                                       wide_at_most(means + (i + reach), left));
        const Wide mean =
            wide_if_less(1.5F * wide_min(before, after), wide_at_most(spreads + i, left), side,
                         wide_at_most(means + i, left));
        wide_store_at_most(result + i, left, wide_max(mean, wide_of(0)));
    }
}

ALSO_FOR_AVX2 void levels_steady(float *samples, size_t size, LevelScratch *scratch) {
    float *sizes = scratch->sizes;
    float *means = scratch->means;
    float *levels = scratch->levels;
    for (size_t n = 0; n < size; n += WIDE) {
        wide_store(sizes + n, wide_abs(wide_at(samples + n)));
    }
    steadiest_mean(sizes, size, ENVELOPE_REACH, means, scratch->spreads, levels);
    dsp_moving_mean(sizes, size, USUAL_REACH, means);
    for (size_t n = 0; n < size; n += WIDE) {
        const Wide near = wide_at(levels + n);
        const Wide level =
            wide_min(wide_max(wide_at(means + n), near / level_slack), near * level_slack);
        const Wide steady = wide_at(samples + n) / wide_max(level, wide_of(0.002F));
        wide_store(samples + n, wide_clamp(steady, -click_size, click_size));
    }
}

void levels_follow_signal(const float *sizes, size_t count, size_t reach, float *levels) {
    float means[AUDIO_WINDOW_BIT_LIMIT];
    float spreads[AUDIO_WINDOW_BIT_LIMIT];
    steadiest_mean(sizes, count, reach, means, spreads, levels);
}

void levels_follow_noise(const float *powers, size_t count, float freedom, float *noise) {
    const size_t long_reach = (size_t)(LONG_FREEDOM / freedom / 2);
    const size_t short_reach = (size_t)(SHORT_FREEDOM / freedom / 2);
    // A click should count against its own bit and not its neighbours, so roots are averaged.
    float roots[AUDIO_WINDOW_BIT_LIMIT] = {0};
    float near[AUDIO_WINDOW_BIT_LIMIT];
    for (size_t i = 0; i < count; i++) {
        roots[i] = sqrtf(dsp_max(powers[i], 0));
    }
    levels_follow_signal(roots, count, short_reach, near);
    dsp_moving_mean(roots, count, long_reach, noise);
    const float click = 1 + 3.5F / sqrtf(2 * freedom);
    for (size_t i = 0; i < count; i++) {
        const bool usual = near[i] < 1.3F * noise[i] && near[i] > 0.65F * noise[i];
        const float root = usual ? noise[i] : near[i];
        const float excess = powers[i] - click * click * root * root;
        noise[i] = root * root + dsp_max(excess, 0) + DSP_TINY;
    }
}
