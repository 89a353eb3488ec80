// The check `original-roms`: what works under our firmware, and would not under Exidy's. The two
// agree only at the addresses that sorcerer.inc pins, and the original BASIC has traps for
// machine code that ours lacks. This finds the faults, and checks.c reports them.
#ifndef INSPECT_ANALYSIS_ORIGINAL_ROMS_H
#define INSPECT_ANALYSIS_ORIGINAL_ROMS_H

#include "common/image.h"
#include "inspect/analysis/opcodes.h"

enum { FIRMWARE_SPAN = MONITOR_START + MONITOR_SIZE - PAC_START };

// A call from BASIC to machine code that has not yet returned.
typedef struct {
    bool is_open;
    uint16_t sp, return_address;
} OpenCall;

// What the original would hold as its accumulator, beside ours.
typedef enum { ACCUMULATOR_SAME, ACCUMULATOR_NEGATIVE, ACCUMULATOR_LOST } AccumulatorState;

// Plain data, like the Checks that hold it.
typedef struct {
    uint16_t start, size; // the addresses that hold ROMs of ours; a size of 0 if none do
    uint8_t pushed[FIRMWARE_SPAN / 8]; // a bit for each address that they may be returned to
    OpenCall usr, out;
    uint16_t out_text_pointer;
    uint16_t called_at; // the instruction that last entered a pinned routine
    // Within USR: what the program has done and not made up for, and where.
    bool has_printed;
    AccumulatorState accumulator, accumulator_on_return;
    uint16_t printed_at, spoiled_at;
} OriginalRoms;

// To be said as "the instruction at `pc` `does` `address`, `remark`".
typedef struct {
    const char *does; // NULL if there is no fault
    const char *remark;
    uint16_t pc, address;
} OriginalRomsFault;

void original_roms_start(OriginalRoms *roms, const Machine *machine);
// Tells it of a return address that the host, and not the firmware, has put on the stack.
void original_roms_note_pushed(OriginalRoms *roms, uint16_t word);
// Call it after every step.
OriginalRomsFault original_roms_step(OriginalRoms *roms, const OpcodeTable *opcodes,
                                     const Machine *machine, const Step *step);

#endif
