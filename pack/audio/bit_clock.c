#include "pack/audio/bit_clock.h"

#include "common/alloc.h"
#include "pack/audio/math/dsp.h"

#include <math.h>
#include <stdlib.h>

enum { HALF_BLOCK = CLOCK_BLOCK / 2, STEP_LIMIT = 7 };
enum { JUMP_COST = 500, NEVER = -16000 };

static const float leakage = 0.15F;

// The changes of speed that may come between two blocks. Anything else is a splice, and a jump.
static const struct {
    int size, cost;
} steps[] = {{0, 0}, {1, 8}, {2, 22}, {4, 60}, {STEP_LIMIT, 130}};

// Most of the decoder's time goes here, so where it can, the build adds a version with wider
// vectors.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) &&                            \
    !defined(__SANITIZE_THREAD__)
#define WIDE_VECTORS __attribute__((target_clones("avx2", "default"), flatten))
#else
#define WIDE_VECTORS
#endif

// For loops over one whole row. A check on each of its elements finds nothing, since all the rows
// lie in one object, and makes a sanitized build decode four times slower.
#define WHOLE_ROW __attribute__((no_sanitize("address", "undefined")))

typedef struct {
    int16_t at[CLOCK_PHASES];
} Row;

// The first and second harmonics of four neighbouring bands.
typedef struct {
    Quad cosine, sine, second_cosine, second_sine;
} Waves;

struct BitClock {
    Waves waves[BAND_COUNT / 4][HALF_BLOCK]; // from the block's middle outward
    float combs[4][CLOCK_PHASES];
    // The score of the best path to each block, speed and phase; the best of all is `peaks`. A
    // block has rows only for the speeds that are sought, and for STEP_LIMIT more on each side.
    Row *scores;
    size_t row_capacity, rows_per_block;
    int first_speed; // of each block's rows
    int16_t peaks[AUDIO_WINDOW_BLOCKS];
};

float bit_clock_band_speed(float band) {
    return (SLOWEST_SPEED + band * BAND_WIDTH + (BAND_WIDTH - 1) / 2.0F) / NOMINAL_SPEED;
}

SpeedRange bit_clock_speeds_between(float slowest, float fastest) {
    const float first = (slowest * NOMINAL_SPEED - SLOWEST_SPEED) / BAND_WIDTH;
    const float last = (fastest * NOMINAL_SPEED - SLOWEST_SPEED) / BAND_WIDTH;
    return (SpeedRange){(int)dsp_clamp(first, 0, BAND_COUNT - 1),
                        (int)dsp_clamp(last + 1, 1, BAND_COUNT)};
}

BitClock *bit_clock_new(void) {
    BitClock *clock = allocate(1, sizeof *clock);
    for (int band = 0; band < BAND_COUNT; band++) {
        const float turn = 2 * (float)M_PI * bit_clock_band_speed((float)band) / SAMPLES_PER_BIT;
        for (int i = 0; i < HALF_BLOCK; i++) {
            const float angle = turn * ((float)i + 0.5F);
            Waves *waves = &clock->waves[band / 4][i];
            waves->cosine[band % 4] = cosf(angle);
            waves->sine[band % 4] = sinf(angle);
            waves->second_cosine[band % 4] = cosf(2 * angle);
            waves->second_sine[band % 4] = sinf(2 * angle);
        }
    }
    for (int harmonic = 1; harmonic <= 2; harmonic++) {
        const int part = 2 * harmonic - 2;
        for (int phase = 0; phase < CLOCK_PHASES; phase++) {
            const float angle = 2 * (float)M_PI * (float)(harmonic * phase) / CLOCK_PHASES;
            clock->combs[part][phase] = cosf(angle);
            clock->combs[part + 1][phase] = -sinf(angle);
        }
    }
    return clock;
}

void bit_clock_free(BitClock *clock) {
    free(clock->scores);
    free(clock);
}

static float block_mean(const float *block) {
    Quad sum = {0};
    for (int i = 0; i < CLOCK_BLOCK; i += 4) {
        sum += quad_at(block + i);
    }
    return quad_sum(sum) / CLOCK_BLOCK;
}

Harmonics bit_clock_harmonics(const BitClock *clock, const float *block, SpeedRange range) {
    const float mean = block_mean(block);
    struct {
        Quad even, odd;
    } folded[HALF_BLOCK];
    for (int i = 0; i < HALF_BLOCK; i++) {
        folded[i].even = quad_of(block[HALF_BLOCK + i] + block[HALF_BLOCK - 1 - i] - 2 * mean);
        folded[i].odd = quad_of(block[HALF_BLOCK + i] - block[HALF_BLOCK - 1 - i]);
    }
    Harmonics harmonics = {0};
    for (int band = range.first / 4 * 4; band < range.end; band += 4) {
        Waves sums = {0};
        for (size_t i = 0; i < HALF_BLOCK; i++) {
            const Waves *waves = &clock->waves[band / 4][i];
            sums.cosine += folded[i].even * waves->cosine;
            sums.sine += folded[i].odd * waves->sine;
            sums.second_cosine += folded[i].even * waves->second_cosine;
            sums.second_sine += folded[i].odd * waves->second_sine;
        }
        quad_store(&harmonics.parts[0][band], sums.cosine);
        quad_store(&harmonics.parts[1][band], sums.sine);
        quad_store(&harmonics.parts[2][band], sums.second_cosine);
        quad_store(&harmonics.parts[3][band], sums.second_sine);
    }
    return harmonics;
}

