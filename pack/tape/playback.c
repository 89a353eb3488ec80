#include "pack/tape/playback.h"

#include "pack/tape/faults.h"
#include "pack/tape/scan.h"

#include <stdlib.h>
#include <string.h>

static void put_back(uint8_t *copy, const TapeBlock *block, const uint8_t *bytes) {
    if (block->state == BLOCK_REPAIRED && !block->slip) {
        memcpy(copy + block->position, bytes, block->length);
        copy[block->position + block->length] = tape_checksum(bytes, block->length);
    }
}

void tape_append_repaired(Context *context, const Tape *tape, Buffer *bytes) {
    uint8_t *copy = buffer_extend(bytes, tape->bytes.length);
    memcpy(copy, buffer_text(&tape->bytes), tape->bytes.length);
    TapeFileList files = {0};
    if (tape->evidence.count) {
        tape_scan(tape, &files);
    }
    for (size_t i = 0; i < files.count; i++) {
        TapeFile *file = &files.items[i];
        tape_faults_report(context, file, &(PackOptions){.keep_bad = true});
        put_back(copy, &file->header_block, file->header);
        for (size_t j = 0; j < file->blocks.count; j++) {
            put_back(copy, &file->blocks.items[j], file->data.bytes + j * TAPE_BLOCK_SIZE);
        }
        tape_file_free(file);
    }
    free(files.items);
}
