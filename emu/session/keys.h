// Text to type, and text to wait for, as a person spells them.
#ifndef EMU_SESSION_KEYS_H
#define EMU_SESSION_KEYS_H

#include "common/diagnostics/report.h"

// Appends the codes for the UTF-8 `text`: a newline or \n is RETURN, {$1B} is any code, and a
// graphic may be written as its shape. A character that the Sorcerer lacks is an error; `where` is
// the place of the text's start.
bool codes_from_text(Context *context, Location where, const char *text, Buffer *codes);
// Likewise, but it appends to the typist's queue, and {PAD 4} is a key of the number pad.
bool keys_from_text(Context *context, Location where, const char *text, Buffer *keys);
// Appends the key at that byte of the queue, as a person would spell it.
void keys_append_spelling(Buffer *out, const Buffer *keys, size_t place);
// Appends the codes for `text` as the transcript would show it.
bool transcript_from_text(Context *context, Location where, const char *text, Buffer *spelled);

#endif
