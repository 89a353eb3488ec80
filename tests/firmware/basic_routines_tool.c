// basic_routines_tool BASIC_ROM: tries each published entry point a few times, and prints a line
// for each trial. A line also tells of any register that should have been kept and was not.
#include "common/files/file.h"
#include "firmware/firmware.h"
#include "tests/firmware/basic_trial.h"

#include <stdio.h>

enum { TRIALS_OF_NUMBERS = 6 };

static void show_routine(BasicBench *bench, const BasicRoutine *routine) {
    const bool varies = routine->gives & ~IN_STATE || routine->keeps;
    const uint32_t trials =
        basic_trial_count(routine, routine->texts || !varies ? 2 : TRIALS_OF_NUMBERS);
    for (uint32_t trial = 0; trial < trials; trial++) {
        BasicOutcome outcome = try_basic_routine(bench, routine, trial);
        printf("%s %s", routine->name, buffer_text(&outcome.account));
        if (outcome.returned && routine->gives & IN_NEAR_VALUE) {
            printf(" about %.4g", outcome.near_value);
        }
        if (outcome.changed & routine->keeps || !outcome.kept_extra_registers) {
            printf(" and SPOILS registers");
        }
        putchar('\n');
        buffer_free(&outcome.account);
    }
}

int main(int argc, char **argv) {
    Context context = {0};
    Buffer basic = {0};
    const bool usable =
        argc == 2 && file_read(&context, argv[1], &basic) && basic.length == PAC_SIZE;
    if (usable) {
        BasicBench *bench = basic_bench_new(firmware_monitor.bytes, basic.bytes);
        for (size_t i = 0; i < basic_routine_count; i++) {
            show_routine(bench, &basic_routines[i]);
        }
        basic_bench_free(bench);
    } else {
        fputs("usage: basic_routines_tool BASIC_ROM (8 KB)\n", stderr);
    }
    buffer_free(&basic);
    context_free(&context);
    return !usable;
}
