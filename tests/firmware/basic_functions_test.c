// BASIC's transcendental functions against the C library's, over their whole ranges.
#include "tests/firmware/basic_rig.h"
#include "tests/support/unit.h"

#include <math.h>
#include <stdlib.h>

enum { TRIALS = 600 };

// Under a third of a unit of the sixth digit, even of 9.99999.
static const double RELATIVE_ERROR = 3e-7;

static MonitorRig *start_with(const char *expression) {
    char *lines = format_string("10 C=%s\rA=0:B=0:C=0\r", expression);
    MonitorRig *rig = basic_rig_start(lines);
    free(lines);
    return rig;
}

static double evaluate(MonitorRig *rig, double a, double b) {
    basic_rig_put_number(rig, basic_rig_variable(rig, 0), stored_nearest(a));
    basic_rig_put_number(rig, basic_rig_variable(rig, 1), stored_nearest(b));
    assert_string_equal(basic_rig_run(rig), "");
    return value_of_stored(basic_rig_number_at(rig, basic_rig_variable(rig, 2)));
}

static double storable(double value) {
    return value_of_stored(stored_nearest(value));
}

static void check_close(MonitorRig *rig, double a, double b, double truth) {
    const double result = evaluate(rig, a, b);
    if (fabs(result - truth) > RELATIVE_ERROR * fabs(truth)) {
        fail_msg("%.9g and %.9g give %.9g, not %.9g", a, b, result, truth);
    }
}

// From 2^low to 2^high, evenly in the exponent.
static double random_size(Random *random, double low, double high) {
    return storable(exp2(low + (high - low) * random_fraction(random)));
}

static void check_function(const char *expression, double truth(double), double largest_power,
                           bool takes_negatives) {
    MonitorRig *rig = start_with(expression);
    Random random = {1};
    for (int trial = 0; trial < TRIALS; trial++) {
        double a = trial % 3 == 0 ? random_size(&random, -127, largest_power)
                   : trial % 3 == 1
                       ? random_size(&random, -14, fmin(largest_power, 10))
                       : storable(1 + random_size(&random, -24, 0) / (trial % 2 - 1.7));
        a = takes_negatives && trial % 2 ? -a : fabs(a);
        check_close(rig, a, 0, truth(a));
    }
    monitor_rig_free(rig);
}

TEST(functions_are_close_everywhere) {
    check_function("SQR(A)", sqrt, 126.9, false);
    check_function("LOG(A)", log, 126.9, false);
    check_function("EXP(A)", exp, log2(88), true);
    check_function("SIN(A)", sin, 126.9, true);
    check_function("COS(A)", cos, 126.9, true);
    check_function("TAN(A)", tan, 126.9, true);
    check_function("ATN(A)", atan, 126.9, true);
}

TEST(angles_are_close_near_their_zeros) {
    MonitorRig *sine = start_with("SIN(A)");
    MonitorRig *tangent = start_with("TAN(A)");
    for (int quarters = -200; quarters <= 200; quarters++) {
        const double a = storable(quarters * M_PI_2);
        check_close(sine, a, 0, sin(a));
        check_close(tangent, a, 0, tan(a));
    }
    monitor_rig_free(sine);
    monitor_rig_free(tangent);
}

TEST(powers_are_close_everywhere) {
    MonitorRig *rig = start_with("A^B");
    Random random = {2};
    for (int trial = 0; trial < TRIALS; trial++) {
        const double a = trial % 2 ? random_size(&random, -60, 60) : random_size(&random, -1, 1);
        const double b = storable((random_fraction(&random) - 0.5) * 250 / log2(a));
        check_close(rig, a, b, pow(a, b));
    }
    monitor_rig_free(rig);
}

TEST(whole_powers_and_roots_are_exact) {
    MonitorRig *rig = start_with("A^B");
    for (int base = -40; base <= 40; base++) {
        for (int power = 0; power <= 24 && pow(abs(base), power) <= 1e7; power++) {
            if (evaluate(rig, base, power) != pow(base, power)) {
                fail_msg("%d^%d is %.9g", base, power, evaluate(rig, base, power));
            }
        }
    }
    for (int root = 0; root <= 4096; root += root < 200 ? 1 : 13) {
        assert_true(evaluate(rig, root, 2) == root * root);
        assert_true(evaluate(rig, root * root, 0.5) == root);
    }
    monitor_rig_free(rig);
}

TEST(results_past_the_range_are_zero_or_an_error) {
    MonitorRig *rig = basic_rig_start("");
    assert_contains(monitor_rig_type(rig, "?EXP(-89);EXP(-1.7E38);.5^1E38;1^1E38\r"),
                    "\n 0  0  0  1 \n");
    static const char *const overflows[] = {"?EXP(88.1)\r", "?EXP(1.7E38)\r", "?2^127\r",
                                            "?.5^-1E38\r"};
    for (size_t i = 0; i < COUNT_OF(overflows); i++) {
        assert_contains(monitor_rig_type(rig, overflows[i]), "?OV ERROR");
    }
    monitor_rig_free(rig);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(functions_are_close_everywhere),
        cmocka_unit_test(angles_are_close_near_their_zeros),
        cmocka_unit_test(powers_are_close_everywhere),
        cmocka_unit_test(whole_powers_and_roots_are_exact),
        cmocka_unit_test(results_past_the_range_are_zero_or_an_error),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
