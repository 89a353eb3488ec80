// Sounds of a known pitch, made as programs make them.
#include "common/sorcerer.h"
#include "inspect/test_runner/pitch.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <math.h>
#include <stdlib.h>

enum { TRIALS = 150, SAMPLE_CYCLES = 120 };

typedef struct {
    LIST(ParallelWrite) writes;
    uint64_t now;
    uint8_t start, level;
} Sound;

// Gives the level at a phase from 0 to 1.
typedef double Wave(double phase);

static double square(double phase) {
    return phase < 0.5;
}

static double pulse(double phase) {
    return phase < 0.25;
}

static double sine(double phase) {
    return 128 + 100 * sin(2 * M_PI * phase);
}

static double sawtooth(double phase) {
    return 40 * phase;
}

// Its overtone is as strong as itself, so it crosses its middle twice each way.
static double reedy(double phase) {
    return 128 + 60 * sin(2 * M_PI * phase) + 60 * sin(4 * M_PI * phase);
}

static void play(Sound *sound, Wave *wave, double hertz, uint64_t cycles) {
    for (uint64_t done = 0; done < cycles; done += SAMPLE_CYCLES) {
        const uint8_t level = (uint8_t)wave(fmod((double)done * hertz / CPU_HZ, 1));
        sound->now += SAMPLE_CYCLES;
        if (level != sound->level) {
            LIST_APPEND(&sound->writes, (ParallelWrite){sound->now, level});
            sound->level = level;
        }
    }
}

// Frees the sound.
static void assert_pitch(Sound *sound, double hertz) {
    PitchMeter meter;
    pitch_start(&meter, sound->start);
    pitch_hear(&meter, sound->writes.items, sound->writes.count);
    free(sound->writes.items);
    assert_in_range(pitch_finish(&meter), floor(hertz * 0.99), ceil(hertz * 1.01));
}

static void any_wave_has_its_pitch(void **state) {
    (void)state;
    Wave *const waves[] = {square, pulse, sine, sawtooth, reedy};
    Random random = {17};
    for (size_t trial = 0; trial < TRIALS; trial++) {
        const double hertz = 40 * pow(2, random_below(&random, 550) / 100.0);
        const uint8_t start = (uint8_t)random_below(&random, 256);
        Sound sound = {.start = start, .level = start};
        play(&sound, waves[trial % COUNT_OF(waves)], hertz, CPU_HZ / 3);
        assert_pitch(&sound, hertz);
    }
}

static void the_longest_note_wins_even_by_a_semitone(void **state) {
    (void)state;
    Random random = {18};
    for (size_t trial = 0; trial < TRIALS; trial++) {
        const double hertz = 100 + random_below(&random, 900);
        const double other =
            hertz * pow(2, (trial % 2 ? 1.0 : -1.0) * (1 + random_below(&random, 12)) / 12.0);
        Sound sound = {0};
        play(&sound, square, other, CPU_HZ / 5);
        play(&sound, square, hertz, CPU_HZ / 2);
        sound.now += CPU_HZ;
        assert_pitch(&sound, hertz);
    }
}

static void a_pause_in_each_frame_does_not_count(void **state) {
    (void)state;
    Sound sound = {0};
    for (size_t frame = 0; frame < 30; frame++) {
        play(&sound, square, 880, FRAME_CYCLES * 2 / 3);
        sound.now += FRAME_CYCLES / 3;
    }
    assert_pitch(&sound, 880);
}

static void nor_does_a_long_pause_after_a_few_waves(void **state) {
    (void)state;
    for (uint64_t waves = 2; waves <= 6; waves++) {
        Sound sound = {0};
        for (size_t frame = 0; frame < 30; frame++) {
            play(&sound, square, 440, waves * CPU_HZ / 440 - SAMPLE_CYCLES);
            sound.now += FRAME_CYCLES;
        }
        assert_pitch(&sound, 440);
    }
}

static void silence_and_clicks_have_none(void **state) {
    (void)state;
    Sound sound = {0};
    assert_pitch(&(Sound){0}, 0);
    play(&sound, square, 5, CPU_HZ);
    assert_pitch(&sound, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_wave_has_its_pitch),
        cmocka_unit_test(the_longest_note_wins_even_by_a_semitone),
        cmocka_unit_test(a_pause_in_each_frame_does_not_count),
        cmocka_unit_test(nor_does_a_long_pause_after_a_few_waves),
        cmocka_unit_test(silence_and_clicks_have_none),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
