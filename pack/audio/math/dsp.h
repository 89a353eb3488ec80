// Small pieces of signal arithmetic.
#ifndef PACK_AUDIO_MATH_DSP_H
#define PACK_AUDIO_MATH_DSP_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

enum { DOT_STEP = 8 };

// Keeps a divisor above zero, and is far below any signal, since windows are scaled to unit power.
#define DSP_TINY 1e-9F

typedef float Quad __attribute__((vector_size(4 * sizeof(float))));

static inline Quad quad_at(const float *values) {
    Quad quad;
    memcpy(&quad, values, sizeof quad);
    return quad;
}

static inline Quad quad_of(float value) {
    return (Quad){value, value, value, value};
}

static inline void quad_store(float *values, Quad quad) {
    memcpy(values, &quad, sizeof quad);
}

static inline float quad_sum(Quad quad) {
    return quad[0] + quad[1] + quad[2] + quad[3];
}

// The sum of each, added in the same order.
static inline Quad quad_sums(Quad a, Quad b, Quad c, Quad d) {
    return (Quad){a[0], b[0], c[0], d[0]} + (Quad){a[1], b[1], c[1], d[1]} +
           (Quad){a[2], b[2], c[2], d[2]} + (Quad){a[3], b[3], c[3], d[3]};
}

// Four parts, which add up to the sum of the products. `count` is a multiple of DOT_STEP.
static inline Quad dsp_dot_parts(const float *left, const float *right, size_t count) {
    Quad even = {0};
    Quad odd = {0};
    for (size_t i = 0; i < count; i += DOT_STEP) {
        even += quad_at(left + i) * quad_at(right + i);
        odd += quad_at(left + i + 4) * quad_at(right + i + 4);
    }
    return even + odd;
}

static inline float dsp_dot(const float *left, const float *right, size_t count) {
    return quad_sum(dsp_dot_parts(left, right, count));
}

// Unlike fminf and fmaxf, these are one instruction each.
static inline float dsp_min(float left, float right) {
    return left < right ? left : right;
}

static inline float dsp_max(float left, float right) {
    return left > right ? left : right;
}

static inline float dsp_clamp(float value, float low, float high) {
    return dsp_min(dsp_max(value, low), high);
}

// The mean of each value and `reach` others on each side, as far as there are any. `means` must
// not overlap `values`.
void dsp_moving_mean(const float *values, size_t count, size_t reach, float *means);
// As fractions of full scale.
void dsp_from_16_bits(const int16_t *samples, size_t count, float *values);
// Puts `count` items, each of `size` bytes, in the opposite order.
void dsp_reverse(void *items, size_t count, size_t size);
// Solves matrix * x = vector in place, for a symmetric positive-definite matrix of `size` rows.
// Call `factor` once, and `solve` for each vector. False if it is not positive-definite.
bool dsp_cholesky_factor(double *matrix, size_t size);
void dsp_cholesky_solve(const double *matrix, size_t size, double *vector);

#endif
