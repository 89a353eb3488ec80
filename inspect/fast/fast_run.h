// Running under the analyses at speed. The machine still shows its observer one step at a time, but
// between those it runs long stretches of quiet steps (inspect/analysis/concerns.h) through the
// CPU's tentative engine. The analyses end up just as if they had been shown every step, which a
// test holds them to.
//
//     io->observer = observe; // which calls checks_step and profile_step
//     fast_run_start(fast, io, (FastPlan){.checks = checks, .profile = profile});
//
// A FastRun keeps a permit for each address, which says what a quiet step may do there. It begins
// with none. After each step that is shown, it asks the analyses about the addresses that the step
// touched, so permits are both given and taken back there.
#ifndef INSPECT_FAST_FAST_RUN_H
#define INSPECT_FAST_FAST_RUN_H

#include "inspect/analysis/checks/checks.h"
#include "inspect/analysis/profile.h"
#include "inspect/analysis/stack_gauge.h"
#include "inspect/analysis/tally.h"

// All that the observer does with a step. Any part may be NULL; those given are of one program.
// There may be a profile or a tally, but not both.
typedef struct {
    Checks *checks;
    Profile *profile;
    Tally *tally;
    StackGauge *gauge;
    // Whatever else it must be shown. The answers may not change.
    Concerns (*concerns)(const void *owner, uint16_t address);
    const void *owner;
    bool watches_ports;
} FastPlan;

// It is the engine's judge.
typedef struct Judge FastRun;

NEVER_NULL FastRun *fast_run_new(void);
// Takes NULL too.
void fast_run_free(FastRun *fast);
// Sets `io->hurry`. Call it again once anything but the run itself has changed the machine or an
// analysis; traps may come and go without that. It is cheap.
void fast_run_start(FastRun *fast, MachineIo *io, FastPlan plan);

#endif
