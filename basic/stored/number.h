// BASIC's numbers: three bytes of mantissa from the lowest, then the exponent.
// common/stored_basic.h reads one.
#ifndef BASIC_STORED_NUMBER_H
#define BASIC_STORED_NUMBER_H

#include "common/buffer.h"
#include "common/stored_basic.h"

enum { BASIC_NUMBER_SIZE = 4 };

// Rounds as BASIC does, and makes zero of what is too small. False if it is too large, or a NaN.
bool basic_number_store(double value, uint8_t *bytes);
// Makes `*value` the number that BASIC would store for it. False if it is too large, or a NaN.
bool basic_number_round(double *value);
// The sum as BASIC has it before rounding, which lacks the lowest bits of the smaller operand.
double basic_number_sum(double left, double right);
// Reads a constant of `length` stored bytes. BASIC rounds after each digit and each power of ten,
// so the value is not always the nearest one. False if it is too large.
bool basic_number_parse(const uint8_t *text, size_t length, double *value);
// Appends the number as PRINT shows it, without the spaces around it: 12, -.5, 1.23457E+06.
void basic_number_format(Buffer *out, const uint8_t *bytes);

#endif
