// The Monitor's routines that return to their caller, with their contracts. Tests hold our Monitor
// to this table, and the interop check holds the table and our Monitor to the original.
#ifndef TESTS_FIRMWARE_MONITOR_ROUTINES_H
#define TESTS_FIRMWARE_MONITOR_ROUTINES_H

#include "tests/firmware/monitor_rig.h"

// Parts of the registers.
enum {
    PART_A = 1 << 0,
    PART_ZERO = 1 << 1,
    PART_OTHER_FLAGS = 1 << 2,
    PART_B = 1 << 3,
    PART_C = 1 << 4,
    PART_DE = 1 << 5,
    PART_HL = 1 << 6,
    PART_IY = 1 << 7,
    PART_REST = 1 << 8, // IX and the alternate set
    PART_F = PART_ZERO | PART_OTHER_FLAGS,
    PART_AF = PART_A | PART_F,
};

typedef struct {
    const char *name;
    uint16_t address;
    uint16_t changes;     // the parts that it may change
    uint32_t stack_bytes; // the most that it may use
    uint32_t cycles;      // the original's, for a routine that sets programs' pace; else 0
    bool needs_iy;
    // Chooses inputs, beyond random registers. It may be NULL.
    void (*prepare)(MonitorRig *rig, Registers *registers, Random *random);
} MonitorRoutine;

extern const MonitorRoutine monitor_routines[];
extern const size_t monitor_routine_count;

// Calls it on inputs that depend only on `seed`, and leaves those registers in `before`.
RoutineResult try_monitor_routine(MonitorRig *rig, const MonitorRoutine *routine, uint64_t seed,
                                  Registers *before);
uint32_t differing_parts(const Registers *left, const Registers *right);

#endif
