// What an instruction means, whichever way it was spelled, for comparing the code of two ROMs.
#ifndef TESTS_INTEROP_INSTRUCTION_MEANING_H
#define TESTS_INTEROP_INSTRUCTION_MEANING_H

#include "common/image.h"

typedef struct {
    uint64_t hash; // the same for synonyms, and well mixed, so that sums of them can be compared
    uint8_t length;
} InstructionMeaning;

// `bytes` are the four at `address`. All addresses within `rom` count as one, since the same
// routine may lie anywhere in it.
InstructionMeaning instruction_meaning(const uint8_t *bytes, uint16_t address, Segment rom);

#endif
