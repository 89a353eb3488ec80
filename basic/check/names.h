// The checks on a program's variables.
#ifndef BASIC_CHECK_NAMES_H
#define BASIC_CHECK_NAMES_H

#include "basic/check/analysis.h"

// Finds names that are never set, that clash, or that hide an operator. Returns the bytes that the
// variables take, and the arrays that have no DIM.
uint32_t basic_check_names(BasicAnalysis *analysis);
// Appends the name as it is written, marked with its kind: NAME$, A() or FNB.
void basic_append_name(Buffer *out, const BasicProgram *program, const BasicNameUse *use);

#endif
