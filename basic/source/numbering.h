// Gives every line of a source its number and its place in the program.
#ifndef BASIC_SOURCE_NUMBERING_H
#define BASIC_SOURCE_NUMBERING_H

#include "basic/program.h"

// Numbers the lines that have none, tells each label its number, and sorts the lines as typing them
// would. A verbatim program keeps its order. Faults are reported.
void basic_number_lines(Context *context, BasicProgram *program);

#endif
