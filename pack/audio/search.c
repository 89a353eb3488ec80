#include "pack/audio/search.h"

#include "pack/audio/demodulator_1200.h"
#include "pack/audio/demodulator_300.h"
#include "pack/audio/lane.h"
#include "pack/audio/math/dsp.h"

#include <math.h>
#include <stdlib.h>

// Windows between full searches while the signal is noisy but steady.
enum { SEARCH_INTERVAL = 15 };
// After so many windows in a row with no echo, one is sought only at that interval.
enum { ECHOLESS_LIMIT = 3, ECHO_ROUND_LIMIT = 6 };

// The 1200 baud demodulator can pass off both slow tones as idling, but not the other way about.
static const float slow_preference = 1.25F;
// Beyond the speeds of the window before.
static const float speed_reach = 0.04F;
static const float least_borrowed_merit = 0.5F;
// A window in which so few errors are expected needs no more work.
static const float slight_doubt = 1e-3F;
// Bits with no more errors than this among them can teach the room.
static const float teaching_doubt = 2;

typedef struct {
    size_t lane;
    bool slow;
    int shift;
} Way;

typedef struct {
    Way way;
    HeardBits hearing;
    FoundSignal found;
    float merit;
    bool covers; // the whole of the part that is kept
    float slowest, fastest, clarity;
} Trial;

struct SignalSearch {
    BitClock *clock;
    Demodulator1200 *fast;
    Demodulator300 *slow;
    const AudioWindow *window;
    size_t first_slot, end_slot; // of the part that is kept
    size_t end_judged;           // the slot in which the recording stops, if that is sooner
    float known_start;
    bool backwards;
    Lane lane;
    EchoRemover *echoes;
    float *roomless, *echoless;
    Trial best, other;
    uint32_t windows_unsearched, windows_echoless;
};

SignalSearch *signal_search_new(EchoRemover *echoes) {
    SignalSearch *search = allocate(1, sizeof *search);
    search->echoes = echoes;
    search->lane = lane_new();
    search->roomless = audio_window_array_new();
    search->echoless = audio_window_array_new();
    search->clock = bit_clock_new();
    search->fast = demodulator_1200_new();
    search->slow = demodulator_300_new();
    return search;
}

void signal_search_free(SignalSearch *search) {
    bit_clock_free(search->clock);
    demodulator_1200_free(search->fast);
    demodulator_300_free(search->slow);
    lane_free(&search->lane);
    free(search->roomless);
    free(search->echoless);
    free(search);
}

void signal_search_start(SignalSearch *search, bool backwards) {
    search->backwards = backwards;
    search->best = (Trial){0};
    search->windows_unsearched = search->windows_echoless = 0;
}

static void take_lane(SignalSearch *search, size_t lane) {
    lane_take(&search->lane, search->window, lane);
}

static void turn_to_lane(SignalSearch *search, size_t lane) {
    if (search->lane.number != lane) {
        take_lane(search, lane);
    }
}

static void summarize(const SignalSearch *search, Trial *trial) {
    const SignalSlot *slots = trial->found.framing.slots;
    float covered = 0;
    float judged = 0;
    float noise = 0;
    trial->merit = trial->fastest = 0;
    trial->slowest = INFINITY;
    for (size_t slot = search->first_slot; slot < search->end_slot; slot++) {
        if (slots[slot].speed > 0) {
            trial->merit += slots[slot].merit;
            trial->slowest = dsp_min(trial->slowest, slots[slot].speed);
            trial->fastest = dsp_max(trial->fastest, slots[slot].speed);
            covered++;
        }
        // The silence after a recording says nothing of how clear it is.
        if (slots[slot].speed > 0 && (slot < search->end_judged || judged == 0)) {
            noise += 1 / slots[slot].clarity;
            judged++;
        }
    }
    trial->merit *= trial->way.slow && trial->found.framing.count ? slow_preference : 1;
    trial->covers = covered == (float)(search->end_slot - search->first_slot);
    trial->clarity = judged / (noise + DSP_TINY);
}

