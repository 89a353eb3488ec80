// BASIC's published entry points, with their contracts and the arguments to try them on. Tests hold
// our BASIC to this table, and the interop check holds the table and our BASIC to the original.
#ifndef TESTS_FIRMWARE_BASIC_ROUTINES_H
#define TESTS_FIRMWARE_BASIC_ROUTINES_H

#include "tests/firmware/basic_rig.h"

enum { BASIC_TRIAL_TEXT = 0x0040, BASIC_TRIAL_SOURCE = 0x00A0, BASIC_TRIAL_TARGET = 0x00C0 };

// What a routine gives back, or keeps.
enum {
    IN_A = 1 << 0,
    IN_B = 1 << 1,
    IN_C = 1 << 2,
    IN_DE = 1 << 3,
    IN_HL = 1 << 4,
    IN_ZERO = 1 << 5,
    IN_CARRY = 1 << 6,
    IN_VALUE = 1 << 7,       // the accumulator: a number's very bits, or a string
    IN_NEAR_VALUE = 1 << 8,  // a number whose last bits are each BASIC's own
    IN_TEXT = 1 << 9,        // at HL
    IN_LINE = 1 << 10,       // the input line
    IN_DESCRIPTOR = 1 << 11, // at BASIC_STRING_LENGTH
    IN_TARGET = 1 << 12,     // the bytes at BASIC_TRIAL_TARGET
    IN_STATE = 1 << 13,      // what BASIC then says of its program and variables
    IN_BC = IN_B | IN_C,
    IN_BCDE = IN_BC | IN_DE,
    IN_PAIRS = IN_BCDE | IN_HL,
};

// How a routine is entered.
typedef enum {
    CALLED,
    STACKED,       // with BCDE pushed after the return address
    AT_TEXT,       // with HL at a tokenized text, and A and the flags set for its first character
    BEFORE_TEXT,   // with HL one before that
    AT_PLAIN_TEXT, // with HL at a text as it stands
    TYPED,         // with a text waiting at the keyboard
    EXPECTING,     // as AT_TEXT, with a comma after the CALL
    PUSHING,       // with POP BC and POP DE after the CALL
} BasicEntry;

typedef struct {
    const char *name;
    uint16_t address;
    uint16_t gives;
    uint16_t keeps; // besides IX, IY and the alternate set, which all keep
    BasicEntry entry;
    // Chooses inputs, beyond random registers and numbers. It may be NULL.
    void (*prepare)(MonitorRig *rig, Registers *registers, Random *random);
    const char *texts; // each ended by a |
} BasicRoutine;

extern const BasicRoutine basic_routines[];
extern const size_t basic_routine_count;

// Each trial starts inside this program's call of USR.
extern const char basic_trial_program[];

// Puts a random number in each of BCDE, the accumulator and BASIC_TRIAL_SOURCE.
void choose_basic_numbers(MonitorRig *rig, Registers *registers, Random *random);

#endif
