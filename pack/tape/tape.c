#include "pack/tape/tape.h"

#include <stdlib.h>

void tape_free(Tape *tape) {
    free(tape->path);
    free(tape->if_no_files);
    buffer_free(&tape->bytes);
    free(tape->evidence.items);
    free(tape->trace.items);
    *tape = (Tape){0};
}

void tape_append_time(Buffer *out, double seconds) {
    const uint32_t tenths = seconds > 0 ? (uint32_t)(seconds * 10) : 0;
    buffer_printf(out, "%u:%02u.%u", tenths / 600, tenths / 10 % 60, tenths % 10);
}

void tape_append_place(Buffer *out, const Tape *tape, size_t position) {
    const size_t count = tape->evidence.count;
    if (count) {
        buffer_append_text(out, "at ");
        tape_append_time(out,
                         tape->evidence.items[position < count ? position : count - 1].seconds);
    } else {
        buffer_printf(out, "at byte %zu", position);
    }
}

size_t tape_count_data(const Tape *tape, size_t start, size_t end) {
    size_t count = 0;
    for (size_t at = start; at < end; at++) {
        count += tape->bytes.bytes[at] != 0 && !tape_heard(tape, at, HEARD_LOST);
    }
    return count;
}
