// Runs as much of a program as the text alone decides, to foresee ?OS ERROR and ?FC ERROR.
//
// A rehearsal starts at the first line, and again at each line that the grammar has marked, there
// knowing nothing of the variables. It ends at the first choice that it cannot make, so what it
// finds is sure to happen once that line is reached.
#ifndef BASIC_CHECK_REHEARSAL_H
#define BASIC_CHECK_REHEARSAL_H

#include "basic/check/analysis.h"
#include "basic/outline.h"

// Values and statements: in one rehearsal, and in all of them together.
enum { BASIC_REHEARSAL_STEP_LIMIT = 20000, BASIC_REHEARSALS_STEP_LIMIT = 100000 };

void basic_rehearse(BasicAnalysis *analysis, const BasicOutline *outline);

#endif
