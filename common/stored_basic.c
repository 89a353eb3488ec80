#include "common/stored_basic.h"

#include <math.h>
#include <string.h>

static uint32_t address_after(const StoredLine *line) {
    return line->end ? line->end : BASIC_PROGRAM_START;
}

static bool is_final_link(const uint8_t *memory, uint32_t limit, uint32_t address) {
    return address + FINAL_LINK_SIZE <= limit && word_at(memory + address) == 0;
}

bool stored_basic_next_line(const uint8_t *memory, uint32_t limit, StoredLine *line) {
    const uint32_t address = address_after(line);
    if (address + STORED_LINE_HEAD >= limit || is_final_link(memory, limit, address)) {
        return false;
    }
    const uint8_t *text = memory + address + STORED_LINE_HEAD;
    const uint8_t *stop = memchr(text, 0, limit - address - STORED_LINE_HEAD);
    if (!stop) {
        return false;
    }
    *line = (StoredLine){
        .address = address,
        .end = (uint32_t)(stop + 1 - memory),
        .link = word_at(memory + address),
        .number = word_at(memory + address + 2),
        .text = text,
        .length = (size_t)(stop - text),
    };
    return true;
}

uint32_t stored_basic_end(const uint8_t *memory, uint32_t limit) {
    StoredLine line = {0};
    while (stored_basic_next_line(memory, limit, &line)) {
    }
    const uint32_t address = address_after(&line);
    return is_final_link(memory, limit, address) ? address + FINAL_LINK_SIZE : 0;
}

bool stored_basic_is_linked(const uint8_t *memory, uint32_t limit) {
    StoredLine line = {0};
    while (stored_basic_next_line(memory, limit, &line)) {
        if (line.link != line.end) {
            return false;
        }
    }
    return line.end && is_final_link(memory, limit, line.end);
}

uint32_t stored_basic_limit(const Image *image) {
    Segment segment = {.end = BASIC_PROGRAM_START};
    return image_has(image, BASIC_PROGRAM_START) && image_next_segment(image, &segment)
               ? segment.end
               : BASIC_PROGRAM_START;
}

double basic_number_value(const uint8_t *bytes) {
    // The mantissa's leading bit is not stored, and its place holds the sign.
    enum { MANTISSA_BITS = 24, LEADING_BIT = 1 << (MANTISSA_BITS - 1), EXPONENT_BIAS = 0x80 };
    if (!bytes[3]) {
        return 0;
    }
    const uint32_t stored = word_at(bytes) | (uint32_t)bytes[2] << 16;
    const double size = ldexp(stored | LEADING_BIT, bytes[3] - EXPONENT_BIAS - MANTISSA_BITS);
    return stored & LEADING_BIT ? -size : size;
}
