// A Sorcerer with our Monitor and BASIC, for running programs and looking at their variables.
#ifndef TESTS_FIRMWARE_BASIC_RIG_H
#define TESTS_FIRMWARE_BASIC_RIG_H

#include "tests/firmware/monitor_rig.h"

enum {
    BASIC_STACK_TOP = 0x0145,
    BASIC_COLUMN = 0x018E,
    BASIC_ACCUMULATOR = 0x01BF,
    BASIC_READY = 0xC359,
};

// A number's four stored bytes, the first in the low bits.
typedef uint32_t StoredNumber;

// A 32 KB machine at READY, on which `lines` have been typed. Free it with monitor_rig_free.
MonitorRig *basic_rig_start(const char *lines);
// Runs the program from its top, keeping the variables. Returns what it printed before READY.
const char *basic_rig_run(MonitorRig *rig);

// The address of the value of the variable that was made `index`th, from 0.
uint16_t basic_rig_variable(const MonitorRig *rig, uint16_t index);
StoredNumber basic_rig_number_at(const MonitorRig *rig, uint16_t address);
void basic_rig_put_number(MonitorRig *rig, uint16_t address, StoredNumber number);

double value_of_stored(StoredNumber number);
// Rounded to 24 bits, halves away from zero. The value must not be too large to store.
StoredNumber stored_nearest(double value);

#endif
