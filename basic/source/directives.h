// The lines that begin with #, through which a listing keeps all that is not a line of BASIC.
#ifndef BASIC_SOURCE_DIRECTIVES_H
#define BASIC_SOURCE_DIRECTIVES_H

#include "basic/program.h"

// Obeys the directive at `line->body`, other than #include, or reports why not.
void basic_read_directive(Context *context, BasicProgram *program, const BasicLine *line);

#endif