static void hear(SignalSearch *search, Way way, const float *samples, SpeedRange range,
                 Trial *trial) {
    HeardBits *hearing = &trial->hearing;
    const size_t size = hearing->window_size = search->window->size;
    hearing->count = 0;
    if (!search->lane.silent && way.slow) {
        demodulator_300_hear(search->slow, search->clock, samples, size, hearing);
    } else if (!search->lane.silent) {
        demodulator_1200_hear(search->fast, search->clock, samples, size, range, &way.shift,
                              hearing);
    }
    trial->way = way;
    if (search->backwards) {
        framing_cut_bytes_backwards(hearing, search->known_start, &trial->found.framing);
    } else {
        framing_cut_bytes(hearing, search->known_start, &trial->found.framing);
    }
    memcpy(trial->found.levels, search->lane.levels, sizeof search->lane.levels);
    summarize(search, trial);
}

static void try_way(SignalSearch *search, Way way, SpeedRange range, Trial *trial) {
    turn_to_lane(search, way.lane);
    hear(search, way, lane_sound(&search->lane, way.slow).steadied, range, trial);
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
        const size_t slot = framing_slot_of(&other->framing.frames[i]);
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
    const size_t middle = (search->first_slot + search->end_slot) / 2;
    const bool louder = search->best.merit == 0 &&
                        search->other.found.levels[middle] > search->best.found.levels[middle];
    if (search->other.merit > search->best.merit || louder) {
        borrow(&search->other.found, &search->best.found);
        search->best = search->other;
    } else {
        borrow(&search->best.found, &search->other.found);
    }
}

static bool is_ample(const Trial *trial) {
    return trial->covers && trial->clarity >= AMPLE_CLARITY;
}

static bool repeats_a_channel(const SignalSearch *search, size_t lane) {
    const float *own = search->window->channels + lane * AUDIO_WINDOW_SIZE;
    for (const float *other = search->window->channels; other < own; other += AUDIO_WINDOW_SIZE) {
        size_t n = 0;
        while (n < search->window->size && fabsf(own[n]) == fabsf(other[n])) {
            n++;
        }
        if (n == search->window->size) {
            return true;
        }
    }
    return false;
}

static void search_lane(SignalSearch *search, size_t lane, bool was_heard_slow) {
    // The 300 baud demodulator always tries every speed, so it would only hear the same again.
    if (!was_heard_slow) {
        challenge(search, (Way){lane, .slow = true});
    }
    if (!is_ample(&search->best) || !search->best.found.framing.count) {
        challenge(search, (Way){lane, .shift = ANY_SHIFT});
    }
}

