#include "pack/audio/equalizer.h"

#include "pack/audio/math/wide.h"

#include <math.h>
#include <stdlib.h>

enum { TAPS = FILTER_EDGES * EDGE_PARTS, PULSE_TAIL = PULSE_EDGES - PULSE_LEAD - 1 };
// The filter expects at least this much white noise, or it would lean on details of the pulse that
// the next dropout changes.
static const double least_noise = 0.01;

EdgePulse edge_pulse_measure(const float *wave, const float *edges, const float *weights,
                             size_t count) {
    Quad products[PULSE_EDGES][PULSE_EDGES / 4] = {0};
    Quad matches[PULSE_EDGES] = {0};
    for (size_t k = 0; k < count; k++) {
        const float *first = edges + k - PULSE_TAIL; // the pulse's last part comes from this
        const Quad near[PULSE_EDGES / 4] = {quad_at(first), quad_at(first + 4), quad_at(first + 8)};
        const Quad heard = quad_at(wave + k * EDGE_PARTS);
        const float weight = weights[k];
#pragma GCC unroll 12
        for (int i = 0; i < PULSE_EDGES; i++) {
            const float weighted = weight * near[i / 4][i % 4];
            for (int quad = 0; quad <= i / 4; quad++) {
                products[i][quad] += weighted * near[quad];
            }
            matches[i] += weighted * heard;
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
    EdgePulse pulse = {0};
    for (int part = 0; part < EDGE_PARTS && (part || dsp_cholesky_factor(matrix, PULSE_EDGES));
         part++) {
        double solution[PULSE_EDGES];
        for (int i = 0; i < PULSE_EDGES; i++) {
            solution[i] = matches[i][part];
        }
        dsp_cholesky_solve(matrix, PULSE_EDGES, solution);
        for (int i = 0; i < PULSE_EDGES; i++) {
            pulse.parts[(PULSE_EDGES - 1 - i) * EDGE_PARTS + part] = (float)solution[i];
        }
    }
    return pulse;
}

ALSO_FOR_AVX2 void edge_pulse_synthesize(const EdgePulse *pulse, const float *edges, size_t count,
                                         float *wave) {
    Quad parts[PULSE_EDGES];
    memcpy(parts, pulse->parts, sizeof parts);
    for (size_t k = 0; k < count; k++) {
        const float *first = edges + k - PULSE_TAIL;
        const Quad near[PULSE_EDGES / 4] = {quad_at(first), quad_at(first + 4), quad_at(first + 8)};
        Quad sum = {0};
#pragma GCC unroll 12
        for (int i = PULSE_EDGES - 1; i >= 0; i--) {
            sum += near[i / 4][i % 4] * parts[PULSE_EDGES - 1 - i];
        }
        quad_store(wave + k * EDGE_PARTS, sum);
    }
}

// The noise's correlation at each lag, for edges of level 1.
static void measure_noise(const float *residue, const float *edges, const float *weights,
                          size_t count, double *lags) {
    float scaled[AUDIO_WINDOW_BIT_LIMIT * EDGE_PARTS + TAPS + WIDE];
    double total = DSP_TINY;
    for (size_t k = 0; k < count; k++) {
        quad_store(scaled + k * EDGE_PARTS, sqrtf(weights[k]) * quad_at(residue + k * EDGE_PARTS));
        total += weights[k] * edges[k] * edges[k];
    }
    memset(scaled + count * EDGE_PARTS, 0, (TAPS + WIDE) * sizeof *scaled);
    enum { BATCH = 10 };
    for (size_t first = 0; first < TAPS; first += BATCH) {
        Wide sums[BATCH] = {0};
        for (size_t n = 0; n < count * EDGE_PARTS; n += WIDE) {
            const Wide own = wide_at(scaled + n);
            const float *later = scaled + (n + first);
#pragma GCC unroll 10
            for (size_t i = 0; i < BATCH; i++) {
                sums[i] += own * wide_at(later + i);
            }
        }
        for (size_t i = 0; i < BATCH; i++) {
            lags[first + i] = wide_sum(sums[i]) / (total * EDGE_PARTS);
        }
    }
}

// The part of the pulse that lies under a tap.
static double pulse_at(const EdgePulse *pulse, int tap) {
    const int index = tap + (PULSE_LEAD - FILTER_LEAD) * EDGE_PARTS;
    return index >= 0 && index < PULSE_EDGES * EDGE_PARTS ? pulse->parts[index] : 0;
}

EdgeFilter edge_filter_design(const EdgePulse *pulse, const float *residue, const float *edges,
                              const float *weights, size_t count) {
    double lags[TAPS];
    measure_noise(residue, edges, weights, count, lags);
    lags[0] +=
        least_noise * dsp_dot(pulse->parts, pulse->parts, PULSE_EDGES * EDGE_PARTS) / EDGE_PARTS +
        DSP_TINY;
    double matrix[TAPS * TAPS];
    double taps[TAPS];
    for (int row = 0; row < TAPS; row++) {
        for (int column = 0; column <= row; column++) {
            double sum = lags[row - column];
            for (int i = column % EDGE_PARTS; i + row - column < PULSE_EDGES * EDGE_PARTS;
                 i += EDGE_PARTS) {
                sum += (double)pulse->parts[i] * pulse->parts[i + row - column];
            }
            matrix[row * TAPS + column] = sum;
        }
        taps[row] = pulse_at(pulse, row);
    }
    EdgeFilter filter = {0};
    if (dsp_cholesky_factor(matrix, TAPS)) {
        dsp_cholesky_solve(matrix, TAPS, taps);
        double gain = DSP_TINY;
        for (int i = 0; i < TAPS; i++) {
            gain += taps[i] * pulse_at(pulse, i);
        }
        for (int i = 0; i < TAPS; i++) {
            filter.taps[i] = (float)(taps[i] / gain);
        }
    }
    return filter;
}

void edge_filter_apply(const EdgeFilter *filter, const float *wave, size_t count, float *edges) {
    const float *first = wave - FILTER_LEAD * EDGE_PARTS;
    for (size_t k = 0; k < count; k++) {
        edges[k] = dsp_dot(filter->taps, first + k * EDGE_PARTS, TAPS);
    }
}

void edge_filter_run(const EdgeFilter *filter, float period, const float *samples, size_t size,
                     float *filtered) {
    enum {
        LEAD = (FILTER_LEAD + 1) * SAMPLES_PER_BIT,
        SPAN = (FILTER_EDGES + 1) * SAMPLES_PER_BIT
    };
    float taps[SPAN] = {0};
    for (int n = 0; n < SPAN; n++) {
        const float place =
            (float)(n - LEAD) * EDGE_PARTS / period + FILTER_LEAD * EDGE_PARTS + 1.5F;
        if (place >= 0 && place < TAPS - 1) {
            const float *near = filter->taps + (int)place;
            taps[n] = (near[0] + (near[1] - near[0]) * (place - floorf(place))) / 2;
        }
    }
    enum { BATCH = 32 };
    memset(filtered, 0, size * sizeof *filtered);
    for (size_t n = 0; n + SPAN + BATCH <= size; n += BATCH) {
        Wide sums[BATCH / WIDE] = {0};
        for (size_t tap = 0; tap < SPAN; tap++) {
            for (size_t i = 0; i < BATCH / WIDE; i++) {
                sums[i] += taps[tap] * wide_at(samples + (n + tap + WIDE * i));
            }
        }
        memcpy(filtered + n + LEAD, sums, sizeof sums);
    }
}
