// Numbers as the assembler and the command line spell them.
#ifndef COMMON_TEXT_NUMBER_H
#define COMMON_TEXT_NUMBER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// Reads all `length` bytes as one number: 256, 256., 256d, 0x100, 100h, $100, #100, &100, &H100,
// 0b101, 101b, %101, 0o17, 17o or 17q. False if it is none of these, or does not fit 63 bits.
bool parse_number(const char *text, size_t length, int64_t *value);
// Reads all `length` bytes as bare digits.
bool parse_digits(const char *text, size_t length, int base, int64_t *value);
// The base that a number's prefix or suffix stands for, or 0.
int base_of_letter(char letter);

#endif
