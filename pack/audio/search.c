#include "pack/audio/search.h"

#include "pack/audio/demodulator_1200.h"
#include "pack/audio/demodulator_300.h"
#include "pack/audio/dsp.h"
#include "pack/audio/levels.h"

#include <math.h>
#include <stdlib.h>

// A mean this wide passes hum, and none of the tones.
enum { HUM_REACH = 16, HUM_ROUNDS = 5 };
enum {
    FIRST_SLOT = AUDIO_WINDOW_MARGIN / SIGNAL_SLOT_SIZE,
    END_SLOT = SIGNAL_SLOT_COUNT - FIRST_SLOT
};
// Windows between full searches while the signal is noisy but steady.
enum { SEARCH_INTERVAL = 15 };

// Clarity beyond this, 19 dB, makes no more errors than any better would.
static const float ample_clarity = 80;
// The 1200 baud demodulator can pass off both slow tones as idling, but not the other way about.
static const float slow_preference = 1.25F;
// Beyond the speeds of the window before.
static const float speed_reach = 0.04F;
static const float least_borrowed_merit = 0.5F;

// A lane is a channel, or after those the sum or the difference of the first two.
typedef struct {
    size_t lane;
    bool slow;
    int shift;
} Way;

typedef struct {
    Way way;
    FoundSignal found;
    float merit;
    bool covers; // the whole of the part that is kept
    float slowest, fastest, clarity;
} Trial;

struct SignalSearch {
    size_t channel_count;
    BitClock *clock;
    Demodulator1200 *fast;
    Demodulator300 *slow;
    const float *channels;
    float known_start;
    size_t lane; // that `samples` holds
    bool silent;
    float samples[AUDIO_WINDOW_SIZE];
    LevelScratch scratch;
    float levels[SIGNAL_SLOT_COUNT];
    HeardBits hearing;
    Trial best, other;
    uint32_t windows_unsearched;
};

SignalSearch *signal_search_new(size_t channel_count) {
    SignalSearch *search = allocate(1, sizeof *search);
    search->channel_count = channel_count;
    search->clock = bit_clock_new();
    search->fast = demodulator_1200_new();
    search->slow = demodulator_300_new();
    return search;
}

void signal_search_free(SignalSearch *search) {
    bit_clock_free(search->clock);
    demodulator_1200_free(search->fast);
    demodulator_300_free(search->slow);
    free(search);
}

static float power_of(const float *samples, size_t count) {
    return dsp_dot(samples, samples, count) / (float)count;
}

// Filtering smears the edges of a dropout, so it is done only as far as the hum calls for.
static void remove_hum(SignalSearch *search) {
    float *samples = search->samples;
    for (int round = 0; round < HUM_ROUNDS; round++) {
        dsp_moving_mean(samples, AUDIO_WINDOW_SIZE, HUM_REACH, search->scratch.means);
        const float limit = 0.03F * power_of(samples, AUDIO_WINDOW_SIZE);
        if (power_of(search->scratch.means, AUDIO_WINDOW_SIZE) <= limit) {
            return;
        }
        // Later rounds reach higher, for the hum's harmonics.
        const size_t reach = round ? HUM_REACH / 2 : HUM_REACH;
        if (round) {
            dsp_moving_mean(samples, AUDIO_WINDOW_SIZE, reach, search->scratch.means);
        }
        dsp_moving_mean(search->scratch.means, AUDIO_WINDOW_SIZE, reach, search->scratch.levels);
        for (size_t n = 0; n < AUDIO_WINDOW_SIZE; n++) {
            samples[n] -= search->scratch.levels[n];
        }
    }
}

