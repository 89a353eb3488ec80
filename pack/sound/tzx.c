#include "pack/sound/tzx.h"

#include "common/files/file.h"
#include "pack/sound/tzx_block.h"

#include <stdlib.h>
#include <unistd.h>

enum { TZX_HEADER_SIZE = 10 };

typedef struct {
    Pulses pulses;
    PulsePlayer player;
} Tzx;

typedef struct {
    const PackInput *input;
    Buffer bytes;
    LIST(TzxBlock) blocks;
    // Neither loops nor calls nest.
    size_t loop_start;
    uint32_t turns_left;
    size_t caller;
    uint32_t calls_made; // 0 outside a call
} Script;

static bool report_block(const Script *script, size_t index, const char *fault) {
    const TzxBlock *block = &script->blocks.items[index];
    return report_error(script->input->context, in_file(script->input->path),
                        "TZX block %zu (type %02X, at byte %td) %s", index + 1, block->type,
                        block->body - 1 - script->bytes.bytes, fault);
}

static bool report_limit(const Script *script, int limit, const char *things) {
    return report_error(script->input->context, in_file(script->input->path),
                        "the TZX file passes the limit of %d million %s", limit / 1000000, things);
}

static bool read_blocks(Script *script) {
    const PackInput *input = script->input;
    if (input->size > FILE_SIZE_LIMIT) {
        return report_error(input->context, in_file(input->path),
                            "the file is larger than the limit of %d MB", FILE_SIZE_LIMIT >> 20);
    }
    const size_t size = (size_t)input->size;
    uint8_t *bytes = buffer_extend(&script->bytes, size);
    if (pread(input->descriptor, bytes, size, 0) != (ssize_t)size) {
        return report_error(input->context, in_file(input->path), "cannot read all of it");
    }
    for (size_t at = TZX_HEADER_SIZE; at < size;) {
        TzxBlock block;
        const bool is_whole = tzx_block_take(bytes + at, size - at, &block);
        LIST_APPEND(&script->blocks, block);
        if (!is_whole) {
            return report_block(script, script->blocks.count - 1, "is truncated");
        }
        if (script->blocks.count > TZX_BLOCK_LIMIT) {
            return report_limit(script, TZX_BLOCK_LIMIT, "blocks");
        }
        at += 1 + block.size;
    }
    return true;
}

static int64_t next_call(Script *script) {
    const uint8_t *calls = script->blocks.items[script->caller].body;
    if (script->calls_made == word_at(calls)) {
        script->calls_made = 0;
        return (int64_t)script->caller + 1;
    }
    return (int64_t)script->caller + (int16_t)word_at(calls + 2 * (size_t)++script->calls_made);
}

static int64_t block_after(Script *script, size_t index) {
    const TzxBlock *block = &script->blocks.items[index];
    const int64_t next = (int64_t)index + 1;
    switch (block->type) {
    case TZX_JUMP:
        return (int64_t)index + (int16_t)word_at(block->body);
    case TZX_LOOP:
        script->loop_start = index + 1;
        script->turns_left = word_at(block->body);
        return next;
    case TZX_LOOP_END:
        return script->turns_left && --script->turns_left ? (int64_t)script->loop_start : next;
    case TZX_CALLS:
        script->caller = index;
        script->calls_made = 0;
        return next_call(script);
    case TZX_RETURN:
        return script->calls_made ? next_call(script) : next;
    default:
        return next;
    }
}

static bool play_blocks(Script *script, Pulses *pulses) {
    for (size_t index = 0, played = 0; index < script->blocks.count; played++) {
        const char *fault = tzx_block_play(&script->blocks.items[index], pulses);
        const int64_t next = block_after(script, index);
        if (fault || next < 0 || next > (int64_t)script->blocks.count) {
            return report_block(script, index,
                                fault ? fault : "leads to a block that is not there");
        }
        if (played == TZX_BLOCK_LIMIT) {
            return report_limit(script, TZX_BLOCK_LIMIT, "blocks played");
        }
        if (pulses_are_full(pulses)) {
            return pulses->count > PULSE_LIMIT
                       ? report_limit(script, PULSE_LIMIT, "pulses")
                       : report_limit(script, PULSE_RUN_LIMIT, "changes in the length of a pulse");
        }
        if (!sound_check_limits(script->input, PULSE_SAMPLE_RATE, 1,
                                (double)pulses->ticks / PULSE_TICKS_PER_SECOND)) {
            return false;
        }
        index = (size_t)next;
    }
    pulses_flip(pulses);
    return pulses->ticks || report_error(script->input->context, in_file(script->input->path),
                                         "this is a TZX tape image, but it holds no pulses");
}

static bool open_tzx(SoundReader *reader) {
    Tzx *tzx = reader->state = allocate(1, sizeof *tzx);
    Script script = {.input = reader->input};
    const bool ok = read_blocks(&script) && play_blocks(&script, &tzx->pulses);
    free(script.blocks.items);
    buffer_free(&script.bytes);
    reader->sample_rate = PULSE_SAMPLE_RATE;
    reader->channel_count = 1;
    return ok;
}

static size_t read_tzx(SoundReader *reader, float *frames, size_t count) {
    Tzx *tzx = reader->state;
    const size_t got = pulses_play(&tzx->pulses, &tzx->player, frames, count);
    reader->ended = got < count;
    reader->progress = reader->seconds * PULSE_TICKS_PER_SECOND / (double)tzx->pulses.ticks;
    return got;
}

static void close_tzx(SoundReader *reader) {
    Tzx *tzx = reader->state;
    free(tzx->pulses.runs.items);
    free(tzx);
}

const SoundSource tzx_source = {open_tzx, read_tzx, close_tzx};
