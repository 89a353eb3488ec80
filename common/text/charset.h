// The Sorcerer's character codes as text: the {$8A} spelling, and the graphics' Unicode shapes.
#ifndef COMMON_TEXT_CHARSET_H
#define COMMON_TEXT_CHARSET_H

#include "common/buffer.h"

enum { ESCAPE_LENGTH = 5, FIRST_GRAPHIC = 0x80, FIRST_USER_GRAPHIC = 0xC0 };

// Appends {$8A}.
void append_escape(Buffer *out, uint8_t code);
// Appends printable ASCII as it is, and any other code as its escape.
void append_code(Buffer *out, uint8_t code);
// True, with the code, if the C string `text` begins with an escape.
bool parse_escape(const char *text, uint8_t *code);

// The shape of a standard graphic (80-BF), each a different one; 0 for any other code.
uint32_t graphic_shape(uint8_t code);
// The code for an ASCII character or a graphic's shape. False if the Sorcerer lacks it.
bool code_for_character(uint32_t character, uint8_t *code);

#endif
