// BASIC's arithmetic, bit for bit against the stated rules, which are worked here in doubles.
#include "tests/firmware/basic_rig.h"
#include "tests/support/unit.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { TRIALS = 4000, IGNORED_GAP = 25 };

typedef double Rule(double left, double right);

static double rounded(double value) {
    return value_of_stored(stored_nearest(value));
}

static int exponent_of(double value) {
    int exponent;
    frexp(value, &exponent);
    return exponent;
}

// The result before rounding. A double holds it exactly, or closely enough to round the same way.
static double sum(double left, double right) {
    const double larger = fabs(left) < fabs(right) ? right : left;
    const double smaller = fabs(left) < fabs(right) ? left : right;
    if (exponent_of(larger) - exponent_of(smaller) >= IGNORED_GAP) {
        return larger;
    }
    const double last_bit = ldexp(1, exponent_of(larger) - 32);
    return larger + trunc(smaller / last_bit) * last_bit;
}

static double difference(double left, double right) {
    return sum(left, -right);
}

static double product(double left, double right) {
    return left * right;
}

static double quotient(double left, double right) {
    return left / right;
}

static double comparisons(double left, double right) {
    return -(left < right) - 2 * (left == right) - 4 * (left > right);
}

static double floor_of_left(double left, __attribute__((unused)) double right) {
    return floor(left);
}

// Runs of ones and zeros make the carries and ties that uniform bits seldom do.
static StoredNumber random_mantissa(Random *random) {
    const uint32_t bits = random_next(random);
    const uint32_t run = (1U << random_below(random, 24)) - 1;
    const uint32_t kind = random_below(random, 4);
    return (kind == 0 ? bits | run : kind == 1 ? bits & ~run : bits) & 0xFFFFFF;
}

static StoredNumber random_number(Random *random) {
    const uint32_t exponent =
        random_below(random, 3) ? 110 + random_below(random, 50) : random_below(random, 256);
    return exponent << 24 | random_mantissa(random);
}

// Often close to `other`, for cancellation and equality.
static StoredNumber random_partner(Random *random, StoredNumber other) {
    switch (random_below(random, 8)) {
    case 0:
        return other ^ (random_next(random) & 0x800003);
    case 1:
    case 2:
    case 3:
        return (other & 0xFF000000) - (random_below(random, 28) << 24) + random_mantissa(random);
    case 4:
        return random_below(random, 4) ? random_number(random) : random_mantissa(random);
    default:
        return random_number(random);
    }
}

static void check_operation(const char *expression, Rule *rule) {
    char *lines = format_string("10 C=%s\rA=0:B=0:C=0\r", expression);
    MonitorRig *rig = basic_rig_start(lines);
    Random random = {1};
    const double overflow = ldexp(1 - ldexp(1, -25), 127);
    for (int trial = 0; trial < TRIALS; trial++) {
        StoredNumber pair[2] = {random_number(&random)};
        pair[1] = random_partner(&random, pair[0]);
        const StoredNumber left = pair[trial % 2];
        const StoredNumber right = pair[1 - trial % 2];
        basic_rig_put_number(rig, basic_rig_variable(rig, 0), left);
        basic_rig_put_number(rig, basic_rig_variable(rig, 1), right);
        const char *printed = basic_rig_run(rig);
        const double exact = rule(value_of_stored(left), value_of_stored(right));
        const StoredNumber result = basic_rig_number_at(rig, basic_rig_variable(rig, 2));
        if (!isfinite(exact)) {
            assert_string_equal(printed, "?/0 ERROR IN 10");
        } else if (fabs(exact) >= overflow) {
            assert_string_equal(printed, "?OV ERROR IN 10");
        } else if (*printed || result != stored_nearest(exact)) {
            fail_msg("%s of %08X and %08X is %08X, not %08X %s", expression, left, right, result,
                     stored_nearest(exact), printed);
        }
    }
    monitor_rig_free(rig);
    free(lines);
}

TEST(operators_follow_the_rounding_rules) {
    check_operation("A+B", sum);
    check_operation("A-B", difference);
    check_operation("A*B", product);
    check_operation("A/B", quotient);
}

TEST(comparisons_and_int_are_exact) {
    check_operation("(A<B)+2*(A=B)+4*(A>B)", comparisons);
    check_operation("INT(A)", floor_of_left);
}

static double scaled_by_tens(double value, int power) {
    for (; power > 0; power--) {
        value = rounded(value * 10);
    }
    for (; power < 0; power++) {
        value = rounded(value / 10);
    }
    return value;
}

