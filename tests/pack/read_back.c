#include "tests/pack/read_back.h"

#include "firmware/firmware.h"

#include <string.h>

Buffer random_bytes(Random *random, size_t count) {
    Buffer bytes = {0};
    random_fill(random, buffer_extend(&bytes, count), count);
    return bytes;
}

void append_saved_block(Buffer *tape, const uint8_t *bytes, size_t count) {
    uint8_t checksum = 0;
    for (size_t i = 0; i < count; i++) {
        checksum = (uint8_t) ~(bytes[i] - checksum);
    }
    buffer_append(tape, bytes, count);
    buffer_append_byte(tape, checksum);
}

void append_saved_file(Buffer *tape, const char *name, const Buffer *data) {
    uint8_t header[16] = {' ', ' ', ' ', ' ', ' ', 0x55, 0, 0, 0, 0x00, 0x01, 0x00, 0x01};
    memcpy(header, name, strnlen(name, 5));
    set_word_at(header + 7, (uint16_t)data->length);
    for (int leader = 0; leader < 2; leader++) {
        buffer_append_repeated(tape, 0, 100);
        buffer_append_byte(tape, 1);
        if (leader == 0) {
            append_saved_block(tape, header, sizeof header);
        }
    }
    for (size_t at = 0; at < data->length; at += 256) {
        append_saved_block(tape, data->bytes + at,
                           data->length - at < 256 ? data->length - at : 256);
    }
}

static TapeTakes open_takes(const char *const *paths) {
    Context quiet = {0};
    const PackOptions options = {0};
    TapeTakes takes = {0};
    for (; *paths; paths++) {
        PackContents contents;
        pack_open(&quiet, *paths, &options, &takes, &contents);
        pack_contents_free(&contents);
    }
    tape_takes_settle(&quiet, &takes, &options);
    context_free(&quiet);
    return takes;
}

static bool block_is_right(const TapeFile *file, size_t index, const Buffer *data) {
    const size_t at = index * TAPE_BLOCK_SIZE;
    const size_t length = file->blocks.items[index].length;
    return at + length <= data->length &&
           memcmp(file->data.bytes + at, data->bytes + at, length) == 0;
}

// Of a block as it was heard, checksum included.
static size_t count_wrong_bits(const TapeBlock *block, const uint8_t *truth) {
    Buffer sent = {0};
    append_saved_block(&sent, truth, block->length);
    size_t count = 0;
    for (size_t i = 0; i < block->held; i++) {
        count += (size_t)__builtin_popcount(sent.bytes[i] ^
                                            block->tape->bytes.bytes[block->position + i]);
    }
    buffer_free(&sent);
    return count;
}

Outcome read_takes(const char *const *paths, const Buffer *data) {
    TapeTakes takes = open_takes(paths);
    const TapeFile *file = takes.files.count ? takes.files.items : NULL;
    Outcome outcome = {.refused = (data->length + TAPE_BLOCK_SIZE - 1) / TAPE_BLOCK_SIZE};
    for (size_t i = 0; file && file->data.length == data->length && i < file->blocks.count; i++) {
        const TapeBlock *block = &file->blocks.items[i];
        outcome.good += block->state == BLOCK_GOOD;
        outcome.repaired += block->state == BLOCK_REPAIRED;
        outcome.refused -= tape_block_is_usable(block);
        outcome.forged += tape_block_is_usable(block) && !block_is_right(file, i, data);
        outcome.wrong_bits += count_wrong_bits(block, data->bytes + i * TAPE_BLOCK_SIZE);
    }
    outcome.whole = file && takes.files.count == 1 && tape_file_is_whole(file) &&
                    memcmp(file->header, "TRIAL", 5) == 0 && buffer_equals(&file->data, data);
    tape_takes_free(&takes);
    return outcome;
}

static Buffer make_content(Content content, uint64_t seed, size_t size) {
    Random random = {seed + 1};
    Buffer data = random_bytes(&random, size);
    for (size_t i = 0; content == CONTENT_SPARSE && i < size; i++) {
        data.bytes[i] = random_below(&random, seed % 2 ? 16 : 100) ? 0 : data.bytes[i];
    }
    if (content == CONTENT_PROGRAM) {
        memcpy(data.bytes, firmware_basic.bytes + random_below(&random, PAC_SIZE / 2), size);
    }
    return data;
}

static Buffer record_trial(const Wear *wear, Content content, size_t size) {
    Buffer data = make_content(content, wear->seed, size);
    Buffer tape = {0};
    append_saved_file(&tape, "TRIAL", &data);
    wear_record(wear, &tape, "trial.wav");
    buffer_free(&tape);
    return data;
}

Outcome run_trial_of(const Wear *wear, Content content, size_t size) {
    Buffer data = record_trial(wear, content, size);
    const Outcome outcome = read_takes((const char *[]){"trial.wav", NULL}, &data);
    buffer_free(&data);
    return outcome;
}

Outcome run_trial(const Wear *wear, size_t size) {
    return run_trial_of(wear, CONTENT_RANDOM, size);
}

void measure_honesty(const Wear *wear, size_t size, Honesty *honesty) {
    Buffer data = record_trial(wear, CONTENT_RANDOM, size);
    TapeTakes takes = open_takes((const char *[]){"trial.wav", NULL});
    const TapeFile *file = takes.files.count ? takes.files.items : NULL;
    for (size_t i = 0; file && file->data.length == size && i < file->blocks.count; i++) {
        const TapeBlock *block = &file->blocks.items[i];
        const size_t wrong = count_wrong_bits(block, data.bytes + i * TAPE_BLOCK_SIZE);
        if (wrong >= 2 && wrong <= 20) {
            honesty->blocks++;
            honesty->checksummed +=
                tape_checksum_fits(block->tape, block->position, block->length, SIZE_MAX);
            honesty->recovered += tape_block_is_usable(block) && block_is_right(file, i, &data);
            honesty->forged += tape_block_is_usable(block) && !block_is_right(file, i, &data);
        }
    }
    tape_takes_free(&takes);
    buffer_free(&data);
}