static void take_lane(SignalSearch *search, size_t lane) {
    float *samples = search->samples;
    const float *channels = search->channels;
    if (lane < search->channel_count) {
        memcpy(samples, channels + lane * AUDIO_WINDOW_SIZE, sizeof search->samples);
    } else {
        const float sign = lane == search->channel_count ? 1 : -1;
        for (size_t n = 0; n < AUDIO_WINDOW_SIZE; n++) {
            samples[n] = (channels[n] + sign * channels[AUDIO_WINDOW_SIZE + n]) / 2;
        }
    }
    Quad sum = {0};
    for (size_t n = 0; n < AUDIO_WINDOW_SIZE; n += 4) {
        sum += quad_at(samples + n) - samples[0];
    }
    const float offset = samples[0] + quad_sum(sum) / AUDIO_WINDOW_SIZE;
    for (size_t n = 0; n < AUDIO_WINDOW_SIZE; n++) {
        samples[n] -= offset;
    }
    remove_hum(search);
    for (size_t slot = 0; slot < SIGNAL_SLOT_COUNT; slot++) {
        search->levels[slot] = sqrtf(power_of(samples + slot * SIGNAL_SLOT_SIZE, SIGNAL_SLOT_SIZE));
    }
    const float level = sqrtf(power_of(samples, AUDIO_WINDOW_SIZE));
    search->silent = level < 1e-7F + 1e-6F * fabsf(offset);
    for (size_t n = 0; n < AUDIO_WINDOW_SIZE; n++) {
        samples[n] *= search->silent ? 0 : 1 / level;
    }
    levels_steady(samples, &search->scratch);
    search->lane = lane;
}

static void summarize(Trial *trial) {
    const SignalSlot *slots = trial->found.framing.slots;
    float covered = 0;
    float noise = 0;
    trial->merit = trial->fastest = 0;
    trial->slowest = INFINITY;
    for (size_t slot = FIRST_SLOT; slot < END_SLOT; slot++) {
        if (slots[slot].speed > 0) {
            trial->merit += slots[slot].merit;
            trial->slowest = dsp_min(trial->slowest, slots[slot].speed);
            trial->fastest = dsp_max(trial->fastest, slots[slot].speed);
            noise += 1 / slots[slot].clarity;
            covered++;
        }
    }
    trial->merit *= trial->way.slow && trial->found.framing.count ? slow_preference : 1;
    trial->covers = covered == END_SLOT - FIRST_SLOT;
    trial->clarity = covered / (noise + DSP_TINY);
}

static void try_way(SignalSearch *search, Way way, SpeedRange range, Trial *trial) {
    if (search->lane != way.lane) {
        take_lane(search, way.lane);
    }
    search->hearing.count = 0;
    if (!search->silent && way.slow) {
        demodulator_300_hear(search->slow, search->clock, search->samples, &search->hearing);
    } else if (!search->silent) {
        demodulator_1200_hear(search->fast, search->clock, search->samples, range, &way.shift,
                              &search->hearing);
    }
    trial->way = way;
    framing_cut_bytes(&search->hearing, search->known_start, &trial->found.framing);
    memcpy(trial->found.levels, search->levels, sizeof search->levels);
    summarize(trial);
}

static size_t slot_of(const FramedByte *frame) {
    return (size_t)dsp_clamp(frame->start / SIGNAL_SLOT_SIZE, 0, SIGNAL_SLOT_COUNT - 1);
}

static int by_start(const void *left, const void *right) {
    const float difference = ((const FramedByte *)left)->start - ((const FramedByte *)right)->start;
    return (difference > 0) - (difference < 0);
}

// One file may end, and another begin at another rate or on another channel, within a window.
static void borrow(FoundSignal *found, const FoundSignal *other) {
    Framing *framing = &found->framing;
    bool borrowed[SIGNAL_SLOT_COUNT + 2] = {0};
    for (size_t slot = 0; slot < SIGNAL_SLOT_COUNT; slot++) {
        if (framing->slots[slot].speed == 0 &&
            other->framing.slots[slot].merit > least_borrowed_merit) {
            framing->slots[slot] = other->framing.slots[slot];
            found->levels[slot] = other->levels[slot];
            borrowed[slot + 1] = true;
        }
    }
    for (size_t i = 0; i < other->framing.count && framing->count < FRAMED_BYTE_LIMIT; i++) {
        const size_t slot = slot_of(&other->framing.frames[i]);
        const bool at_edge =
            other->framing.slots[slot].speed == 0 && (borrowed[slot] || borrowed[slot + 2]);
        if (borrowed[slot + 1] || at_edge) {
            framing->frames[framing->count++] = other->framing.frames[i];
        }
    }
    qsort(framing->frames, framing->count, sizeof *framing->frames, by_start);
}

