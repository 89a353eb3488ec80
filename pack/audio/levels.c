#include "pack/audio/levels.h"

#include "pack/audio/dsp.h"

#include <math.h>

// In degrees of freedom: a mean of this many is good to 8% and to 20%.
enum { LONG_FREEDOM = 320, SHORT_FREEDOM = 50 };

// For each value, the mean of the steadiest of the three spans that end at it, begin at it, and
// have it in the middle. The middle one is kept unless another is clearly steadier.
static void steadiest_mean(const float *values, size_t count, size_t reach, float *result) {
    float means[WINDOW_BIT_LIMIT];
    float squares[WINDOW_BIT_LIMIT] = {0};
    float spreads[WINDOW_BIT_LIMIT];
    for (size_t i = 0; i < count; i++) {
        squares[i] = values[i] * values[i];
    }
    moving_mean(values, count, reach, means);
    moving_mean(squares, count, reach, spreads);
    for (size_t i = 0; i < count; i++) {
        spreads[i] = spreads[i] / (means[i] * means[i] + TINY * TINY) - 1;
    }
    for (size_t i = 0; i < count; i++) {
        const size_t left = i > reach ? i - reach : 0;
        const size_t right = i + reach < count ? i + reach : count - 1;
        const size_t side = spreads[left] < spreads[right] ? left : right;
        result[i] = greater(means[2 * spreads[side] < spreads[i] ? side : i], 0);
    }
}

void follow_level(const float *sizes, size_t count, size_t reach, float *levels) {
    steadiest_mean(sizes, count, reach, levels);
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
    steadiest_mean(roots, count, short_reach, near);
    moving_mean(roots, count, long_reach, noise);
    const float click = 1 + 3.5F / sqrtf(2 * freedom);
    for (size_t i = 0; i < count; i++) {
        const bool usual = near[i] < 1.3F * noise[i] && near[i] > 0.65F * noise[i];
        float root = usual ? noise[i] : near[i];
        root = roots[i] > click * root ? roots[i] : root;
        noise[i] = root * root + TINY;
    }
}
