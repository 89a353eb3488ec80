// How often each instruction and each BASIC line of one program ran, and which way its branches
// went.
#ifndef INSPECT_ANALYSIS_TALLY_H
#define INSPECT_ANALYSIS_TALLY_H

#include "inspect/analysis/source_index.h"

typedef struct {
    uint64_t runs;
    uint64_t taken; // of those, the ones that jumped; for an IF, that found it true
} TallyCount;

typedef struct {
    uint16_t address; // just past its THEN or GOTO
    uint16_t line_number;
    TallyCount count;
} BasicCondition;

typedef struct {
    const SourceIndex *index;
    TallyCount *spans;               // one for each of the map's spans
    TallyCount *basic_lines;         // and for each of its BASIC lines
    LIST(BasicCondition) conditions; // by address
    BasicCursor cursor;
    size_t next_condition; // the first that the running statement can reach
} Tally;

// `index` is that of `program`, which may be NULL.
void tally_start(Tally *tally, const Image *program, const SourceIndex *index);
// The machine has gone back to the program's start.
void tally_restart(Tally *tally);
void tally_step(Tally *tally, const Machine *machine, const Step *step);
void tally_free(Tally *tally);

// A quiet step (concerns.h) needs only tally_count, and that only at a span's start, unless it will
// repeat. `end` is where that span ends.
Concerns tally_concerns(const Tally *tally, uint16_t address);

static inline void tally_count(TallyCount *count, uint16_t end, uint16_t next_pc) {
    count->runs++;
    count->taken += next_pc != end;
}

#endif