static void challenge(SignalSearch *search, Way way) {
    try_way(search, way, ALL_SPEEDS, &search->other);
    const bool louder =
        search->best.merit == 0 && search->other.found.levels[SIGNAL_SLOT_COUNT / 2] >
                                       search->best.found.levels[SIGNAL_SLOT_COUNT / 2];
    if (search->other.merit > search->best.merit || louder) {
        borrow(&search->other.found, &search->best.found);
        search->best = search->other;
    } else {
        borrow(&search->best.found, &search->other.found);
    }
}

static bool is_ample(const Trial *trial) {
    return trial->covers && trial->clarity >= ample_clarity;
}

static bool repeats_a_channel(const SignalSearch *search, size_t lane) {
    const float *own = search->channels + lane * AUDIO_WINDOW_SIZE;
    for (const float *other = search->channels; other < own; other += AUDIO_WINDOW_SIZE) {
        size_t n = 0;
        while (n < AUDIO_WINDOW_SIZE && fabsf(own[n]) == fabsf(other[n])) {
            n++;
        }
        if (n == AUDIO_WINDOW_SIZE) {
            return true;
        }
    }
    return false;
}

static void search_lane(SignalSearch *search, size_t lane) {
    challenge(search, (Way){lane, .slow = true});
    if (!is_ample(&search->best) || !search->best.found.framing.count) {
        challenge(search, (Way){lane, .shift = ANY_SHIFT});
    }
}

static void search_everywhere(SignalSearch *search) {
    const size_t first = search->best.way.lane;
    const size_t channels = search->channel_count;
    if (is_ample(&search->best)) {
        challenge(search, (Way){first, .slow = !search->best.way.slow, .shift = ANY_SHIFT});
        return;
    }
    search_lane(search, first);
    for (size_t lane = 0; lane < channels && !is_ample(&search->best); lane++) {
        if (lane != first && !repeats_a_channel(search, lane)) {
            search_lane(search, lane);
        }
    }
    // Two channels of one track have the same signal, but not the same noise.
    for (size_t lane = channels; channels > 1 && lane < channels + 2; lane++) {
        if (lane != first && search->best.merit > 0 && !is_ample(&search->best) &&
            !repeats_a_channel(search, 1)) {
            challenge(search, (Way){lane, search->best.way.slow, search->best.way.shift});
        }
    }
}

const FoundSignal *signal_search_window(SignalSearch *search, const float *channels,
                                        float known_start) {
    Trial *best = &search->best;
    const bool had_signal = best->merit > 0;
    const bool had_bytes = best->covers && best->found.framing.count;
    const float clarity_before = best->clarity;
    search->channels = channels;
    search->known_start = known_start;
    take_lane(search, best->way.lane);
    if (had_signal) {
        // An idle tone suits every shift.
        best->way.shift = best->found.framing.count ? best->way.shift : ANY_SHIFT;
        try_way(search, best->way,
                bit_clock_speeds_between(best->slowest - speed_reach, best->fastest + speed_reach),
                best);
    } else {
        *best = (Trial){.way = best->way};
        memcpy(best->found.levels, search->levels, sizeof search->levels);
    }
    const bool as_before =
        best->clarity > 0.7F * clarity_before && ++search->windows_unsearched < SEARCH_INTERVAL;
    if (!(had_bytes && best->covers && best->found.framing.count &&
          (is_ample(best) || as_before))) {
        search->windows_unsearched = 0;
        search_everywhere(search);
    }
    if (search->lane != best->way.lane) {
        take_lane(search, best->way.lane);
    }
    best->found.samples = search->samples;
    return &best->found;
}
