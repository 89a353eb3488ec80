// Sines, roots and powers in whole numbers alone, so that every host makes the same table.
#include "asm/syntax/syntax.h"

enum { FRACTION_BITS = 62, RESULT_BITS = 30 };

static const uint64_t one = UINT64_C(1) << FRACTION_BITS;
static const uint64_t half_pi = UINT64_C(0x6487ED5110B4611A);

// Of two numbers with FRACTION_BITS after the point.
static uint64_t product(uint64_t left, uint64_t right) {
    const uint64_t low = (left & UINT32_MAX) * (right & UINT32_MAX);
    const uint64_t first = (left >> 32) * (right & UINT32_MAX) + (low >> 32);
    const uint64_t second = (left & UINT32_MAX) * (right >> 32) + (first & UINT32_MAX);
    const uint64_t high = (left >> 32) * (right >> 32) + (first >> 32) + (second >> 32);
    return high << (64 - FRACTION_BITS) | (second & UINT32_MAX) >> (FRACTION_BITS - 32);
}

// By Taylor's series, from its smallest term up. `angle` is at most a quarter turn.
static uint64_t sine_of(uint64_t angle) {
    enum { LAST_POWER = 25 };
    const uint64_t square = product(angle, angle);
    uint64_t sum = one;
    for (uint64_t power = LAST_POWER; power > 1; power -= 2) {
        sum = one - product(square, sum) / (power * (power - 1));
    }
    return product(angle, sum);
}

const char *asm_sine(int64_t angle, int64_t turn, int64_t amplitude, bool is_cosine,
                     int64_t *result) {
    if (turn < 1 || turn > INT32_MAX || amplitude < -INT32_MAX || amplitude > INT32_MAX) {
        return "a turn is from 1 to 2147483647, and an amplitude is no larger";
    }
    const uint64_t steps = (uint64_t)turn;
    const uint64_t quarters = 4 * (uint64_t)(angle % turn + turn) + (is_cosine ? steps : 0);
    const uint64_t quadrant = quarters / steps % 4;
    const uint64_t part = quadrant % 2 ? steps - quarters % steps : quarters % steps;
    const uint64_t sine = sine_of(half_pi / steps * part + half_pi % steps * part / steps);
    const uint64_t size = (uint64_t)(amplitude < 0 ? -amplitude : amplitude);
    // The sine of 30 degrees is exactly a half, which the series only comes near.
    const uint64_t scaled = product(size << RESULT_BITS, 3 * part == steps ? one / 2 : sine);
    const int64_t rounded = (int64_t)((scaled + (UINT64_C(1) << (RESULT_BITS - 1))) >> RESULT_BITS);
    *result = (quadrant >= 2) != (amplitude < 0) ? -rounded : rounded;
    return NULL;
}

const char *asm_square_root(int64_t value, int64_t *result) {
    uint64_t root = 0;
    for (uint64_t bit = UINT64_C(1) << 31; bit; bit >>= 1) {
        root |= (root | bit) * (root | bit) <= (uint64_t)value ? bit : 0;
    }
    *result = (int64_t)root;
    return value < 0 ? "a negative number has no square root" : NULL;
}

const char *asm_power(int64_t base, int64_t exponent, int64_t *result) {
    if (exponent < 0 || exponent > 63) {
        return "a power is from 0 to 63";
    }
    for (*result = 1; exponent > 0; exponent--) {
        if (__builtin_mul_overflow(*result, base, result)) {
            return "the result does not fit in 64 bits";
        }
    }
    return NULL;
}
