// This room changes a tokenized program's text without changing what the program does. Check the
// program first: afterwards its bytes can no longer be traced to columns of the source.
//
// Both changes find the line numbers within lines by basic/outline.h, and build the new text with
// rewrite.h.
#ifndef BASIC_TRANSFORM_TRANSFORM_H
#define BASIC_TRANSFORM_TRANSFORM_H

#include "basic/program.h"

// Joined lines stay within this many bytes of text, which other tools of the period can still read.
enum { BASIC_JOINED_LINE_LIMIT = 240 };

// Drops remarks and spaces, and joins lines.
void basic_crunch(BasicProgram *program);
// Gives new numbers to the lines, and to all that names them. False after reporting that the
// numbers would run out.
bool basic_renumber(Context *context, BasicProgram *program, uint16_t first, uint16_t step);

#endif
