#include "emu/devices/speaker.h"

#include "common/sorcerer.h"

#include <math.h>

// As a fraction of the sample rate, low enough for the filter to close by half of it.
#define CUTOFF 0.41
// A loudspeaker passes no steady level. This lets it sink, with a corner at 7 Hz.
#define LEAK 0.999
// The height of a step across the whole range; it leaves room for the overshoot.
#define FULL_STEP 24000.0

// A sinc under a Blackman window, `offset` samples from its middle.
static double pulse(double offset) {
    const double angle = 2 * M_PI * offset / (SPEAKER_STEP_SAMPLES - 1);
    const double window = 0.42 + 0.5 * cos(angle) + 0.08 * cos(2 * angle);
    const double x = 2 * M_PI * CUTOFF * offset;
    return fabs(angle) >= M_PI ? 0 : fabs(x) < 1e-9 ? window : window * sin(x) / x;
}

// What a step rises by during one sample: the pulse's area there, by Simpson's rule.
static double rise_at(double offset) {
    return pulse(offset - 0.5) + 4 * pulse(offset) + pulse(offset + 0.5);
}

void speaker_init(Speaker *speaker, uint8_t bits) {
    *speaker = (Speaker){.bits = bits, .finds_bits = bits == 0};
    for (size_t phase = 0; phase <= SPEAKER_STEP_PHASES; phase++) {
        float *rises = speaker->step[phase];
        const double middle = SPEAKER_STEP_SAMPLES / 2.0 - 1 + (double)phase / SPEAKER_STEP_PHASES;
        float sum = 0;
        for (size_t i = 0; i < SPEAKER_STEP_SAMPLES; i++) {
            rises[i] = (float)rise_at((double)i - middle);
            sum += rises[i];
        }
        for (size_t i = 0; i < SPEAKER_STEP_SAMPLES; i++) {
            rises[i] /= sum;
        }
    }
}

void speaker_connect(Speaker *speaker, uint64_t now, uint8_t value) {
    speaker->cycles = now;
    speaker->value = value;
    speaker->was_written = false;
    speaker->bits = speaker->finds_bits ? 0 : speaker->bits;
}

static void advance(Speaker *speaker, uint64_t now, SpeakerSamples *samples) {
    speaker->elapsed += now - speaker->cycles;
    speaker->cycles = now;
    for (const uint64_t due = speaker->elapsed * SOUND_RATE / CPU_HZ; speaker->made < due;) {
        double *rise = &speaker->rises[speaker->made++ % COUNT_OF(speaker->rises)];
        const double level = speaker->level * LEAK + *rise;
        *rise = 0;
        // Sinking for ever would reach denormal numbers, which are slow.
        speaker->level = fabs(level) < 1e-3 ? 0 : level;
        LIST_APPEND(samples, (int16_t)(level > INT16_MAX   ? INT16_MAX
                                       : level < INT16_MIN ? INT16_MIN
                                                           : level));
    }
}

static void add_step(Speaker *speaker, double height) {
    const double place =
        (double)(speaker->elapsed * SOUND_RATE % CPU_HZ) * SPEAKER_STEP_PHASES / CPU_HZ;
    const size_t phase = (size_t)place;
    const double later = height * (place - (double)phase);
    for (size_t i = 0; i < SPEAKER_STEP_SAMPLES; i++) {
        speaker->rises[(speaker->made + i) % COUNT_OF(speaker->rises)] +=
            (height - later) * speaker->step[phase][i] + later * speaker->step[phase + 1][i];
    }
}

static void write_value(Speaker *speaker, uint8_t value) {
    // The first write may only be setting the port's other lines, so it tells nothing of the
    // wiring.
    if (speaker->finds_bits && speaker->was_written) {
        speaker->bits |= value ^ speaker->value;
    }
    const uint8_t bits = speaker->bits ? speaker->bits : UINT8_MAX;
    add_step(speaker, FULL_STEP * ((value & bits) - (speaker->value & bits)) / bits);
    speaker->value = value;
    speaker->was_written = true;
}

void speaker_listen(Speaker *speaker, const ParallelWrite *writes, size_t count, uint64_t now,
                    SpeakerSamples *samples) {
    for (size_t i = 0; i < count; i++) {
        advance(speaker, writes[i].cycles, samples);
        write_value(speaker, writes[i].value);
    }
    advance(speaker, now, samples);
}
