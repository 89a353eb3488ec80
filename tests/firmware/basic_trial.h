// Trying one of BASIC's entry points, from inside a call of USR, and saying what came of it.
#ifndef TESTS_FIRMWARE_BASIC_TRIAL_H
#define TESTS_FIRMWARE_BASIC_TRIAL_H

#include "tests/firmware/basic_routines.h"

typedef struct {
    MonitorRig *rig;
    SavedMachine in_usr;
} BasicBench;

typedef struct {
    Buffer account; // one line: what was printed, and each result but IN_NEAR_VALUE
    double near_value;
    bool returned;
    uint32_t changed; // IN_A to IN_HL
    bool kept_extra_registers;
} BasicOutcome;

BasicBench *basic_bench_new(const uint8_t *monitor, const uint8_t *basic);
void basic_bench_free(BasicBench *bench);

// How many trials go once through the routine's texts, or `least` if that is more.
uint32_t basic_trial_count(const BasicRoutine *routine, uint32_t least);
// The inputs depend only on the routine and `trial`. Free the outcome's account.
BasicOutcome try_basic_routine(BasicBench *bench, const BasicRoutine *routine, uint32_t trial);

#endif
