#include "inspect/test_runner/pitch.h"

#include "common/sorcerer.h"

#include <math.h>
#include <string.h>

// Slower than this, rises are heard as clicks.
enum { LONGEST_WAVE = CPU_HZ / 20 };
// A note may straddle so many bins, which together are less than a semitone.
enum { NOTE_BINS = 3 };

typedef struct {
    uint8_t low, high;
} Swing;

void pitch_start(PitchMeter *meter, uint8_t level) {
    *meter = (PitchMeter){.level = level, .is_high = true};
}

// A loop that makes sound from samples gives waves of 4 and 5 samples for one note.
static bool are_alike(uint32_t length, uint32_t other) {
    return length * 10 <= other * 13 && other * 10 <= length * 13;
}

// Where a frame has time for only a few waves, its pause is like those of the frames beside it.
static bool outlasts_both_neighbours(const uint32_t *wave) {
    const uint32_t longer = wave[-1] > wave[1] ? wave[-1] : wave[1];
    return *wave > longer && !are_alike(*wave, longer);
}

// The middle one of the recent waves is filed by the mean of those like it, which evens such
// lengths out. One that is like no other spans a pause, as between a game's frames.
static void file_middle_wave(PitchMeter *meter) {
    const uint32_t length = meter->recent[PITCH_NEIGHBOURS];
    uint32_t count = 0, sum = 0;
    for (size_t i = 0; length && i < COUNT_OF(meter->recent); i++) {
        if (are_alike(length, meter->recent[i])) {
            count++;
            sum += meter->recent[i];
        }
    }
    if (count > 1 && !outlasts_both_neighbours(&meter->recent[PITCH_NEIGHBOURS])) {
        PitchBin *bin = &meter->bins[(size_t)(log2((double)sum / count) * PITCH_BINS_PER_OCTAVE)];
        bin->waves++;
        bin->cycles += length;
    }
}

static void add_wave(PitchMeter *meter, uint32_t length) {
    memmove(meter->recent, meter->recent + 1, sizeof meter->recent - sizeof length);
    meter->recent[COUNT_OF(meter->recent) - 1] = length;
    file_middle_wave(meter);
}

static void end_sound(PitchMeter *meter) {
    for (size_t i = 0; i < PITCH_NEIGHBOURS; i++) {
        add_wave(meter, 0);
    }
}

static void rise(PitchMeter *meter, uint64_t now) {
    if (meter->last_rise && now - meter->last_rise <= LONGEST_WAVE) {
        add_wave(meter, (uint32_t)(now - meter->last_rise));
    } else {
        end_sound(meter);
    }
    meter->last_rise = now;
}

// Where there are levels to spare, the highest and the lowest are left out. Either may be no part
// of the wave, but what the port held before it or was left at.
static Swing swing_of(uint8_t level, const ParallelWrite *writes, size_t count) {
    Swing outer = {level, level};
    Swing inner = {UINT8_MAX, 0};
    for (size_t i = 0; i < count; i++) {
        const uint8_t value = writes[i].value;
        const uint8_t above_lowest = value > outer.low ? value : outer.low;
        const uint8_t below_highest = value < outer.high ? value : outer.high;
        inner.low = above_lowest < inner.low ? above_lowest : inner.low;
        inner.high = below_highest > inner.high ? below_highest : inner.high;
        outer.low = value < outer.low ? value : outer.low;
        outer.high = value > outer.high ? value : outer.high;
    }
    return inner.low < inner.high ? inner : outer;
}

// A rise must come from near the bottom to near the top, so that overtones make none.
static void hear_stretch(PitchMeter *meter, const ParallelWrite *writes, size_t count) {
    const Swing swing = swing_of(meter->level, writes, count);
    const int range = swing.high - swing.low;
    for (size_t i = 0; i < count; i++) {
        meter->is_high &= (meter->level - swing.low) * 10 > range * 2;
        meter->level = writes[i].value;
        if (!meter->is_high && (meter->level - swing.low) * 10 >= range * 8) {
            meter->is_high = true;
            rise(meter, writes[i].cycles);
        }
    }
}

// The swing is taken anew for each stretch, since notes differ in loudness and die away.
void pitch_hear(PitchMeter *meter, const ParallelWrite *writes, size_t count) {
    for (size_t first = 0, end = 0; first < count; first = end) {
        while (end < count && writes[end].cycles - writes[first].cycles < LONGEST_WAVE) {
            end++;
        }
        hear_stretch(meter, writes + first, end - first);
    }
}

uint32_t pitch_finish(PitchMeter *meter) {
    end_sound(meter);
    PitchBin longest = {0};
    for (size_t first = 0; first + NOTE_BINS <= COUNT_OF(meter->bins); first++) {
        PitchBin note = {0};
        for (size_t i = first; i < first + NOTE_BINS; i++) {
            note.waves += meter->bins[i].waves;
            note.cycles += meter->bins[i].cycles;
        }
        longest = note.cycles > longest.cycles ? note : longest;
    }
    return longest.cycles
               ? (uint32_t)((longest.waves * CPU_HZ + longest.cycles / 2) / longest.cycles)
               : 0;
}
