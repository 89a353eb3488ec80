// The checks on a program's lines, and on the jumps between them.
#ifndef BASIC_CHECK_LINE_CHECKS_H
#define BASIC_CHECK_LINE_CHECKS_H

#include "basic/check/analysis.h"
#include "basic/outline.h"

// Each adds to the analysis's findings.
void basic_check_jumps(BasicAnalysis *analysis, const BasicOutline *outline);
void basic_check_reach(BasicAnalysis *analysis, const BasicOutline *outline);
void basic_check_line_lengths(BasicAnalysis *analysis);
// Makes warnings of the errors that lie where nothing can run. Period programs keep notes and
// control codes after a GOTO on its line.
void basic_excuse_dead_statements(BasicAnalysis *analysis, const BasicOutline *outline);

#endif
