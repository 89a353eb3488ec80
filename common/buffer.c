#include "common/buffer.h"

#include <stdlib.h>
#include <string.h>

uint8_t *buffer_extend(Buffer *buffer, size_t count) {
    const size_t start = buffer->length;
    buffer->length += count;
    if (!buffer->bytes || buffer->length >= buffer->capacity) {
        buffer->bytes = grow_array(buffer->bytes, &buffer->capacity, buffer->length + 1, 1);
    }
    buffer->bytes[buffer->length] = 0;
    return buffer->bytes + start;
}

void buffer_append(Buffer *buffer, const void *bytes, size_t count) {
    if (count > 0) {
        memcpy(buffer_extend(buffer, count), bytes, count);
    }
}

void buffer_append_byte(Buffer *buffer, uint8_t byte) {
    *buffer_extend(buffer, 1) = byte;
}

void buffer_append_word(Buffer *buffer, uint16_t word) {
    set_word_at(buffer_extend(buffer, 2), word);
}

void buffer_append_repeated(Buffer *buffer, uint8_t byte, size_t count) {
    memset(buffer_extend(buffer, count), byte, count);
}

void buffer_append_text(Buffer *buffer, const char *text) {
    buffer_append(buffer, text, strlen(text));
}

void buffer_printf(Buffer *buffer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = format_string_list(format, arguments);
    va_end(arguments);
    buffer_append_text(buffer, text);
    free(text);
}

void buffer_truncate(Buffer *buffer, size_t length) {
    if (length < buffer->length) {
        buffer->length = length;
        buffer->bytes[length] = 0;
    }
}

const char *buffer_text(const Buffer *buffer) {
    return buffer->bytes ? (const char *)buffer->bytes : "";
}

bool buffer_equals(const Buffer *left, const Buffer *right) {
    return left->length == right->length &&
           memcmp(buffer_text(left), buffer_text(right), left->length) == 0;
}

void buffer_free(Buffer *buffer) {
    free(buffer->bytes);
    *buffer = (Buffer){0};
}
