// basic_compare_tool ORIGINAL_ROM: calls each published entry point of our BASIC and of the
// original on the same inputs, and names each whose results differ or that keeps fewer registers.
// It looks only at what the original does and at its published data, never at its code.
#include "common/files/file.h"
#include "firmware/firmware.h"
#include "tests/firmware/basic_trial.h"

#include <math.h>
#include <stdio.h>

enum { TRIALS = 300, TRIALS_OF_STATE = 24, MOST_SHOWN = 4 };

// The original's functions are good to about six digits, and TAN to fewer where it is steep.
static bool is_near(double ours, double theirs) {
    return fabs(ours - theirs) <= 4e-6 * fmax(1, fabs(theirs)) * fmax(1, fmin(fabs(theirs), 100));
}

static bool compare_routine(BasicBench *ours, BasicBench *theirs, const BasicRoutine *routine) {
    const uint32_t trials = routine->gives & IN_STATE ? TRIALS_OF_STATE : TRIALS;
    uint32_t faults = 0;
    uint32_t we_change = 0;
    uint32_t they_change = 0;
    bool returns = false;
    for (uint32_t trial = 0; trial < trials; trial++) {
        BasicOutcome our = try_basic_routine(ours, routine, trial);
        BasicOutcome their = try_basic_routine(theirs, routine, trial);
        if ((!buffer_equals(&our.account, &their.account) ||
             !is_near(our.near_value, their.near_value)) &&
            faults++ < MOST_SHOWN) {
            printf("%s, trial %u DIFFERS\n  ours     %s (%.9g)\n  original %s (%.9g)\n",
                   routine->name, trial, buffer_text(&our.account), our.near_value,
                   buffer_text(&their.account), their.near_value);
        }
        we_change |= our.changed;
        they_change |= their.changed;
        returns |= their.returned;
        buffer_free(&our.account);
        buffer_free(&their.account);
    }
    const uint32_t they_keep = returns ? (IN_A | IN_PAIRS) & ~they_change : 0;
    if (they_keep != routine->keeps || we_change & they_keep) {
        printf("%s DIFFERS in registers: the original keeps %X, the table says %X, and ours "
               "changes %X\n",
               routine->name, they_keep, routine->keeps, we_change);
        faults++;
    }
    return faults == 0;
}

int main(int argc, char **argv) {
    Context context = {0};
    Buffer original = {0};
    size_t same = 0;
    if (argc == 2 && file_read(&context, argv[1], &original) && original.length == PAC_SIZE) {
        BasicBench *ours = basic_bench_new(firmware_monitor.bytes, firmware_basic.bytes);
        BasicBench *theirs = basic_bench_new(firmware_monitor.bytes, original.bytes);
        for (size_t i = 0; i < basic_routine_count; i++) {
            same += compare_routine(ours, theirs, &basic_routines[i]);
        }
        printf("%zu of %zu entry points do as the original's do\n", same, basic_routine_count);
        basic_bench_free(ours);
        basic_bench_free(theirs);
    } else {
        fputs("usage: basic_compare_tool ORIGINAL_ROM (8 KB)\n", stderr);
    }
    buffer_free(&original);
    context_free(&context);
    return same != basic_routine_count;
}
