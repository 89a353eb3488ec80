// Seeded random numbers, the same on every host.
#ifndef TESTS_SUPPORT_RANDOM_H
#define TESTS_SUPPORT_RANDOM_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint64_t state; // the seed, at first
} Random;

uint32_t random_next(Random *random);
// From 0 to `limit` - 1.
uint32_t random_below(Random *random, uint32_t limit);
// Between 0 and 1, and never either.
double random_fraction(Random *random);
void random_fill(Random *random, uint8_t *bytes, size_t count);

#endif
