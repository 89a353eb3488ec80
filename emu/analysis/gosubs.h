// The GOSUBs of a running BASIC program.
#ifndef EMU_ANALYSIS_GOSUBS_H
#define EMU_ANALYSIS_GOSUBS_H

#include "emu/machine/machine.h"

typedef struct {
    uint16_t address; // of its record on the stack
    uint16_t line;    // that made it
    uint16_t target;  // for ON, the first of its lines
} Gosub;

// `statement` is the address of the 00 or colon before it.
bool statement_has_gosub(const uint8_t *memory, uint16_t statement);
// Steps `*gosub`, at first zeroed, through those on the stack, from the outermost. Each is known by
// a line's number lying beside a pointer to a GOSUB in that line.
bool next_gosub(const Machine *machine, Gosub *gosub);

#endif
