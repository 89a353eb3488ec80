// This room makes the image of a tokenized program: its linked lines from 01D5, what makes its tape
// start itself, and the machine code that it carries. Add any code with basic_carry_code, and call
// basic_lay_out last of all. installer.h has the Z80 routine that moves the code into place, and
// finds that routine again in an image.
#ifndef BASIC_LAYOUT_LAYOUT_H
#define BASIC_LAYOUT_LAYOUT_H

#include "basic/program.h"

// Adds assembled code to what the program carries. False after reporting a clash.
bool basic_carry_code(Context *context, BasicProgram *program, const Image *code);
// Returns NULL after reporting errors. `ram_size` is 0 if it is not known.
Image *basic_lay_out(Context *context, const BasicProgram *program, uint32_t ram_size);
// True if all that the image has outside its program is what basic_lay_out adds to make it start
// itself.
bool basic_is_plain_autorun(const Image *image);
// Puts each byte that is present in `from` into `to`.
void basic_copy_image_bytes(Image *to, const Image *from);

#endif
