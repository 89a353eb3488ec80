// Where each variable and each line is used.
#ifndef BASIC_CHECK_CROSS_REFERENCE_H
#define BASIC_CHECK_CROSS_REFERENCE_H

#include "basic/program.h"

void append_cross_reference(Buffer *out, const Program *program);

#endif
