// One seeded call of a library routine, beside a model of it. A model chooses the inputs, writes
// what memory should come to hold, makes the call, and checks the results.
#ifndef TESTS_SDK_LIBRARY_TRIAL_H
#define TESTS_SDK_LIBRARY_TRIAL_H

#include "common/image.h"
#include "tests/firmware/monitor_rig.h"

enum { LIBRARY_TRIAL_DATA = 0x1000 }; // free for a model's text, sprites and tunes

typedef struct {
    MonitorRig *rig;
    const Image *library;
    const char *name;
    int variant; // tells apart the routines that share a model
    Random random;
    bool is_timed; // so the inputs must be of the size that the manual gives T-states for
    Registers in, out;
    uint64_t cycles;
    bool has_failed;
    uint8_t expected[ADDRESS_SPACE];
} LibraryTrial;

typedef struct {
    const char *name; // NULL ends a table
    void (*model)(LibraryTrial *trial);
    int variant;
    uint32_t count; // of trials
} LibraryModel;

extern const LibraryModel library_drawing_models[], library_number_models[],
    library_device_models[];

// Stores a byte both in the machine and in what is expected.
void library_poke(LibraryTrial *trial, uint32_t address, uint8_t byte);
// Calls the trial's routine with `in`, and fills in `out` and `cycles`.
void library_call(LibraryTrial *trial);
// Calls another routine, with only HL chosen.
Registers library_call_other(LibraryTrial *trial, const char *name, uint16_t hl);
uint16_t library_symbol(const LibraryTrial *trial, const char *name);
void library_expect(LibraryTrial *trial, const char *what, int64_t actual, int64_t expected);
void library_expect_near(LibraryTrial *trial, const char *what, double actual, double expected,
                         double tolerance);
// Expects A, and Z just if it is 0.
void library_expect_answer(LibraryTrial *trial, uint8_t a);

// From `lowest` to `highest`.
static inline int32_t library_pick(LibraryTrial *trial, int32_t lowest, int32_t highest) {
    return lowest + (int32_t)random_below(&trial->random, (uint32_t)(highest - lowest + 1));
}

// A word of any length in bits, and often one at an edge.
uint16_t library_pick_word(LibraryTrial *trial);

static inline uint16_t library_pair(int32_t high, int32_t low) {
    return (uint16_t)((uint8_t)high << 8 | (uint8_t)low);
}

static inline void library_set_a(LibraryTrial *trial, int32_t a) {
    trial->in.af = library_pair(a, trial->in.af);
}

#endif
