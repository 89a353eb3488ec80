// Reading what follows a command's name: numbers, places, and things to watch. Each function that
// returns a bool has reported an error when that is false.
#ifndef INSPECT_DEBUGGER_CONSOLE_OPERANDS_H
#define INSPECT_DEBUGGER_CONSOLE_OPERANDS_H

#include "inspect/debugger/console/state.h"

#define CONSOLE_BLANKS " \t\r\n"

// Cuts the blanks off the end of `text`, and returns what follows those at its start.
char *console_trim(char *text);
// Ends `text` at the first `mark` that is outside quotes and brackets, and returns what follows; or
// NULL if there is none. Both parts are trimmed. A mark of letters must stand as a word.
char *console_split_at(char *text, const char *mark);

// Evaluates in the assembler's language. `what` names the number, should it be out of range.
bool console_read_integer(Console *console, const char *text, const char *what, int64_t lowest,
                          int64_t highest, int64_t *value);
bool console_read_address(Console *console, const char *text, uint16_t *address);
// Reads LABEL, FILE:LINE, LINE or *ADDRESS. No text at all means the present place.
bool console_read_location(Console *console, const char *text, DebugLocation *location);
// Likewise, but for listing, so a line need not have code.
bool console_read_source_place(Console *console, const char *text, SourcePlace *place);
// Reads "ADDRESS[, LENGTH]", "port PORT" or a BASIC expression. The caller has already set the
// trigger's `on_read` and `on_write`.
bool console_read_watched(Console *console, char *text, DebugTrigger *trigger);

#endif
