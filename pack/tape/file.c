#include "pack/tape/file.h"

#include <stdlib.h>

enum { STRIDE = TAPE_BLOCK_SIZE + 1, SLIP_LIMIT = 120, SLIP_COUNT = 2 * SLIP_LIMIT + 1 };
// A slip is a shift of the later bytes, where some were lost or gained. Of the 240 that are tried,
// one may fit a checksum by chance, so a slip needs two pieces of evidence.
enum { FIT_SCORE = 10, END_SCORE = 9, SLIP_COST = 15, IMPOSSIBLE = -1000000 };

bool tape_checksum_fits(const Tape *tape, size_t position, size_t length, size_t limit) {
    const uint8_t *bytes = tape->bytes.bytes;
    return position + length < limit &&
           tape_checksum(bytes + position, length) == bytes[position + length];
}

static bool data_stops_at(const Tape *tape, size_t position, size_t limit) {
    if (position >= limit || tape_heard(tape, position, HEARD_AFTER_PAUSE)) {
        return position <= limit;
    }
    const size_t end = limit - position < SHORTEST_LEADER ? limit : position + SHORTEST_LEADER;
    return tape_count_data(tape, position - 1, position) && !tape_count_data(tape, position, end);
}

size_t tape_measure_blocks(const Tape *tape, size_t position, size_t limit) {
    for (size_t length = 0; length < ADDRESS_SPACE; length += TAPE_BLOCK_SIZE, position += STRIDE) {
        const bool whole = tape_checksum_fits(tape, position, TAPE_BLOCK_SIZE, limit);
        if (whole && !data_stops_at(tape, position + STRIDE, limit)) {
            continue;
        }
        for (size_t last = whole ? TAPE_BLOCK_SIZE : 1; last <= TAPE_BLOCK_SIZE; last++) {
            if (data_stops_at(tape, position + last + 1, limit) &&
                tape_checksum_fits(tape, position, last, limit)) {
                return length + last < ADDRESS_SPACE ? length + last : 0;
            }
        }
        break;
    }
    return 0;
}

static size_t block_length(size_t length, size_t index) {
    const size_t left = length - index * TAPE_BLOCK_SIZE;
    return left < TAPE_BLOCK_SIZE ? left : TAPE_BLOCK_SIZE;
}

// Whether the block at `position` fits its checksum after each slip, by a sliding sum.
static void find_fits(const TapeFile *file, size_t position, size_t length, size_t limit,
                      bool *fits) {
    const uint8_t *bytes = file->tape->bytes.bytes;
    bool started = false;
    uint8_t checksum = 0;
    for (size_t i = 0; i < SLIP_COUNT; i++) {
        const size_t at = position + i - SLIP_LIMIT;
        fits[i] = position + i >= file->data_start + SLIP_LIMIT && at + length < limit;
        if (fits[i]) {
            checksum = started ? (uint8_t)(checksum + bytes[at - 1] - bytes[at + length - 1])
                               : tape_checksum(bytes + at, length);
            started = true;
            fits[i] = checksum == bytes[at + length];
        }
    }
}

// Of slips with equal scores, the smallest wins.
static uint8_t best_slip(const int32_t *scores) {
    int best = SLIP_LIMIT;
    for (int step = 1; step <= SLIP_LIMIT; step++) {
        best = scores[SLIP_LIMIT - step] > scores[best] ? SLIP_LIMIT - step : best;
        best = scores[SLIP_LIMIT + step] > scores[best] ? SLIP_LIMIT + step : best;
    }
    return (uint8_t)best;
}

// Chooses how far each block, and last the file's end, lies from its place, so that the most
// checksums fit. Only a block that does not fit can have gained or lost bytes.
static void find_slips(const TapeFile *file, size_t length, size_t limit, size_t count,
                       int16_t *slips) {
    uint8_t(*sources)[SLIP_COUNT] = allocate(count, sizeof *sources);
    int32_t scores[SLIP_COUNT];
    for (size_t i = 0; i < SLIP_COUNT; i++) {
        scores[i] = i == SLIP_LIMIT ? 0 : IMPOSSIBLE;
    }
    for (size_t block = 0; block < count; block++) {
        bool fits[SLIP_COUNT];
        int32_t unfit[SLIP_COUNT];
        find_fits(file, file->data_start + block * STRIDE, block_length(length, block), limit,
                  fits);
        for (size_t i = 0; i < SLIP_COUNT; i++) {
            unfit[i] = fits[i] ? IMPOSSIBLE : scores[i];
        }
        const uint8_t from = best_slip(unfit);
        for (size_t i = 0; i < SLIP_COUNT; i++) {
            const int32_t kept = scores[i] + (fits[i] ? FIT_SCORE : 0);
            const bool slipped = unfit[from] - SLIP_COST > kept;
            scores[i] = slipped ? unfit[from] - SLIP_COST : kept;
            sources[block][i] = slipped ? from : (uint8_t)i;
        }
    }
    for (size_t i = 0; i < SLIP_COUNT; i++) {
        if (length + count + i > SLIP_LIMIT &&
            data_stops_at(file->tape, file->data_start + length + count + i - SLIP_LIMIT, limit)) {
            scores[i] += END_SCORE;
        }
    }
    uint8_t at = best_slip(scores);
    for (size_t block = count + 1; block-- > 0;) {
        slips[block] = (int16_t)(at - SLIP_LIMIT);
        at = block ? sources[block - 1][at] : at;
    }
    free(sources);
}

