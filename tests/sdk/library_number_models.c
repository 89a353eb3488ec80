// Models of the library's arithmetic, random numbers and unpacking.
#include "tests/sdk/library_trial.h"

#include "common/compress.h"

#include <math.h>
#include <stdlib.h>

enum { UNSIGNED, SIGNED, LOW_WORD, BYTES };

static int64_t value_of(const LibraryTrial *trial, uint16_t word) {
    return trial->variant == SIGNED ? (int16_t)word : word;
}

static void multiply(LibraryTrial *trial) {
    const uint16_t hl = trial->in.hl = library_pick_word(trial);
    const uint16_t de = trial->in.de = library_pick_word(trial);
    const uint32_t product =
        (uint32_t)(trial->variant == BYTES ? (int64_t)(hl >> 8) * (de & 0xFF)
                                           : value_of(trial, hl) * value_of(trial, de));
    library_call(trial);
    library_expect(trial, "HL", trial->out.hl, product & 0xFFFF);
    if (trial->variant <= SIGNED) {
        library_expect(trial, "DE", trial->out.de, product >> 16);
    }
}

static void divide(LibraryTrial *trial) {
    trial->in.hl = library_pick_word(trial);
    trial->in.de = library_pick_word(trial);
    library_set_a(trial, library_pick_word(trial));
    const int64_t dividend = value_of(trial, trial->in.hl);
    const int64_t divisor =
        trial->variant == BYTES ? trial->in.af >> 8 : value_of(trial, trial->in.de);
    library_call(trial);
    const int64_t endless = dividend < 0 ? 1 : -1;
    library_expect(trial, "HL", trial->out.hl, (uint16_t)(divisor ? dividend / divisor : endless));
    if (divisor) {
        library_expect(trial, "the remainder",
                       trial->variant == BYTES ? trial->out.af >> 8 : trial->out.de,
                       (uint16_t)(dividend % divisor));
    }
}

// Chi-square must lie within five standard deviations of its mean: too even is wrong too.
static void expect_chance(LibraryTrial *trial, const char *what, const uint32_t *counts,
                          uint32_t kinds, uint32_t total) {
    const double each = (double)total / kinds;
    double sum = 0;
    for (uint32_t i = 0; i < kinds; i++) {
        sum += (counts[i] - each) * (counts[i] - each) / each;
    }
    library_expect_near(trial, what, sum, kinds - 1, 5 * sqrt(2.0 * (kinds - 1)));
}

// Bytes, and runs of three, as they would be used for points on the screen.
static void random_numbers(LibraryTrial *trial) {
    enum { DRAWS = 12000, KINDS = 256, RUN_KINDS = 512 };
    uint32_t counts[KINDS] = {0};
    uint32_t high_runs[RUN_KINDS] = {0};
    uint32_t low_runs[RUN_KINDS] = {0};
    uint32_t high = 0;
    uint32_t low = 0;
    library_call_other(trial, "seed_random", trial->is_timed ? 0 : library_pick_word(trial));
    for (uint32_t i = 0; i < DRAWS; i++) {
        library_call(trial);
        const uint32_t byte = trial->variant == BYTES ? trial->out.af >> 8 : trial->out.hl & 0xFF;
        counts[byte]++;
        high = (high << 3 | byte >> 5) % RUN_KINDS;
        low = (low << 3 | (byte & 7)) % RUN_KINDS;
        high_runs[high] += i % 3 == 2;
        low_runs[low] += i % 3 == 2;
    }
    expect_chance(trial, "chi-square of the bytes", counts, KINDS, DRAWS);
    expect_chance(trial, "chi-square of high bits", high_runs, RUN_KINDS, DRAWS / 3);
    expect_chance(trial, "chi-square of low bits", low_runs, RUN_KINDS, DRAWS / 3);
}

static void random_below_limit(LibraryTrial *trial) {
    const uint16_t seed = library_pick_word(trial);
    library_call_other(trial, "seed_random", seed);
    const uint32_t word = library_call_other(trial, "random_word", 0).hl;
    library_call_other(trial, "seed_random", seed);
    library_call(trial);
    library_expect(trial, "A", trial->out.af >> 8, word * (trial->in.af >> 8) >> 16);
}

// Seeds that follow one another must not give first numbers that do.
static void seed_random(LibraryTrial *trial) {
    enum { SEEDS = 2560, KINDS = 256 };
    uint32_t steps[KINDS] = {0};
    uint16_t last = 0;
    for (uint32_t i = 0; i < SEEDS; i++) {
        trial->in.hl++;
        library_call(trial);
        const uint16_t first = library_call_other(trial, "random", 0).af >> 8;
        steps[(uint8_t)(first - last)]++;
        last = first;
    }
    expect_chance(trial, "chi-square of the steps", steps, KINDS, SEEDS);
}

static void unpack(LibraryTrial *trial) {
    enum { SIZE = 1024, TARGET = 0x4000 };
    uint8_t *bytes = &trial->expected[TARGET];
    for (int32_t i = 0; i < SIZE; i++) {
        bytes[i] = i > 8 && library_pick(trial, 0, 3) ? bytes[i - 1 - i / 200]
                                                      : (uint8_t)library_pick(trial, 0, 255);
    }
    Buffer packed = {0};
    compress_append(&packed, bytes, SIZE);
    for (uint32_t i = 0; i < packed.length; i++) {
        library_poke(trial, LIBRARY_TRIAL_DATA + i, packed.bytes[i]);
    }
    trial->in.hl = LIBRARY_TRIAL_DATA;
    trial->in.de = TARGET;
    library_call(trial);
    library_expect(trial, "HL", trial->out.hl, LIBRARY_TRIAL_DATA + (int64_t)packed.length);
    library_expect(trial, "DE", trial->out.de, TARGET + SIZE);
    buffer_free(&packed);
}

const LibraryModel library_number_models[] = {
    {"multiply_bytes", multiply, BYTES, 3000},
    {"multiply", multiply, LOW_WORD, 3000},
    {"multiply_long", multiply, UNSIGNED, 3000},
    {"multiply_signed", multiply, SIGNED, 3000},
    {"divide_by_byte", divide, BYTES, 3000},
    {"divide", divide, UNSIGNED, 3000},
    {"divide_signed", divide, SIGNED, 3000},
    {"seed_random", seed_random, 0, 4},
    {"random", random_numbers, BYTES, 4},
    {"random_word", random_numbers, LOW_WORD, 4},
    {"random_below", random_below_limit, 0, 1000},
    {"unpack", unpack, 0, 8},
    {0},
};