static void search_everywhere(SignalSearch *search, bool was_heard) {
    const size_t first = search->best.way.lane;
    const size_t channels = search->window->channel_count;
    if (is_ample(&search->best)) {
        challenge(search, (Way){first, .slow = !search->best.way.slow, .shift = ANY_SHIFT});
        return;
    }
    search_lane(search, first, was_heard && search->best.way.slow);
    for (size_t lane = 0; lane < channels && !is_ample(&search->best); lane++) {
        if (lane != first && !repeats_a_channel(search, lane)) {
            search_lane(search, lane, false);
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

// How many of the decisions within the signal that is kept are expected to be wrong.
static float doubt_of_best(const SignalSearch *search) {
    const Trial *trial = &search->best;
    const HeardBits *hearing = &trial->hearing;
    const SignalSlot *slots = trial->found.framing.slots;
    float doubt = 0;
    for (size_t k = 0; k < hearing->count; k++) {
        const size_t slot = (size_t)dsp_max(hearing->starts[k] / SIGNAL_SLOT_SIZE, 0);
        const float margin = fabsf(hearing->odds[k]);
        const bool counts = slot >= search->first_slot && slot < search->end_judged &&
                            slots[slot - 1].speed > 0 && slots[slot + 1].speed > 0;
        doubt += counts && margin < 16 ? expf(-margin) : 0;
    }
    return doubt;
}

// True if that was the best hearing yet.
static bool hear_echoless(SignalSearch *search, bool slow) {
    levels_steady(search->echoless, search->lane.size, &search->lane.scratch);
    hear(search, (Way){search->best.way.lane, slow, ANY_SHIFT}, search->echoless, ALL_SPEEDS,
         &search->other);
    const bool is_better = search->other.merit > search->best.merit;
    if (is_better) {
        borrow(&search->other.found, &search->best.found);
        search->best = search->other;
    }
    return is_better;
}

// Better decisions give a truer measure of the echoes, and that gives better decisions. True if
// it helped.
static bool remove_echoes(SignalSearch *search, const float *recorded) {
    const Trial *latest = &search->best;
    bool helped = false;
    for (int round = 0; round < ECHO_ROUND_LIMIT && doubt_of_best(search) > slight_doubt &&
                        echo_remove(search->echoes, &latest->hearing, recorded, search->echoless);
         round++) {
        const float clarity_before = latest->clarity;
        helped |= hear_echoless(search, latest->way.slow);
        latest = &search->other;
        if (round && latest->clarity < 1.05F * clarity_before) {
            break;
        }
    }
    return helped;
}

// True if it helped.
static bool undo_room(SignalSearch *search) {
    const bool slow = echo_room_is_slow(search->echoes);
    echo_undo_room(search->echoes, lane_sound(&search->lane, slow).recorded, search->roomless);
    memcpy(search->echoless, search->roomless, search->lane.size * sizeof(float));
    const bool helped = hear_echoless(search, slow);
    if (!helped) {
        echo_doubt_room(search->echoes);
    }
    return helped;
}

static void seek_echoes(SignalSearch *search) {
    const Trial *best = &search->best;
    const bool undone =
        echo_knows_room(search->echoes) && !search->lane.silent && undo_room(search);
    const uint32_t echoless = search->windows_echoless;
    if (!best->found.framing.count) {
        search->windows_echoless = 0;
        return;
    }
    if (!undone && doubt_of_best(search) <= slight_doubt) {
        return;
    }
    search->windows_echoless++;
    if (!undone && echoless >= ECHOLESS_LIMIT && echoless % SEARCH_INTERVAL) {
        return;
    }
    const LaneSound sound = lane_sound(&search->lane, best->way.slow);
    if (!undone) {
        memcpy(search->echoless, sound.steadied, search->lane.size * sizeof(float));
    }
    if (remove_echoes(search, undone ? search->roomless : sound.recorded) || undone) {
        search->windows_echoless = 0;
        if (doubt_of_best(search) < teaching_doubt) {
            echo_learn_room(search->echoes, &best->hearing, sound.recorded, search->echoless);
        }
    }
}

const FoundSignal *signal_search_window(SignalSearch *search, const AudioWindow *window,
                                        float known_start) {
    Trial *best = &search->best;
    const bool had_signal = best->merit > 0;
    const bool had_bytes = best->covers && best->found.framing.count;
    const float clarity_before = best->clarity;
    search->window = window;
    search->first_slot = window->first_kept / SIGNAL_SLOT_SIZE;
    search->end_slot = window->end_kept / SIGNAL_SLOT_SIZE;
    const size_t recorded_slots = window->end_recorded / SIGNAL_SLOT_SIZE;
    search->end_judged = recorded_slots < search->end_slot ? recorded_slots : search->end_slot;
    echo_start_window(search->echoes, window->size);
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
        memcpy(best->found.levels, search->lane.levels, sizeof search->lane.levels);
    }
    const bool as_before =
        best->clarity > 0.7F * clarity_before && ++search->windows_unsearched < SEARCH_INTERVAL;
    if (!(had_bytes && best->covers && best->found.framing.count &&
          (is_ample(best) || as_before))) {
        search->windows_unsearched = 0;
        search_everywhere(search, had_signal);
    }
    turn_to_lane(search, best->way.lane);
    seek_echoes(search);
    best->found.samples = search->lane.steadied;
    best->found.size = window->size;
    return &best->found;
}

void signal_search_cut_backwards(const SignalSearch *search, float known_start, Framing *framing) {
    framing_cut_bytes_backwards(&search->best.hearing, known_start, framing);
}
