// New numbers for a program's lines, and for all that names them.
#ifndef BASIC_TRANSFORM_RENUMBER_H
#define BASIC_TRANSFORM_RENUMBER_H

#include "basic/program.h"

// False after reporting that the numbers would run out.
bool basic_renumber(Context *context, BasicProgram *program, uint16_t first, uint16_t step);

#endif
