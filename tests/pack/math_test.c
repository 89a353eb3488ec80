// The fast arithmetic gives what the plain sums do.
#include "common/alloc.h"
#include "pack/audio/math/convolver.h"
#include "pack/audio/math/fourier.h"
#include "pack/audio/math/wide.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <math.h>
#include <stdlib.h>

// To be freed.
static float *random_values(Random *random, size_t count) {
    float *values = allocate(count, sizeof *values);
    for (size_t i = 0; i < count; i++) {
        values[i] = (float)random_fraction(random) - 0.5F;
    }
    return values;
}

// Of a long result, about a hundred places are tried.
static size_t next_place(Random *random, size_t place, size_t size) {
    return place + 1 + random_below(random, (uint32_t)(size / 64 + 1));
}

// These sizes have odd and even counts of steps.
static void a_product_of_spectra_is_a_convolution(void **state) {
    (void)state;
    Random random = {1};
    for (size_t size = 8; size <= 32768; size *= 2) {
        Fourier fourier = fourier_new(size);
        const size_t count = size - random_below(&random, 4);
        float *left = random_values(&random, size);
        float *right = random_values(&random, count);
        ComplexQuad *result = fourier_array_new(&fourier);
        ComplexQuad *other = fourier_array_new(&fourier);
        fourier_transform(&fourier, left, size, result);
        fourier_transform(&fourier, right, count, other);
        for (size_t i = 0; i < size / 4; i++) {
            result[i] = complex_product(result[i], other[i]);
        }
        fourier_back(&fourier, result);
        for (size_t n = 0; n < size; n = next_place(&random, n, size)) {
            double sum = 0;
            for (size_t i = 0; i < count; i++) {
                sum += (double)right[i] * left[(size + n - i) % size];
            }
            assert_true(fabs(result[n / 4].real[n % 4] - sum) < 1e-3);
        }
        free(other);
        free(result);
        free(right);
        free(left);
        fourier_free(&fourier);
    }
}

static void assert_correlates(Convolver *convolver, Random *random, const float *signal,
                              size_t size, size_t span, size_t lead) {
    float *other = random_values(random, size);
    double matches[CONVOLVER_SPAN_LIMIT];
    convolver_correlate(convolver, other, lead, matches);
    for (size_t i = 0; i < span; i = next_place(random, i, span)) {
        double sum = 0;
        for (size_t n = i < lead ? lead - i : 0; n < size && n + i - lead < size; n++) {
            sum += (double)signal[n] * other[n + i - lead];
        }
        assert_true(fabs(matches[i] - sum) < 1e-3);
    }
    free(other);
}

static void assert_subtracts(Convolver *convolver, Random *random, const float *signal, size_t size,
                             size_t span, size_t lead) {
    float *taps = random_values(random, span);
    float *sums = allocate(size, sizeof *sums);
    memcpy(sums, signal, size * sizeof *sums);
    convolver_subtract(convolver, taps, lead, sums);
    for (size_t n = 0; n < size; n = next_place(random, n, size)) {
        double sum = signal[n];
        for (size_t i = 0; i < span && i <= n + lead; i++) {
            sum -= n + lead - i < size ? (double)taps[i] * signal[n + lead - i] : 0;
        }
        assert_true(fabs(sums[n] - sum) < 1e-3);
    }
    free(sums);
    free(taps);
}

static void a_signal_in_blocks_gives_what_it_would_whole(void **state) {
    (void)state;
    Random random = {2};
    Convolver *convolver = convolver_new();
    for (int round = 0; round < 24; round++) {
        const size_t size = 1 + random_below(&random, round % 3 ? 25000 : 100);
        const size_t span =
            CONVOLVER_SPAN_LIMIT - (round ? random_below(&random, CONVOLVER_SPAN_LIMIT) : 0);
        const size_t lead = random_below(&random, (uint32_t)span);
        float *signal = random_values(&random, size);
        convolver_hold(convolver, signal, size, span);
        assert_correlates(convolver, &random, signal, size, span, lead);
        assert_subtracts(convolver, &random, signal, size, span, lead);
        free(signal);
    }
    convolver_free(convolver);
}

static void a_moving_mean_is_the_mean_of_its_neighbours(void **state) {
    (void)state;
    Random random = {3};
    for (size_t count = 0; count < 60; count++) {
        float *values = random_values(&random, count);
        float *means = allocate(count, sizeof *means);
        for (size_t reach = 0; reach < 20; reach++) {
            dsp_moving_mean(values, count, reach, means);
            for (size_t i = 0; i < count; i++) {
                double sum = 0;
                double held = 0;
                for (size_t n = i > reach ? i - reach : 0; n <= i + reach && n < count; n++) {
                    sum += values[n];
                    held++;
                }
                assert_true(fabs(means[i] - sum / held) < 1e-6);
            }
        }
        free(means);
        free(values);
    }
}

static void the_last_vector_of_an_array_stops_at_its_end(void **state) {
    (void)state;
    Random random = {4};
    float *values = random_values(&random, WIDE + 1);
    for (size_t left = 0; left <= WIDE + 1; left++) {
        float loaded[WIDE];
        float stored[WIDE + 1] = {0};
        wide_store(loaded, wide_at_most(values, left));
        wide_store_at_most(stored, left, wide_at(values));
        for (size_t i = 0; i < WIDE; i++) {
            assert_true(loaded[i] == (i < left ? values[i] : 0));
            assert_true(stored[i] == loaded[i]);
        }
        assert_true(stored[WIDE] == 0);
    }
    free(values);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_product_of_spectra_is_a_convolution),
        cmocka_unit_test(a_signal_in_blocks_gives_what_it_would_whole),
        cmocka_unit_test(a_moving_mean_is_the_mean_of_its_neighbours),
        cmocka_unit_test(the_last_vector_of_an_array_stops_at_its_end),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
