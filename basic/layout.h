// A program laid out in memory, with what starts it and the machine code that it carries.
#ifndef BASIC_LAYOUT_H
#define BASIC_LAYOUT_H

#include "basic/program.h"

// Returns NULL after reporting errors.
Image *lay_out(Context *context, const Program *program);

#endif
