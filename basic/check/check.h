// The checks that need the whole program.
#ifndef BASIC_CHECK_CHECK_H
#define BASIC_CHECK_CHECK_H

#include "basic/check/analysis.h"
#include "basic/stored/outline.h"

// Each adds to the analysis's findings.
void check_jumps(BasicAnalysis *analysis, const BasicOutline *outline);
void check_reach(BasicAnalysis *analysis, const BasicOutline *outline);
void check_line_lengths(BasicAnalysis *analysis);
// Period programs keep notes and control codes after a GOTO on its line, where nothing runs.
void excuse_dead_statements(BasicAnalysis *analysis, const BasicOutline *outline);

// Warns if the image, with `working_size` bytes of variables and strings, outgrows the RAM, or the
// room below the code that it carries. `ram_size` is 0 if it is not known.
void basic_check_size(Context *context, const BasicProgram *program, const Image *image,
                      uint64_t working_size, uint32_t ram_size);

#endif
