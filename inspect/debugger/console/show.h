// How places, values and stops are put into words.
#ifndef INSPECT_DEBUGGER_CONSOLE_SHOW_H
#define INSPECT_DEBUGGER_CONSOLE_SHOW_H

#include "inspect/debugger/console/state.h"

// " at game.asm:12"; nothing if `place` is NULL.
void console_append_at(Buffer *out, const Console *console, const SourcePlace *place);
// "0105 <draw+3>"
void console_append_address(Buffer *out, const Console *console, uint16_t address);
// "line 30 at game.bas:3", or as much of that as is known.
void console_append_basic_position(Buffer *out, const Console *console, uint16_t line);
// "port FE", "2 bytes from 0162 <score>", or a BASIC expression.
void console_append_watched(Buffer *out, const Console *console, const DebugTrigger *trigger);
// "0162 <lives> goes from 3 ($03) to 0 ($00)", and after a move forward, where that happened.
void console_append_watch_hit(Buffer *out, const Console *console, const DebugHit *hit,
                              bool is_backward);
// `format` is one of x, d, t and c, or 0 for the usual way.
void console_append_value(Buffer *out, const DebugValue *value, char format);

// The next three append whole lines. `mark` goes in the margin.
void console_append_source_line(Buffer *out, const Console *console, SourcePlace place,
                                const char *mark);
// A line for each macro use and INCLUDE that led to `place`.
void console_append_expansions(Buffer *out, const Console *console, SourcePlace place);
// Returns the instruction's length.
uint8_t console_append_disassembly(Buffer *out, const Console *console, uint16_t address);

// Shows the line at which the machine stands, under `heading` and the name of the place. If
// `heading` is NULL, the place is named only when its routine or its file has changed.
void console_show_position(Console *console, const char *heading, bool with_instruction);
// Says why the machine has stopped and where, shows the displays, and frees the stop.
void console_show_stop(Console *console, DebugStop *stop, bool with_instruction);

#endif