WHOLE_ROW static Row mix_combs(const BitClock *clock, const float *parts) {
    Row row;
    for (int phase = 0; phase < CLOCK_PHASES; phase++) {
        row.at[phase] =
            (int16_t)(parts[0] * clock->combs[0][phase] + parts[1] * clock->combs[1][phase] +
                      parts[2] * clock->combs[2][phase] + parts[3] * clock->combs[3][phase]);
    }
    return row;
}

// How well a comb of bit times fits the block at each phase.
static Row fit_combs(const BitClock *clock, const Harmonics *harmonics, int band, float scale) {
    float parts[4];
    for (int part = 0; part < 4; part++) {
        parts[part] = scale * harmonics->parts[part][band];
    }
    // Only zeros show which half of a bit is which. An idle tone has a strong second harmonic, and
    // what it seems to have of the first must not lure the path half a bit aside.
    const float first = sqrtf(parts[0] * parts[0] + parts[1] * parts[1]);
    const float second = sqrtf(parts[2] * parts[2] + parts[3] * parts[3]);
    const float share = dsp_max(0, 1 - (leakage * second) / (first + DSP_TINY));
    parts[0] *= share;
    parts[1] *= share;
    return mix_combs(clock, parts);
}

// A function is inlined only into one that has the same checks.
WHOLE_ROW static int16_t larger(int16_t left, int16_t right) {
    return left > right ? left : right;
}

// The best way to leave each phase at the speed of `rows[0]`, twice over so that it can be rotated.
WHOLE_ROW static void best_departures(const Row *restrict rows, int16_t peak,
                                      int16_t *restrict best) {
    for (int i = 0; i < CLOCK_PHASES; i++) {
        int16_t score = larger(rows[0].at[i], (int16_t)(peak - JUMP_COST));
        for (size_t j = 1; j < COUNT_OF(steps); j++) {
            const int16_t near = larger(rows[-steps[j].size].at[i], rows[steps[j].size].at[i]);
            score = larger(score, (int16_t)(near - steps[j].cost));
        }
        best[i] = best[i + CLOCK_PHASES] = (int16_t)(score - peak);
    }
}

WHOLE_ROW static void arrive(const int16_t *restrict from, const Row *restrict fit,
                             Row *restrict row, Row *restrict peaks) {
    for (int i = 0; i < CLOCK_PHASES; i++) {
        row->at[i] = (int16_t)(from[i] + fit->at[i]);
        peaks->at[i] = larger(peaks->at[i], row->at[i]);
    }
}

WHOLE_ROW static Row row_of(int16_t score) {
    Row row;
    for (int i = 0; i < CLOCK_PHASES; i++) {
        row.at[i] = score;
    }
    return row;
}

WHOLE_ROW static int16_t peak_of(const Row *row) {
    int16_t peak = NEVER;
    for (int i = 0; i < CLOCK_PHASES; i++) {
        peak = larger(peak, row->at[i]);
    }
    return peak;
}

static void make_room(BitClock *clock, size_t blocks, SpeedRange range) {
    clock->first_speed = range.first * BAND_WIDTH - STEP_LIMIT;
    clock->rows_per_block = (size_t)(range.end * BAND_WIDTH + STEP_LIMIT - clock->first_speed);
    if (clock->row_capacity < blocks * clock->rows_per_block) {
        clock->row_capacity = blocks * clock->rows_per_block;
        free(clock->scores);
        clock->scores = reallocate(NULL, clock->row_capacity, sizeof *clock->scores);
    }
}

static Row *row_at(const BitClock *clock, size_t block, int speed) {
    return &clock->scores[block * clock->rows_per_block + (size_t)(speed - clock->first_speed)];
}

static int phase_before(int phase, int speed) {
    return (phase - (SLOWEST_SPEED + speed)) & (CLOCK_PHASES - 1);
}

WIDE_VECTORS static void advance(BitClock *clock, size_t block, const float *pulses,
                                 SpeedRange range, float scale) {
    const int first = range.first * BAND_WIDTH;
    const int end = range.end * BAND_WIDTH;
    int16_t departures[SPEED_COUNT][2 * CLOCK_PHASES];
    if (block) {
        const Row *before = row_at(clock, block - 1, first);
        for (int speed = first; speed < end; speed++) {
            best_departures(before++, clock->peaks[block - 1], departures[speed]);
        }
    } else {
        memset(departures, 0, sizeof departures);
    }
    const Harmonics harmonics = bit_clock_harmonics(clock, pulses, range);
    Row *rows = row_at(clock, block, first);
    const Row never = row_of(NEVER);
    Row peaks = never;
    for (int band = range.first; band < range.end; band++) {
        const Row fit = fit_combs(clock, &harmonics, band, scale);
        for (int speed = band * BAND_WIDTH; speed < (band + 1) * BAND_WIDTH; speed++) {
            arrive(departures[speed] + phase_before(0, speed), &fit, &rows[speed - first], &peaks);
        }
    }
    for (int i = 0; i < STEP_LIMIT; i++) {
        rows[-1 - i] = rows[end - first + i] = never;
    }
    clock->peaks[block] = peak_of(&peaks);
}

