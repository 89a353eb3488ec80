// BASIC's numbers: three bytes of mantissa from the lowest, then the exponent.
#ifndef BASIC_STORED_NUMBER_H
#define BASIC_STORED_NUMBER_H

#include "common/buffer.h"

enum { BASIC_NUMBER_SIZE = 4 };

// Exact, for any four bytes.
double basic_number_value(const uint8_t *bytes);
// Rounds as BASIC does, and makes zero of what is too small. False if it is too large, or a NaN.
bool basic_number_store(double value, uint8_t *bytes);
// Appends the number as PRINT shows it, without the spaces around it: 12, -.5, 1.23457E+06.
void basic_number_format(Buffer *out, const uint8_t *bytes);

#endif