TEST(a_constant_is_rounded_at_each_digit_and_each_power_of_ten) {
    MonitorRig *rig = basic_rig_start("10 A=                    :\rA=0\r");
    const uint16_t text_address = BASIC_PROGRAM_START + 6;
    Random random = {2};
    for (int trial = 0; trial < TRIALS / 4; trial++) {
        const int digits = 1 + (int)random_below(&random, 11);
        const int point = (int)random_below(&random, (uint32_t)digits);
        const int power = (int)random_below(&random, 41) - 20;
        Buffer text = {0};
        double value = 0;
        for (int i = 0; i < digits; i++) {
            const uint32_t digit = random_below(&random, 10);
            buffer_printf(&text, i == point ? ".%u" : "%u", digit);
            value = rounded(sum(rounded(value * 10), digit));
        }
        buffer_printf(&text, "E%-*d", 18 - digits, power);
        monitor_rig_put(rig, text_address, text.bytes, text.length);
        assert_string_equal(basic_rig_run(rig), "");
        assert_int_equal(basic_rig_number_at(rig, basic_rig_variable(rig, 0)),
                         stored_nearest(scaled_by_tens(value, power - (digits - point))));
        buffer_free(&text);
    }
    monitor_rig_free(rig);
}

static double six_digits_of(double value) {
    double size = fabs(value);
    int power = 0;
    for (; size >= 999999.5; power++) {
        size = rounded(size / 10);
    }
    for (; size != 0 && size < 99999.94; power--) {
        size = rounded(size * 10);
    }
    char text[32];
    snprintf(text, sizeof text, "%.0fe%d", copysign(floor(size + 0.5), value), power);
    return strtod(text, NULL);
}

TEST(numbers_print_as_six_digits) {
    MonitorRig *rig = basic_rig_start("10 PRINT A;\rA=0\r");
    Random random = {3};
    for (int trial = 0; trial < TRIALS / 4; trial++) {
        const StoredNumber number = random_number(&random);
        basic_rig_put_number(rig, basic_rig_variable(rig, 0), number);
        const char *printed = basic_rig_run(rig);
        const double shown = six_digits_of(value_of_stored(number));
        char *end;
        if (strtod(printed, &end) != shown || strcmp(end, " ") != 0) {
            fail_msg("%08X prints as '%s', not %g", number, printed, shown);
        }
        assert_int_equal(strchr(printed, 'E') != NULL,
                         shown != 0 && (fabs(shown) < 0.01 || fabs(shown) >= 1e6));
    }
    monitor_rig_free(rig);
}

typedef struct {
    uint8_t count, addend, multiplier;
    StoredNumber last;
} Generator;

static StoredNumber draw(Generator *generator, double argument) {
    static const double multipliers[] = {-26514538, 16129081,  -11769122, 13098250,
                                         -20161190, -10426890, -13483109, 12482518};
    static const StoredNumber addends[] = {0, 0x6846B168, 0x6992E999, 0x6875D110};
    if (argument == 0) {
        return generator->last;
    }
    if (argument < 0) {
        *generator = (Generator){0xFF, 0xFF, 0xFF};
    } else {
        generator->multiplier = (uint8_t)((generator->multiplier + 1) % 8);
        generator->addend = generator->addend >= 3 ? 1 : (uint8_t)(generator->addend + 1);
        argument =
            sum(rounded(value_of_stored(generator->last) * multipliers[generator->multiplier]),
                value_of_stored(addends[generator->addend]));
    }
    const StoredNumber v = stored_nearest(argument);
    const int nudge = ++generator->count == 171;
    generator->count = nudge ? 0 : generator->count;
    const uint8_t bytes[] = {(uint8_t)((uint8_t)(v ^ 0x4F) + nudge),
                             (uint8_t)((uint8_t)(v >> 8) - nudge),
                             (uint8_t)((uint8_t)(v >> 16) + nudge), (uint8_t)(v >> 24)};
    double fraction = 0;
    for (size_t i = COUNT_OF(bytes); i-- > 0;) {
        fraction = (fraction + bytes[i]) / 256;
    }
    generator->last = stored_nearest(fraction);
    return generator->last;
}

TEST(rnd_is_the_fixed_sequence) {
    MonitorRig *rig = basic_rig_start("10 B=RND(A)\rA=0:B=0\r");
    Generator generator = {.last = 0x804FC752};
    Random random = {4};
    for (int trial = 0; trial < TRIALS; trial++) {
        const uint32_t kind = random_below(&random, 500);
        const double argument = kind == 0 ? -rounded(random_fraction(&random) * 1000) : kind > 20;
        basic_rig_put_number(rig, basic_rig_variable(rig, 0), stored_nearest(argument));
        assert_string_equal(basic_rig_run(rig), "");
        assert_int_equal(basic_rig_number_at(rig, basic_rig_variable(rig, 1)),
                         draw(&generator, argument));
    }
    monitor_rig_free(rig);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(operators_follow_the_rounding_rules),
        cmocka_unit_test(comparisons_and_int_are_exact),
        cmocka_unit_test(a_constant_is_rounded_at_each_digit_and_each_power_of_ten),
        cmocka_unit_test(numbers_print_as_six_digits),
        cmocka_unit_test(rnd_is_the_fixed_sequence),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