typedef struct {
    int speed, phase;
} State;

static State best_state(const BitClock *clock, size_t block, SpeedRange range) {
    for (int speed = range.first * BAND_WIDTH; speed < range.end * BAND_WIDTH; speed++) {
        const Row *row = row_at(clock, block, speed);
        const bool has_peak = peak_of(row) == clock->peaks[block];
        for (int phase = 0; has_peak && phase < CLOCK_PHASES; phase++) {
            if (row->at[phase] == clock->peaks[block]) {
                return (State){speed, phase};
            }
        }
    }
    return (State){range.first * BAND_WIDTH, 0};
}

// Finding the choice again is cheaper than recording it for every state.
static State state_before(const BitClock *clock, size_t block, State state, SpeedRange range) {
    const int phase = phase_before(state.phase, state.speed);
    int best = NEVER;
    int speed = state.speed;
    for (size_t i = 1; i < 2 * COUNT_OF(steps); i++) {
        const int from = state.speed + (i % 2 ? steps[i / 2].size : -steps[i / 2].size);
        const int score = row_at(clock, block - 1, from)->at[phase] - steps[i / 2].cost;
        if (score > best) {
            best = score;
            speed = from;
        }
    }
    return best >= clock->peaks[block - 1] - JUMP_COST ? (State){speed, phase}
                                                       : best_state(clock, block - 1, range);
}

// `bits` gets the count of bits at the middle of each block, and of one more at each end.
static void trace_back(const BitClock *clock, size_t blocks, SpeedRange range, float *bits) {
    State state = best_state(clock, blocks - 1, range);
    int path[AUDIO_WINDOW_BLOCKS + 2];
    path[blocks] = state.phase;
    path[blocks + 1] = state.phase + SLOWEST_SPEED + state.speed;
    for (size_t block = blocks - 1; block > 0; block--) {
        const State before = state_before(clock, block, state, range);
        // The phases give what passed but for whole bits, and the mean of the two speeds gives
        // those.
        const int half = CLOCK_PHASES / 2;
        const int expected = SLOWEST_SPEED + (before.speed + state.speed) / 2;
        const int more =
            ((state.phase - before.phase - expected + half) & (CLOCK_PHASES - 1)) - half;
        path[block] = path[block + 1] - expected - more;
        state = before;
    }
    path[0] = path[1] - SLOWEST_SPEED - state.speed;
    const int origin = path[0] & ~(CLOCK_PHASES - 1);
    for (size_t i = 0; i < blocks + 2; i++) {
        // A sharp bend is no jitter, but a true change of speed.
        const int bend = i && i <= blocks ? path[i - 1] - 2 * path[i] + path[i + 1] : 0;
        const int smoothed = 4 * path[i] + (abs(bend) <= STEP_LIMIT ? bend : 0);
        bits[i] = (float)(smoothed - 4 * origin) / (4 * CLOCK_PHASES);
    }
}

size_t bit_clock_follow(BitClock *clock, const float *pulses, size_t count, SpeedRange range,
                        float weight, float *times) {
    const size_t blocks = count / CLOCK_BLOCK;
    if (blocks == 0) {
        return 0;
    }
    make_room(clock, blocks, range);
    float means[AUDIO_WINDOW_BLOCKS];
    float usual = DSP_TINY;
    for (size_t block = 0; block < blocks; block++) {
        means[block] = block_mean(pulses + block * CLOCK_BLOCK);
        usual += means[block] / (float)blocks;
    }
    // A loud block counts for no more than any other, and one that is mostly silent for less.
    for (size_t block = 0; block < blocks; block++) {
        const float scale = weight / (CLOCK_BLOCK * dsp_max(means[block], usual));
        advance(clock, block, pulses + block * CLOCK_BLOCK, range, scale);
    }
    float bits[AUDIO_WINDOW_BLOCKS + 2];
    trace_back(clock, blocks, range, bits);
    size_t found = 0;
    for (size_t i = 0, bit = 1; i <= blocks; i++) {
        const float middle = (float)i * CLOCK_BLOCK - (CLOCK_BLOCK + 1) / 2.0F;
        const float period = CLOCK_BLOCK / (bits[i + 1] - bits[i]);
        for (; (float)bit < bits[i + 1] && found < AUDIO_WINDOW_BIT_LIMIT; bit++) {
            times[found] = middle + ((float)bit - bits[i]) * period;
            found += times[found] >= 0 && times[found] < (float)count - 1;
        }
    }
    return found;
}
