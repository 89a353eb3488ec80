// A suite's program, booted once. Each test restores its state, so threads may share one.
#ifndef INSPECT_TEST_RUNNER_FIXTURE_H
#define INSPECT_TEST_RUNNER_FIXTURE_H

#include "emu/devices/disk_set.h"
#include "emu/devices/joystick.h"
#include "inspect/analysis/checks/checks.h"

typedef struct {
    ImageList images;
    DiskSet *disks;
    SavedSession session;
    SourceIndex *index;
    Checks checks;
    WarningPolicy warning_policies[WARNING_COUNT]; // for its tests
    uint8_t stick_lines[STICK_SWITCHES];
} TestFixture;

// Takes over `images` and `disks`. With neither an image nor a disk, the firmware boots to its
// prompt. NULL after an error.
TestFixture *test_fixture_new(Context *context, const BootOptions *options, ImageList *images,
                              DiskSet *disks);
// Takes NULL too.
void test_fixture_free(TestFixture *fixture);

#endif
