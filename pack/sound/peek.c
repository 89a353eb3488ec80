#include "pack/sound/peek.h"

#include <string.h>
#include <unistd.h>

void peek_start(Peek *peek, const PackInput *input) {
    peek->descriptor = input->descriptor;
    peek->size = (int64_t)input->size;
    peek->start = peek->end = 0;
}

const uint8_t *peek_at(Peek *peek, int64_t position, size_t count) {
    const int64_t end = position + (int64_t)count;
    if (end <= peek->size && (position < peek->start || end > peek->end)) {
        const ssize_t got = pread(peek->descriptor, peek->bytes, PEEK_SIZE, position);
        peek->start = position;
        peek->end = position + (got > 0 ? got : 0);
    }
    return position >= peek->start && end <= peek->end ? peek->bytes + (position - peek->start)
                                                       : NULL;
}

bool bytes_match(const uint8_t *bytes, size_t count, const char *pattern) {
    for (size_t i = 0; pattern[i]; i++) {
        const uint8_t wanted = pattern[i] == '~' ? 0 : (uint8_t)pattern[i];
        if (i == count || (wanted != '?' && wanted != bytes[i])) {
            return false;
        }
    }
    return true;
}

bool peek_matches(Peek *peek, int64_t position, const char *pattern) {
    const size_t count = strlen(pattern);
    const uint8_t *bytes = peek_at(peek, position, count);
    return bytes && bytes_match(bytes, count, pattern);
}

int64_t peek_find(Peek *peek, int64_t position, const char *pattern) {
    for (const uint8_t *bytes; (bytes = peek_at(peek, position, 1));) {
        const uint8_t *found = memchr(bytes, pattern[0], (size_t)(peek->end - position));
        position = found ? position + (found - bytes) : peek->end;
        if (found && peek_matches(peek, position, pattern)) {
            return position;
        }
        position += found != NULL;
    }
    return peek->size;
}

uint32_t little_endian_at(const uint8_t *bytes, size_t count) {
    uint32_t number = 0;
    while (count--) {
        number = number << 8 | bytes[count];
    }
    return number;
}

uint32_t big_endian_at(const uint8_t *bytes, size_t count) {
    uint32_t number = 0;
    for (size_t i = 0; i < count; i++) {
        number = number << 8 | bytes[i];
    }
    return number;
}
