// A suite's program, booted once. Each test starts from a copy of it, so threads may share one.
#ifndef INSPECT_TEST_RUNNER_FIXTURE_H
#define INSPECT_TEST_RUNNER_FIXTURE_H

#include "inspect/analysis/checks.h"

typedef struct {
    ImageList images;
    Session session;
    SourceIndex *index;
    Checks checks;
} Fixture;

// Takes over `images`. With none, the firmware boots to its prompt. NULL after an error.
Fixture *fixture_new(Context *context, const BootOptions *options, ImageList *images);
// Takes NULL too.
void fixture_free(Fixture *fixture);

#endif
