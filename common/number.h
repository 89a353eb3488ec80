// Numbers as the assembler and the command line spell them.
#ifndef COMMON_NUMBER_H
#define COMMON_NUMBER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// Reads all `length` bytes as one number: 256, 256., 256d, 0x100, 100h, $100, #100, &100, &H100,
// 0b101, 101b, %101, 0o17, 17o or 17q. False if it is none of these, or does not fit 63 bits.
bool parse_number(const char *text, size_t length, int64_t *value);

#endif
