// Line and branch coverage by source file, over all the programs tested, in lcov's format.
#ifndef INSPECT_TEST_RUNNER_COVERAGE_H
#define INSPECT_TEST_RUNNER_COVERAGE_H

#include "inspect/analysis/tally.h"

typedef struct {
    uint32_t file; // index into `files`
    uint32_t line;
    uint32_t branch; // 0 for the line itself; else which of its branches, from 1
    TallyCount count;
} CoverageRecord;

// A zeroed Coverage is empty.
typedef struct {
    SourceMap files;              // only its files are used
    LIST(CoverageRecord) records; // in order, and each once
} Coverage;

// Adds what `count` threads have tallied of one program.
void coverage_add(Coverage *coverage, const Tally *tallies, size_t count);
void coverage_append_lcov(Buffer *out, const Coverage *coverage);
void coverage_free(Coverage *coverage);

#endif
