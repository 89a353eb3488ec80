// Looking at a few bytes anywhere in a file that may be too large to hold.
#ifndef PACK_SOUND_PEEK_H
#define PACK_SOUND_PEEK_H

#include "pack/input.h"

enum { PEEK_SIZE = 65536 };

typedef struct {
    int descriptor;
    int64_t size;
    int64_t start, end; // of what is held
    uint8_t bytes[PEEK_SIZE];
} Peek;

void peek_start(Peek *peek, const PackInput *input);
// Valid until the next call; NULL if the file ends first. `count` is at most PEEK_SIZE.
const uint8_t *peek_at(Peek *peek, int64_t position, size_t count);
// In a pattern, a question mark stands for any byte and a tilde for 00.
bool peek_matches(Peek *peek, int64_t position, const char *pattern);
// The first match from `position` on, or the file's size. The pattern begins with a plain byte.
int64_t peek_find(Peek *peek, int64_t position, const char *pattern);

bool bytes_match(const uint8_t *bytes, size_t count, const char *pattern);
// Numbers of up to four bytes.
uint32_t little_endian_at(const uint8_t *bytes, size_t count);
uint32_t big_endian_at(const uint8_t *bytes, size_t count);

#endif
