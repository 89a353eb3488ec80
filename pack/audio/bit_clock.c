#include "pack/audio/bit_clock.h"

#include "common/alloc.h"
#include "pack/audio/dsp.h"

#include <math.h>
#include <stdlib.h>

enum { HALF_BLOCK = CLOCK_BLOCK / 2, STEP_LIMIT = 7, ROWS = SPEED_COUNT + 2 * STEP_LIMIT };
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

struct BitClock {
    float waves[4][HALF_BLOCK][BAND_COUNT]; // from the block's middle outward
    float combs[4][CLOCK_PHASES];
    // The score of the best path to each block, speed and phase; the best of all is `peaks`.
    Row scores[AUDIO_WINDOW_BLOCKS][ROWS];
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
    for (int harmonic = 1; harmonic <= 2; harmonic++) {
        const int part = 2 * harmonic - 2;
        for (int i = 0; i < HALF_BLOCK * BAND_COUNT; i++) {
            const int offset = i / BAND_COUNT;
            const float bits = bit_clock_band_speed((float)(i % BAND_COUNT)) *
                               ((float)offset + 0.5F) / SAMPLES_PER_BIT;
            const float angle = 2 * (float)M_PI * (float)harmonic * bits;
            clock->waves[part][offset][i % BAND_COUNT] = cosf(angle);
            clock->waves[part + 1][offset][i % BAND_COUNT] = sinf(angle);
        }
        for (int phase = 0; phase < CLOCK_PHASES; phase++) {
            const float angle = 2 * (float)M_PI * (float)(harmonic * phase) / CLOCK_PHASES;
            clock->combs[part][phase] = cosf(angle);
            clock->combs[part + 1][phase] = -sinf(angle);
        }
    }
    return clock;
}

void bit_clock_free(BitClock *clock) {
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
    Quad folded[2][HALF_BLOCK]; // the even part, for cosines, and the odd
    for (int i = 0; i < HALF_BLOCK; i++) {
        folded[0][i] = quad_of(block[HALF_BLOCK + i] + block[HALF_BLOCK - 1 - i] - 2 * mean);
        folded[1][i] = quad_of(block[HALF_BLOCK + i] - block[HALF_BLOCK - 1 - i]);
    }
    Harmonics harmonics = {0};
    for (int band = range.first / 4 * 4; band < range.end; band += 4) {
        Quad sums[4] = {0};
        for (int i = 0; i < HALF_BLOCK; i++) {
            for (int part = 0; part < 4; part++) {
                sums[part] += folded[part % 2][i] * quad_at(&clock->waves[part][i][band]);
            }
        }
        for (int part = 0; part < 4; part++) {
            quad_store(&harmonics.parts[part][band], sums[part]);
        }
    }
    return harmonics;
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
    Row row;
    for (int phase = 0; phase < CLOCK_PHASES; phase++) {
        row.at[phase] =
            (int16_t)(parts[0] * clock->combs[0][phase] + parts[1] * clock->combs[1][phase] +
                      parts[2] * clock->combs[2][phase] + parts[3] * clock->combs[3][phase]);
    }
    return row;
}

static int16_t larger(int16_t left, int16_t right) {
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

static Row row_of(int16_t score) {
    Row row;
    for (int i = 0; i < CLOCK_PHASES; i++) {
        row.at[i] = score;
    }
    return row;
}

static int phase_before(int phase, int speed) {
    return (phase - (SLOWEST_SPEED + speed)) & (CLOCK_PHASES - 1);
}

WIDE_VECTORS static void advance(BitClock *clock, size_t block, const float *pulses,
                                 SpeedRange range, float scale) {
    const int first = range.first * BAND_WIDTH;
    const int end = range.end * BAND_WIDTH;
    int16_t departures[SPEED_COUNT][2 * CLOCK_PHASES];
    for (int speed = first; speed < end; speed++) {
        if (block) {
            best_departures(&clock->scores[block - 1][STEP_LIMIT + speed], clock->peaks[block - 1],
                            departures[speed]);
        } else {
            memset(departures[speed], 0, sizeof departures[speed]);
        }
    }
    const Harmonics harmonics = bit_clock_harmonics(clock, pulses, range);
    Row *rows = &clock->scores[block][STEP_LIMIT];
    Row peaks = row_of(NEVER);
    for (int band = range.first; band < range.end; band++) {
        const Row fit = fit_combs(clock, &harmonics, band, scale);
        for (int speed = band * BAND_WIDTH; speed < (band + 1) * BAND_WIDTH; speed++) {
            arrive(departures[speed] + phase_before(0, speed), &fit, &rows[speed], &peaks);
        }
    }
    for (int i = 0; i < STEP_LIMIT; i++) {
        rows[first - 1 - i] = rows[end + i] = row_of(NEVER);
    }
    clock->peaks[block] = NEVER;
    for (int i = 0; i < CLOCK_PHASES; i++) {
        clock->peaks[block] = larger(clock->peaks[block], peaks.at[i]);
    }
}

typedef struct {
    int speed, phase;
} State;

static State best_state(const BitClock *clock, size_t block, SpeedRange range) {
    for (int speed = range.first * BAND_WIDTH; speed < range.end * BAND_WIDTH; speed++) {
        for (int phase = 0; phase < CLOCK_PHASES; phase++) {
            if (clock->scores[block][STEP_LIMIT + speed].at[phase] == clock->peaks[block]) {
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
        const int score = clock->scores[block - 1][STEP_LIMIT + from].at[phase] - steps[i / 2].cost;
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
