#include "pack/audio/lane.h"

#include "pack/audio/balance.h"
#include "pack/audio/math/wide.h"

#include <math.h>
#include <stdlib.h>

// A mean this wide passes hum, and none of the tones.
enum { HUM_REACH = 16, HUM_ROUNDS = 5 };

Lane lane_new(void) {
    return (Lane){.recorded = audio_window_array_new(),
                  .steadied = audio_window_array_new(),
                  .balanced = audio_window_array_new(),
                  .balanced_steadied = audio_window_array_new(),
                  .scratch = {audio_window_array_new(), audio_window_array_new(),
                              audio_window_array_new(), audio_window_array_new()}};
}

void lane_free(Lane *lane) {
    free(lane->recorded);
    free(lane->steadied);
    free(lane->balanced);
    free(lane->balanced_steadied);
    free(lane->scratch.sizes);
    free(lane->scratch.means);
    free(lane->scratch.spreads);
    free(lane->scratch.levels);
}

static float power_of(const float *samples, size_t count) {
    return dsp_dot(samples, samples, count) / (float)count;
}

// Filtering smears the edges of a dropout, so it is done only as far as the hum calls for.
static void remove_hum(Lane *lane) {
    float *samples = lane->recorded;
    const size_t size = lane->size;
    for (int round = 0; round < HUM_ROUNDS; round++) {
        dsp_moving_mean(samples, size, HUM_REACH, lane->scratch.means);
        const float limit = 0.03F * power_of(samples, size);
        if (power_of(lane->scratch.means, size) <= limit) {
            return;
        }
        // Later rounds reach higher, for the hum's harmonics.
        const size_t reach = round ? HUM_REACH / 2 : HUM_REACH;
        if (round) {
            dsp_moving_mean(samples, size, reach, lane->scratch.means);
        }
        dsp_moving_mean(lane->scratch.means, size, reach, lane->scratch.levels);
        for (size_t n = 0; n < size; n += WIDE) {
            wide_store(samples + n, wide_at(samples + n) - wide_at(lane->scratch.levels + n));
        }
    }
}

// Where the sound stops, the least offset is all that is left, and steadying would make it loud.
static void silence_flat_stretches(float *samples, size_t size) {
    enum { STRETCH = 64 };
    for (float *first = samples; first < samples + size; first += STRETCH) {
        Quad sum = {0};
        for (size_t n = 0; n < STRETCH; n += 4) {
            sum += quad_at(first + n);
        }
        const float mean = quad_sum(sum) / STRETCH;
        if (mean * mean > 0.99F * power_of(first, STRETCH)) {
            for (size_t n = 0; n < STRETCH; n++) {
                first[n] -= mean;
            }
        }
    }
}

void lane_take(Lane *lane, const AudioWindow *window, size_t number) {
    const float *channels = window->channels;
    const size_t channel_count = window->channel_count;
    const size_t size = lane->size = window->size;
    float *samples = lane->recorded;
    if (number < channel_count) {
        memcpy(samples, channels + number * AUDIO_WINDOW_SIZE, size * sizeof *samples);
    } else {
        const float sign = number == channel_count ? 1 : -1;
        for (size_t n = 0; n < size; n++) {
            samples[n] = (channels[n] + sign * channels[AUDIO_WINDOW_SIZE + n]) / 2;
        }
    }
    Quad sum = {0};
    for (size_t n = 0; n < size; n += 4) {
        sum += quad_at(samples + n) - samples[0];
    }
    const float offset = samples[0] + quad_sum(sum) / (float)size;
    for (size_t n = 0; n < size; n += WIDE) {
        wide_store(samples + n, wide_at(samples + n) - offset);
    }
    remove_hum(lane);
    silence_flat_stretches(samples, size);
    memset(lane->levels, 0, sizeof lane->levels);
    for (size_t slot = 0; slot < size / SIGNAL_SLOT_SIZE; slot++) {
        lane->levels[slot] = sqrtf(power_of(samples + slot * SIGNAL_SLOT_SIZE, SIGNAL_SLOT_SIZE));
    }
    const float level = sqrtf(power_of(samples, size));
    lane->silent = level < 1e-7F + 1e-6F * fabsf(offset);
    const float scale = lane->silent ? 0 : 1 / level;
    for (size_t n = 0; n < size; n += WIDE) {
        wide_store(samples + n, scale * wide_at(samples + n));
    }
    memcpy(lane->steadied, samples, size * sizeof *samples);
    levels_steady(lane->steadied, size, &lane->scratch);
    lane->number = number;
    lane->slow_sound = (LaneSound){0};
}

static LaneSound make_slow_sound(Lane *lane) {
    if (!balance_tones(lane->recorded, lane->size, lane->balanced)) {
        return (LaneSound){lane->recorded, lane->steadied};
    }
    memcpy(lane->balanced_steadied, lane->balanced, lane->size * sizeof *lane->balanced);
    levels_steady(lane->balanced_steadied, lane->size, &lane->scratch);
    return (LaneSound){lane->balanced, lane->balanced_steadied};
}

LaneSound lane_sound(Lane *lane, bool slow) {
    if (slow && !lane->slow_sound.recorded) {
        lane->slow_sound = make_slow_sound(lane);
    }
    return slow ? lane->slow_sound : (LaneSound){lane->recorded, lane->steadied};
}
