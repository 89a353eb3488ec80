// A growing run of bytes. A zeroed Buffer is empty.
#ifndef COMMON_BUFFER_H
#define COMMON_BUFFER_H

#include "common/list.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint8_t *bytes; // once allocated, always followed by a NUL that `length` does not count
    size_t length;
    size_t capacity;
} Buffer;

// Lengthens the buffer by `count` bytes that the caller must fill, and returns the first.
NEVER_NULL uint8_t *buffer_extend(Buffer *buffer, size_t count);
void buffer_append(Buffer *buffer, const void *bytes, size_t count);
void buffer_append_byte(Buffer *buffer, uint8_t byte);
// Low byte first.
void buffer_append_word(Buffer *buffer, uint16_t word);
void buffer_append_repeated(Buffer *buffer, uint8_t byte, size_t count);
void buffer_append_text(Buffer *buffer, const char *text);
void buffer_printf(Buffer *buffer, const char *format, ...) PRINTF_LIKE(2, 3);
// Keeps at most the first `length` bytes.
void buffer_truncate(Buffer *buffer, size_t length);
// The contents as a C string, valid until the next change.
NEVER_NULL const char *buffer_text(const Buffer *buffer);
bool buffer_equals(const Buffer *left, const Buffer *right);
// Releases the bytes and leaves the buffer empty.
void buffer_free(Buffer *buffer);

// The little-endian word at `bytes`.
static inline uint16_t word_at(const uint8_t *bytes) {
    return (uint16_t)(bytes[0] | bytes[1] << 8);
}

static inline void set_word_at(uint8_t *bytes, uint16_t word) {
    bytes[0] = (uint8_t)word;
    bytes[1] = (uint8_t)(word >> 8);
}

#endif
