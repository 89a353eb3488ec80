// monitor_compare_tool ORIGINAL_ROM: calls each routine of our Monitor and of the original on the
// same random inputs, and names each whose registers, memory, output, stack or pace differ. It
// looks only at what the original does, never at its code.
#include "common/files/file.h"
#include "firmware/firmware.h"
#include "tests/firmware/monitor_routines.h"

#include <stdio.h>
#include <string.h>

enum { TRIALS = 200, PACE_TOLERANCE_PERCENT = 10, MOTORS = 0x30, KEY_ROW = 0x0F };

typedef struct {
    uint64_t cycles;
    uint32_t stack_bytes;
} Cost;

static bool same_memory(const MonitorRig *left, const MonitorRig *right, uint32_t start,
                        uint32_t end) {
    return !memcmp(left->machine.cpu.memory + start, right->machine.cpu.memory + start,
                   end - start);
}

// Version 1.0 keeps neither the flags other than Z nor the rate in the control port.
static const char *difference(const MonitorRig *ours, const MonitorRig *theirs) {
    if (differing_parts(&ours->machine.cpu.registers, &theirs->machine.cpu.registers) &
        ~(uint32_t)PART_OTHER_FLAGS) {
        return "registers";
    }
    if (!same_memory(ours, theirs, 0, RIG_STACK_BOTTOM) ||
        !same_memory(ours, theirs, RIG_WORK_AREA, RIG_RAM_SIZE) ||
        !same_memory(ours, theirs, TOP_OF_RAM_WORD, CHARGEN_START)) {
        return "memory";
    }
    if ((ours->machine.uart.control ^ theirs->machine.uart.control) & (MOTORS | KEY_ROW) ||
        ours->machine.parallel.output != theirs->machine.parallel.output) {
        return "ports";
    }
    const bool same_output =
        buffer_equals(&ours->io.transcript, &theirs->io.transcript) &&
        buffer_equals(&ours->io.recorded[0], &theirs->io.recorded[0]) &&
        buffer_equals(&ours->io.paper, &theirs->io.paper) &&
        ours->machine.uart.tape_positions[0] == theirs->machine.uart.tape_positions[0];
    return same_output ? NULL : "output";
}

static MonitorRig *run_trial(const uint8_t *monitor, const MonitorRoutine *routine, uint64_t seed,
                             Cost *cost) {
    MonitorRig *rig = monitor_rig_start(monitor);
    Registers before;
    const RoutineResult result = try_monitor_routine(rig, routine, seed, &before);
    cost->cycles += result.cycles;
    cost->stack_bytes =
        result.stack_bytes > cost->stack_bytes ? result.stack_bytes : cost->stack_bytes;
    return rig;
}

static bool compare_routine(const uint8_t *original, const MonitorRoutine *routine) {
    Cost our_cost = {0};
    Cost their_cost = {0};
    const char *fault = NULL;
    for (uint64_t seed = 1; seed <= TRIALS && !fault; seed++) {
        MonitorRig *ours = run_trial(firmware_monitor.bytes, routine, seed, &our_cost);
        MonitorRig *theirs = run_trial(original, routine, seed, &their_cost);
        fault = difference(ours, theirs);
        monitor_rig_free(ours);
        monitor_rig_free(theirs);
    }
    const double percent = 100 * ((double)our_cost.cycles / (double)their_cost.cycles - 1);
    if (!fault && our_cost.stack_bytes > their_cost.stack_bytes) {
        fault = "stack";
    }
    if (!fault && routine->cycles &&
        (percent > PACE_TOLERANCE_PERCENT || percent < -PACE_TOLERANCE_PERCENT)) {
        fault = "pace";
    }
    printf("%04X %-24s stack %2u against %2u, time %+6.1f%%%s%s\n", routine->address, routine->name,
           our_cost.stack_bytes, their_cost.stack_bytes, percent, fault ? "  DIFFERS in " : "",
           fault ? fault : "");
    return !fault;
}

int main(int argc, char **argv) {
    Context context = {0};
    Buffer original = {0};
    const bool usable =
        argc == 2 && file_read(&context, argv[1], &original) && original.length == MONITOR_SIZE;
    bool same = usable;
    for (size_t i = 0; usable && i < monitor_routine_count; i++) {
        same &= compare_routine(original.bytes, &monitor_routines[i]);
    }
    if (!usable) {
        fputs("usage: monitor_compare_tool ORIGINAL_ROM (4 KB)\n", stderr);
    }
    buffer_free(&original);
    context_free(&context);
    return !same;
}
