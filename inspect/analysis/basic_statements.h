// The statements of a running BASIC program, and the GOSUBs that it is in.
#ifndef INSPECT_ANALYSIS_BASIC_STATEMENTS_H
#define INSPECT_ANALYSIS_BASIC_STATEMENTS_H

#include "basic/stored/keywords.h"
#include "emu/machine/machine.h"

typedef struct {
    uint16_t address; // of its record on the stack
    uint16_t line;    // that made it
    uint16_t target;  // for ON, the first of its lines
} BasicGosub;

// In these three, `statement` is the address of the 00 or colon before it.
bool basic_statement_begins_with(const uint8_t *memory, uint16_t statement, uint8_t keyword);
bool basic_statement_has(const uint8_t *memory, uint16_t statement, uint8_t keyword);
// Its position in the line, from 1; or 0 if it is not in that line.
uint32_t basic_statement_position(const uint8_t *memory, uint16_t statement, uint16_t line_number);
// Steps `*gosub`, at first zeroed, through those on the stack, from the outermost. BASICs lay out
// their stacks differently, so a GOSUB's record is taken to be any two words of which one is a
// line's number, and the other points just after a GOSUB in that line.
bool basic_next_gosub(const Machine *machine, BasicGosub *gosub);

#endif
