#include "common/sorcerer.h"
#include "emu/devices/speaker.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <math.h>
#include <stdlib.h>

enum { MOST_WRITES = 20000, LENGTH_CYCLES = CPU_HZ / 4 };

typedef struct {
    ParallelWrite items[MOST_WRITES];
    size_t count;
} Writes;

static Writes *square_wave(uint32_t half_period, uint8_t low, uint8_t high) {
    Writes *writes = allocate(1, sizeof *writes);
    for (uint64_t time = half_period; time < LENGTH_CYCLES; time += half_period) {
        writes->items[writes->count] = (ParallelWrite){time, writes->count % 2 ? low : high};
        writes->count++;
    }
    return writes;
}

// It frees the writes.
static SpeakerSamples sound_of(Writes *writes, uint8_t bits) {
    Speaker speaker;
    SpeakerSamples samples = {0};
    speaker_init(&speaker, bits);
    speaker_listen(&speaker, writes->items, writes->count, LENGTH_CYCLES, &samples);
    free(writes);
    return samples;
}

// The amplitude at one frequency, under a Hann window.
static double strength(const SpeakerSamples *samples, double hertz) {
    double real = 0;
    double imaginary = 0;
    for (size_t i = 0; i < samples->count; i++) {
        const double window = 1 - cos(2 * M_PI * (double)i / (double)samples->count);
        const double angle = 2 * M_PI * hertz * (double)i / SOUND_RATE;
        real += samples->items[i] * window * cos(angle);
        imaginary += samples->items[i] * window * sin(angle);
    }
    return 2 * hypot(real, imaginary) / (double)samples->count;
}

static double pitch_of(uint32_t half_period) {
    return CPU_HZ / 2.0 / half_period;
}

TEST(a_square_wave_has_its_pitch_and_no_aliases) {
    Random random = {7};
    for (int trial = 0; trial < 20; trial++) {
        const uint32_t half_period = 100 + random_below(&random, 900);
        const double pitch = pitch_of(half_period);
        SpeakerSamples samples = sound_of(square_wave(half_period, 0, 1), 1);
        const double fundamental = strength(&samples, pitch);
        assert_in_range(lround(fundamental), 15000, 15400); // 24000 x 2 / pi
        assert_true(strength(&samples, pitch * 1.005) < 0.5 * fundamental);
        assert_true(strength(&samples, pitch * 0.995) < 0.5 * fundamental);
        // The first odd harmonic that the sample rate cannot carry would fold back to here.
        const double harmonic = pitch * (2 * floor((SOUND_RATE / 2.0 / pitch + 1) / 2) + 1);
        const double alias = fabs(SOUND_RATE - harmonic);
        const double from_true_harmonic = fabs(alias / pitch - round(alias / pitch)) * pitch;
        assert_true(from_true_harmonic < 50 || strength(&samples, alias) < fundamental / 3000);
        free(samples.items);
    }
}

TEST(a_pitch_above_hearing_is_silent) {
    SpeakerSamples samples = sound_of(square_wave(35, 0, 1), 1);
    assert_true(strength(&samples, SOUND_RATE - pitch_of(35)) < 5);
    free(samples.items);
}

static double loudness(uint8_t low, uint8_t high, uint8_t bits) {
    SpeakerSamples samples = sound_of(square_wave(1000, low, high), bits);
    const double result = strength(&samples, pitch_of(1000));
    free(samples.items);
    return result;
}

TEST(the_wiring_sets_the_loudness) {
    const double full = loudness(0, 0xFF, 0xFF);
    assert_true(fabs(loudness(100, 151, 0xFF) / full - 0.2) < 0.002);
    assert_true(fabs(loudness(0x0F, 0x1F, 0x10) / full - 1) < 0.002);
    assert_true(fabs(loudness(0x0F, 0x1F, 0x20)) < 1);
    // Found by itself: one bit, with the others high from the first write; and a whole byte.
    assert_true(fabs(loudness(0xFE, 0xFF, 0) / full - 1) < 0.002);
    assert_true(fabs(loudness(0x66, 0x99, 0) / full - 0.2) < 0.002);
}

TEST(a_step_moves_with_a_single_t_state) {
    SpeakerSamples sounds[2];
    for (size_t i = 0; i < 2; i++) {
        Writes *writes = allocate(1, sizeof *writes);
        writes->items[writes->count++] = (ParallelWrite){1000 + i, 0xFF};
        sounds[i] = sound_of(writes, 0xFF);
    }
    long lost = 0;
    for (size_t i = 0; i < 60; i++) {
        lost += sounds[0].items[i] - sounds[1].items[i];
    }
    assert_in_range(lost, 470, 520); // 24000 for a 48th of a sample
    free(sounds[0].items);
    free(sounds[1].items);
}

TEST(the_sound_is_the_same_however_it_is_cut_up) {
    Random random = {11};
    Writes *writes = allocate(1, sizeof *writes);
    for (uint64_t time = 0; (time += 11 + random_below(&random, 300)) < LENGTH_CYCLES;) {
        writes->items[writes->count++] = (ParallelWrite){time, (uint8_t)random_next(&random)};
    }
    Speaker speaker;
    SpeakerSamples pieces = {0};
    speaker_init(&speaker, 0);
    for (size_t done = 0, count = 0; done < writes->count; done += count) {
        count = 1 + random_below(&random, 50);
        count = count < writes->count - done ? count : writes->count - done;
        const uint64_t now = done + count < writes->count
                                 ? writes->items[done + count - 1].cycles + 5
                                 : LENGTH_CYCLES;
        speaker_listen(&speaker, writes->items + done, count, now, &pieces);
    }
    SpeakerSamples whole = sound_of(writes, 0);
    assert_int_equal(whole.count, (uint64_t)LENGTH_CYCLES * SOUND_RATE / CPU_HZ);
    assert_int_equal(pieces.count, whole.count);
    assert_memory_equal(pieces.items, whole.items, whole.count * sizeof *whole.items);
    free(pieces.items);
    free(whole.items);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_square_wave_has_its_pitch_and_no_aliases),
        cmocka_unit_test(a_pitch_above_hearing_is_silent),
        cmocka_unit_test(the_wiring_sets_the_loudness),
        cmocka_unit_test(a_step_moves_with_a_single_t_state),
        cmocka_unit_test(the_sound_is_the_same_however_it_is_cut_up),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
