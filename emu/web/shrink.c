// The packed form is a count and that many literal bytes, then the length and the distance of a
// copy, and so on in turn. A length of 0 ends it.
#include "emu/web/shrink.h"

#include <stdlib.h>

enum { MORE = 0x80, DIGIT_BITS = 7, SHORTEST_COPY = 5 };

void shrink_append_number(Buffer *out, uint32_t number) {
    for (; number >= MORE; number >>= DIGIT_BITS) {
        buffer_append_byte(out, (uint8_t)(number | MORE));
    }
    buffer_append_byte(out, (uint8_t)number);
}

uint32_t shrink_read_number(ByteReader *reader) {
    uint32_t number = 0;
    for (uint32_t shift = 0; shift < 32 && reader->next < reader->end; shift += DIGIT_BITS) {
        const uint32_t byte = *reader->next++;
        number |= byte % MORE << shift;
        if (byte < MORE) {
            return number;
        }
    }
    reader->has_failed = true;
    return 0;
}

const uint8_t *shrink_read_bytes(ByteReader *reader, size_t count) {
    if (count > (size_t)(reader->end - reader->next)) {
        reader->has_failed = true;
        return NULL;
    }
    reader->next += count;
    return reader->next - count;
}

static size_t hash_at(const uint8_t *bytes, size_t table_size) {
    uint32_t hash = 0;
    for (size_t i = 0; i < SHORTEST_COPY; i++) {
        hash = (uint32_t)((hash + bytes[i]) * UINT64_C(0x9E3779B1));
    }
    return (size_t)((uint64_t)hash * table_size >> 32);
}

static void append_literals(Buffer *packed, const uint8_t *bytes, size_t count) {
    shrink_append_number(packed, (uint32_t)count);
    buffer_append(packed, bytes, count);
}

void shrink(Buffer *packed, const uint8_t *bytes, size_t count) {
    // The table grows with the input, or it would forget the distant places.
    uint32_t *last_places = allocate(count + 1, sizeof *last_places);
    size_t done = 0;
    for (size_t at = 0; at + SHORTEST_COPY <= count; at++) {
        uint32_t *last = &last_places[hash_at(bytes + at, count)];
        const size_t source = *last;
        *last = (uint32_t)at;
        size_t length = 0;
        while (at >= done && source < at && at + length < count &&
               bytes[source + length] == bytes[at + length]) {
            length++;
        }
        if (length >= SHORTEST_COPY) {
            append_literals(packed, bytes + done, at - done);
            shrink_append_number(packed, (uint32_t)length);
            shrink_append_number(packed, (uint32_t)(at - source));
            done = at + length;
        }
    }
    append_literals(packed, bytes + done, count - done);
    shrink_append_number(packed, 0);
    free(last_places);
}

bool unshrink(Buffer *bytes, const uint8_t *packed, size_t count, size_t limit) {
    ByteReader reader = {packed, packed + count};
    for (;;) {
        const size_t literal_count = shrink_read_number(&reader);
        const uint8_t *literals = shrink_read_bytes(&reader, literal_count);
        if (!literals || literal_count > limit - bytes->length) {
            return false;
        }
        buffer_append(bytes, literals, literal_count);
        const size_t length = shrink_read_number(&reader);
        if (length == 0) {
            return !reader.has_failed;
        }
        const size_t distance = shrink_read_number(&reader);
        if (distance == 0 || distance > bytes->length || length > limit - bytes->length) {
            return false;
        }
        uint8_t *copy = buffer_extend(bytes, length);
        const uint8_t *source = copy - distance;
        for (size_t i = 0; i < length; i++) {
            copy[i] = source[i];
        }
    }
}