// Bytes are gained or lost where the signal was weakest.
static uint16_t find_split(const TapeBlock *block) {
    const Tape *tape = block->tape;
    uint16_t split = (uint16_t)(block->length + 1);
    uint32_t weakest = UINT32_MAX;
    for (uint16_t i = 0; i < block->held && block->position + i < tape->evidence.count; i++) {
        uint32_t total = 0;
        for (size_t j = 0; j < MARGIN_COUNT; j++) {
            total += tape->evidence.items[block->position + i].margins[j];
        }
        if (total < weakest && i + block->slip >= 0) {
            weakest = total;
            split = i;
        }
    }
    return split;
}

void tape_file_read_blocks(TapeFile *file, size_t length, size_t limit) {
    const size_t count = (length + TAPE_BLOCK_SIZE - 1) / TAPE_BLOCK_SIZE;
    int16_t slips[ADDRESS_SPACE / TAPE_BLOCK_SIZE + 1] = {0};
    for (size_t i = 0; i < count; i++) {
        if (!tape_checksum_fits(file->tape, file->data_start + i * STRIDE, block_length(length, i),
                                limit)) {
            find_slips(file, length, limit, count, slips);
            break;
        }
    }
    file->blocks.count = 0;
    buffer_truncate(&file->data, 0);
    for (size_t i = 0; i < count; i++) {
        const size_t position = tape_position_after_slip(file->data_start + i * STRIDE, slips[i]);
        TapeBlock block = tape_block_at(file->tape, position, block_length(length, i), limit);
        const int16_t slip = (int16_t)(slips[i + 1] - slips[i]);
        if (slip && block.held > block.length &&
            tape_position_after_slip(position + block.length, slip) < limit) {
            block.slip = slip;
            block.split = find_split(&block);
        }
        tape_block_judge(&block, 1, buffer_extend(&file->data, block.length));
        LIST_APPEND(&file->blocks, block);
    }
    const size_t end = tape_position_after_slip(file->data_start + length + count, slips[count]);
    file->end = end < limit ? end : limit;
}

size_t tape_file_name_room(const TapeFile *file) {
    return file->kind == TAPE_FILE_PROGRAM    ? TAPE_NAME_LENGTH
           : file->kind == TAPE_FILE_DOCUMENT ? DOCUMENT_NAME_LENGTH
                                              : 0;
}

bool tape_file_is_unchecked(const TapeFile *file) {
    return file->kind == TAPE_FILE_ARRAY || file->kind == TAPE_FILE_DATA;
}

bool tape_file_has_header(const TapeFile *file) {
    return file->kind == TAPE_FILE_PROGRAM && tape_block_is_usable(&file->header_block);
}

bool tape_file_is_whole(const TapeFile *file) {
    bool whole = tape_file_name_room(file) ? tape_block_is_usable(&file->header_block)
                                           : file->kind != TAPE_FILE_HEADERLESS;
    for (size_t i = 0; i < file->blocks.count; i++) {
        whole &= tape_block_is_usable(&file->blocks.items[i]);
    }
    return whole;
}

size_t tape_file_length_held(const TapeFile *file) {
    size_t count = file->blocks.count;
    while (count && file->blocks.items[count - 1].state == BLOCK_MISSING) {
        count--;
    }
    return count == file->blocks.count ? file->data.length
                                       : count * TAPE_BLOCK_SIZE + file->blocks.items[count].held;
}

void tape_file_free(TapeFile *file) {
    free(file->blocks.items);
    buffer_free(&file->data);
    buffer_free(&file->trailer);
    *file = (TapeFile){0};
}
