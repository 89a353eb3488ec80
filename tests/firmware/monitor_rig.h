// A Sorcerer on which to call a Monitor's routines and type its commands.
#ifndef TESTS_FIRMWARE_MONITOR_RIG_H
#define TESTS_FIRMWARE_MONITOR_RIG_H

#include "emu/machine/machine.h"
#include "tests/support/random.h"

enum {
    RIG_RAM_SIZE = 0x8000,
    RIG_WORK_AREA = RIG_RAM_SIZE - 1 - WORK_AREA_OFFSET,
    RIG_SCRATCH = 0x0100, // free for a test's code and data
    RIG_STACK_BOTTOM = 0x6F00,
    RIG_STACK_TOP = 0x7000, // of the stack that monitor_rig_call uses

    RIG_TAPE_RATE = RIG_WORK_AREA + 0x3D,
    RIG_SEND_DELAY = RIG_WORK_AREA + 0x3E,
    RIG_OUTPUT = RIG_WORK_AREA + 0x3F,
    RIG_INPUT = RIG_WORK_AREA + 0x41,
    RIG_CONTROL = RIG_WORK_AREA + 0x45,
    RIG_CHECKSUM = RIG_WORK_AREA + 0x46,
    RIG_HEADER = RIG_WORK_AREA + 0x47,
    RIG_FOUND_HEADER = RIG_WORK_AREA + 0x57,
    RIG_UNDER_CURSOR = RIG_WORK_AREA + 0x67,
    RIG_CURSOR_ROW = RIG_WORK_AREA + 0x68,
    RIG_CURSOR_COLUMN = RIG_WORK_AREA + 0x6A,

    RIG_CARRY = 0x01,
    RIG_ZERO = 0x40,
};

typedef struct {
    Machine machine;
    MachineIo io;
    uint64_t release_after; // T-states into a call at which held keys are let go; 0 for never
} MonitorRig;

typedef struct {
    bool returned;
    Registers registers;
    uint8_t a;
    bool zero;
    uint64_t cycles;
    uint32_t stack_bytes; // used below the return address
} RoutineResult;

// Powered on, and not yet run. `pac` may be NULL.
MonitorRig *monitor_rig_new(const uint8_t *monitor, const uint8_t *pac, uint32_t ram_size);
// A 32 KB machine that has reached its prompt, and then had its screen and transcript cleared.
MonitorRig *monitor_rig_start(const uint8_t *monitor);
void monitor_rig_free(MonitorRig *rig);

// False if `address` is not reached in a minute of the machine's time.
bool monitor_rig_run_to(MonitorRig *rig, uint16_t address);
// Calls a routine. The transcript then holds only what it sent.
RoutineResult monitor_rig_call(MonitorRig *rig, uint16_t routine, Registers registers);
// The same for a routine that is entered with a word pushed after its return address.
RoutineResult monitor_rig_enter(MonitorRig *rig, uint16_t routine, Registers registers,
                                uint16_t pushed);
// Types, and runs until the Monitor wants another key or a minute has passed. Returns what it sent.
const char *monitor_rig_type(MonitorRig *rig, const char *keys);

// Random registers, but for IY at the work area.
Registers monitor_rig_registers(Random *random);
void monitor_rig_put(MonitorRig *rig, uint16_t address, const void *bytes, size_t count);
void monitor_rig_poke(MonitorRig *rig, uint16_t address, uint8_t byte);

// Appends a leader, and then the bytes in blocks with their checksums.
void append_tape_section(Buffer *tape, const void *bytes, size_t count);

#endif
