// A block and its checksum, and the verdict on it.
#ifndef PACK_TAPE_BLOCK_H
#define PACK_TAPE_BLOCK_H

#include "pack/tape/tape.h"

// From best to worst.
typedef enum {
    BLOCK_GOOD,
    BLOCK_REPAIRED,
    BLOCK_DOUBTFUL, // the checksum fits, but other bytes that fit it are nearly as likely
    BLOCK_BAD,
    BLOCK_MISSING, // wholly or partly past the end of the recording
} TapeBlockState;

typedef struct {
    const Tape *tape;
    size_t position;
    uint16_t length; // without the checksum
    uint16_t held;   // how many bytes are there, counting the checksum
    // Bytes were lost or gained: those from `split` on lie `slip` further along the tape.
    uint16_t split;
    int16_t slip;
    TapeBlockState state;
    uint16_t changed_bits; // by the repair
    uint16_t copies_used;  // by the repair
} TapeBlock;

static inline bool tape_block_is_usable(const TapeBlock *block) {
    return block->state <= BLOCK_REPAIRED;
}

// At `position`, with nothing read at or past `limit`.
TapeBlock tape_block_at(const Tape *tape, size_t position, size_t length, size_t limit);
// Weighs the copies of one block, sets the first one's verdict, and stores the likeliest bytes.
void tape_block_judge(TapeBlock *copies, size_t count, uint8_t *bytes);
// For bytes with no checksum: true if all are very likely right.
bool tape_bytes_are_sure(const Tape *tape, size_t start, size_t end);

// A slip is how many bytes the tape gained, and is negative if it lost some.
static inline size_t tape_position_after_slip(size_t position, int32_t slip) {
    return position + (size_t)slip;
}

#endif
