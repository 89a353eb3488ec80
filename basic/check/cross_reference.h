// Where each variable and each line is used.
#ifndef BASIC_CHECK_CROSS_REFERENCE_H
#define BASIC_CHECK_CROSS_REFERENCE_H

#include "basic/program.h"

void basic_append_cross_reference(Buffer *out, const BasicProgram *program);

#endif
