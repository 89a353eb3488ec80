// How places and stops are put into words.
#ifndef INSPECT_DEBUGGER_SHOW_H
#define INSPECT_DEBUGGER_SHOW_H

#include "inspect/debugger/motion.h"

// "game.asm:12"
void append_source_place(Buffer *out, const Debugger *debugger, SourcePlace place);
// "0105 <draw+3>"
void append_named_address(Buffer *out, const Debugger *debugger, uint16_t address);
// "line 30 at game.bas:3", or as much of that as is known.
void append_basic_position(Buffer *out, const Debugger *debugger, uint16_t line);
// Each of these appends whole lines.
void append_source_line(Buffer *out, const Debugger *debugger, SourcePlace place, const char *mark);
void append_expansions(Buffer *out, const Debugger *debugger, SourcePlace place);
// Returns its length.
uint8_t append_disassembly(Buffer *out, const Debugger *debugger, uint16_t address);

// Where the machine stands, after `heading`. With NULL, that is said only if the routine is new.
void show_position(Debugger *debugger, const char *heading, bool with_instruction);
// Frees the stop's findings.
void show_stop(Debugger *debugger, Stop *stop, bool with_instruction);

#endif
