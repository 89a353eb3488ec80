// Tells a copy from a use. A loop that copies a half-filled buffer reads bytes that were never set,
// and is right to; so on such a read, the instructions ahead are asked what becomes of the byte.
#ifndef INSPECT_ANALYSIS_CHECKS_COPY_TRACKER_H
#define INSPECT_ANALYSIS_CHECKS_COPY_TRACKER_H

#include "inspect/analysis/source_index.h"

enum { COPY_STORE_LIMIT = 4 };

// The instructions that are about to store an unset byte. A zeroed Copying has none.
typedef struct {
    uint16_t stores[COPY_STORE_LIMIT];
    uint8_t count;
} CopyTracker;

// True if the instruction at `pc` loads a byte through a pointer, only for it to be stored through
// one before the next jump. The store is then expected.
bool copy_tracker_begin(CopyTracker *copies, const OpcodeTable *opcodes, const uint8_t *memory,
                        uint16_t pc);
// True, once, if the instruction at `pc` was an expected store.
bool copy_tracker_end(CopyTracker *copies, uint16_t pc);

#endif
