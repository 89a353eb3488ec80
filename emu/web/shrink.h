// Quick packing of what a page carries. A copy may come from any distance, so a program and its
// tape, or two like disks, cost little more than one. common/compress.h packs tighter, but takes a
// second for each 64 KB.
#ifndef EMU_WEB_SHRINK_H
#define EMU_WEB_SHRINK_H

#include "common/buffer.h"

// Bytes that are being read. Past their end, numbers are 0 and `has_failed` is set.
typedef struct {
    const uint8_t *next, *end;
    bool has_failed;
} ByteReader;

// Seven bits a byte, the lowest first.
void shrink_append_number(Buffer *out, uint32_t number);
uint32_t shrink_read_number(ByteReader *reader);
// NULL if there are not so many.
const uint8_t *shrink_read_bytes(ByteReader *reader, size_t count);

void shrink(Buffer *packed, const uint8_t *bytes, size_t count);
// `bytes` must be empty. False if the packed data is damaged, or would pass `limit` bytes.
bool unshrink(Buffer *bytes, const uint8_t *packed, size_t count, size_t limit);

#endif
