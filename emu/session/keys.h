// Text to type, and text to wait for, as a person spells them.
#ifndef EMU_SESSION_KEYS_H
#define EMU_SESSION_KEYS_H

#include "common/diagnostics/report.h"

// Appends the codes for the UTF-8 `text`: a newline or \n is RETURN, {$1B} is any code, and a
// graphic may be written as its shape. A character that the Sorcerer lacks is an error; `where` is
// the place of the text's start.
bool keys_from_text(Context *context, Location where, const char *text, Buffer *codes);
// Appends `text`, spelled the same way, as the transcript would show it.
bool transcript_from_text(Context *context, Location where, const char *text, Buffer *spelled);

#endif
