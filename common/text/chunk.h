// Sixteen characters at once. A loop over a word ends where the processor cannot foresee, and that
// costs more than all its steps; these functions have no such loop.
#ifndef COMMON_TEXT_CHUNK_H
#define COMMON_TEXT_CHUNK_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

enum { CHUNK_SIZE = 16, CHUNK_SEARCH_SIZE = 3 * CHUNK_SIZE };

// Comparing chunks, or a chunk and a character, gives marks: -1 where it holds, and 0 elsewhere.
// Characters past ASCII are negative.
typedef int8_t Chunk __attribute__((vector_size(CHUNK_SIZE)));

// All CHUNK_SIZE bytes must be readable.
static inline Chunk chunk_at(const char *text) {
    Chunk chunk;
    memcpy(&chunk, text, sizeof chunk);
    return chunk;
}

// Eight bytes, and then zeros.
static inline Chunk chunk_of_eight(const uint8_t *bytes) {
    typedef uint64_t Halves __attribute__((vector_size(CHUNK_SIZE)));
    uint64_t half = 0;
    memcpy(&half, bytes, sizeof half);
    return (Chunk)(Halves){half, 0};
}

// Marks the characters from `first` to `last`. Moved to the lowest values, they need one
// comparison.
static inline Chunk chunk_between(Chunk chunk, uint8_t first, uint8_t last) {
    typedef uint8_t Unsigned __attribute__((vector_size(CHUNK_SIZE)));
    const Chunk moved = (Chunk)((Unsigned)chunk + (uint8_t)(0x80 - first));
    return (Chunk)(moved < (int8_t)(INT8_MIN + 1 + last - first));
}

#ifdef __SSE2__
// A bit for each mark, from the lowest up.
static inline uint32_t chunk_bits(Chunk marks) {
    typedef char Bytes __attribute__((vector_size(CHUNK_SIZE)));
    return (uint32_t)__builtin_ia32_pmovmskb128((Bytes)marks);
}
#endif

// The index of the first mark, or CHUNK_SIZE if there is none.
static inline uint32_t chunk_first(Chunk marks) {
#ifdef __SSE2__
    return (uint32_t)__builtin_ctz(chunk_bits(marks) | 1U << CHUNK_SIZE);
#else
    uint32_t index = 0;
    while (index < CHUNK_SIZE && !marks[index]) {
        index++;
    }
    return index;
#endif
}

// The first `character`, which must be there. Up to CHUNK_SEARCH_SIZE bytes past it are read.
static inline char *chunk_search(char *at, char character) {
#ifdef __SSE2__
    for (;; at += CHUNK_SEARCH_SIZE) {
        uint64_t bits = 0;
#pragma GCC unroll 4
        for (uint32_t i = 0; i < CHUNK_SEARCH_SIZE; i += CHUNK_SIZE) {
            bits |= (uint64_t)chunk_bits((Chunk)(chunk_at(at + i) == (int8_t)character)) << i;
        }
        if (bits) {
            return at + __builtin_ctzll(bits);
        }
    }
#else
    return strchr(at, character);
#endif
}

// Its first `length` characters, and then zeros.
static inline Chunk chunk_cut(Chunk chunk, uint32_t length) {
    static const int8_t marks[2 * CHUNK_SIZE] = {-1, -1, -1, -1, -1, -1, -1, -1,
                                                 -1, -1, -1, -1, -1, -1, -1, -1};
    return chunk & chunk_at((const char *)marks + CHUNK_SIZE - length);
}

static inline bool chunks_are_equal(Chunk left, Chunk right) {
#ifdef __SSE2__
    return chunk_bits((Chunk)(left == right)) == UINT16_MAX;
#else
    return memcmp(&left, &right, CHUNK_SIZE) == 0;
#endif
}

static inline uint32_t chunk_hash(Chunk chunk) {
    uint64_t halves[2];
    memcpy(halves, &chunk, sizeof halves);
    const uint64_t mixed =
        halves[0] * UINT64_C(0x9E3779B97F4A7C15) + halves[1] * UINT64_C(0xC2B2AE3D27D4EB4F);
    // Only the highest byte depends on every character, and a table uses the lowest bits.
    return (uint32_t)__builtin_bswap64(mixed);
}

#endif
