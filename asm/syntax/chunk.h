// Sixteen characters at once. A loop over a word ends where the processor cannot foresee, and that
// costs more than all its steps; these functions have no such loop.
#ifndef ASM_SYNTAX_CHUNK_H
#define ASM_SYNTAX_CHUNK_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

enum { CHUNK_SIZE = 16 };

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

// The index of the first mark, or CHUNK_SIZE if there is none.
static inline uint32_t chunk_first(Chunk marks) {
#ifdef __SSE2__
    typedef char Bytes __attribute__((vector_size(CHUNK_SIZE)));
    return (uint32_t)__builtin_ctz((uint32_t)__builtin_ia32_pmovmskb128((Bytes)marks) |
                                   1U << CHUNK_SIZE);
#else
    uint32_t index = 0;
    while (index < CHUNK_SIZE && !marks[index]) {
        index++;
    }
    return index;
#endif
}

// Its first `length` characters, and then zeros.
static inline Chunk chunk_cut(Chunk chunk, uint32_t length) {
    const Chunk indexes = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
    return chunk & (Chunk)(indexes < (int8_t)length);
}

static inline bool chunks_are_equal(Chunk left, Chunk right) {
    return chunk_first((Chunk)(left != right)) == CHUNK_SIZE;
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
