#include "pack/audio/bit_clock.h"

#include "common/alloc.h"
#include "pack/audio/math/wide.h"

#include <math.h>
#include <stdlib.h>

enum { HALF_BLOCK = CLOCK_BLOCK / 2, STEP_LIMIT = 7 };
enum { JUMP_COST = 500, NEVER = -16000 };

static const float leakage = 0.15F;

// The changes of speed that may come between two blocks. Anything else is a splice, and a jump.
static const struct {
    int size, cost;
} steps[] = {{0, 0}, {1, 8}, {2, 22}, {4, 60}, {STEP_LIMIT, 130}};

// For loops over one whole row. A check on each of its elements finds nothing, since all the rows
// lie in one object, and makes a sanitized build decode four times slower.
#define WHOLE_ROW __attribute__((no_sanitize("address", "undefined")))

typedef struct {
    int16_t at[CLOCK_PHASES];
} Row;

// The cosines or the sines of each band's first and second harmonics, from a block's middle
// outward.
typedef struct {
    float at[HALF_BLOCK][2][BAND_COUNT];
} Waves;

// The best way to leave each phase at one speed, twice over so that it can be rotated.
typedef struct {
    int16_t at[2 * CLOCK_PHASES];
} Departures;

struct BitClock {
    Waves cosines, sines;
    float combs[4][CLOCK_PHASES];
    // The score of the best path to each block, speed and phase; the best of all is `peaks`. A
    // block has rows only for the speeds that are sought, so that the cache holds more of them.
    // STEP_LIMIT rows that no path reaches lie before, between and after the blocks.
    Row *scores;
    size_t row_capacity, rows_per_block;
    int first_speed; // that is sought
    int16_t peaks[AUDIO_WINDOW_BLOCKS];
    Departures *departures; // for each speed, from the block before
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
    clock->departures = allocate(SPEED_COUNT, sizeof *clock->departures);
    for (int band = 0; band < BAND_COUNT; band++) {
        const float turn = 2 * (float)M_PI * bit_clock_band_speed((float)band) / SAMPLES_PER_BIT;
        for (int i = 0; i < HALF_BLOCK; i++) {
            const float angle = turn * ((float)i + 0.5F);
            clock->cosines.at[i][0][band] = cosf(angle);
            clock->sines.at[i][0][band] = sinf(angle);
            clock->cosines.at[i][1][band] = cosf(2 * angle);
            clock->sines.at[i][1][band] = sinf(2 * angle);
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
    free(clock->departures);
    free(clock);
}

static float block_mean(const float *block) {
    Quad sum = {0};
    for (int i = 0; i < CLOCK_BLOCK; i += 4) {
        sum += quad_at(block + i);
    }
    return quad_sum(sum) / CLOCK_BLOCK;
}

// Where to start, so that the fewest whole vectors cover the range and none passes the last band.
static int first_wide_band(SpeedRange range) {
    const int latest = BAND_COUNT - (range.end - range.first + WIDE - 1) / WIDE * WIDE;
    return range.first < latest ? range.first : latest;
}

// The sums and the differences of the values that lie equally far from a block's middle. Each quad
// holds one of each block of a batch.
typedef struct {
    Quad evens[HALF_BLOCK], odds[HALF_BLOCK];
} Folded;

static inline void store_turned(const Quad *rows, Quad *columns) {
#pragma GCC unroll 4
    for (int i = 0; i < 4; i++) {
        columns[i] = (Quad){rows[0][i], rows[1][i], rows[2][i], rows[3][i]};
    }
}

static void fold(const float *blocks, size_t count, Folded *folded) {
    const float *middles[HARMONICS_BATCH];
    Quad means = {0};
    for (size_t k = 0; k < HARMONICS_BATCH; k++) {
        const float *block = blocks + (k < count ? k : count - 1) * CLOCK_BLOCK;
        middles[k] = block + HALF_BLOCK;
        means[k] = block_mean(block);
    }
    for (size_t i = 0; i < HALF_BLOCK; i += 4) {
        Quad evens[HARMONICS_BATCH];
        Quad odds[HARMONICS_BATCH];
#pragma GCC unroll 4
        for (size_t k = 0; k < HARMONICS_BATCH; k++) {
            const Quad after = quad_at(middles[k] + i);
            const Quad turned = quad_at(middles[k] - (i + 4));
            const Quad before = {turned[3], turned[2], turned[1], turned[0]};
            evens[k] = after + before - 2 * means[k];
            odds[k] = after - before;
        }
        store_turned(evens, folded->evens + i);
        store_turned(odds, folded->odds + i);
    }
}

// Fills `part` for the first harmonic, and the part two further on for the second.
static inline void match_waves(const Waves *waves, const Quad *halves, size_t band, size_t part,
                               Harmonics *batch) {
    Wide firsts[HARMONICS_BATCH] = {0};
    Wide seconds[HARMONICS_BATCH] = {0};
    for (size_t i = 0; i < HALF_BLOCK; i++) {
        const Quad values = halves[i];
        const Wide first = wide_at(&waves->at[i][0][band]);
        const Wide second = wide_at(&waves->at[i][1][band]);
#pragma GCC unroll 4
        for (size_t k = 0; k < HARMONICS_BATCH; k++) {
            firsts[k] += values[k] * first;
            seconds[k] += values[k] * second;
        }
    }
#pragma GCC unroll 4
    for (size_t k = 0; k < HARMONICS_BATCH; k++) {
        wide_store(&batch[k].parts[part][band], firsts[k]);
        wide_store(&batch[k].parts[part + 2][band], seconds[k]);
    }
}

void bit_clock_harmonics(const BitClock *clock, const float *blocks, size_t count, SpeedRange range,
                         Harmonics *batch) {
    Folded folded;
    fold(blocks, count, &folded);
    for (int band = first_wide_band(range); band < range.end; band += WIDE) {
        match_waves(&clock->cosines, folded.evens, (size_t)band, 0, batch);
        match_waves(&clock->sines, folded.odds, (size_t)band, 1, batch);
    }
}

// Only zeros show which half of a bit is which. An idle tone has a strong second harmonic, and what
// it seems to have of the first must not lure the path half a bit aside.
static void weigh_harmonics(Harmonics *harmonics, SpeedRange range, float scale) {
    for (int band = first_wide_band(range); band < range.end; band += WIDE) {
        Wide parts[4];
        for (int part = 0; part < 4; part++) {
            parts[part] = scale * wide_at(&harmonics->parts[part][band]);
        }
        const Wide first = wide_sqrt(parts[0] * parts[0] + parts[1] * parts[1]);
        const Wide second = wide_sqrt(parts[2] * parts[2] + parts[3] * parts[3]);
        const Wide share = wide_max(wide_of(0), 1 - (leakage * second) / (first + DSP_TINY));
        parts[0] *= share;
        parts[1] *= share;
        for (int part = 0; part < 4; part++) {
            wide_store(&harmonics->parts[part][band], parts[part]);
        }
    }
}

// How well a comb of bit times fits the block at each phase.
WHOLE_ROW static void fit_combs(const BitClock *restrict clock, Quad parts, Row *restrict fit) {
    for (int phase = 0; phase < CLOCK_PHASES; phase++) {
        fit->at[phase] =
            (int16_t)(parts[0] * clock->combs[0][phase] + parts[1] * clock->combs[1][phase] +
                      parts[2] * clock->combs[2][phase] + parts[3] * clock->combs[3][phase]);
    }
}

// A function is inlined only into one that has the same checks.
WHOLE_ROW static int16_t larger(int16_t left, int16_t right) {
    return left > right ? left : right;
}

// At the speed of `rows[0]`.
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

WHOLE_ROW static int16_t peak_of(const Row *row) {
    int16_t peak = NEVER;
    for (int i = 0; i < CLOCK_PHASES; i++) {
        peak = larger(peak, row->at[i]);
    }
    return peak;
}

static inline void mark_unreached(Row *rows, size_t count) {
    typedef int16_t Scores
        __attribute__((vector_size(sizeof(Wide)), aligned(sizeof(int16_t)), may_alias));
    Scores *scores = (Scores *)rows;
    for (size_t i = 0; i < count * sizeof *rows / sizeof *scores; i++) {
        scores[i] = (Scores){0} + NEVER;
    }
}

static void make_room(BitClock *clock, size_t blocks, SpeedRange range) {
    clock->first_speed = range.first * BAND_WIDTH;
    clock->rows_per_block = (size_t)(range.end - range.first) * BAND_WIDTH + STEP_LIMIT;
    const size_t rows = STEP_LIMIT + blocks * clock->rows_per_block;
    if (clock->row_capacity < rows) {
        clock->row_capacity = rows;
        free(clock->scores);
        clock->scores = reallocate(NULL, rows, sizeof *clock->scores);
    }
    mark_unreached(clock->scores, STEP_LIMIT);
}

static Row *row_at(const BitClock *clock, size_t block, int speed) {
    const int place = STEP_LIMIT + speed - clock->first_speed;
    return &clock->scores[block * clock->rows_per_block + (size_t)place];
}

static size_t phase_before(size_t phase, size_t speed) {
    return (phase - (SLOWEST_SPEED + speed)) & (CLOCK_PHASES - 1);
}

ALSO_FOR_AVX2 static void advance(BitClock *clock, size_t block, const Harmonics *harmonics,
                                  SpeedRange range) {
    const size_t first = (size_t)range.first * BAND_WIDTH;
    const size_t end = (size_t)range.end * BAND_WIDTH;
    Departures *departures = clock->departures;
    if (block) {
        const Row *before = row_at(clock, block - 1, clock->first_speed);
        const int16_t peak = clock->peaks[block - 1];
        for (size_t speed = first; speed < end; speed++) {
            best_departures(before++, peak, departures[speed].at);
        }
    } else {
        memset(departures, 0, SPEED_COUNT * sizeof *departures);
    }
    Row *rows = row_at(clock, block, clock->first_speed);
    Row peaks;
    mark_unreached(&peaks, 1);
    Row fit;
    for (size_t band = first / BAND_WIDTH; band < end / BAND_WIDTH; band++) {
        const Quad parts = {harmonics->parts[0][band], harmonics->parts[1][band],
                            harmonics->parts[2][band], harmonics->parts[3][band]};
        fit_combs(clock, parts, &fit);
        for (size_t i = 0; i < BAND_WIDTH; i++) {
            const size_t speed = band * BAND_WIDTH + i;
            arrive(departures[speed].at + phase_before(0, speed), &fit, rows++, &peaks);
        }
    }
    mark_unreached(rows, STEP_LIMIT);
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
    const int phase = (int)phase_before((size_t)state.phase, (size_t)state.speed);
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
    Harmonics batch[HARMONICS_BATCH];
    for (size_t block = 0; block < blocks; block++) {
        if (block % HARMONICS_BATCH == 0) {
            bit_clock_harmonics(clock, pulses + block * CLOCK_BLOCK, blocks - block, range, batch);
        }
        Harmonics *harmonics = &batch[block % HARMONICS_BATCH];
        // A loud block counts for no more than any other, and one that is mostly silent for less.
        const float scale = weight / (CLOCK_BLOCK * dsp_max(means[block], usual));
        weigh_harmonics(harmonics, range, scale);
        advance(clock, block, harmonics, range);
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
