#include "tests/pack/read_back.h"
#include "tests/support/unit.h"

enum { FILE_SIZE = 2048 };

static void assert_recovered(const char *name, Wear wear, size_t size) {
    const Outcome outcome = run_trial(&wear, size);
    if (!outcome.whole) {
        fail_msg("%s, at %d baud: %zu blocks refused, %zu forged, %zu bits wrong", name,
                 wear.slow ? 300 : 1200, outcome.refused, outcome.forged, outcome.wrong_bits);
    }
}

static void assert_every_case_recovered(bool slow, size_t size) {
    for (const WearCase *worn = wear_cases; worn->name; worn++) {
        Wear wear = worn->wear;
        wear.seed = (uint64_t)(worn - wear_cases);
        wear.slow = slow;
        wear.sine = wear.seed % 3 == 1;
        assert_recovered(worn->name, wear, size);
    }
}

TEST(a_file_comes_back_from_each_kind_of_wear) {
    assert_every_case_recovered(false, FILE_SIZE);
}

TEST(and_at_300_baud) {
    assert_every_case_recovered(true, 300);
    assert_recovered("noise at 0 dB", (Wear){.slow = true, .level = 0.2, .noisy = true}, FILE_SIZE);
}

TEST(any_sample_rate_will_do) {
    static const uint32_t rates[] = {4000, 11025, 96000, 192000};
    for (size_t i = 0; i < COUNT_OF(rates); i++) {
        assert_recovered("another rate", (Wear){.rate = rates[i], .sine = true}, 300);
    }
}

TEST(the_signal_is_found_on_any_channel) {
    assert_recovered("the fifth of six", (Wear){.rate = 8000, .channels = 6, .channel = 4}, 300);
}

// At 9600 samples a second, the same noise density gives a ratio 6.6 dB higher.
static Wear noisy(uint64_t seed, double snr) {
    return (Wear){
        .seed = seed, .rate = 9600, .sine = true, .level = 0.1, .noisy = true, .snr = snr + 6.6};
}

TEST(weak_bits_are_repaired_and_marked) {
    const Wear wear = noisy(1, -3.1);
    const Outcome outcome = run_trial(&wear, 40000);
    assert_true(outcome.wrong_bits > 0);
    assert_true(outcome.repaired >= 4);
    assert_int_equal(outcome.forged, 0);
}

TEST(blocks_that_fool_the_checksum_do_not_fool_the_reader) {
    Honesty honesty = {0};
    for (uint64_t seed = 0; seed < 2; seed++) {
        const Wear wear = noisy(seed, -6.3);
        measure_honesty(&wear, 40000, &honesty);
    }
    assert_true(honesty.blocks > 200);
    assert_true(honesty.checksummed > 0);
    assert_int_equal(honesty.forged, 0);
}

TEST(a_byte_that_was_not_heard_is_never_filled_in) {
    for (uint64_t seed = 0; seed < 8; seed++) {
        const Wear wear = {.seed = seed,
                           .rate = 9600,
                           .blemishes = {{FIRST_BLOCK + 50, 1.5, 0, 0.3 * (double)seed}}};
        const Outcome outcome = run_trial(&wear, 300);
        assert_int_equal(outcome.refused, 1);
        assert_int_equal(outcome.good, 1);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_file_comes_back_from_each_kind_of_wear),
        cmocka_unit_test(and_at_300_baud),
        cmocka_unit_test(any_sample_rate_will_do),
        cmocka_unit_test(the_signal_is_found_on_any_channel),
        cmocka_unit_test(weak_bits_are_repaired_and_marked),
        cmocka_unit_test(blocks_that_fool_the_checksum_do_not_fool_the_reader),
        cmocka_unit_test(a_byte_that_was_not_heard_is_never_filled_in),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
