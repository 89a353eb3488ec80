#include "pack/audio/levels.h"

#include "pack/audio/dsp.h"

#include <math.h>

// In degrees of freedom: a mean of this many is good to 8% and to 20%.
enum { LONG_FREEDOM = 320, SHORT_FREEDOM = 50 };

// Steadying leaves a level alone while it stays within this factor of the usual one, and clips what
// then still passes this many times the mean size.
static const float level_slack = 1.3F, click_size = 3.5F;
// In samples on each side.
enum { ENVELOPE_REACH = 2 * SAMPLES_PER_BIT, USUAL_REACH = WORK_RATE / 8 };

// For each value, the mean of the steadiest of the three spans that end at it, begin at it, and
// have it in the middle. The middle one is kept unless another is clearly steadier.
static void steadiest_mean(const float *restrict values, size_t count, size_t reach,
                           float *restrict means, float *restrict spreads, float *restrict result) {
    for (size_t i = 0; i < count; i++) {
        means[i] = values[i] * values[i];
    }
    moving_mean(means, count, reach, spreads);
    moving_mean(values, count, reach, means);
    for (size_t i = 0; i < count; i++) {
        spreads[i] = spreads[i] / (means[i] * means[i] + TINY * TINY) - 1;
        result[i] = greater(means[i], 0);
    }
    for (size_t i = reach; i + reach < count; i++) {
        const float left = means[i - reach];
        const float right = means[i + reach];
        const float side = spreads[i - reach] < spreads[i + reach] ? left : right;
        const float least = lesser(spreads[i - reach], spreads[i + reach]);
        result[i] = 1.5F * least < spreads[i] ? greater(side, 0) : result[i];
    }
}

void steady_level(float *samples, LevelRoom *room) {
    for (size_t n = 0; n < WINDOW_SIZE; n++) {
        room->sizes[n] = fabsf(samples[n]);
    }
    steadiest_mean(room->sizes, WINDOW_SIZE, ENVELOPE_REACH, room->means, room->spreads,
                   room->levels);
    moving_mean(room->sizes, WINDOW_SIZE, USUAL_REACH, room->means);
    for (size_t n = 0; n < WINDOW_SIZE; n++) {
        const float level =
            clamp(room->means[n], room->levels[n] / level_slack, room->levels[n] * level_slack);
        samples[n] = clamp(samples[n] / greater(level, 0.002F), -click_size, click_size);
    }
}

void follow_level(const float *sizes, size_t count, size_t reach, float *levels) {
    float means[WINDOW_BIT_LIMIT];
    float spreads[WINDOW_BIT_LIMIT];
    steadiest_mean(sizes, count, reach, means, spreads, levels);
}

void follow_noise(const float *powers, size_t count, float freedom, float *noise) {
    const size_t long_reach = (size_t)(LONG_FREEDOM / freedom / 2);
    const size_t short_reach = (size_t)(SHORT_FREEDOM / freedom / 2);
    // A click should count against its own bit and not its neighbours, so roots are averaged.
    float roots[WINDOW_BIT_LIMIT] = {0};
    float near[WINDOW_BIT_LIMIT];
    for (size_t i = 0; i < count; i++) {
        roots[i] = sqrtf(greater(powers[i], 0));
    }
    follow_level(roots, count, short_reach, near);
    moving_mean(roots, count, long_reach, noise);
    const float click = 1 + 3.5F / sqrtf(2 * freedom);
    for (size_t i = 0; i < count; i++) {
        const bool usual = near[i] < 1.3F * noise[i] && near[i] > 0.65F * noise[i];
        const float root = usual ? noise[i] : near[i];
        const float excess = powers[i] - click * click * root * root;
        noise[i] = root * root + greater(excess, 0) + TINY;
    }
}
