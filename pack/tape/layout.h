// How files lie on a tape, and laying them out so.
#ifndef PACK_TAPE_LAYOUT_H
#define PACK_TAPE_LAYOUT_H

#include "pack/format.h"

enum {
    LEADER_ZEROS = 100,
    DOCUMENT_LEADER_ZEROS = 20,
    SHORTEST_LEADER = 10,
    LEADER_END = 0x01,
    // The Monitor is deaf for 3.2 s after starting the motor, and lets it run 0.8 s after a file.
    LEAD_IN_ZEROS = 480,
    TAPE_BLOCK_SIZE = 256,

    HEADER_MARK = 5,
    HEADER_TYPE = 6,
    HEADER_LENGTH = 7,
    HEADER_LOAD = 9,
    HEADER_GO = 11,
    HEADER_SPARE = 13,
    TAPE_HEADER_SIZE = 16,
    SORCERER_MARK = 0x55,
    PROCESSOR_TECHNOLOGY_MARK = 0x00,

    BATCH_COMMAND_END = 0x0D,
    BATCH_COMMAND_LIMIT = 59,
    BATCH_SIZE_LIMIT = 16384,

    ARRAY_MARK = 0xD2,
    ARRAY_MARK_COUNT = 4,
    ARRAY_NUMBER_SIZE = 4,

    TAPE_FILE_LIMIT = 1000,
};

// A tape's bytes, and the places before which the motor starts.
typedef struct {
    Buffer bytes;
    LIST(size_t) starts;
} TapeLayout;

// Where the bytes that follow start number `index` end.
static inline size_t tape_layout_run_end(const TapeLayout *layout, size_t index) {
    return index + 1 < layout->starts.count ? layout->starts.items[index + 1]
                                            : layout->bytes.length;
}

uint8_t tape_checksum(const uint8_t *bytes, size_t count);

// False, with a message, if an image does not fit a tape.
bool tape_lay_out(const PackOutput *output, const ImageList *images, TapeLayout *layout);
void tape_layout_free(TapeLayout *layout);

#endif
