#include "pack/audio/equalizer.h"

#include "pack/audio/dsp.h"

#include <math.h>
#include <stdlib.h>

enum { TAPS = FILTER_EDGES * PARTS, PULSE_TAIL = PULSE_EDGES - PULSE_LEAD - 1 };
// The filter expects at least this much white noise, or it would lean on details of the pulse that
// the next dropout changes.
static const double least_noise = 0.01;

Pulse pulse_measure(const float *wave, const float *edges, const float *weights, size_t count) {
    Quad products[PULSE_EDGES][PULSE_EDGES / 4] = {0};
    Quad matches[PULSE_EDGES] = {0};
    for (size_t k = 0; k < count; k++) {
        const float *near = edges + k - PULSE_TAIL; // the pulse's last part comes from the first
#pragma GCC unroll 12
        for (int i = 0; i < PULSE_EDGES; i++) {
            const float weighted = weights[k] * near[i];
            for (int quad = 0; quad <= i / 4; quad++) {
                products[i][quad] += weighted * quad_at(near + 4 * quad);
            }
            matches[i] += weighted * quad_at(wave + k * PARTS);
        }
    }
    // An idle tone or a leader leaves the pulse partly open; then it is taken to be short.
    double matrix[PULSE_EDGES * PULSE_EDGES];
    for (int i = 0; i < PULSE_EDGES; i++) {
        for (int j = 0; j <= i; j++) {
            matrix[i * PULSE_EDGES + j] = products[i][j / 4][j % 4];
        }
        const int distance = abs(i - PULSE_TAIL);
        matrix[i * (PULSE_EDGES + 1)] +=
            (1 + 1e-5 * products[i][i / 4][i % 4]) * (1 + 20 * distance * distance);
    }
    Pulse pulse = {0};
    for (int part = 0; part < PARTS && (part || cholesky_factor(matrix, PULSE_EDGES)); part++) {
        double solution[PULSE_EDGES];
        for (int i = 0; i < PULSE_EDGES; i++) {
            solution[i] = matches[i][part];
        }
        cholesky_solve(matrix, PULSE_EDGES, solution);
        for (int i = 0; i < PULSE_EDGES; i++) {
            pulse.parts[(PULSE_EDGES - 1 - i) * PARTS + part] = (float)solution[i];
        }
    }
    return pulse;
}

void pulse_synthesize(const Pulse *pulse, const float *edges, size_t count, float *wave) {
    for (size_t k = 0; k < count; k++) {
        const float *latest = edges + k + PULSE_LEAD;
        Quad sum = {0};
        for (int i = 0; i < PULSE_EDGES; i++) {
            sum += latest[-i] * quad_at(pulse->parts + i * PARTS);
        }
        quad_store(wave + k * PARTS, sum);
    }
}

// The noise's correlation at each lag, for edges of level 1.
static void measure_noise(const float *residue, const float *edges, const float *weights,
                          size_t count, double *lags) {
    float scaled[WINDOW_BIT_LIMIT * PARTS + TAPS];
    double total = TINY;
    for (size_t k = 0; k < count; k++) {
        quad_store(scaled + k * PARTS, sqrtf(weights[k]) * quad_at(residue + k * PARTS));
        total += weights[k] * edges[k] * edges[k];
    }
    memset(scaled + count * PARTS, 0, TAPS * sizeof *scaled);
    enum { BATCH = 10 };
    for (size_t first = 0; first < TAPS; first += BATCH) {
        Quad sums[BATCH] = {0};
        for (size_t n = 0; n < count * PARTS; n += PARTS) {
            for (size_t i = 0; i < BATCH; i++) {
                sums[i] += quad_at(scaled + n) * quad_at(scaled + n + first + i);
            }
        }
        for (size_t i = 0; i < BATCH; i++) {
            lags[first + i] = quad_sum(sums[i]) / (total * PARTS);
        }
    }
}

// The part of the pulse that lies under a tap.
static double pulse_at(const Pulse *pulse, int tap) {
    const int index = tap + (PULSE_LEAD - FILTER_LEAD) * PARTS;
    return index >= 0 && index < PULSE_EDGES * PARTS ? pulse->parts[index] : 0;
}

Filter filter_design(const Pulse *pulse, const float *residue, const float *edges,
                     const float *weights, size_t count) {
    double lags[TAPS];
    measure_noise(residue, edges, weights, count, lags);
    lags[0] += least_noise * dot(pulse->parts, pulse->parts, PULSE_EDGES * PARTS) / PARTS + TINY;
    double matrix[TAPS * TAPS];
    double taps[TAPS];
    for (int row = 0; row < TAPS; row++) {
        for (int column = 0; column <= row; column++) {
            double sum = lags[row - column];
            for (int i = column % PARTS; i + row - column < PULSE_EDGES * PARTS; i += PARTS) {
                sum += (double)pulse->parts[i] * pulse->parts[i + row - column];
            }
            matrix[row * TAPS + column] = sum;
        }
        taps[row] = pulse_at(pulse, row);
    }
    Filter filter = {0};
    if (cholesky_factor(matrix, TAPS)) {
        cholesky_solve(matrix, TAPS, taps);
        double gain = TINY;
        for (int i = 0; i < TAPS; i++) {
            gain += taps[i] * pulse_at(pulse, i);
        }
        for (int i = 0; i < TAPS; i++) {
            filter.taps[i] = (float)(taps[i] / gain);
        }
    }
    return filter;
}

void filter_apply(const Filter *filter, const float *wave, size_t count, float *edges) {
    const float *first = wave - FILTER_LEAD * PARTS;
    for (size_t k = 0; k < count; k++) {
        edges[k] = dot(filter->taps, first + k * PARTS, TAPS);
    }
}

void filter_run(const Filter *filter, float period, const float *samples, float *filtered) {
    enum {
        LEAD = (FILTER_LEAD + 1) * SAMPLES_PER_BIT,
        SPAN = (FILTER_EDGES + 1) * SAMPLES_PER_BIT
    };
    float taps[SPAN] = {0};
    for (int n = 0; n < SPAN; n++) {
        const float place = (float)(n - LEAD) * PARTS / period + FILTER_LEAD * PARTS + 1.5F;
        if (place >= 0 && place < TAPS - 1) {
            const float *near = filter->taps + (int)place;
            taps[n] = (near[0] + (near[1] - near[0]) * (place - floorf(place))) / 2;
        }
    }
    enum { BATCH = 32 };
    memset(filtered, 0, WINDOW_SIZE * sizeof *filtered);
    for (size_t n = 0; n + SPAN + BATCH <= WINDOW_SIZE; n += BATCH) {
        Quad sums[BATCH / 4] = {0};
        for (size_t tap = 0; tap < SPAN; tap++) {
            for (size_t i = 0; i < BATCH / 4; i++) {
                sums[i] += taps[tap] * quad_at(samples + n + tap + 4 * i);
            }
        }
        memcpy(filtered + n + LEAD, sums, sizeof sums);
    }
}
