// One program on two machines under the same analyses. One shows them every step, and the other is
// hurried.
#ifndef TESTS_INSPECT_FAST_TWINS_H
#define TESTS_INSPECT_FAST_TWINS_H

#include "inspect/fast/fast_run.h"

// A set of these says which analyses look on.
enum {
    USES_CHECKS = 1,
    USES_PROFILE = 2,
    USES_TALLY = 4,
    USES_GAUGE = 8,
    USES_WATCH = 16,
};

typedef struct {
    Session session;
    Context context;
    DiagnosticList findings;
    FastPlan plan;
    Checks checks;
    Tally tally;
    StackGauge gauge;
    uint64_t watched; // a digest of the accesses to ports and to every 61st byte
    uint64_t steps_shown;
} AnalysedTwin;

typedef struct {
    ProgramInfo *info;
    FastRun *fast;
    AnalysedTwin stepping, hurried;
} AnalysedTwins;

// The images must outlive the result. It aborts if they do not boot.
AnalysedTwins *analysed_twins_new(const BootOptions *boot, const ImageList *images, uint32_t uses);
// These give the name of the first thing that differs, or "".
const char *analysed_twins_run(AnalysedTwins *twins, uint64_t cycles);
// It compares the profiles and the findings' texts too, and frees the twins.
const char *analysed_twins_finish(AnalysedTwins *twins);

#endif
