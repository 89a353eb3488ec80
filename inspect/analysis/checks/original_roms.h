// The check `original-roms`: what works under our firmware, and would not under Exidy's. The two
// agree only at the addresses that sorcerer.inc pins, and the original BASIC has traps for
// machine code that ours lacks. This finds the faults, and checks.c reports them.
#ifndef INSPECT_ANALYSIS_CHECKS_ORIGINAL_ROMS_H
#define INSPECT_ANALYSIS_CHECKS_ORIGINAL_ROMS_H

#include "common/image.h"
#include "inspect/analysis/concerns.h"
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

static inline bool original_roms_is_ours(const OriginalRoms *roms, uint16_t address) {
    return (uint16_t)(address - roms->start) < roms->size;
}

// Tells it of a return address that the host or the firmware has put on the stack.
static inline void original_roms_note_pushed(OriginalRoms *roms, uint16_t word) {
    if (original_roms_is_ours(roms, word)) {
        roms->pushed[(uint16_t)(word - PAC_START) / 8] |= (uint8_t)(1 << word % 8);
    }
}

bool original_roms_is_driver(const Machine *machine, uint16_t address);
// Call it after every step.
OriginalRomsFault original_roms_step(OriginalRoms *roms, const OpcodeTable *opcodes,
                                     const Machine *machine, const Step *step);

// As for the checks, in quiet_checks.h.
enum { ORIGINAL_ROMS_TEMPORARY_LIMIT = 9 };
Concerns original_roms_concerns(const OriginalRoms *roms, uint16_t address);
size_t original_roms_temporary_concerns(const OriginalRoms *roms, uint16_t *addresses);

#endif
