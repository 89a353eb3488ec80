#include "basic/stored/number.h"

#include "basic/ascii.h"
#include "basic/stored/keywords.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    MANTISSA_BITS = 24,
    LEADING_BIT = 1 << (MANTISSA_BITS - 1), // not stored; its place holds the sign
    EXPONENT_BIAS = 0x80,
    // In a sum, the bits that are kept below the larger operand's last.
    GUARD_BITS = 8,
    // No number survives this many steps of ten.
    POWER_LIMIT = 10000,
    SHOWN_DIGITS = 6,
    SIX_DIGITS_LOWEST = 100000,
    // Below .01, PRINT goes over to an exponent.
    LOWEST_PLAIN_POWER = -2,
};

// To 24 bits, with halves away from zero.
static double rounded(double value) {
    int exponent = 0;
    const double fraction = frexp(value, &exponent);
    return ldexp(round(ldexp(fraction, MANTISSA_BITS)), exponent - MANTISSA_BITS);
}

bool basic_number_store(double value, uint8_t *bytes) {
    if (!(fabs(value) < ldexp(1, EXPONENT_BIAS))) {
        return false;
    }
    int exponent = 0;
    const double fraction = frexp(rounded(fabs(value)), &exponent);
    exponent += EXPONENT_BIAS;
    if (exponent > UINT8_MAX) {
        return false;
    }
    memset(bytes, 0, BASIC_NUMBER_SIZE);
    if (value != 0 && exponent > 0) {
        const uint32_t mantissa = (uint32_t)ldexp(fraction, MANTISSA_BITS);
        const uint32_t stored = value < 0 ? mantissa : mantissa - LEADING_BIT;
        set_word_at(bytes, (uint16_t)stored);
        bytes[2] = (uint8_t)(stored >> 16);
        bytes[3] = (uint8_t)exponent;
    }
    return true;
}

bool basic_number_round(double *value) {
    uint8_t bytes[BASIC_NUMBER_SIZE];
    if (!basic_number_store(*value, bytes)) {
        return false;
    }
    *value = basic_number_value(bytes);
    return true;
}

double basic_number_sum(double left, double right) {
    const bool left_is_larger = fabs(left) >= fabs(right);
    const double larger = left_is_larger ? left : right;
    const double smaller = left_is_larger ? right : left;
    if (smaller == 0 || ilogb(larger) - ilogb(smaller) > MANTISSA_BITS) {
        return larger;
    }
    const double unit = ldexp(1, ilogb(larger) + 1 - MANTISSA_BITS - GUARD_BITS);
    return larger + trunc(smaller / unit) * unit;
}

// The power of ten that follows the E at `text`, or 0 if `text` is `end`.
static int32_t parse_power(const uint8_t *text, const uint8_t *end) {
    int32_t power = 0;
    bool is_negative = false;
    for (; text < end; text++) {
        is_negative |= *text == '-' || *text == KEYWORD_MINUS;
        if (basic_is_digit(*text) && power < POWER_LIMIT) {
            power = power * 10 + (*text - '0');
        }
    }
    return is_negative ? -power : power;
}

bool basic_number_parse(const uint8_t *text, size_t length, double *value) {
    const uint8_t *end = text + length;
    int32_t power = 0;
    bool past_point = false;
    bool fits = true;
    *value = 0;
    for (; fits && text < end && *text != 'E'; text++) {
        past_point |= *text == '.';
        if (basic_is_digit(*text)) {
            *value = basic_number_sum(rounded(*value * 10), *text - '0');
            fits = basic_number_round(value);
            power -= past_point;
        }
    }
    for (power += parse_power(text, end); fits && power && *value != 0;
         power += power < 0 ? 1 : -1) {
        *value = power < 0 ? *value / 10 : *value * 10;
        fits = basic_number_round(value);
    }
    return fits;
}

// The six digits of a positive number, and the power of ten of the first.
static uint32_t six_digits(double size, int *power) {
    *power = SHOWN_DIGITS - 1;
    for (; size < SIX_DIGITS_LOWEST - 0.05; --*power) {
        size = rounded(size * 10);
    }
    for (; size >= 10 * SIX_DIGITS_LOWEST - 0.5; ++*power) {
        size = rounded(size / 10);
    }
    return (uint32_t)rounded(size + 0.5);
}

void basic_number_format(Buffer *out, const uint8_t *bytes) {
    const double value = basic_number_value(bytes);
    if (value == 0) {
        buffer_append_byte(out, '0');
        return;
    }
    int power = 0;
    char digits[16];
    int count = snprintf(digits, sizeof digits, "%u", six_digits(fabs(value), &power));
    const bool plain = power >= LOWEST_PLAIN_POWER && power < SHOWN_DIGITS;
    const int whole = !plain ? 1 : power < 0 ? 0 : power + 1;
    while (count > whole && digits[count - 1] == '0') {
        count--;
    }
    buffer_printf(out, "%s%.*s", value < 0 ? "-" : "", whole, digits);
    if (count > whole) {
        buffer_printf(out, ".%s%.*s", power == LOWEST_PLAIN_POWER ? "0" : "", count - whole,
                      digits + whole);
    }
    if (!plain) {
        buffer_printf(out, "E%+03d", power);
    }
}
