#include "pack/audio/math/dsp.h"

#include <math.h>
#include <stdint.h>

typedef double Pair __attribute__((vector_size(2 * sizeof(double))));
typedef double Four __attribute__((vector_size(4 * sizeof(double))));

// Takes `sum` through four steps, in each of which a value enters and one leaves.
static inline Quad four_means(Quad entering, Quad leaving, double share, double *sum) {
    const Four steps =
        __builtin_convertvector(entering, Four) - __builtin_convertvector(leaving, Four);
    Pair early = {steps[0], steps[1]};
    Pair late = {steps[2], steps[3]};
    early += (Pair){0, early[0]};
    late += (Pair){0, late[0]};
    late += early[1];
    early += *sum;
    late += *sum;
    *sum = late[1];
    early *= share;
    late *= share;
    return __builtin_convertvector(((Four){early[0], early[1], late[0], late[1]}), Quad);
}

void dsp_moving_mean(const float *values, size_t count, size_t reach, float *means) {
    double sum = 0;
    size_t held = 0;
    size_t i = 0;
    for (; held < reach && held < count; held++) {
        sum += values[held];
    }
    for (; i <= reach && i < count; i++) {
        if (i + reach < count) {
            sum += values[i + reach];
            held++;
        }
        means[i] = (float)(sum / (double)held);
    }
    const double share = 1 / (double)(2 * reach + 1);
    for (; i + reach + 4 <= count; i += 4) {
        quad_store(means + i, four_means(quad_at(values + (i + reach)),
                                         quad_at(values + (i - reach - 1)), share, &sum));
    }
    for (; i + reach < count; i++) {
        sum += (double)values[i + reach] - values[i - reach - 1];
        means[i] = (float)(sum * share);
    }
    for (; i < count; i++) {
        sum -= values[i - reach - 1];
        means[i] = (float)(sum / (double)--held);
    }
}

void dsp_from_16_bits(const int16_t *samples, size_t count, float *values) {
    for (size_t i = 0; i < count; i++) {
        values[i] = (float)samples[i] / 0x8000;
    }
}

void dsp_reverse(void *items, size_t count, size_t size) {
    for (size_t i = 0; i < count / 2; i++) {
        uint8_t *early = (uint8_t *)items + i * size;
        uint8_t *late = (uint8_t *)items + (count - 1 - i) * size;
        for (size_t at = 0; at < size; at++) {
            const uint8_t byte = early[at];
            early[at] = late[at];
            late[at] = byte;
        }
    }
}

bool dsp_cholesky_factor(double *matrix, size_t size) {
    for (size_t row = 0; row < size; row++) {
        for (size_t column = 0; column <= row; column++) {
            double rest = matrix[row * size + column];
            for (size_t i = 0; i < column; i++) {
                rest -= matrix[row * size + i] * matrix[column * size + i];
            }
            if (column == row && !(rest > 0)) {
                return false;
            }
            matrix[row * size + column] =
                column == row ? sqrt(rest) : rest / matrix[column * size + column];
        }
    }
    return true;
}

void dsp_cholesky_solve(const double *matrix, size_t size, double *vector) {
    for (size_t row = 0; row < size; row++) {
        for (size_t i = 0; i < row; i++) {
            vector[row] -= matrix[row * size + i] * vector[i];
        }
        vector[row] /= matrix[row * size + row];
    }
    for (size_t row = size; row-- > 0;) {
        for (size_t i = row + 1; i < size; i++) {
            vector[row] -= matrix[i * size + row] * vector[i];
        }
        vector[row] /= matrix[row * size + row];
    }
}
