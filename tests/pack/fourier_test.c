// The fast transform gives what the plain sums do, at sizes with an odd and an even count of steps.
#include "common/alloc.h"
#include "pack/audio/math/fourier.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <math.h>
#include <stdlib.h>

enum { LARGEST = 1024 };

static void convolution_and_correlation_match_their_sums(void **state) {
    (void)state;
    Random random = {1};
    Fourier *fourier = allocate(1, sizeof *fourier);
    Spectrum *spectra = allocate(4, sizeof *spectra);
    for (size_t size = 8; size <= LARGEST; size *= 2) {
        float values[2][LARGEST];
        fourier_start(fourier, size);
        for (size_t side = 0; side < 2; side++) {
            for (size_t i = 0; i < size; i++) {
                values[side][i] = (float)random_fraction(&random) - 0.5F;
            }
            fourier_transform(fourier, values[side], size, &spectra[side]);
        }
        fourier_convolve(fourier, &spectra[0], &spectra[1], &spectra[2]);
        fourier_correlate(fourier, &spectra[0], &spectra[1], &spectra[3]);
        for (size_t n = 0; n < size; n++) {
            double convolved = 0;
            double correlated = 0;
            for (size_t i = 0; i < size; i++) {
                convolved += (double)values[0][i] * values[1][(size + n - i) % size];
                correlated += (double)values[0][i] * values[1][(size + i - n) % size];
            }
            assert_true(fabs(fourier_value(&spectra[2], n) - convolved) < 1e-3);
            assert_true(fabs(fourier_value(&spectra[3], n) - correlated) < 1e-3);
        }
    }
    free(spectra);
    free(fourier);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(convolution_and_correlation_match_their_sums),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
