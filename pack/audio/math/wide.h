// Vectors for loops along a window, of the width that suits the build.
#ifndef PACK_AUDIO_MATH_WIDE_H
#define PACK_AUDIO_MATH_WIDE_H

#include "pack/audio/math/dsp.h"

#include <math.h>
#include <stdint.h>

// clang keeps a vector in several registers, where gcc would take it through memory. The fewer
// accesses matter most under a sanitizer, which checks each.
#if defined(__clang__) && defined(__AVX2__)
// Only inline functions take these vectors.
#pragma clang diagnostic ignored "-Wpsabi"
enum { WIDE = 16 };
#else
enum { WIDE = 4 };
#endif

// For a function that takes much of the decoder's time. Where it can, the build adds a version for
// processors with AVX2. That set has no fused multiply-add, so both give exactly the same result.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) &&                            \
    !defined(__SANITIZE_THREAD__)
#define ALSO_FOR_AVX2 __attribute__((target_clones("avx2", "default"), flatten))
#else
#define ALSO_FOR_AVX2
#endif

typedef float Wide __attribute__((vector_size(WIDE * sizeof(float))));
typedef int32_t WideBits __attribute__((vector_size(sizeof(Wide))));

static inline Wide wide_at(const float *values) {
    Wide wide;
    memcpy(&wide, values, sizeof wide);
    return wide;
}

static inline void wide_store(float *values, Wide wide) {
    memcpy(values, &wide, sizeof wide);
}

// Where only `left` values remain, the others are zeros.
static inline Wide wide_at_most(const float *values, size_t left) {
    if (__builtin_expect(left >= WIDE, 1)) {
        return wide_at(values);
    }
    float last[WIDE] = {0};
    memcpy(last, values, left * sizeof *last);
    return wide_at(last);
}

static inline void wide_store_at_most(float *values, size_t left, Wide wide) {
    if (__builtin_expect(left >= WIDE, 1)) {
        wide_store(values, wide);
        return;
    }
    float last[WIDE];
    wide_store(last, wide);
    memcpy(values, last, left * sizeof *last);
}

static inline Wide wide_of(float value) {
    return value - (Wide){0};
}

static inline float wide_sum(Wide wide) {
    float sum = wide[0];
    for (int i = 1; i < WIDE; i++) {
        sum += wide[i];
    }
    return sum;
}

// Each value comes from `less` where `left` is less than `right`, and elsewhere from `other`.
static inline Wide wide_if_less(Wide left, Wide right, Wide less, Wide other) {
    const WideBits is_less = (WideBits)(left < right);
    return (Wide)(((WideBits)less & is_less) | ((WideBits)other & ~is_less));
}

static inline Wide wide_min(Wide left, Wide right) {
    return wide_if_less(left, right, left, right);
}

static inline Wide wide_max(Wide left, Wide right) {
    return wide_if_less(right, left, left, right);
}

static inline Wide wide_clamp(Wide wide, float low, float high) {
    return wide_min(wide_max(wide, wide_of(low)), wide_of(high));
}

static inline Wide wide_abs(Wide wide) {
    return (Wide)((WideBits)wide & ~(WideBits)wide_of(-0.0F));
}

static inline Wide wide_sqrt(Wide wide) {
    Wide roots = {0};
#pragma GCC unroll 16
    for (int i = 0; i < WIDE; i++) {
        roots[i] = sqrtf(wide[i]);
    }
    return roots;
}

#endif
