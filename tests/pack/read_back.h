// Files made up from a seed, and what reading them back gives.
#ifndef TESTS_PACK_READ_BACK_H
#define TESTS_PACK_READ_BACK_H

#include "pack/read.h"
#include "tests/pack/wear.h"
#include "tests/support/random.h"
#include "tests/support/scratch.h"

// Where the first block of a file lies, in bytes from the start of its leader.
enum {
    FIRST_BLOCK = 2 * (LEADER_ZEROS + 1) + TAPE_HEADER_SIZE + 1,
    BLOCK_STRIDE = TAPE_BLOCK_SIZE + 1
};

Buffer random_bytes(Random *random, size_t count);
// Appends a file for 0100 as the Monitor saves one. This shares no code with the product's writer.
void append_saved_file(Buffer *tape, const char *name, const Buffer *data);
void append_saved_block(Buffer *tape, const uint8_t *bytes, size_t count);

typedef struct {
    size_t good, repaired, refused; // blocks
    size_t forged;                  // of the good and the repaired, those with wrong bytes
    size_t wrong_bits;              // as they were heard, if the count of bytes was right
    bool whole;                     // one file, with the right name and bytes
} Outcome;

// Reads the takes, which end with NULL, and compares them with the file TRIAL that held `data`.
Outcome read_takes(const char *const *paths, const Buffer *data);
// Records `size` random bytes as the file TRIAL, and reads them back.
Outcome run_trial(const Wear *wear, size_t size);

// Random bytes hide faults that runs of one byte show. A program is a piece of our own BASIC.
typedef enum { CONTENT_RANDOM, CONTENT_SPARSE, CONTENT_PROGRAM, CONTENT_COUNT } Content;

// `size` is at most 4 KB.
Outcome run_trial_of(const Wear *wear, Content content, size_t size);

typedef struct {
    size_t blocks;      // that framed, with 2 to 20 wrong bits
    size_t checksummed; // of those, how many the checksum alone passes
    size_t recovered, forged;
} Honesty;

// Adds the blocks of one noisy recording of `size` random bytes.
void measure_honesty(const Wear *wear, size_t size, Honesty *honesty);

#endif
