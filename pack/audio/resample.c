#include "pack/audio/resample.h"

#include "pack/audio/math/wide.h"
#include "pack/audio/window.h"

#include <math.h>
#include <stdlib.h>

enum { FRACTIONS = 64, LOBES = 3, READ_FRAMES = 8192 };
// Floating-point files may pass full scale, or hold anything at all.
static const float sample_limit = 1e6F;

// Lanczos's kernel, cut off at half the lower of the two rates.
static void make_kernel(float *kernel, size_t taps, double lobe_width, double fraction) {
    double sum = 0;
    for (size_t i = 0; i < taps; i++) {
        const double angle = M_PI * ((double)i + 1 - (double)taps / 2 - fraction) / lobe_width;
        const bool inside = fabs(angle) < M_PI * LOBES;
        kernel[i] = fabs(angle) < 1e-9 ? 1
                    : inside ? (float)(LOBES * sin(angle) * sin(angle / LOBES) / (angle * angle))
                             : 0;
        sum += kernel[i];
    }
    for (size_t i = 0; i < taps; i++) {
        kernel[i] /= (float)sum;
    }
}

static uint32_t tape_rate(const SoundReader *reader, double speed) {
    return (uint32_t)(reader->sample_rate / speed);
}

void resampler_start(Resampler *resampler, SoundReader *reader, double speed) {
    const uint32_t rate = tape_rate(reader, speed);
    const double lobe_width = fmax(1, (double)rate / AUDIO_WORK_RATE);
    const size_t taps = (size_t)ceil(2 * LOBES * lobe_width / DOT_STEP) * DOT_STEP;
    const size_t channels = (size_t)reader->channel_count;
    *resampler = (Resampler){.reader = reader,
                             .speed = speed,
                             .rate = rate,
                             .channels = channels,
                             .taps = taps,
                             .kernels = allocate(FRACTIONS * taps, sizeof(float)),
                             .frames = reallocate(NULL, READ_FRAMES * channels, sizeof(float)),
                             .held = allocate((READ_FRAMES + taps) * channels, sizeof(float)),
                             .room = READ_FRAMES + taps,
                             .count = taps / 2 - 1};
    for (size_t i = 0; i < FRACTIONS; i++) {
        make_kernel(resampler->kernels + i * taps, taps, lobe_width, (double)i / FRACTIONS);
    }
}

static void take_channel(float *restrict to, const float *restrict from, size_t count,
                         size_t stride) {
    size_t i = 0;
    for (; stride == 1 && i + WIDE <= count; i += WIDE) {
        const Wide samples = wide_at(from + i);
        wide_store(to + i,
                   wide_if_less(wide_abs(samples), wide_of(sample_limit), samples, wide_of(0)));
    }
    for (; i < count; i++) {
        const float sample = from[i * stride];
        to[i] = fabsf(sample) < sample_limit ? sample : 0;
    }
}

static void refill(Resampler *resampler) {
    if (resampler->rate != tape_rate(resampler->reader, resampler->speed)) {
        Resampler old = *resampler;
        resampler_start(resampler, old.reader, old.speed);
        resampler->seconds = old.seconds;
        resampler_free(&old);
    }
    const size_t used = (size_t)(resampler->position / AUDIO_WORK_RATE);
    const size_t kept = resampler->count - used;
    const size_t fresh = sound_read(resampler->reader, resampler->frames, READ_FRAMES);
    for (size_t channel = 0; channel < resampler->channels; channel++) {
        float *held = resampler->held + channel * resampler->room;
        memmove(held, held + used, kept * sizeof *held);
        take_channel(held + kept, resampler->frames + channel, fresh, resampler->channels);
        // Holding the last value spares a recording with an offset from ending in a click.
        const float last = kept + fresh ? held[kept + fresh - 1] : 0;
        for (size_t i = fresh; i < READ_FRAMES; i += WIDE) {
            wide_store_at_most(held + (kept + i), READ_FRAMES - i, wide_of(last));
        }
    }
    resampler->position -= used * AUDIO_WORK_RATE;
    resampler->count = kept + READ_FRAMES;
    resampler->seconds +=
        (double)(resampler->reader->ended ? fresh : READ_FRAMES) / resampler->rate;
}

static inline Quad products_at(const float *held, const float *kernels, size_t taps,
                               uint32_t position) {
    const size_t fraction = position % AUDIO_WORK_RATE / (AUDIO_WORK_RATE / FRACTIONS);
    return dsp_dot_parts(held + position / AUDIO_WORK_RATE, kernels + fraction * taps, taps);
}

static inline void filter_with_taps(const Resampler *resampler, size_t taps, const float *held,
                                    size_t count, float *out) {
    const float *kernels = resampler->kernels;
    const uint32_t rate = resampler->rate;
    uint32_t position = (uint32_t)resampler->position;
    size_t i = 0;
    for (; i + 4 <= count; i += 4, position += 4 * rate) {
        quad_store(out + i, quad_sums(products_at(held, kernels, taps, position),
                                      products_at(held, kernels, taps, position + rate),
                                      products_at(held, kernels, taps, position + 2 * rate),
                                      products_at(held, kernels, taps, position + 3 * rate)));
    }
    for (; i < count; i++, position += rate) {
        out[i] = quad_sum(products_at(held, kernels, taps, position));
    }
}

ALSO_FOR_AVX2 static void filter_channel(const Resampler *resampler, const float *held,
                                         size_t count, float *out) {
    // 44.1 and 48 kHz have this many. With a constant, the compiler unrolls the sums.
    enum { USUAL_TAPS = 32 };
    if (resampler->taps == USUAL_TAPS) {
        filter_with_taps(resampler, USUAL_TAPS, held, count, out);
    } else {
        filter_with_taps(resampler, resampler->taps, held, count, out);
    }
}

void resampler_read(Resampler *resampler, float *out, size_t stride, size_t count) {
    while (count) {
        if (resampler->position / AUDIO_WORK_RATE + resampler->taps > resampler->count) {
            refill(resampler);
        }
        const uint32_t rate = resampler->rate;
        const size_t taps = resampler->taps;
        const uint64_t end = (uint64_t)(resampler->count - taps + 1) * AUDIO_WORK_RATE;
        const size_t possible = (size_t)((end - resampler->position + rate - 1) / rate);
        const size_t batch = possible < count ? possible : count;
        for (size_t channel = 0; channel < resampler->channels; channel++) {
            filter_channel(resampler, resampler->held + channel * resampler->room, batch,
                           out + channel * stride);
        }
        resampler->position += batch * rate;
        out += batch;
        count -= batch;
    }
}

void resampler_free(Resampler *resampler) {
    free(resampler->kernels);
    free(resampler->frames);
    free(resampler->held);
    *resampler = (Resampler){0};
}
