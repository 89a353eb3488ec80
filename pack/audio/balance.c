#include "pack/audio/balance.h"

#include "pack/audio/math/wide.h"

#include <math.h>

// A span is half a bit.
enum { REACH = 20, CROSSOVER_HERTZ = 1800, SPAN = 2 * SAMPLES_PER_BIT };

static const float least_imbalance = 1.8F, greatest_imbalance = 100;
// How surely one band must rise when the other falls.
static const float least_opposition = 0.3F;

// A sinc under Hamming's window.
static void take_low_band(const float *restrict samples, size_t size, float *restrict low) {
    const float cut = 2.0F * CROSSOVER_HERTZ / AUDIO_WORK_RATE;
    float taps[REACH + 1] = {cut};
    for (int i = 1; i <= REACH; i++) {
        const float angle = (float)M_PI * (float)i;
        taps[i] = sinf(cut * angle) / angle * (0.54F + 0.46F * cosf(angle / (REACH + 1)));
    }
    memcpy(low, samples, size * sizeof *low);
    const size_t last = size - REACH - WIDE;
    for (size_t n = REACH; n < size - REACH; n += WIDE) {
        const size_t at = n < last ? n : last;
        Wide sum = taps[0] * wide_at(samples + at);
        for (size_t i = 1; i <= REACH; i++) {
            sum += taps[i] * (wide_at(samples + (at - i)) + wide_at(samples + (at + i)));
        }
        wide_store(low + at, sum);
    }
}

// The low tone's level over the high one's, or 1. It compares how far each band's level swings from
// one bit to the next, which depends neither on the data nor on steady noise.
static float measure_imbalance(const float *samples, size_t size, const float *low) {
    enum { EDGE = REACH / SPAN + 1 };
    const size_t spans = size / SPAN;
    float levels[AUDIO_WINDOW_SIZE / SPAN][2];
    for (size_t i = 0; i < spans; i++) {
        Quad lows = {0};
        Quad highs = {0};
        for (size_t n = i * SPAN; n < (i + 1) * SPAN; n += 4) {
            const Quad high = quad_at(samples + n) - quad_at(low + n);
            lows += quad_at(low + n) * quad_at(low + n);
            highs += high * high;
        }
        levels[i][0] = sqrtf(quad_sum(lows));
        levels[i][1] = sqrtf(quad_sum(highs));
    }
    float swings[2] = {DSP_TINY, DSP_TINY};
    float opposed = 0;
    for (size_t i = EDGE; i + 2 + EDGE < spans; i++) {
        const float low_step = levels[i + 2][0] - levels[i][0];
        const float high_step = levels[i + 2][1] - levels[i][1];
        swings[0] += low_step * low_step;
        swings[1] += high_step * high_step;
        opposed -= low_step * high_step;
    }
    return opposed > least_opposition * sqrtf(swings[0] * swings[1]) ? sqrtf(swings[0] / swings[1])
                                                                     : 1;
}

bool balance_tones(const float *samples, size_t size, float *balanced) {
    take_low_band(samples, size, balanced);
    const float gain = dsp_clamp(measure_imbalance(samples, size, balanced), 1 / greatest_imbalance,
                                 greatest_imbalance);
    if (gain < least_imbalance && gain > 1 / least_imbalance) {
        return false;
    }
    for (size_t n = 0; n < size; n += WIDE) {
        const Wide low = wide_at(balanced + n);
        wide_store(balanced + n, low + gain * (wide_at(samples + n) - low));
    }
    const float scale = 1 / sqrtf(dsp_dot(balanced, balanced, size) / (float)size + DSP_TINY);
    for (size_t n = 0; n < size; n += WIDE) {
        wide_store(balanced + n, scale * wide_at(balanced + n));
    }
    return true;
}
