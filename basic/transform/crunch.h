// Makes a program smaller without changing what it does.
#ifndef BASIC_TRANSFORM_CRUNCH_H
#define BASIC_TRANSFORM_CRUNCH_H

#include "basic/program.h"

// Joined lines stay within this many bytes of text, which other tools of the period can still read.
enum { BASIC_JOINED_LINE_LIMIT = 240 };

// Drops remarks and spaces, and joins lines.
void basic_crunch(BasicProgram *program);

#endif
