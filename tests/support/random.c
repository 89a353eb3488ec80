#include "tests/support/random.h"

// A counter, stirred until neighbouring values have nothing in common.
uint32_t random_next(Random *random) {
    uint64_t value = random->state += 0x9E3779B97F4A7C15U;
    for (int round = 0; round < 2; round++) {
        value = (value ^ value >> 32) * 0xD6E8FEB86659FD93U;
    }
    return (uint32_t)(value >> 32);
}

uint32_t random_below(Random *random, uint32_t limit) {
    return (uint32_t)((uint64_t)random_next(random) * limit >> 32);
}

double random_fraction(Random *random) {
    return (random_next(random) + 0.5) / 4294967296.0;
}

void random_fill(Random *random, uint8_t *bytes, size_t count) {
    for (size_t i = 0; i < count; i++) {
        bytes[i] = (uint8_t)random_next(random);
    }
}
